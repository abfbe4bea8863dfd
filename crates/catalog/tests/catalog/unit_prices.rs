//! Unit prices.

use proptest::prelude::*;
use shelfink_catalog::{Amount, Quantity, Rounding, Settings, Unit, UnitBase};

use crate::{amount, seeded};

fn unit_price(settings: Settings, price: &str, size: &str) -> String {
    let quantity = Quantity::parse(size, settings.locale).expect("a size");
    let unit_price = settings
        .unit_price(amount(price), quantity)
        .expect("a unit price");
    format!(
        "{}/{}",
        unit_price.amount,
        unit_price.per.format_as_base(settings.locale)
    )
    .replace('\u{a0}', " ")
}

/// The expected values come from Python's `fractions`.
#[test]
fn each_country_has_its_base_and_rounding() {
    for (locale, price, size, expected) in [
        ("de-DE", "4.99", "6x0,33l", "2.52/l"),
        ("de-DE", "1.99", "10 Stk", "0.2/St."),
        ("de-DE", "9.99", "25 m", "0.4/m"),
        ("de-DE", "3.49", "12 oz", "10.26/kg"),
        ("en-GB", "1.65", "4 pints", "0.726/L"),
        ("en-GB", "2.5", "454 g", "5.51/kg"),
        ("en-US", "3.49", "12 oz", "0.291/oz"),
        ("en-US", "3.99", "1 gal", "0.031/fl oz"),
        ("en-AU", "4.5", "375 g", "1.2/100 g"),
        ("ja-JP", "298", "350 ml", "851/l"),
        ("ar-KW", "0.475", "330 ml", "1.439/l"),
    ] {
        assert_eq!(
            unit_price(Settings::for_language(locale), price, size),
            expected,
            "{locale} {price} {size}"
        );
    }
}

#[test]
fn an_exact_half_goes_up_where_floating_point_would_go_down() {
    assert_eq!(
        unit_price(Settings::for_language("de"), "2.01", "2 kg"),
        "1.01/kg"
    );
}

#[test]
fn the_shop_chooses_base_and_rounding() {
    let usual = Settings::for_language("en-IE");
    assert_eq!(
        unit_price(
            Settings {
                rounding: Rounding::Up,
                ..usual
            },
            "1",
            "3 kg"
        ),
        "0.34/kg"
    );
    assert_eq!(
        unit_price(
            Settings {
                unit_base: UnitBase::PoundOrQuart,
                ..usual
            },
            "1",
            "8 oz"
        ),
        "2/lb"
    );
}

#[test]
fn a_tiny_unit_price_is_never_shown_as_zero() {
    assert_eq!(
        unit_price(Settings::for_language("de"), "1.99", "1000 Stk"),
        "0.002/St."
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_result_is_the_nearest_or_the_next_cent(cents in 100..1_000_000_u32, count in 1..5_u32, grams in 1..25_000_u16, is_up: bool) {
        let settings = Settings { rounding: if is_up { Rounding::Up } else { Rounding::Nearest }, ..Settings::for_language("de") };
        let quantity = Quantity { count, ..Quantity::new(grams, Unit::Gram) };
        let per_kilo = settings.unit_price(Amount::from_cents(cents), quantity).expect("in range").amount.millionths();
        prop_assert_eq!(per_kilo % 10_000, 0);

        // How far the result is above the exact value, in cents times grams.
        let grams = i128::from(count) * i128::from(grams);
        let excess = i128::from(per_kilo / 10_000) * grams - i128::from(cents) * 1000;
        let is_right = if is_up { (0..grams).contains(&excess) } else { -grams < 2 * excess && 2 * excess <= grams };
        prop_assert!(is_right);
    }

    #[test]
    fn extremes_never_overflow(price in 0..10_u64.pow(18), size in 0..10_u64.pow(18), count: u32, shifts: [u8; 3]) {
        let shrunk = |value: u64, shift: u8| Amount::from_millionths(value >> (shift % 64)).expect("in range");
        let quantity = Quantity { count: count >> (shifts[2] % 32), size: shrunk(size, shifts[1]), unit: Unit::UsGallon };
        let unit_price = Settings::for_language("de").unit_price(shrunk(price, shifts[0]), quantity);
        prop_assert!(unit_price.is_none_or(|unit_price| unit_price.amount > Amount::ZERO));
    }
}
