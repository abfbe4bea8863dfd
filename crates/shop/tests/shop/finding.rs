use crate::*;

#[test]
fn search_ignores_case_accents_and_word_order() {
    let products = shop();
    assert_eq!(products.search("fraiche CREME"), [2]);
    assert_eq!(products.search("cre\u{300}me"), [2]);
    assert_eq!(products.search("  "), [0, 1, 2]);
    assert_eq!(products.search("63813"), [0]);
    assert!(products.search("milk tissues").is_empty());
}

#[test]
fn search_folds_other_alphabets_and_decimal_marks() {
    let names = ["Weißbier 0,5 l", "МЁД", "İncir", "Ben’s Rice"];
    let products = import(
        &Products::default(),
        names.map(|name| product(name, name, "1", "")).into(),
    );
    for (position, query) in ["weissbier 0.5", "мед", "incir", "bens"]
        .into_iter()
        .enumerate()
    {
        assert_eq!(products.search(query), [position], "{query}");
    }
}

#[test]
fn search_follows_edits_and_deletions() {
    let mut products = shop();
    assert!(products.search("oat").is_empty());
    edit(&mut products, "tissues", |draft| {
        draft.name = "Oat cakes".into()
    });
    assert_eq!(products.search("oat"), [1]);
    products.remove("milk");
    assert_eq!(products.search("oat"), [0]);
    assert_eq!(products.position("cream"), Some(1));
}

#[test]
fn every_form_of_a_number_finds_its_product() {
    let products = shop();
    for code in [
        "036000291452",
        "0036000291452",
        "00036000291452",
        "0100036000291452",
        "https://example.com/01/00036000291452/10/A",
    ] {
        assert_eq!(products.scan(code), [1], "{code}");
    }
    assert_eq!(products.search("0036000291452"), [1]);
    for code in ["", "0360002914", "036000291453"] {
        assert!(products.scan(code).is_empty(), "{code}");
    }
}

#[test]
fn a_scan_finds_article_numbers_and_barcodes_that_lost_their_zeros() {
    let mut products = shop();
    edit(&mut products, "milk", |draft| draft.sku = "AB-12".into());
    edit(&mut products, "tissues", |draft| {
        draft.barcode = "36000291452".into()
    });
    assert_eq!(products.scan("ab-12"), [0]);
    assert_eq!(products.scan("036000291452"), [1]);
}
