//! The numbers behind EAN and UPC barcodes.

use std::borrow::Cow;
use std::fmt;

use crate::Fault;
use crate::amount::all_digits;
use crate::serde_text::serde_as_text;

/// A valid EAN-8, UPC-E, UPC-A, EAN-13 or GTIN-14. It displays as it was written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gtin {
    written: u64,
    length: u8,
}

/// Why a text is no GTIN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GtinError {
    /// It holds something other than digits.
    NotDigits,
    /// It has this many digits instead of 8, 12, 13 or 14.
    Length(usize),
    /// The last digit is wrong.
    CheckDigit {
        /// The digit that matches the others.
        expected: u8,
    },
}

impl Gtin {
    /// Checks `text`. Nothing is padded or appended.
    pub fn parse(text: &str) -> Result<Self, GtinError> {
        if !all_digits(text) {
            return Err(GtinError::NotDigits);
        }
        if !matches!(text.len(), 8 | 12..=14) {
            return Err(GtinError::Length(text.len()));
        }
        let gtin = Self {
            written: value_of(text),
            length: text.len() as u8,
        };
        if holds(gtin.number()) {
            Ok(gtin)
        } else {
            Err(GtinError::CheckDigit {
                expected: check_digit(gtin.written / 10),
            })
        }
    }

    /// The UPC-A that `text` was if a spreadsheet dropped its leading zeros.
    ///
    /// One number in ten passes by chance, so this is to be offered, not applied.
    pub fn with_lost_zeros(text: &str) -> Option<Self> {
        let short = (9..=11).contains(&text.len()) && all_digits(text);
        let written = short.then(|| value_of(text))?;
        (written != 0 && holds(written)).then_some(Self {
            written,
            length: 12,
        })
    }

    /// The trade item's number: the same for its UPC-E, UPC-A, EAN-13 and 14-digit forms.
    pub fn number(self) -> u64 {
        // Eight digits that start with 0 and are valid both ways are a UPC-E: GS1 keeps those
        // EAN-8s for use inside a company.
        if self.length == 8 && self.written < 10_000_000 {
            let expanded = expand_upc_e(self.written);
            if holds(expanded) {
                return expanded;
            }
        }
        self.written
    }
}

fn value_of(digits: &str) -> u64 {
    digits
        .bytes()
        .fold(0, |value, digit| value * 10 + u64::from(digit - b'0'))
}

fn holds(number: u64) -> bool {
    u64::from(check_digit(number / 10)) == number % 10
}

/// GS1's modulo 10: weights 3 and 1 in turn, from the right.
fn check_digit(mut body: u64) -> u8 {
    let mut sum = 0;
    while body != 0 {
        sum += body % 10 * 3 + body / 10 % 10;
        body /= 100;
    }
    ((10 - sum % 10) % 10) as u8
}

/// Puts back the zeros that UPC-E suppresses. The digit before the check digit says where.
fn expand_upc_e(code: u64) -> u64 {
    let (head, rule, check) = (code / 100, code / 10 % 10, code % 10);
    let body = match rule {
        0..=2 => (head / 1000 * 10 + rule) * 10_000_000 + head % 1000,
        3 => head / 100 * 10_000_000 + head % 100,
        4 => head / 10 * 1_000_000 + head % 10,
        _ => head * 100_000 + rule,
    };
    body * 10 + check
}

/// What is wrong with the text in a barcode field, if anything.
///
/// Text and numbers of other lengths than a GTIN's are a shop's own codes, and are fine.
pub fn barcode_fault(text: &str) -> Option<Fault> {
    match Gtin::parse(text) {
        Ok(_) => None,
        Err(GtinError::CheckDigit { expected }) => Some(Fault::CheckDigit { expected }),
        Err(GtinError::Length(_)) => {
            Gtin::with_lost_zeros(text).map(|repaired| Fault::LostZeros { repaired })
        }
        Err(GtinError::NotDigits) if is_scientific(text) => Some(Fault::Damaged),
        Err(GtinError::NotDigits) => has_letter_for_digit(text).then_some(Fault::NotANumber),
    }
}

/// An EAN-13 or UPC-A in which O was typed for 0, or I or l for 1.
fn has_letter_for_digit(text: &str) -> bool {
    text.len() >= 12 && Gtin::parse(&text.replace(['O', 'o'], "0").replace(['I', 'l'], "1")).is_ok()
}

/// `5.90123E+12`, `2E+11` or `5,9E12`, but not an article number like `12E45`.
fn is_scientific(text: &str) -> bool {
    let Some((mantissa, exponent)) = text.split_once(['E', 'e']) else {
        return false;
    };
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let power = exponent.strip_prefix('+').unwrap_or(exponent);
    whole.len() == 1
        && !power.is_empty()
        && (!fraction.is_empty() || power.len() < exponent.len())
        && [whole, fraction, power].into_iter().all(all_digits)
}

/// Trims a barcode, and closes the gaps of one that was copied from under the bars or given a
/// number format: `4 006381 333931`, `4,006,381,333,931`.
pub fn tidy_barcode(text: &str) -> Cow<'_, str> {
    const MARKS: [char; 3] = ['-', ',', '.'];
    let is_gap = |c: char| c.is_whitespace() || MARKS.contains(&c);
    let text = text.trim();
    if text.contains(is_gap) {
        let joined = text.replace(is_gap, "");
        let is_gtin = match Gtin::parse(&joined) {
            // With marks it may be a shop's own code that is valid by chance; ISBNs are not.
            Ok(_) => !text.contains(MARKS) || joined.len() >= 12,
            Err(GtinError::CheckDigit { .. }) => !text.contains(MARKS),
            Err(_) => false,
        };
        if is_gtin {
            return joined.into();
        }
    }
    text.into()
}

impl fmt::Display for Gtin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:01$}", self.written, self.length.into())
    }
}

impl fmt::Debug for Gtin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

serde_as_text!(Gtin, "a valid GTIN", |text| Gtin::parse(text).ok());
