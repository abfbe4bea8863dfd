//! Each state and failure in shop language, with its one cure.

use leptos::prelude::window;
use shelfink_link::{Compatibility, Error, Fault, Outcome, TransportError};
use shelfink_panel::Panel;

use super::{connection::Connection, sending::Stage, usb::UsbError};
use crate::{i18n::t, state::panel_name};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum System {
    Windows,
    Android,
    Linux,
    Other,
}

impl System {
    pub(super) fn current() -> Self {
        let agent = window().navigator().user_agent().unwrap_or_default();
        // Android names Linux too, so it comes first.
        [
            ("Windows", Self::Windows),
            ("Android", Self::Android),
            ("Linux", Self::Linux),
        ]
        .into_iter()
        .find_map(|(name, system)| agent.contains(name).then_some(system))
        .unwrap_or(Self::Other)
    }
}

/// What stands between this connection and a send, if anything that the user can cure.
pub(super) fn obstacle(connection: &Connection) -> Option<&'static str> {
    Some(t!(match connection {
        Connection::None | Connection::Connecting | Connection::Practice => return None,
        Connection::Usb(programmer) => match programmer.compatibility() {
            Compatibility::Current => return None,
            Compatibility::Old => "programmer.firmware.old",
            Compatibility::FirmwareTooOld => "programmer.firmware.too-old",
            Compatibility::AppTooOld => "programmer.firmware.too-new",
        },
        Connection::OtherTab => "programmer.connect.other-tab",
        Connection::BootLoader => "programmer.connect.boot-loader",
        Connection::Silent => "programmer.connect.silent",
        Connection::Refused(error) => match error {
            UsbError::Unsupported => "programmer.connect.unsupported",
            UsbError::Insecure => "programmer.connect.insecure",
            UsbError::Forbidden => "programmer.connect.forbidden",
            UsbError::NothingChosen => "programmer.connect.nothing-chosen",
            UsbError::Claimed => "programmer.connect.claimed",
            UsbError::Other(_) => "programmer.connect.failed",
            UsbError::AccessDenied => match System::current() {
                System::Linux => "programmer.connect.denied.linux",
                System::Windows => "programmer.connect.denied.windows",
                System::Android => "programmer.connect.denied.android",
                System::Other => "programmer.connect.claimed",
            },
        },
    }))
}

pub(super) fn stage(stage: Stage) -> &'static str {
    t!(match stage {
        Stage::Transferring => "programmer.stage.transferring",
        Stage::Waiting => "programmer.stage.waiting",
        Stage::Checking => "programmer.stage.checking",
        Stage::Verifying => "programmer.stage.verifying",
        Stage::Refreshing => "programmer.stage.refreshing",
    })
}

pub(super) fn failure(error: &Error, panel: Panel) -> String {
    let key = match error {
        Error::Transport(TransportError::Disconnected) => "programmer.error.unplugged",
        Error::Transport(_) => "programmer.error.cable",
        Error::NoAnswer => "programmer.error.no-answer",
        Error::Garbled => "programmer.error.garbled",
        Error::Restarted => "programmer.error.restarted",
        Error::Incompatible | Error::Unsupported => "programmer.error.incompatible",
        Error::Panel(Fault::Temperature { celsius }) => {
            let (lowest, highest) = panel.temperature_c.clone().into_inner();
            let key = if *celsius < lowest {
                "programmer.error.too-cold"
            } else {
                "programmer.error.too-warm"
            };
            return t!(key, celsius = celsius, lowest = lowest, highest = highest);
        }
        Error::Panel(Fault::WrongFamily { .. }) => {
            return t!("programmer.error.wrong-family", tag = panel_name(panel));
        }
        Error::Panel(Fault::NoPanel) => "programmer.error.no-panel",
        Error::Panel(Fault::NotListening) => "programmer.error.not-listening",
        Error::Panel(Fault::BusyStuck) => "programmer.error.busy-stuck",
        Error::Panel(Fault::ReadBackDiffers { .. }) => "programmer.error.read-back",
        Error::Panel(Fault::PanelRemoved | Fault::RefreshUnconfirmed) => {
            "programmer.error.came-loose"
        }
        Error::Panel(Fault::SupplyLow) => "programmer.error.supply-low",
        Error::Panel(Fault::BoosterNotReady) => "programmer.error.booster",
        Error::Panel(Fault::RefreshNeverStarted) => "programmer.error.never-started",
        Error::Panel(Fault::RefreshNeverEnded) => "programmer.error.never-ended",
        _ => "programmer.error.unexpected",
    };
    t!(key).to_owned()
}

/// How far the picture in the tag's memory was compared with the one that was sent.
pub(super) fn verification(report: &Outcome) -> &'static str {
    t!(match (report.verified, &report.readings) {
        (true, _) => "programmer.report.verified",
        (false, Some(_)) => "programmer.report.not-read-back",
        (false, None) => "programmer.report.cannot-read",
    })
}

/// What a check of the seated tag found.
pub(super) fn findings(report: &Outcome) -> String {
    match report
        .readings
        .as_ref()
        .map(|readings| readings.temperature_c)
    {
        Some(Some(celsius)) => t!("programmer.check.found-at", celsius = celsius),
        Some(None) => t!("programmer.check.found").to_owned(),
        None => t!("programmer.check.cannot-read").to_owned(),
    }
}
