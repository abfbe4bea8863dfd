mod draw;
mod transform;

use alloc::{vec, vec::Vec};
use core::{
    fmt::{self, Write},
    ops::Range,
};

use embedded_graphics::{prelude::*, primitives::Rectangle};
use xxhash_rust::xxh64::xxh64;

use crate::{Ink, Palette};

/// Zero bytes after each plane, so that a blit can touch a whole word at the very end.
const SLACK_BYTES: usize = 8;

/// A picture as two packed bitplanes, black and red.
///
/// Rows run from the top and start on a byte; bit 7 is the leftmost pixel and 1 means ink. A pixel
/// is never set in both planes, and the padding at the end of a row is 0. Drawing outside the
/// frame is clipped. `Debug` prints the picture with `.`, `#` and `r`.
#[derive(Clone, PartialEq, Eq)]
pub struct Frame {
    size: Size,
    black: Vec<u8>,
    red: Vec<u8>,
}

impl Frame {
    /// An all-white frame.
    pub fn new(size: Size) -> Self {
        let bytes = (size.width as usize).div_ceil(8) * size.height as usize + SLACK_BYTES;
        Self {
            size,
            black: vec![0; bytes],
            red: vec![0; bytes],
        }
    }

    /// A frame from packed planes, or `None` if their length does not suit `size`.
    /// `red` may be empty. Red wins where both are set, and padding is ignored.
    pub fn from_planes(size: Size, black: &[u8], red: &[u8]) -> Option<Self> {
        let row_bytes = (size.width as usize).div_ceil(8);
        let bytes = row_bytes.checked_mul(size.height as usize)?;
        if black.len() != bytes || !(red.is_empty() || red.len() == bytes) {
            return None;
        }
        let mut frame = Self::new(size);
        let last_byte_mask = 0xff << (size.width.wrapping_neg() % 8);
        frame.red[..red.len()].copy_from_slice(red);
        for ((own, black), red) in frame.black.iter_mut().zip(black).zip(&frame.red) {
            *own = black & !red;
        }
        for row_end in (row_bytes..=bytes)
            .step_by(row_bytes.max(1))
            .filter(|&end| end > 0)
        {
            frame.black[row_end - 1] &= last_byte_mask;
            frame.red[row_end - 1] &= last_byte_mask;
        }
        Some(frame)
    }

    /// Width and height in pixels.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Bytes in one row of a plane.
    pub fn row_bytes(&self) -> usize {
        (self.size.width as usize).div_ceil(8)
    }

    /// The black plane.
    pub fn black(&self) -> &[u8] {
        &self.black[..self.black.len() - SLACK_BYTES]
    }

    /// The red plane.
    pub fn red(&self) -> &[u8] {
        &self.red[..self.red.len() - SLACK_BYTES]
    }

    /// Whether any pixel is red.
    pub fn has_red(&self) -> bool {
        self.red.iter().any(|&byte| byte != 0)
    }

    /// The ink at `point`, or `None` outside the frame.
    pub fn pixel(&self, point: Point) -> Option<Ink> {
        self.locate(point)
            .map(|(index, bit)| self.ink_at(index, bit))
    }

    /// Whether all of `area` that lies inside the frame shows `ink`.
    pub fn is_all(&self, area: &Rectangle, ink: Ink) -> bool {
        let Some(span) = self.span(area) else {
            return true;
        };
        let (black, red) = plane_bytes(ink);
        span.rows().all(|row| {
            row.clone().all(|index| {
                let differing = (self.black[index] ^ black) | (self.red[index] ^ red);
                differing & span.mask(index, &row) == 0
            })
        })
    }

    /// A hash of the size and every pixel. Shops store it, so it never changes between releases.
    pub fn fingerprint(&self) -> u64 {
        let seed = u64::from(self.size.width) << 32 | u64::from(self.size.height);
        xxh64(self.red(), xxh64(self.black(), seed))
    }

