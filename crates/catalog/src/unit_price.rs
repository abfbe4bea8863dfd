//! The price per kilogram, litre or piece.

use serde::{Deserialize, Serialize};

use crate::quantity::Dimension;
use crate::{Amount, Quantity, Settings, Unit};

/// What a unit price is the price of. Other goods go by the metre, square metre or piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum UnitBase {
    /// 1 kg or 1 l.
    KilogramOrLitre,
    /// 100 g or 100 ml.
    HundredGramsOrMillilitres,
    /// 1 oz or 1 US fl oz.
    Ounce,
    /// 1 lb or 1 US quart.
    PoundOrQuart,
}

impl UnitBase {
    /// Every base, for a menu.
    pub const ALL: [Self; 4] = [
        Self::KilogramOrLitre,
        Self::HundredGramsOrMillilitres,
        Self::Ounce,
        Self::PoundOrQuart,
    ];

    fn per(self, unit: Unit) -> Quantity {
        let (size, mass, volume) = match self {
            Self::KilogramOrLitre => (1, Unit::Kilogram, Unit::Litre),
            Self::HundredGramsOrMillilitres => (100, Unit::Gram, Unit::Millilitre),
            Self::Ounce => (1, Unit::Ounce, Unit::UsFluidOunce),
            Self::PoundOrQuart => (1, Unit::Pound, Unit::UsQuart),
        };
        match unit.dimension() {
            Dimension::Mass => Quantity::new(size, mass),
            Dimension::Volume => Quantity::new(size, volume),
            Dimension::Length | Dimension::Area | Dimension::Count => Quantity::new(1, unit),
        }
    }

    /// What the price of loose goods is for when nothing else is said: 1 kg, or 1 lb.
    pub fn loose_weight(self) -> Quantity {
        match self {
            Self::KilogramOrLitre | Self::HundredGramsOrMillilitres => {
                Quantity::new(1, Unit::Kilogram)
            }
            Self::Ounce | Self::PoundOrQuart => Quantity::new(1, Unit::Pound),
        }
    }
}

/// How a unit price is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Rounding {
    /// To the nearest cent, halves up.
    Nearest,
    /// Up to the next cent, so that goods never look cheaper than they are.
    Up,
    /// As `Nearest`, but to a tenth of a cent below 1.00, as in Britain and the USA.
    TenthsBelowOne,
}

impl Rounding {
    /// Every rounding, for a menu.
    pub const ALL: [Self; 3] = [Self::Nearest, Self::Up, Self::TenthsBelowOne];
}

/// The price of a standard quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnitPrice {
    /// The price, rounded as the shop has chosen.
    pub amount: Amount,
    /// The quantity that it buys.
    pub per: Quantity,
}

impl Settings {
    /// The unit price of `quantity` sold at `price`, rounded once from the exact fraction.
    ///
    /// `None` for an empty pack, a zero price or a result out of range.
    pub fn unit_price(&self, price: Amount, quantity: Quantity) -> Option<UnitPrice> {
        let per = self.unit_base.per(quantity.unit);
        let numerator = u128::from(price.millionths()).checked_mul(per.magnitude()?)?;
        let denominator = quantity.magnitude()?;
        let below_one = numerator.checked_div(denominator)? < Amount::SCALE.into();
        let decimals = self.currency.decimals()
            + u8::from(self.rounding == Rounding::TenthsBelowOne && below_one);

        // A price that would round to nothing gets as many decimals as it takes to show.
        (decimals..=Amount::MAX_DECIMALS).find_map(|decimals| {
            let step = 10u128.pow((Amount::MAX_DECIMALS - decimals).into());
            let divisor = denominator.checked_mul(step)?;
            let steps = match self.rounding {
                Rounding::Up => numerator.div_ceil(divisor),
                Rounding::Nearest | Rounding::TenthsBelowOne => {
                    numerator.checked_add(divisor / 2)? / divisor
                }
            };
            let amount = Amount::from_millionths(steps.checked_mul(step)?.try_into().ok()?)?;
            (steps != 0).then_some(UnitPrice { amount, per })
        })
    }
}
