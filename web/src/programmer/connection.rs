//! Finding a programmer, sharing it between tabs, and getting it back after a fault.

use std::{pin::pin, rc::Rc};

use futures::future::{Either, select};
use js_sys::Math;
use leptos::{prelude::*, task::spawn_local};
use shelfink_link::{self as link, Link};
use shelfink_panel::Panel;
use shelfink_practice::Practice;
use web_sys::BroadcastChannel;

use super::{
    BrowserTimer, Programmer,
    sending::TICK_MS,
    usb::{self, Device, UsbError},
};
use crate::{
    i18n::t,
    platform::{listen, lock::TabLock, time::sleep},
    ui::{Tone, toast},
};

/// Names both the lock of the tab that has the programmer and the channel that asks for it.
const SHARED_NAME: &str = "shelfink-programmer";
/// A page that was just reloaded gives up its lock well within this time.
const LOCK_PATIENCE_MS: u32 = 1_500;
/// Practice runs faster than a real tag, yet slowly enough for each stage to be read.
pub(super) const PRACTICE_SPEED: u32 = 4;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Connection {
    None,
    Connecting,
    Usb(link::Programmer),
    Practice,
    /// Another tab has the programmer; this one gets it next.
    OtherTab,
    /// The programmer was told to restart as a drive, for new firmware.
    BootLoader,
    Refused(UsbError),
    /// The device opened, but no Shelfink firmware answered.
    Silent,
}

pub(super) struct Session {
    pub(super) link: Link,
    pub(super) far_end: FarEnd,
}

pub(super) enum FarEnd {
    Usb {
        device: Device,
        _lock: Option<TabLock>,
    },
    Practice(Practice),
}

impl Programmer {
    pub(super) fn watch_usb(self) {
        if let Err(error) = usb::availability() {
            return self.connection.set(Connection::Refused(error));
        }
        usb::on("connect", move |_| {
            self.log.add("plugged in");
            if untrack(|| self.is_practice()) {
                toast(Tone::Info, t!("programmer.practice.plugged-in"));
            } else if !untrack(|| self.is_connected()) {
                self.reconnect();
            }
        });
        usb::on("disconnect", move |device| {
            self.log.add("unplugged");
            // A failed send reconnects at once, and may still find the device that was pulled out.
            let is_unsettled = matches!(
                self.connection.get_untracked(),
                Connection::Connecting
                    | Connection::Refused(_)
                    | Connection::Silent
                    | Connection::OtherTab
            );
            if is_unsettled || self.device() == Some(device) {
                self.reconnect();
            }
        });
        // Reloading with the device open has crashed Chromium on Linux at the next claim.
        listen(&window(), "pagehide", move |_| {
            _ = self.device().map(|device| device.close())
        });
        listen(&window(), "pageshow", move |_| {
            _ = self.device().map(|_| self.reconnect())
        });
        if let Ok(channel) = BroadcastChannel::new(SHARED_NAME) {
            // Connecting anew gives up the lock and queues behind the tab that asked for it.
            listen(&channel, "message", move |_| {
                spawn_local(async move {
                    while untrack(|| self.is_busy()) {
                        sleep(TICK_MS).await;
                    }
                    if self.device().is_some() {
                        self.reconnect();
                    }
                });
            });
        }
        self.reconnect();
    }

    /// What `Connect programmer` does: takes an allowed programmer, or else asks for one.
    pub(super) fn connect(self) {
        self.clear_status();
        let before = self.connection.get_untracked();
        if before == Connection::OtherTab {
            _ = BroadcastChannel::new(SHARED_NAME)
                .and_then(|channel| channel.post_message(&"wanted".into()));
            return;
        }
        spawn_local(async move {
            // The product ID is shared, so a silent device may be somebody else's.
            let allowed = Device::allowed()
                .await
                .filter(|_| before != Connection::Silent);
            let device = match allowed {
                Some(device) => Ok(device),
                None => Device::choose().await,
            };
            match device {
                Err(UsbError::NothingChosen) if before == Connection::Practice => {}
                Err(error) => _ = self.begin(Connection::Refused(error)).await,
                Ok(device) => {
                    let attempt = self.begin(Connection::Connecting).await;
                    self.open(device, attempt).await;
                }
            }
        });
    }

