//! Turns a seed into a send and all that goes wrong with it.

use std::time::Duration;

use fastrand::Rng;
use shelfink_link::{Outcome, SendOptions, Wiring};
use shelfink_panel::{Family, Frame, Panel};
use shelfink_protocol::{Reply, Status};
use shelfink_simulator::{Faults, Tag};

use crate::{
    WIRINGS,
    bench::{Damage, Mishap, Moment, wire},
    noise, options, tag,
};

/// What is wrong in the socket from the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flaw {
    NoPanel,
    WrongFamily,
    WrongWiring,
    BusyHigh,
    BusyLow,
    NeverStarts,
    NeverEnds,
    PulledMidRefresh,
    TooCold,
    BadRam,
    SupplyLow,
    WeakBooster,
}

/// The last three show only on an SSD that can be read, and the one before on any that can.
pub(super) const FLAWS: [Flaw; 12] = [
    Flaw::NoPanel,
    Flaw::WrongFamily,
    Flaw::WrongWiring,
    Flaw::BusyHigh,
    Flaw::BusyLow,
    Flaw::NeverStarts,
    Flaw::NeverEnds,
    Flaw::PulledMidRefresh,
    Flaw::TooCold,
    Flaw::BadRam,
    Flaw::SupplyLow,
    Flaw::WeakBooster,
];

pub(super) struct Schedule {
    pub(super) panel: Panel,
    pub(super) options: SendOptions,
    pub(super) write_only: bool,
    pub(super) flaw: Option<Flaw>,
    pub(super) mishaps: Vec<(Moment, Mishap)>,
    /// Of the first page and of the next.
    pub(super) nonces: [u32; 2],
    /// Whether the next send comes only after minutes.
    pub(super) is_patient: bool,
    /// The one that meets the faults, an intruder's, and the next.
    pub(super) frames: [Frame; 3],
}

impl Schedule {
    pub(super) fn draw(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        // The small two-ink panels are the cheapest to simulate, and include both families.
        let is_any = rng.u8(..5) == 0;
        let panels = Panel::all().filter(|panel| is_any || (panel.width < 400 && !panel.has_red));
        let panel = pick(rng, &panels.collect::<Vec<_>>());

        let mut options = options(pick(rng, &WIRINGS));
        options.read_back = rng.u8(..4) > 0;
        options.corrections.repeat_refresh = rng.u8(..10) == 0;
        let write_only = rng.u8(..5) == 0;
        let noticeable = match panel.family() {
            _ if write_only => &FLAWS[..8],
            Family::Ssd if options.read_back => &FLAWS,
            _ => &FLAWS[..9],
        };
        let nonce = rng.u32(..);

        let mut schedule = Self {
            panel,
            options,
            write_only,
            flaw: (rng.u8(..5) == 0).then(|| pick(rng, noticeable)),
            mishaps: Vec::new(),
            nonces: [nonce, if rng.u8(..4) == 0 { nonce } else { rng.u32(..) }],
            is_patient: rng.bool(),
            frames: [(); 3].map(|()| noise(panel, rng.u64(..))),
        };
        for _ in 0..rng.u8(u8::from(schedule.flaw.is_none())..=3) {
            let mishap = (schedule.moment(rng), schedule.mishap(rng));
            schedule.mishaps.push(mishap);
        }
        schedule
    }

    pub(super) fn healthy_tag(&self) -> Tag {
        let faults = Faults {
            write_only: self.write_only,
            ..Faults::default()
        };
        tag(self.panel, self.options.wiring, faults)
    }

