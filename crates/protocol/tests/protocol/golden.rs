//! If one of these fails, firmware in the field no longer understands the app. The whole frames
//! were worked out apart from this crate, with zlib's CRC.

use std::fmt::Debug;

use serde::{Deserialize, Serialize};
use shelfink_protocol::*;

use crate::{SOPM021EB, frame};

const SPEC: &str = "02 00 10 FA 01 00 00 80 92 F4 01 A0 CB 98 01 98 75";

fn hex(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|byte| format!("{byte:02X}"))
        .collect::<Vec<_>>()
        .join(" ")
}

#[track_caller]
fn pin<T: Serialize + Deserialize<'static> + PartialEq + Debug>(value: T, expected: &str) {
    let bytes: &[u8] = postcard::to_slice(&value, vec![0; 64].leak()).expect("it fits");
    assert_eq!(hex(bytes), expected);
    assert_eq!(postcard::from_bytes(bytes), Ok(value));
}

#[test]
fn whole_frames() {
    assert_eq!(
        hex(&frame(7, &Request::Hello)),
        "03 01 07 01 01 01 05 16 AE BE C8 00"
    );

    let data = Request::Data {
        offset: 512,
        bytes: &[0x00, 0xFF, 0x00],
    };
    assert_eq!(
        hex(&frame(0x1234_5678, &data)),
        "0A 01 78 56 34 12 04 80 04 03 02 FF 05 A6 AC 36 C3 00"
    );

    let firmware = Version {
        major: 0,
        minor: 1,
        patch: 0,
    };
    let identity = Identity {
        protocol: 1,
        firmware,
        board: Board::ThinkInk as u8,
        crashed: false,
    };
    assert_eq!(
        hex(&frame(7, &Reply::Identity(identity))),
        "03 01 07 01 01 01 02 01 02 01 02 01 05 02 1A B0 A3 00"
    );
}

#[test]
fn requests() {
    pin(Request::EnterBootLoader, "01");
    pin(Request::Status, "02");
    pin(Request::Probe(SOPM021EB), &format!("03 {SPEC}"));
    let options = ShowOptions {
        read_back: true,
        repeat_refresh: false,
        temperature_limits: Some((-5, 50)),
    };
    pin(
        Request::Show(SOPM021EB, options),
        &format!("05 {SPEC} 01 00 01 FB 32"),
    );
}

#[test]
fn panels() {
    let controllers = [
        Controller::Ssd1619,
        Controller::Ssd1680,
        Controller::Uc8251,
        Controller::Uc8176,
    ];
    for (number, controller) in controllers.into_iter().enumerate() {
        let spec = PanelSpec {
            controller,
            wiring: Wiring::ThreeWire,
            has_red: true,
            ..SOPM021EB
        };
        pin(spec, &format!("0{number} 01 10 FA 01 01{}", &SPEC[17..]));
    }
}

#[test]
fn replies() {
    pin(Reply::Restarting, "01");
    pin(Reply::Refused(Refusal::Busy), "02 00");
    pin(Refusal::NotUnderstood, "01");
    pin(Refusal::UnsupportedPanel, "02");
    pin(Refusal::Incomplete { received: 512 }, "03 80 04");
    pin(
        Reply::Status {
            job: None,
            status: Status::Idle,
        },
        "03 00 00",
    );
    pin(
        Reply::Status {
            job: Some(7),
            status: Status::Working(Step::Checking),
        },
        "03 01 07 01 00",
    );
    pin(Step::Verifying, "01");
    pin(Step::Refreshing, "02");
}

#[test]
fn outcomes() {
    let readings = Readings {
        status: 0x13,
        id: PanelId::Revision([0xFF, 0x0A]),
        temperature_c: Some(21),
    };
    let outcome = Outcome {
        readings: Some(readings),
        verified: false,
    };
    pin(
        Status::Finished(Ok(outcome)),
        "02 00 01 13 01 FF 0A 01 15 00",
    );
    pin(
        PanelId::User([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]),
        "00 01 02 03 04 05 06 07 08 09 0A",
    );
    pin(PanelId::Waveform([9]), "02 09");
}

#[test]
fn faults() {
    pin(Status::Finished(Err(Fault::NoPanel)), "02 01 00");
    pin(Fault::WrongFamily { found: Family::Ssd }, "01 00");
    pin(Fault::WrongFamily { found: Family::Uc }, "01 01");
    pin(Fault::NotListening, "02");
    pin(Fault::BusyStuck, "03");
    pin(Fault::PanelRemoved, "04");
    pin(Fault::SupplyLow, "05");
    pin(Fault::BoosterNotReady, "06");
    pin(Fault::Temperature { celsius: -3 }, "07 FD");
    pin(Fault::ReadBackDiffers { offset: 300 }, "08 AC 02");
    pin(Fault::RefreshNeverStarted, "09");
    pin(Fault::RefreshNeverEnded, "0A");
    pin(Fault::RefreshUnconfirmed, "0B");
}

#[test]
fn boards() {
    let names = [0, 1, 2, 3].map(|id| Board::from_id(id).map(Board::name));
    assert_eq!(
        names,
        [
            Some("pico-epaper"),
            Some("thinkink"),
            Some("despi-pico"),
            None
        ]
    );
}
