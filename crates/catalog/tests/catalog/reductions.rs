//! Sales and savings.

use proptest::prelude::*;
use shelfink_catalog::{Amount, Prices};

use crate::{amount, seeded};

fn saving(price: &str, was: Option<&str>, prior: Option<&str>) -> Option<(String, u8)> {
    let prices = Prices {
        price: Some(amount(price)),
        was: was.map(amount),
        prior: prior.map(amount),
    };
    prices
        .saving()
        .map(|saving| (saving.amount.to_string(), saving.percent))
}

#[test]
fn the_percentage_is_rounded_down() {
    assert_eq!(saving("1", Some("1.99"), None), Some(("0.99".into(), 49)));
    assert_eq!(saving("1", Some("2"), None), Some(("1".into(), 50)));
}

#[test]
fn a_lower_prior_price_limits_the_saving() {
    assert_eq!(saving("8", Some("16"), Some("10")), Some(("2".into(), 20)));
    assert_eq!(saving("8", Some("16"), Some("7")), None);
}

#[test]
fn no_higher_price_is_no_saving() {
    assert_eq!(
        [
            saving("8", Some("8"), None),
            saving("8", Some("0"), None),
            saving("8", None, None)
        ],
        [None, None, None]
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_saving_is_never_overstated(price in 0..100_000_u32, was in 0..100_000_u32, prior in prop::option::of(0..100_000_u32)) {
        let prices = Prices { price: Some(Amount::from_cents(price)), was: Some(Amount::from_cents(was)), prior: prior.map(Amount::from_cents) };
        let from = prior.map_or(was, |prior| prior.min(was));
        prop_assert_eq!(prices.saving().is_some(), from > price);
        if let Some(saving) = prices.saving() {
            let (saved, percent) = (from - price, u32::from(saving.percent));
            prop_assert_eq!(saving.amount, Amount::from_cents(saved));
            prop_assert!((percent * from..(percent + 1) * from).contains(&(saved * 100)));
        }
    }
}
