//! `shelfink products`

use serde::Serialize;
use shelfink_catalog::{Amount, Currency, Date, Fault, Field, Problem, Product, Settings, Unit};

use crate::arguments::ListOptions;
use crate::console::{self, Failure};
use crate::list::List;
use crate::words::{self, code};

pub(crate) fn print(options: &ListOptions) -> Result<(), Failure> {
    let (report, settings) = List::open(options)?.import()?;
    let day = options.day();
    console::print(|out| {
        for (product, &row) in report.products.iter().zip(&report.rows) {
            serde_json::to_writer(&mut *out, &Line::new(product, row, &settings, day))?;
            writeln!(out)?;
        }
        Ok(())
    })
}

/// One line of output. Scripts rely on these names, so they only ever grow in number.
#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    price: Option<String>,
    was_price: Option<String>,
    prior_price: Option<String>,
    currency: Currency,
    barcode: Option<&'a str>,
    sku: Option<&'a str>,
    quantity: Option<Measure>,
    unit_price: Option<UnitPrice>,
    sold_by_weight: bool,
    sold_out: bool,
    row: u32,
    problems: Vec<Finding>,
}

#[derive(Serialize)]
struct Measure {
    amount: Amount,
    unit: Unit,
}

#[derive(Serialize)]
struct UnitPrice {
    price: String,
    per: Measure,
}

#[derive(Serialize)]
struct Finding {
    field: Field,
    code: String,
    blocking: bool,
    message: String,
    value: String,
}

impl<'a> Line<'a> {
    fn new(product: &'a Product, row: u32, settings: &Settings, day: Date) -> Self {
        let problems: Vec<Problem> = product.check(settings).collect();
        let money = |amount: Amount| amount.to_plain('.', settings.currency.decimals());
        let prices = product.prices_on(day);
        // With a sale that cannot be read, nobody knows what is paid today.
        let spoils_sale = |problem: &Problem| {
            matches!(
                problem.field,
                Field::SalePrice | Field::SaleStart | Field::SaleEnd
            ) && !matches!(problem.fault, Fault::TooManyDecimals { .. })
        };
        let price = prices.price.filter(|_| !problems.iter().any(spoils_sale));
        let has_lost_digits = problems
            .iter()
            .any(|problem| (problem.field, problem.fault) == (Field::Barcode, Fault::Damaged));
        let unit_price = price.and_then(|price| product.unit_price(price, settings));
        Self {
            name: &product.name,
            price: price.map(money),
            was_price: prices
                .was
                .filter(|&was| price.is_some_and(|price| was > price))
                .map(money),
            prior_price: prices.prior.map(money),
            currency: settings.currency,
            barcode: filled(&product.barcode).filter(|_| !has_lost_digits),
            sku: filled(&product.sku),
            quantity: product.quantity.and_then(|quantity| {
                Some(Measure {
                    amount: quantity.total()?,
                    unit: quantity.unit,
                })
            }),
            unit_price: unit_price.map(|unit_price| UnitPrice {
                price: money(unit_price.amount),
                per: Measure {
                    amount: unit_price.per.size,
                    unit: unit_price.per.unit,
                },
            }),
            sold_by_weight: product.sold_by_weight,
            sold_out: product.sold_out,
            row,
            problems: problems.into_iter().map(Finding::from).collect(),
        }
    }
}

impl From<Problem> for Finding {
    fn from(problem: Problem) -> Self {
        Self {
            field: problem.field,
            code: code(&problem.fault),
            blocking: problem.blocks(),
            message: words::product_problem(&problem),
            value: problem.value,
        }
    }
}

fn filled(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.is_empty())
}
