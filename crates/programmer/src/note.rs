//! What the programmer leaves for itself to find after a crash.

use shelfink_protocol::{Family, Wiring};

/// A word that outlives a watchdog restart, and is zero after power-up.
pub trait Scratch {
    /// The word.
    fn load(&mut self) -> u32;

    /// Replaces the word.
    fn store(&mut self, word: u32);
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
