use std::fmt::Debug;

use serde::{Deserialize, Serialize, Serializer, ser::SerializeTuple};
use shelfink_protocol::{
    Decoder, MAX_FRAME_BYTES, Packet, RESYNC, Reply, Request, WireError, encode,
};

/// Bytes from USB: decodes them as a stream, and as the message in an intact frame.
pub fn wire(input: &[u8]) {
    let whole = packets(input, input.len().max(1));
    for piece in [1, 7, 64] {
        assert_eq!(packets(input, piece), whole, "in pieces of {piece}");
    }

    // A fuzzer cannot guess a CRC, so this frame is made for it.
    let mut buffer = [0; MAX_FRAME_BYTES];
    if let Ok(frame) = encode(u32::MAX, &Raw(input), &mut buffer) {
        let after_noise = packets(&[input, &RESYNC, frame].concat(), 64);
        assert_eq!(after_noise.last(), Some(&Ok(u32::MAX)));
    }
}

/// The sequence number of each packet in `stream`, when it arrives `piece` bytes at a time.
fn packets(stream: &[u8], piece: usize) -> Vec<Result<u32, WireError>> {
    let (mut decoder, mut found) = (Decoder::new(), Vec::new());
    for mut bytes in stream.chunks(piece) {
        while let Some(packet) = decoder.next_packet(&mut bytes) {
            found.push(packet.inspect(check_message).map(|packet| packet.sequence));
        }
    }
    found
}

fn check_message(packet: &Packet) {
    if let Ok(request) = packet.message::<Request>() {
        check_round_trip(request, &mut Decoder::new());
        if let Request::Probe(spec) | Request::Show(spec, _) = request {
            assert!(
                !spec.is_supported()
                    || spec.picture_bytes() <= shelfink_protocol::MAX_PICTURE_BYTES
            );
        }
    }
    if let Ok(reply) = packet.message::<Reply>() {
        check_round_trip(reply, &mut Decoder::new());
    }
}

fn check_round_trip<'a, T>(message: T, decoder: &'a mut Decoder)
where
    T: Serialize + Deserialize<'a> + PartialEq + Debug,
{
    let mut buffer = [0; MAX_FRAME_BYTES];
    // A frame without zeros can hold a byte or two more than any that is ever sent.
    let Ok(mut frame) = encode(0, &message, &mut buffer) else {
        return;
    };
    let packet = decoder.next_packet(&mut frame).expect("the frame is whole");
    assert_eq!(packet.and_then(|packet| packet.message()), Ok(message));
}

/// Bytes that postcard writes as they are, without their length.
struct Raw<'a>(&'a [u8]);

impl Serialize for Raw<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(self.0.len())?;
        self.0
            .iter()
            .try_for_each(|byte| tuple.serialize_element(byte))?;
        tuple.end()
    }
}
