//! Symbols against Zint's, and the rules for what may be encoded and where it may stand.
//!
//! An independent reader scans whole labels in `shelfink-label`'s property tests.

mod automatic;
mod code128;
mod gs1;
mod layout;
mod matrix;
mod numbers;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::test_runner::{Config, RngSeed};
use shelfink_barcode::{Error, Symbol, Symbology};
use shelfink_panel::{Frame, Ink};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(128),
        failure_persistence: None,
        ..Config::default()
    }
}

#[track_caller]
fn symbol(text: &str, symbology: Symbology) -> Symbol {
    Symbol::encode(text, symbology).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

#[track_caller]
fn refusal(text: &str, symbology: Symbology) -> Error {
    Symbol::encode(text, symbology).expect_err(text)
}

/// The symbol in its smallest box at this module, without text.
fn picture(symbol: &Symbol, module: u32) -> Frame {
    let mut frame = Frame::new(symbol.size_at(module, false));
    let layout = symbol.layout(frame.bounding_box(), false);
    layout.expect("it fits its own size").draw(&mut frame);
    frame
}

/// A row of pixels, with `1` for black.
fn row(frame: &Frame, y: u32) -> String {
    let line = Rectangle::new(Point::new(0, y as i32), Size::new(frame.size().width, 1));
    let is_black = |point| frame.pixel(point) == Some(Ink::Black);
    let digit = |point| if is_black(point) { '1' } else { '0' };
    line.points().map(digit).collect()
}

/// The modules of a linear symbol, from its first bar to its last.
fn modules(symbol: &Symbol) -> String {
    let frame = picture(symbol, 1);
    row(&frame, frame.size().height / 2)
        .trim_matches('0')
        .into()
}

/// The modules in a row of `zint --dump` (version 2.11), up to the last black one.
fn zint(dump: &str) -> String {
    let nibbles = dump.chars().filter_map(|digit| digit.to_digit(16));
    let bits: String = nibbles.map(|nibble| format!("{nibble:04b}")).collect();
    bits.trim_end_matches('0').into()
}
