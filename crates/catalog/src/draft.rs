//! A product as it is typed into a form.

use serde::{Deserialize, Serialize};

use crate::{
    Amount, Date, Fault, Field, Multibuy, Problem, Product, Quantity, Sale, Settings,
    barcode_fault, tidy_barcode,
};

/// The raw text of a product's form, so that a mistake stays as it was typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[expect(
    missing_docs,
    reason = "each field is the text for its namesake in `Product`"
)]
pub struct Draft {
    pub key: String,
    pub name: String,
    pub price: String,
    pub was_price: String,
    pub prior_price: String,
    pub sale_price: String,
    pub sale_start: String,
    pub sale_end: String,
    pub multibuy_count: String,
    pub multibuy_price: String,
    pub barcode: String,
    /// A short barcode that is known to be the shop's own, and not to have lost zeros.
    pub accepted_barcode: String,
    pub sku: String,
    /// When this is empty, the size is read from the name.
    pub quantity: String,
    pub sold_by_weight: bool,
    pub sold_out: bool,
    /// Names and values.
    pub fields: Vec<(String, String)>,
}

impl Draft {
    /// The form for editing `product`. A value that could not be read appears as it was found.
    pub fn from_product(product: &Product, settings: &Settings) -> Self {
        let text = |field: Field, value: Option<String>| {
            let found = || {
                product
                    .problems
                    .iter()
                    .find(|problem| problem.field == field)
            };
            value
                .or_else(|| Some(found()?.value.clone()))
                .unwrap_or_default()
        };
        let mark = settings.locale.decimal_mark().as_char();
        let price = |field, amount: Option<Amount>| {
            text(
                field,
                amount.map(|amount| amount.to_plain(mark, settings.currency.decimals())),
            )
        };
        let date = |field, date: Option<Date>| text(field, date.map(|date| date.to_string()));
        // A size that the name gives is left to follow the name.
        let implied = implied_quantity(&product.name, product.sold_by_weight, settings);
        let quantity = match product.quantity {
            quantity if implied == Ok(quantity) || implied.is_err() && quantity.is_none() => {
                String::new()
            }
            quantity => text(
                Field::Quantity,
                quantity.map(|quantity| quantity.format(settings.locale).replace('\u{a0}', " ")),
            ),
        };
        Self {
            key: product.key.clone(),
            name: product.name.clone(),
            price: price(Field::Price, product.price),
            was_price: price(Field::WasPrice, product.was_price),
            prior_price: price(Field::PriorPrice, product.prior_price),
            sale_price: price(Field::SalePrice, product.sale.map(|sale| sale.price)),
            sale_start: date(Field::SaleStart, product.sale.and_then(|sale| sale.starts)),
            sale_end: date(Field::SaleEnd, product.sale.and_then(|sale| sale.ends)),
            multibuy_count: text(
                Field::MultibuyCount,
                product.multibuy.map(|offer| offer.count.to_string()),
            ),
            multibuy_price: price(
                Field::MultibuyPrice,
                product.multibuy.map(|offer| offer.price),
            ),
            barcode: product.barcode.clone(),
            accepted_barcode: if product.barcode_repair().is_none() {
                product.barcode.clone()
            } else {
                String::new()
            },
            sku: product.sku.clone(),
            quantity,
            sold_by_weight: product.sold_by_weight,
            sold_out: product.sold_out,
            fields: product
                .fields
                .iter()
                .map(|(name, value)| (name.into(), value.into()))
                .collect(),
        }
    }

    /// The product, with a [`Problem`] for each field that cannot be trusted.
    pub fn to_product(&self, settings: &Settings) -> Product {
        let mut form = Form {
            settings,
            problems: Vec::new(),
        };
        let name = self.name.trim();
        form.require(Field::Name, name);
        form.require(Field::Price, &self.price);
        Product {
            key: self.key.clone(),
            name: name.into(),
            price: form.price(Field::Price, &self.price),
            was_price: form.price(Field::WasPrice, &self.was_price),
            prior_price: form.price(Field::PriorPrice, &self.prior_price),
            sale: form.sale(self),
            multibuy: form.multibuy(self),
            barcode: form.barcode(self),
            sku: self.sku.trim().into(),
            quantity: form.quantity(self),
            sold_by_weight: self.sold_by_weight,
            sold_out: self.sold_out,
            fields: self
                .fields
                .iter()
                .map(|(name, value)| (name.as_str(), value.trim()))
                .collect(),
            problems: form.problems,
        }
    }
}

