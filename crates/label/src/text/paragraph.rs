//! Cutting text into words and directions, and putting a line into display order.

use unicode_bidi::ParagraphBidiInfo;
use unicode_linebreak::linebreaks;

use super::{
    Style, Typesetter,
    words::{Shaped, Word},
};
use crate::ProblemKind;

/// Whether a line may end after a glyph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Break {
    Never,
    Allowed,
    Forced,
}

/// One glyph of a text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Item {
    pub(super) glyph: Shaped,
    /// The advance in pixels, once measured.
    pub(super) width: i32,
    /// The embedding level of Unicode's bidirectional algorithm; odd is right to left.
    pub(super) level: u8,
    pub(super) after: Break,
}

/// A shaped text in reading order, at no particular size.
#[derive(Default)]
pub(crate) struct Paragraphs {
    pub(crate) items: Vec<Item>,
    /// The first character that no font has.
    pub(crate) missing: Option<char>,
}

impl Paragraphs {
    /// The unhinted width on one line, in units of the [`EM`](super::EM).
    pub(crate) fn advance(&self) -> i32 {
        self.items
            .iter()
            .map(|item| i32::from(item.glyph.advance))
            .sum()
    }

    /// Puts `pixels` more between the glyphs of a measured line, and returns the width added.
    pub(crate) fn space_out(&mut self, pixels: i32) -> i32 {
        self.items.iter_mut().for_each(|item| item.width += pixels);
        pixels * (self.items.len() as i32 - 1)
    }

    fn push(&mut self, word: &Word, level: u8) {
        let item = |&glyph| Item {
            glyph,
            width: 0,
            level,
            after: Break::Never,
        };
        self.items.extend(word.glyphs.iter().map(item));
        self.missing = self.missing.or(word.missing);
    }

    fn end_with(&mut self, after: Break) {
        if let Some(last) = self.items.last_mut() {
            last.after = after;
        }
    }
}

impl Typesetter {
    /// Shapes `text`, or names what has to be loaded first.
    pub(crate) fn shape(&mut self, text: &str, style: Style) -> Result<Paragraphs, ProblemKind> {
        let mut shaped = Paragraphs {
            items: Vec::with_capacity(text.len()),
            missing: None,
        };
        if text.is_empty() {
            return Ok(shaped);
        }
        for paragraph in text.split('\n') {
            // A blank line needs a glyph to carry its break.
            let paragraph = if paragraph.is_empty() { " " } else { paragraph };
            let levels =
                may_hold_rtl(paragraph).then(|| ParagraphBidiInfo::new(paragraph, None).levels);
            let level_at =
                |index: usize| levels.as_ref().map_or(0, |levels| levels[index].number());

            let mut start = 0;
            for (end, _) in linebreaks(paragraph) {
                while start < end {
                    let level = level_at(start);
                    let stop = match levels {
                        Some(_) => (start..end)
                            .find(|&index| level_at(index) != level)
                            .unwrap_or(end),
                        None => end,
                    };
                    let run = &paragraph[start..stop];
                    shaped.push(
                        self.words
                            .get(&self.fonts, style, run, level % 2 == 1)?
                            .as_ref(),
                        level,
                    );
                    start = stop;
                }
                if !holds_together(&paragraph[..end], &paragraph[end..]) {
                    shaped.end_with(Break::Allowed);
                }
            }
            shaped.end_with(Break::Forced);
        }
        Ok(shaped)
    }

    /// Shapes each character by itself. That suits a barcode's number, which is never seen twice.
    pub(crate) fn spell(&mut self, text: &str, style: Style) -> Result<Paragraphs, ProblemKind> {
        let mut shaped = Paragraphs {
            items: Vec::with_capacity(text.len()),
            missing: None,
        };
        for (start, character) in text.char_indices() {
            let character = &text[start..start + character.len_utf8()];
            shaped.push(
                self.words
                    .get(&self.fonts, style, character, false)?
                    .as_ref(),
                0,
            );
        }
        Ok(shaped)
    }
}

/// Whether the bidirectional algorithm has to run. Hebrew is the first right-to-left block.
fn may_hold_rtl(text: &str) -> bool {
    text.chars().any(|c| c >= '\u{590}' && !matches!(c, '\u{1d00}'..='\u{200e}' | '\u{2010}'..='\u{2029}' | '\u{202f}'..='\u{2065}' | '\u{2070}'..='\u{fb1c}'))
}

/// A number stays with its unit, as in `500 g`, and a soft hyphen is no place to break unseen.
fn holds_together(before: &str, after: &str) -> bool {
    let is_unit = || {
        matches!(
            after
                .chars()
                .take(3)
                .take_while(|c| c.is_alphabetic())
                .count(),
            1 | 2
        )
    };
    match before.as_bytes() {
        [.., b'0'..=b'9', b' '] => is_unit(),
        _ => before.ends_with('\u{ad}'),
    }
}

/// Rule L2 of the bidirectional algorithm: reverses each stretch, from the deepest level up.
pub(super) fn reorder_for_display(line: &mut [Item]) {
    let deepest = line.iter().map(|item| item.level).max().unwrap_or(0);
    for level in (1..=deepest).rev() {
        line.split_mut(|item| item.level < level)
            .for_each(<[Item]>::reverse);
    }
}
