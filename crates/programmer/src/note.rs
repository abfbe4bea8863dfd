//! What the programmer leaves for itself to find after a crash.

use shelfink_driver::PinState;
use shelfink_protocol::{Family, Wiring};

/// A word that outlives a watchdog restart, and is zero after power-up.
pub trait Scratch {
    /// The word.
    fn load(&mut self) -> u32;

    /// Replaces the word.
    fn store(&mut self, word: u32);
}

/// Whether a job has the panel and BUSY, now at `busy`, says that it is working.
///
/// A restart lets go of RST, which would cut a refresh short. A watchdog should wait while this
/// holds. It needs nothing from the code that crashed.
pub fn is_panel_working(scratch: &mut impl Scratch, busy: PinState) -> bool {
    matches!(Note::read(scratch), Note::PanelAwake(family, _) if busy == family.busy_is_high().into())
}

/// Tells our notes from what other firmware left behind.
const MAGIC: u32 = u32::from_be_bytes(*b"INK\0");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    Off,
    Running,
    PanelAwake(Family, Wiring),
}

/// A note is stored as its place in this list.
const NOTES: [Note; 6] = [
    Note::Off,
    Note::Running,
    Note::PanelAwake(Family::Ssd, Wiring::FourWire),
    Note::PanelAwake(Family::Ssd, Wiring::ThreeWire),
    Note::PanelAwake(Family::Uc, Wiring::FourWire),
    Note::PanelAwake(Family::Uc, Wiring::ThreeWire),
];

impl Note {
    pub(crate) fn read(scratch: &mut impl Scratch) -> Self {
        let place = scratch.load() ^ MAGIC;
        NOTES.get(place as usize).copied().unwrap_or(Self::Off)
    }

    pub(crate) fn write(self, scratch: &mut impl Scratch) {
        let place = NOTES.iter().position(|&note| note == self).unwrap_or(0);
        scratch.store(MAGIC | place as u32);
    }
}
