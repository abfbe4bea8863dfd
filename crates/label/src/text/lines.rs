//! Wrapping and shrinking a text into its box.

use std::{mem, ops::Range};

use embedded_graphics::geometry::Size;

use super::{
    EM, Paragraphs, Style, Typesetter,
    paragraph::{Break, Item},
    pixels,
};
use crate::{
    Align, ProblemKind, Text,
    limits::{self, READABLE_SIZE},
};

/// From one baseline to the next.
const LINE_PITCH: i32 = EM * 115 / 100;
/// From the top of a line to its baseline. With the descenders, a line is one em high.
pub(crate) const ASCENT: i32 = EM * 78 / 100;

/// A text broken into lines at its final size.
pub(crate) struct Block {
    pub(crate) size: u16,
    pub(crate) lines: Vec<Line>,
    /// How far accents rise above the first line.
    headroom: i32,
    /// Whether the end of the text was left out.
    pub(crate) is_cut: bool,
    /// Whether a line may end inside a word.
    pub(crate) splits_words: bool,
}

/// The items of a line, without the spaces at its end.
pub(crate) struct Line {
    pub(crate) items: Range<usize>,
    pub(crate) width: i32,
}

impl Block {
    /// Whether every word is there, and in one piece.
    pub(crate) fn is_whole(&self) -> bool {
        !self.is_cut && !self.splits_words
    }

    /// The top of the block in a box of this height. It gives way to accents as far as it can.
    pub(crate) fn top(&self, align: Align, height: i32) -> i32 {
        let spare = height - self.height();
        align.offset(spare).max(self.headroom.min(spare))
    }

    fn height(&self) -> i32 {
        (self.lines.len() as i32 - 1) * pixels(LINE_PITCH, self.size) + i32::from(self.size)
    }

    /// From the top of the block to the baseline of line `index`.
    pub(crate) fn baseline(&self, index: usize) -> i32 {
        pixels(ASCENT, self.size) + index as i32 * pixels(LINE_PITCH, self.size)
    }

    /// Drops what follows the first `count` lines, and ends the last with `ellipsis`.
    fn cut(&mut self, items: &mut Vec<Item>, count: usize, width: i32, ellipsis: &[Item]) {
        self.is_cut = true;
        self.lines.truncate(count);
        let Some(last) = self.lines.last_mut() else {
            return;
        };
        let level = items.get(last.items.start).map_or(0, |first| first.level);
        last.width += ellipsis.iter().map(|item| item.width).sum::<i32>();
        while last.width > width && !last.items.is_empty() {
            last.items.end -= 1;
            last.width -= items[last.items.end].width;
        }
        items.truncate(last.items.end);
        items.extend(ellipsis.iter().map(|&item| Item { level, ..item }));
        last.items.end = items.len();
    }
}

/// The next size to try. Large sizes take larger steps, so that few sets of glyphs are made.
pub(crate) fn smaller(size: u16) -> u16 {
    let step = match size {
        0..=20 => 1,
        21..=48 => 2,
        49..=128 => 4,
        _ => 8,
    };
    (size - 1) / step * step
}

