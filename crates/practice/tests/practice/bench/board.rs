//! Stands in for the RP2040: it runs the programmer, and can hang or lose power at any point.

use std::{future::pending, time::Duration};

use embassy_futures::select::{Either, select};
use shelfink_driver::{Bus, BusConfig, DelayNs, PinState, Word};
use shelfink_link::{Board, usb::PACKET_BYTES};
use shelfink_practice::Socket;
use shelfink_programmer::{Picture, Port, Scratch, is_panel_working};

use super::{
    Bench,
    clock::{Clock, until},
};

// As in the firmware.
const REPLY_TIMEOUT: Duration = Duration::from_millis(250);
const WATCHDOG_TIMEOUT: Duration = Duration::from_secs(1);
const WATCHDOG_TICK: Duration = Duration::from_millis(100);
const MAX_REPRIEVE_TICKS: u32 = 600;

const BOOT_TIME: Duration = Duration::from_millis(5);
const REPLUG_TIME: Duration = Duration::from_millis(500);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Running,
    Hung,
    Unplugged,
    BootLoader,
}

pub(super) async fn run(bench: &Bench) {
    loop {
        let mut pins = Pins {
            bench,
            socket: Socket::new(bench.tag.clone(), bench.clock.clone()),
            phase: Phase::Deselected,
        };
        let (mut port, mut scratch, mut picture) = (bench, bench, Box::<Picture>::default());
        let firmware = shelfink_programmer::run(
            Board::PicoEpaper,
            &mut port,
            &mut pins,
            &mut scratch,
            &mut picture,
        );
        if let Either::First(()) = select(firmware, until(|| !bench.is_running())).await {
            bench.state.set(State::BootLoader);
            return pending().await;
        }

        let is_unplugged = || bench.state.get() == State::Unplugged;
        select(until(is_unplugged), watchdog(bench, &mut pins.socket)).await;
        if is_unplugged() {
            bench.clock.after(REPLUG_TIME).await;
        }
        pins.socket.set_reset(PinState::High);
        bench.state.set(State::Running);
        bench.clock.stir();
    }
}

async fn watchdog(mut bench: &Bench, socket: &mut Socket<Clock>) {
    let mut restart = bench.clock.now() + WATCHDOG_TIMEOUT;
    for tick in 0.. {
        bench.clock.after(WATCHDOG_TICK).await;
        if tick < MAX_REPRIEVE_TICKS && is_panel_working(&mut bench, socket.busy_level()) {
            restart = bench.clock.now() + WATCHDOG_TIMEOUT;
        }
        if bench.clock.now() >= restart {
            break;
        }
    }
    // The pads pull down until the firmware has them again.
    bench.usb.detach();
    bench.is_addressed.set(false);
    socket.set_reset(PinState::Low);
    bench.clock.after(BOOT_TIME).await;
}

impl Port for &Bench {
    async fn read(&mut self, buffer: &mut [u8; PACKET_BYTES]) -> usize {
        loop {
            until(|| {
                self.unleash_mishaps();
                self.is_running() && self.usb.has_packet()
            })
            .await;
            if let Some(packet) = self.usb.receive(self.next_byte_of_note()) {
                buffer[..packet.len()].copy_from_slice(&packet);
                return packet.len();
            }
        }
    }

    async fn write(&mut self, packet: &[u8]) {
        let timeout = self.clock.after(REPLY_TIMEOUT);
        select(until(|| self.usb.can_reply()), timeout).await;
        if self.is_running() && self.usb.can_reply() {
            self.usb.reply(packet);
        }
    }
}

impl Scratch for &Bench {
    fn load(&mut self) -> u32 {
        self.scratch.get()
    }

    fn store(&mut self, word: u32) {
        if self.is_running() {
            self.scratch.set(word);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Deselected,
    Writing,
    Reading,
}

/// Logs the commands and holds the driver to the order of calls that [`Bus`] lays down. Once the
/// board has stopped, nothing gets through.
struct Pins<'a> {
    bench: &'a Bench,
    socket: Socket<Clock>,
    phase: Phase,
}

impl Pins<'_> {
    fn go(&mut self, from: Phase, to: Phase) {
        assert_eq!(self.phase, from, "on the way to {to:?}");
        self.phase = to;
    }
}

impl Bus for Pins<'_> {
    fn configure(&mut self, config: BusConfig) {
        self.socket.configure(config);
    }

    fn set_reset(&mut self, level: PinState) {
        if self.bench.is_running() {
            self.bench.is_addressed.set(false);
            self.socket.set_reset(level);
        }
    }

    fn pull_busy(&mut self, level: PinState) {
        self.socket.pull_busy(level);
    }

    fn busy_level(&mut self) -> PinState {
        self.socket.busy_level()
    }

    fn select(&mut self) {
        self.go(Phase::Deselected, Phase::Writing);
    }

    fn write(&mut self, word: Word, bytes: impl Iterator<Item = u8>) {
        self.go(Phase::Writing, Phase::Writing);
        let bench = self.bench;
        bench.writes.update(|writes| writes + 1);
        bench.unleash_mishaps();
        if bench.is_running() {
            let bytes: Vec<u8> = bytes.collect();
            self.socket.write(word, bytes.iter().copied());
            bench.is_addressed.set(true);
            let mut commands = bench.commands.borrow_mut();
            match (word, commands.last_mut()) {
                (Word::Data, Some(command)) => command.extend(bytes),
                _ => commands.push(bytes),
            }
        }
    }

    fn listen(&mut self) {
        self.go(Phase::Writing, Phase::Reading);
    }

    fn read(&mut self) -> u8 {
        self.go(Phase::Reading, Phase::Reading);
        let answer = self.bench.is_running().then(|| self.socket.read());
        self.bench.sda_stuck.get().or(answer).unwrap_or(0)
    }

    fn deselect(&mut self) {
        self.phase = Phase::Deselected;
    }
}

impl DelayNs for Pins<'_> {
    async fn delay_ns(&mut self, nanos: u32) {
        self.socket.delay_ns(nanos).await;
    }
}
