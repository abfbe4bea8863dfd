//! What `{placeholders}`, price roles and conditions mean for one product on one day.

use std::fmt::Write;

use shelfink_catalog::{Amount, Date, Field, PriceStyle, Prices, Product, Quantity, Settings};

use crate::{Condition, PriceRole, fixed_word};

/// Reaches a column that has the name of a built-in placeholder.
const COLUMN_PREFIX: &str = "column:";
const WORD_PREFIX: &str = "word:";

#[derive(Clone, Copy)]
enum BuiltIn {
    Name,
    Quantity,
    PricePer,
    Barcode,
    Gtin,
    Sku,
    MultibuyCount,
    SaleEnd,
    Price(PriceRole),
}

const BUILT_INS: [(&str, BuiltIn); 16] = [
    ("name", BuiltIn::Name),
    ("quantity", BuiltIn::Quantity),
    ("barcode", BuiltIn::Barcode),
    ("gtin", BuiltIn::Gtin),
    ("sku", BuiltIn::Sku),
    ("price", BuiltIn::Price(PriceRole::Selling)),
    ("price_per", BuiltIn::PricePer),
    ("unit_price", BuiltIn::Price(PriceRole::Unit)),
    ("was_price", BuiltIn::Price(PriceRole::Was)),
    ("prior_price", BuiltIn::Price(PriceRole::Prior)),
    ("saving", BuiltIn::Price(PriceRole::Saving)),
    ("saving_percent", BuiltIn::Price(PriceRole::SavingPercent)),
    ("sale_end", BuiltIn::SaleEnd),
    ("multibuy_count", BuiltIn::MultibuyCount),
    ("multibuy_price", BuiltIn::Price(PriceRole::Multibuy)),
    (
        "multibuy_unit_price",
        BuiltIn::Price(PriceRole::MultibuyUnit),
    ),
];

/// The names that work between braces for every product, such as `name` and `unit_price`.
pub fn built_in_fields() -> impl Iterator<Item = &'static str> {
    BUILT_INS.iter().map(|(name, _)| *name)
}

/// The name to put between braces, or in a [`Condition`], to reach this column of a product list.
pub fn column_field(column: &str) -> String {
    let prefix = if built_in(column.trim()).is_some() {
        COLUMN_PREFIX
    } else {
        ""
    };
    [prefix, column.trim()].concat()
}

fn built_in(name: &str) -> Option<BuiltIn> {
    BUILT_INS
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name))
        .map(|&(_, field)| field)
}

/// The product's own fields that something shown is made from.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sources(u16);

impl Sources {
    const fn of(fields: &[Field]) -> Self {
        match fields {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << *first as u16 | Self::of(rest).0),
        }
    }

    pub(crate) fn has(self, field: Field) -> bool {
        self.0 & Self::of(&[field]).0 != 0
    }

    pub(crate) fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl From<PriceRole> for Sources {
    fn from(role: PriceRole) -> Self {
        use Field::*;
        let selling = Self::of(&[Price, SalePrice, SaleStart, SaleEnd, Row]);
        let multibuy = Self::of(&[MultibuyCount, MultibuyPrice, Row]);
        match role {
            PriceRole::Selling => selling,
            PriceRole::Was => selling.with(Self::of(&[WasPrice])),
            PriceRole::Prior => Self::of(&[PriorPrice, Row]),
            PriceRole::Saving | PriceRole::SavingPercent => {
                selling.with(Self::of(&[WasPrice, PriorPrice]))
            }
            PriceRole::Unit => selling.with(Self::of(&[Quantity])),
            PriceRole::Multibuy => multibuy,
            PriceRole::MultibuyUnit => multibuy.with(Self::of(&[Quantity])),
        }
    }
}

/// What a price role comes to.
#[derive(Clone, Copy)]
pub(crate) enum Value {
    Money {
        amount: Amount,
        per: Option<Quantity>,
    },
    Percent(u8),
}

/// A pattern with its placeholders filled in.
#[derive(Default)]
pub(crate) struct Expanded<'a> {
    pub(crate) text: String,
    pub(crate) sources: Sources,
    /// Whether the text holds a price, and so must be whole and uncovered.
    pub(crate) has_price: bool,
    /// Whether that is, or includes, the was price.
    pub(crate) has_was_price: bool,
    /// The first placeholder that names no field. It stays in the text.
    pub(crate) unknown: Option<&'a str>,
}

pub(crate) struct Binding<'a> {
    pub(crate) product: &'a Product,
    pub(crate) settings: &'a Settings,
    pub(crate) prices: Prices,
    today: Date,
}

impl<'a> Binding<'a> {
    pub(crate) fn new(product: &'a Product, settings: &'a Settings, today: Date) -> Self {
        Self {
            product,
            settings,
            prices: product.prices_on(today),
            today,
        }
    }

    pub(crate) fn holds(&self, condition: &Condition) -> bool {
        match condition {
            Condition::OnSale => self.prices.on_sale(),
            Condition::NotOnSale => !self.prices.on_sale(),
            Condition::Multibuy => self.product.multibuy.is_some(),
            Condition::NoMultibuy => self.product.multibuy.is_none(),
            Condition::ByWeight => self.product.sold_by_weight,
            Condition::NotByWeight => !self.product.sold_by_weight,
            Condition::SoldOut => self.product.sold_out,
            Condition::InStock => !self.product.sold_out,
            Condition::Filled(field) => self.is_filled(field),
            Condition::Empty(field) => !self.is_filled(field),
        }
    }

