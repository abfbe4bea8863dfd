use shelfink_protocol::*;

use crate::frame;

/// The sequence number of each intact frame in `stream`, fed in pieces of `piece_bytes`.
fn intact(stream: &[u8], piece_bytes: usize) -> Vec<u32> {
    let mut decoder = Decoder::new();
    let mut found = Vec::new();
    for mut piece in stream.chunks(piece_bytes) {
        while let Some(packet) = decoder.next_packet(&mut piece) {
            found.extend(packet.map(|packet| packet.sequence));
        }
    }
    found
}

#[test]
fn chunks_of_every_length_survive_however_the_stream_is_cut() {
    for (length, fill) in (0..=CHUNK_BYTES).flat_map(|length| [(length, 0x00), (length, 0xFF)]) {
        let request = Request::Data {
            offset: 29_696,
            bytes: &vec![fill; length],
        };
        let stream = frame(u32::MAX, &request);
        assert_eq!(intact(&stream, 1), [u32::MAX]);
        assert_eq!(intact(&stream.repeat(2), usb::PACKET_BYTES), [u32::MAX; 2]);

        let mut decoder = Decoder::new();
        let packet = decoder.next_packet(&mut &stream[..]).unwrap().unwrap();
        assert_eq!(packet.message(), Ok(request));
    }
}

#[test]
fn any_flipped_bit_spoils_its_own_frame_only() {
    let good = frame(
        1,
        &Request::Data {
            offset: 0,
            bytes: b"some\0bytes",
        },
    );
    for bit in 0..(good.len() - 1) * 8 {
        let mut stream = [&good[..], &frame(2, &Request::Status)].concat();
        stream[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(intact(&stream, 7), [2], "bit {bit}");
    }
}

#[test]
fn resync_drops_a_frame_cut_at_any_byte_even_its_delimiter() {
    let abandoned = frame(1, &Request::EnterBootLoader);
    for length in 0..abandoned.len() {
        let stream = [&abandoned[..length], &RESYNC, &frame(2, &Request::Hello)].concat();
        assert_eq!(intact(&stream, 64), [2], "cut after {length}");
    }
}

#[test]
fn the_tail_of_an_overlong_frame_is_not_taken_for_a_frame() {
    for excess in 0..3 {
        let stream = [
            vec![1; MAX_FRAME_BYTES - 2 + excess],
            frame(1, &Request::Hello),
        ]
        .concat();
        assert_eq!(
            Decoder::new().next_packet(&mut &stream[..]),
            Some(Err(WireError::TooLong))
        );
        assert_eq!(
            intact(&[stream, frame(2, &Request::Hello)].concat(), 1),
            [2]
        );
    }
}

#[test]
fn unknown_variants_and_trailing_bytes_are_not_messages() {
    for stream in [frame(1, &99_u8), frame(1, &(Request::Status, 0_u8))] {
        let mut decoder = Decoder::new();
        let packet = decoder.next_packet(&mut &stream[..]).unwrap().unwrap();
        assert_eq!(packet.message::<Request>(), Err(WireError::UnknownMessage));
    }
}
