//! EAN-13, EAN-8, UPC-A and UPC-E (ISO/IEC 15420).

use std::ops::Range;

use crate::bars::{Bars, DigitGroup};

/// The four runs of each digit in number sets A and C. Set B has them in reverse.
const DIGIT_RUNS: [[u8; 4]; 10] = [
    [3, 2, 1, 1],
    [2, 2, 2, 1],
    [2, 1, 2, 2],
    [1, 4, 1, 1],
    [1, 1, 3, 2],
    [1, 2, 3, 1],
    [1, 1, 1, 4],
    [1, 3, 1, 2],
    [1, 2, 1, 3],
    [3, 1, 1, 2],
];

/// An EAN-13's first digit has no bars: it decides which of the next six use set B.
const EAN_13_SET_B: [u8; 10] = [
    0b000000, 0b001011, 0b001101, 0b001110, 0b010011, 0b011001, 0b011100, 0b010101, 0b010110,
    0b011010,
];

/// Likewise a UPC-E's check digit.
const UPC_E_SET_B: [u8; 10] = [
    0b111000, 0b110100, 0b110010, 0b110001, 0b101100, 0b100110, 0b100011, 0b101010, 0b101001,
    0b100101,
];

const EDGE_GUARD: [u8; 3] = [1; 3];
const CENTRE_GUARD: [u8; 5] = [1; 5];
const UPC_E_END_GUARD: [u8; 6] = [1; 6];

pub(crate) fn ean_13(digits: [u8; 13]) -> Bars {
    Bars {
        runs: two_halves(&digits[1..], EAN_13_SET_B[usize::from(digits[0])]),
        quiet_zones: (11, 7),
        guards: &[0..3, 45..50, 92..95],
        groups: const {
            &[
                group(0..1, 0..9),
                group(1..7, 15..57),
                group(7..13, 60..102),
            ]
        },
        has_bearers: false,
    }
}

pub(crate) fn ean_8(digits: [u8; 8]) -> Bars {
    Bars {
        runs: two_halves(&digits, 0),
        quiet_zones: (7, 7),
        guards: &[0..3, 31..36, 64..67],
        groups: const { &[group(0..4, 11..39), group(4..8, 42..70)] },
        has_bearers: false,
    }
}

/// The first and last digits stand outside, and their bars are as long as the guards.
pub(crate) fn upc_a(digits: [u8; 12]) -> Bars {
    const GROUPS: [DigitGroup; 4] = [
        group(0..1, 0..8),
        group(1..6, 20..55),
        group(6..11, 58..93),
        group(11..12, 105..113),
    ];
    Bars {
        runs: two_halves(&digits, 0),
        quiet_zones: (9, 9),
        guards: &[0..10, 45..50, 85..95],
        groups: &GROUPS,
        has_bearers: false,
    }
}

pub(crate) fn upc_e(digits: [u8; 8]) -> Bars {
    let set_b = UPC_E_SET_B[usize::from(digits[7])];
    let mut runs = EDGE_GUARD.to_vec();
    push_digits(&mut runs, &digits[1..7], set_b);
    runs.extend(UPC_E_END_GUARD);
    Bars {
        runs,
        quiet_zones: (9, 7),
        guards: &[0..3, 45..51],
        groups: const { &[group(0..1, 0..8), group(1..7, 13..55), group(7..8, 60..67)] },
        has_bearers: false,
    }
}

const fn group(digits: Range<usize>, modules: Range<u32>) -> DigitGroup {
    DigitGroup { digits, modules }
}

fn two_halves(digits: &[u8], left_set_b: u8) -> Vec<u8> {
    let (left, right) = digits.split_at(digits.len() / 2);
    let mut runs = Vec::with_capacity(4 * digits.len() + 11);
    runs.extend(EDGE_GUARD);
    push_digits(&mut runs, left, left_set_b);
    runs.extend(CENTRE_GUARD);
    push_digits(&mut runs, right, 0);
    runs.extend(EDGE_GUARD);
    runs
}

/// `set_b` has a bit for each of six digits, the first digit's on the left.
fn push_digits(runs: &mut Vec<u8>, digits: &[u8], set_b: u8) {
    for (index, &digit) in digits.iter().enumerate() {
        let mut pattern = DIGIT_RUNS[usize::from(digit)];
        if set_b & (0b100000 >> index) != 0 {
            pattern.reverse();
        }
        runs.extend(pattern);
    }
}
