use embedded_graphics::geometry::Size;
use shelfink_panel::Frame;

use crate::{Options, quantise::Quantiser, scale, tone::Tone};

/// The longest side of a dithered picture, in pixels: several times that of any panel.
pub const MAX_SIDE: u32 = 2048;

/// A picture on white paper, ready to be dithered at any size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    size: Size,
    tones: Vec<Tone>,
}

impl Picture {
    /// From four bytes a pixel, row by row, as a canvas gives them. What is transparent becomes
    /// paper. `None` if there are no pixels, or not as many as `size` says.
    pub fn from_rgba(size: Size, rgba: &[u8]) -> Option<Self> {
        let (pixels, []) = rgba.as_chunks() else {
            return None;
        };
        Self::new(size, pixels.iter().copied().map(Tone::from_rgba).collect())
    }

    /// Like [`from_rgba`](Self::from_rgba), from one byte a pixel; 0 is black.
    pub fn from_grey(size: Size, grey: &[u8]) -> Option<Self> {
        Self::new(size, grey.iter().copied().map(Tone::grey).collect())
    }

    fn new(size: Size, tones: Vec<Tone>) -> Option<Self> {
        let pixels = u64::from(size.width) * u64::from(size.height);
        (pixels != 0 && pixels == tones.len() as u64).then_some(Self { size, tones })
    }

    /// Width and height in pixels.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The largest size with the picture's proportions that fits in `bounds`.
    pub fn size_within(&self, bounds: Size) -> Size {
        let scaled = |side: u32, to: u32, from: u32, limit: u32| {
            let rounded = (u64::from(side) * u64::from(to) + u64::from(from / 2)) / u64::from(from);
            rounded.max(1).min(limit.into()) as u32
        };
        let Size { width, height } = self.size;
        Size::new(
            scaled(width, bounds.height, height, bounds.width),
            scaled(height, bounds.width, width, bounds.height),
        )
    }

    /// The picture stretched to `size`, or to [`MAX_SIDE`] if that is less, in a panel's inks.
    pub fn dither(&self, size: Size, options: Options) -> Frame {
        let size = size.component_min(Size::new_equal(MAX_SIDE));
        if size.width == 0 || size.height == 0 {
            return Frame::new(size);
        }
        let mut quantiser = Quantiser::new(size, options);
        scale::for_each_row(&self.tones, self.size, size, &mut |row| {
            quantiser.push_row(row);
        });
        quantiser.into_frame()
    }
}
