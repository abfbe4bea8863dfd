//! Marks: what elements are made of before they are painted.
//!
//! Keeping them lets the checks find what lies over or under a price from boxes alone, and look at
//! pixels only where two boxes meet.

use std::rc::Rc;

use embedded_graphics::prelude::*;
use shelfink_panel::{Bitmap, Frame, Ink, Rotation};

use crate::Rect;

/// One ink over an area, through a stencil or solid.
#[derive(Clone)]
pub(crate) struct Mark {
    pub(crate) area: Rect,
    pub(crate) ink: Ink,
    /// As wide as the area. It is as high too, or else one row that is repeated.
    stencil: Option<Rc<Bitmap>>,
}

impl Mark {
    pub(crate) fn solid(area: Rect, ink: Ink) -> Self {
        Self {
            area,
            ink,
            stencil: None,
        }
    }

    pub(crate) fn stencil(area: Rect, stencil: Rc<Bitmap>, ink: Ink) -> Self {
        Self {
            area,
            ink,
            stencil: Some(stencil),
        }
    }

    pub(crate) fn is_solid(&self) -> bool {
        self.stencil.is_none()
    }

    /// Whether the mark paints any pixel of `area`.
    pub(crate) fn touches(&self, area: Rect) -> bool {
        self.area
            .intersection(area)
            .is_some_and(|shared| shared.points().any(|point| self.is_set(point)))
    }

    /// Turns the mark with the box of `size` that it was laid out in.
    pub(crate) fn turn(&mut self, rotation: Rotation, size: Size) {
        let (turned_size, back) = (rotation.turn_size(size), rotation.inverse());
        let area = self.area.turned(rotation, size);
        let is_set = |x, y| {
            let point = Point::new(area.x + x as i32, area.y + y as i32);
            self.is_set(back.turn_pixel(point, turned_size))
        };
        self.stencil = self
            .stencil
            .is_some()
            .then(|| Rc::new(Bitmap::from_fn(area.size(), is_set)));
        self.area = area;
    }

    pub(crate) fn paint(&self, frame: &mut Frame) {
        let Rect { x, y, height, .. } = self.area;
        match &self.stencil {
            None => {
                let Ok(()) = frame.fill_solid(&self.area.into(), self.ink);
            }
            Some(stencil) => {
                let repeat = if stencil.size().height == 1 {
                    height as u32
                } else {
                    1
                };
                frame.blit_rows(stencil, Point::new(x, y), repeat, self.ink);
            }
        }
    }

    /// `point` must lie in the area.
    fn is_set(&self, point: Point) -> bool {
        self.stencil.as_ref().is_none_or(|stencil| {
            let row = ((point.y - self.area.y) as u32).min(stencil.size().height - 1);
            stencil.is_set((point.x - self.area.x) as u32, row)
        })
    }
}
