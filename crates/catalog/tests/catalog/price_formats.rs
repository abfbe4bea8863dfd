//! Formats, against what Node's `Intl` (CLDR 48) wrote into `fixtures/intl.jsonl`.

use serde::Deserialize;
use shelfink_catalog::{Currency, Date, Locale, PriceStyle, Settings};

use crate::amount;

#[derive(Deserialize)]
struct Intl {
    locale: Locale,
    decimals: u8,
    symbol: String,
    prices: Vec<(String, String)>,
    percent: String,
    date: String,
}

fn intl() -> Vec<Intl> {
    let lines = include_str!("../fixtures/intl.jsonl").lines();
    let all: Vec<Intl> = lines
        .map(|line| serde_json::from_str(line).expect("a line of JSON"))
        .collect();
    assert!(
        all.iter().map(|intl| intl.locale).eq(Locale::all()),
        "run fixtures/intl.mjs again"
    );
    all
}

/// Where the shelf has another sign than CLDR: narrow forms, and codes in place of Arabic.
const OWN_SIGNS: [&str; 3] = ["ja-JP", "ar-AE", "ar-KW"];

#[test]
fn prices_are_written_as_intl_writes_them() {
    let mut differences = Vec::new();
    for intl in intl() {
        let settings = Settings::for_locale(intl.locale);
        assert_eq!(
            settings.currency.decimals(),
            intl.decimals,
            "{}",
            intl.locale
        );
        for (value, mut expected) in intl.prices {
            if OWN_SIGNS.contains(&intl.locale.tag()) {
                expected = expected.replace(&intl.symbol, settings.currency.symbol());
            }
            let written = settings
                .format(amount(&value), PriceStyle::default())
                .to_string();
            if written != expected {
                differences.push((intl.locale, written, expected));
            }
        }
    }
    assert_eq!(differences, []);
}

#[test]
fn percentages_and_dates_are_written_as_intl_writes_them() {
    let day = Date::new(2026, 3, 9).unwrap();
    for intl in intl() {
        assert_eq!(
            intl.locale.format_percent(25),
            intl.percent,
            "{}",
            intl.locale
        );
        // A label has no room for the spaces and the last point of `2026. 03. 09.`.
        assert_eq!(
            day.format(intl.locale),
            intl.date.replace(' ', "").trim_end_matches('.'),
            "{}",
            intl.locale
        );
    }
}

fn written(locale: &str, value: &str, style: PriceStyle) -> String {
    Settings::for_language(locale)
        .format(amount(value), style)
        .to_string()
        .replace('\u{a0}', " ")
}

#[test]
fn a_dash_stands_for_zero_cents() {
    let style = PriceStyle {
        dash_for_zero_cents: true,
        hide_symbol: true,
        ..PriceStyle::default()
    };
    assert_eq!(
        ["de-DE", "de-CH", "sv-SE", "ja-JP"].map(|locale| written(locale, "5", style)),
        ["5,–", "5.–", "5:-", "5"]
    );
    assert_eq!(written("de-DE", "5.10", style), "5,10");
}

#[test]
fn pence_keep_their_sign_even_when_signs_are_hidden() {
    let style = PriceStyle {
        cents_only_below_one: true,
        hide_symbol: true,
        ..PriceStyle::default()
    };
    assert_eq!(
        ["en-GB", "en-US", "de-DE", "de-CH"].map(|locale| written(locale, "0.85", style)),
        ["85p", "85¢", "85 ct", "0.85"]
    );
    assert_eq!(
        ["0.125", "1"].map(|value| written("en-GB", value, style)),
        ["12.5p", "1.00"]
    );
}

#[test]
fn nothing_is_rounded_to_suit_the_currency() {
    let plain = PriceStyle::default();
    assert_eq!(
        [
            written("en-US", "1.999", plain),
            written("ja-JP", "99.5", plain)
        ],
        ["$1.999", "¥99.5"]
    );
    assert_eq!(
        written("fr-FR", "999999999999.999999", plain),
        "999\u{202f}999\u{202f}999\u{202f}999,999999 €"
    );
}

#[test]
fn a_currency_can_differ_from_the_locales() {
    let settings = Settings {
        currency: Currency::from_code("kwd").unwrap(),
        ..Settings::default()
    };
    assert_eq!(
        settings
            .format(amount("1234.5"), PriceStyle::default())
            .to_string(),
        "KWD\u{a0}1,234.500"
    );
}

#[test]
fn the_nearest_locale_follows_the_country() {
    let nearest = ["de", "fr_CH.UTF-8", "en-DE", "zh-Hans-CN", "no", "C", ""]
        .map(|tag| Locale::nearest(tag).map(Locale::tag));
    assert_eq!(
        nearest,
        [
            Some("de-DE"),
            Some("fr-CH"),
            Some("de-DE"),
            Some("zh-CN"),
            Some("nb-NO"),
            None,
            None
        ]
    );
}
