use embedded_graphics::{prelude::*, primitives::Rectangle};
use serde::{Deserialize, Serialize};
use shelfink_panel::Rotation;

/// A box on the label, in pixels from its top left corner as it hangs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Rect {
    /// The leftmost column.
    pub x: i32,
    /// The top row.
    pub y: i32,
    /// The number of columns.
    pub width: i32,
    /// The number of rows.
    pub height: i32,
}

impl Rect {
    /// A box from its corner and extent.
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }

    /// A box from its edges; `right` and `bottom` lie just outside it.
    pub const fn from_edges(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self::new(
            left,
            top,
            right.saturating_sub(left),
            bottom.saturating_sub(top),
        )
    }

    /// The first column after the box.
    pub const fn right(self) -> i32 {
        self.x.saturating_add(self.width)
    }

    /// The first row below the box.
    pub const fn bottom(self) -> i32 {
        self.y.saturating_add(self.height)
    }

    /// Whether the box holds no pixel.
    pub const fn is_empty(self) -> bool {
        self.width <= 0 || self.height <= 0
    }

    /// Width and height; a negative one counts as 0.
    pub fn size(self) -> Size {
        Size::new(self.width.max(0) as u32, self.height.max(0) as u32)
    }

    /// The pixels in both boxes, if there are any.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let shared = Self::from_edges(
            self.x.max(other.x),
            self.y.max(other.y),
            self.right().min(other.right()),
            self.bottom().min(other.bottom()),
        );
        (!shared.is_empty()).then_some(shared)
    }

    /// The smallest box around both. An empty box adds nothing.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (_, true) => self,
            (true, false) => other,
            (false, false) => Self::from_edges(
                self.x.min(other.x),
                self.y.min(other.y),
                self.right().max(other.right()),
                self.bottom().max(other.bottom()),
            ),
        }
    }

    /// The pixel in the middle.
    pub(crate) fn middle(self) -> Self {
        Self::new(self.x + self.width / 2, self.y + self.height / 2, 1, 1)
    }

    /// Whether every pixel of `other` lies in this box.
    pub fn contains(self, other: Self) -> bool {
        self.union(other) == self
    }

    /// The box moved right and down.
    #[must_use]
    pub const fn translated(self, right: i32, down: i32) -> Self {
        let (x, y) = (self.x.saturating_add(right), self.y.saturating_add(down));
        Self { x, y, ..self }
    }

    pub(crate) const fn of_size(size: Size) -> Self {
        Self::new(0, 0, size.width as i32, size.height as i32)
    }

    pub(crate) const fn grown(self, by: i32) -> Self {
        Self::new(
            self.x - by,
            self.y - by,
            self.width + 2 * by,
            self.height + 2 * by,
        )
    }

    /// Where the box lies once the picture of `size` that holds it is turned.
    pub(crate) fn turned(self, rotation: Rotation, size: Size) -> Self {
        let first = rotation.turn_pixel(Point::new(self.x, self.y), size);
        let last = rotation.turn_pixel(Point::new(self.right() - 1, self.bottom() - 1), size);
        let corner = first.component_min(last);
        Self::of_size(rotation.turn_size(self.size())).translated(corner.x, corner.y)
    }

    pub(crate) fn points(self) -> impl Iterator<Item = Point> {
        Rectangle::from(self).points()
    }
}

impl From<Rect> for Rectangle {
    fn from(rect: Rect) -> Self {
        Self::new(Point::new(rect.x, rect.y), rect.size())
    }
}

impl From<Rectangle> for Rect {
    fn from(Rectangle { top_left, size }: Rectangle) -> Self {
        Self::of_size(size).translated(top_left.x, top_left.y)
    }
}
