//! A panel's pins: reset, time, and the division of bus traffic into commands.

use alloc::{boxed::Box, vec::Vec};

use shelfink_panel::{Controller, Family, Frame, Panel};

use crate::{
    Faults, Violation,
    chip::{Chip, Kind, NANOS_PER_MS, State},
    ssd::{self, Ssd},
    uc::{self, Uc},
};

// UC8251 datasheet: RST must be low for 100 µs, and commands are ignored for 1 ms after it.
// The SSD models are held to the same.
const MIN_RESET_NANOS: u64 = 100_000;
const WAKE_UP_NANOS: u64 = NANOS_PER_MS;

/// The first bit of a 9-bit word stands in for the D/C pin.
const DATA_BIT: u16 = 0x100;

/// What data bytes and reads currently belong to.
#[derive(Clone, Copy)]
enum Current {
    Nothing,
    /// A command that was refused, and reported once.
    Refused,
    Command(u8, Kind),
}

/// A panel, as seen from its ribbon cable.
///
/// Every transfer names the rate of its clock in hertz, and takes no time.
pub struct Tag {
    state: State,
    chip: Box<dyn Chip>,
    three_wire: bool,
    reset_low_since: Option<u64>,
    awake_at: u64,
    current: Current,
    parameters: Vec<u8>,
    bytes_read: usize,
    glass: Frame,
    commands: u32,
    refreshes: u32,
}

fn new_chip(panel: Panel) -> Box<dyn Chip> {
    match panel.family() {
        Family::Ssd => Box::new(Ssd::new(panel)),
        Family::Uc => Box::new(Uc::new(panel)),
    }
}

impl Tag {
    /// A healthy white tag on a 4-wire bus, powered and idle at time zero.
    pub fn new(panel: Panel) -> Self {
        Self {
            state: State::new(panel),
            chip: new_chip(panel),
            three_wire: false,
            reset_low_since: None,
            awake_at: 0,
            current: Current::Nothing,
            parameters: Vec::new(),
            bytes_read: 0,
            glass: Frame::new(panel.size()),
            commands: 0,
            refreshes: 0,
        }
    }

    /// The kind of panel.
    pub fn panel(&self) -> Panel {
        self.state.panel
    }

    /// Straps the BS pin: 9-bit words if set, bytes and a D/C pin if not.
    pub fn set_three_wire(&mut self, three_wire: bool) {
        self.three_wire = three_wire;
    }

    /// What is wrong with the tag now.
    pub fn faults(&self) -> Faults {
        self.state.faults
    }

    /// Changes what is wrong with the tag. One that becomes absent keeps nothing but its glass.
    pub fn set_faults(&mut self, faults: Faults) {
        if faults.absent && !self.state.faults.absent {
            self.cut_power();
        }
        self.state.faults = faults;
    }

    /// Takes the power away and gives it back. An unfinished refresh leaves the old picture.
    pub fn cut_power(&mut self) {
        self.chip = new_chip(self.state.panel);
        self.current = Current::Nothing;
        self.state.work = None;
        self.state.pulled_at = None;
        self.state.booster_on = false;
        self.state.asleep = false;
        self.state.refreshed_since_reset = false;
    }

    /// Moves the clock on to `nanos`. An earlier time changes nothing.
    pub fn advance_to(&mut self, nanos: u64) {
        self.state.now = self.state.now.max(nanos);
        let now = self.state.now;
        let is_due = |time: Option<u64>| time.is_some_and(|time| time <= now);

        if is_due(self.state.pulled_at) {
            self.set_faults(Faults {
                absent: true,
                pulled_mid_refresh: false,
                ..self.state.faults
            });
        }
        if let Some(work) = self.state.work.take_if(|work| is_due(work.ends_at)) {
            self.state.booster_on &= !work.then_booster_off;
            if let Some(picture) = work.picture {
                self.glass = picture;
                self.refreshes += 1;
            }
        }
    }

    /// When BUSY will next change if the tag is left alone.
    pub fn next_change(&self) -> Option<u64> {
        let waking = (self.awake_at > self.state.now).then_some(self.awake_at);
        waking
            .or(self.state.pulled_at)
            .or(self.state.work.as_ref().and_then(|work| work.ends_at))
    }

    /// Drives the RST pin, which is active low.
    pub fn set_reset(&mut self, high: bool) {
        let state = &mut self.state;
        match (self.reset_low_since, high) {
            (None, false) => {
                let would_finish = state
                    .work
                    .as_ref()
                    .is_some_and(|work| work.picture.is_some() && work.ends_at.is_some());
                state.require(!would_finish, Violation::ResetDuringRefresh);
                self.reset_low_since = Some(state.now);
                self.cut_power();
            }
            (Some(since), true) => {
                let nanos = state.now - since;
                state.require(nanos >= MIN_RESET_NANOS, Violation::ResetTooShort { nanos });
                self.reset_low_since = None;
                self.awake_at = state.now + WAKE_UP_NANOS;
            }
            _ => {}
        }
    }

    /// The level on the BUSY line, or `None` if nothing drives it.
    pub fn busy_level(&self) -> Option<bool> {
        let (state, family) = (&self.state, self.state.panel.family());
        let busy = self.is_resetting() || state.work.is_some();
        // Both families hold the line high in deep sleep, which on an SSD looks busy.
        let level = state.asleep || busy == family.busy_is_high();
        (!state.faults.absent).then(|| state.faults.busy_stuck.unwrap_or(level))
    }

    /// A byte with D/C low, on a 4-wire bus.
    pub fn command(&mut self, command: u8, hz: u32) {
        if self.hears(8, hz) {
            self.begin(command);
        }
    }

