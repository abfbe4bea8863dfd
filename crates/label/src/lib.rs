//! Shelf label designs, and the renderer that turns one into the bits of an e-paper frame.
//!
//! A [`Design`] lays out elements that bind to a product's fields. A [`Renderer`] draws it for one
//! product and checks the result; a label with a blocking [`Problem`] must not reach a tag.
//!
//! ```
//! use shelfink_catalog::{Date, Settings};
//! use shelfink_label::{Renderer, Template};
//! use shelfink_panel::Panel;
//!
//! let (settings, today) = (Settings::for_language("de"), Date::from_unix_days(20_000));
//! let design = Template::Standard.design(Panel::SOPM021EB);
//! let mut product = Template::Standard.sample(&settings);
//! let mut renderer = Renderer::with_embedded_fonts();
//!
//! let label = renderer.render(&design, &product, &settings, today);
//! assert!(!label.is_blocked());
//! let for_the_panel = label.frame.rotated(design.rotation);
//! assert_eq!(for_the_panel.size(), design.panel.size());
//!
//! product.price = None;
//! assert!(renderer.render(&design, &product, &settings, today).is_blocked());
//! ```
//!
//! The feature `embedded-fonts` builds the shipped fonts in. Without it the host fetches the files
//! that [`Rendered::fonts_wanted`] names and [adds the shaper](Renderer::add_shaper) later, which
//! keeps a web app's first download small.

mod binding;
mod design;
mod drawing;
pub mod limits;
mod png;
mod problem;
mod rect;
mod render;
mod templates;
mod text;
mod words;

pub use shelfink_barcode::Symbology;
pub use shelfink_dither::Method;

pub use self::{
    binding::{built_in_fields, column_field},
    design::*,
    png::to_png,
    problem::{Problem, ProblemKind},
    rect::Rect,
    render::{Rendered, Renderer},
    templates::Template,
    text::FontFile,
    words::{fixed_word, fixed_words},
};
