//! Western European words in the shipped fonts: a glyph a letter, and kerning by pairs.
//!
//! That is all a first label needs, and spares the app's first download the shaper.

use skrifa::{
    Font, GlyphId,
    raw::{TableProvider, tables::kern::SubtableKind},
};

use super::{
    fonts::Slot,
    words::{Shaped, Word},
};

/// The fonts have a glyph for it, but it takes a shaper to leave that out.
const SOFT_HYPHEN: char = '\u{ad}';

/// `None` if `font`, one of the Latin files, lacks a character. Their units are the [`EM`](super::EM)'s.
pub(super) fn word(font: &Font, slot: Slot, text: &str) -> Option<Word> {
    let (charmap, metrics) = (font.charmap(), font.glyph_metrics());
    let SubtableKind::Format0(pairs) = font
        .tables()
        .kern()
        .ok()?
        .subtables()
        .next()?
        .ok()?
        .kind()
        .ok()?
    else {
        return None;
    };
    let mut glyphs: Vec<Shaped> = Vec::with_capacity(text.len());
    for character in text.chars() {
        let id = charmap
            .map_unicode(character)
            .filter(|_| character != SOFT_HYPHEN)?;
        if let Some(previous) = glyphs.last_mut() {
            previous.kerning = pairs.kerning(GlyphId::from(previous.id), id).unwrap_or(0) as i16;
            previous.advance += previous.kerning;
        }
        glyphs.push(Shaped {
            font: slot as u16,
            id: id.to_u32() as u16,
            advance: metrics.h_advance(id) as i16,
            kerning: 0,
            right: 0,
            up: 0,
            is_space: character == ' ',
            needs_ink: character.is_ascii_alphanumeric(),
        });
    }
    Some(Word {
        glyphs,
        missing: None,
    })
}

#[cfg(all(test, feature = "embedded-fonts"))]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{
        Assets, Face, FontFile,
        text::{Fonts, open_font, shaper::Shaper, words::Shape},
    };

    #[test]
    fn every_pair_is_spaced_as_harfrust_spaces_it() {
        let mut fonts = Fonts::default();
        for file in FontFile::all() {
            fonts.add(file, open_font(Arc::new(file.bytes())).unwrap());
        }
        let advances = |word: Word| {
            word.glyphs
                .iter()
                .map(|glyph| (glyph.advance, glyph.kerning))
                .collect::<Vec<_>>()
        };
        for (face, bold) in [
            (Face::Sans, false),
            (Face::Sans, true),
            (Face::Narrow, false),
            (Face::Narrow, true),
        ] {
            let style = fonts.style(face, bold, &Assets::default()).unwrap();
            let slot = style.latin().unwrap();
            let font = fonts.get(slot).unwrap();
            let characters = font
                .charmap()
                .unicodes()
                .filter_map(|(code, _)| char::from_u32(code));
            let characters: Vec<char> = characters
                .filter(|&character| character != SOFT_HYPHEN)
                .collect();
            let (mut shaper, mut kerned) = (Shaper::default(), 0);
            for &first in &characters {
                let text: String = characters
                    .iter()
                    .flat_map(|&second| [first, second])
                    .collect();
                let plain = advances(word(font, slot, &text).unwrap());
                assert_eq!(
                    plain,
                    advances(shaper.word(&fonts, style, &text, false).unwrap()),
                    "{face:?} {bold} {first}"
                );
                kerned += plain.iter().filter(|(_, kerning)| *kerning != 0).count();
            }
            assert!(kerned > 100);
        }
    }
}