    /// Bytes with D/C high, on a 4-wire bus.
    pub fn data(&mut self, bytes: &[u8], hz: u32) {
        if self.hears(8, hz) {
            self.receive(bytes);
        }
    }

    /// 9-bit words on a 3-wire bus. Bit 8 is set for data and clear for a command.
    pub fn words(&mut self, words: &[u16], hz: u32) {
        if !self.hears(9, hz) {
            return;
        }
        for run in words.chunk_by(|one, next| one & next & DATA_BIT != 0) {
            let bytes: Vec<u8> = run.iter().map(|&word| word as u8).collect();
            if run[0] & DATA_BIT == 0 {
                self.begin(bytes[0]);
            } else {
                self.receive(&bytes);
            }
        }
    }

    /// Clocks in the next byte of the last command's reply, or `None` if nothing drives SDA.
    pub fn read(&mut self, hz: u32) -> Option<u8> {
        let state = &mut self.state;
        let Current::Command(command, _) = self.current else {
            return None;
        };
        state.require(hz <= state.panel.max_read_hz, Violation::ReadTooFast { hz });
        let byte = self.chip.read(command, self.bytes_read, state);
        // Drivers read a fixed length from chips whose replies differ in length.
        state.require(
            byte.is_some() || self.bytes_read > 0,
            Violation::NothingToRead,
        );
        self.bytes_read += 1;
        byte.filter(|_| !state.faults.write_only)
    }

    /// What the glass shows, in the panel's own orientation. It changes when a refresh ends.
    pub fn glass(&self) -> &Frame {
        &self.glass
    }

    /// The rules that have been broken, oldest first.
    pub fn violations(&self) -> &[Violation] {
        &self.state.violations
    }

    /// Whether the high-voltage supply runs. Leaving it on harms the glass.
    pub fn booster_on(&self) -> bool {
        self.state.booster_on
    }

    /// Whether the controller is in deep sleep.
    pub fn asleep(&self) -> bool {
        self.state.asleep
    }

    /// Whether a refresh is under way.
    pub fn refreshing(&self) -> bool {
        self.state
            .work
            .as_ref()
            .is_some_and(|work| work.picture.is_some())
    }

    /// How many refreshes have begun.
    pub fn refreshes_started(&self) -> u32 {
        self.state.refreshes_started
    }

    /// How many refreshes have run to their end.
    pub fn refreshes(&self) -> u32 {
        self.refreshes
    }

    /// How many commands have arrived, refused ones included.
    pub fn commands(&self) -> u32 {
        self.commands
    }

    fn is_resetting(&self) -> bool {
        self.reset_low_since.is_some() || self.state.now < self.awake_at
    }

    fn hears(&mut self, bits: u8, hz: u32) -> bool {
        let state = &mut self.state;
        if state.faults.absent {
            return false;
        }
        state.require(
            hz <= state.panel.max_write_hz,
            Violation::WriteTooFast { hz },
        );
        state.require(
            (bits == 9) == self.three_wire,
            Violation::WrongWordSize { bits },
        )
    }

    fn begin(&mut self, command: u8) {
        if let Current::Command(command, Kind::Takes(count)) = self.current {
            self.state.require(
                self.parameters.len() >= count,
                Violation::TooLittleData { command },
            );
        }
        self.commands += 1;
        self.parameters.clear();
        self.bytes_read = 0;
        match self.admit(command) {
            Ok(kind) => {
                self.current = Current::Command(command, kind);
                if matches!(kind, Kind::Takes(0) | Kind::Plane(_)) {
                    self.chip.execute(command, &[], &mut self.state);
                }
            }
            Err(violation) => {
                self.current = Current::Refused;
                self.state.report(violation);
            }
        }
    }

    fn admit(&self, command: u8) -> Result<Kind, Violation> {
        let panel = self.state.panel;
        let (own, other) = match panel.family() {
            Family::Ssd => (
                ssd::kind(command, panel.controller),
                uc::kind(command, Controller::Uc8251),
            ),
            Family::Uc => (
                uc::kind(command, panel.controller),
                ssd::kind(command, Controller::Ssd1619),
            ),
        };
        let allowed_while_busy = panel.family() == Family::Uc && command == uc::READ_STATUS;
        Err(match own {
            _ if self.is_resetting() => Violation::CommandDuringReset { command },
            _ if self.state.asleep => Violation::CommandWhileAsleep { command },
            _ if self.state.work.is_some() && !allowed_while_busy => {
                Violation::CommandWhileBusy { command }
            }
            Some(kind @ (Kind::Takes(_) | Kind::Plane(_))) => return Ok(kind),
            Some(Kind::ProgramsOtp) => Violation::OtpProgramming { command },
            Some(Kind::ReplacesWaveform) => Violation::CustomWaveform { command },
            None if other.is_some() => Violation::OtherFamily { command },
            Some(Kind::NotModelled) | None => Violation::Unsupported { command },
        })
    }

    fn receive(&mut self, bytes: &[u8]) {
        let state = &mut self.state;
        match self.current {
            _ if bytes.is_empty() => {}
            Current::Nothing => state.report(Violation::DataWithoutCommand),
            Current::Command(command, Kind::Plane(plane)) => {
                let fits = self.chip.write_plane(plane, bytes, state);
                state.require(fits, Violation::TooMuchData { command });
            }
            Current::Command(command, Kind::Takes(count)) => {
                let wanted = count - self.parameters.len();
                self.parameters.extend(bytes.iter().take(wanted));
                if wanted > 0 && self.parameters.len() == count {
                    self.chip.execute(command, &self.parameters, state);
                }
                state.require(bytes.len() <= wanted, Violation::TooMuchData { command });
            }
            Current::Command(..) | Current::Refused => {}
        }
    }
}
