//! Reading prices as people and tills write them.

use serde::{Deserialize, Serialize};

use crate::amount::all_digits;
use crate::{Amount, Currency, Fault, Settings};

/// What stands between the whole number and the cents.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    /// `1,234.50`
    Point,
    /// `1.234,50`
    Comma,
}

impl DecimalMark {
    /// The mark itself.
    pub fn as_char(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// A price read from text such as `2.49`, `€ 1.234,50`, `5,–`, `2€50` or `85p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrittenPrice<'a> {
    /// The value.
    pub amount: Amount,
    /// The currency sign or code beside the number; empty if there is none.
    pub sign: &'a str,
    /// The decimal mark that the text shows its writer to use.
    pub mark: Option<DecimalMark>,
}

impl<'a> WrittenPrice<'a> {
    /// Reads `text`. `mark` only settles numbers like `1.234`, which are otherwise
    /// [`Fault::Ambiguous`].
    pub fn read(text: &'a str, mark: Option<DecimalMark>) -> Result<Self, Fault> {
        let text = text.trim_matches(is_padding);
        if text.is_empty() {
            return Err(Fault::Missing);
        }
        let bracketed = text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'));
        let (before, number, after) = split(bracketed.unwrap_or(text)).ok_or(Fault::NotANumber)?;
        let after = [",-", ",–", ",—", ".-", ".–", ".—", ":-"]
            .iter()
            .find_map(|dash| after.strip_prefix(dash))
            .map_or(after, |rest| rest.trim_start_matches('-'));
        let negative = bracketed.is_some() || before.contains(is_minus) || after.contains(is_minus);

        let bare = |side: &'a str| side.trim_matches(|c| is_padding(c) || is_minus(c));
        let mut sign = match (bare(before), bare(after)) {
            (sign, "") | ("", sign) => sign,
            _ => return Err(Fault::NotANumber),
        };
        if !sign.is_empty() && !is_currency_sign(sign) {
            return Err(Fault::NotANumber);
        }
        let (mut amount, mark) = match number.split_once('€') {
            Some((whole, cents)) if sign.is_empty() && all_digits(whole) && cents.len() == 2 => {
                sign = "€";
                (Amount::from_digits(whole, cents)?, None)
            }
            _ => read_number(number, mark)?,
        };
        if negative && amount != Amount::ZERO {
            return Err(Fault::Negative);
        }
        if is_cent_sign(sign) {
            // `1.99p` is a common slip for £1.99.
            if amount.decimals() > 0 || !before.is_empty() {
                return Err(Fault::NotANumber);
            }
            amount = Amount::from_millionths(amount.millionths() / 100).ok_or(Fault::TooLarge)?;
        }
        Ok(Self { amount, sign, mark })
    }
}

impl Settings {
    /// Reads a price that somebody typed. Either decimal mark will do, and `1.234` is accepted
    /// only where the currency leaves no doubt.
    pub fn parse_price(&self, text: &str) -> Result<Amount, Fault> {
        let price = match WrittenPrice::read(text, None) {
            Err(Fault::Ambiguous { .. }) if self.is_sure_of_thousands(text) => {
                WrittenPrice::read(text, Some(self.locale.decimal_mark()))
            }
            read => read,
        }?;
        if price.sign.is_empty() || self.currency.is_written_as(price.sign) {
            Ok(price.amount)
        } else {
            Err(Fault::OtherCurrency)
        }
    }

    /// Whether locale and currency agree on what three digits after a mark are.
    fn is_sure_of_thousands(&self, text: &str) -> bool {
        let has_decimal_mark = text.contains(self.locale.decimal_mark().as_char());
        self.currency.decimals() == if has_decimal_mark { 3 } else { 0 }
    }
}

/// White space, and the direction marks that right-to-left spreadsheets put around numbers.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
}

fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–')
}

fn is_currency_sign(sign: &str) -> bool {
    matches!(sign, "$" | "€" | "£") || Currency::all().any(|currency| currency.is_written_as(sign))
}

fn is_cent_sign(sign: &str) -> bool {
    let sign = sign.trim_end_matches('.');
    ["p", "¢", "c", "ct", "gr"]
        .iter()
        .any(|cent| cent.eq_ignore_ascii_case(sign))
}

/// The text before the number, the number, and the text after it.
fn split(text: &str) -> Option<(&str, &str, &str)> {
    let mut start = text.bytes().position(|byte| byte.is_ascii_digit())?;
    let end = text.bytes().rposition(|byte| byte.is_ascii_digit())? + 1;
    // The point of `.99` belongs to the number, that of `Fr.99` to the sign.
    if let Some(before) = text[..start].strip_suffix(['.', ','])
        && !before.ends_with(char::is_alphabetic)
    {
        start = before.len();
    }
    Some((&text[..start], &text[start..end], &text[end..]))
}

fn read_number(
    number: &str,
    known: Option<DecimalMark>,
) -> Result<(Amount, Option<DecimalMark>), Fault> {
    let Some(at) = number.bytes().rposition(|byte| matches!(byte, b'.' | b',')) else {
        return Ok((read_whole(number, "").ok_or(Fault::NotANumber)??, None));
    };
    let mark = if number.as_bytes()[at] == b'.' {
        DecimalMark::Point
    } else {
        DecimalMark::Comma
    };
    let (whole, fraction) = (&number[..at], &number[at + 1..]);
    let as_decimal = if whole.contains(mark.as_char()) {
        None
    } else {
        read_whole(whole, fraction)
    };
    let as_thousands = if fraction.len() == 3 {
        read_whole(number, "")
    } else {
        None
    };
    match (as_decimal, as_thousands) {
        (Some(amount), None) => Ok((amount?, Some(mark))),
        (None, Some(amount)) => Ok((amount?, Some(mark.other()))),
        (None, None) => Err(Fault::NotANumber),
        (Some(as_decimal), Some(as_thousands)) => match known {
            Some(known) if known == mark => Ok((as_decimal?, None)),
            Some(_) => Ok((as_thousands?, None)),
            None => Err(Fault::Ambiguous {
                as_decimal: as_decimal?,
                as_thousands: as_thousands?,
            }),
        },
    }
}

/// `None` unless `whole` is plain digits, or digits in proper groups with one kind of separator.
fn read_whole(whole: &str, fraction: &str) -> Option<Result<Amount, Fault>> {
    if let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) {
        let mut groups = whole.split(separator);
        let (first, last) = (groups.next()?, groups.next_back()?);
        let proper = (separator.is_whitespace() || matches!(separator, '.' | ',' | '\'' | '’'))
            && (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && last.len() == 3
            && all_digits(last)
            // Indian numbers have groups of two.
            && groups.all(|group| all_digits(group) && (group.len() == 3 || group.len() == 2 && separator == ','));
        if !proper {
            return None;
        }
    }
    Some(Amount::from_digits(whole, fraction))
}
