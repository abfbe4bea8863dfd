use proptest::prelude::*;
use shelfink_barcode::{
    Error, Symbol,
    Symbology::{self, *},
};

use crate::{numbers::NUMBERS, refusal, seeded, symbol};

#[test]
fn the_text_picks_the_kind() {
    let others = [
        // In-store numbers are accepted like any other.
        (Ean13, "2012345678903"),
        (Ean13, "0036000291452"),
        // Starts with 0 but is no UPC-E.
        (Ean8, "01234503"),
        // Valid both ways.
        (UpcE, "01234565"),
        (Code128, "4711"),
        (Code128, "03600029145"),
        (Code128, "SKU-0042"),
        (Code128, "(a) shelf"),
        (Gs1_128, "(01)09506000134352"),
        (Qr, "https://example.com/tea"),
        (Qr, "HTTP://EXAMPLE.COM"),
    ];
    for (kind, text) in NUMBERS.into_iter().chain(others) {
        assert_eq!(symbol(text, Automatic), symbol(text, kind), "{text}");
        assert_eq!(symbol(text, Automatic).symbology(), kind);
    }
}

#[test]
fn a_mistyped_number_does_not_become_another_kind() {
    for (typed, found, expected) in [
        ("4006381333932", 2, 1),
        ("96385075", 5, 4),
        // An EAN-13 without its check digit.
        ("400638133393", 3, 0),
        ("15400141288764", 4, 3),
        // It would pass as a UPC-E of number system 1.
        ("14252611", 1, 7),
    ] {
        assert_eq!(
            refusal(typed, Automatic),
            Error::CheckDigit { found, expected }
        );
    }
}

#[test]
fn blank_text_is_no_barcode() {
    for symbology in Symbology::ALL {
        assert_eq!(refusal("", symbology), Error::Empty);
        assert_eq!(refusal(" \t", symbology), Error::Empty);
    }
}

#[test]
fn the_names_in_design_files_never_change() {
    let names = r#"["automatic","ean-13","ean-8","upc-a","upc-e","code-128","gs1-128","itf-14","qr","digital-link","data-matrix"]"#;
    assert_eq!(serde_json::to_string(&Symbology::ALL).unwrap(), names);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_number_is_encoded_as_typed_or_refused(number in "[0-9]{1,16}") {
        match Symbol::encode(&number, Automatic) {
            Ok(symbol) => prop_assert_eq!(symbol.content(), number),
            Err(error) => {
                prop_assert!(matches!(number.len(), 8 | 12..=14));
                prop_assert!(matches!(error, Error::CheckDigit { .. }), "{error}");
            }
        }
    }
}