    pub(super) fn flawed_tag(&self) -> Tag {
        let mut tag = self.healthy_tag();
        let mut faults = tag.faults();
        match self.flaw {
            None => {}
            Some(Flaw::NoPanel) => faults.absent = true,
            Some(Flaw::WrongFamily) => {
                let other = Panel::all().find(|other| other.family() != self.panel.family());
                tag = Tag::new(other.expect("there are two families"));
            }
            Some(Flaw::WrongWiring) => tag.set_three_wire(self.options.wiring == Wiring::FourWire),
            Some(Flaw::BusyHigh) => faults.busy_stuck = Some(true),
            Some(Flaw::BusyLow) => faults.busy_stuck = Some(false),
            Some(Flaw::NeverStarts) => faults.refresh_never_starts = true,
            Some(Flaw::NeverEnds) => faults.refresh_never_ends = true,
            Some(Flaw::PulledMidRefresh) => faults.pulled_mid_refresh = true,
            Some(Flaw::TooCold) => faults.temperature_c = -8,
            Some(Flaw::BadRam) => faults.corrupt_ram = true,
            Some(Flaw::SupplyLow) => faults.supply_low = true,
            Some(Flaw::WeakBooster) => faults.booster_not_ready = true,
        }
        tag.set_faults(faults);
        tag
    }

    fn moment(&self, rng: &mut Rng) -> Moment {
        let picture_bytes = wire::spec(self.panel, self.options.wiring).picture_bytes();
        // With its framing, the picture ends about here, and the request to show it follows.
        let end = picture_bytes + picture_bytes / 36;
        let time = |ms: u32| Moment::Time(Duration::from_millis(ms.into()));
        match rng.u8(..8) {
            0 => Moment::Byte(rng.usize(..100)),
            1 | 2 => Moment::Byte(rng.usize(..end)),
            3 => Moment::Byte(rng.usize(end - 50..end + 150)),
            4 | 5 => Moment::Write(rng.usize(
                1..match self.panel.family() {
                    Family::Ssd => 80,
                    Family::Uc => 26,
                },
            )),
            6 => time(rng.u32(..500)),
            _ => time(rng.u32(..self.panel.refresh_ms + 500)),
        }
    }

    fn mishap(&self, rng: &mut Rng) -> Mishap {
        let corrupt = Damage::Corrupt(rng.usize(..512));
        let damage = pick(rng, &[Damage::Drop, Damage::Repeat, corrupt]);
        let packets = pick(rng, &[1, 1, 1, 2, 6, 100, 10_000]);
        // The programmer tells families and wirings apart by BUSY, so it needs that line for it.
        let needs_busy = matches!(self.flaw, Some(Flaw::WrongFamily | Flaw::WrongWiring));
        match rng.u8(..19) {
            0 => Mishap::Reload,
            1 => Mishap::CloseTab,
            2 => Mishap::HandOver,
            3 => {
                let sequence = self.nonces[0].wrapping_sub(100);
                let wiring = self.options.wiring;
                Mishap::Intruder(wire::whole_send(
                    sequence,
                    self.panel,
                    wiring,
                    &self.frames[1],
                ))
            }
            4 => Mishap::PullCable,
            5..=7 => Mishap::DamageRequests(damage, packets),
            8..=10 => Mishap::DamageReplies(damage, packets),
            11 => Mishap::FullPackets,
            12 => Mishap::StaleReplies(
                (1..rng.u32(2..6))
                    .map(|age| self.old_success(age))
                    .collect(),
            ),
            13 => Mishap::StopReading(Duration::from_millis(pick(rng, &[300, 2_000, 30_000]))),
            14 | 15 if !needs_busy => Mishap::StickBusy(rng.bool()),
            14..=16 => Mishap::PullPanel,
            _ => Mishap::Crash,
        }
    }

    /// The good news that an earlier page did not stay for.
    fn old_success(&self, age: u32) -> Vec<u8> {
        let sequence = self.nonces[0].wrapping_sub(age);
        let status = Status::Finished(Ok(Outcome {
            readings: None,
            verified: true,
        }));
        // Even the job's number may be the same as this page's.
        let job = Some(self.nonces[0].wrapping_add(1));
        wire::reply(sequence, Reply::Status { job, status })
    }
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
