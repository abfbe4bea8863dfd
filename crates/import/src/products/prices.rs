//! Prices and sale dates.

use shelfink_catalog::{
    Amount, Currency, Date, DateOrder, DecimalMark, Fault, Field, Multibuy, Problem, Product, Sale,
    Settings, WrittenPrice,
};

use super::conventions::{currency, date_order, decimal_mark};
use super::entries::Entry;
use super::layout::Layout;
use crate::columns::currency_column;
use crate::read::Row;
use crate::{Answers, ImportError, Role, System, Table};

const PRICE_ROLES: [Role; 6] = [
    Role::Price,
    Role::DefaultPrice,
    Role::WasPrice,
    Role::PriorPrice,
    Role::SalePrice,
    Role::MultibuyPrice,
];

/// Excel's number for 1 January 1970.
const SERIAL_OF_1970: i64 = 25_569;

pub(super) struct PriceReader<'a> {
    layout: &'a Layout,
    settings: &'a Settings,
    mark: Option<DecimalMark>,
    date_order: Option<DateOrder>,
    /// The currency whose sign most prices carry; the shop's if they carry none.
    currency: Currency,
    /// A column that gives each row's currency.
    currency_column: Option<usize>,
}

impl<'a> PriceReader<'a> {
    pub(super) fn new(
        table: &Table,
        entries: &[Entry],
        layout: &'a Layout,
        answers: &Answers,
        settings: &'a Settings,
    ) -> Result<Self, ImportError> {
        let prices = || texts(entries, layout, &PRICE_ROLES);
        let header = layout
            .column(Role::Price)
            .map_or("", |column| &table.headers[column]);
        let currency_column = currency_column(table);
        let stated = currency_column
            .into_iter()
            .flat_map(|column| table.values(column));
        Ok(Self {
            layout,
            currency_column,
            settings,
            mark: decimal_mark(prices(), answers, settings)?,
            date_order: date_order(
                texts(entries, layout, &[Role::SaleStart, Role::SaleEnd]),
                answers,
                settings,
            )?,
            currency: currency(header, stated, prices(), settings.currency),
        })
    }

    pub(super) fn other_currency(&self) -> Option<Currency> {
        Some(self.currency).filter(|&currency| currency != self.settings.currency)
    }

    pub(super) fn read(&self, row: Row, product: &mut Product) {
        if let Some(sign) = self.foreign_sign(row) {
            let price = [self.layout.cell(row, Role::Price), sign].join(" ");
            return product
                .problems
                .push(Problem::new(Field::Price, Fault::OtherCurrency, &price));
        }
        let mut cells = Cells {
            reader: self,
            row,
            problems: &mut product.problems,
        };
        let is_filled = |role| self.layout.has_any(row, &[role]);
        let role = [Role::Price, Role::DefaultPrice]
            .into_iter()
            .find(|&role| is_filled(role));
        let price = role.and_then(|role| cells.amount(role, Field::Price));
        let sale = cells.sale(price);
        match (role, price) {
            (None, _) => cells.report(Role::Price, Field::Price, Fault::Missing),
            (Some(role), Some(Amount::ZERO)) => cells.report(role, Field::Price, Fault::Zero),
            _ => {}
        }
        product.was_price = cells
            .optional_amount(Role::WasPrice, Field::WasPrice)
            .filter(|&was| Some(was) > price);
        product.prior_price = cells.optional_amount(Role::PriorPrice, Field::PriorPrice);
        product.multibuy = cells.multibuy();
        (product.price, product.sale) = (price, sale);
    }

    /// The row's currency cell, if it names another currency than the list's.
    fn foreign_sign<'r>(&self, row: Row<'r>) -> Option<&'r str> {
        Some(row.cell(self.currency_column?)).filter(|sign| {
            !sign.is_empty()
                && !self.currency.is_written_as(sign)
                && Currency::all().any(|other| other.is_written_as(sign))
        })
    }

    fn amount(&self, text: &str, is_number: bool) -> Result<Amount, Fault> {
        match WrittenPrice::read(
            text,
            if is_number {
                Some(DecimalMark::Point)
            } else {
                self.mark
            },
        ) {
            Ok(price) if price.sign.is_empty() || self.currency.is_written_as(price.sign) => {
                Ok(price.amount)
            }
            Ok(_) => Err(Fault::OtherCurrency),
            Err(Fault::Ambiguous { .. }) => self.settings.parse_price(text),
            Err(Fault::NotANumber) if text.to_lowercase().starts_with("variab") => {
                Err(Fault::Variable)
            }
            Err(fault) => Err(fault),
        }
    }
}

