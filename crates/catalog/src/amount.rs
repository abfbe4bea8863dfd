//! Exact decimal numbers.

use std::fmt;
use std::str::FromStr;

use arrayvec::ArrayString;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Fault, serde_text};

/// An exact decimal from 0 to just under 10¹², with up to six decimals.
///
/// It has no currency and is never rounded to one. JSON holds it as a string such as `"2.49"`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Amount(u64);

impl Amount {
    /// Nothing.
    pub const ZERO: Self = Self(0);
    /// One whole unit.
    pub const ONE: Self = Self(Self::SCALE);
    /// The most decimals that an amount can hold.
    pub const MAX_DECIMALS: u8 = 6;

    pub(crate) const SCALE: u64 = 1_000_000;
    const WHOLE_LIMIT: u64 = 1_000_000_000_000;

    /// The amount of so many hundredths: `from_cents(249)` is 2.49.
    pub const fn from_cents(cents: u32) -> Self {
        Self(cents as u64 * (Self::SCALE / 100))
    }

    /// The amount of so many millionths, if it is in range.
    pub const fn from_millionths(millionths: u64) -> Option<Self> {
        if millionths < Self::WHOLE_LIMIT * Self::SCALE {
            Some(Self(millionths))
        } else {
            None
        }
    }

    /// The amount in millionths.
    pub const fn millionths(self) -> u64 {
        self.0
    }

    /// How many decimals it takes to write the amount exactly.
    pub fn decimals(self) -> u8 {
        let (mut fraction, mut decimals) = (self.0 % Self::SCALE, 0);
        while fraction != 0 {
            fraction = fraction * 10 % Self::SCALE;
            decimals += 1;
        }
        decimals
    }

    /// The difference, unless it would be negative.
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }

    /// The multiple, unless it is out of range.
    pub fn checked_mul(self, factor: u32) -> Option<Self> {
        Self::from_millionths(self.0.checked_mul(factor.into())?)
    }

    /// The digits without grouping, with at least `min_decimals` after `mark`.
    pub fn to_plain(self, mark: char, min_decimals: u8) -> String {
        let mut text = self.whole().to_string();
        let fraction = self.fraction_digits(min_decimals);
        if !fraction.is_empty() {
            text.push(mark);
            text.push_str(&fraction);
        }
        text
    }

    pub(crate) fn whole(self) -> u64 {
        self.0 / Self::SCALE
    }

    /// Every significant decimal, padded with zeros to `min_decimals`.
    pub(crate) fn fraction_digits(self, min_decimals: u8) -> ArrayString<6> {
        let mut digits = ArrayString::new();
        let mut fraction = self.0 % Self::SCALE;
        while !digits.is_full() && (fraction != 0 || digits.len() < min_decimals.into()) {
            fraction *= 10;
            digits.push(char::from(b'0' + (fraction / Self::SCALE) as u8));
            fraction %= Self::SCALE;
        }
        digits
    }

    /// Joins the digits before and after a decimal mark. Other characters in `whole` are skipped.
    pub(crate) fn from_digits(whole: &str, fraction: &str) -> Result<Self, Fault> {
        let mut value = 0;
        for digit in whole.bytes().filter(u8::is_ascii_digit) {
            value = value * 10 + u64::from(digit - b'0');
            if value >= Self::WHOLE_LIMIT {
                return Err(Fault::TooLarge);
            }
        }
        if !all_digits(fraction) {
            return Err(Fault::NotANumber);
        }
        let mut digits = fraction.bytes();
        for _ in 0..Self::MAX_DECIMALS {
            value = value * 10 + digits.next().map_or(0, |digit| u64::from(digit - b'0'));
        }
        if digits.any(|digit| digit != b'0') {
            return Err(Fault::TooManyDecimals {
                allowed: Self::MAX_DECIMALS,
            });
        }
        Ok(Self(value))
    }
}

/// Whether `text` holds nothing but ASCII digits. Empty text does.
pub(crate) fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads the stored form, `1234.5`. For what people write, see [`crate::WrittenPrice`].
impl FromStr for Amount {
    type Err = Fault;

    fn from_str(text: &str) -> Result<Self, Fault> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        if whole.is_empty() || !all_digits(whole) {
            return Err(Fault::NotANumber);
        }
        Self::from_digits(whole, fraction)
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.to_plain('.', 0))
    }
}

impl fmt::Debug for Amount {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            serializer.serialize_u64(self.0)
        }
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            serde_text::deserialize(deserializer, "a decimal like \"2.49\"", |text| {
                text.parse().ok()
            })
        } else {
            Self::from_millionths(u64::deserialize(deserializer)?)
                .ok_or_else(|| serde::de::Error::custom("amount out of range"))
        }
    }
}
