//! Command sequences for SSD and UC e-paper controllers, over a [`Bus`].
//!
//! Each of [`probe`], [`show`] and [`recover`] is one whole visit to the panel: reset it, make
//! sure of its family, do the work, and power it down whatever happened. Every wait is bounded.
//! Their futures must be run to the end. Only the waveforms in the panel's OTP are used.
//!
//! The tests are in `shelfink-practice`, which puts this crate on a simulated tag.
#![no_std]

mod bus;
mod chip;
mod ssd;
mod uc;
mod visit;

pub use embedded_hal::digital::PinState;
pub use embedded_hal_async::delay::DelayNs;

pub use self::{
    bus::{Bus, BusConfig, Word},
    visit::{probe, recover, show},
};
