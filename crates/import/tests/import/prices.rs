//! Prices, currencies and sales.

use shelfink_catalog::{Currency, Date, Settings};
use shelfink_import::Answers;

use crate::{import, shelf, try_import};

fn prices(cells: &[&str]) -> Vec<String> {
    let rows: String = cells
        .iter()
        .zip(1..)
        .map(|(cell, sku)| format!("Tea\t{cell}\t{sku}\n"))
        .collect();
    let lines = shelf(&import(format!("Name\tPrice\tSKU\n{rows}")));
    lines
        .iter()
        .map(|line| line.replace("Tea | ", ""))
        .collect()
}

#[test]
fn decimal_commas_grouping_and_signs() {
    let written = [
        "1234.5",
        "1,234.50",
        "1.234,50 €",
        "€ 1 234,50",
        "1\u{202f}234,5",
        "EUR 1'234.50",
        "1234€50",
    ];
    assert_eq!(prices(&written), ["1234.50"; 7]);
}

#[test]
fn other_prices_show_what_a_mark_before_three_digits_is() {
    assert_eq!(prices(&["1.299", "2,49"]), ["1299.00", "2.49"]);
    assert_eq!(prices(&["1,299", "2.49"]), ["1299.00", "2.49"]);
    assert_eq!(
        prices(&["1.299", "2.49"]),
        ["1.299 | !Price TooManyDecimals { allowed: 2 }", "2.49"]
    );
}

#[test]
fn a_list_that_mixes_marks_settles_nothing() {
    let read = prices(&["1.299", "2,49", "3.49"]);
    assert_eq!(
        read,
        [
            "- | !Price Ambiguous { as_decimal: 1.299, as_thousands: 1299 }",
            "2.49",
            "3.49"
        ]
    );
}

#[test]
fn currencies_without_cents_or_with_three_decimals_need_no_question() {
    for (locale, written, expected) in [
        ("ja-JP", "1,299", "1299"),
        ("es-CL", "1.299", "1299"),
        ("ar-KW", "1.299", "1.299"),
    ] {
        let report = try_import(
            format!("Name;Price\nTea;{written}\n"),
            &Answers::default(),
            &Settings::for_language(locale),
        );
        assert_eq!(
            report.unwrap().products[0].price,
            expected.parse().ok(),
            "{locale}"
        );
    }
}

#[test]
fn what_is_no_price_is_reported_in_its_row() {
    assert_eq!(
        prices(&[
            "",
            "0,00",
            "-1.00",
            "01. Mai",
            "#REF!",
            "2 for 5",
            "9520000000011",
            "2.49"
        ]),
        [
            "- | !Price Missing",
            "0.00 | !Price Zero",
            "- | !Price Negative",
            "- | !Price NotANumber",
            "- | !Price NotANumber",
            "- | !Price NotANumber",
            "- | !Price TooLarge",
            "2.49",
        ]
    );
}

#[test]
fn a_price_that_excel_took_for_a_date_is_reported() {
    let read = prices(&["1.29", "46144", "18264", "0.99", "2.49"]);
    assert_eq!(read[1..3], ["- | !Price Damaged"; 2]);
    assert_eq!(
        prices(&["1.29", "46144", "12500", "0.99", "2.49"])[1],
        "46144.00"
    );
}

#[test]
fn another_currency_is_reported_for_the_list_or_for_the_row() {
    assert_eq!(
        import("Name,Price\nTea,£2.49\n").other_currency,
        Currency::from_code("GBP")
    );
    assert_eq!(
        import("Name,Price (CHF)\nTea,2.49\n").other_currency,
        Currency::from_code("CHF")
    );
    assert_eq!(import("Name,Price in €\nTea,2.49\n").other_currency, None);
    assert_eq!(import("Товар;Цена с НДС\nЧай;2\n").other_currency, None);
    assert_eq!(
        prices(&["€1.00", "€2.00", "$3.00"]),
        ["1.00", "2.00", "- | !Price OtherCurrency"]
    );
}

#[test]
fn a_column_of_currencies_counts_as_their_signs() {
    let report = import("Ürün;Fiyat;Para Birimi\nÇay;90;TL\nTuz;20;TRY\nKahve;4;USD\n");
    assert_eq!(report.other_currency, Currency::from_code("TRY"));
    assert_eq!(
        shelf(&report),
        [
            "Çay | 90.00",
            "Tuz | 20.00",
            "Kahve | - | !Price OtherCurrency"
        ]
    );
}

#[test]
fn a_sale_runs_from_its_first_day_to_its_last() {
    let report =
        import("Name;Price;Sale price;Sale start;Sale end\nTea;3;2;01/06/2026;14/06/2026\n");
    let paid = |month, day| {
        report.products[0]
            .prices_on(Date::new(2026, month, day).unwrap())
            .price
            .unwrap()
            .to_string()
    };
    assert_eq!(
        [paid(5, 31), paid(6, 1), paid(6, 14), paid(6, 15)],
        ["3", "2", "2", "3"]
    );
}

#[test]
fn a_sale_that_makes_no_sense_is_reported() {
    let report = import(
        "Name;Price;Sale price;Sale start;Sale end\nA;3;4;;\nB;3;soon;;\nC;3;2;;Easter\nD;3;2;2026-07-01;2026-06-01\nE;3;0;;\n",
    );
    assert_eq!(
        shelf(&report),
        [
            "A | 4.00 | was 3.00 | !SalePrice AboveRegularPrice",
            "B | 3.00 | !SalePrice NotANumber",
            "C | 2.00 | was 3.00 | !SaleEnd NotADate",
            "D | 3.00 | !SaleEnd EndsBeforeStart",
            "E | 3.00",
        ]
    );
}

#[test]
fn the_prior_price_and_a_multibuy_have_their_own_columns() {
    let report = import(
        "Name,Price,Compare at price,Lowest price (30 days),Multibuy qty,Multibuy price\nTea,2,4,3,3,5\n",
    );
    let tea = &report.products[0];
    assert_eq!(
        [tea.was_price, tea.prior_price],
        ["4".parse().ok(), "3".parse().ok()]
    );
    assert_eq!(
        tea.multibuy
            .map(|offer| (offer.count, offer.price.to_string())),
        Some((3, "5".into()))
    );
}
