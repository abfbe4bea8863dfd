//! Checks the value of a GS1 field.

use crate::{Gs1Fault, gtin};

/// With letters and digits, these are GS1's 82 characters.
const SIGNS: &str = "!\"%&'()*+,-./:;<=>?_";

/// A piece of a value. Only the last may vary in length.
#[derive(Clone, Copy)]
pub(super) enum Part {
    /// At least and at most this many digits.
    Digits(u8, u8),
    /// At least and at most this many of GS1's 82 characters.
    Text(u8, u8),
    /// This many digits, ending with their check digit.
    Key(u8),
    /// YYMMDD.
    Date,
    /// YYMMDD, where day 00 means the whole month.
    DateOrMonth,
    /// HHMM.
    Time,
    /// A date or time that may be left out.
    Optional(&'static Part),
}

pub(super) fn check(format: &[Part], value: &str) -> Result<(), Gs1Fault> {
    if let Some(character) = value.chars().find(|character| !character.is_ascii()) {
        return Err(Gs1Fault::Character(character));
    }
    let found = value.len();
    let min = format.iter().map(|part| part.lengths().0).sum();
    let max = format.iter().map(|part| part.lengths().1).sum();
    if !(min..=max).contains(&found) {
        return Err(Gs1Fault::Length { found, min, max });
    }
    let mut rest = value;
    for part in format {
        let piece;
        (piece, rest) = rest.split_at(part.lengths().1.min(rest.len()));
        part.check(piece)?;
    }
    Ok(())
}

impl Part {
    fn lengths(self) -> (usize, usize) {
        match self {
            Self::Digits(min, max) | Self::Text(min, max) => (min.into(), max.into()),
            Self::Key(length) => (length.into(), length.into()),
            Self::Date | Self::DateOrMonth => (6, 6),
            Self::Time => (4, 4),
            Self::Optional(part) => (0, part.lengths().1),
        }
    }

    fn allows(self, character: char) -> bool {
        match self {
            Self::Text(..) => character.is_ascii_alphanumeric() || SIGNS.contains(character),
            _ => character.is_ascii_digit(),
        }
    }

    fn check(self, piece: &str) -> Result<(), Gs1Fault> {
        if let Some(character) = piece.chars().find(|&character| !self.allows(character)) {
            return Err(Gs1Fault::Character(character));
        }
        let digits = gtin::digits(piece).unwrap_or_default();
        let pair = |index: usize| digits[2 * index] * 10 + digits[2 * index + 1];
        let is_real = match (self, digits.split_last()) {
            (Self::Key(_), Some((&found, body))) => {
                let expected = gtin::check_digit(body);
                let fault = Gs1Fault::CheckDigit { found, expected };
                return (found == expected).then_some(()).ok_or(fault);
            }
            (Self::Date, _) => pair(2) != 0 && is_in_month(pair(0), pair(1), pair(2)),
            (Self::DateOrMonth, _) => is_in_month(pair(0), pair(1), pair(2)),
            (Self::Time, _) => pair(0) < 24 && pair(1) < 60,
            (Self::Optional(part), Some(_)) => {
                piece.len() == part.lengths().0 && part.check(piece).is_ok()
            }
            _ => true,
        };
        is_real.then_some(()).ok_or(Gs1Fault::Date)
    }
}

fn is_in_month(year: u8, month: u8, day: u8) -> bool {
    match month {
        2 => day <= 28 + u8::from(year.is_multiple_of(4)),
        4 | 6 | 9 | 11 => day <= 30,
        1..=12 => day <= 31,
        _ => false,
    }
}
