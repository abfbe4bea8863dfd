//! E-paper panel profiles and packed bitplanes.
//!
//! A [`Panel`] says what a tag is: its pixels, inks, controller and limits. A [`Frame`] is a
//! picture in those inks. Labels are drawn as they hang on the shelf, then turned to the panel's
//! own orientation:
//!
//! ```
//! use embedded_graphics::prelude::*;
//! use shelfink_panel::{Frame, Ink, Panel, Rotation};
//!
//! let (panel, rotation) = (Panel::SOPM021EB, Rotation::Deg90);
//! let mut label = Frame::new(rotation.turn_size(panel.size()));
//! label.set_pixel(Point::zero(), Ink::Black);
//!
//! let native = label.rotated(rotation);
//! assert_eq!(native.size(), Size::new(122, 250));
//! assert_eq!(native.pixel(Point::new(121, 0)), Some(Ink::Black));
//! ```
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "alloc")]
mod bitmap;
#[cfg(feature = "alloc")]
mod frame;
mod ink;
mod panels;
mod profile;
mod rotation;

#[cfg(feature = "alloc")]
pub use self::{bitmap::Bitmap, frame::Frame};
pub use self::{
    ink::{Ink, Palette},
    panels::Panel,
    profile::{Controller, Family, Profile},
    rotation::Rotation,
};
