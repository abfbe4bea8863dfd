use embedded_graphics::geometry::{Point, Size};
use serde::{Deserialize, Serialize};

/// A clockwise turn by whole quarters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rotation {
    /// No turn.
    #[default]
    Deg0,
    /// A quarter turn.
    Deg90,
    /// A half turn.
    Deg180,
    /// Three quarters.
    Deg270,
}

impl Rotation {
    /// Every rotation, in rising order.
    pub const ALL: [Self; 4] = [Self::Deg0, Self::Deg90, Self::Deg180, Self::Deg270];

    /// This turn followed by `other`.
    #[must_use]
    pub const fn then(self, other: Self) -> Self {
        Self::ALL[(self as usize + other as usize) % 4]
    }

    /// The turn that undoes this one.
    #[must_use]
    pub const fn inverse(self) -> Self {
        Self::ALL[(4 - self as usize) % 4]
    }

    /// Whether width and height change places.
    pub const fn swaps_axes(self) -> bool {
        matches!(self, Self::Deg90 | Self::Deg270)
    }

    /// The size of a picture of `size` after the turn.
    pub const fn turn_size(self, size: Size) -> Size {
        if self.swaps_axes() {
            Size::new(size.height, size.width)
        } else {
            size
        }
    }

    /// Where `pixel` of a picture of `size` lies after the turn.
    pub const fn turn_pixel(self, pixel: Point, size: Size) -> Point {
        let from_right = size.width as i32 - 1 - pixel.x;
        let from_bottom = size.height as i32 - 1 - pixel.y;
        match self {
            Self::Deg0 => pixel,
            Self::Deg90 => Point::new(from_bottom, pixel.x),
            Self::Deg180 => Point::new(from_right, from_bottom),
            Self::Deg270 => Point::new(pixel.y, from_right),
        }
    }
}
