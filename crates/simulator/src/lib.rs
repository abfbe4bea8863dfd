//! Strict models of the SSD and UC e-paper controllers, fed with bus traffic.
//!
//! A [`Tag`] is a panel as seen from its ribbon cable. It keeps no clock of its own: the caller
//! moves time on, drives the pins, and then looks at the glass. Whatever a datasheet forbids is
//! recorded as a [`Violation`], and [`Faults`] make the tag misbehave as real ones do.
//!
//! The models follow the datasheets and published drivers and share no code with Shelfink's
//! driver, so that each checks the other. They have not been compared with a physical panel.
//!
//! ```
//! use shelfink_panel::Panel;
//! use shelfink_simulator::{Tag, Violation};
//!
//! let mut tag = Tag::new(Panel::SOPM021EB);
//! tag.command(0x04, 4_000_000); // power on
//! assert_eq!(tag.busy_level(), Some(false));
//!
//! tag.command(0x12, 4_000_000); // refresh, without waiting
//! assert_eq!(tag.violations(), [Violation::CommandWhileBusy { command: 0x12 }]);
//! ```
#![no_std]

extern crate alloc;

mod chip;
mod faults;
mod glass;
mod ssd;
mod tag;
mod uc;
mod violation;

pub use self::{
    faults::{Faults, Quirks},
    tag::Tag,
    violation::Violation,
};
