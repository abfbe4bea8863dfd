//! A product, and its prices on a given day.

use serde::{Deserialize, Serialize};

use crate::{Amount, Date, Fault, Field, Fields, Gtin, Problem, Quantity, Settings, UnitPrice};

/// Ten digits before the decimal mark: no shelf has such a price, in any currency.
const ABSURD_MILLIONTHS: u64 = 1_000_000_000 * 1_000_000;

/// One thing on a shelf.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Product {
    /// Unique within a list, and the same in the next export from the same till.
    pub key: String,
    /// The name, with the variant if there is one.
    pub name: String,
    /// The price outside a [`Sale`]. Labels show [`Product::prices_on`].
    pub price: Option<Amount>,
    /// An earlier or compare-at price.
    pub was_price: Option<Amount>,
    /// The lowest price of the 30 days before a reduction, which EU rules ask for.
    pub prior_price: Option<Amount>,
    /// A reduced price, perhaps for a limited time.
    pub sale: Option<Sale>,
    /// An offer such as "3 for 5.00".
    pub multibuy: Option<Multibuy>,
    /// The barcode as given, even if it is faulty; empty if there is none.
    pub barcode: String,
    /// The shop's own article number; empty if there is none.
    pub sku: String,
    /// What the price buys. For loose goods that is 1 kg, 100 g or the like.
    pub quantity: Option<Quantity>,
    /// Whether the goods are loose and weighed at the till.
    pub sold_by_weight: bool,
    /// Whether there are none left.
    pub sold_out: bool,
    /// The columns of the list that the product came from.
    pub fields: Fields,
    /// What was wrong with it when it was typed or imported. See also [`Product::check`].
    pub problems: Vec<Problem>,
}

/// A reduced price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Sale {
    /// What is paid during the sale.
    pub price: Amount,
    /// Its first day, if it has one.
    pub starts: Option<Date>,
    /// Its last day, if it has one.
    pub ends: Option<Date>,
}

impl Sale {
    /// Whether the sale price is paid on `day`.
    pub fn runs_on(&self, day: Date) -> bool {
        self.starts.is_none_or(|starts| starts <= day) && self.ends.is_none_or(|ends| day <= ends)
    }
}

/// `count` for `price`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Multibuy {
    /// How many must be bought.
    pub count: u32,
    /// What they cost together.
    pub price: Amount,
}

/// The prices in force on one day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Prices {
    /// What is paid.
    pub price: Option<Amount>,
    /// The regular price during a sale, and otherwise the was price. It may not be higher.
    pub was: Option<Amount>,
    /// The lowest price of the last 30 days.
    pub prior: Option<Amount>,
}

/// A reduction, never overstated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Saving {
    /// The exact difference.
    pub amount: Amount,
    /// The percentage, rounded down. It is 0 for less than one per cent.
    pub percent: u8,
}

impl Prices {
    /// Whether the was price or, failing that, the prior price is above the price.
    pub fn on_sale(&self) -> bool {
        self.price.is_some() && self.was.or(self.prior) > self.price
    }

    /// The reduction from the lower of the was price and the prior price.
    pub fn saving(&self) -> Option<Saving> {
        let from = self.was.into_iter().chain(self.prior).min()?;
        let amount = from
            .checked_sub(self.price?)
            .filter(|&amount| amount != Amount::ZERO)?;
        let percent = u128::from(amount.millionths()) * 100 / u128::from(from.millionths());
        Some(Saving {
            amount,
            percent: percent as u8,
        })
    }
}

impl Product {
    /// The prices on `day`, with the sale honoured.
    pub fn prices_on(&self, day: Date) -> Prices {
        let (price, was) = match self.sale {
            Some(sale) if sale.runs_on(day) => (Some(sale.price), self.price.or(self.was_price)),
            _ => (self.price, self.was_price),
        };
        Prices {
            price,
            was,
            prior: self.prior_price,
        }
    }

    /// The unit price at `price`, if the pack size is known.
    pub fn unit_price(&self, price: Amount, settings: &Settings) -> Option<UnitPrice> {
        settings.unit_price(price, self.quantity?)
    }

    /// The barcode, if it is a valid EAN or UPC.
    pub fn gtin(&self) -> Option<Gtin> {
        Gtin::parse(&self.barcode).ok()
    }

    /// All its problems: the stored ones, a sale that raises the price, an absurd price, and prices
    /// with more decimals than the shop's currency, which can change after an import.
    pub fn check(&self, settings: &Settings) -> impl Iterator<Item = Problem> {
        let (allowed, mark) = (
            settings.currency.decimals(),
            settings.locale.decimal_mark().as_char(),
        );
        let prices = [
            (Field::Price, self.price),
            (Field::WasPrice, self.was_price),
            (Field::PriorPrice, self.prior_price),
            (Field::SalePrice, self.sale.map(|sale| sale.price)),
            (Field::MultibuyPrice, self.multibuy.map(|offer| offer.price)),
        ];
        let unusable = prices.into_iter().filter_map(move |(field, amount)| {
            let fault = match amount? {
                amount if amount.millionths() >= ABSURD_MILLIONTHS => Fault::TooLarge,
                amount if amount.decimals() > allowed => Fault::TooManyDecimals { allowed },
                _ => return None,
            };
            Some(Problem::new(field, fault, &amount?.to_plain(mark, 0)))
        });
        let raised = self.sale.map(|sale| sale.price);
        let raised = raised.filter(|&sale| self.price.is_some_and(|regular| sale > regular));
        let raised = raised.map(|sale| {
            let value = sale.to_plain(mark, allowed);
            Problem::new(Field::SalePrice, Fault::AboveRegularPrice, &value)
        });
        let stored = self.problems.iter().cloned();
        stored.chain(raised).chain(unusable)
    }

    /// The barcode with its lost zeros put back, if that repair is on offer.
    pub fn barcode_repair(&self) -> Option<Gtin> {
        self.problems
            .iter()
            .find_map(|problem| match problem.fault {
                Fault::LostZeros { repaired } => Some(repaired),
                _ => None,
            })
    }

    /// Takes the repair on offer, if there is one.
    pub fn repair_barcode(&mut self) {
        if let Some(repaired) = self.barcode_repair() {
            self.barcode = repaired.to_string();
            self.keep_barcode();
        }
    }

    /// Declines the repair on offer: the short number is the shop's own.
    pub fn keep_barcode(&mut self) {
        self.problems
            .retain(|problem| !matches!(problem.fault, Fault::LostZeros { .. }));
    }
}
