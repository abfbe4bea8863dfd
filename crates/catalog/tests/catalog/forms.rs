//! Products that are typed, edited and stored.

use proptest::prelude::*;
use proptest::sample::select;
use shelfink_catalog::{Currency, Draft, Fault, Field, Locale, Product, ProductList, Settings};

use crate::seeded;

fn german() -> Settings {
    Settings::for_language("de")
}

fn butter() -> Draft {
    Draft {
        name: "Butter 250 g".into(),
        price: "2,29".into(),
        sale_price: "1,99".into(),
        sale_end: "2026-06-30".into(),
        multibuy_count: "3".into(),
        multibuy_price: "5,00".into(),
        barcode: "9520000000011".into(),
        accepted_barcode: "9520000000011".into(),
        fields: vec![
            ("Größe".into(), "klein".into()),
            ("Regal".into(), String::new()),
        ],
        ..Draft::default()
    }
}

fn faults(product: &Product, settings: &Settings) -> Vec<(Field, Fault)> {
    product
        .check(settings)
        .map(|problem| (problem.field, problem.fault))
        .collect()
}

#[test]
fn a_form_comes_back_as_it_was_filled_in() {
    let product = butter().to_product(&german());
    assert_eq!(faults(&product, &german()), []);
    assert_eq!(Draft::from_product(&product, &german()), butter());
}

#[test]
fn mistakes_are_named_and_stay_as_they_were_typed() {
    let draft = Draft {
        price: "2,2o".into(),
        barcode: "9520000000012".into(),
        sale_end: "30.02.2026".into(),
        ..butter()
    };
    let product = draft.to_product(&german());
    assert_eq!(
        faults(&product, &german()),
        [
            (Field::Price, Fault::NotANumber),
            (Field::SaleEnd, Fault::NotADate),
            (Field::Barcode, Fault::CheckDigit { expected: 1 })
        ]
    );
    let again = Draft::from_product(&product, &german());
    assert_eq!(
        [again.price, again.barcode, again.sale_end],
        [draft.price, draft.barcode, draft.sale_end]
    );
}

#[test]
fn a_sale_must_lower_the_price() {
    let product = Draft {
        sale_price: "2,99".into(),
        ..butter()
    }
    .to_product(&german());
    assert_eq!(
        faults(&product, &german()),
        [(Field::SalePrice, Fault::AboveRegularPrice)]
    );
}

#[test]
fn a_change_to_a_currency_without_cents_is_noticed() {
    let in_yen = Settings {
        currency: Currency::from_code("JPY").unwrap(),
        ..german()
    };
    let too_precise = Fault::TooManyDecimals { allowed: 0 };
    assert_eq!(
        faults(&butter().to_product(&german()), &in_yen),
        [(Field::Price, too_precise), (Field::SalePrice, too_precise)]
    );
}

#[test]
fn fields_are_found_in_any_letter_case() {
    let fields = butter().to_product(&german()).fields;
    assert_eq!(
        [" GRÖßE ", "regal", "Farbe"].map(|name| fields.get(name)),
        [Some("klein"), Some(""), None]
    );
}

#[test]
fn a_stored_list_holds_its_column_names_once() {
    let product = butter().to_product(&german());
    let list = ProductList(vec![
        product.clone(),
        product.clone(),
        Product::default(),
        product,
    ]);
    let json = serde_json::to_string(&list).unwrap();
    assert_eq!(
        json.matches("Regal").count(),
        2,
        "once for each run of products"
    );
    assert_eq!(serde_json::from_str::<ProductList>(&json).unwrap(), list);
    assert_eq!(
        postcard::from_bytes::<ProductList>(&postcard::to_allocvec(&list).unwrap()).unwrap(),
        list
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn whatever_is_typed_gives_a_price_or_a_blocking_problem(
        locale in select(Locale::all().collect::<Vec<_>>()),
        text in "([0-9]{1,14}|[ ,.:/'()€$pxE+–-]|kg|\\PC){0,8}",
    ) {
        let settings = Settings::for_locale(locale);
        let [name, price, was_price, sale_start, multibuy_count, barcode, quantity] = std::array::repeat(text);
        let product = Draft { name, price, was_price, sale_start, multibuy_count, barcode, quantity, ..Draft::default() }.to_product(&settings);
        let is_blocked = product.check(&settings).any(|problem| problem.field == Field::Price && problem.blocks());
        prop_assert!(product.price.is_some() || is_blocked);
        let edited = Draft::from_product(&product, &settings).to_product(&settings);
        prop_assert!(edited.price == product.price || is_blocked);
    }
}
