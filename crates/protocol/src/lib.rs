//! The messages between the app and the programmer, and their framing.
//!
//! The host asks and the programmer answers; it never speaks first. Every [`Request`] can be
//! repeated without harm, so a lost request and a lost [`Reply`] have the same cure.
//!
//! ```
//! use shelfink_protocol::{Decoder, MAX_FRAME_BYTES, Request, encode};
//!
//! let mut buffer = [0; MAX_FRAME_BYTES];
//! let mut wire = encode(7, &Request::Hello, &mut buffer)?;
//!
//! let mut decoder = Decoder::new();
//! let packet = decoder.next_packet(&mut wire).expect("a whole frame")?;
//! assert_eq!((packet.sequence, packet.message()?), (7, Request::Hello));
//! # Ok::<(), shelfink_protocol::WireError>(())
//! ```
#![no_std]

mod board;
mod job;
mod message;
pub mod usb;
mod wire;

pub use shelfink_panel::{Controller, Family};

pub use self::{
    board::{Board, Pins},
    job::{Fault, Outcome, PanelId, PanelSpec, Readings, ShowOptions, Step, Wiring},
    message::{Identity, Refusal, Reply, Request, Status, Version},
    wire::{Decoder, MAX_FRAME_BYTES, Packet, RESYNC, WireError, encode},
};

/// The version of the messages. Both ends must have the same.
pub const PROTOCOL_VERSION: u8 = 1;

/// The version of the firmware that is built from this source.
pub const FIRMWARE_VERSION: Version = Version {
    major: number(env!("CARGO_PKG_VERSION_MAJOR")),
    minor: number(env!("CARGO_PKG_VERSION_MINOR")),
    patch: number(env!("CARGO_PKG_VERSION_PATCH")),
};

/// The most bytes of picture in one [`Request::Data`].
pub const CHUNK_BYTES: usize = 512;

/// The largest picture: two planes of 400×300.
pub const MAX_PICTURE_BYTES: usize = 30_000;

const fn number(digits: &str) -> u8 {
    match u8::from_str_radix(digits, 10) {
        Ok(number) => number,
        Err(_) => panic!("each part of the package version must fit in a byte"),
    }
}
