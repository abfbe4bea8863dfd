//! The crate as its callers see it: designs and products in, pixels and problems out.
#![allow(clippy::unwrap_used, reason = "a failed test helper should panic")]

mod barcodes;
mod checks;
mod design_file;
mod fonts;
mod pictures;
mod placeholders;
mod png_export;
mod prices;
mod retargeting;
mod shapes;
mod support;
mod templates;
mod text;
