/// An RP2040 board with a socket for a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Board {
    /// A Raspberry Pi Pico on Waveshare's Pico-ePaper.
    PicoEpaper = 0,
    /// Adafruit's Feather RP2040 ThinkInk.
    ThinkInk = 1,
    /// A Raspberry Pi Pico on Good Display's DESPI-PICO.
    DespiPico = 2,
}

/// The GPIO number of each of the panel's lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pins {
    /// Serial clock.
    pub sck: u8,
    /// Serial data, in both directions.
    pub sda: u8,
    /// Chip select.
    pub cs: u8,
    /// Data or command.
    pub dc: u8,
    /// Reset.
    pub rst: u8,
    /// The panel's busy signal.
    pub busy: u8,
}

impl Pins {
    /// Which SPI block reaches these pins. The two alternate every eight GPIOs (RP2040 datasheet
    /// 1.4.3).
    pub const fn spi_block(&self) -> u8 {
        self.sck / 8 % 2
    }
}

impl Board {
    /// Every board.
    pub const ALL: [Self; 3] = [Self::PicoEpaper, Self::ThinkInk, Self::DespiPico];

    /// The board that [`Identity::board`](crate::Identity::board) stands for.
    pub fn from_id(id: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|&board| board as u8 == id)
    }

    /// The name of its firmware, as in `<name>.uf2`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::PicoEpaper => "pico-epaper",
            Self::ThinkInk => "thinkink",
            Self::DespiPico => "despi-pico",
        }
    }

    /// The name it is sold under.
    pub const fn model(self) -> &'static str {
        match self {
            Self::PicoEpaper => "Waveshare Pico-ePaper",
            Self::ThinkInk => "Adafruit Feather RP2040 ThinkInk",
            Self::DespiPico => "Good Display DESPI-PICO",
        }
    }

    /// How the panel is wired, from Waveshare's `DEV_Config.c`, Adafruit's schematic and GxEPD2's
    /// example respectively.
    pub const fn pins(self) -> Pins {
        let [sck, sda, cs, dc, rst, busy] = match self {
            Self::PicoEpaper => [10, 11, 9, 8, 12, 13],
            Self::ThinkInk => [22, 23, 19, 18, 17, 16],
            Self::DespiPico => [6, 7, 3, 2, 1, 0],
        };
        Pins {
            sck,
            sda,
            cs,
            dc,
            rst,
            busy,
        }
    }

    /// The booster's current-sense resistor (RESE), where the board's schematic fixes it.
    pub const fn fixed_rese_milliohm(self) -> Option<u16> {
        match self {
            Self::ThinkInk => Some(470),
            Self::PicoEpaper | Self::DespiPico => None,
        }
    }

    /// The RESE to choose on a board with a switch: that of the reference circuits in the
    /// JS0420MN11-TNG-A0 and SOPM021EB datasheets.
    pub const ADVISED_RESE_MILLIOHM: u16 = 2_200;
}
