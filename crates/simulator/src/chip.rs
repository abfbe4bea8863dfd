//! What the two controller families have in common.

use alloc::vec::Vec;

use shelfink_panel::{Frame, Panel};

use crate::{Faults, Violation};

pub(crate) const NANOS_PER_MS: u64 = 1_000_000;

/// A faulty driver repeats itself, and the first few violations tell the story.
const MAX_VIOLATIONS: usize = 64;

/// The kinds of command in a controller's command table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Carried out once this many data bytes have arrived.
    Takes(usize),
    /// Followed by the bytes of this RAM plane.
    Plane(usize),
    ProgramsOtp,
    ReplacesWaveform,
    NotModelled,
}

/// One family's registers and RAM. A hardware reset makes a new one.
pub(crate) trait Chip {
    /// Carries out a command of [`Kind::Takes`], or begins one of [`Kind::Plane`].
    fn execute(&mut self, command: u8, data: &[u8], state: &mut State);

    /// Returns false if `bytes` did not all fit.
    fn write_plane(&mut self, plane: usize, bytes: &[u8], state: &mut State) -> bool;

    /// Byte `index` of the reply to `command`, if it has one.
    fn read(&mut self, command: u8, index: usize, state: &State) -> Option<u8>;
}

/// Work that holds BUSY active.
pub(crate) struct Work {
    /// `None` if it never ends.
    pub(crate) ends_at: Option<u64>,
    /// What a refresh leaves on the glass.
    pub(crate) picture: Option<Frame>,
    pub(crate) then_booster_off: bool,
}

/// The part of a tag that commands act on, whatever its family.
pub(crate) struct State {
    pub(crate) panel: Panel,
    pub(crate) faults: Faults,
    pub(crate) now: u64,
    pub(crate) work: Option<Work>,
    pub(crate) pulled_at: Option<u64>,
    pub(crate) booster_on: bool,
    pub(crate) asleep: bool,
    pub(crate) refreshed_since_reset: bool,
    pub(crate) refreshes_started: u32,
    pub(crate) violations: Vec<Violation>,
}

impl State {
    pub(crate) fn new(panel: Panel) -> Self {
        Self {
            panel,
            faults: Faults::default(),
            now: 0,
            work: None,
            pulled_at: None,
            booster_on: false,
            asleep: false,
            refreshed_since_reset: false,
            refreshes_started: 0,
            violations: Vec::new(),
        }
    }

    pub(crate) fn report(&mut self, violation: Violation) {
        if self.violations.len() < MAX_VIOLATIONS && self.violations.last() != Some(&violation) {
            self.violations.push(violation);
        }
    }

    /// Reports `violation` unless `condition` holds, and returns `condition`.
    pub(crate) fn require(&mut self, condition: bool, violation: Violation) -> bool {
        if !condition {
            self.report(violation);
        }
        condition
    }

    pub(crate) fn work_for(&mut self, ms: u64, then_booster_off: bool) {
        self.work = Some(Work {
            ends_at: Some(self.now + ms * NANOS_PER_MS),
            picture: None,
            then_booster_off,
        });
    }

    pub(crate) fn refresh(&mut self, picture: Frame, then_booster_off: bool) {
        if self.faults.refresh_never_starts {
            self.booster_on &= !then_booster_off;
            return;
        }
        let blank = self.faults.quirks.needs_second_refresh && !self.refreshed_since_reset;
        let nanos = u64::from(self.panel.refresh_ms) * NANOS_PER_MS;
        self.refreshed_since_reset = true;
        self.refreshes_started += 1;
        self.pulled_at = self
            .faults
            .pulled_mid_refresh
            .then_some(self.now + nanos / 2);
        self.work = Some(Work {
            ends_at: (!self.faults.refresh_never_ends).then_some(self.now + nanos),
            picture: Some(if blank {
                Frame::new(picture.size())
            } else {
                picture
            }),
            then_booster_off,
        });
    }

    pub(crate) fn sleep(&mut self) {
        self.require(!self.booster_on, Violation::SleepBeforePowerOff);
        self.asleep = true;
    }
}