fn implied_quantity(
    name: &str,
    sold_by_weight: bool,
    settings: &Settings,
) -> Result<Option<Quantity>, Fault> {
    if sold_by_weight {
        Ok(Some(settings.unit_base.loose_weight()))
    } else {
        Quantity::find_in(name, settings.locale)
    }
}

/// Reads a draft's fields and collects their problems.
struct Form<'a> {
    settings: &'a Settings,
    problems: Vec<Problem>,
}

impl Form<'_> {
    fn report(&mut self, field: Field, fault: Fault, text: &str) {
        self.problems.push(Problem::new(field, fault, text));
    }

    fn require(&mut self, field: Field, text: &str) {
        if is_blank(text) {
            self.report(field, Fault::Missing, text);
        }
    }

    fn optional<T>(&mut self, field: Field, text: &str, read: Result<T, Fault>) -> Option<T> {
        if is_blank(text) {
            return None;
        }
        read.map_err(|fault| self.report(field, fault, text)).ok()
    }

    fn price(&mut self, field: Field, text: &str) -> Option<Amount> {
        let amount = self.optional(field, text, self.settings.parse_price(text))?;
        if amount == Amount::ZERO {
            self.report(field, Fault::Zero, text);
        }
        Some(amount)
    }

    fn sale(&mut self, draft: &Draft) -> Option<Sale> {
        let order = Some(self.settings.locale.date_order());
        let starts = self.optional(
            Field::SaleStart,
            &draft.sale_start,
            Date::parse(&draft.sale_start, order),
        );
        let ends = self.optional(
            Field::SaleEnd,
            &draft.sale_end,
            Date::parse(&draft.sale_end, order),
        );
        if ends.is_some() && ends < starts {
            self.report(Field::SaleEnd, Fault::EndsBeforeStart, &draft.sale_end);
        }
        if starts.or(ends).is_some() {
            self.require(Field::SalePrice, &draft.sale_price);
        }
        Some(Sale {
            price: self.price(Field::SalePrice, &draft.sale_price)?,
            starts,
            ends,
        })
    }

    fn multibuy(&mut self, draft: &Draft) -> Option<Multibuy> {
        if is_blank(&draft.multibuy_count) && is_blank(&draft.multibuy_price) {
            return None;
        }
        self.require(Field::MultibuyCount, &draft.multibuy_count);
        self.require(Field::MultibuyPrice, &draft.multibuy_price);
        let count = draft
            .multibuy_count
            .trim()
            .parse()
            .ok()
            .filter(|&count| count > 0);
        let count = self.optional(
            Field::MultibuyCount,
            &draft.multibuy_count,
            count.ok_or(Fault::NotANumber),
        );
        let price = self.price(Field::MultibuyPrice, &draft.multibuy_price);
        Some(Multibuy {
            count: count?,
            price: price?,
        })
    }

    fn barcode(&mut self, draft: &Draft) -> String {
        let barcode = tidy_barcode(&draft.barcode);
        match barcode_fault(&barcode) {
            Some(Fault::LostZeros { .. }) if barcode == draft.accepted_barcode => {}
            Some(fault) => self.report(Field::Barcode, fault, &barcode),
            None => {}
        }
        barcode.into()
    }

    fn quantity(&mut self, draft: &Draft) -> Option<Quantity> {
        if is_blank(&draft.quantity) {
            let implied = implied_quantity(&draft.name, draft.sold_by_weight, self.settings);
            return self
                .optional(Field::Quantity, &draft.name, implied)
                .or(implied.ok())
                .flatten();
        }
        self.optional(
            Field::Quantity,
            &draft.quantity,
            Quantity::parse(&draft.quantity, self.settings.locale),
        )
    }
}

fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}
