//! Putting what lay side by side one above the other, for a label too narrow to scale it into.

use super::{Element, Kind};
use crate::Rect;

/// In pixels, at the sides and at least between rows.
const GAP: i32 = 3;
/// Nothing is made more than this many times as wide or as high.
const MOST_GROWTH: i32 = 2;
/// A standing label narrower than this, in pixels, has no room for two things in a row.
const TWO_COLUMNS: i32 = 180;

/// Whether what was laid out for `before` should be stacked on `label`.
pub(super) fn is_needed(before: Rect, label: Rect) -> bool {
    before.width > before.height && label.width < label.height.min(TWO_COLUMNS)
}

/// Old boxes with their new ones. An element goes with the smallest old box that holds it.
pub(super) fn places(elements: &[&Element], room: Rect) -> Vec<(Rect, Rect)> {
    let is_shape = |element: &Element| matches!(element.kind, Kind::Shape(_));
    let is_backdrop = |shape: &Element| {
        let holds = |other: &&Element| {
            !is_shape(other) && shape.clamped_bounds().contains(other.clamped_bounds())
        };
        is_shape(shape) && elements.iter().any(holds)
    };
    let boxes = |backdrops: bool| {
        let chosen = elements
            .iter()
            .filter(move |element| is_backdrop(element) == backdrops);
        chosen.map(|element| element.clamped_bounds())
    };
    let rows = rows(boxes(false), room);
    // A band or a frame goes round wherever its contents have gone.
    let round_contents = |backdrop: Rect| {
        let held = rows
            .iter()
            .filter(|(group, _)| backdrop.contains(group.middle()));
        let around = held.map(|&(_, row)| row).reduce(Rect::union)?.grown(1);
        Some((
            backdrop,
            Rect::new(room.x + 1, around.y, (room.width - 2).max(1), around.height),
        ))
    };
    let mut places: Vec<_> = boxes(true).filter_map(round_contents).collect();
    places.extend(rows);
    places
}

/// For each group of `boxes` that lie on one another, its old box and its row of `room`.
fn rows(boxes: impl Iterator<Item = Rect>, room: Rect) -> Vec<(Rect, Rect)> {
    let mut groups: Vec<Rect> = Vec::new();
    for mut area in boxes {
        while let Some(other) = groups.iter().position(|&other| is_stacked(area, other)) {
            area = area.union(groups.swap_remove(other));
        }
        groups.push(area);
    }
    let groups = in_reading_order(&groups);

    // Large lettering is held back by the width, so more height would be wasted on it.
    let share = |group: &Rect| group.height.min(room.width / 2).max(1);
    let shares = groups.iter().map(share).sum::<i32>();
    let spare = (room.height - GAP * (groups.len() as i32 + 1)).max(0);
    let height =
        |group: &Rect| (share(group) * spare / shares).clamp(1, MOST_GROWTH * group.height.max(1));
    let gap = (room.height - groups.iter().map(height).sum::<i32>()) / (groups.len() as i32 + 1);
    let mut top = room.y + gap;
    let row = |group: &Rect| {
        let width = (room.width - 2 * GAP).min(MOST_GROWTH * group.width).max(1);
        let row = Rect::new(room.x + GAP, top, width, height(group));
        top = row.bottom() + gap;
        (*group, row)
    };
    groups.iter().map(row).collect()
}

/// Line by line, and from the left within a line.
fn in_reading_order(groups: &[Rect]) -> Vec<Rect> {
    let place = |group: &Rect| {
        let at_left_edge = |area: &Rect| Rect::new(0, area.y, 1, area.height);
        let line = groups
            .iter()
            .filter(|other| is_stacked(at_left_edge(group), at_left_edge(other)));
        (line.map(|other| other.y).min(), group.x, group.y)
    };
    // By insertion, as the standard library's sort would add 4 KB to the app's first download.
    let mut ordered = Vec::new();
    for group in groups {
        let index = ordered.partition_point(|earlier| place(earlier) < place(group));
        ordered.insert(index, *group);
    }
    ordered
}

/// Whether the middle of one is in the other. Boxes that merely graze each other are apart.
fn is_stacked(one: Rect, other: Rect) -> bool {
    one.contains(other.middle()) || other.contains(one.middle())
}
