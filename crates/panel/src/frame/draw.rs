//! Painting on a [`Frame`], a byte or a word at a time.

use core::{convert::Infallible, ops::Range};

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{Frame, for_each_set_bit, plane_bytes};
use crate::{
    Bitmap, Ink,
    bitmap::{WORD_BYTES, WORD_PIXELS},
};

/// Multiplying a byte by this repeats it through a word.
const EVERY_BYTE: u64 = 0x0101_0101_0101_0101;

/// The bytes that a rectangle touches in a plane.
pub(super) struct Span {
    rows: Range<usize>,
    columns: Range<usize>,
    row_bytes: usize,
    first_mask: u8,
    last_mask: u8,
}

impl Span {
    /// For each row, the indices of its bytes.
    pub(super) fn rows(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        let starts = self.rows.clone().map(|y| y * self.row_bytes);
        starts.map(|start| start + self.columns.start..start + self.columns.end)
    }

    /// The bits of byte `index` of `row` that lie in the rectangle.
    pub(super) fn mask(&self, index: usize, row: &Range<usize>) -> u8 {
        let left = if index == row.start {
            self.first_mask
        } else {
            0xff
        };
        let right = if index + 1 == row.end {
            self.last_mask
        } else {
            0xff
        };
        left & right
    }
}

impl Frame {
    /// Paints one pixel.
    pub fn set_pixel(&mut self, point: Point, ink: Ink) {
        if let Some((index, bit)) = self.locate(point) {
            self.paint_byte(index, bit, ink);
        }
    }

    /// Paints a rectangle.
    pub fn fill(&mut self, area: &Rectangle, ink: Ink) {
        let Some(span) = self.span(area) else { return };
        let (black, red) = plane_bytes(ink);
        for row in span.rows() {
            for edge in [row.start, row.end - 1] {
                self.paint_byte(edge, span.mask(edge, &row), ink);
            }
            if row.len() > 2 {
                self.black[row.start + 1..row.end - 1].fill(black);
                self.red[row.start + 1..row.end - 1].fill(red);
            }
        }
    }

    /// Paints `ink` through the set pixels of `stencil`.
    pub fn blit(&mut self, stencil: &Bitmap, top_left: Point, ink: Ink) {
        self.blit_rows(stencil, top_left, 1, ink);
    }

    /// Like [`blit`](Self::blit), with each row of `stencil` painted `repeat` times: a barcode is
    /// one row, repeated.
    pub fn blit_rows(&mut self, stencil: &Bitmap, top_left: Point, repeat: u32, ink: Ink) {
        let Size { width, height } = stencil.size();
        let fits = |start: i32, length: u32, limit: u32| {
            u32::try_from(start).is_ok_and(|start| start.saturating_add(length) <= limit)
        };
        if !fits(top_left.x, width, self.size.width)
            || !fits(top_left.y, height.saturating_mul(repeat), self.size.height)
        {
            return self.blit_clipped(stencil, top_left, repeat, ink);
        }

        let (x, y, row_bytes) = (top_left.x as usize, top_left.y as usize, self.row_bytes());
        let (black, red) = plane_words(ink);
        // Pixels move right within each byte and spill into the next. Doing that on the
        // little-endian word avoids a byte swap, which Wasm has no instruction for.
        let shift = x % 8;
        let staying = (0xff >> shift) * EVERY_BYTE;
        for (strip, words) in stencil.strips().enumerate() {
            let mut index = y * row_bytes + x / 8 + strip * WORD_BYTES;
            for word in words {
                let mask = (word >> shift) & staying | (word << (16 - shift)) & !staying;
                for _ in 0..repeat {
                    paint_word(&mut self.black[index..], mask, black);
                    paint_word(&mut self.red[index..], mask, red);
                    index += row_bytes;
                }
            }
        }
    }

    /// Paints the black and red pixels of `picture`; its white lets this frame show through.
    pub fn overlay(&mut self, picture: &Frame, top_left: Point) {
        for (plane, ink) in [(picture.black(), Ink::Black), (picture.red(), Ink::Red)] {
            for_each_set_bit(plane, picture.row_bytes(), |x, y| {
                let x = top_left.x.saturating_add(x as i32);
                self.set_pixel(Point::new(x, top_left.y.saturating_add(y as i32)), ink);
            });
        }
    }

    fn blit_clipped(&mut self, stencil: &Bitmap, top_left: Point, repeat: u32, ink: Ink) {
        let (black, red) = plane_words(ink);
        let (width, height) = (i64::from(self.size.width), i64::from(self.size.height));
        let row_bytes = self.row_bytes();
        for (strip, words) in stencil.strips().enumerate() {
            let left = i64::from(top_left.x) + (strip * WORD_PIXELS) as i64;
            let (start, end) = (left.max(0), (left + WORD_PIXELS as i64).min(width));
            if start >= end {
                continue;
            }
            let mut top = i64::from(top_left.y);
            for word in words {
                // With its bytes swapped, a word has its pixels in order from the highest bit.
                let visible = word.swap_bytes() << (start - left) & !(u64::MAX >> (end - start));
                let mask = (visible >> (start % 8)).swap_bytes();
                let bottom = top + i64::from(repeat);
                for y in top.max(0)..bottom.min(height) {
                    let index = y as usize * row_bytes + start as usize / 8;
                    paint_word(&mut self.black[index..], mask, black);
                    paint_word(&mut self.red[index..], mask, red);
                }
                top = bottom;
            }
        }
    }

    fn paint_byte(&mut self, index: usize, mask: u8, ink: Ink) {
        let (black, red) = plane_bytes(ink);
        self.black[index] = self.black[index] & !mask | black & mask;
        self.red[index] = self.red[index] & !mask | red & mask;
    }

    /// `None` if no pixel of `area` lies in the frame.
    pub(super) fn span(&self, area: &Rectangle) -> Option<Span> {
        let clip = |start: i32, length: u32, limit: u32| {
            let clamp = |edge: i64| edge.clamp(0, i64::from(limit)) as usize;
            let range = clamp(start.into())..clamp(i64::from(start) + i64::from(length));
            (!range.is_empty()).then_some(range)
        };
        let columns = clip(area.top_left.x, area.size.width, self.size.width)?;
        Some(Span {
            rows: clip(area.top_left.y, area.size.height, self.size.height)?,
            row_bytes: self.row_bytes(),
            first_mask: 0xff >> (columns.start % 8),
            last_mask: 0xff << (columns.end.wrapping_neg() % 8),
            columns: columns.start / 8..columns.end.div_ceil(8),
        })
    }
}

fn plane_words(ink: Ink) -> (u64, u64) {
    let (black, red) = plane_bytes(ink);
    (u64::from(black) * EVERY_BYTE, u64::from(red) * EVERY_BYTE)
}

fn paint_word(plane: &mut [u8], mask: u64, value: u64) {
    if let Some(bytes) = plane.first_chunk_mut() {
        *bytes = (u64::from_le_bytes(*bytes) & !mask | value & mask).to_le_bytes();
    }
}

impl DrawTarget for Frame {
    type Color = Ink;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Ink>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, ink) in pixels {
            self.set_pixel(point, ink);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, ink: Ink) -> Result<(), Infallible> {
        self.fill(area, ink);
        Ok(())
    }
}
