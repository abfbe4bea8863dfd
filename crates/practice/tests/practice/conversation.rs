//! The link's side: the handshake, progress, and giving up.

use std::time::Duration;

use embassy_futures::{join::join, select::select};
use embedded_graphics::geometry::Point;
use shelfink_link::{
    Board, Compatibility, Error, FIRMWARE_VERSION, Link, PROTOCOL_VERSION, Programmer, Progress,
    SendOptions, TransportError, Version, Wiring,
};
use shelfink_panel::{Frame, Ink, Panel, Rotation};
use shelfink_protocol::{Identity, Reply};
use shelfink_simulator::Tag;

use crate::{
    bench::{Bench, Damage, Mishap, Moment, State, until, wire},
    noise, send_to,
};

const PANEL: Panel = Panel::SOPM021EB;

async fn send(link: &Link, seed: u64) -> Result<Vec<Progress>, Error> {
    let (frame, options, mut stages) = (noise(PANEL, seed), SendOptions::default(), Vec::new());
    let result = link.send(PANEL, &frame, &options, |stage| stages.push(stage));
    result.await.map(|_| stages)
}

#[test]
fn the_handshake_names_board_and_firmware() {
    let bench = Bench::new(Tag::new(PANEL));
    let programmer = bench.run(bench.link()).programmer();
    let expected = Programmer {
        protocol: PROTOCOL_VERSION,
        firmware: FIRMWARE_VERSION,
        board: Some(Board::PicoEpaper),
        crashed: false,
    };
    assert_eq!(programmer, expected);
    assert_eq!(programmer.compatibility(), Compatibility::Current);
}

#[test]
fn other_firmware_is_recognised_and_can_always_be_replaced() {
    let ancient = Version {
        major: 0,
        minor: 0,
        patch: 1,
    };
    for (protocol, compatibility) in [
        (PROTOCOL_VERSION, Compatibility::Old),
        (PROTOCOL_VERSION - 1, Compatibility::FirmwareTooOld),
        (PROTOCOL_VERSION + 1, Compatibility::AppTooOld),
    ] {
        let bench = Bench::new(Tag::new(PANEL));
        let identity = Identity {
            protocol,
            firmware: ancient,
            board: 200,
            crashed: false,
        };
        let greeting = wire::reply(7, Reply::Identity(identity));
        bench.usb.to_host.insert(&greeting);
        bench.run(async {
            let link = bench.link_from(7).await;
            assert_eq!(link.programmer().compatibility(), compatibility);
            assert_eq!(link.programmer().board, None);
            let refusal = (compatibility != Compatibility::Old).then_some(Error::Incompatible);
            assert_eq!(send(&link, 1).await.err(), refusal);
            assert_eq!(link.enter_boot_loader().await, Ok(()));
        });
        assert_eq!(bench.state.get(), State::BootLoader);
    }
}

#[test]
fn a_silent_device_is_given_up_on() {
    let bench = Bench::new(Tag::new(PANEL));
    bench.plan(
        Moment::Byte(0),
        Mishap::StopReading(Duration::from_secs(60)),
    );
    let link = bench.run(Link::connect(bench.usb.open(), bench.clock.clone(), 1));
    assert_eq!(link.err(), Some(Error::NoAnswer));
    assert!(bench.clock.now() < Duration::from_secs(10));
}

#[test]
fn progress_rises_to_the_whole_picture_and_then_names_each_stage() {
    let panel = Panel::JS0420MN11;
    let (bench, mut stages) = (Bench::new(Tag::new(panel)), Vec::new());
    bench.run(async {
        let (link, frame, options) = (bench.link().await, noise(panel, 1), SendOptions::default());
        let result = link.send(panel, &frame, &options, |stage| stages.push(stage));
        result.await.unwrap();
    });

    let transfer = (0..30_000).step_by(4_096).chain([30_000]);
    let expected: Vec<_> = transfer
        .map(|sent| Progress::Transferring {
            sent,
            total: 30_000,
        })
        .chain([Progress::Checking, Progress::Refreshing])
        .collect();
    // Reading back takes no time on this bus, so it may pass unseen.
    stages.retain(|&stage| stage != Progress::Verifying);
    assert_eq!(stages, expected);
}

