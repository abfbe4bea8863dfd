//! The shop's settings.

use serde::{Deserialize, Serialize};

use crate::{Currency, Locale, Rounding, UnitBase};

/// How a shop writes its prices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Settings {
    /// Decimal mark, grouping and the place of the sign.
    pub locale: Locale,
    /// The currency of every price.
    pub currency: Currency,
    /// What a unit price is the price of.
    pub unit_base: UnitBase,
    /// How a unit price is rounded.
    pub rounding: Rounding,
}

impl Settings {
    /// What is usual in the locale's country.
    pub fn for_locale(locale: Locale) -> Self {
        let (unit_base, rounding) = match locale.region() {
            "US" => (UnitBase::Ounce, Rounding::TenthsBelowOne),
            "GB" => (UnitBase::KilogramOrLitre, Rounding::TenthsBelowOne),
            "AU" | "CA" => (UnitBase::HundredGramsOrMillilitres, Rounding::Nearest),
            _ => (UnitBase::KilogramOrLitre, Rounding::Nearest),
        };
        Self {
            locale,
            currency: locale.currency(),
            unit_base,
            rounding,
        }
    }

    /// A first guess from a browser's language tag. An unknown tag gives the default.
    pub fn for_language(tag: &str) -> Self {
        Self::for_locale(Locale::nearest(tag).unwrap_or_default())
    }
}

/// The settings of `en-US`.
impl Default for Settings {
    fn default() -> Self {
        Self::for_locale(Locale::default())
    }
}
