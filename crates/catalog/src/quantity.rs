//! How much is in a pack.

use serde::{Deserialize, Serialize};

use crate::{Amount, Locale};

/// A unit of weight, volume, length, area or number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Unit {
    Gram,
    Kilogram,
    Ounce,
    Pound,
    Millilitre,
    Centilitre,
    Decilitre,
    Litre,
    UsFluidOunce,
    UsPint,
    UsQuart,
    UsGallon,
    ImperialFluidOunce,
    ImperialPint,
    Metre,
    SquareMetre,
    Piece,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dimension {
    Mass,
    Volume,
    Length,
    Area,
    Count,
}

impl Unit {
    /// What it measures, and its exact size in 10⁻¹⁰ g or ml (NIST Handbook 44, appendix C).
    pub(crate) fn definition(self) -> (Dimension, u64) {
        use Dimension::{Area, Count, Length, Mass, Volume};
        const ONE: u64 = 10_000_000_000;
        const OUNCE: u64 = 283_495_231_250;
        const US_FLUID_OUNCE: u64 = 295_735_295_625;
        const IMPERIAL_FLUID_OUNCE: u64 = 284_130_625_000;
        match self {
            Self::Gram => (Mass, ONE),
            Self::Kilogram => (Mass, 1000 * ONE),
            Self::Ounce => (Mass, OUNCE),
            Self::Pound => (Mass, 16 * OUNCE),
            Self::Millilitre => (Volume, ONE),
            Self::Centilitre => (Volume, 10 * ONE),
            Self::Decilitre => (Volume, 100 * ONE),
            Self::Litre => (Volume, 1000 * ONE),
            Self::UsFluidOunce => (Volume, US_FLUID_OUNCE),
            Self::UsPint => (Volume, 16 * US_FLUID_OUNCE),
            Self::UsQuart => (Volume, 32 * US_FLUID_OUNCE),
            Self::UsGallon => (Volume, 128 * US_FLUID_OUNCE),
            Self::ImperialFluidOunce => (Volume, IMPERIAL_FLUID_OUNCE),
            Self::ImperialPint => (Volume, 20 * IMPERIAL_FLUID_OUNCE),
            Self::Metre => (Length, 1),
            Self::SquareMetre => (Area, 1),
            Self::Piece => (Count, 1),
        }
    }

    pub(crate) fn dimension(self) -> Dimension {
        self.definition().0
    }

    /// The short name on a label.
    pub fn symbol(self, locale: Locale) -> &'static str {
        match self {
            Self::Gram => "g",
            Self::Kilogram => "kg",
            Self::Ounce => "oz",
            Self::Pound => "lb",
            Self::Millilitre => "ml",
            Self::Centilitre => "cl",
            Self::Decilitre => "dl",
            // After a 1, or alone, `l` reads as a digit where people are not used to it.
            Self::Litre if locale.language() == "en" => "L",
            Self::Litre => "l",
            Self::UsFluidOunce | Self::ImperialFluidOunce => "fl\u{a0}oz",
            Self::UsPint | Self::ImperialPint => "pt",
            Self::UsQuart => "qt",
            Self::UsGallon => "gal",
            Self::Metre => "m",
            Self::SquareMetre => "m²",
            Self::Piece => locale.0.piece,
        }
    }
}

/// A pack size as it is written: `count` × `size` `unit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Quantity {
    /// The 6 of `6 × 0.33 l`, and otherwise 1.
    pub count: u32,
    /// The size of each.
    pub size: Amount,
    /// The unit of `size`.
    pub unit: Unit,
}

impl Quantity {
    /// A single pack of `size` whole units.
    pub const fn new(size: u16, unit: Unit) -> Self {
        Self {
            count: 1,
            size: Amount::from_cents(size as u32 * 100),
            unit,
        }
    }

    /// The whole pack in `unit`: 1.98 for `6 × 0.33 l`.
    pub fn total(self) -> Option<Amount> {
        self.size.checked_mul(self.count)
    }

    /// `500 g` or `6 × 0,33 l`, with no-break spaces.
    pub fn format(self, locale: Locale) -> String {
        let size = self.size.to_plain(locale.decimal_mark().as_char(), 0);
        let unit = self.unit.symbol(locale);
        match self.count {
            1 => format!("{size}\u{a0}{unit}"),
            count => format!("{count}\u{a0}×\u{a0}{size}\u{a0}{unit}"),
        }
    }

    /// What follows the slash of a unit price: `kg` rather than `1 kg`, but `100 g`.
    pub fn format_as_base(self, locale: Locale) -> String {
        if self == Self::new(1, self.unit) {
            self.unit.symbol(locale).into()
        } else {
            self.format(locale)
        }
    }

    /// Whether the two are the same within the rounding of `12 oz (340 g)`.
    pub fn agrees_with(self, other: Self) -> bool {
        let (Some(own), Some(others)) = (self.magnitude(), other.magnitude()) else {
            return false;
        };
        self.unit.dimension() == other.unit.dimension() && own.abs_diff(others) <= own / 100
    }

    /// The whole pack in millionths of the smallest step of its dimension.
    pub(crate) fn magnitude(self) -> Option<u128> {
        Some(u128::from(self.total()?.millionths()) * u128::from(self.unit.definition().1))
    }
}