    /// Drops whatever is connected and takes an allowed programmer, if one is plugged in.
    pub(super) fn reconnect(self) {
        spawn_local(async move {
            if let Err(error) = usb::availability() {
                self.begin(Connection::Refused(error)).await;
                return;
            }
            let attempt = self.begin(Connection::Connecting).await;
            match Device::allowed().await {
                Some(device) => self.open(device, attempt).await,
                None => _ = self.settle(attempt, Connection::None),
            }
        });
    }

    pub(super) fn practise(self) {
        self.clear_status();
        spawn_local(async move {
            let attempt = self.begin(Connection::Connecting).await;
            let practice = (self.deferred.wait().await.new_practice)();
            match Link::connect(practice.clone(), BrowserTimer, nonce()).await {
                Ok(link) => self.adopt(
                    attempt,
                    Connection::Practice,
                    link,
                    FarEnd::Practice(practice),
                ),
                Err(_) => _ = self.settle(attempt, Connection::Silent),
            }
        });
    }

    /// Restarts the programmer as the drive that takes new firmware.
    pub(super) async fn enter_boot_loader(self) -> Result<(), link::Error> {
        let Some(session) = self.session.get_value() else {
            return Ok(());
        };
        session.link.enter_boot_loader().await?;
        self.begin(Connection::BootLoader).await;
        Ok(())
    }

    pub(super) fn device(self) -> Option<Device> {
        match &self.session.get_value()?.far_end {
            FarEnd::Usb { device, .. } => Some(device.clone()),
            FarEnd::Practice(_) => None,
        }
    }

    /// Ends the session and any attempt under way. Returns the number of the new attempt.
    async fn begin(self, state: Connection) -> u32 {
        *self.attempt.write_value() += 1;
        let attempt = self.attempt.get_value();
        let device = self.device();
        // The session holds the lock, which must outlast the device's closing.
        let _session = self.session.write_value().take();
        self.settle(attempt, state);
        if let Some(device) = device {
            device.close().await;
        }
        attempt
    }

    /// Shows `state`, unless `attempt` has been overtaken.
    fn settle(self, attempt: u32, state: Connection) -> bool {
        let is_latest = self.attempt.get_value() == attempt;
        if is_latest {
            self.log.add(&format!("{state:?}"));
            self.connection.set(state);
        }
        is_latest
    }

    fn adopt(self, attempt: u32, state: Connection, link: Link, far_end: FarEnd) {
        if self.settle(attempt, state) {
            self.session
                .set_value(Some(Rc::new(Session { link, far_end })));
        }
    }

    async fn open(self, device: Device, attempt: u32) {
        let lock = match select(
            pin!(TabLock::acquire(SHARED_NAME)),
            pin!(sleep(LOCK_PATIENCE_MS)),
        )
        .await
        {
            Either::Left((lock, _)) => lock,
            Either::Right(((), waiting)) => {
                self.settle(attempt, Connection::OtherTab);
                waiting.await
            }
        };
        if !self.settle(attempt, Connection::Connecting) {
            return;
        }
        match self.greet(&device).await {
            Ok((link, is_working)) if self.attempt.get_value() == attempt => {
                let state = Connection::Usb(link.programmer());
                self.adopt(
                    attempt,
                    state,
                    link,
                    FarEnd::Usb {
                        device,
                        _lock: lock,
                    },
                );
                if is_working {
                    self.see_earlier_job_out().await;
                }
            }
            Ok(_) => device.close().await,
            Err(state) => {
                device.close().await;
                self.settle(attempt, state);
            }
        }
    }

    /// The link, and whether the programmer is still at a job from before it.
    async fn greet(self, device: &Device) -> Result<(Link, bool), Connection> {
        device.open().await.map_err(Connection::Refused)?;
        let link = Link::connect(device.clone(), BrowserTimer, nonce())
            .await
            .map_err(|error| {
                self.log.add(&error.to_string());
                Connection::Silent
            })?;
        let is_working = matches!(link.is_working().await, Ok(true));
        Ok((link, is_working))
    }
}

/// A practice programmer that is running.
pub(crate) fn new_practice() -> Practice {
    let (practice, firmware) = Practice::new(Panel::JS0420MN11, BrowserTimer);
    practice.set_speed(PRACTICE_SPEED);
    spawn_local(firmware);
    practice
}

fn nonce() -> u32 {
    (Math::random() * f64::from(u32::MAX)) as u32
}
