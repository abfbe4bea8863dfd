//! Solomon Systech SSD1619A and SSD1680, from the command tables of their datasheets.

use shelfink_panel::{Controller, Panel};

use crate::{
    Violation,
    chip::{Chip, Kind, State},
    glass::{InkPlane, Ram, Scan},
};

const DRIVER_OUTPUT: u8 = 0x01;
const SOFT_START: u8 = 0x0C;
const DEEP_SLEEP: u8 = 0x10;
const DATA_ENTRY_MODE: u8 = 0x11;
const SOFTWARE_RESET: u8 = 0x12;
const DETECT_BOOSTER: u8 = 0x14;
const DETECT_SUPPLY: u8 = 0x15;
const SELECT_SENSOR: u8 = 0x18;
const READ_TEMPERATURE: u8 = 0x1B;
const ACTIVATE: u8 = 0x20;
const RAM_OPTIONS: u8 = 0x21;
const UPDATE_SEQUENCE: u8 = 0x22;
const WRITE_BLACK: u8 = 0x24;
const WRITE_RED: u8 = 0x26;
const READ_RAM: u8 = 0x27;
const READ_USER_ID: u8 = 0x2E;
const READ_STATUS: u8 = 0x2F;
const BORDER: u8 = 0x3C;
const SELECT_READ_PLANE: u8 = 0x41;
const WINDOW_X: u8 = 0x44;
const WINDOW_Y: u8 = 0x45;
const ADDRESS_X: u8 = 0x4E;
const ADDRESS_Y: u8 = 0x4F;
const ANALOG_BLOCK: u8 = 0x74;
const DIGITAL_BLOCK: u8 = 0x7E;

// The steps of an update sequence, in the order they run.
const ANALOG_ON: u8 = 0x40;
const LOAD_TEMPERATURE: u8 = 0x20;
const LOAD_WAVEFORM: u8 = 0x10;
const DISPLAY_MODE_2: u8 = 0x08;
const DISPLAY: u8 = 0x04;
const ANALOG_OFF: u8 = 0x02;

const STATUS_CHIP_ID: u8 = 0x01;
const STATUS_SUPPLY_LOW: u8 = 0x10;
const STATUS_BOOSTER_NOT_READY: u8 = 0x20;

const INTERNAL_SENSOR: u8 = 0x80;
const NOT_MEASURED: u8 = 0x7F;
/// Each panel maker chooses its own.
const USER_ID: [u8; 10] = *b"SIMULATED\x01";

// The datasheets give no durations. These are within what published drivers have measured.
const SOFTWARE_RESET_MS: u64 = 5;
const DETECTION_MS: u64 = 20;
const SEQUENCE_MS: u64 = 80;

pub(crate) fn kind(command: u8, controller: Controller) -> Option<Kind> {
    let is_1680 = controller == Controller::Ssd1680;
    Some(match command {
        SOFTWARE_RESET | ACTIVATE | READ_TEMPERATURE | READ_RAM | READ_USER_ID | READ_STATUS => {
            Kind::Takes(0)
        }
        DEEP_SLEEP | DATA_ENTRY_MODE | DETECT_SUPPLY | SELECT_SENSOR | UPDATE_SEQUENCE | BORDER
        | SELECT_READ_PLANE | ADDRESS_X => Kind::Takes(1),
        ANALOG_BLOCK | DIGITAL_BLOCK if !is_1680 => Kind::Takes(1),
        DETECT_BOOSTER => Kind::Takes(usize::from(is_1680)),
        RAM_OPTIONS => Kind::Takes(1 + usize::from(is_1680)),
        WINDOW_X | ADDRESS_Y => Kind::Takes(2),
        DRIVER_OUTPUT => Kind::Takes(3),
        SOFT_START | WINDOW_Y => Kind::Takes(4),
        WRITE_BLACK => Kind::Plane(0),
        WRITE_RED => Kind::Plane(1),
        0x08 | 0x16 | 0x17 | 0x2A | 0x30 | 0x36 | 0x39 => Kind::ProgramsOtp,
        // Gate and source voltages, a forced temperature, VCOM, the look-up table.
        0x03 | 0x04 | 0x1A | 0x2C | 0x32 => Kind::ReplacesWaveform,
        0x2B | 0x2D | 0x34 | 0x35 | 0x37 | 0x38 | 0x46 | 0x47 => Kind::NotModelled,
        _ => return None,
    })
}

/// Everything that a software reset puts back.
struct Registers {
    gates: usize,
    gates_reversed: bool,
    rows_ascend: bool,
    /// First and last byte of a row, and first and last row.
    window: ((usize, usize), (usize, usize)),
    address: (usize, usize),
    ram_options: u8,
    from_source_8: bool,
    internal_sensor: bool,
    temperature: u8,
    waveform_loaded: bool,
    sequence: u8,
    read_plane: usize,
    status: u8,
}

