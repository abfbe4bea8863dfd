//! GS1-128, GS1 DataMatrix and Digital Links.

use shelfink_barcode::{
    Error, Gs1Fault,
    Symbology::{DataMatrix, DigitalLink, Gs1_128},
};

use crate::{modules, refusal, symbol, zint};

#[test]
fn the_bars_are_zints() {
    let symbol = symbol("(01)09506000134352(17)261231", Gs1_128);
    let dump = "D3 9E BB 36 64 8C 5D DE B6 64 DC B1 DB 8A 73 72 6B 39 B1 A1 66 3A C";
    assert_eq!(modules(&symbol), zint(dump));
}

#[test]
fn a_separator_follows_only_fields_whose_length_scanners_do_not_know() {
    for (text, content) in [
        ("(01)09506000134352(10)A1", "010950600013435210A1"),
        ("(10)A1(17)261231", "10A1\x1d17261231"),
        ("(3103)000450(3922)1299", "310300045039221299"),
        ("(414)9506000134352(254)7", "41495060001343522547"),
        // Of fixed length, but not in the table that scanners have.
        ("(422)276(10)A1", "422276\x1d10A1"),
        ("(10)A(B)(21)(1)", "10A(B)\x1d21(1)"),
    ] {
        for symbology in [Gs1_128, DataMatrix] {
            assert_eq!(symbol(text, symbology).content(), content);
        }
    }
}

#[test]
fn a_bare_number_must_be_a_whole_gtin_14() {
    let bracketed = symbol("(01)09506000134352", Gs1_128);
    assert_eq!(symbol("09506000134352", Gs1_128), bracketed);
    assert_eq!(refusal("9506000134352", Gs1_128), Error::Gs1Syntax);
}

#[test]
fn a_faulty_field_is_named() {
    let length = |found, min, max| Gs1Fault::Length { found, min, max };
    let check_digit = |found, expected| Gs1Fault::CheckDigit { found, expected };
    for (identifier, value, fault) in [
        ("01", "9506000134352", length(13, 14, 14)),
        ("01", "09506000134353", check_digit(3, 2)),
        ("00", "106141411234567890", check_digit(0, 7)),
        ("10", "", length(0, 1, 20)),
        ("10", "123456789012345678901", length(21, 1, 20)),
        ("10", "A B", Gs1Fault::Character(' ')),
        ("10", "Ä", Gs1Fault::Character('Ä')),
        ("30", "1x", Gs1Fault::Character('x')),
        ("17", "261301", Gs1Fault::Date),
        ("17", "260431", Gs1Fault::Date),
        ("17", "270229", Gs1Fault::Date),
        ("7006", "261200", Gs1Fault::Date),
        ("7003", "2612312400", Gs1Fault::Date),
        ("7007", "2612012612", Gs1Fault::Date),
        ("7011", "2612011260", Gs1Fault::Date),
        ("14", "261231", Gs1Fault::Unknown),
        ("010", "A1", Gs1Fault::Unknown),
        ("3106", "000450", Gs1Fault::Unknown),
        ("21", "B", Gs1Fault::Repeated),
    ] {
        let text = format!("(21)A({identifier}){value}");
        let identifier = identifier.into();
        let expected = Error::Gs1 { identifier, fault };
        assert_eq!(refusal(&text, Gs1_128), expected);
        assert_eq!(refusal(&text, DataMatrix), expected);
    }
}

#[test]
fn a_wrong_length_is_put_in_words() {
    let words = |text| refusal(text, Gs1_128).to_string();
    assert_eq!(
        words("(17)2612"),
        "GS1 field (17) has 4 characters instead of 6"
    );
    assert_eq!(
        words("(10)"),
        "GS1 field (10) has 0 characters instead of 1 to 20"
    );
}

#[test]
fn leap_days_whole_months_and_optional_parts_are_accepted() {
    for text in [
        "(17)280229",
        "(15)261200",
        "(7007)261201",
        "(7007)261201261203",
        "(253)9506000134352",
    ] {
        assert_eq!(
            symbol(text, Gs1_128).content(),
            text.replace(['(', ')'], "")
        );
    }
}

#[test]
fn gs1_128_holds_48_characters_with_the_separators() {
    let fields = |digits| format!("(10)A1(91){}", "7".repeat(digits));
    assert_eq!(symbol(&fields(41), Gs1_128).content().len(), 48);
    let too_long = Error::TooLong {
        found: 49,
        limit: 48,
    };
    assert_eq!(refusal(&fields(42), Gs1_128), too_long);
}

#[test]
fn a_digital_link_has_the_gtin_in_14_digits() {
    for (text, link) in [
        ("9520123456788", "https://id.gs1.org/01/09520123456788"),
        ("96385074", "https://id.gs1.org/01/00000096385074"),
        ("036000291452", "https://id.gs1.org/01/00036000291452"),
        ("04252614", "https://id.gs1.org/01/00042100005264"),
        ("15400141288763", "https://id.gs1.org/01/15400141288763"),
        (
            "https://example.com/01/96385074",
            "https://example.com/01/00000096385074",
        ),
        (
            "https://example.com/shop/01/96385074",
            "https://example.com/shop/01/00000096385074",
        ),
    ] {
        assert_eq!(symbol(text, DigitalLink).content(), link);
    }
}

#[test]
fn a_digital_link_needs_a_valid_gtin() {
    let wrong = Error::CheckDigit {
        found: 9,
        expected: 8,
    };
    assert_eq!(refusal("9520123456789", DigitalLink), wrong);
    assert_eq!(
        refusal("https://example.com/01/9520123456789", DigitalLink),
        wrong
    );
    assert_eq!(refusal("36000291452", DigitalLink), Error::GtinLength(11));
    assert_eq!(
        refusal("https://example.com/01/", DigitalLink),
        Error::GtinLength(0)
    );
    assert_eq!(refusal("SKU-1", DigitalLink), Error::Character('S'));
}

#[test]
fn a_digital_link_needs_a_plain_web_address() {
    for start in [
        "example.com/01/",
        "https:///01/",
        "ftp://example.com/01/",
        "https://example.com/",
        "https://example.com?next=/01/",
        "https://my shop.example/01/",
    ] {
        let text = format!("{start}9520123456788");
        assert_eq!(refusal(&text, DigitalLink), Error::LinkBase(text));
    }
}
