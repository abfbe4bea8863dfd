//! What a shop can adjust about a send, and how that turns into bytes for the programmer.

use serde::{Deserialize, Serialize};
use shelfink_panel::{Controller, Frame, Panel};
use shelfink_protocol::{PanelSpec, ShowOptions, Wiring};

use crate::Error;

/// Makes up for glass that differs from its relatives. The [test card](crate::test_card) finds
/// the values, which are kept for each tag type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Corrections {
    /// The glass swaps left and right.
    pub mirror_x: bool,
    /// The glass swaps top and bottom.
    pub mirror_y: bool,
    /// The glass shows red where there should be none, and none where there should be.
    pub invert_red: bool,
    /// How many columns later than usual the glass starts: one of [`Self::column_offsets`].
    pub column_offset: i8,
    /// The glass needs a second refresh before it shows anything.
    pub repeat_refresh: bool,
}

/// How a frame is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct SendOptions {
    /// The tag type's corrections.
    pub corrections: Corrections,
    /// The interface that the adapter's BS pin selects.
    pub wiring: Wiring,
    /// Read the panel's memory back before refreshing, where that is possible. On by default.
    pub read_back: bool,
    /// Refresh even outside the panel's temperature range. It is never stored.
    #[serde(skip)]
    pub ignore_temperature: bool,
}

impl Default for SendOptions {
    fn default() -> Self {
        Self {
            corrections: Corrections::default(),
            wiring: Wiring::default(),
            read_back: true,
            ignore_temperature: false,
        }
    }
}

impl Corrections {
    /// The offsets that `panel`'s controller has spare sources for, starting with zero.
    pub fn column_offsets(panel: Panel) -> &'static [i8] {
        match panel.controller {
            Controller::Ssd1680 => &[0, 8, -8],
            Controller::Uc8251 => &[0, 8],
            Controller::Ssd1619 | Controller::Uc8176 => &[0],
        }
    }

    /// Blank bytes before each row.
    fn indent(self) -> usize {
        usize::from(self.column_offset > 0)
    }

    /// The planes to send so that this glass shows `frame`.
    pub(crate) fn picture(self, panel: Panel, frame: &Frame) -> Result<Vec<u8>, Error> {
        if frame.size() != panel.size() || (frame.has_red() && !panel.has_red) {
            return Err(Error::WrongFrame);
        }
        let mirrored =
            (self.mirror_x || self.mirror_y).then(|| frame.mirrored(self.mirror_x, self.mirror_y));
        let frame = mirrored.as_ref().unwrap_or(frame);

        let mut picture = Vec::new();
        let mut add_plane = |plane: &[u8], flip: u8| {
            for row in plane.chunks(frame.row_bytes()) {
                picture.resize(picture.len() + self.indent(), flip);
                picture.extend(row.iter().map(|byte| byte ^ flip));
            }
        };
        add_plane(frame.black(), 0x00);
        if panel.has_red {
            add_plane(frame.red(), if self.invert_red { 0xFF } else { 0x00 });
        }
        Ok(picture)
    }
}

impl SendOptions {
    pub(crate) fn spec(&self, panel: Panel) -> Result<PanelSpec, Error> {
        let offset = self.corrections.column_offset;
        if !Corrections::column_offsets(panel).contains(&offset) {
            return Err(Error::Unsupported);
        }
        let row_bytes = panel.row_bytes() + self.corrections.indent();
        Ok(PanelSpec {
            controller: panel.controller,
            wiring: self.wiring,
            row_bytes: row_bytes.try_into().map_err(|_| Error::Unsupported)?,
            rows: panel.height,
            has_red: panel.has_red,
            from_source_zero: offset < 0,
            max_write_hz: panel.max_write_hz,
            max_read_hz: panel.max_read_hz,
            refresh_timeout_ms: panel.refresh_timeout_ms,
        })
    }

    pub(crate) fn show_options(&self, panel: Panel) -> ShowOptions {
        let limits = (*panel.temperature_c.start(), *panel.temperature_c.end());
        ShowOptions {
            read_back: self.read_back,
            repeat_refresh: self.corrections.repeat_refresh,
            temperature_limits: (!self.ignore_temperature).then_some(limits),
        }
    }
}
