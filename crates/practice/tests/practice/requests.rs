//! The programmer's side, spoken to without a link.

use std::time::Duration;

use fastrand::Rng;
use shelfink_link::{Transport, Wiring};
use shelfink_panel::Panel;
use shelfink_protocol::{
    CHUNK_BYTES, Decoder, PanelSpec, RESYNC, Refusal, Reply, Request, Status, Step,
};
use shelfink_simulator::Tag;

use crate::{
    bench::{Bench, wire},
    noise,
};

const PANEL: Panel = Panel::SOPM021EB;
const JOB: u32 = 5;
const STARTED: Reply = Reply::Status {
    job: Some(JOB),
    status: Status::Working(Step::Checking),
};

fn pieces(seed: u64) -> Vec<Vec<u8>> {
    wire::pieces(JOB, PANEL, &noise(PANEL, seed), CHUNK_BYTES)
}

fn show() -> Vec<u8> {
    let spec = wire::spec(PANEL, Wiring::FourWire);
    wire::request(JOB, Request::Show(spec, wire::PLAIN))
}

/// Sends each of `writes`, reads one reply to it, and lets any job end.
fn converse(writes: &[Vec<u8>]) -> (Vec<Reply>, Bench) {
    let (bench, mut replies) = (Bench::new(Tag::new(PANEL)), Vec::new());
    let connection = bench.usb.open();
    bench.run(async {
        for bytes in writes {
            let reply = connection.read();
            connection.write(bytes.clone()).await.expect("it is open");
            let bytes = reply.await.expect("it is open");
            let mut decoder = Decoder::new();
            let packet = decoder.next_packet(&mut &bytes[..]).expect("a whole frame");
            replies.push(packet.and_then(|packet| packet.message()).expect("a reply"));
            bench.clock.after(Duration::from_secs(10)).await;
        }
    });
    (replies, bench)
}

#[test]
fn a_picture_with_any_piece_missing_is_refused() {
    for lost in 0..pieces(1).len() {
        let mut pieces = pieces(1);
        pieces.remove(lost);
        let (replies, bench) = converse(&[[pieces.concat(), show()].concat()]);
        let received = (lost * CHUNK_BYTES) as u32;
        assert_eq!(replies, [Reply::Refused(Refusal::Incomplete { received })]);
        assert_eq!(bench.tag().commands(), 0);
    }
}

#[test]
fn pieces_of_two_pictures_never_mix() {
    let other = wire::pieces(JOB - 1, PANEL, &noise(PANEL, 2), CHUNK_BYTES);
    for mixed in [
        [&other[..4], &pieces(1)[4..]],
        [&pieces(1)[..4], &other[4..]],
    ] {
        let (replies, _) = converse(&[[mixed.concat().concat(), show()].concat()]);
        assert!(matches!(
            replies[0],
            Reply::Refused(Refusal::Incomplete { .. })
        ));
    }
}

#[test]
fn a_picture_that_is_too_long_is_refused() {
    let large = Panel::JS0420MN11;
    let mut pieces = wire::pieces(JOB, large, &noise(large, 1), CHUNK_BYTES);
    let beyond = Request::Data {
        offset: 30_000,
        bytes: &[1; CHUNK_BYTES],
    };
    pieces.extend([wire::request(JOB, beyond), show()]);
    let (replies, _) = converse(&[pieces.concat()]);
    assert_eq!(
        replies,
        [Reply::Refused(Refusal::Incomplete { received: 30_000 })]
    );
}

#[test]
fn repeated_requests_refresh_once() {
    let twice: Vec<_> = pieces(1).iter().map(|piece| piece.repeat(2)).collect();
    let send = [twice.concat(), show()].concat();
    let (replies, bench) = converse(&[send.clone(), show(), send]);

    assert_eq!(replies[0], STARTED);
    let is_done = |reply: &Reply| {
        matches!(
            reply,
            Reply::Status {
                job: Some(JOB),
                status: Status::Finished(Ok(_))
            }
        )
    };
    assert!(replies[1..].iter().all(is_done));
    assert!(bench.shown.take() == [noise(PANEL, 1)]);
}

#[test]
fn frames_of_exactly_n_packets_need_no_short_one() {
    let frame = noise(PANEL, 1);
    let mut lengths = Vec::new();
    for piece_bytes in 32..=CHUNK_BYTES {
        let mut pieces = wire::pieces(JOB, PANEL, &frame, piece_bytes);
        if pieces[0].len().is_multiple_of(64) {
            lengths.push(pieces[0].len());
            pieces.push(show());
            let (replies, bench) = converse(&[pieces.concat()]);
            assert_eq!(replies, [STARTED]);
            assert!(*bench.tag().glass() == frame);
        }
    }
    lengths.dedup();
    assert_eq!(lengths, [64, 128, 192, 256, 320, 384, 448, 512]);
}

#[test]
fn a_panel_beyond_its_controller_is_refused() {
    let spec = PanelSpec {
        rows: 0,
        ..wire::spec(PANEL, Wiring::FourWire)
    };
    let requests = [Request::Probe(spec), Request::Show(spec, wire::PLAIN)];
    let (replies, bench) = converse(&requests.map(|request| wire::request(JOB, request)));
    assert_eq!(replies, [Reply::Refused(Refusal::UnsupportedPanel); 2]);
    assert_eq!(bench.tag().commands(), 0);
}

/// The frames were made with Python's `zlib.crc32`.
#[test]
fn another_protocol_version_gets_only_the_handshake() {
    let hello = b"\x03\x02\x07\x01\x01\x01\x05\xB8\xDC\x2A\x4E\x00".to_vec();
    let status = b"\x03\x02\x07\x01\x01\x06\x02\x94\xBD\x24\xA0\x00".to_vec();
    let unknown = b"\x03\x02\x07\x01\x01\x06\x63\x5A\xEC\x91\x9A\x00".to_vec();
    let (replies, _) = converse(&[hello, status, unknown]);
    assert!(matches!(replies[0], Reply::Identity(_)));
    assert_eq!(replies[1..], [Reply::Refused(Refusal::NotUnderstood); 2]);
}

#[test]
fn rubbish_before_a_send_does_no_harm() {
    let mut rubbish = vec![0; 20_000];
    Rng::with_seed(1).fill(&mut rubbish);
    let send = [rubbish, RESYNC.to_vec(), pieces(1).concat(), show()].concat();
    let (replies, bench) = converse(&[send]);
    assert_eq!(replies, [STARTED]);
    assert!(bench.shown.take() == [noise(PANEL, 1)]);
}
