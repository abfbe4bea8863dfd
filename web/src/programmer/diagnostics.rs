//! A report for a bug tracker. It is in English and holds no product or price.

use std::collections::VecDeque;

use leptos::prelude::*;
use shelfink_link::{FIRMWARE_VERSION, PROTOCOL_VERSION};

use super::{Programmer, usb};

const EVENTS_KEPT: usize = 60;

/// The latest things that happened to the programmer.
#[derive(Clone, Copy, Default)]
pub(super) struct Log(StoredValue<VecDeque<String>>);

impl Log {
    pub(super) fn add(self, event: &str) {
        let time = String::from(js_sys::Date::new_0().to_iso_string());
        let mut events = self.0.write_value();
        if events.len() == EVENTS_KEPT {
            events.pop_front();
        }
        events.push_back(format!("{time} {event}"));
    }
}

impl Programmer {
    pub(super) fn diagnostics(self) -> String {
        let mut lines = vec![
            format!(
                "Shelfink {}, protocol {PROTOCOL_VERSION}, ships firmware {FIRMWARE_VERSION}",
                env!("CARGO_PKG_VERSION")
            ),
            format!(
                "Browser: {}",
                window().navigator().user_agent().unwrap_or_default()
            ),
            format!("WebUSB: {:?}", usb::availability()),
            format!("Connection: {:?}", self.connection.get_untracked()),
            format!(
                "Serial number: {}",
                self.device()
                    .map_or("none".into(), |device| device.serial_number())
            ),
            format!(
                "Set-up: {}",
                serde_json::to_string(&*self.set_up.read_untracked()).unwrap_or_default()
            ),
            "Events:".to_owned(),
        ];
        lines.extend(self.log.0.get_value());
        lines.join("\n")
    }
}