/// Where a point makes a date, Excel turns `2.05` into 2 May and `1.50` into January 1950, and a
/// number format then shows that day's serial number. Among small prices, those stand out.
pub(super) fn report_dates(products: &mut [Product]) {
    let could_be_day = |price: Amount| {
        let serial = (price.millionths() / Amount::ONE.millionths()) as i64;
        let date = Date::from_unix_days(serial - SERIAL_OF_1970).to_string();
        let is_new_month = date.ends_with("-01") && ("1930".."2030").contains(&date.as_str());
        let is_round = matches!(serial % 100, 0 | 99);
        !is_round && (is_new_month || ("2020".."2040").contains(&date.as_str()))
    };
    let is_large = |price: &Amount| *price >= Amount::from_cents(100_000);
    let prices = products.iter().filter_map(|product| product.price);
    let with_cents = prices.clone().filter(|price| price.decimals() > 0).count();
    let mut large = prices.clone().filter(is_large);
    if with_cents * 2 <= prices.count()
        || !large.all(|price| price.decimals() == 0 && could_be_day(price))
    {
        return;
    }
    for product in products {
        if let Some(serial) = product.price.take_if(|price| is_large(price)) {
            product.problems.push(Problem::new(
                Field::Price,
                Fault::Damaged,
                &serial.to_string(),
            ));
        }
    }
}

/// One row's price cells, and where their problems go.
struct Cells<'a> {
    reader: &'a PriceReader<'a>,
    row: Row<'a>,
    problems: &'a mut Vec<Problem>,
}

impl<'a> Cells<'a> {
    fn text(&self, role: Role) -> &'a str {
        self.reader.layout.cell(self.row, role)
    }

    fn report(&mut self, role: Role, field: Field, fault: Fault) {
        self.problems
            .push(Problem::new(field, fault, self.text(role)));
    }

    fn amount(&mut self, role: Role, field: Field) -> Option<Amount> {
        let is_number = self.row.is_number(self.reader.layout.column(role)?);
        self.reader
            .amount(self.text(role), is_number)
            .map_err(|fault| self.report(role, field, fault))
            .ok()
    }

    /// In a column that most products leave empty, 0 also means none.
    fn optional_amount(&mut self, role: Role, field: Field) -> Option<Amount> {
        if is_blank(self.text(role)) {
            return None;
        }
        self.amount(role, field)
            .filter(|&amount| amount != Amount::ZERO)
    }

    fn date(&mut self, role: Role, field: Field) -> Option<Date> {
        let text = Some(self.text(role)).filter(|text| !is_blank(text))?;
        Date::parse(text, self.reader.date_order)
            .map_err(|fault| self.report(role, field, fault))
            .ok()
    }

    fn sale(&mut self, regular: Option<Amount>) -> Option<Sale> {
        let is_woocommerce = self.reader.layout.system == System::WooCommerce;
        // WooCommerce gives a thing away when its sale price is 0, and ignores one that is no lower.
        if is_woocommerce
            && self.reader.amount(self.text(Role::SalePrice), false) == Ok(Amount::ZERO)
        {
            self.report(Role::SalePrice, Field::SalePrice, Fault::Zero);
        }
        let price = self.optional_amount(Role::SalePrice, Field::SalePrice)?;
        if regular.is_some_and(|regular| price == regular || is_woocommerce && price > regular) {
            return None;
        }
        let (starts, ends) = (
            self.date(Role::SaleStart, Field::SaleStart),
            self.date(Role::SaleEnd, Field::SaleEnd),
        );
        if ends.is_some() && ends < starts {
            self.report(Role::SaleEnd, Field::SaleEnd, Fault::EndsBeforeStart);
        }
        Some(Sale {
            price,
            starts,
            ends,
        })
    }

    fn multibuy(&mut self) -> Option<Multibuy> {
        let price = self.optional_amount(Role::MultibuyPrice, Field::MultibuyPrice)?;
        let count = self
            .text(Role::MultibuyCount)
            .parse()
            .ok()
            .filter(|&count| count > 0);
        if count.is_none() {
            let fault = if is_blank(self.text(Role::MultibuyCount)) {
                Fault::Missing
            } else {
                Fault::NotANumber
            };
            self.report(Role::MultibuyCount, Field::MultibuyCount, fault);
        }
        Some(Multibuy {
            count: count?,
            price,
        })
    }
}

fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
        || ["null", "n/a", "none"]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(cell))
}

/// The cells with these roles that are written as text, each with its row number.
fn texts<'a>(
    entries: &'a [Entry],
    layout: &Layout,
    roles: &[Role],
) -> impl Iterator<Item = (u32, &'a str)> + Clone + use<'a> {
    let columns: Vec<usize> = roles
        .iter()
        .filter_map(|&role| layout.column(role))
        .collect();
    columns.into_iter().flat_map(move |column| {
        let rows = entries
            .iter()
            .map(|entry| entry.row)
            .filter(move |row| !row.is_number(column));
        rows.map(move |row| (row.number, row.cell(column)))
            .filter(|(_, text)| !text.is_empty())
    })
}
