//! What both families share: the reset, commands, and watching BUSY.

use core::iter;

use embedded_hal::digital::PinState;
use shelfink_protocol::{Family, Fault, Wiring};

use crate::{Bus, BusConfig, Word};

/// UC8251 needs 100 µs. Some Waveshare boards cut the panel's power if RST is low for 5 ms.
const RESET_LOW_MS: u32 = 2;
const RESET_GAP_MS: u32 = 10;
/// Until BUSY rests at its idle level, with a wide margin.
const RESET_SETTLE_MS: u32 = 50;
/// Twenty time constants of the RP2040's 50 kΩ pull against 100 pF of ribbon and socket.
const PULL_SETTLE_US: u32 = 100;
/// Full refreshes take 1.5 s or more. Switching the booster on and off around one that is skipped,
/// as an SSD does when it has no waveform for the temperature, takes under 0.5 s.
const SHORTEST_REFRESH_MS: u32 = 700;

/// How often BUSY is sampled, and for how long.
#[derive(Clone, Copy)]
pub(crate) struct Patience {
    poll_us: u32,
    limit_ms: u32,
}

impl Patience {
    /// For BUSY to rise. It is sampled often, as a software reset is over in about 2 ms.
    const START: Self = Self {
        poll_us: 50,
        limit_ms: 200,
    };
    /// For anything but a refresh to end; 20 to 270 ms have been measured.
    const STEP: Self = Self {
        poll_us: 250,
        limit_ms: 2_000,
    };

    pub(crate) const fn refresh(limit_ms: u32) -> Self {
        Self {
            poll_us: 5_000,
            limit_ms,
        }
    }

    const fn polls(self) -> u32 {
        self.limit_ms.saturating_mul(1_000) / self.poll_us
    }
}

/// A controller of a known family on a bus.
pub(crate) struct Chip<'a, B> {
    pub(crate) bus: &'a mut B,
    pub(crate) family: Family,
    pub(crate) wiring: Wiring,
}

impl<'a, B: Bus> Chip<'a, B> {
    pub(crate) fn new(bus: &'a mut B, family: Family, config: BusConfig) -> Self {
        bus.configure(config);
        let chip = Self {
            bus,
            family,
            wiring: config.wiring,
        };
        chip.bus.pull_busy(chip.idle_level());
        chip
    }

    /// Whether a panel that has not yet shown that it understands may be asked for its status.
    /// A 4-wire SSD would take the 9-bit form of that question for an OTP command.
    pub(crate) fn may_ask_blindly(&self) -> bool {
        self.wiring == Wiring::FourWire
    }

    /// Stops whatever the controller does, switches its booster off, ends deep sleep, and checks
    /// that a controller of the right family is there. It sends no command.
    pub(crate) async fn reset(&mut self) -> Result<(), Fault> {
        let (pulses, other_family) = match self.family {
            Family::Ssd => (1, Family::Uc),
            // UC8151D drivers pulse three times.
            Family::Uc => (3, Family::Ssd),
        };
        for _ in 0..pulses {
            self.bus.delay_ms(RESET_GAP_MS).await;
            self.bus.set_reset(PinState::Low);
            self.bus.delay_ms(RESET_LOW_MS).await;
            self.bus.set_reset(PinState::High);
        }
        self.bus.delay_ms(RESET_SETTLE_MS).await;

        match self.sense().await {
            None => Err(Fault::NoPanel),
            Some(level) if level == self.idle_level() => Ok(()),
            Some(_) => Err(Fault::WrongFamily {
                found: other_family,
            }),
        }
    }

    pub(crate) fn command(&mut self, command: u8, data: &[u8]) {
        self.stream(command, data.iter().copied());
    }

    pub(crate) fn stream(&mut self, command: u8, data: impl Iterator<Item = u8>) {
        self.begin(command);
        self.bus.write(Word::Data, data);
        self.bus.deselect();
    }

    /// Sends a command and leaves the controller selected.
    pub(crate) fn begin(&mut self, command: u8) {
        self.bus.select();
        self.bus.write(Word::Command, iter::once(command));
    }

    /// Waits out a command that must raise BUSY, and says whether it did.
    pub(crate) async fn worked(&mut self) -> Result<bool, Fault> {
        let started = self.started().await;
        self.finished(Patience::STEP, Fault::BusyStuck).await?;
        Ok(started)
    }

    /// Waits out a command that may or may not raise BUSY. Should the line be stuck at its idle
    /// level, the wait for it to rise gives the controller its time.
    pub(crate) async fn settle(&mut self) -> Result<(), Fault> {
        self.worked().await.map(drop)
    }

    /// Waits out the refresh that has just been asked for.
    pub(crate) async fn refreshed(&mut self, timeout_ms: u32) -> Result<(), Fault> {
        let started = self.started().await;
        let patience = Patience::refresh(timeout_ms);
        match self.finished(patience, Fault::RefreshNeverEnded).await? {
            _ if !started => Err(Fault::RefreshNeverStarted),
            ..SHORTEST_REFRESH_MS => Err(Fault::RefreshUnconfirmed),
            _ => Ok(()),
        }
    }

    /// Waits until the panel itself drives BUSY idle, and returns about how many ms that took.
    pub(crate) async fn finished(&mut self, patience: Patience, late: Fault) -> Result<u32, Fault> {
        for poll in 0..=patience.polls() {
            if self.bus.busy_level() == self.idle_level() {
                match self.sense().await {
                    None => return Err(Fault::PanelRemoved),
                    Some(level) if level == self.idle_level() => {
                        return Ok(poll * patience.poll_us / 1_000);
                    }
                    Some(_) => {}
                }
            }
            self.bus.delay_us(patience.poll_us).await;
        }
        Err(late)
    }

    /// Whether anything drives BUSY.
    pub(crate) async fn is_present(&mut self) -> bool {
        self.sense().await.is_some()
    }

    async fn started(&mut self) -> bool {
        for _ in 0..Patience::START.polls() {
            if self.bus.busy_level() != self.idle_level() {
                return true;
            }
            self.bus.delay_us(Patience::START.poll_us).await;
        }
        false
    }

    /// The level that BUSY is driven to, or `None` if it just follows the pull resistor.
    ///
    /// The pull is left towards idle, so that a panel that is taken away ends a wait at once.
    async fn sense(&mut self) -> Option<PinState> {
        let idle = self.idle_level();
        if self.sample(!idle).await == idle {
            self.bus.pull_busy(idle);
            return Some(idle);
        }
        (self.sample(idle).await != idle).then_some(!idle)
    }

    async fn sample(&mut self, pull: PinState) -> PinState {
        self.bus.pull_busy(pull);
        self.bus.delay_us(PULL_SETTLE_US).await;
        self.bus.busy_level()
    }

    fn idle_level(&self) -> PinState {
        PinState::from(!self.family.busy_is_high())
    }
}
