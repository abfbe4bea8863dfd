//! UltraChip UC8251 and UC8176, from the command tables of their datasheets.

use shelfink_panel::{Controller, Panel};

use crate::{
    Violation,
    chip::{Chip, Kind, State},
    glass::{InkPlane, Ram, Scan},
};

const PANEL_SETTING: u8 = 0x00;
const POWER_OFF: u8 = 0x02;
const POWER_ON: u8 = 0x04;
const SOFT_START: u8 = 0x06;
const DEEP_SLEEP: u8 = 0x07;
const WRITE_OLD: u8 = 0x10;
const REFRESH: u8 = 0x12;
const WRITE_NEW: u8 = 0x13;
const READ_TEMPERATURE: u8 = 0x40;
const DATA_POLARITY: u8 = 0x50;
const RESOLUTION: u8 = 0x61;
const READ_REVISION: u8 = 0x70;
/// The one command that is allowed while BUSY is active.
pub(crate) const READ_STATUS: u8 = 0x71;

// Bits of the panel setting.
const WAVEFORM_FROM_REGISTERS: u8 = 0x20;
const TWO_INKS: u8 = 0x10;
const GATES_ASCEND: u8 = 0x08;
const SOURCES_ASCEND: u8 = 0x04;
const BOOSTER_ENABLED_AND_NOT_IN_RESET: u8 = 0x03;
/// As read from the OTP of a SOPM021EB. It reverses the gates.
const DEFAULT_SETTING: u8 = 0xD7;

// Bits of the data polarity.
const ZERO_IS_RED: u8 = 0x20;
const ONE_IS_WHITE: u8 = 0x10;

const STATUS_IDLE: u8 = 0x01;
const STATUS_POWERED_OFF: u8 = 0x02;
const STATUS_POWERED_ON: u8 = 0x04;
const STATUS_I2C_IDLE: u8 = 0x10;

const SLEEP_CHECK_CODE: u8 = 0xA5;

// The datasheets give no durations. These are within what published drivers have measured.
const POWER_ON_MS: u64 = 60;
const POWER_OFF_MS: u64 = 30;
const MEASURE_MS: u64 = 20;

pub(crate) fn kind(command: u8, controller: Controller) -> Option<Kind> {
    Some(match command {
        POWER_OFF | POWER_ON | REFRESH | READ_TEMPERATURE | READ_REVISION | READ_STATUS => {
            Kind::Takes(0)
        }
        PANEL_SETTING | DEEP_SLEEP | DATA_POLARITY => Kind::Takes(1),
        RESOLUTION if controller == Controller::Uc8176 => Kind::Takes(4),
        RESOLUTION | SOFT_START => Kind::Takes(3),
        WRITE_OLD => Kind::Plane(0),
        WRITE_NEW => Kind::Plane(1),
        0xA0 | 0xA1 => Kind::ProgramsOtp,
        // Drive voltages, look-up tables and their options, frame rate, VCOM, a forced temperature.
        0x01 | 0x20..=0x25 | 0x2A | 0x30 | 0x82 | 0xE5 => Kind::ReplacesWaveform,
        0x03 | 0x11 | 0x17 | 0x41 | 0x60 | 0x65 | 0x90..=0x92 | 0xA2 | 0xE0 | 0xE3 => {
            Kind::NotModelled
        }
        _ => return None,
    })
}

pub(crate) struct Uc {
    setting: u8,
    /// Panels start with different values, so a driver cannot rely on a default.
    polarity: Option<u8>,
    /// Bytes in a row, and rows.
    resolution: (usize, usize),
    ram: Ram,
    position: usize,
}

impl Uc {
    pub(crate) fn new(panel: Panel) -> Self {
        let resolution = match panel.controller {
            Controller::Uc8176 => (400 / 8, 300),
            _ => (160 / 8, 296),
        };
        Self {
            setting: DEFAULT_SETTING,
            polarity: None,
            resolution,
            ram: Ram::new(resolution.0, resolution.1),
            position: 0,
        }
    }

    fn set_resolution(&mut self, width: [u8; 2], height: [u8; 2], state: &mut State) {
        // The width's low three bits do not exist, so 122 means 120.
        let row_bytes = usize::from(u16::from_be_bytes(width) / 8);
        let rows = usize::from(u16::from_be_bytes(height));
        let fits = self
            .ram
            .contains(row_bytes.wrapping_sub(1), rows.wrapping_sub(1));
        if state.require(
            fits,
            Violation::WrongGeometry {
                command: RESOLUTION,
            },
        ) {
            self.resolution = (row_bytes, rows);
        }
    }

