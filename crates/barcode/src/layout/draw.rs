//! Paints a symbol, and checks that it is still there.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink_panel::{Bitmap, Frame, Ink};

use super::{Layout, bearer_height};
use crate::{bars::Bars, symbol::Shape};

impl Layout<'_> {
    /// Paints the black of the symbol. What should be white is left as it is.
    pub fn draw(&self, frame: &mut Frame) {
        let Rectangle { top_left, size } = self.scan_area;
        match &self.symbol.shape {
            Shape::Bars(bars) => self.draw_bars(bars, frame),
            Shape::Matrix(matrix) => {
                let rows = Size::new(size.width, matrix.outer_side());
                let stencil = Bitmap::from_fn(rows, |x, y| matrix.is_black(x / self.module, y));
                frame.blit_rows(&stencil, top_left, self.module, Ink::Black);
            }
        }
    }

    /// Whether all of the scan area is on `frame`, and shows the symbol and nothing else.
    pub fn is_intact(&self, frame: &Frame) -> bool {
        let area = self.scan_area;
        if frame.bounding_box().intersection(&area) != area {
            return false;
        }
        let mut repainted = frame.clone();
        repainted.fill(&area, Ink::White);
        // Without the text, guard bars end with the scan area.
        let bare = Self {
            text: None,
            ..*self
        };
        bare.draw(&mut repainted);
        repainted == *frame
    }

    fn draw_bars(&self, bars: &Bars, frame: &mut Frame) {
        let Rectangle { top_left, size } = self.scan_area;
        let row = bars.row(self.module);
        let stencil = Bitmap::from_fn(Size::new(size.width, 1), |x, _| row[x as usize]);
        frame.blit_rows(&stencil, top_left, size.height, Ink::Black);

        let bearer = Size::new(size.width, bearer_height(bars, self.module));
        for corner in [top_left, self.below_bars() - bearer.y_axis()] {
            frame.fill(&Rectangle::new(corner, bearer), Ink::Black);
        }

        let Some(band) = self.text else { return };
        for guard in bars.guards {
            let left = (bars.quiet_zones.0 + guard.start) * self.module;
            let width = (guard.end - guard.start) * self.module;
            let stencil = Bitmap::from_fn(Size::new(width, 1), |x, _| row[(left + x) as usize]);
            let corner = self.below_bars() + Size::new(left, 0);
            frame.blit_rows(&stencil, corner, band.guard_height(), Ink::Black);
        }
    }
}
