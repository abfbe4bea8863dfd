use std::{cell::RefCell, rc::Rc};

use shelfink_driver::{Bus, BusConfig, DelayNs, PinState, Word};
use shelfink_protocol::Wiring;
use shelfink_simulator::Tag;

/// The first bit of a 9-bit word, set for data.
const DATA_FLAG: u16 = 1 << 8;
/// What SDA's pull-up reads as while nothing drives the line.
const UNDRIVEN: u8 = 0xFF;

/// The driver's [`Bus`], wired to a simulated tag.
pub struct Socket<C> {
    tag: Rc<RefCell<Tag>>,
    clock: C,
    config: BusConfig,
    busy_pull: PinState,
}

impl<C: DelayNs> Socket<C> {
    /// Transfers take no time. `clock` does the waiting, and must move `tag`'s time on with it.
    pub fn new(tag: Rc<RefCell<Tag>>, clock: C) -> Self {
        Self {
            tag,
            clock,
            config: BusConfig::SLOW,
            busy_pull: PinState::Low,
        }
    }
}

impl<C: DelayNs> Bus for Socket<C> {
    fn configure(&mut self, config: BusConfig) {
        self.config = config;
    }

    fn set_reset(&mut self, level: PinState) {
        self.tag.borrow_mut().set_reset(level.into());
    }

    fn pull_busy(&mut self, level: PinState) {
        self.busy_pull = level;
    }

    fn busy_level(&mut self) -> PinState {
        let driven = self.tag.borrow().busy_level();
        driven.map_or(self.busy_pull, PinState::from)
    }

    fn write(&mut self, word: Word, bytes: impl Iterator<Item = u8>) {
        let (mut tag, hz) = (self.tag.borrow_mut(), self.config.write_hz);
        match (self.config.wiring, word) {
            (Wiring::FourWire, Word::Command) => bytes.for_each(|byte| tag.command(byte, hz)),
            (Wiring::FourWire, Word::Data) => tag.data(&bytes.collect::<Vec<_>>(), hz),
            (Wiring::ThreeWire, _) => {
                let flag = if word == Word::Data { DATA_FLAG } else { 0 };
                let words: Vec<_> = bytes.map(|byte| flag | u16::from(byte)).collect();
                tag.words(&words, hz);
            }
        }
    }

    fn read(&mut self) -> u8 {
        let driven = self.tag.borrow_mut().read(self.config.read_hz);
        driven.unwrap_or(UNDRIVEN)
    }

    // A `Tag` takes whole words, so it has no use for CS or for the turning of SDA.
    fn select(&mut self) {}
    fn listen(&mut self) {}
    fn deselect(&mut self) {}
}

impl<C: DelayNs> DelayNs for Socket<C> {
    async fn delay_ns(&mut self, nanos: u32) {
        self.clock.delay_ns(nanos).await;
    }
}