#[test]
fn a_frame_that_does_not_suit_the_panel_is_not_sent() {
    let mut red = Frame::new(PANEL.size());
    red.set_pixel(Point::zero(), Ink::Red);
    for frame in [red, noise(PANEL, 1).rotated(Rotation::Deg90)] {
        let (result, bench) = send_to(Tag::new(PANEL), PANEL, &frame, &SendOptions::default());
        assert_eq!(result, Err(Error::WrongFrame));
        assert_eq!(bench.tag().commands(), 0);
    }
}

#[test]
fn a_second_call_does_not_disturb_the_first() {
    let bench = Bench::new(Tag::new(PANEL));
    bench.run(async {
        let link = bench.link().await;
        let (first, second) = join(send(&link, 1), link.probe(PANEL, Wiring::FourWire)).await;
        assert!(first.is_ok());
        assert_eq!(second, Err(Error::InUse));
    });
}

#[test]
fn a_send_waits_for_the_job_of_one_that_was_dropped() {
    let bench = Bench::new(Tag::new(PANEL));
    bench.run(async {
        let link = bench.link().await;
        select(send(&link, 1), until(|| bench.tag().refreshing())).await;
        assert!(send(&link, 2).await.unwrap().contains(&Progress::Waiting));
    });
    assert!(bench.shown.take() == [noise(PANEL, 1), noise(PANEL, 2)]);
    bench.assert_asleep_and_unharmed();
}

#[test]
fn the_boot_loader_waits_until_the_panel_sleeps() {
    let bench = Bench::new(Tag::new(PANEL));
    bench.run(async {
        let link = bench.link().await;
        select(send(&link, 1), until(|| bench.tag().refreshing())).await;
        link.enter_boot_loader().await.unwrap();
    });
    assert_eq!(bench.state.get(), State::BootLoader);
    assert!(bench.shown.take() == [noise(PANEL, 1)]);
    bench.assert_asleep_and_unharmed();
}

#[test]
fn a_picture_that_is_damaged_every_time_never_reaches_the_panel() {
    let bench = Bench::new(Tag::new(PANEL));
    for byte in (1_000..30_000).step_by(4_000) {
        let damage = Mishap::DamageRequests(Damage::Corrupt(100), 1);
        bench.plan(Moment::Byte(byte), damage);
    }
    let result = bench.run(async { send(&bench.link().await, 1).await });
    assert_eq!(result, Err(Error::Garbled));
    assert_eq!(bench.tag().commands(), 0);
}

#[test]
fn sequence_numbers_wrap_round() {
    for nonce in [u32::MAX - 1, u32::MAX] {
        let bench = Bench::new(Tag::new(PANEL));
        bench.run(async { send(&bench.link_from(nonce).await, 1).await.unwrap() });
        assert!(bench.shown.take() == [noise(PANEL, 1)]);
    }
}

/// The new page draws the old one's nonce, which is the worst that can happen.
#[test]
fn a_reload_before_the_very_last_byte_leaves_the_tag_alone() {
    let undisturbed = Bench::new(Tag::new(PANEL));
    let bytes = undisturbed.run(async {
        let link = undisturbed.link().await;
        let first = undisturbed.usb.bytes_sent();
        select(send(&link, 1), until(|| !undisturbed.usb.has_packet())).await;
        first..=undisturbed.usb.bytes_sent()
    });
    assert!(bytes.clone().count() > PANEL.plane_bytes());

    for byte in bytes.clone() {
        let bench = Bench::new(Tag::new(PANEL));
        bench.run(async {
            let link = bench.link().await;
            bench.plan(Moment::Byte(byte), Mishap::Reload);
            assert_eq!(
                send(&link, 1).await,
                Err(TransportError::Disconnected.into())
            );
            send(&bench.link().await, 2).await.unwrap();
        });
        let seeds = if byte == *bytes.end() { 1..=2 } else { 2..=2 };
        let expected: Vec<_> = seeds.map(|seed| noise(PANEL, seed)).collect();
        assert!(bench.shown.take() == expected, "byte {byte}");
        bench.assert_asleep_and_unharmed();
    }
}
