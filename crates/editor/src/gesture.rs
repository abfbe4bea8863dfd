//! Pressing, dragging and releasing, with a mouse or a finger.
//!
//! Every move starts again from the snapshot taken at the press, so rounding never adds up and a
//! drag can be given up at any point.

use embedded_graphics::geometry::Point;
use shelfink_label::{Align, ElementId, Kind, Rect, limits};

use crate::{
    Axis, Editor, Guide, Handle, arrange, editor::keep_in_range, geometry::around,
    history::Snapshot, hit, resize, snap::Targets,
};

/// Where a mouse or finger is, and the keys held with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointer {
    /// The label pixel under it, which may be off the label.
    pub point: Point,
    /// How many label pixels count as near, for picking and snapping. It depends on the zoom.
    pub reach: u8,
    /// Extends the selection, keeps a move straight and keeps a corner's proportions.
    pub shift: bool,
    /// Whether a drag snaps to guides.
    pub snaps: bool,
}

impl Pointer {
    /// A mouse at a usual zoom, with no key held.
    pub fn at(point: Point) -> Self {
        Self {
            point,
            reach: 3,
            shift: false,
            snaps: true,
        }
    }

    /// The point, kept near enough to the label for the sums to stay in range.
    fn place(self) -> Point {
        let far = Point::new_equal(2 * limits::POSITION.end());
        self.point.component_min(far).component_max(-far)
    }

