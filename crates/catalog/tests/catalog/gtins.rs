//! Barcode numbers.

use proptest::prelude::*;
use shelfink_catalog::{Fault, Gtin, GtinError, barcode_fault, tidy_barcode};

use crate::seeded;

fn number(text: &str) -> u64 {
    Gtin::parse(text).expect("a GTIN").number()
}

#[test]
fn each_length_displays_as_it_was_written() {
    for text in [
        "96385074",
        "04252614",
        "036000291452",
        "4006381333931",
        "00036000291452",
    ] {
        assert_eq!(
            Gtin::parse(text).map(|gtin| gtin.to_string()),
            Ok(text.into())
        );
    }
}

#[test]
fn the_forms_of_one_number_are_alike() {
    assert_eq!(
        ["036000291452", "0036000291452", "00036000291452"].map(number),
        [36_000_291_452; 3]
    );
    for (upc_e, upc_a) in [
        ("04252614", "042100005264"),
        ("01234531", "012300000451"),
        ("01234543", "012340000053"),
        ("01234565", "012345000065"),
    ] {
        assert_eq!(number(upc_e), number(upc_a), "{upc_e}");
    }
}

#[test]
fn nothing_is_padded_or_appended() {
    assert_eq!(Gtin::parse("36000291452"), Err(GtinError::Length(11)));
    assert_eq!(
        Gtin::parse("400638133393"),
        Err(GtinError::CheckDigit { expected: 0 })
    );
    assert_eq!(Gtin::parse("+006381333931"), Err(GtinError::NotDigits));
}

#[test]
fn a_spreadsheets_damage_is_told_from_a_shops_own_code() {
    assert_eq!(
        ["5.90123E+12", "2E+11", "5,9e12"].map(barcode_fault),
        [Some(Fault::Damaged); 3]
    );
    assert_eq!(["12E45", "A-17", "4711", ""].map(barcode_fault), [None; 4]);
    assert_eq!(
        barcode_fault("36000291452"),
        Some(Fault::LostZeros {
            repaired: Gtin::parse("036000291452").unwrap()
        })
    );
}

#[test]
fn gaps_are_closed_only_in_a_gtin() {
    assert_eq!(tidy_barcode("4,006,381,333,931"), "4006381333931");
    assert_eq!(
        ["4 006381 333931", "978-3-16-148410-0", " 12-34 "].map(tidy_barcode),
        ["4006381333931", "9783161484100", "12-34"]
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn exactly_the_digit_that_gs1_prescribes_is_accepted(body in "[1-9][0-9]{6}|[0-9]{11,13}", last in 0..10_u32) {
        let text = format!("{body}{last}");
        let weighted = text.chars().rev().filter_map(|digit| digit.to_digit(10)).zip([1, 3].iter().cycle());
        let sum: u32 = weighted.map(|(digit, weight)| digit * weight).sum();
        prop_assert_eq!(Gtin::parse(&text).is_ok(), sum.is_multiple_of(10));
    }
}
