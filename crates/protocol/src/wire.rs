//! A frame is the COBS encoding of the fields below, followed by a zero byte.
//!
//! | Bytes | Field |
//! |---|---|
//! | 1 | protocol version |
//! | 4 | sequence number, little-endian |
//! | any | the message, in postcard |
//! | 4 | CRC-32 (as in zlib) of all the above, little-endian |

use core::mem;

use crc::{CRC_32_ISO_HDLC, Crc};
use serde::{Deserialize, Serialize};

use crate::{CHUNK_BYTES, PROTOCOL_VERSION};

const HEADER_BYTES: usize = 5;
const CRC_BYTES: usize = 4;
/// A chunk's variant number, offset and length take at most eight bytes.
const MAX_PLAIN_BYTES: usize = HEADER_BYTES + 8 + CHUNK_BYTES + CRC_BYTES;

/// The longest frame on the wire, with its delimiter.
pub const MAX_FRAME_BYTES: usize = cobs::max_encoding_length(MAX_PLAIN_BYTES) + 1;

/// Makes a [`Decoder`] drop whatever an earlier sender left unfinished. A bare delimiter would
/// not do: it would complete a request that lacks only its own, and refresh a tag unasked.
pub const RESYNC: [u8; 2] = [0xFF, 0x00];

static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// Why bytes are not a message, or a message has no bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum WireError {
    /// The frame is longer than [`MAX_FRAME_BYTES`].
    #[error("the frame is too long")]
    TooLong,
    /// The frame is not valid COBS, or too short for a header and a CRC.
    #[error("the frame is malformed")]
    Malformed,
    /// The frame was damaged on its way.
    #[error("the frame's CRC is wrong")]
    WrongCrc,
    /// The frame is intact, but what it holds is not a message of this version.
    #[error("the message is unknown")]
    UnknownMessage,
}

/// Writes the frame for `message` into `buffer` and returns it.
pub fn encode<'a>(
    sequence: u32,
    message: &impl Serialize,
    buffer: &'a mut [u8; MAX_FRAME_BYTES],
) -> Result<&'a [u8], WireError> {
    let mut plain = [0; MAX_PLAIN_BYTES];
    plain[0] = PROTOCOL_VERSION;
    plain[1..HEADER_BYTES].copy_from_slice(&sequence.to_le_bytes());
    let room = &mut plain[HEADER_BYTES..MAX_PLAIN_BYTES - CRC_BYTES];
    let body = postcard::to_slice(message, room).map_err(|_| WireError::TooLong)?;

    let end = HEADER_BYTES + body.len();
    let crc = CRC.checksum(&plain[..end]);
    plain[end..end + CRC_BYTES].copy_from_slice(&crc.to_le_bytes());

    let length = cobs::encode(&plain[..end + CRC_BYTES], buffer);
    buffer[length] = 0;
    Ok(&buffer[..=length])
}

/// A frame that arrived intact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packet<'a> {
    /// The sender's protocol version.
    pub version: u8,
    /// The request's number, which its reply repeats.
    pub sequence: u32,
    body: &'a [u8],
}

impl<'a> Packet<'a> {
    /// The [`Request`](crate::Request) or [`Reply`](crate::Reply) inside.
    pub fn message<T: Deserialize<'a>>(&self) -> Result<T, WireError> {
        match postcard::take_from_bytes(self.body) {
            Ok((message, [])) => Ok(message),
            _ => Err(WireError::UnknownMessage),
        }
    }

    fn parse(frame: &'a mut [u8]) -> Result<Self, WireError> {
        let length = cobs::decode_in_place(frame).map_err(|_| WireError::Malformed)?;
        let (checked, crc) = frame[..length]
            .split_last_chunk()
            .ok_or(WireError::Malformed)?;
        let (&[version, sequence @ ..], body) = checked
            .split_first_chunk::<HEADER_BYTES>()
            .ok_or(WireError::Malformed)?;
        if CRC.checksum(checked) != u32::from_le_bytes(*crc) {
            return Err(WireError::WrongCrc);
        }
        Ok(Self {
            version,
            sequence: u32::from_le_bytes(sequence),
            body,
        })
    }
}

/// Finds packets in a stream of bytes, however it is cut up.
#[derive(Debug)]
pub struct Decoder {
    frame: [u8; MAX_FRAME_BYTES - 1],
    /// Bytes since the last delimiter, counting those that did not fit.
    length: usize,
}

impl Decoder {
    /// A decoder at the start of a frame.
    pub const fn new() -> Self {
        Self {
            frame: [0; MAX_FRAME_BYTES - 1],
            length: 0,
        }
    }

    /// Takes bytes from `input` up to the end of the next frame. `None` means that all of `input`
    /// is taken and more is needed. An error spoils only that one frame.
    pub fn next_packet(&mut self, input: &mut &[u8]) -> Option<Result<Packet<'_>, WireError>> {
        let end = input.iter().position(|&byte| byte == 0);
        let (piece, rest) = input.split_at(end.unwrap_or(input.len()));
        *input = rest.get(1..).unwrap_or_default();

        let start = self.length;
        self.length = start.saturating_add(piece.len());
        if let Some(room) = self.frame.get_mut(start..self.length) {
            room.copy_from_slice(piece);
        }

        end.map(|_| {
            let frame = self.frame.get_mut(..mem::take(&mut self.length));
            frame.ok_or(WireError::TooLong).and_then(Packet::parse)
        })
    }
}

impl Default for Decoder {
    fn default() -> Self {
        Self::new()
    }
}