    fn snap_reach(self) -> i32 {
        if self.snaps { self.reach.into() } else { 0 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Gesture {
    tool: Tool,
    pressed: Pointer,
    before: Snapshot,
    absent: Vec<ElementId>,
    targets: Targets,
    /// Whether the pointer has gone further than a shaky click would.
    is_drag: bool,
    guides: Vec<Guide>,
    marquee: Option<Rect>,
}

#[derive(Clone, Copy, Debug)]
enum Tool {
    /// `on_click` is an element that was selected already; without a drag, it is picked afresh.
    Move {
        on_click: Option<ElementId>,
    },
    Resize(Handle),
    Marquee,
}

impl Editor {
    /// The element that a [`press`](Self::press) here would pick.
    pub fn element_at(&self, pointer: Pointer, absent: &[ElementId]) -> Option<ElementId> {
        hit::element_at(&self.present, pointer.place(), pointer.reach.into(), absent)
    }

    /// Picks the element under the pointer and takes hold of the selection, or starts a marquee.
    ///
    /// `absent` are the elements that draw nothing for the product on show.
    pub fn press(&mut self, pointer: Pointer, absent: &[ElementId]) {
        self.finish();
        let tool = match self.element_at(pointer, absent) {
            Some(id) if self.selection().contains(&id) => Tool::Move { on_click: Some(id) },
            Some(id) => {
                self.select(id, pointer.shift);
                Tool::Move { on_click: None }
            }
            None => {
                self.present.selection.retain(|_| pointer.shift);
                Tool::Marquee
            }
        };
        self.begin(tool, pointer, absent);
    }

    /// Takes hold of a handle of the selection.
    pub fn press_handle(&mut self, handle: Handle, pointer: Pointer, absent: &[ElementId]) {
        self.finish();
        self.begin(Tool::Resize(handle), pointer, absent);
    }

    fn begin(&mut self, tool: Tool, pressed: Pointer, absent: &[ElementId]) {
        self.gesture = Some(Gesture {
            tool,
            pressed,
            before: self.present.clone(),
            absent: absent.to_vec(),
            targets: Targets::new(&self.present, absent),
            is_drag: false,
            guides: Vec::new(),
            marquee: None,
        });
    }

    /// Follows the pointer while it is pressed.
    pub fn drag(&mut self, pointer: Pointer) {
        let Some(gesture) = &mut self.gesture else {
            return;
        };
        let moved = pointer.place() - gesture.pressed.place();
        gesture.is_drag |= moved.x.abs().max(moved.y.abs()) > i32::from(pointer.reach / 2);
        if !gesture.is_drag {
            return;
        }
        self.present = gesture.before.clone();
        gesture.guides.clear();
        match (gesture.tool, around(gesture.before.movable())) {
            (Tool::Marquee, _) => gesture.sweep(&mut self.present, pointer),
            (Tool::Move { .. }, Some(group)) => {
                gesture.carry(&mut self.present, group, moved, pointer)
            }
            (Tool::Resize(handle), Some(group)) => {
                gesture.stretch(&mut self.present, handle, group, moved, pointer)
            }
            (_, None) => {}
        }
        keep_in_range(&mut self.present.design);
    }

    /// Lets go. All that the drag changed is one step of undo.
    pub fn release(&mut self) {
        let Some(gesture) = self.gesture.take() else {
            return;
        };
        match gesture.tool {
            Tool::Move { on_click: Some(id) } if !gesture.is_drag => {
                self.select(id, gesture.pressed.shift)
            }
            _ => self.commit(None, gesture.before),
        }
    }

    /// Gives up a drag and puts everything back. Returns whether there was one.
    pub fn cancel(&mut self) -> bool {
        self.gesture
            .take()
            .map(|gesture| self.present = gesture.before)
            .is_some()
    }

    /// Whether the pointer is down.
    pub fn is_pressed(&self) -> bool {
        self.gesture.is_some()
    }

    /// The lines that the drag has snapped to.
    pub fn guides(&self) -> &[Guide] {
        self.gesture.as_ref().map_or(&[], |gesture| &gesture.guides)
    }

    /// The box being swept out to select what it touches.
    pub fn marquee(&self) -> Option<Rect> {
        self.gesture.as_ref()?.marquee
    }
}

impl Gesture {
    fn sweep(&mut self, present: &mut Snapshot, pointer: Pointer) {
        let (from, to) = (self.pressed.place(), pointer.place());
        let marquee = Rect::new(from.x, from.y, 1, 1).union(Rect::new(to.x, to.y, 1, 1));
        let touched = hit::elements_in(&present.design, marquee, &self.absent);
        present
            .selection
            .extend(touched.filter(|id| !self.before.selection.contains(id)));
        self.marquee = Some(marquee);
    }

    fn carry(&mut self, present: &mut Snapshot, group: Rect, moved: Point, pointer: Pointer) {
        let main_axis = if moved.x.abs() >= moved.y.abs() {
            Axis::Across
        } else {
            Axis::Down
        };
        // Shift held from the start was for selecting; held later, it keeps the move straight.
        let is_straight = pointer.shift && !self.pressed.shift;
        let [right, down] = Axis::BOTH.map(|axis| {
            if is_straight && axis != main_axis {
                return 0;
            }
            let lines = axis.span(group).shifted(axis.of(moved)).lines();
            axis.of(moved) + self.targets.pull(axis, &lines, pointer.snap_reach())
        });
        arrange::shift(present, Point::new(right, down));

        if let Some(group) = around(present.movable()).filter(|_| pointer.snaps) {
            for axis in Axis::BOTH {
                self.guides
                    .extend(self.targets.guides(axis, &axis.span(group).lines()));
            }
        }
    }

    fn stretch(
        &mut self,
        present: &mut Snapshot,
        handle: Handle,
        group: Rect,
        moved: Point,
        pointer: Pointer,
    ) {
        let edges = || {
            Axis::BOTH
                .into_iter()
                .filter_map(|axis| Some((axis, handle.edge(axis)?)))
        };
        let mut resized = group;
        for (axis, edge) in edges() {
            let span = axis.span(group);
            let by = axis.of(moved)
                + self.targets.pull(
                    axis,
                    &[span.line(edge) + axis.of(moved)],
                    pointer.snap_reach(),
                );
            handle.set_length(
                &mut resized,
                axis,
                span.length() + if edge == Align::Start { -by } else { by },
            );
        }
        let has_picture = present
            .movable()
            .any(|element| matches!(element.kind, Kind::Picture(_)));
        if handle.is_corner() && (has_picture || pointer.shift) {
            handle.keep_proportions(&mut resized, group);
        }
        resize::stretch(present, group, resized, handle.is_corner());

        for (axis, edge) in edges().filter(|_| pointer.snaps) {
            self.guides
                .extend(self.targets.guides(axis, &[axis.span(resized).line(edge)]));
        }
    }
}