impl Registers {
    fn new(panel: Panel) -> Self {
        let (row_bytes, rows) = ram_size(panel);
        Self {
            gates: rows,
            gates_reversed: false,
            rows_ascend: true,
            window: ((0, row_bytes - 1), (0, rows - 1)),
            address: (0, 0),
            ram_options: 0,
            from_source_8: false,
            internal_sensor: false,
            temperature: NOT_MEASURED,
            waveform_loaded: false,
            sequence: 0xFF,
            read_plane: 0,
            status: match panel.controller {
                Controller::Ssd1680 => STATUS_CHIP_ID,
                _ => STATUS_CHIP_ID | STATUS_BOOSTER_NOT_READY,
            },
        }
    }

    fn set_status(&mut self, flag: u8, set: bool) {
        self.status = self.status & !flag | if set { flag } else { 0 };
    }

    /// Moves the address on within a row, wrapping at the window's edges.
    fn advance(&mut self, bytes: usize) {
        let ((first_column, last_column), (first_row, last_row)) = self.window;
        let (column, row) = self.address;
        self.address = if column + bytes <= last_column {
            (column + bytes, row)
        } else if row == last_row {
            (first_column, first_row)
        } else if self.rows_ascend {
            (first_column, row + 1)
        } else {
            (first_column, row.wrapping_sub(1))
        };
    }
}

fn ram_size(panel: Panel) -> (usize, usize) {
    match panel.controller {
        Controller::Ssd1680 => (176 / 8, 296),
        _ => (400 / 8, 300),
    }
}

pub(crate) struct Ssd {
    registers: Registers,
    ram: Ram,
    /// How many more bytes the current plane command may bring before it overwrites its own.
    room: usize,
}

impl Ssd {
    pub(crate) fn new(panel: Panel) -> Self {
        let (row_bytes, rows) = ram_size(panel);
        Self {
            registers: Registers::new(panel),
            ram: Ram::new(row_bytes, rows),
            room: 0,
        }
    }

    fn activate(&mut self, state: &mut State) {
        let registers = &mut self.registers;
        let sequence = registers.sequence;
        let has = |step: u8| sequence & step != 0;
        state.booster_on |= has(ANALOG_ON);
        // The default sensor is an external one, which these panels lack.
        if has(LOAD_TEMPERATURE) && registers.internal_sensor {
            registers.temperature = state.faults.temperature_c.cast_unsigned();
        }
        if has(LOAD_WAVEFORM) {
            registers.waveform_loaded = true;
        }
        state.require(
            !has(DISPLAY_MODE_2),
            Violation::Unsupported {
                command: UPDATE_SEQUENCE,
            },
        );

        if !has(DISPLAY) {
            state.work_for(SEQUENCE_MS, has(ANALOG_OFF));
        } else if self.can_refresh(state) {
            let picture = self
                .scan(state.panel)
                .picture(&self.ram, state.panel, &state.faults);
            state.refresh(picture, has(ANALOG_OFF));
        } else {
            state.booster_on &= !has(ANALOG_OFF);
        }
    }

    fn can_refresh(&self, state: &mut State) -> bool {
        let (registers, panel) = (&self.registers, state.panel);
        let ((first_column, last_column), _) = registers.window;
        state.require(
            registers.gates == usize::from(panel.height),
            Violation::WrongGeometry {
                command: DRIVER_OUTPUT,
            },
        );
        state.require(
            last_column + 1 >= first_column + panel.row_bytes(),
            Violation::WrongGeometry { command: WINDOW_X },
        );
        for (plane, command) in [WRITE_BLACK, WRITE_RED].into_iter().enumerate() {
            let complete = self.ram.written(plane) >= panel.plane_bytes();
            state.require(complete, Violation::IncompletePlane { command });
        }

        let measured = registers.temperature != NOT_MEASURED;
        state.require(
            state.booster_on,
            Violation::BoosterOff { command: ACTIVATE },
        ) && state.require(
            registers.waveform_loaded,
            Violation::MissingSetup {
                command: UPDATE_SEQUENCE,
            },
        ) && state.require(
            measured,
            Violation::MissingSetup {
                command: SELECT_SENSOR,
            },
        )
    }

    fn scan(&self, panel: Panel) -> Scan {
        let registers = &self.registers;
        let has = |option: u8| registers.ram_options & option != 0;
        let (invert_black, hide_red, invert_red) = (has(0x08), has(0x40), has(0x80));
        let red = InkPlane {
            plane: 1,
            one_is_ink: !invert_red,
        };
        // Glass on an SSD1680 usually starts at source 8.
        let skips_a_byte = panel.controller == Controller::Ssd1680 && !registers.from_source_8;
        Scan {
            black: InkPlane {
                plane: 0,
                one_is_ink: invert_black,
            },
            red: (panel.has_red && !hide_red).then_some(red),
            first_byte: isize::from(skips_a_byte),
            sources_reversed: false,
            gates_reversed: registers.gates_reversed,
        }
    }
}

