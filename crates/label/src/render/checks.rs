//! Checks between elements: what is clipped, covered or lost in its background.

use std::ops::Range;

use shelfink_panel::{Frame, Ink};

use super::push_once;
use crate::{ElementId, Problem, ProblemKind, Rect, drawing::Mark};

/// What a guarded area holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Guard {
    Price,
    Text,
    Code,
    QuietZone,
}

/// An area that other elements must keep out of.
pub(super) struct Guarded {
    pub(super) element: ElementId,
    pub(super) guard: Guard,
    pub(super) area: Rect,
    pub(super) ink: Ink,
}

impl Guarded {
    fn problem(&self, kind: ProblemKind) -> Problem {
        Problem {
            element: self.element,
            kind,
        }
    }

    fn clipped(&self) -> Problem {
        self.problem(match self.guard {
            Guard::Price => ProblemKind::PriceClipped,
            Guard::Text => ProblemKind::TextCut,
            Guard::Code | Guard::QuietZone => ProblemKind::BarcodeClipped,
        })
    }

    fn covered(&self, by: ElementId) -> Problem {
        self.problem(match self.guard {
            Guard::Price => ProblemKind::PriceCovered(by),
            Guard::Text => ProblemKind::TextCovered(by),
            Guard::Code => ProblemKind::BarcodeCovered(by),
            Guard::QuietZone => ProblemKind::QuietZoneInked(by),
        })
    }

    /// Whether `mark`, painted later, spoils the area.
    fn is_spoilt_by(&self, mark: &Mark) -> bool {
        mark.touches(self.area) && (self.guard != Guard::QuietZone || mark.ink != Ink::White)
    }
}

/// An element as laid out, by its places in the label's lists of marks and guarded areas.
pub(super) struct Layer {
    pub(super) element: ElementId,
    pub(super) extent: Rect,
    pub(super) marks: Range<usize>,
    pub(super) guarded: Range<usize>,
}

impl Layer {
    /// Checks this layer against those `below`, which `frame` holds, and paints it over them.
    pub(super) fn check_and_paint(
        &self,
        below: &[Layer],
        marks: &[Mark],
        guarded: &[Guarded],
        frame: &mut Frame,
        problems: &mut Vec<Problem>,
    ) {
        let own_marks = &marks[self.marks.clone()];
        for earlier in &guarded[..self.guarded.start] {
            if earlier.area.intersection(self.extent).is_some()
                && own_marks.iter().any(|mark| earlier.is_spoilt_by(mark))
            {
                push_once(problems, earlier.covered(self.element));
            }
        }
        for own in &guarded[self.guarded.clone()] {
            if !Rect::of_size(frame.size()).contains(own.area) {
                push_once(problems, own.clipped());
            }
            if let Some(problem) = self.check_background(own, below, marks, frame) {
                push_once(problems, problem);
            }
        }
        own_marks.iter().for_each(|mark| mark.paint(frame));
    }

    fn check_background(
        &self,
        own: &Guarded,
        below: &[Layer],
        marks: &[Mark],
        frame: &Frame,
    ) -> Option<Problem> {
        let invisible = match own.guard {
            Guard::Price => ProblemKind::PriceInvisible,
            Guard::Text => ProblemKind::TextInvisible,
            // A code brings its own white ground.
            Guard::Code | Guard::QuietZone => return None,
        };
        // An element's fill is its first mark. The tail of a letter may stand out of it, but no
        // part of a price.
        let fill = &marks[self.marks.start];
        let slack = if own.guard == Guard::Text {
            own.area.height / 5
        } else {
            0
        };
        let ground = if fill.is_solid()
            && (fill.ink == own.ink || fill.area.grown(slack).contains(own.area))
        {
            Ground::Plain(fill.ink)
        } else {
            ground(own.area, below, marks)
        };
        let is_lost = match (ground, own.guard) {
            (Ground::Plain(ink), _) => ink == own.ink,
            (Ground::Writing(other), Guard::Price) => return Some(own.covered(other)),
            (Ground::Mixed, Guard::Price) => own
                .area
                .points()
                .any(|point| frame.pixel(point) == Some(own.ink)),
            _ => frame.is_all(&own.area.into(), own.ink),
        };
        is_lost.then(|| own.problem(invisible))
    }
}

/// What lies under an area.
enum Ground {
    Plain(Ink),
    /// The letters or bars of this element, among other things.
    Writing(ElementId),
    Mixed,
}

fn ground(area: Rect, below: &[Layer], marks: &[Mark]) -> Ground {
    let mut is_mixed = false;
    let mut base = Ink::White;
    'down: for layer in below
        .iter()
        .rev()
        .filter(|layer| layer.extent.intersection(area).is_some())
    {
        for mark in marks[layer.marks.clone()]
            .iter()
            .rev()
            .filter(|mark| mark.touches(area))
        {
            if mark.is_solid() && mark.area.contains(area) {
                base = mark.ink;
                break 'down;
            }
            if !mark.is_solid() && !layer.guarded.is_empty() {
                return Ground::Writing(layer.element);
            }
            is_mixed = true;
        }
    }
    if is_mixed {
        Ground::Mixed
    } else {
        Ground::Plain(base)
    }
}
