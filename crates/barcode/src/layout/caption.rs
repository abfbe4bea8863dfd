//! The places of the text for people. Whoever has the fonts draws it.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::Layout;
use crate::{
    bars::{Bars, DigitGroup},
    symbol::Shape,
};

/// Font sizes, in pixels to the em.
const MIN_TEXT_SIZE: u32 = 9;
const MAX_TEXT_SIZE: u32 = 20;

/// White rows between the bars and the text.
const GAP: u32 = 1;

/// A piece of text to be centred in its area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Caption<'a> {
    /// A group of digits, or the whole text.
    pub text: &'a str,
    /// The text must stay inside this. It is clear of the scan area and of the guard bars.
    pub area: Rectangle,
    /// The first row below the digits.
    pub baseline: i32,
}

/// The rows below the bars.
#[derive(Clone, Copy, Debug)]
pub(super) struct TextLine {
    size: u32,
    /// EAN and UPC have only digits, so nothing hangs below their baseline.
    has_descenders: bool,
}

impl TextLine {
    pub(super) fn smallest(bars: &Bars) -> Self {
        Self {
            size: MIN_TEXT_SIZE,
            has_descenders: bars.groups.is_empty() && !bars.has_bearers,
        }
    }

    /// The text grows with the module, as far as the symbol's width allows. Of the `spare` rows
    /// beyond the shortest bars, it leaves the bars a share.
    pub(super) fn fitting(bars: &Bars, module: u32, characters: u32, spare: u32) -> Self {
        // A digit's advance is at most two thirds of an em, rounded up by hinting.
        let by_width = bars.width(module) / characters * 3 / 2;
        let by_height = spare * 3 / 4;
        let size = (5 + 5 * module).min(by_width).min(by_height);
        Self {
            size: size.clamp(MIN_TEXT_SIZE, MAX_TEXT_SIZE),
            ..Self::smallest(bars)
        }
    }

    pub(super) fn height(self) -> u32 {
        self.depth_of_baseline() + u32::from(self.has_descenders) * self.size.div_ceil(4)
    }

    /// How far guard bars reach down: to about the middle of the digits.
    pub(super) fn guard_height(self) -> u32 {
        (self.height() * 2).div_ceil(3)
    }

    /// Digits are three quarters of an em tall; the row to spare is for hinting and brackets.
    fn depth_of_baseline(self) -> u32 {
        GAP + (self.size * 3).div_ceil(4) + 1
    }
}

impl<'a> Layout<'a> {
    /// The font size that suits the captions, in pixels to the em; 0 if there are none.
    pub fn text_size(&self) -> u32 {
        self.text.map_or(0, |line| line.size)
    }

    /// The text to draw, from left to right.
    pub fn captions(&self) -> impl Iterator<Item = Caption<'a>> + use<'a> {
        let mut captions = Vec::new();
        if let (Shape::Bars(bars), Some(line)) = (&self.symbol.shape, self.text) {
            let (text, corner) = (self.symbol.readable_text(), self.below_bars());
            let caption = |text, left: u32, width| Caption {
                text,
                area: Rectangle::new(
                    corner + Size::new(left, GAP),
                    Size::new(width, line.height() - GAP),
                ),
                baseline: corner.y + line.depth_of_baseline() as i32,
            };
            for DigitGroup { digits, modules } in bars.groups {
                let (left, right) = (modules.start * self.module, modules.end * self.module);
                captions.push(caption(&text[digits.clone()], left, right - left));
            }
            if bars.groups.is_empty() {
                captions.push(caption(text, 0, self.scan_area.size.width));
            }
        }
        captions.into_iter()
    }
}
