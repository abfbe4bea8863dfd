//! ITF-14: interleaved 2 of 5 (ISO/IEC 16390) with bearer bars.

use crate::bars::{Bars, WIDE};

/// Which two of a digit's five runs are wide, the first on the left.
const WIDE_RUNS: [u8; 10] = [
    0b00110, 0b10001, 0b01001, 0b11000, 0b00101, 0b10100, 0b01100, 0b00011, 0b10010, 0b01010,
];

const START: [u8; 4] = [1; 4];
const STOP: [u8; 3] = [WIDE, 1, 1];

pub(crate) fn itf_14(digits: [u8; 14]) -> Bars {
    let mut runs = START.to_vec();
    // The first digit of a pair is in the bars, the second in the spaces between them.
    for pair in digits.chunks(2) {
        for bit in (0..5).rev() {
            for &digit in pair {
                let is_wide = WIDE_RUNS[usize::from(digit)] >> bit & 1 == 1;
                runs.push(if is_wide { WIDE } else { 1 });
            }
        }
    }
    runs.extend(STOP);
    Bars {
        has_bearers: true,
        ..Bars::plain(runs)
    }
}
