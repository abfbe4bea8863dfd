//! Text elements.

use embedded_graphics::geometry::Point;
use shelfink_panel::Ink;

use super::{Sheet, checks::Guard};
use crate::{
    Font, ProblemKind, Rect, Text,
    drawing::Mark,
    limits::{READABLE_SIZE, TEXT_CHARS},
    text::{Block, Paragraphs, Style},
};

/// Keeps letters off the sides of their fill.
const FILL_PADDING: i32 = 4;

impl Sheet<'_> {
    pub(super) fn text(&mut self, text: &Text) -> Result<(), ProblemKind> {
        let content = self.expand(&text.content);
        let (words, is_too_long) = printable(content.text);
        if words.trim().is_empty() {
            return Ok(());
        }
        let room = self.fill(text.fill);
        let (mut shaped, mut block) = self.fit_text(&words, text, text.font, room)?;
        if let Some(font) = text.font.clearer_at(block.size) {
            let clearer = self.fit_text(&words, text, font, room)?;
            if clearer.1.is_whole() {
                (shaped, block) = clearer;
            }
        }

        let guard = if content.has_price {
            Guard::Price
        } else {
            Guard::Text
        };
        let top = room.y + block.top(text.vertical, room.height);
        for (index, line) in block.lines.iter().enumerate() {
            let pen = Point::new(
                room.x + text.align.offset(room.width - line.width),
                top + block.baseline(index),
            );
            let items = &mut shaped.items[line.items.clone()];
            let area = self
                .typesetter
                .place(items, block.size, pen, text.ink, self.marks);
            self.guard(guard, area, text.ink);
        }

        if content.has_price && (!block.is_whole() || is_too_long) {
            self.report(ProblemKind::PriceClipped);
        } else if block.is_cut || is_too_long {
            self.report(ProblemKind::TextCut);
        }
        self.check_size(block.size);
        Ok(())
    }

    fn fit_text(
        &mut self,
        words: &str,
        text: &Text,
        font: Font,
        room: Rect,
    ) -> Result<(Paragraphs, Block), ProblemKind> {
        let style = self.style(font)?;
        let mut shaped = self.shape_text(words, style)?;
        let block = self
            .typesetter
            .fit(&mut shaped, style, font.size, text, room.size())?;
        Ok((shaped, block))
    }

    pub(super) fn style(&mut self, font: Font) -> Result<Style, ProblemKind> {
        self.typesetter
            .fonts
            .style(font.face, font.bold, self.assets)
            .ok_or(ProblemKind::MissingAsset)
    }

    pub(super) fn shape_text(
        &mut self,
        text: &str,
        style: Style,
    ) -> Result<Paragraphs, ProblemKind> {
        let shaped = self.typesetter.shape(text, style)?;
        if let Some(character) = shaped.missing {
            self.report(ProblemKind::MissingGlyph(character));
        }
        Ok(shaped)
    }

    /// Paints the element's box if it has a fill, and returns the room that is left for letters.
    pub(super) fn fill(&mut self, fill: Option<Ink>) -> Rect {
        self.marks
            .extend(fill.map(|ink| Mark::solid(self.room, ink)));
        let Rect { width, height, .. } = self.room;
        let across = fill.map_or(0, |_| FILL_PADDING.min(width / 32));
        let down = i32::from(fill.is_some() && height >= i32::from(READABLE_SIZE) + 2);
        Rect::new(across, down, width - 2 * across, height - 2 * down)
    }

    pub(super) fn check_size(&mut self, size: u16) {
        if size < READABLE_SIZE {
            self.report(ProblemKind::TinyText { size });
        }
    }
}

/// `text` with every line end as a line feed and other control characters as spaces, and whether
/// it had to be shortened.
pub(super) fn printable(mut text: String) -> (String, bool) {
    if text.len() <= TEXT_CHARS && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return (text, false);
    }
    text.retain(|character| character != '\r');
    let mut characters = text.chars().map(|character| match character {
        '\n' | '\u{2028}' | '\u{2029}' => '\n',
        _ if character.is_control() => ' ',
        _ => character,
    });
    (
        characters.by_ref().take(TEXT_CHARS).collect(),
        characters.next().is_some(),
    )
}
