//! The importer, used as its callers use it.

mod columns;
mod limits;
mod prices;
mod properties;
mod questions;
mod rows;
mod saving;
mod sizes;
mod systems;
mod workbooks;
mod xls;

use shelfink_catalog::{Amount, Date, Fault, Field, Product, Settings};
use shelfink_import::{Answers, ImportError, Question, Report, Table};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/tests/fixtures/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .expect(name)
}

fn settings() -> Settings {
    Settings::for_language("en-IE")
}

fn table(file: impl AsRef<[u8]>) -> Table {
    Table::read(
        file.as_ref(),
        &Answers::default(),
        settings().locale,
        &mut |_| {},
    )
    .expect("a readable file")
}

fn try_import(
    file: impl AsRef<[u8]>,
    answers: &Answers,
    settings: &Settings,
) -> Result<Report, ImportError> {
    let table = Table::read(file.as_ref(), answers, settings.locale, &mut |_| {})?;
    table.import(&table.guess_mapping(), answers, settings, &mut |_| {})
}

#[track_caller]
fn import(file: impl AsRef<[u8]>) -> Report {
    try_import(file, &Answers::default(), &settings()).expect("an import without questions")
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> ImportError {
    try_import(file, &Answers::default(), &settings())
        .map(|report| report.products.len())
        .expect_err("a refusal")
}

#[track_caller]
fn question(file: impl AsRef<[u8]>) -> Question {
    match refusal(file) {
        ImportError::Question(question) => question,
        other => panic!("no question, but {other:?}"),
    }
}

fn faults(product: &Product) -> Vec<(Field, Fault)> {
    product
        .check(&settings())
        .map(|problem| (problem.field, problem.fault))
        .collect()
}

/// What a label would show on 15 June 2026, and what is wrong: `Cap | 12.00 | was 15.00 | !Barcode Damaged`.
fn shelf(report: &Report) -> Vec<String> {
    let day = Date::new(2026, 6, 15).expect("a day");
    let money = |amount: Amount| amount.to_plain('.', 2);
    let line = |product: &Product| {
        let prices = product.prices_on(day);
        let mut parts = vec![product.name.clone(), prices.price.map_or("-".into(), money)];
        parts.extend(prices.was.map(|was| format!("was {}", money(was))));
        parts.extend(Some(product.barcode.clone()).filter(|barcode| !barcode.is_empty()));
        parts.extend(product.sold_by_weight.then(|| "by weight".into()));
        parts.extend(product.sold_out.then(|| "sold out".into()));
        parts.extend(
            faults(product)
                .iter()
                .map(|(field, fault)| format!("!{field:?} {fault:?}")),
        );
        parts.join(" | ")
    };
    report.products.iter().map(line).collect()
}

fn sizes_of(report: &Report) -> Vec<String> {
    let size = |product: &Product| {
        product
            .quantity
            .map(|size| size.format(settings().locale).replace('\u{a0}', " "))
    };
    report
        .products
        .iter()
        .map(|product| size(product).unwrap_or("-".into()))
        .collect()
}