impl Chip for Ssd {
    fn execute(&mut self, command: u8, data: &[u8], state: &mut State) {
        let registers = &mut self.registers;
        let number = |low: u8, high: u8| usize::from(u16::from_le_bytes([low, high]));
        match (command, data) {
            (SOFTWARE_RESET, _) => {
                *registers = Registers::new(state.panel);
                state.work_for(SOFTWARE_RESET_MS, true);
            }
            (DRIVER_OUTPUT, &[low, high, scan]) => {
                registers.gates = number(low, high) + 1;
                registers.gates_reversed = scan & 0x01 != 0;
                state.require(scan <= 0x01, Violation::Unsupported { command });
            }
            (DATA_ENTRY_MODE, &[mode]) => {
                registers.rows_ascend = mode & 0x02 != 0;
                state.require(
                    matches!(mode, 0x01 | 0x03),
                    Violation::Unsupported { command },
                );
            }
            (WINDOW_X, &[first, last]) => {
                let fits = first <= last && self.ram.contains(last.into(), 0);
                if state.require(fits, Violation::WrongGeometry { command }) {
                    registers.window.0 = (first.into(), last.into());
                }
            }
            (WINDOW_Y, &[a, b, c, d]) => {
                let (first, last) = (number(a, b), number(c, d));
                let fits = self.ram.contains(0, first.max(last));
                if state.require(fits, Violation::WrongGeometry { command }) {
                    registers.window.1 = (first, last);
                }
            }
            (ADDRESS_X, &[column]) => registers.address.0 = column.into(),
            (ADDRESS_Y, &[low, high]) => registers.address.1 = number(low, high),
            (WRITE_BLACK | WRITE_RED, _) => {
                let ((first_column, last_column), (first_row, last_row)) = registers.window;
                self.room = (last_column - first_column + 1) * (first_row.abs_diff(last_row) + 1);
            }
            (RAM_OPTIONS, &[options, ref sources @ ..]) => {
                registers.ram_options = options;
                registers.from_source_8 = sources == [0x80];
            }
            (SELECT_SENSOR, &[sensor]) => registers.internal_sensor = sensor == INTERNAL_SENSOR,
            (SELECT_READ_PLANE, &[plane]) => registers.read_plane = usize::from(plane & 1),
            (UPDATE_SEQUENCE, &[sequence]) => registers.sequence = sequence,
            (ACTIVATE, _) => self.activate(state),
            (DETECT_BOOSTER | DETECT_SUPPLY, _) => {
                state.require(state.booster_on, Violation::BoosterOff { command });
                let (flag, failed) = match command {
                    DETECT_BOOSTER => (STATUS_BOOSTER_NOT_READY, state.faults.booster_not_ready),
                    _ => (STATUS_SUPPLY_LOW, state.faults.supply_low),
                };
                registers.set_status(flag, failed || !state.booster_on);
                state.work_for(DETECTION_MS, false);
            }
            (DEEP_SLEEP, &[0x01 | 0x03]) => state.sleep(),
            _ => {}
        }
    }

    fn write_plane(&mut self, plane: usize, mut bytes: &[u8], state: &mut State) -> bool {
        let fits = bytes.len() <= self.room;
        self.room = self.room.saturating_sub(bytes.len());
        while !bytes.is_empty() {
            let at @ (column, row) = self.registers.address;
            let ((_, last_column), _) = self.registers.window;
            if column > last_column || !self.ram.contains(column, row) {
                return false;
            }
            let (part, rest) = bytes.split_at(bytes.len().min(last_column - column + 1));
            self.ram
                .write(plane, at, part, plane == 0 && state.faults.corrupt_ram);
            self.registers.advance(part.len());
            bytes = rest;
        }
        fits
    }

    fn read(&mut self, command: u8, index: usize, _: &State) -> Option<u8> {
        let registers = &mut self.registers;
        match (command, index) {
            (READ_STATUS, 0) => Some(registers.status),
            (READ_USER_ID, _) => USER_ID.get(index).copied(),
            (READ_TEMPERATURE, _) => [registers.temperature, 0x00].get(index).copied(),
            // The first byte is a dummy.
            (READ_RAM, 0) => Some(0x00),
            (READ_RAM, _) => {
                let (column, row) = registers.address;
                self.ram.contains(column, row).then(|| {
                    registers.advance(1);
                    self.ram.row(registers.read_plane, row)[column]
                })
            }
            _ => None,
        }
    }
}
