//! Boxes seen along one axis, so that each rule is written once for both.

use embedded_graphics::geometry::Point;
use shelfink_label::{Align, Element, Rect};

/// A direction on the label as it hangs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// From left to right.
    Across,
    /// From top to bottom.
    Down,
}

impl Axis {
    pub(crate) const BOTH: [Self; 2] = [Self::Across, Self::Down];

    pub(crate) fn span(self, rect: Rect) -> Span {
        match self {
            Self::Across => Span {
                start: rect.x,
                end: rect.right(),
            },
            Self::Down => Span {
                start: rect.y,
                end: rect.bottom(),
            },
        }
    }

    pub(crate) fn set_span(self, rect: &mut Rect, span: Span) {
        match self {
            Self::Across => (rect.x, rect.width) = (span.start, span.length()),
            Self::Down => (rect.y, rect.height) = (span.start, span.length()),
        }
    }

    pub(crate) fn shift(self, rect: &mut Rect, by: i32) {
        self.set_span(rect, self.span(*rect).shifted(by));
    }

    pub(crate) fn of(self, point: Point) -> i32 {
        match self {
            Self::Across => point.x,
            Self::Down => point.y,
        }
    }
}

/// The pixels from `start` up to, but without, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: i32,
    pub(crate) end: i32,
}

impl Span {
    pub(crate) fn length(self) -> i32 {
        self.end - self.start
    }

    pub(crate) fn line(self, which: Align) -> i32 {
        match which {
            Align::Start => self.start,
            Align::Center => self.start + self.length() / 2,
            Align::End => self.end,
        }
    }

    pub(crate) fn lines(self) -> [i32; 3] {
        [Align::Start, Align::Center, Align::End].map(|which| self.line(which))
    }

    pub(crate) fn shifted(self, by: i32) -> Self {
        Self {
            start: self.start + by,
            end: self.end + by,
        }
    }

    /// The part of a move `by` that leaves enough of this span on the `label` to grab it again.
    pub(crate) fn limit_move(self, by: i32, label: Self) -> i32 {
        const GRIP: i32 = 8;
        let grip = GRIP.min(self.length());
        by.min((label.end - grip - self.start).max(0))
            .max((label.start + grip - self.end).min(0))
    }
}

/// The smallest box around `elements`, if there are any.
pub(crate) fn around<'a>(elements: impl Iterator<Item = &'a Element>) -> Option<Rect> {
    elements.map(|element| element.bounds).reduce(Rect::union)
}

/// `rect` with `by` more pixels on every side.
pub(crate) fn grown(rect: Rect, by: i32) -> Rect {
    Rect::new(
        rect.x - by,
        rect.y - by,
        rect.width + 2 * by,
        rect.height + 2 * by,
    )
}

/// `length × to ÷ from`, to the nearest whole number.
pub(crate) fn scaled(length: i32, to: i32, from: i32) -> i32 {
    let from = i64::from(from.max(1));
    (i64::from(length) * i64::from(to) + from / 2).div_euclid(from) as i32
}
