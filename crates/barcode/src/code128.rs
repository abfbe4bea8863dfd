//! Code 128 (ISO/IEC 15417), in the fewest symbol characters.

use crate::{Error, bars::Bars};

/// Stands for the function character FNC1 among ASCII data.
pub(crate) const FNC1: u8 = 0x80;

/// Far more than fits on a panel.
const MAX_CHARACTERS: usize = 80;

/// The six runs of each symbol character, as decimal digits.
const PATTERNS: [u32; 106] = [
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212,
    112232, 122132, 122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131,
    311222, 321122, 321221, 312212, 322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321,
    112313, 132113, 132311, 211313, 231113, 231311, 112133, 112331, 132131, 113123, 113321, 133121,
    313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321, 331121, 312113, 312311, 332111,
    314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214, 112412, 122114,
    122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113,
    114311, 411113, 411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232,
];
const STOP: [u8; 7] = [2, 3, 3, 1, 1, 1, 2];
const SHIFT_VALUE: u8 = 98;
const FNC1_VALUE: u8 = 102;

#[derive(Clone, Copy, PartialEq, Eq)]
enum CodeSet {
    /// Capitals, digits, signs and control characters.
    A,
    /// Capitals, digits, signs and small letters.
    B,
    /// Pairs of digits.
    C,
}

/// The next data written in one code set.
struct Step {
    /// Data characters used up.
    length: usize,
    /// Whether `value` is borrowed from the other of sets A and B.
    shifted: bool,
    value: u8,
}

impl CodeSet {
    /// In order of preference, where the length is the same.
    const ALL: [Self; 3] = [Self::C, Self::B, Self::A];

    fn start_value(self) -> u8 {
        103 + self as u8
    }

    fn switch_value(self) -> u8 {
        101 - self as u8
    }

    fn step(self, data: &[u8]) -> Option<Step> {
        let (length, shifted, value) = match (self, data) {
            (_, [FNC1, ..]) => (1, false, FNC1_VALUE),
            (Self::C, [tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..]) => {
                (2, false, (tens - b'0') * 10 + (ones - b'0'))
            }
            (Self::C, _) | (_, []) => return None,
            (_, [control @ ..b' ', ..]) => (1, self == Self::B, control + 64),
            (_, [other, ..]) => (1, self == Self::A && *other >= b'`', other - b' '),
        };
        Some(Step {
            length,
            shifted,
            value,
        })
    }
}

pub(crate) fn from_text(text: &str) -> Result<Bars, Error> {
    if let Some(character) = text.chars().find(|character| !character.is_ascii()) {
        return Err(Error::Character(character));
    }
    Error::check_length(text.len(), MAX_CHARACTERS)?;
    Ok(from_data(text.as_bytes()))
}

/// `data` is ASCII and [`FNC1`].
pub(crate) fn from_data(data: &[u8]) -> Bars {
    let mut values = shortest_values(data);
    // The start character has weight 1, like the one after it.
    let weighted = values.iter().enumerate();
    let sum: usize = weighted
        .map(|(place, &value)| place.max(1) * usize::from(value))
        .sum();
    values.push((sum % 103) as u8);

    let mut runs = Vec::with_capacity(6 * values.len() + STOP.len());
    for value in values {
        let pattern = PATTERNS[usize::from(value)];
        runs.extend([100_000, 10_000, 1000, 100, 10, 1].map(|unit| (pattern / unit % 10) as u8));
    }
    runs.extend(STOP);
    Bars::plain(runs)
}

/// The start character and the data characters.
///
/// What the rest of the data costs depends only on where it starts and on the code set in force,
/// so working back from the end finds the true minimum. The standard's rules of thumb do not.
fn shortest_values(data: &[u8]) -> Vec<u8> {
    let mut costs = vec![[0; 3]; data.len() + 1];
    for at in (0..data.len()).rev() {
        for set in CodeSet::ALL {
            if let Some((cost, ..)) = best_step(&data[at..], &costs[at..], Some(set)) {
                costs[at][set as usize] = cost;
            }
        }
    }

    let (mut values, mut at, mut current) = (Vec::new(), 0, None);
    while let Some((_, set, step)) = best_step(&data[at..], &costs[at..], current) {
        match current.replace(set) {
            None => values.push(set.start_value()),
            Some(previous) if previous != set => values.push(set.switch_value()),
            Some(_) => {}
        }
        values.extend(step.shifted.then_some(SHIFT_VALUE));
        values.push(step.value);
        at += step.length;
    }
    values
}

/// The first step of the cheapest way to write `data`, with that way's cost. `None` at the end.
fn best_step(
    data: &[u8],
    costs: &[[usize; 3]],
    current: Option<CodeSet>,
) -> Option<(usize, CodeSet, Step)> {
    let candidates = CodeSet::ALL.into_iter().filter_map(|set| {
        let step = set.step(data)?;
        let written = usize::from(current != Some(set)) + usize::from(step.shifted) + 1;
        Some((written + costs[step.length][set as usize], set, step))
    });
    candidates.min_by_key(|(cost, ..)| *cost)
}
