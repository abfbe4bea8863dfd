use core::ops::RangeInclusive;

use embedded_graphics::geometry::Size;

use crate::Palette;

/// The two command sets. One family's commands can harm the other's chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    /// Solomon Systech SSD16xx.
    Ssd,
    /// UltraChip UC81xx and UC82xx.
    Uc,
}

impl Family {
    /// Whether the BUSY pin is high while the controller works.
    pub const fn busy_is_high(self) -> bool {
        matches!(self, Self::Ssd)
    }
}

/// The controller chip on a panel's glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Controller {
    /// SSD1619A or SSD1683, which cannot be told apart by a panel's datasheet.
    Ssd1619,
    /// SSD1680.
    Ssd1680,
    /// UC8251, or the UC8151 that takes the same commands.
    Uc8251,
    /// UC8176.
    Uc8176,
}

impl Controller {
    /// The command set that the chip speaks.
    pub const fn family(self) -> Family {
        match self {
            Self::Ssd1619 | Self::Ssd1680 => Family::Ssd,
            Self::Uc8251 | Self::Uc8176 => Family::Uc,
        }
    }
}

/// The facts about one kind of panel.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Profile {
    /// The name in files, on the command line and on the wire. It never changes.
    pub name: &'static str,
    /// The model number, or the controller where many makers sell the same panel.
    pub model: &'static str,
    /// Whether the figures come from this very panel's datasheet, not from its relatives'.
    pub from_datasheet: bool,
    /// The diagonal that the panel is sold by, in hundredths of an inch.
    pub diagonal_centiinch: u16,
    /// Pixels in a row of the controller's memory.
    pub width: u16,
    /// Rows.
    pub height: u16,
    /// Distance between pixel centres in nanometres, along a row and down the rows.
    pub pitch_nm: (u32, u32),
    /// Whether there is red ink beside black.
    pub has_red: bool,
    /// What the inks look like under shop light.
    pub colours: Palette,
    /// The chip on the glass.
    pub controller: Controller,
    /// The fastest SPI clock for writing.
    pub max_write_hz: u32,
    /// The fastest SPI clock for reading.
    pub max_read_hz: u32,
    /// The temperatures at which the panel may be refreshed, in °C.
    pub temperature_c: RangeInclusive<i8>,
    /// How long a refresh usually takes at 25 °C.
    pub refresh_ms: u32,
    /// How long a refresh may take before it counts as failed.
    pub refresh_timeout_ms: u32,
}

impl Profile {
    /// The size in the controller's own orientation.
    pub const fn size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// Bytes in one row of a plane. Rows are padded at their end.
    pub const fn row_bytes(&self) -> usize {
        (self.width as usize).div_ceil(8)
    }

    /// Bytes in one plane.
    pub const fn plane_bytes(&self) -> usize {
        self.row_bytes() * self.height as usize
    }

    /// The command set that the panel speaks.
    pub const fn family(&self) -> Family {
        self.controller.family()
    }
}
