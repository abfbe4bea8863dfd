//! Reading pack sizes.

use proptest::prelude::*;
use shelfink_catalog::{Amount, Fault, Locale, Quantity, Unit};

use crate::seeded;

fn locale(tag: &str) -> Locale {
    Locale::from_tag(tag).expect("a locale")
}

fn in_name(name: &str) -> Result<Option<String>, Fault> {
    let locale = locale("en-IE");
    Ok(Quantity::find_in(name, locale)?.map(|size| size.format(locale).replace('\u{a0}', " ")))
}

#[test]
fn sizes_in_names() {
    for (name, expected) in [
        ("Flour 500 g", "500 g"),
        ("MEHL TYP 405 1KG", "1 kg"),
        ("Pils 6x0,33l", "6 × 0.33 L"),
        ("Pommes 4x2,5kg", "4 × 2.5 kg"),
        ("Ketchup 240x7,5g", "240 × 7.5 g"),
        ("Cola 0,33l 24er", "24 × 0.33 L"),
        ("Cola 330mlx24", "24 × 330 ml"),
        ("Yoghurt 2x4x125 g", "8 × 125 g"),
        ("Milch 3,5% 1l", "1 L"),
        ("Quark 1.250 g", "1250 g"),
        ("Quark 1,250 kg", "1.25 kg"),
        ("Coffee 12 oz (340 g)", "12 oz"),
        ("Soda 12 fl. oz.", "12 fl oz"),
        ("Eier 10 Stk", "10 pc"),
        ("Молоко 930 мл", "930 ml"),
        ("Gambas 16/20 - 1kg", "1 kg"),
        ("Spaghetti Nr.19 - 500g", "500 g"),
        ("Pommes 10x20mm - 2,5kg", "2.5 kg"),
        ("Vitamin B12 100g", "100 g"),
        ("Protein Bar 60g", "60 g"),
        ("Rioja 750 ml (2019)", "750 ml"),
    ] {
        assert_eq!(in_name(name), Ok(Some(expected.into())), "{name}");
    }
}

#[test]
fn numbers_that_are_no_size() {
    for name in [
        "Broom",
        "Garnelen 8/12",
        "7 Up",
        "Cable 2 m",
        "Box 30x20x10",
        "3 Lemons",
        "Top 3 L-Carnitin",
        "Pfand 6er 1,50 Euro",
    ] {
        assert_eq!(in_name(name), Ok(None), "{name}");
    }
}

#[test]
fn doubt_gives_no_size() {
    for name in [
        "Chicken ca. 1,2 kg",
        "Salmon 2-3 kg",
        "Salmon 2.5 - 3 kg",
        "Bread 1/2 kg",
        "Paper 80 g/m²",
        "Peas 800 g (480 g drained)",
        "Rice 500 g + 100 g free",
        "Burger 20er 2kg",
        "Cola 033l",
        "Farine 1 500 g",
        "Phone 5G",
        "Air 0 g",
        "Bar 20g protein",
        "Eggs 12 L",
        "Crisps 25g multipack",
        "Twin pack soap 100g",
        "Beer 330ml (6)",
        "Rice 4150kg",
    ] {
        assert_eq!(in_name(name), Err(Fault::DoubtfulSize), "{name}");
    }
}

#[test]
fn a_size_field_also_takes_lengths_and_bare_units() {
    let read = |text| Quantity::parse(text, locale("en-IE"));
    assert_eq!(read("25 m"), Ok(Quantity::new(25, Unit::Metre)));
    assert_eq!(read("1 pc"), Ok(Quantity::new(1, Unit::Piece)));
    assert_eq!(read("kg"), Ok(Quantity::new(1, Unit::Kilogram)));
    assert_eq!([read("500"), read("large")], [Err(Fault::DoubtfulSize); 2]);
}

#[test]
fn a_pint_depends_on_the_country() {
    let pint = |tag| {
        Quantity::find_in("Milk 1 pint", locale(tag))
            .unwrap()
            .map(|size| size.unit)
    };
    assert_eq!(
        ["en-GB", "en-US", "de-DE"].map(pint),
        [Some(Unit::ImperialPint), Some(Unit::UsPint), None]
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_size_that_is_found_is_never_empty(name in "([0-9]{1,13}|[ ,./x×*+~-]|k?g|m?l|fl|oz|er|Stk|m2|é|\\PC){0,12}") {
        if let Ok(Some(size)) = Quantity::find_in(&name, Locale::default()) {
            prop_assert!(size.total() > Some(Amount::ZERO));
        }
    }
}
