//! PNG export. Two bits a pixel keep a label under 31 KB without a compressor in the download.

use embedded_graphics::prelude::*;
use shelfink_panel::{Frame, Ink, Palette};

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Bit depth 2, indexed colour, then the only compression and filter methods, not interlaced.
const FORMAT: [u8; 5] = [2, 3, 0, 0, 0];
/// Deflate with a 32 KB window (RFC 1950).
const ZLIB_HEADER: [u8; 2] = [0x78, 0x01];

/// The frame as a PNG file, one pixel for each of its own, in pure white, black and red.
pub fn to_png(frame: &Frame) -> Vec<u8> {
    let Size { width, height } = frame.size();
    let header = [&width.to_be_bytes()[..], &height.to_be_bytes(), &FORMAT].concat();
    let palette = [Ink::White, Ink::Black, Ink::Red].map(|ink| Palette::PURE.colour(ink));

    let mut png = SIGNATURE.to_vec();
    add_chunk(&mut png, b"IHDR", &header);
    add_chunk(&mut png, b"PLTE", palette.as_flattened());
    add_chunk(&mut png, b"IDAT", &zlib_stored(&scanlines(frame)));
    add_chunk(&mut png, b"IEND", &[]);
    png
}

/// Each row as a filter byte of 0 and its palette indices.
fn scanlines(frame: &Frame) -> Vec<u8> {
    let spread = |byte: u8| {
        (0..8).fold(0, |wide, bit| {
            wide | u16::from(byte >> bit & 1) << (2 * bit)
        })
    };
    let (row_bytes, line_bytes) = (
        frame.row_bytes().max(1),
        frame.size().width.div_ceil(4) as usize,
    );
    let mut lines = Vec::new();
    for (black, red) in frame
        .black()
        .chunks(row_bytes)
        .zip(frame.red().chunks(row_bytes))
    {
        let indices = black
            .iter()
            .zip(red)
            .map(|(&black, &red)| spread(black) | spread(red) << 1);
        lines.push(0);
        lines.extend(indices.flat_map(u16::to_be_bytes).take(line_bytes));
    }
    lines
}

fn zlib_stored(data: &[u8]) -> Vec<u8> {
    let mut stream = ZLIB_HEADER.to_vec();
    let mut blocks = data.chunks(u16::MAX.into()).peekable();
    while let Some(block) = blocks.next() {
        let length = block.len() as u16;
        stream.push(blocks.peek().is_none().into());
        stream.extend(length.to_le_bytes());
        stream.extend((!length).to_le_bytes());
        stream.extend(block);
    }
    stream.extend(adler2::adler32_slice(data).to_be_bytes());
    stream
}

fn add_chunk(png: &mut Vec<u8>, kind: &[u8; 4], data: &[u8]) {
    const CRC: crc::Crc<u32, crc::NoTable> =
        crc::Crc::<u32, crc::NoTable>::new(&crc::CRC_32_ISO_HDLC);
    png.extend((data.len() as u32).to_be_bytes());
    let start = png.len();
    png.extend(kind);
    png.extend(data);
    png.extend(CRC.checksum(&png[start..]).to_be_bytes());
}
