//! Turning words into glyphs, once each.

use std::rc::Rc;

use super::{Cache, FontFile, Fonts, Style, latin, shaper::Shaper};
use crate::ProblemKind;

/// About 8 MB: the vocabulary of a very large shop.
const CACHE_GLYPHS: usize = 300_000;

/// A glyph and where it goes, in units of the [`EM`](super::EM).
#[derive(Clone, Copy, Debug)]
pub(super) struct Shaped {
    pub(super) font: u16,
    pub(super) id: u16,
    /// With kerning; 0 for a mark.
    pub(super) advance: i16,
    /// How much of `advance` is not the glyph's own.
    pub(super) kerning: i16,
    pub(super) right: i16,
    pub(super) up: i16,
    pub(super) is_space: bool,
    /// Whether it is a plain letter or digit. Fonts taken out of a PDF have blanks for some.
    pub(super) needs_ink: bool,
}

/// Glyphs in reading order.
#[derive(Default)]
pub(super) struct Word {
    pub(super) glyphs: Vec<Shaped>,
    /// The first character that no font has. It is drawn as a hollow box.
    pub(super) missing: Option<char>,
}

/// The way to the [`Shaper`]. As an object, its code is reached only from [`Words::add_shaper`].
pub(super) trait Shape {
    fn word(
        &mut self,
        fonts: &Fonts,
        style: Style,
        text: &str,
        is_rtl: bool,
    ) -> Result<Word, FontFile>;

    fn forget_fonts(&mut self);
}

#[derive(Default)]
pub(super) struct Words {
    /// A map for each style and direction.
    known: Vec<Cache<Box<str>, Rc<Word>>>,
    cached_glyphs: usize,
    shaper: Option<Box<dyn Shape>>,
}

impl Words {
    pub(super) fn add_shaper(&mut self) {
        self.shaper
            .get_or_insert_with(|| Box::new(Shaper::default()));
    }

    pub(super) fn clear(&mut self) {
        self.known.clear();
        self.cached_glyphs = 0;
        if let Some(shaper) = &mut self.shaper {
            shaper.forget_fonts();
        }
    }

    /// The glyphs of `text`, or what has to be loaded first.
    pub(super) fn get(
        &mut self,
        fonts: &Fonts,
        style: Style,
        text: &str,
        is_rtl: bool,
    ) -> Result<Rc<Word>, ProblemKind> {
        let map = style.index() * 2 + usize::from(is_rtl);
        if let Some(word) = self.known.get(map).and_then(|words| words.get(text)) {
            return Ok(Rc::clone(word));
        }

        let plain = match style.latin().filter(|_| !is_rtl) {
            Some(slot) => latin::word(fonts.get(slot)?, slot, text),
            None => None,
        };
        let word = Rc::new(match (plain, &mut self.shaper) {
            (Some(word), _) => word,
            (None, Some(shaper)) => shaper.word(fonts, style, text, is_rtl)?,
            (None, None) => return Err(ProblemKind::ShaperLoading),
        });

        if self.cached_glyphs > CACHE_GLYPHS {
            self.clear();
        }
        self.cached_glyphs += word.glyphs.len() + 4;
        self.known
            .resize_with(self.known.len().max(map + 1), Cache::default);
        self.known[map].insert(text.into(), Rc::clone(&word));
        Ok(word)
    }
}
