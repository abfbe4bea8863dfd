//! Putting what lay side by side one above the other, for a label too narrow to scale it into.

use crate::Rect;

/// In pixels, at the sides and at least between rows.
const GAP: i32 = 3;
/// A standing label narrower than this, in pixels, has no room for two things in a row.
const TWO_COLUMNS: i32 = 180;

/// Whether what was laid out for `before` should be stacked on `label`.
pub(super) fn is_needed(before: Rect, label: Rect) -> bool {
    before.width > before.height && label.width < label.height.min(TWO_COLUMNS)
}

/// For each group of `boxes` that lie on one another, its old box and its row of `room`, in reading order.
pub(super) fn rows(boxes: impl Iterator<Item = Rect>, room: Rect) -> Vec<(Rect, Rect)> {
    let mut groups: Vec<Rect> = Vec::new();
    for mut area in boxes {
        while let Some(other) = groups.iter().position(|&other| is_stacked(area, other)) {
            area = area.union(groups.swap_remove(other));
        }
        groups.push(area);
    }
    groups.sort_by_key(|group| (2 * group.y + group.height, group.x));

    // Large lettering is held back by the width, so more height would be wasted on it.
    let share = |group: &Rect| group.height.min(room.width / 2).max(1);
    let shares = groups.iter().map(share).sum::<i32>();
    let spare = (room.height - GAP * (groups.len() as i32 + 1)).max(0);
    let height = |group: &Rect| (share(group) * spare / shares).clamp(1, 2 * group.height.max(1));
    let gap = (room.height - groups.iter().map(height).sum::<i32>()) / (groups.len() as i32 + 1);
    let mut top = room.y + gap;
    let row = |group: &Rect| {
        let row = Rect::new(room.x + GAP, top, room.width - 2 * GAP, height(group));
        top = row.bottom() + gap;
        (*group, row)
    };
    groups.iter().map(row).collect()
}

/// Whether the middle of one is in the other. Boxes that merely graze each other are apart.
fn is_stacked(one: Rect, other: Rect) -> bool {
    one.contains(other.middle()) || other.contains(one.middle())
}
