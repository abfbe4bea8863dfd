//! What cannot be used ends with status 2, its cause and its cure.

use std::fs::File;

use shelfink_import::Limit;

use crate::Folder;

#[test]
fn wrong_options() {
    let folder = Folder::with_list("Name,Price\nTea,2.49\n");
    for (arguments, phrases) in [
        ("products missing.csv", ["missing.csv", "does not exist"]),
        (
            "products list.csv --locale es-CO",
            ["no such locale", "es-MX"],
        ),
        (
            "products list.csv --currency euro",
            ["no such currency", "EUR"],
        ),
        (
            "products list.csv --date 01/02/2026",
            ["--date", "2026-12-31"],
        ),
        (
            "products list.csv --column price=Retail",
            ["no column \"Retail\"", "Name, Price"],
        ),
        (
            "products list.csv --column cost=B",
            ["no such role", "was-price"],
        ),
        (
            "products list.csv --encoding klingon",
            ["no encoding", "windows-1252"],
        ),
        (
            "render list.csv --panel big --out labels",
            ["big", "js0420mn11"],
        ),
        (
            "render list.csv --panel sopm021eb --out labels --template fancy",
            ["neither a template nor a file", "by-weight"],
        ),
        (
            "render list.csv --panel sopm021eb --out labels --template list.csv",
            ["not a Shelfink design", "Export"],
        ),
        (
            "render list.csv --panel sopm021eb --out list.csv",
            ["list.csv", "folder"],
        ),
    ] {
        let run = folder.run(arguments);
        run.assert_says(2, &phrases);
        assert!(
            run.out.is_empty() && !folder.path("labels").exists(),
            "{arguments}"
        );
    }
}

#[test]
fn unusable_lists() {
    for (list, phrases) in [
        ("", ["no products", "a name and a price"]),
        ("%PDF-1.7", ["not a product list", "CSV"]),
        ("PK\x03\x04 cut short", ["damaged", "Export it again"]),
        ("Name,Cost\nTea,1.10\n", ["never taken", "--column price="]),
        (
            "Name,Tarif A,Jo's\nTea,1.10,2.49\n",
            ["--column price='Tarif A'", r"--column price='Jo'\''s'"],
        ),
    ] {
        Folder::with_list(list)
            .run("products list.csv")
            .assert_says(2, &phrases);
    }
}

#[test]
fn a_file_past_the_limit() {
    let folder = Folder::with_list("");
    File::create(folder.path("list.csv"))
        .unwrap()
        .set_len(Limit::Bytes.max() as u64 + 1)
        .unwrap();
    folder
        .run("products list.csv")
        .assert_says(2, &["200 MB", "split the list"]);
}
