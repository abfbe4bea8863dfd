//! The USB programmer: connecting to it, sending through it, and its own view.

mod connection;
mod controls;
mod diagnostics;
mod sending;
mod usb;
mod view;
mod words;

use std::{rc::Rc, time::Duration};

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use shelfink_link::{Corrections, Pending, SendOptions, Timer};
use shelfink_panel::Panel;
use shelfink_practice::Trouble;

pub(crate) use self::{
    connection::new_practice,
    controls::{ConnectButton, ConnectionState, SendButton, SendStatus},
    sending::{Job, Outcome},
    view::ProgrammerView,
};
use self::{
    connection::{Connection, Session},
    diagnostics::Log,
    sending::Status,
};
use crate::{platform::time::sleep, state::Deferred};

/// How this shop's programmer is wired, and what its tags need.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct SetUp {
    /// For every tag type; its corrections are not used.
    options: SendOptions,
    corrections: Vec<(Panel, Corrections)>,
}

impl SetUp {
    fn corrections_for(&self, panel: Panel) -> Corrections {
        let found = self.corrections.iter().find(|(own, _)| *own == panel);
        found
            .map(|&(_, corrections)| corrections)
            .unwrap_or_default()
    }

    fn correct(&mut self, panel: Panel, corrections: Corrections) {
        self.corrections.retain(|(own, _)| *own != panel);
        self.corrections.push((panel, corrections));
    }
}

/// The app's handle on the programmer, real or for practice.
#[derive(Clone, Copy)]
pub(crate) struct Programmer {
    connection: RwSignal<Connection>,
    session: StoredValue<Option<Rc<Session>>, LocalStorage>,
    /// Rises with every attempt to connect, so that an overtaken one can tell and give up.
    attempt: StoredValue<u32>,
    status: RwSignal<Status>,
    percent: RwSignal<u32>,
    /// The label beside the status, or within it `None` if that label is blocked.
    on_show: StoredValue<Option<Memo<Option<Job>>>>,
    /// The latest refresh of a tag with red ink, and when it ended on the monotonic clock.
    last_red_refresh: StoredValue<Option<(Panel, f64)>>,
    set_up: RwSignal<SetUp>,
    practice_trouble: RwSignal<Option<Trouble>>,
    log: Log,
    deferred: Deferred,
}

impl Programmer {
    /// Connects to a programmer that was allowed before, now and whenever one is plugged in.
    pub(crate) fn start(set_up: RwSignal<SetUp>, deferred: Deferred) -> Self {
        let programmer = Self {
            connection: RwSignal::new(Connection::None),
            session: StoredValue::new_local(None),
            attempt: StoredValue::new(0),
            status: RwSignal::new(Status::Idle),
            percent: RwSignal::new(0),
            on_show: StoredValue::new(None),
            last_red_refresh: StoredValue::new(None),
            set_up,
            practice_trouble: RwSignal::new(None),
            log: Log::default(),
            deferred,
        };
        programmer.watch_usb();
        programmer
    }

    /// Whether there is a programmer to send through. Reactive.
    pub(crate) fn is_connected(self) -> bool {
        matches!(
            *self.connection.read(),
            Connection::Usb(_) | Connection::Practice
        )
    }

    /// Whether sends only reach a simulated tag. Reactive.
    pub(crate) fn is_practice(self) -> bool {
        *self.connection.read() == Connection::Practice
    }

    /// Whether [`SendStatus`] has a send to report on. Reactive.
    pub(crate) fn has_status(self) -> bool {
        *self.status.read() != Status::Idle
    }

    /// Whether a tag is being worked on. Reactive.
    pub(crate) fn is_busy(self) -> bool {
        matches!(*self.status.read(), Status::Working { .. })
    }
}

#[derive(Clone, Copy)]
struct BrowserTimer;

impl Timer for BrowserTimer {
    fn sleep(&self, duration: Duration) -> Pending<()> {
        Box::pin(sleep(
            u32::try_from(duration.as_micros().div_ceil(1000)).unwrap_or(u32::MAX),
        ))
    }
}
