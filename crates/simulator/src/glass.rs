//! The controller's RAM, and the picture that it makes on the glass.

use alloc::{vec, vec::Vec};

use shelfink_panel::{Frame, Panel};

use crate::Faults;

/// RAM is undefined after a reset. Stripes make any use of it visible.
const UNDEFINED: u8 = 0xCC;

/// The bit that [`Faults::corrupt_ram`] spoils: byte in its row, row, mask. All glass shows it.
const BAD_BIT: (usize, usize, u8) = (5, 40, 0x10);

/// Two planes: black and red on an SSD, "old" and "new" on a UC.
pub(crate) struct Ram {
    row_bytes: usize,
    rows: usize,
    planes: [Vec<u8>; 2],
    written: [usize; 2],
}

impl Ram {
    pub(crate) fn new(row_bytes: usize, rows: usize) -> Self {
        Self {
            row_bytes,
            rows,
            planes: [0, 1].map(|_| vec![UNDEFINED; row_bytes * rows]),
            written: [0; 2],
        }
    }

    pub(crate) fn contains(&self, column: usize, row: usize) -> bool {
        column < self.row_bytes && row < self.rows
    }

    /// How many bytes `plane` has been sent since the reset.
    pub(crate) fn written(&self, plane: usize) -> usize {
        self.written[plane]
    }

    /// Stores part of one row, which must lie within the RAM.
    pub(crate) fn write(&mut self, plane: usize, at: (usize, usize), bytes: &[u8], corrupt: bool) {
        let (column, row) = at;
        let target = &mut self.planes[plane][row * self.row_bytes..][column..column + bytes.len()];
        target.copy_from_slice(bytes);
        self.written[plane] += bytes.len();

        let (bad_column, bad_row, mask) = BAD_BIT;
        if corrupt
            && row == bad_row
            && let Some(byte) = target.get_mut(bad_column.wrapping_sub(column))
        {
            *byte ^= mask;
        }
    }

    pub(crate) fn row(&self, plane: usize, row: usize) -> &[u8] {
        &self.planes[plane][row * self.row_bytes..][..self.row_bytes]
    }
}

/// Where one ink is kept.
#[derive(Clone, Copy)]
pub(crate) struct InkPlane {
    pub(crate) plane: usize,
    pub(crate) one_is_ink: bool,
}

/// How the controller's registers send its RAM to the sources and gates.
pub(crate) struct Scan {
    pub(crate) black: InkPlane,
    pub(crate) red: Option<InkPlane>,
    /// The byte of each RAM row that reaches the first column of ordinary glass.
    pub(crate) first_byte: isize,
    pub(crate) sources_reversed: bool,
    pub(crate) gates_reversed: bool,
}

impl Scan {
    pub(crate) fn picture(&self, ram: &Ram, panel: Panel, faults: &Faults) -> Frame {
        let quirks = faults.quirks;
        let first_byte = self.first_byte + isize::from(quirks.column_offset / 8);
        let ink = |source: InkPlane, inverted: bool| {
            let flip = if source.one_is_ink == inverted {
                0xFF
            } else {
                0x00
            };
            let mut ink = Vec::with_capacity(panel.plane_bytes());
            for row in 0..usize::from(panel.height) {
                let row = ram.row(source.plane, row);
                // A column that no RAM byte reaches is not driven, and stays white.
                ink.extend((0..panel.row_bytes()).map(|column| {
                    row.get(column.wrapping_add_signed(first_byte))
                        .map_or(0, |byte| byte ^ flip)
                }));
            }
            ink
        };

        let black = ink(self.black, false);
        let red = self.red.map(|red| ink(red, quirks.invert_red));
        let frame = Frame::from_planes(panel.size(), &black, &red.unwrap_or_default())
            .unwrap_or_else(|| Frame::new(panel.size()));
        let flip_x = self.sources_reversed != quirks.mirror_x;
        let flip_y = self.gates_reversed != quirks.mirror_y;
        if flip_x || flip_y {
            frame.mirrored(flip_x, flip_y)
        } else {
            frame
        }
    }
}
