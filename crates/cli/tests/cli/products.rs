//! `shelfink products` and `shelfink columns`.

use std::fs::File;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::{Folder, Run};

fn values(run: &Run, name: &str) -> Value {
    run.products()
        .iter()
        .map(|product| product[name].clone())
        .collect()
}

#[test]
fn a_product_is_one_line_of_json() {
    let folder =
        Folder::with_list("Artikel;EK;VK;Alter Preis;EAN\nPils 6x0,33l;3;4,9;5,49;9520000000011\n");
    let run = folder.run("products list.csv --locale de-DE");
    let expected = json!({
        "name": "Pils 6x0,33l", "price": "4.90", "was_price": "5.49", "prior_price": null, "currency": "EUR",
        "barcode": "9520000000011", "sku": null, "quantity": {"amount": "1.98", "unit": "litre"},
        "unit_price": {"price": "2.47", "per": {"amount": "1", "unit": "litre"}},
        "sold_by_weight": false, "sold_out": false, "row": 2, "problems": [],
    });
    assert_eq!(run.products(), [expected]);
    assert_eq!(run.err, "1 product, priced in EUR by the column \"VK\".\n");
}

#[test]
fn what_cannot_be_read_is_null_and_has_a_problem() {
    let folder = Folder::with_list(
        "Name,Price,Sale price,EAN\nTea,call us,,5.90123E+12\nRice,3,soon,\nSalt,1,,\n",
    );
    let run = folder.run("products list.csv");
    assert_eq!(values(&run, "price"), json!([null, null, "1.00"]));
    assert_eq!(values(&run, "barcode"), json!([null, null, null]));
    let problem = &run.products()[0]["problems"][1];
    let found = ["field", "code", "blocking", "value"].map(|name| &problem[name]);
    assert_eq!(
        json!(found),
        json!(["barcode", "damaged", true, "5.90123E+12"])
    );
}

#[test]
fn sales_are_honoured_today_or_on_a_given_day() {
    let folder = Folder::with_list(
        "Name,Price,Sale price,Sale start,Sale end\nOver,3,2,2020-01-01,2020-01-31\nRunning,3,2,2020-02-01,2999-01-01\n",
    );
    let today = folder.run("products list.csv");
    assert_eq!(
        [values(&today, "price"), values(&today, "was_price")],
        [json!(["3.00", "2.00"]), json!([null, "3.00"])]
    );
    assert_eq!(
        values(&folder.run("products list.csv --date 2020-01-31"), "price"),
        json!(["2.00", "3.00"])
    );
}

#[test]
fn an_ambiguous_price_needs_an_option_and_the_locale_says_what_it_chose() {
    let folder = Folder::with_list("Name;Price\nBicycle;1.250\n");
    let unsettled = folder
        .command("products list.csv")
        .env("LANG", "de_DE.UTF-8")
        .output()
        .unwrap();
    Run::from(unsettled).assert_says(
        2,
        &[
            "\"1.250\" in row 2",
            "--decimal-mark comma",
            "--decimal-mark point",
        ],
    );
    assert_eq!(
        values(
            &folder.run("products list.csv --decimal-mark point --currency USD"),
            "price"
        ),
        json!(["1.25"])
    );

    let german = folder.run("products list.csv --locale de");
    assert_eq!(values(&german, "price"), json!(["1250.00"]));
    german.assert_says(0, &["note:", "\"1250,00\"", "--decimal-mark point"]);
}

#[test]
fn columns_are_shown_and_can_be_corrected_by_name_or_letter() {
    let folder = Folder::with_list("Name;Price;Club\nTea;2,49;1,99\n");
    assert_eq!(
        folder.run("columns list.csv").out,
        "1 row of UTF-8 text, separated by ';'\n\n\
         A   Name   name            Tea\n\
         B   Price  price           2,49\n\
         C   Club   -               1,99\n"
    );
    let run = folder.run("products list.csv --column price=club --column was-price=B");
    assert_eq!(
        [values(&run, "price"), values(&run, "was_price")],
        [json!(["1.99"]), json!(["2.49"])]
    );
}

#[test]
fn lost_zeros_come_back_only_when_asked_for() {
    let folder = Folder::with_list("Name,Price,UPC\nTissues,2,36000291452\n");
    let outcome = |option: &str| {
        let product = folder
            .run(&format!("products list.csv{option}"))
            .products()
            .remove(0);
        json!([product["barcode"], product["problems"][0]["code"]])
    };
    assert_eq!(outcome(""), json!(["36000291452", "lost-zeros"]));
    assert_eq!(
        outcome(" --lost-zeros restore"),
        json!(["036000291452", null])
    );
    assert_eq!(outcome(" --lost-zeros keep"), json!(["36000291452", null]));
}

#[test]
fn the_lists_own_currency_is_never_replaced() {
    let folder = Folder::with_list("Name,Price\nTea,£2.49\n");
    assert_eq!(
        values(&folder.run("products list.csv --locale de-DE"), "currency"),
        json!(["GBP"])
    );
    folder
        .run("products list.csv --currency EUR")
        .assert_says(2, &["in GBP", "never converted"]);
}

#[test]
fn the_list_can_come_from_standard_input() {
    let folder = Folder::with_list("Name\tPrice\nTea\t2.49\n");
    let output = folder
        .command("products -")
        .stdin(File::open(folder.path("list.csv")).unwrap())
        .output()
        .unwrap();
    assert_eq!(values(&output.into(), "name"), json!(["Tea"]));
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let folder = Folder::with_list("Name,Price\nTea,2.49\n");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let run = Run::from(
        folder
            .command("products list.csv")
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap(),
    );
    assert_eq!(
        (run.status, run.err.lines().count()),
        (Some(0), 1),
        "{}",
        run.err
    );
}
