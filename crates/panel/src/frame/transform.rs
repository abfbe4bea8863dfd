//! Turning and mirroring a [`Frame`].

use embedded_graphics::prelude::*;

use super::{Frame, for_each_set_bit};
use crate::{Ink, Rotation};

impl Frame {
    /// The picture turned clockwise.
    #[must_use]
    pub fn rotated(&self, rotation: Rotation) -> Self {
        if rotation == Rotation::Deg0 {
            return self.clone();
        }
        self.moved(rotation.turn_size(self.size), &|pixel| {
            rotation.turn_pixel(pixel, self.size)
        })
    }

    /// The picture with left and right swapped if `flip_x`, and top and bottom if `flip_y`.
    #[must_use]
    pub fn mirrored(&self, flip_x: bool, flip_y: bool) -> Self {
        self.moved(self.size, &|pixel| {
            let opposite = Rotation::Deg180.turn_pixel(pixel, self.size);
            Point::new(
                if flip_x { opposite.x } else { pixel.x },
                if flip_y { opposite.y } else { pixel.y },
            )
        })
    }

    fn moved(&self, size: Size, destination: &dyn Fn(Point) -> Point) -> Self {
        let mut moved = Self::new(size);
        for (plane, ink) in [(self.black(), Ink::Black), (self.red(), Ink::Red)] {
            for_each_set_bit(plane, self.row_bytes(), |x, y| {
                moved.set_pixel(destination(Point::new(x as i32, y as i32)), ink);
            });
        }
        moved
    }
}
