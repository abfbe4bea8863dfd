//! Resizing the selection by a handle.

use shelfink_label::{Align, Kind, Price, Rect, Text, limits};

use crate::{
    Axis,
    geometry::{Span, scaled},
    history::Snapshot,
};

/// A grip on the box around the selection. A corner scales lettering along with its box; a side
/// only gives it more or less room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle {
    /// Where it is from left to right.
    pub across: Align,
    /// Where it is from top to bottom.
    pub down: Align,
}

impl Handle {
    /// The four sides, then the four corners.
    pub const ALL: [Self; 8] = {
        use Align::{Center, End, Start};
        const fn at(across: Align, down: Align) -> Handle {
            Handle { across, down }
        }
        [
            at(Center, Start),
            at(End, Center),
            at(Center, End),
            at(Start, Center),
            at(Start, Start),
            at(End, Start),
            at(End, End),
            at(Start, End),
        ]
    };

    pub(crate) fn is_corner(self) -> bool {
        self.across != Align::Center && self.down != Align::Center
    }

    /// The edge that it moves along `axis`, if any.
    pub(crate) fn edge(self, axis: Axis) -> Option<Align> {
        let side = if axis == Axis::Across {
            self.across
        } else {
            self.down
        };
        (side != Align::Center).then_some(side)
    }

    /// Gives `rect` this length along `axis`, keeping the edge opposite the handle in place.
    pub(crate) fn set_length(self, rect: &mut Rect, axis: Axis, length: i32) {
        let (Span { start, end }, length) =
            (axis.span(*rect), length.clamp(1, *limits::EXTENT.end()));
        let start = if self.edge(axis) == Some(Align::Start) {
            end - length
        } else {
            start
        };
        axis.set_span(
            rect,
            Span {
                start,
                end: start + length,
            },
        );
    }

    /// Enlarges `rect` along one axis until it has the proportions of `model`.
    pub(crate) fn keep_proportions(self, rect: &mut Rect, model: Rect) {
        if is_wider(*rect, model) {
            self.set_length(
                rect,
                Axis::Down,
                scaled(rect.width, model.height, model.width),
            );
        } else {
            self.set_length(
                rect,
                Axis::Across,
                scaled(rect.height, model.width, model.height),
            );
        }
    }
}

/// Maps the selection from the box `from` onto the box `to`.
pub(crate) fn stretch(present: &mut Snapshot, from: Rect, to: Rect, scales_lettering: bool) {
    let tighter = if is_wider(to, from) {
        Axis::Down
    } else {
        Axis::Across
    };
    for element in present.movable_mut() {
        for axis in Axis::BOTH {
            let (old, new, span) = (axis.span(from), axis.span(to), axis.span(element.bounds));
            let [start, end] = [span.start, span.end]
                .map(|line| new.start + scaled(line - old.start, new.length(), old.length()));
            axis.set_span(&mut element.bounds, Span { start, end });
        }
        if let (Kind::Text(Text { font, .. }) | Kind::Price(Price { font, .. }), true) =
            (&mut element.kind, scales_lettering)
        {
            let size = scaled(
                font.size.into(),
                tighter.span(to).length(),
                tighter.span(from).length(),
            );
            let smallest = limits::READABLE_SIZE.min(font.size);
            font.size = u16::try_from(size)
                .unwrap_or(u16::MAX)
                .min(*limits::FONT_SIZE.end())
                .max(smallest);
        }
    }
}

fn is_wider(rect: Rect, than: Rect) -> bool {
    rect.width * than.height > rect.height * than.width
}
