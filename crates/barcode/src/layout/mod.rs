//! Puts a symbol in a box, on whole pixels.

mod band;
mod caption;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use self::caption::TextLine;
pub use self::{band::Band, caption::Caption};
use crate::{Symbol, TooSmall, bars::Bars, symbol::Shape};

/// The shortest bars allowed, in pixels: about 3 mm. A shelf label has no room for the height that
/// GS1 asks for, but below this a hand-held beam is hard to line up.
const MIN_BAR_HEIGHT: u32 = 16;

/// Pixels a module, at most. The smallest symbol is then larger than any panel.
const MAX_MODULE: u32 = 32;

/// Boxes are cut to this, far off any panel, so that no sum can overflow.
const MAX_COORDINATE: i32 = 1 << 20;

/// The thickness of a bearer bar, in modules.
const BEARER_MODULES: u32 = 2;

/// A symbol's place in a box.
#[derive(Clone, Copy, Debug)]
pub struct Layout<'a> {
    symbol: &'a Symbol,
    module: u32,
    scan_area: Rectangle,
    text: Option<TextLine>,
}

impl Symbol {
    /// The smallest box in which the symbol has `module` pixels a module.
    pub fn size_at(&self, module: u32, with_text: bool) -> Size {
        let module = module.clamp(1, MAX_MODULE);
        match &self.shape {
            Shape::Matrix(matrix) => Size::new_equal(matrix.outer_side() * module),
            Shape::Bars(bars) => {
                let text = with_text.then(|| TextLine::smallest(bars).height());
                let height = min_scan_height(bars, module) + text.unwrap_or(0);
                Size::new(bars.width(module), height)
            }
        }
    }

    /// Centres the symbol in `area`, with the largest module that leaves room for the quiet zones.
    /// Bars take all the height that the text leaves. Matrix codes have no text.
    pub fn layout(&self, area: Rectangle, with_text: bool) -> Result<Layout<'_>, TooSmall> {
        let limit = Point::new_equal(MAX_COORDINATE);
        let top_left = area.top_left.component_min(limit).component_max(-limit);
        let room = area.size.component_min(Size::new_equal(limit.x as u32));

        let fits = |&module: &u32| {
            let needed = self.size_at(module, with_text);
            needed.width <= room.width && needed.height <= room.height
        };
        let Some(module) = (1..=MAX_MODULE).take_while(fits).last() else {
            let needed = self.size_at(1, with_text);
            return Err(TooSmall { needed });
        };

        let mut size = self.size_at(module, false);
        let mut margin = (room - size) / 2;
        let mut text = None;
        if let Shape::Bars(bars) = &self.shape {
            let spare = room.height - size.height;
            let characters = self.readable_text().len() as u32;
            text = with_text.then(|| TextLine::fitting(bars, module, characters, spare));
            size.height = room.height - text.map_or(0, TextLine::height);
            margin.height = 0;
        }
        Ok(Layout {
            symbol: self,
            module,
            scan_area: Rectangle::new(top_left + margin, size),
            text,
        })
    }
}

impl Layout<'_> {
    /// The width of a module in pixels.
    pub fn module(&self) -> u32 {
        self.module
    }

    /// The bars or dots with their quiet zones. No other ink may touch it; the text lies below it.
    pub fn scan_area(&self) -> Rectangle {
        self.scan_area
    }

    /// The top left corner of the text's line.
    fn below_bars(&self) -> Point {
        self.scan_area.top_left + self.scan_area.size.y_axis()
    }
}

fn bearer_height(bars: &Bars, module: u32) -> u32 {
    u32::from(bars.has_bearers) * BEARER_MODULES * module
}

fn min_scan_height(bars: &Bars, module: u32) -> u32 {
    MIN_BAR_HEIGHT + 2 * bearer_height(bars, module)
}
