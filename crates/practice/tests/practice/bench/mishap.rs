//! Things that go wrong, and when.

use std::time::Duration;

use shelfink_simulator::Faults;

use super::{Bench, Damage, State};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Moment {
    /// When the host has sent this many bytes.
    Byte(usize),
    /// Just before the driver's write with this number. A command and its data are one each.
    Write(usize),
    Time(Duration),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Mishap {
    /// The page is gone, and another comes at once.
    Reload,
    /// The page is gone, and none comes for minutes.
    CloseTab,
    /// The page lives on, but loses the device to another.
    HandOver,
    /// Another page's requests arrive among this one's. No browser should allow it.
    Intruder(Vec<u8>),
    /// Programmer and panel lose power, and get it back half a second later.
    PullCable,
    /// This befalls so many packets in a row.
    DamageRequests(Damage, usize),
    DamageReplies(Damage, usize),
    /// Every write from now on is exactly n × 64 bytes.
    FullPackets,
    StaleReplies(Vec<Vec<u8>>),
    StopReading(Duration),
    /// BUSY stays high, or low.
    StickBusy(bool),
    PullPanel,
    /// A panic or a hang, which are the same from outside.
    Crash,
}

impl Bench {
    pub(crate) fn plan(&self, moment: Moment, mishap: Mishap) {
        self.planned.borrow_mut().push((moment, mishap));
    }

    /// Calls off what has not happened yet, and mends the cable.
    pub(crate) fn calm_down(&self) {
        self.planned.take();
        self.usb.to_programmer.damage.take();
        self.usb.to_host.damage.take();
        self.usb.deaf_until.take();
    }

    pub(crate) fn has_happened(&self, which: impl Fn(&Mishap) -> bool) -> bool {
        self.happened.borrow().iter().any(which)
    }

    pub(super) fn next_byte_of_note(&self) -> usize {
        let planned = self.planned.borrow();
        let bytes = planned.iter().filter_map(|(moment, _)| match moment {
            Moment::Byte(byte) => Some(*byte),
            _ => None,
        });
        bytes.min().unwrap_or(usize::MAX)
    }

    pub(super) fn unleash_mishaps(&self) {
        let mut planned = self.planned.borrow_mut();
        let due = planned.extract_if(.., |(moment, _)| match *moment {
            Moment::Byte(byte) => self.usb.bytes_sent() >= byte,
            Moment::Write(write) => self.writes.get() >= write,
            Moment::Time(time) => self.clock.has_reached(time),
        });
        for (_, mishap) in due {
            self.suffer(&mishap);
            self.happened.borrow_mut().push(mishap);
            self.clock.stir();
        }
    }

    fn suffer(&self, mishap: &Mishap) {
        let (usb, mut tag) = (&self.usb, self.tag.borrow_mut());
        let faults = tag.faults();
        match *mishap {
            Mishap::Reload | Mishap::CloseTab | Mishap::HandOver => usb.close(),
            Mishap::Intruder(ref requests) => usb.to_programmer.insert(requests),
            Mishap::PullCable => {
                self.state.set(State::Unplugged);
                self.scratch.set(0);
                self.is_addressed.set(false);
                usb.detach();
                tag.cut_power();
            }
            Mishap::DamageRequests(how, count) => usb.to_programmer.damage.set(Some((how, count))),
            Mishap::DamageReplies(how, count) => usb.to_host.damage.set(Some((how, count))),
            Mishap::FullPackets => usb.full_packets.set(true),
            Mishap::StaleReplies(ref replies) => {
                replies.iter().for_each(|reply| usb.to_host.insert(reply));
            }
            Mishap::StopReading(duration) => usb.deaf_until.set(self.clock.now() + duration),
            Mishap::StickBusy(level) => tag.set_faults(Faults {
                busy_stuck: Some(level),
                ..faults
            }),
            Mishap::PullPanel => tag.set_faults(Faults {
                absent: true,
                ..faults
            }),
            Mishap::Crash if self.is_running() => self.state.set(State::Hung),
            Mishap::Crash => {}
        }
    }
}
