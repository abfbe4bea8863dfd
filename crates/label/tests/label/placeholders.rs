//! `{field}` placeholders and conditions.

use shelfink_catalog::{Date, Multibuy, Product, Sale, Settings};
use shelfink_label::{Condition, Element, ProblemKind, built_in_fields, column_field};
use shelfink_panel::Ink;

use crate::support::*;

fn full_product() -> Product {
    let sale = Sale {
        price: cents(199).unwrap(),
        starts: None,
        ends: Date::new(2026, 3, 20),
    };
    let fields = [
        ("País de origen", " España "),
        ("Name", "OAT-750"),
        ("Aisle", ""),
    ];
    Product {
        sku: "A-17".into(),
        prior_price: cents(229),
        sale: Some(sale),
        multibuy: Some(Multibuy {
            count: 3,
            price: cents(500).unwrap(),
        }),
        fields: fields.into_iter().collect(),
        ..product()
    }
}

#[track_caller]
fn assert_reads(language: &str, pattern: &str, expected: &str) {
    let design = design([text(ROOMY, plain(pattern, sans(16)))]);
    let label = render_in(&Settings::for_language(language), &design, &full_product());
    assert_eq!(label.problems, [], "{pattern}");
    let literal = expected.replace('{', "{{").replace('}', "}}");
    assert_eq!(
        trimmed(&label.frame),
        written(&literal, sans(16)),
        "{pattern}"
    );
}

#[test]
fn every_built_in_field_is_filled_in() {
    let expected = [
        ("name", "Oat Drink"),
        ("quantity", "750 ml"),
        ("barcode", EAN),
        ("gtin", "04006381333931"),
        ("sku", "A-17"),
        ("price", "£1.99"),
        ("price_per", "750 ml"),
        ("unit_price", "£2.65/L"),
        ("was_price", "£2.49"),
        ("prior_price", "£2.29"),
        ("saving", "£0.30"),
        ("saving_percent", "13%"),
        ("sale_end", "20/03/2026"),
        ("multibuy_count", "3"),
        ("multibuy_price", "£5.00"),
        ("multibuy_unit_price", "£2.22/L"),
    ];
    assert!(built_in_fields().eq(expected.map(|(field, _)| field)));
    for (field, value) in expected {
        assert_reads("en-GB", &format!("{{{field}}}"), value);
    }
}

#[test]
fn columns_may_have_spaces_accents_and_any_letter_case() {
    assert_reads("en", "From {País de origen}!", "From España!");
    assert_reads("en", "{ PAÍS DE ORIGEN }", "España");
    assert_reads("en", "[{Aisle}]", "[]");
}

#[test]
fn a_column_named_like_a_built_in_field_can_be_reached() {
    assert_reads("en", "{Name}", "Oat Drink");
    assert_reads("en", &format!("{{{}}}", column_field("Name")), "OAT-750");
    assert_eq!(column_field(" Aisle "), "Aisle");
}

#[test]
fn doubled_and_lone_braces_stand_for_themselves() {
    assert_reads("en", "{{name}} {{{sku}}}", "{name} {A-17}");
    assert_reads("en", "} {sku} {", "} A-17 {");
}

#[test]
fn braces_in_a_value_are_not_placeholders() {
    let product = Product {
        name: "{price}".into(),
        ..product()
    };
    let label = render(&design([text(ROOMY, plain("{name}", sans(16)))]), &product);
    assert_eq!(trimmed(&label.frame), written("{{price}}", sans(16)));
}

#[test]
fn fixed_words_follow_the_price_locale() {
    assert_reads("de-CH", "{word:offer}", "ANGEBOT");
    assert_reads("fr", "{word:sold_out}", "ÉPUISÉ");
    assert_reads("ja", "{word:offer}", "OFFER");
}

#[test]
fn a_placeholder_with_no_such_field_blocks() {
    for name in ["Colour", "word:nonsense", ""] {
        let label = draw([text(ROOMY, plain(&format!("{{{name}}}"), sans(16)))]);
        assert_eq!(
            problems(&label),
            [(1, ProblemKind::UnknownField(name.into()))]
        );
        assert!(label.is_blocked());
    }
}

#[test]
fn each_condition_and_its_opposite_split_the_products() {
    use Condition::*;
    let cases = [
        (
            OnSale,
            NotOnSale,
            Product {
                was_price: cents(250),
                ..product()
            },
        ),
        (Multibuy, NoMultibuy, full_product()),
        (
            ByWeight,
            NotByWeight,
            Product {
                sold_by_weight: true,
                ..product()
            },
        ),
        (
            SoldOut,
            InStock,
            Product {
                sold_out: true,
                ..product()
            },
        ),
        (Filled("sku".into()), Empty("sku".into()), full_product()),
        (
            Filled("país de origen".into()),
            Empty("{País de origen}".into()),
            full_product(),
        ),
    ];
    for (condition, opposite, meets_it) in cases {
        let when = |condition| Element {
            condition: Some(condition),
            ..block(ROOMY, Ink::Black)
        };
        let design = design([when(condition), when(opposite)]);
        assert_eq!(render(&design, &meets_it).shown, [design.elements[0].id]);
        assert_eq!(render(&design, &product()).shown, [design.elements[1].id]);
    }
}

#[test]
fn an_element_that_is_left_out_has_no_problems() {
    let origin = text(ROOMY, plain("{Origin}", sans(16)));
    let label = draw([Element {
        condition: Some(Condition::Filled("Origin".into())),
        ..origin
    }]);
    assert_eq!((label.problems, label.shown), (vec![], vec![]));
}

#[test]
fn a_sale_shows_only_between_its_dates() {
    let design = design([text(ROOMY, plain("{price} {sale_end}", sans(16)))]);
    for (starts, ends, expected) in [
        (14, 14, "£1.99 14/03/2026"),
        (15, 20, "£2.49"),
        (1, 13, "£2.49"),
    ] {
        let [starts, ends] = [starts, ends].map(|day| Date::new(2026, 3, day));
        let product = Product {
            sale: Some(Sale {
                price: cents(199).unwrap(),
                starts,
                ends,
            }),
            ..product()
        };
        assert_eq!(
            trimmed(&render(&design, &product).frame),
            written(expected, sans(16))
        );
    }
}
