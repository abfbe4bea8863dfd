//! Snapping to the edges and middles of the label and of the elements that stay put.

use shelfink_label::{ElementId, Rect};

use crate::{Axis, editor::is_movable, history::Snapshot};

/// A line that something being dragged lines up with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Guide {
    /// The axis that `position` is on: a guide on [`Axis::Across`] is an upright line.
    pub axis: Axis,
    /// Pixels from the label's left or top edge.
    pub position: i32,
}

/// The boxes that a drag snaps to.
#[derive(Clone, Debug)]
pub(crate) struct Targets(Vec<Rect>);

impl Targets {
    pub(crate) fn new(Snapshot { design, selection }: &Snapshot, absent: &[ElementId]) -> Self {
        let neighbours = design.elements.iter().filter(|element| {
            !element.hidden && !absent.contains(&element.id) && !is_movable(element, selection)
        });
        Self(
            [design.bounds()]
                .into_iter()
                .chain(neighbours.map(|element| element.bounds))
                .collect(),
        )
    }

    fn lines(&self, axis: Axis) -> impl Iterator<Item = i32> {
        self.0
            .iter()
            .flat_map(move |&target| axis.span(target).lines())
    }

    /// The shortest move, of at most `reach`, that puts one of the `moving` lines on a target.
    pub(crate) fn pull(&self, axis: Axis, moving: &[i32], reach: i32) -> i32 {
        self.lines(axis)
            .flat_map(|target| moving.iter().map(move |line| target - line))
            .filter(|distance| distance.abs() <= reach)
            .min_by_key(|distance| distance.abs())
            .unwrap_or(0)
    }

    /// Those of the `moving` lines that lie on a target.
    pub(crate) fn guides(&self, axis: Axis, moving: &[i32]) -> impl Iterator<Item = Guide> {
        let on_target = moving
            .iter()
            .filter(move |&&line| self.lines(axis).any(|target| target == line));
        on_target.map(move |&position| Guide { axis, position })
    }
}
