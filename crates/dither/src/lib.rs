//! Scales pictures and reduces them to the inks of an e-paper panel.
//!
//! All arithmetic is on integers, so a picture gives the same pixels on every machine.
//!
//! ```
//! use embedded_graphics::geometry::Size;
//! use shelfink_dither::{Method, Options, Picture};
//!
//! let black_red_clear = [0, 0, 0, 255, 255, 0, 0, 255, 0, 0, 0, 0];
//! let picture = Picture::from_rgba(Size::new(3, 1), &black_red_clear).unwrap();
//! let options = Options { method: Method::Threshold, red: true, ..Options::default() };
//!
//! let frame = picture.dither(Size::new(6, 1), options);
//! assert_eq!(format!("{frame:?}").trim(), "##rr..");
//! ```

mod options;
mod picture;
mod quantise;
mod scale;
mod tone;

pub use self::{
    options::{Method, Options},
    picture::{MAX_SIDE, Picture},
};
