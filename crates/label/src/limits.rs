//! What a design may hold. [`Design::from_json`](crate::Design::from_json) refuses more.

use std::ops::RangeInclusive;

/// Bytes in a design file.
pub const FILE_BYTES: usize = 40_000_000;
/// Bytes in one font file.
pub const FONT_BYTES: usize = 20_000_000;
/// Bytes in all the pictures and fonts that a design uses. Base64 adds a third in the file.
pub const ASSET_BYTES: usize = 28_000_000;
/// Pixels along either side of a stored picture. No tag has more.
pub const PICTURE_SIDE: u32 = 400;
/// Elements in a design.
pub const ELEMENTS: usize = 200;
/// Characters in a text, a name or a barcode's content.
pub const TEXT_CHARS: usize = 2000;
/// Where the corner of an element may lie, in pixels.
pub const POSITION: RangeInclusive<i32> = -1000..=1000;
/// An element's width and height, in pixels.
pub const EXTENT: RangeInclusive<i32> = 1..=1000;
/// Font sizes, in pixels to the em. Digits of the largest fill the tallest label.
pub const FONT_SIZE: RangeInclusive<u16> = 4..=600;
/// The smallest font size that counts as readable. Nothing shrinks further by itself.
pub const READABLE_SIZE: u16 = 9;

pub(crate) fn clamp<T: Copy + Ord>(value: T, range: RangeInclusive<T>) -> T {
    value.clamp(*range.start(), *range.end())
}
