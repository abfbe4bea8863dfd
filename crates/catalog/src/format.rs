//! Prices as a shelf shows them, in parts, without touching the heap.

use std::fmt;

use arrayvec::ArrayString;
use serde::{Deserialize, Serialize};

use crate::locale::{Grouping, Placement};
use crate::{Amount, Locale, Settings};

/// Shelf habits beyond the locale's own format. The default is the locale's format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct PriceStyle {
    /// Leave the currency sign out.
    pub hide_symbol: bool,
    /// Write a round price as `5,–`, `5.–` or `5:-`.
    pub dash_for_zero_cents: bool,
    /// Write a price below one as `85p` or `99¢`, where the currency has such a sign.
    pub cents_only_below_one: bool,
}

/// A formatted price, cut up so that each part can have its own size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PriceParts {
    /// The currency sign; empty when hidden.
    pub symbol: &'static str,
    /// Whether the sign stands before the number.
    pub symbol_first: bool,
    /// Whether a no-break space stands between sign and number.
    pub spaced: bool,
    /// The grouped digits before the separator.
    pub whole: ArrayString<24>,
    /// The decimal mark; empty when there are no cents.
    pub separator: &'static str,
    /// The digits after the separator, or the dash of `5,–`.
    pub cents: ArrayString<6>,
}

impl Settings {
    /// Formats `amount`. It is never rounded: decimals beyond the currency's are shown.
    pub fn format(&self, amount: Amount, style: PriceStyle) -> PriceParts {
        let (locale, currency) = (self.locale, self.currency);
        let in_cents = style.cents_only_below_one && amount < Amount::ONE;
        // `85` alone would read as 85 pounds, so this form keeps its sign whatever the style.
        if in_cents
            && let Some(symbol) = currency.cent_symbol()
            && let Some(cents) = amount.checked_mul(100)
        {
            return PriceParts {
                symbol,
                spaced: symbol.chars().count() > 1,
                ..number(cents, 0, locale)
            };
        }

        let mut parts = number(amount, currency.decimals(), locale);
        if style.dash_for_zero_cents && currency.decimals() > 0 && amount.decimals() == 0 {
            let (separator, dash) = if locale.language() == "sv" {
                (":", '-')
            } else {
                (parts.separator, '–')
            };
            parts.separator = separator;
            parts.cents.clear();
            parts.cents.push(dash);
        }
        if !style.hide_symbol {
            parts.symbol = currency.symbol();
            (parts.symbol_first, parts.spaced) = match locale.0.symbol {
                // CLDR keeps letters apart from digits: `$5` but `CHF 5`.
                Placement::Before => (
                    true,
                    parts
                        .symbol
                        .ends_with(|c: char| c.is_ascii_alphabetic() || ".łč".contains(c)),
                ),
                Placement::BeforeSpaced => (true, true),
                Placement::After => (false, true),
                Placement::AfterTight => (false, false),
            };
        }
        parts
    }
}

fn number(amount: Amount, min_decimals: u8, locale: Locale) -> PriceParts {
    let cents = amount.fraction_digits(min_decimals);
    PriceParts {
        symbol: "",
        symbol_first: false,
        spaced: false,
        whole: grouped(amount.whole(), locale),
        separator: if cents.is_empty() {
            ""
        } else {
            locale.0.decimal
        },
        cents,
    }
}

/// Twelve digits and three separators of three bytes are the longest result.
fn grouped(whole: u64, locale: Locale) -> ArrayString<24> {
    let digits = whole.checked_ilog10().unwrap_or(0) + 1;
    let mut text = ArrayString::new();
    for place in (0..digits).rev() {
        text.push(char::from(b'0' + (whole / 10u64.pow(place) % 10) as u8));
        let ends_group = match locale.0.grouping {
            Grouping::Thousands => place % 3 == 0,
            Grouping::FromFiveDigits => place % 3 == 0 && digits > 4,
            Grouping::Lakhs => place % 2 == 1,
        };
        if ends_group && place >= 3 {
            text.push_str(locale.0.group);
        }
    }
    text
}

impl PriceParts {
    /// The pieces in reading order. Some may be empty.
    pub fn pieces(&self) -> [&str; 5] {
        let space = if self.spaced { "\u{a0}" } else { "" };
        if self.symbol_first {
            [self.symbol, space, &self.whole, self.separator, &self.cents]
        } else {
            [&self.whole, self.separator, &self.cents, space, self.symbol]
        }
    }
}

impl fmt::Display for PriceParts {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.pieces()
            .into_iter()
            .try_for_each(|piece| f.write_str(piece))
    }
}
