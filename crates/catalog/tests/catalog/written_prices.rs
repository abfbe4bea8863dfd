//! Reading prices.

use proptest::prelude::*;
use proptest::sample::select;
use shelfink_catalog::{Amount, Fault, Locale, PriceStyle, Settings};

use crate::{amount, seeded};

fn typed(locale: &str, text: &str) -> Result<Amount, Fault> {
    Settings::for_language(locale).parse_price(text)
}

#[test]
fn as_people_write_them() {
    for (locale, text, expected) in [
        ("de-DE", " 1,5 ", "1.5"),
        ("de-DE", "1.5", "1.5"),
        ("de-DE", "1.234,50 €", "1234.5"),
        ("de-DE", "1.234.567", "1234567"),
        ("de-DE", "0,125", "0.125"),
        ("de-DE", "5,–", "5"),
        ("de-DE", "5,-- EUR", "5"),
        ("de-CH", "Fr. 1’234.50", "1234.5"),
        ("fr-FR", "2€50", "2.5"),
        ("sv-SE", "5:-", "5"),
        ("en-GB", "85p", "0.85"),
        ("en-US", "$.99", "0.99"),
        ("en-IN", "Rs. 1,23,456", "123456"),
        ("ru-RU", "1 299 Руб.", "1299"),
        ("ja-JP", "1,299円", "1299"),
    ] {
        assert_eq!(typed(locale, text), Ok(amount(expected)), "{text}");
    }
}

#[test]
fn what_is_not_clearly_one_price_is_refused() {
    for text in [
        "abc", "1.2.3", "1,23,4", "2 50", "1e3", "2-3", "3 for 5", "1.99p", "20%", "500 g",
        "2.49/kg", "£1€", "1..5", "٣",
    ] {
        assert_eq!(typed("en-GB", text), Err(Fault::NotANumber), "{text}");
    }
    for text in ["-1", "£-1", "1-", "(£5.00)", "−2"] {
        assert_eq!(typed("en-GB", text), Err(Fault::Negative), "{text}");
    }
    assert_eq!(typed("en-GB", " "), Err(Fault::Missing));
    assert_eq!(typed("en-GB", "$2"), Err(Fault::OtherCurrency));
    assert_eq!(typed("en-GB", "1000000000000"), Err(Fault::TooLarge));
    assert_eq!(
        typed("en-GB", "0.1234567"),
        Err(Fault::TooManyDecimals { allowed: 6 })
    );
    assert_eq!(
        typed("de-DE", "1.234"),
        Err(Fault::Ambiguous {
            as_decimal: amount("1.234"),
            as_thousands: amount("1234")
        })
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_formatted_price_reads_back(
        locale in select(Locale::all().collect::<Vec<_>>()),
        steps in prop_oneof![0..200_u64, 0..2_000_000_u64, 0..999_999_999_999_u64],
        (hide_symbol, dash_for_zero_cents, cents_only_below_one) in any::<(bool, bool, bool)>(),
    ) {
        let settings = Settings::for_locale(locale);
        let price = Amount::from_millionths(steps * 10_u64.pow((6 - settings.currency.decimals()).into())).expect("in range");
        let text = settings.format(price, PriceStyle { hide_symbol, dash_for_zero_cents, cents_only_below_one }).to_string();
        match settings.parse_price(&text) {
            // `1.234,–` has no cents to show what its point is, which is at worst a question.
            Err(Fault::Ambiguous { as_thousands, .. }) if dash_for_zero_cents => prop_assert_eq!(as_thousands, price),
            read => prop_assert_eq!(read, Ok(price), "{}", text),
        }
    }
}