    fn is_filled(&self, field: &str) -> bool {
        let field = field.trim().trim_start_matches('{').trim_end_matches('}');
        let mut value = Expanded::default();
        self.append(field, &mut value) && !value.text.trim().is_empty()
    }

    /// `None` if the product has no such price.
    pub(crate) fn value(&self, role: PriceRole) -> Option<Value> {
        let unit = |price, quantity| {
            let unit = self.settings.unit_price(price, quantity)?;
            Some(Value::Money {
                amount: unit.amount,
                per: Some(unit.per),
            })
        };
        let amount = match role {
            PriceRole::Selling => self.prices.price?,
            PriceRole::Was => self.prices.was?,
            PriceRole::Prior => self.prices.prior?,
            PriceRole::Multibuy => self.product.multibuy?.price,
            PriceRole::Saving => self.prices.saving()?.amount,
            PriceRole::SavingPercent => {
                let percent = self.prices.saving()?.percent;
                return (percent > 0).then_some(Value::Percent(percent));
            }
            PriceRole::Unit => return unit(self.prices.price?, self.product.quantity?),
            PriceRole::MultibuyUnit => {
                let (offer, one) = (self.product.multibuy?, self.product.quantity?);
                return unit(
                    offer.price,
                    Quantity {
                        size: one.size.checked_mul(offer.count)?,
                        ..one
                    },
                );
            }
        };
        Some(Value::Money { amount, per: None })
    }

    /// What follows a unit price, such as `/kg`.
    pub(crate) fn per_suffix(&self, per: Option<Quantity>) -> String {
        per.map(|per| ["/", &per.format_as_base(self.settings.locale)].concat())
            .unwrap_or_default()
    }

    /// Fills in each `{field}`. Doubled braces stand for themselves.
    pub(crate) fn expand<'p>(&self, pattern: &'p str) -> Expanded<'p> {
        let mut expanded = Expanded::default();
        let mut rest = pattern;
        while let Some(brace) = rest.bytes().position(|byte| byte == b'{' || byte == b'}') {
            let (brace, after) = (&rest[brace..=brace], &rest[brace + 1..]);
            expanded
                .text
                .push_str(&rest[..rest.len() - after.len() - 1]);
            rest = match after.split_once('}') {
                Some((name, following)) if brace == "{" && !name.contains('{') => {
                    if !self.append(name.trim(), &mut expanded) {
                        expanded.text.extend(["{", name, "}"]);
                        expanded.unknown.get_or_insert(name.trim());
                    }
                    following
                }
                _ => {
                    expanded.text.push_str(brace);
                    after.strip_prefix(brace).unwrap_or(after)
                }
            };
        }
        expanded.text.push_str(rest);
        expanded
    }

    /// Adds the value of a field, or returns `false` if there is no such field.
    fn append(&self, name: &str, expanded: &mut Expanded) -> bool {
        if let Some(field) = built_in(name) {
            let sources = self.append_built_in(field, expanded);
            expanded.sources = expanded.sources.with(sources);
            return true;
        }
        let value = match name.strip_prefix(WORD_PREFIX) {
            Some(key) => fixed_word(key, self.settings.locale.language()),
            None => self
                .product
                .fields
                .get(name.strip_prefix(COLUMN_PREFIX).unwrap_or(name)),
        };
        expanded.text.push_str(value.unwrap_or_default().trim());
        value.is_some()
    }

    fn append_built_in(&self, field: BuiltIn, expanded: &mut Expanded) -> Sources {
        let (product, locale, text) = (self.product, self.settings.locale, &mut expanded.text);
        let source = match field {
            BuiltIn::Name => {
                text.push_str(&product.name);
                Field::Name
            }
            BuiltIn::Barcode => {
                text.push_str(&product.barcode);
                Field::Barcode
            }
            BuiltIn::Gtin => {
                text.extend(product.gtin().map(|gtin| format!("{:014}", gtin.number())));
                Field::Barcode
            }
            BuiltIn::Sku => {
                text.push_str(&product.sku);
                Field::Sku
            }
            BuiltIn::Quantity => {
                text.extend(product.quantity.map(|quantity| quantity.format(locale)));
                Field::Quantity
            }
            BuiltIn::PricePer => {
                text.extend(
                    product
                        .quantity
                        .map(|quantity| quantity.format_as_base(locale)),
                );
                Field::Quantity
            }
            BuiltIn::MultibuyCount => {
                // The 3 of "3 for 5.00" is as much part of the price as the 5.
                expanded.has_price = true;
                text.extend(product.multibuy.map(|offer| offer.count.to_string()));
                Field::MultibuyCount
            }
            BuiltIn::SaleEnd => {
                let running = product.sale.filter(|sale| sale.runs_on(self.today));
                text.extend(
                    running
                        .and_then(|sale| sale.ends)
                        .map(|day| day.format(locale)),
                );
                Field::SaleEnd
            }
            BuiltIn::Price(role) => {
                let value = self.value(role);
                expanded.has_price |= value.is_some();
                expanded.has_was_price |= role == PriceRole::Was;
                match value {
                    Some(Value::Money { amount, per }) => {
                        let parts = self.settings.format(amount, PriceStyle::default());
                        // Writing to a string cannot fail.
                        let _ = write!(text, "{parts}{}", self.per_suffix(per));
                    }
                    Some(Value::Percent(percent)) => text.push_str(&locale.format_percent(percent)),
                    None => {}
                }
                return role.into();
            }
        };
        Sources::of(&[source])
    }
}
