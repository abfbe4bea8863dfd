//! Validated barcodes, laid out on whole pixels.
//!
//! A [`Symbol`] is a text encoded in modules. Its [`Layout`] puts it in a box, and says which
//! pixels must stay clear and where the readable text goes. Nothing is ever padded or completed:
//! a number is encoded as given, or refused with an [`Error`].
//!
//! ```
//! use embedded_graphics::prelude::*;
//! use shelfink_barcode::{Symbol, Symbology};
//! use shelfink_panel::Frame;
//!
//! let symbol = Symbol::encode("4006381333931", Symbology::Automatic)?;
//! assert_eq!(symbol.symbology(), Symbology::Ean13);
//!
//! let mut frame = Frame::new(Size::new(250, 50));
//! let layout = symbol.layout(frame.bounding_box(), true)?;
//! layout.draw(&mut frame);
//! assert_eq!(layout.module(), 2);
//! assert_eq!(layout.scan_area().size.width, 2 * (11 + 95 + 7));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bars;
mod code128;
mod ean;
mod error;
mod gs1;
mod gtin;
mod itf;
mod layout;
mod matrix;
mod symbol;
mod symbology;

pub use self::{
    error::{Error, Gs1Fault, TooSmall},
    layout::{Band, Caption, Layout},
    symbol::Symbol,
    symbology::Symbology,
};
