//! What is reported by row. One bad row never spoils the rest.

use shelfink_import::Report;

use crate::{faults, import, shelf};

#[test]
fn barcodes_that_cannot_be_trusted() {
    let report = import(
        "Name;Price;EAN\nA;1;5.90123E+12\nB;1;5,90123E+12\nC;1;5901230000000\nD;1;9520000000012\nE;1;SHELF-7\nF;1;0\nG;1;#N/A\nH;1;n/a\nI;1;4OO6381333931\n",
    );
    assert_eq!(
        shelf(&report),
        [
            "A | 1.00 | 5.90123E+12 | !Barcode Damaged",
            "B | 1.00 | 5,90123E+12 | !Barcode Damaged",
            "C | 1.00 | 5901230000000 | !Barcode Damaged",
            "D | 1.00 | 9520000000012 | !Barcode CheckDigit { expected: 1 }",
            "E | 1.00 | SHELF-7",
            "F | 1.00",
            "G | 1.00",
            "H | 1.00",
            "I | 1.00 | 4OO6381333931 | !Barcode NotANumber",
        ]
    );
}

#[test]
fn a_barcode_in_the_price_column_is_no_price() {
    let report = import("Name,Price,Was price\nTea,2.00,\nJam,4006381333,\nOil,2.00,4006381333\n");
    let blocks = |product: &shelfink_catalog::Product| {
        product
            .check(&crate::settings())
            .any(|problem| problem.blocks())
    };
    assert_eq!(
        report.products.iter().map(blocks).collect::<Vec<_>>(),
        [false, true, true]
    );
}

#[test]
fn lost_zeros_are_offered_back_and_never_added_unasked() {
    let mut report = import("Name,Price,UPC\nTissues,2,36000291452\nOwn,2,36000291453\n");
    assert_eq!(
        shelf(&report),
        [
            "Tissues | 2.00 | 36000291452 | !Barcode LostZeros { repaired: 036000291452 }",
            "Own | 2.00 | 36000291453"
        ]
    );
    let mut kept = report.products[0].clone();
    kept.keep_barcode();
    assert_eq!(
        (kept.barcode.as_str(), faults(&kept)),
        ("36000291452", vec![])
    );
    report.products[0].repair_barcode();
    assert_eq!(shelf(&report)[0], "Tissues | 2.00 | 036000291452");
}

#[test]
fn duplicates_name_the_other_row() {
    let report = import(
        "Name,Price,EAN,SKU\nA,1,036000291452,\nB,1,0036000291452,\nC,1,9520000000011,\nD,2,9520000000011,\nE,1,,7\nF,1,,7\nG,1,,\ng,2,,\n",
    );
    assert_eq!(
        shelf(&report),
        [
            "A | 1.00 | 036000291452",
            "B | 1.00 | 0036000291452 | !Barcode Duplicate { first_row: 2 }",
            "C | 1.00 | 9520000000011 | !Barcode ConflictingPrice { other_row: 5 }",
            "D | 2.00 | 9520000000011 | !Barcode ConflictingPrice { other_row: 4 }",
            "E | 1.00",
            "F | 1.00 | !Sku Duplicate { first_row: 6 }",
            "G | 1.00",
            "g | 2.00 | !Name Duplicate { first_row: 8 }",
        ]
    );
}

#[test]
fn keys_survive_new_prices_and_a_new_order() {
    let keys = |report: Report| {
        let mut keys: Vec<_> = report
            .products
            .iter()
            .map(|product| (product.name.clone(), product.key.clone()))
            .collect();
        keys.sort();
        keys
    };
    let before = import("Name,Price,EAN,SKU\nA,1,036000291452,\nB,1,,7\nC,1,,7\nD,1,,\n");
    let after = import("Name,Price,EAN,SKU\nD,2,,\nC,2,,7\nB,2,,7\nA,2,36000291452,\n");
    assert_eq!(keys(before), keys(after));
}

#[test]
fn a_price_cut_at_its_comma_is_never_read() {
    let report = import("Name,Price,Stock\nTea,2,49,5\nSalt,0.99,5\nRice,1.50,5\n");
    assert_eq!(
        shelf(&report),
        ["Tea | - | !Row ExtraCells", "Salt | 0.99", "Rice | 1.50"]
    );
    let every_row = import("Name,Price,Barcode\nTea,2,49,\nSalt,0,99,\n");
    assert_eq!(
        shelf(&every_row),
        ["Tea | - | !Row ExtraCells", "Salt | - | !Row ExtraCells"]
    );
}

#[test]
fn a_short_row_is_trusted_only_if_its_price_looks_like_the_others() {
    let whole: String = (0..10)
        .map(|number| format!("Tea {number},1.10,2.49,5\n"))
        .collect();
    let report = import(format!(
        "Name,Cost,Price,Stock\n{whole}Added,1.10,2.49\nShifted,2.49,5\nCut,9.00,12.9"
    ));
    assert_eq!(
        shelf(&report)[10..],
        [
            "Added | 2.49",
            "Shifted | - | !Row MissingCells",
            "Cut | - | !Row MissingCells"
        ]
    );
}

#[test]
fn a_stray_quotation_mark_spoils_one_row_at_most() {
    let report =
        import("Name,Price\n\"Tea,2.49\nPizza 12\",5.00\n\"Pan 10\" deep\",9.00\nSalt,0.99\n");
    assert_eq!(
        shelf(&report),
        [
            "\"Tea | - | !Row UnclosedQuote",
            "Pizza 12\" | 5.00",
            "Pan 10\" deep | 9.00",
            "Salt | 0.99"
        ]
    );
}

#[test]
fn a_repeated_header_is_skipped_and_a_different_one_is_reported() {
    let report =
        import("Name,Price,Cost\nTea,2,1\nName,Price,Cost\nSalt,3,1\nName,Cost,Price\nRice,1,4\n");
    assert_eq!(
        shelf(&report),
        [
            "Tea | 2.00",
            "Salt | 3.00",
            "Rice | - | !Row OtherHeader { header_row: 5 }"
        ]
    );
}

#[test]
fn a_missing_name_is_reported() {
    assert_eq!(
        shelf(&import("Name,Price\nTea,2\n,3\n"))[1],
        " | 3.00 | !Name Missing"
    );
}

#[test]
fn a_till_that_keeps_no_stock_has_nothing_sold_out() {
    assert_eq!(
        shelf(&import("Name,Price,Stock\nTea,2,0\nSalt,1,0\n")),
        ["Tea | 2.00", "Salt | 1.00"]
    );
    assert_eq!(
        shelf(&import("Name,Price,Stock\nTea,2,0\nSalt,1,4\n")),
        ["Tea | 2.00 | sold out", "Salt | 1.00"]
    );
}

#[test]
fn pictures_in_cells_are_dropped_and_prose_is_cut() {
    let report = import(format!(
        "Name,Price,Image,Story\nTea,2,{},{}\n",
        "QUJD".repeat(5000),
        "long ".repeat(5000)
    ));
    let fields = &report.products[0].fields;
    assert_eq!(fields.get("Image"), Some(""));
    assert!(
        fields
            .get("Story")
            .is_some_and(|story| story.len() < 410 && story.ends_with('…'))
    );
}
