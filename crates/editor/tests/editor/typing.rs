use shelfink_catalog::{Draft, Field, Settings};
use shelfink_editor::TypedProduct;
use shelfink_label::Template;

fn british() -> Settings {
    Settings::for_language("en-GB")
}

fn renamed(template: Template, name: &str) -> TypedProduct {
    let mut product = TypedProduct::default().for_template(template);
    product.set(
        Draft {
            name: name.into(),
            ..product.draft(&british())
        },
        &british(),
    );
    product
}

#[test]
fn every_sample_is_a_faultless_product_in_every_kind_of_currency() {
    for template in Template::ALL {
        for settings in ["en-GB", "de-DE", "ja-JP"].map(Settings::for_language) {
            let product = TypedProduct::default().for_template(template);
            assert_eq!(product.draft(&settings).to_product(&settings).problems, []);
            assert_eq!(product.leftovers(&settings), []);
        }
    }
}

#[test]
fn a_template_brings_its_sample_only_until_something_is_typed() {
    let product = renamed(Template::Standard, "Milk").for_template(Template::Sale);
    let draft = product.draft(&british());
    assert_eq!(
        (draft.name.as_str(), draft.was_price.as_str()),
        ("Milk", "")
    );
}

#[test]
fn the_samples_pack_size_goes_with_its_name_but_can_be_typed_again() {
    let mut product = renamed(Template::Standard, "Milk");
    assert_eq!(product.draft(&british()).quantity, "");
    product.set(
        Draft {
            quantity: "340 g".into(),
            ..product.draft(&british())
        },
        &british(),
    );
    assert_eq!(product.draft(&british()).quantity, "340 g");
}

#[test]
fn what_is_left_of_the_sample_is_pointed_out_and_cleared() {
    let mut product = renamed(Template::Sale, "Milk");
    product.set(
        Draft {
            was_price: "9.49".into(),
            ..product.draft(&british())
        },
        &british(),
    );
    assert_eq!(
        product.leftovers(&british()),
        [Field::Barcode, Field::PriorPrice]
    );

    product.clear_leftovers(&british());
    let draft = product.draft(&british());
    assert_eq!(
        [draft.barcode, draft.prior_price, draft.was_price],
        ["", "", "9.49"]
    );
}

#[test]
fn version_1_opens_with_its_mistakes_as_typed() {
    let record: serde_json::Value =
        serde_json::from_str(include_str!("../fixtures/typed-product-v1.json")).unwrap();
    let product: TypedProduct = serde_json::from_value(record["value"].clone()).unwrap();
    let draft = product.draft(&british());
    assert_eq!(
        (draft.name.as_str(), draft.price.as_str()),
        ("Rye bread 750 g", "2.4o")
    );
    assert_eq!(draft.fields, [("Origin".into(), "Kent".into())]);
    assert_eq!(product.leftovers(&british()), [Field::Barcode]);
}
