//! Moving, lining up and stacking the selected elements.

use embedded_graphics::geometry::Point;
use shelfink_label::{Align, Element, ElementId, Rect};
use shelfink_panel::Rotation;

use crate::{
    Axis,
    geometry::{around, scaled},
    history::Snapshot,
};

/// A move among the layers. The selected elements keep their order among themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// In front of everything else.
    Front,
    /// One layer towards the front.
    Forward,
    /// One layer towards the back.
    Backward,
    /// Behind everything else.
    Back,
}

impl Order {
    /// Whether two layers, the first just behind the second, have to change places.
    fn swaps(self, pair: &[Element], present: &Snapshot) -> bool {
        let rises = matches!(self, Self::Front | Self::Forward);
        let is_selected = |element: &Element| present.selection.contains(&element.id);
        is_selected(&pair[0]) == rises && is_selected(&pair[1]) != rises
    }

    pub(crate) fn changes(self, present: &Snapshot) -> bool {
        present
            .design
            .elements
            .windows(2)
            .any(|pair| self.swaps(pair, present))
    }

    pub(crate) fn apply(self, present: &mut Snapshot) {
        let pairs = present.design.elements.len().saturating_sub(1);
        while self.changes(present) {
            // Starting at the end that the selection moves towards, each element moves once.
            for step in 0..pairs {
                let index = if matches!(self, Self::Front | Self::Forward) {
                    pairs - 1 - step
                } else {
                    step
                };
                if self.swaps(&present.design.elements[index..], present) {
                    present.design.elements.swap(index, index + 1);
                }
            }
            if matches!(self, Self::Forward | Self::Backward) {
                break;
            }
        }
    }
}

pub(crate) fn reorder_past(Snapshot { design, selection }: &mut Snapshot, target: ElementId) {
    let is_selected = |element: &Element| selection.contains(&element.id);
    let Some(place) = design
        .elements
        .iter()
        .position(|element| element.id == target)
    else {
        return;
    };
    let behind = design.elements[..place]
        .iter()
        .filter(|element| is_selected(element))
        .count();
    let moved: Vec<_> = design
        .elements
        .extract_if(.., |element| is_selected(element))
        .collect();
    let landing = place - behind + usize::from(behind > 0);
    design.elements.splice(landing..landing, moved);
}

/// Moves the selection, but never right off the label.
pub(crate) fn shift(present: &mut Snapshot, by: Point) {
    let Some(group) = around(present.movable()) else {
        return;
    };
    let label = present.design.bounds();
    let [right, down] =
        Axis::BOTH.map(|axis| axis.span(group).limit_move(axis.of(by), axis.span(label)));
    for element in present.movable_mut() {
        element.bounds = element.bounds.translated(right, down);
    }
}

pub(crate) fn align(present: &mut Snapshot, axis: Axis, line: Align) {
    let Snapshot { design, selection } = &*present;
    let group = around(
        design
            .elements
            .iter()
            .filter(|element| selection.contains(&element.id)),
    );
    let target = axis
        .span(
            group
                .filter(|_| selection.len() > 1)
                .unwrap_or(design.bounds()),
        )
        .line(line);
    for Element { bounds, .. } in present.movable_mut() {
        axis.shift(bounds, target - axis.span(*bounds).line(line));
    }
}

/// The first and the last element stay where they are.
pub(crate) fn distribute(present: &mut Snapshot, axis: Axis) {
    let mut boxes: Vec<&mut Rect> = Vec::new();
    for Element { bounds, .. } in present.movable_mut() {
        let middle = |rect: &Rect| axis.span(*rect).line(Align::Center);
        let place = boxes.partition_point(|earlier| middle(earlier) <= middle(bounds));
        boxes.insert(place, bounds);
    }
    let [first, .., last] = &boxes[..] else {
        return;
    };
    let (start, end) = (axis.span(**first).start, axis.span(**last).end);
    let spare = end
        - start
        - boxes
            .iter()
            .map(|bounds| axis.span(**bounds).length())
            .sum::<i32>();
    let gaps = boxes.len() as i32 - 1;

    let mut filled = 0;
    for (index, bounds) in (0..).zip(boxes) {
        let span = axis.span(*bounds);
        axis.shift(
            bounds,
            start + filled + scaled(spare, index, gaps) - span.start,
        );
        filled += span.length();
    }
}

pub(crate) fn turn(element: &mut Element) {
    let Rect {
        x,
        y,
        width,
        height,
    } = element.bounds;
    // Division rounds towards zero, so the next turn takes back exactly this offset.
    let offset = (width - height) / 2;
    element.bounds = Rect::new(x + offset, y - offset, height, width);
    element.rotation = element.rotation.then(Rotation::Deg90);
}
