//! The black of a symbol, as stretches of equal rows.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink_panel::{Bitmap, Frame, Ink};

use super::{Layout, bearer_height};
use crate::{bars::Bars, matrix::Matrix, symbol::Shape};

/// One row of pixels, repeated from the top of an area to its bottom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Band {
    /// Where it lies.
    pub area: Rectangle,
    /// As wide as the area and one pixel high; set where it is black.
    pub row: Bitmap,
}

impl Band {
    fn new(corner: Point, size: Size, is_black: impl Fn(u32) -> bool) -> Self {
        Self {
            area: Rectangle::new(corner, size),
            row: Bitmap::from_fn(Size::new(size.width, 1), |x, _| is_black(x)),
        }
    }
}

impl Layout<'_> {
    /// All that is black, without the captions. Only bearer bars reach into the quiet zones.
    pub fn bands(&self) -> Vec<Band> {
        match &self.symbol.shape {
            Shape::Bars(bars) => self.bands_of_bars(bars),
            Shape::Matrix(matrix) => self.bands_of_matrix(matrix),
        }
    }

    /// Paints the [`bands`](Self::bands). What should be white is left as it is.
    pub fn draw(&self, frame: &mut Frame) {
        for Band { area, row } in self.bands() {
            frame.blit_rows(&row, area.top_left, area.size.height, Ink::Black);
        }
    }

    fn bands_of_bars(&self, bars: &Bars) -> Vec<Band> {
        let Rectangle { top_left, size } = self.scan_area;
        let indent = Size::new(bars.quiet_zones.0 * self.module, 0);
        let row = bars.row(self.module);
        let all_bars = Size::new(row.len() as u32, size.height);
        let mut bands = vec![Band::new(top_left + indent, all_bars, |x| row[x as usize])];

        if bars.has_bearers {
            let bearer = Size::new(size.width, bearer_height(bars, self.module));
            let corners = [top_left, self.below_bars() - bearer.y_axis()];
            bands.extend(corners.map(|corner| Band::new(corner, bearer, |_| true)));
        }
        if let Some(text) = self.text {
            for guard in bars.guards {
                let (left, right) = (guard.start * self.module, guard.end * self.module);
                let corner = self.below_bars() + indent + Size::new(left, 0);
                let size = Size::new(right - left, text.guard_height());
                bands.push(Band::new(corner, size, |x| row[(left + x) as usize]));
            }
        }
        bands
    }

    fn bands_of_matrix(&self, matrix: &Matrix) -> Vec<Band> {
        let corner = self.scan_area.top_left + Size::new_equal(matrix.quiet_zone * self.module);
        let size = Size::new(matrix.side, 1) * self.module;
        let band = |(y, row): (u32, &[bool])| {
            let corner = corner + size.y_axis() * y;
            Band::new(corner, size, |x| row[(x / self.module) as usize])
        };
        (0..).zip(matrix.rows()).map(band).collect()
    }
}
