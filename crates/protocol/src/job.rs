//! What the programmer is told about a panel, and what it finds.

use serde::{Deserialize, Serialize};

use crate::{Controller, Family};

/// The slowest clock that may be asked for. A slower one would outlast the watchdog.
const MIN_CLOCK_HZ: u32 = 500_000;

/// All that the programmer knows about a panel. It has no list of its own, so a new panel with a
/// known controller needs no new firmware.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PanelSpec {
    /// The chip on the glass.
    #[serde(with = "WireController")]
    pub controller: Controller,
    /// How the panel's BS pin is strapped.
    pub wiring: Wiring,
    /// Bytes in a row of a plane.
    pub row_bytes: u8,
    /// Rows in a plane.
    pub rows: u16,
    /// Whether there is a red plane.
    pub has_red: bool,
    /// SSD1680 only: the glass starts at source S0 and not at the usual S8.
    pub from_source_zero: bool,
    /// The fastest clock for writing.
    pub max_write_hz: u32,
    /// The fastest clock for reading.
    pub max_read_hz: u32,
    /// How long a refresh may take before it counts as failed.
    pub refresh_timeout_ms: u32,
}

impl PanelSpec {
    /// The longest refresh time-out that may be asked for.
    pub const MAX_REFRESH_MS: u32 = 120_000;

    /// Bytes in one plane.
    pub const fn plane_bytes(&self) -> usize {
        self.row_bytes as usize * self.rows as usize
    }

    /// Bytes in the picture that the host sends.
    pub const fn picture_bytes(&self) -> usize {
        self.plane_bytes() * if self.has_red { 2 } else { 1 }
    }

    /// Whether the controller has this many sources and gates, and the timing is sane.
    pub fn is_supported(&self) -> bool {
        // The small chips have 176 sources, of which S8 to S167 are used.
        let (max_row_bytes, max_rows) = match self.controller {
            Controller::Ssd1619 | Controller::Uc8176 => (50, 300),
            Controller::Ssd1680 | Controller::Uc8251 => (20, 296),
        };
        (1..=max_row_bytes).contains(&self.row_bytes)
            && (1..=max_rows).contains(&self.rows)
            && (!self.from_source_zero || self.controller == Controller::Ssd1680)
            && self.max_write_hz.min(self.max_read_hz) >= MIN_CLOCK_HZ
            && self.refresh_timeout_ms <= Self::MAX_REFRESH_MS
    }
}

/// The serial interface that a panel's BS pin selects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Wiring {
    /// BS low: 8-bit words, and the D/C line tells commands from data.
    #[default]
    FourWire,
    /// BS high: 9-bit words whose first bit tells commands from data.
    ThreeWire,
}

/// How a picture is put on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShowOptions {
    /// Compare the controller's RAM with the picture before refreshing, where it can be read.
    pub read_back: bool,
    /// Write and refresh twice, for glass that stays blank the first time.
    pub repeat_refresh: bool,
    /// Refuse if the panel reads below the first or above the second, in °C.
    pub temperature_limits: Option<(i8, i8)>,
}

/// What a running job is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// Waking and checking the panel, and writing its RAM.
    Checking,
    /// Reading the RAM back.
    Verifying,
    /// Refreshing the glass.
    Refreshing,
}

/// What a job that succeeded has found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outcome {
    /// `None` if the adapter cannot read from the panel.
    pub readings: Option<Readings>,
    /// Whether the RAM was read back and held exactly the picture.
    pub verified: bool,
}

/// What a panel tells over its SDA line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Readings {
    /// The status register.
    pub status: u8,
    /// The nearest thing to an identity that the controller has.
    pub id: PanelId,
    /// The controller's own sensor, in °C, if it measured.
    pub temperature_c: Option<i8>,
}

/// The identifying bytes of a controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PanelId {
    /// SSD: what the panel's maker chose to store.
    User([u8; 10]),
    /// UC8251 and UC8151: the waveform's revision and the chip's.
    Revision([u8; 2]),
    /// UC8176: the waveform's revision.
    Waveform([u8; 1]),
}

impl PanelId {
    /// The bytes as they were read.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::User(bytes) => bytes,
            Self::Revision(bytes) => bytes,
            Self::Waveform(bytes) => bytes,
        }
    }
}

/// Why a job failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Fault {
    /// Nothing drives BUSY: no panel, no power, or the ribbon is upside down.
    #[error("no panel")]
    NoPanel,
    /// BUSY rests at the other family's level. A BUSY line that is stuck looks the same.
    #[error("the panel is of the {found:?} family")]
    WrongFamily {
        /// The family that rests at that level.
        #[serde(with = "WireFamily")]
        found: Family,
    },
    /// The panel ignored the first command: the wrong [`Wiring`], or a bad contact.
    #[error("the panel ignores commands")]
    NotListening,
    /// BUSY did not rise, or did not fall, while the panel was being prepared.
    #[error("BUSY is stuck")]
    BusyStuck,
    /// The panel went away during the job.
    #[error("the panel was removed")]
    PanelRemoved,
    /// The panel's supply is below 2.3 V.
    #[error("the supply is low")]
    SupplyLow,
    /// The booster did not reach its voltages: check RESE.
    #[error("the booster is not ready")]
    BoosterNotReady,
    /// The panel is too cold or too warm to refresh.
    #[error("the panel is at {celsius} °C")]
    Temperature {
        /// The reading.
        celsius: i8,
    },
    /// The RAM does not hold the picture, so it was not refreshed.
    #[error("the RAM differs from the picture at byte {offset}")]
    ReadBackDiffers {
        /// The first wrong byte, counted through both planes.
        offset: u32,
    },
    /// BUSY did not rise after the refresh command.
    #[error("the refresh never started")]
    RefreshNeverStarted,
    /// BUSY did not fall within the panel's time-out.
    #[error("the refresh never ended")]
    RefreshNeverEnded,
    /// The refresh may have been cut short: it was too quick, or the panel then did not answer.
    #[error("the refresh was not confirmed")]
    RefreshUnconfirmed,
}

/// Fixes the wire numbers here, whatever order the panel crate lists its controllers in.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Controller")]
enum WireController {
    Ssd1619,
    Ssd1680,
    Uc8251,
    Uc8176,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Family")]
enum WireFamily {
    Ssd,
    Uc,
}
