use shelfink_catalog::{Amount, Date, Multibuy, Product, Quantity, Settings, Unit};
use shelfink_editor::{Advice, advice};
use shelfink_label::{Design, Kind, PriceRole, Renderer, Template};
use shelfink_panel::Panel;

fn sample(template: Template) -> Product {
    template.sample(&Settings::for_language("en-GB"))
}

fn advised(design: &Design, product: &Product) -> Vec<Advice> {
    let (settings, today) = (
        Settings::for_language("en-GB"),
        Date::from_unix_days(20_000),
    );
    let label = Renderer::with_embedded_fonts().render(design, product, &settings, today);
    advice(design, &label.shown, product, settings.locale, today)
}

#[test]
fn no_template_needs_advice_with_its_own_sample() {
    for panel in [Panel::JS0420MN11, Panel::SOPM021EB] {
        for template in Template::ALL {
            assert_eq!(
                advised(&template.design(panel), &sample(template)),
                [],
                "{template:?}"
            );
        }
    }
}

#[test]
fn a_template_names_what_a_plain_product_lacks() {
    for (template, lack) in [
        (Template::Sale, Advice::NotOnSale),
        (Template::Multibuy, Advice::NoMultibuy),
        (Template::ByWeight, Advice::NotByWeight),
    ] {
        assert_eq!(
            advised(
                &template.design(Panel::SOPM021EB),
                &sample(Template::Standard)
            ),
            [lack]
        );
    }
}

#[test]
fn a_unit_price_does_not_stand_alone_unnoticed() {
    let mut design = Template::Standard.design(Panel::JS0420MN11);
    design.elements.retain(
        |element| !matches!(&element.kind, Kind::Price(price) if price.role == PriceRole::Selling),
    );
    assert_eq!(
        advised(&design, &sample(Template::Standard)),
        [Advice::PriceNotShown]
    );
}

#[test]
fn a_multibuy_should_save_at_least_a_cent() {
    for (cents, expected) in [(149, &[][..]), (150, &[Advice::MultibuyNotCheaper])] {
        let product = Product {
            price: Some(Amount::from_cents(50)),
            multibuy: Some(Multibuy {
                count: 3,
                price: Amount::from_cents(cents),
            }),
            ..sample(Template::Multibuy)
        };
        assert_eq!(
            advised(&Template::Multibuy.design(Panel::JS0420MN11), &product),
            expected
        );
    }
}

#[test]
fn a_mistyped_ean_is_told_from_an_article_code() {
    let design = Template::Standard.design(Panel::JS0420MN11);
    for (barcode, is_doubted) in [
        ("400638133393x", true),
        ("4006381333", true),
        ("AB-1234567", false),
        ("4711", false),
    ] {
        let product = Product {
            barcode: barcode.into(),
            ..sample(Template::Standard)
        };
        assert_eq!(
            advised(&design, &product) == [Advice::NotRetailBarcode],
            is_doubted,
            "{barcode}"
        );
    }
}

#[test]
fn a_pack_size_that_the_name_contradicts_is_pointed_out() {
    let design = Template::Standard.design(Panel::JS0420MN11);
    for (name, size, expected) in [
        (
            "Whole Milk 1 l",
            Quantity::new(340, Unit::Gram),
            vec![Advice::OtherSizeInName],
        ),
        (
            "Whole Milk 1 l",
            Quantity::new(500, Unit::Millilitre),
            vec![Advice::OtherSizeInName],
        ),
        (
            "Whole Milk 1 l",
            Quantity::new(1000, Unit::Millilitre),
            vec![],
        ),
        ("Bin bags 50 l", Quantity::new(20, Unit::Piece), vec![]),
        ("Whole Milk", Quantity::new(340, Unit::Gram), vec![]),
    ] {
        let product = Product {
            name: name.into(),
            quantity: Some(size),
            ..sample(Template::Standard)
        };
        assert_eq!(advised(&design, &product), expected, "{name}, {size:?}");
    }
}