    fn refresh(&self, state: &mut State) {
        let panel = state.panel;
        let (row_bytes, rows) = self.resolution;
        let two_inks = self.setting & TWO_INKS != 0;
        state.require(
            row_bytes >= panel.row_bytes() && rows == usize::from(panel.height),
            Violation::WrongGeometry {
                command: RESOLUTION,
            },
        );
        state.require(two_inks != panel.has_red, Violation::WrongColourMode);
        state.require(
            self.polarity.is_some(),
            Violation::MissingSetup {
                command: DATA_POLARITY,
            },
        );
        // Two-ink glass needs both too: with one, a SOPM021EB was seen to show its previous frame.
        for (plane, command) in [WRITE_OLD, WRITE_NEW].into_iter().enumerate() {
            let complete = self.ram.written(plane) >= row_bytes * rows;
            state.require(complete, Violation::IncompletePlane { command });
        }
        if !state.require(state.booster_on, Violation::BoosterOff { command: REFRESH }) {
            return;
        }

        let polarity = self.polarity.unwrap_or(ONE_IS_WHITE);
        let red = InkPlane {
            plane: 1,
            one_is_ink: polarity & ZERO_IS_RED == 0,
        };
        let scan = Scan {
            black: InkPlane {
                plane: usize::from(two_inks),
                one_is_ink: polarity & ONE_IS_WHITE == 0,
            },
            red: (panel.has_red && !two_inks).then_some(red),
            first_byte: 0,
            sources_reversed: self.setting & SOURCES_ASCEND == 0,
            gates_reversed: self.setting & GATES_ASCEND == 0,
        };
        state.refresh(scan.picture(&self.ram, panel, &state.faults), false);
    }
}

impl Chip for Uc {
    fn execute(&mut self, command: u8, data: &[u8], state: &mut State) {
        match (command, data) {
            (PANEL_SETTING, &[setting]) => {
                self.setting = setting;
                let runs = !setting & BOOSTER_ENABLED_AND_NOT_IN_RESET == 0;
                state.require(runs, Violation::Unsupported { command });
                let from_otp = setting & WAVEFORM_FROM_REGISTERS == 0;
                state.require(from_otp, Violation::CustomWaveform { command });
            }
            (RESOLUTION, &[width, high, low]) => {
                self.set_resolution([0, width], [high, low], state)
            }
            (RESOLUTION, &[a, b, c, d]) => self.set_resolution([a, b], [c, d], state),
            (DATA_POLARITY, &[polarity]) => self.polarity = Some(polarity),
            (WRITE_OLD | WRITE_NEW, _) => self.position = 0,
            (POWER_ON, _) => {
                state.booster_on = true;
                state.work_for(POWER_ON_MS, false);
            }
            (POWER_OFF, _) if state.booster_on => state.work_for(POWER_OFF_MS, true),
            (READ_TEMPERATURE, _) => state.work_for(MEASURE_MS, false),
            (REFRESH, _) => self.refresh(state),
            (DEEP_SLEEP, &[SLEEP_CHECK_CODE]) => state.sleep(),
            (DEEP_SLEEP, _) => state.report(Violation::Unsupported { command }),
            _ => {}
        }
    }

    fn write_plane(&mut self, plane: usize, mut bytes: &[u8], state: &mut State) -> bool {
        let (row_bytes, rows) = self.resolution;
        let is_black = plane == usize::from(self.setting & TWO_INKS != 0);
        while !bytes.is_empty() && self.position < row_bytes * rows {
            let at = (self.position % row_bytes, self.position / row_bytes);
            let (part, rest) = bytes.split_at(bytes.len().min(row_bytes - at.0));
            self.ram
                .write(plane, at, part, is_black && state.faults.corrupt_ram);
            self.position += part.len();
            bytes = rest;
        }
        bytes.is_empty()
    }

    fn read(&mut self, command: u8, index: usize, state: &State) -> Option<u8> {
        let is_8176 = state.panel.controller == Controller::Uc8176;
        let flag = |set: bool, flag: u8| if set { flag } else { 0 };
        let status = flag(state.work.is_none(), STATUS_IDLE)
            | flag(!state.booster_on, STATUS_POWERED_OFF)
            | flag(state.booster_on, STATUS_POWERED_ON)
            | flag(!is_8176, STATUS_I2C_IDLE);
        let reply: &[u8] = match command {
            READ_STATUS => &[status],
            // The waveform's revision; a UC8251 adds its own.
            READ_REVISION if is_8176 => &[0x01],
            READ_REVISION => &[0x01, 0x0A],
            READ_TEMPERATURE if state.work.is_none() => {
                &[state.faults.temperature_c.cast_unsigned(), 0x00]
            }
            _ => &[],
        };
        reply.get(index).copied()
    }
}
