//! Text elements.

use embedded_graphics::geometry::Point;
use shelfink_panel::Ink;

use super::{Sheet, checks::Guard};
use crate::{
    Font, ProblemKind, Rect, Text,
    drawing::Mark,
    limits::{READABLE_SIZE, TEXT_CHARS},
    text::{Paragraphs, Style},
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
        let style = self.style(&text.font)?;
        let mut shaped = self.shape_text(&words, style)?;
        let mut ellipsis = self
            .typesetter
            .shape("…", style)
            .map_err(ProblemKind::FontLoading)?;
        let room = self.fill(text.fill);
        let block = self
            .typesetter
            .fit(&mut shaped, &mut ellipsis, text, room.size());

        let guard = if content.has_price {
            Guard::Price
        } else {
            Guard::Text
        };
        let top = room.y + text.vertical.offset(room.height - block.height());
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

        if content.has_price && (block.is_cut || block.splits_words || is_too_long) {
            self.report(ProblemKind::PriceClipped);
        } else if block.is_cut || is_too_long {
            self.report(ProblemKind::TextCut);
        }
        self.check_size(block.size);
        Ok(())
    }

    pub(super) fn style(&mut self, font: &Font) -> Result<Style, ProblemKind> {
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
        let shaped = self
            .typesetter
            .shape(text, style)
            .map_err(ProblemKind::FontLoading)?;
        if let Some(character) = shaped.missing {
            self.report(ProblemKind::MissingGlyph(character));
        }
        Ok(shaped)
    }

    /// Paints the element's box if it has a fill, and returns the room that is left for letters.
    pub(super) fn fill(&mut self, fill: Option<Ink>) -> Rect {
        self.marks
            .extend(fill.map(|ink| Mark::solid(self.room, ink)));
        self.room_inside(fill)
    }

    pub(super) fn room_inside(&self, fill: Option<Ink>) -> Rect {
        let padding = fill.map_or(0, |_| FILL_PADDING.min(self.room.width / 8));
        Rect::new(padding, 0, self.room.width - 2 * padding, self.room.height)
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
