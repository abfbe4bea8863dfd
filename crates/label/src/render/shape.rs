//! Lines, boxes and ellipses.
//!
//! All are boxes with elliptical corners, worked out here because embedded-graphics' ellipses
//! overflow their 32 bits before they reach the size of a label.

use super::Sheet;
use crate::{Figure, Rect, Shape, drawing::Mark};

impl Sheet<'_> {
    pub(super) fn shape(&mut self, shape: &Shape) {
        let Rect { width, height, .. } = self.room;
        let stroke = i32::from(shape.stroke);
        let corner = match shape.figure {
            Figure::Line => {
                let line = if width >= height {
                    Rect::new(0, (height - stroke) / 2, width, stroke)
                } else {
                    Rect::new((width - stroke) / 2, 0, stroke, height)
                };
                self.marks.extend(
                    line.intersection(self.room)
                        .map(|line| Mark::solid(line, shape.ink)),
                );
                return;
            }
            Figure::Box => [(2 * i32::from(shape.radius)).min(width).min(height); 2],
            Figure::Ellipse => [width, height],
        };
        let outer = Rounded {
            width,
            height,
            corner,
        };
        let inner = outer.inset(stroke);
        let indents = |y| {
            (
                outer.indent(y),
                inner.indent(y - stroke).map(|indent| indent + stroke),
            )
        };

        let mut top = 0;
        while top < height {
            let (outside, inside) = indents(top);
            let bottom = (top..height)
                .find(|&y| indents(y) != (outside, inside))
                .unwrap_or(height);
            let mut band = |left, right, ink| {
                let area = Rect::from_edges(left, top, right, bottom);
                self.marks
                    .extend((!area.is_empty()).then(|| Mark::solid(area, ink)));
            };
            match (outside, inside) {
                (Some(outside), Some(inside)) => {
                    band(outside, inside, shape.ink);
                    band(width - inside, width - outside, shape.ink);
                    if let Some(fill) = shape.fill {
                        band(inside, width - inside, fill);
                    }
                }
                (Some(outside), None) => band(outside, width - outside, shape.ink),
                (None, _) => {}
            }
            top = bottom;
        }
    }
}

/// A box whose corners are the quarters of an ellipse.
struct Rounded {
    width: i32,
    height: i32,
    /// That ellipse's width and height.
    corner: [i32; 2],
}

impl Rounded {
    fn inset(&self, by: i32) -> Self {
        let corner = self.corner.map(|diameter| (diameter - 2 * by).max(0));
        Self {
            width: self.width - 2 * by,
            height: self.height - 2 * by,
            corner,
        }
    }

    /// How many pixels at each end of row `y` have their centres outside. `None` beyond the box.
    fn indent(&self, y: i32) -> Option<i32> {
        if self.width <= 0 || !(0..self.height).contains(&y) {
            return None;
        }
        // In half pixels, the diameters are the radii and pixel centres are odd.
        let [across, down] = self.corner.map(i64::from);
        let from_centre = down - i64::from(2 * y.min(self.height - 1 - y) + 1);
        if from_centre <= 0 {
            return Some(0);
        }
        let reach = (across.pow(2) * (down.pow(2) - from_centre.pow(2)) / down.pow(2)).isqrt();
        Some(((across - reach) / 2) as i32)
    }
}