impl Typesetter {
    /// Breaks `shaped` into measured lines that fit `room`, as far as `text` allows.
    pub(crate) fn fit(
        &mut self,
        shaped: &mut Paragraphs,
        style: Style,
        largest: u16,
        text: &Text,
        room: Size,
    ) -> Result<Block, ProblemKind> {
        let items = &mut shaped.items;
        let (width, height) = (room.width as i32, room.height as i32);
        let line_count =
            |size| 1 + ((height - i32::from(size)).max(0) / pixels(LINE_PITCH, size)) as usize;
        let may_shrink = |size| text.shrink && size > READABLE_SIZE;
        let mut size = limits::clamp(largest, limits::FONT_SIZE);
        let mut lines = Vec::new();
        let at_words = if text.wrap {
            Wrap::AtWords
        } else {
            Wrap::Never
        };

        // Unhinted widths find the size without making any glyphs; hinted ones then confirm it.
        while may_shrink(size) {
            let (unhinted, limit) = (
                |item: &Item| item.glyph.advance.into(),
                width * EM / i32::from(size),
            );
            if i32::from(size) <= height
                && wrap(
                    items,
                    unhinted,
                    limit,
                    at_words,
                    line_count(size),
                    &mut lines,
                )
            {
                break;
            }
            size = smaller(size);
        }

        loop {
            self.measure(items, size);
            if wrap(items, hinted, width, at_words, line_count(size), &mut lines) {
                avoid_widow(items, &mut lines);
                let block = self.block(items, mem::take(&mut lines), size);
                // Hinting alone may add a pixel, which is not worth a smaller size.
                if block.height() + block.headroom <= height + 1 || !may_shrink(size) {
                    return Ok(block);
                }
            }
            if !may_shrink(size) {
                break;
            }
            size = smaller(size);
        }

        let anywhere = if text.wrap {
            Wrap::Anywhere
        } else {
            Wrap::Never
        };
        let is_whole = wrap(items, hinted, width, anywhere, line_count(size), &mut lines);
        let mut block = Block {
            splits_words: text.wrap,
            ..self.block(items, lines, size)
        };
        if !is_whole {
            let mut ellipsis = self.shape("…", style)?;
            self.measure(&mut ellipsis.items, size);
            block.cut(items, line_count(size), width, &ellipsis.items);
        }
        Ok(block)
    }

    fn block(&mut self, items: &[Item], lines: Vec<Line>, size: u16) -> Block {
        let first = lines.first().map_or(0..0, |line| line.items.clone());
        let headroom = (self.height(&items[first], size) - pixels(ASCENT, size)).max(0);
        Block {
            size,
            lines,
            headroom,
            is_cut: false,
            splits_words: false,
        }
    }
}

/// Brings a word down to a last line that is very short, if that takes no more lines.
fn avoid_widow(items: &[Item], lines: &mut Vec<Line>) {
    if let [.., before, last] = lines.as_slice()
        && last.width * 3 < before.width
    {
        let mut evener = Vec::new();
        if wrap(
            items,
            hinted,
            before.width - 1,
            Wrap::AtWords,
            lines.len(),
            &mut evener,
        ) {
            *lines = evener;
        }
    }
}

fn hinted(item: &Item) -> i32 {
    item.width
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wrap {
    Never,
    AtWords,
    /// Between words, and inside one that is too long for a line of its own.
    Anywhere,
}

/// Fills `lines` greedily. Stops and returns `false` at a line that is too wide or one too many.
fn wrap(
    items: &[Item],
    width_of: impl Fn(&Item) -> i32,
    limit: i32,
    mode: Wrap,
    line_count: usize,
    lines: &mut Vec<Line>,
) -> bool {
    lines.clear();
    let mut start = 0;
    while start < items.len() {
        if lines.len() == line_count {
            return false;
        }
        let mut line = Line {
            items: start..start,
            width: 0,
        };
        let mut last_break = None;
        let (mut pen, mut next) = (0, items.len());
        for (index, item) in items.iter().enumerate().skip(start) {
            pen += width_of(item);
            if !item.glyph.is_space {
                if pen > limit {
                    if let Some((end, width, after_spaces)) = last_break {
                        (line, next) = (
                            Line {
                                items: start..end,
                                width,
                            },
                            after_spaces,
                        );
                    } else if mode == Wrap::Anywhere && index > start {
                        next = index;
                    } else {
                        lines.push(line);
                        return false;
                    }
                    break;
                }
                (line.items.end, line.width) = (index + 1, pen);
            }
            match item.after {
                Break::Forced => {
                    next = index + 1;
                    break;
                }
                Break::Allowed if mode != Wrap::Never => {
                    last_break = Some((line.items.end, line.width, index + 1))
                }
                _ => {}
            }
        }
        lines.push(line);
        start = next;
    }
    true
}
