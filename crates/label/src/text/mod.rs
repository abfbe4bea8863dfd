//! From a string to one-bit glyphs on whole pixels.
//!
//! Words are shaped once, in fractions of the em, and glyphs are hinted and rasterised once for
//! each size. Setting a text whose words have been seen before is arithmetic and look-ups.

mod fonts;
mod glyphs;
mod latin;
mod lines;
mod paragraph;
mod raster;
mod shaper;
mod words;

use std::{collections::HashMap, rc::Rc};

use embedded_graphics::geometry::Point;
use shelfink_panel::Ink;

pub use self::fonts::FontFile;
use self::{
    fonts::has_separate_letters,
    glyphs::Glyphs,
    paragraph::Item,
    words::{Shaped, Words},
};
pub(crate) use self::{
    fonts::{Fonts, Style, open_font},
    lines::{ASCENT, Block, smaller},
    paragraph::Paragraphs,
};
use crate::{Rect, drawing::Mark};

/// The units that shaped text is measured in, whatever the font's own.
pub(crate) const EM: i32 = 2048;

/// Letters below this size stand one pixel apart.
const SMALL_BELOW: u16 = 16;

/// The keys are the shop's own words and sizes, so the hash need not resist chosen collisions.
pub(crate) type Cache<K, V> = HashMap<K, V, foldhash::fast::FixedState>;

/// Fonts, and everything that has been worked out from them.
#[derive(Default)]
pub(crate) struct Typesetter {
    pub(crate) fonts: Fonts,
    words: Words,
    glyphs: Glyphs,
    /// Whether a glyph has failed to draw since this was last reset.
    pub(crate) met_damage: bool,
}

impl Typesetter {
    pub(crate) fn add_shaper(&mut self) {
        self.words.add_shaper();
    }

    /// Lets go of the shop's fonts once many have been used. Any [`Style`] becomes invalid.
    pub(crate) fn trim(&mut self) {
        if self.fonts.trim() {
            self.words.clear();
            self.glyphs = Glyphs::default();
        }
    }

    /// Sets the width of each item to its advance in pixels.
    pub(crate) fn measure(&mut self, items: &mut [Item], size: u16) -> i32 {
        self.measure_before(items, size, None)
    }

    /// Like [`measure`](Self::measure). `next_ink` is where the ink of a following glyph starts,
    /// from its pen, if the last item must keep clear of it.
    pub(crate) fn measure_before(
        &mut self,
        items: &mut [Item],
        size: u16,
        mut next_ink: Option<i32>,
    ) -> i32 {
        let mut total = 0;
        for item in items.iter_mut().rev() {
            let shaped = item.glyph;
            if shaped.advance == 0 {
                item.width = 0;
                continue;
            }
            let glyph = self.glyphs.get(&self.fonts, shaped.font, size, shaped.id);
            let kerning = kerning_pixels(shaped.kerning.into(), size);
            // Hints do not always leave a white column between small letters. Dashes may join.
            let is_spaced = size < SMALL_BELOW
                && has_separate_letters(shaped.font.into())
                && glyph.area.height > 1;
            let clear = next_ink
                .filter(|_| is_spaced)
                .map_or(0, |left| glyph.area.right() + 1 - left);
            item.width = (glyph.advance.max(clear) + kerning).max(0);
            next_ink = is_spaced.then_some(glyph.area.x);
            total += item.width;
        }
        total
    }

    /// How far the tallest of `items` rises above the baseline.
    pub(crate) fn height(&mut self, items: &[Item], size: u16) -> i32 {
        let top = |item: &Item| {
            let Shaped { font, id, up, .. } = item.glyph;
            pixels(up.into(), size) - self.glyphs.get(&self.fonts, font, size, id).area.y
        };
        items.iter().map(top).max().unwrap_or(0)
    }

    /// Adds the glyphs of one [measured](Self::measure) line, from `pen` on the baseline.
    /// Returns the box around their ink.
    pub(crate) fn place(
        &mut self,
        line: &mut [Item],
        size: u16,
        mut pen: Point,
        ink: Ink,
        marks: &mut Vec<Mark>,
    ) -> Rect {
        paragraph::reorder_for_display(line);
        let mut inked = Rect::default();
        for item in line {
            let shaped = item.glyph;
            let glyph = self.glyphs.get(&self.fonts, shaped.font, size, shaped.id);
            self.met_damage |= glyph.is_damaged || (shaped.needs_ink && glyph.area.is_empty());
            if !glyph.area.is_empty() {
                let area = glyph.area.translated(
                    pen.x + pixels(shaped.right.into(), size),
                    pen.y - pixels(shaped.up.into(), size),
                );
                inked = inked.union(area);
                marks.push(Mark::stencil(area, Rc::clone(&glyph.stencil), ink));
            }
            pen.x += item.width;
        }
        inked
    }
}

/// `units` of the [`EM`] at `size`, to the nearest pixel.
pub(crate) fn pixels(units: i32, size: u16) -> i32 {
    ((i64::from(units) * i64::from(size) + i64::from(EM / 2)) >> EM.ilog2()) as i32
}

/// Between small letters only a whole pixel of kerning counts.
fn kerning_pixels(units: i32, size: u16) -> i32 {
    if size < SMALL_BELOW {
        units * i32::from(size) / EM
    } else {
        pixels(units, size)
    }
}
