use alloc::{vec, vec::Vec};

use embedded_graphics::geometry::Size;

/// Bytes of a row in one word. The eighth byte takes what a shift pushes out of the seventh.
pub(crate) const WORD_BYTES: usize = 7;
pub(crate) const WORD_PIXELS: usize = WORD_BYTES * 8;

/// A one-bit stencil, such as a glyph, laid out so that [`Frame::blit`](crate::Frame::blit) paints
/// 56 pixels at a time.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bitmap {
    size: Size,
    /// Strip after strip, each 56 pixels wide with a word a row. A word's little-endian bytes are
    /// in the order of a plane's.
    words: Vec<u64>,
}

impl Bitmap {
    /// A stencil that is set wherever `is_set(x, y)`.
    pub fn from_fn(size: Size, mut is_set: impl FnMut(u32, u32) -> bool) -> Self {
        let strips = (size.width as usize).div_ceil(WORD_PIXELS);
        let mut words = vec![0; strips * size.height as usize];
        for y in 0..size.height {
            for x in (0..size.width).filter(|&x| is_set(x, y)) {
                let (index, bit) = locate(size, x, y);
                words[index] |= bit;
            }
        }
        Self { size, words }
    }

    /// The stencil of one of the planes of a [`Frame`](crate::Frame) of this size.
    pub fn from_plane(size: Size, plane: &[u8]) -> Self {
        let (row_bytes, height) = ((size.width as usize).div_ceil(8), size.height as usize);
        let mut words = vec![0; row_bytes.div_ceil(WORD_BYTES) * height];
        for (y, row) in plane.chunks(row_bytes.max(1)).take(height).enumerate() {
            for (strip, bytes) in row.chunks(WORD_BYTES).enumerate() {
                let add = |word: u64, &byte: &u8| word << 8 | u64::from(byte);
                words[strip * height + y] = bytes.iter().rfold(0, add);
            }
        }
        Self { size, words }
    }

    /// Width and height in pixels.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Whether the pixel is set. Those outside are not.
    pub fn is_set(&self, x: u32, y: u32) -> bool {
        x < self.size.width && y < self.size.height && {
            let (index, bit) = locate(self.size, x, y);
            self.words[index] & bit != 0
        }
    }

    pub(crate) fn strips(&self) -> impl Iterator<Item = &[u64]> {
        self.words.chunks((self.size.height as usize).max(1))
    }
}

fn locate(size: Size, x: u32, y: u32) -> (usize, u64) {
    let (strip, column) = (x as usize / WORD_PIXELS, x as usize % WORD_PIXELS);
    (strip * size.height as usize + y as usize, 1 << (column ^ 7))
}
