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
        let count = u64::from(size.width) * u64::from(size.height);
        (count != 0 && count == pixels.len() as u64).then(|| Self {
            size,
            tones: pixels.iter().copied().map(Tone::from_rgba).collect(),
        })
    }

    /// The picture stretched to `size`, or to [`MAX_SIDE`] if that is less, in a panel's inks.
    // Inlined into a caller that is built for size, it would be slower.
    #[inline(never)]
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