    /// The fewest whole rows that, laid over `before`, make it this frame, and the first one's number.
    pub fn rows_changed_from(&self, before: &Self) -> (u32, Self) {
        if self.size != before.size {
            return (0, self.clone());
        }
        let bytes = |rows: Range<u32>| {
            rows.start as usize * self.row_bytes()..rows.end as usize * self.row_bytes()
        };
        let differs = |&y: &u32| {
            let row = || bytes(y..y + 1);
            self.black[row()] != before.black[row()] || self.red[row()] != before.red[row()]
        };
        let top = (0..self.size.height).find(differs).unwrap_or(0);
        let bottom = (top..self.size.height)
            .rfind(differs)
            .map_or(top, |y| y + 1);
        let mut band = Self::new(Size::new(self.size.width, bottom - top));
        let length = bytes(top..bottom).len();
        band.black[..length].copy_from_slice(&self.black[bytes(top..bottom)]);
        band.red[..length].copy_from_slice(&self.red[bytes(top..bottom)]);
        (top, band)
    }

    /// Four bytes a pixel, row by row, as a canvas takes them.
    pub fn to_rgba(&self, palette: &Palette) -> Vec<u8> {
        let opaque = |[red, green, blue]: [u8; 3]| [red, green, blue, 255];
        let colours = [palette.white, palette.black, palette.red, palette.red].map(opaque);
        let (width, row_bytes) = (self.size.width as usize, self.row_bytes());
        let mut pixels = vec![colours[0]; width * self.size.height as usize];
        for (y, row) in pixels.chunks_mut(width.max(1)).enumerate() {
            let planes = self.black[y * row_bytes..]
                .iter()
                .zip(&self.red[y * row_bytes..]);
            // Paper is skipped. Within a byte there is no branch, which dithering would make a coin toss.
            for (eight, (black, red)) in row
                .chunks_mut(8)
                .zip(planes)
                .filter(|(_, (black, red))| *black | *red != 0)
            {
                for (bit, pixel) in eight.iter_mut().enumerate() {
                    *pixel =
                        colours[usize::from(black >> (7 - bit) & 1 | (red >> (7 - bit) & 1) << 1)];
                }
            }
        }
        pixels.into_flattened()
    }

    /// Like [`to_rgba`](Self::to_rgba) in [`Palette::PURE`], at half the size, rounded up.
    /// Each pixel is the mean of four.
    pub fn to_half_rgba(&self) -> (Size, Vec<u8>) {
        let size = (self.size + Size::new_equal(1)) / 2;
        let mut pixels = vec![[u8::MAX; 4]; (size.width * size.height) as usize];
        for (plane, darkened) in [(self.black(), 0..3), (self.red(), 1..3)] {
            for_each_set_bit(plane, self.row_bytes(), |x, y| {
                for channel in &mut pixels[y / 2 * size.width as usize + x / 2][darkened.clone()] {
                    *channel = channel.saturating_sub(64);
                }
            });
        }
        (size, pixels.into_flattened())
    }

    fn locate(&self, point: Point) -> Option<(usize, u8)> {
        let x = u32::try_from(point.x)
            .ok()
            .filter(|&x| x < self.size.width)?;
        let y = u32::try_from(point.y)
            .ok()
            .filter(|&y| y < self.size.height)?;
        Some((
            y as usize * self.row_bytes() + x as usize / 8,
            0x80 >> (x % 8),
        ))
    }

    fn ink_at(&self, index: usize, bit: u8) -> Ink {
        match (self.black[index] & bit, self.red[index] & bit) {
            (0, 0) => Ink::White,
            (_, 0) => Ink::Black,
            _ => Ink::Red,
        }
    }
}

/// A byte of the black plane and of the red one where all eight pixels show `ink`.
fn plane_bytes(ink: Ink) -> (u8, u8) {
    match ink {
        Ink::White => (0, 0),
        Ink::Black => (0xff, 0),
        Ink::Red => (0, 0xff),
    }
}

/// Calls `visit(x, y)` for every inked pixel of `plane`. Labels are mostly paper, which is skipped.
fn for_each_set_bit(plane: &[u8], row_bytes: usize, mut visit: impl FnMut(usize, usize)) {
    for (y, row) in plane.chunks(row_bytes.max(1)).enumerate() {
        for (column, mut bits) in row.iter().copied().enumerate() {
            while bits != 0 {
                visit(column * 8 + 7 - bits.trailing_zeros() as usize, y);
                bits &= bits - 1;
            }
        }
    }
}

impl OriginDimensions for Frame {
    fn size(&self) -> Size {
        self.size
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for point in self.bounding_box().points() {
            if point.x == 0 {
                formatter.write_char('\n')?;
            }
            formatter.write_char(match self.pixel(point) {
                Some(Ink::Black) => '#',
                Some(Ink::Red) => 'r',
                _ => '.',
            })?;
        }
        Ok(())
    }
}
