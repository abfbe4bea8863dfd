//! The app's side of the programmer protocol.
//!
//! A [`Link`] talks to one programmer over any [`Transport`], on any executor. Every call ends in
//! bounded time, may be dropped at any point, and leaves the link fit for the next call.
//!
//! The tests are in `shelfink-practice`, which gives this crate a programmer to talk to.

pub mod care;
mod channel;
mod error;
mod link;
mod options;
pub mod test_card;
mod transport;

pub use shelfink_protocol::{
    Board, FIRMWARE_VERSION, Fault, Outcome, PROTOCOL_VERSION, PanelId, Pins, Readings, Version,
    Wiring, usb,
};

pub use self::{
    error::Error,
    link::{Compatibility, Link, Programmer, Progress},
    options::{Corrections, SendOptions},
    transport::{Pending, Timer, Transport, TransportError},
};
