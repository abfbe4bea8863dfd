//! The built-in designs.

use std::{fs, path::Path};

use shelfink_catalog::{Locale, Multibuy, Product, Settings};
use shelfink_label::{Design, ElementId, Kind, PriceRole, Template, to_png};
use shelfink_panel::{Panel, Rotation};

use crate::support::*;

/// Every template on each of `panels`, lying and standing.
fn designs(panels: impl IntoIterator<Item = Panel>) -> Vec<(Template, Design)> {
    let pairs = panels
        .into_iter()
        .flat_map(|panel| Template::ALL.map(|template| (template, template.design(panel))));
    let both_ways = |(template, design): (Template, Design)| {
        [
            (
                template,
                design.turned(design.rotation.then(Rotation::Deg90)),
            ),
            (template, design),
        ]
    };
    pairs.flat_map(both_ways).collect()
}

/// Renders each design for its product, and lists all that have any problem.
fn assert_faultless(
    designs: &[(Template, Design)],
    settings: &[Settings],
    product: impl Fn(Template, &Settings) -> Product,
) {
    let mut faulty = Vec::new();
    for settings in settings {
        for (template, design) in designs {
            let found = problems(&render_in(settings, design, &product(*template, settings)));
            if !found.is_empty() {
                faulty.push(format!(
                    "{template:?} {} {}: {found:?}",
                    design.size(),
                    settings.locale
                ));
            }
        }
    }
    assert!(faulty.is_empty(), "{}", faulty.join("\n"));
}

fn main_languages() -> [Settings; 5] {
    ["en-US", "en-GB", "de", "fr", "es"].map(Settings::for_language)
}

#[test]
fn templates_have_their_agreed_names() {
    let names = [
        "standard",
        "sale",
        "multibuy",
        "by-weight",
        "qr",
        "sold-out",
    ];
    assert_eq!(Template::ALL.map(Template::name), names);
    assert_eq!(names.map(Template::from_name), Template::ALL.map(Some));
    assert_eq!(Template::from_name("Standard"), None);
}

#[test]
fn every_template_suits_every_panel() {
    let designs = designs(Panel::all());
    assert_faultless(&designs, &[Settings::default()], Template::sample);
    for (template, design) in designs {
        assert_eq!(
            (design.validate(), design.template()),
            (Ok(()), Some(template))
        );
        assert!(
            design
                .elements
                .iter()
                .all(|element| design.bounds().contains(element.bounds))
        );
    }
}

#[test]
fn every_template_suits_every_locale() {
    let settings: Vec<_> = Locale::all().map(Settings::for_locale).collect();
    assert_faultless(&designs(MAIN_PANELS), &settings, Template::sample);
}

#[test]
fn every_template_holds_a_70_character_name_and_a_price_of_12_999_99() {
    assert_eq!(LONG_NAME.chars().count(), 70);
    for name in [LONG_NAME.into(), LONG_NAME.to_uppercase()] {
        assert_faultless(
            &designs(MAIN_PANELS),
            &main_languages(),
            |template, settings| Product {
                name: name.clone(),
                price: cents(1_299_999),
                was_price: cents(1_599_999),
                prior_price: cents(1_499_999),
                multibuy: cents(3_499_999).map(|price| Multibuy { count: 3, price }),
                ..template.sample(settings)
            },
        );
    }
}

#[test]
fn every_template_suits_the_products_of_the_others() {
    for other in Template::ALL {
        assert_faultless(&designs(MAIN_PANELS), &main_languages(), |_, settings| {
            other.sample(settings)
        });
    }
}

#[test]
fn every_template_takes_the_usual_barcodes() {
    for barcode in [
        "96385074",
        "036000291452",
        "04252614",
        "A-17",
        "14006381333938",
    ] {
        let product = Product {
            barcode: barcode.into(),
            ..product()
        };
        for (template, design) in designs(MAIN_PANELS) {
            let label = render(&design, &product);
            let is_code =
                |&id: &ElementId| matches!(design.element(id).unwrap().kind, Kind::Barcode(_));
            let case = format!(
                "{barcode} on {template:?} {}: {:?}",
                design.size(),
                label.problems
            );
            assert_eq!(
                label.shown.iter().filter(|id| is_code(id)).count(),
                1,
                "{case}"
            );
            // The 14 digits of a carton are too wide for two pixels a module on most labels.
            assert!(
                label.problems.is_empty() || (barcode.len() == 14 && !label.is_blocked()),
                "{case}"
            );
        }
    }
}

#[test]
fn a_name_and_a_price_are_enough_and_the_price_is_always_shown() {
    let bare = Product {
        name: "Milk".into(),
        price: cents(85),
        ..Product::default()
    };
    assert_faultless(&designs(MAIN_PANELS), &main_languages(), |_, _| {
        bare.clone()
    });
    for (template, design) in designs(MAIN_PANELS) {
        for product in [
            bare.clone(),
            Template::Multibuy.sample(&Settings::default()),
        ] {
            let dearer = Product {
                price: cents(186),
                quantity: None,
                ..product.clone()
            };
            let cheaper = Product {
                quantity: None,
                ..product
            };
            assert_ne!(
                render(&design, &dearer).frame,
                render(&design, &cheaper).frame,
                "{template:?}"
            );
        }
    }
}

#[test]
fn packed_goods_have_a_unit_price_on_every_template_but_sold_out() {
    for (template, design) in designs(MAIN_PANELS)
        .into_iter()
        .filter(|(template, _)| *template != Template::SoldOut)
    {
        let shows_unit_price = |&id: &ElementId| matches!(&design.element(id).unwrap().kind, Kind::Price(price) if price.role == PriceRole::Unit);
        assert!(
            render(&design, &product())
                .shown
                .iter()
                .any(shows_unit_price),
            "{template:?} {}",
            design.size()
        );
    }
}

#[test]
fn the_pictures_in_the_docs_are_current() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let page = fs::read_to_string(docs.join("templates.md")).unwrap();
    let settings = Settings::for_language("en-GB");
    for panel in MAIN_PANELS {
        for template in Template::ALL {
            let picture = format!("images/templates/{}-{}.png", template.name(), panel.name);
            let label = render_in(
                &settings,
                &template.design(panel),
                &template.sample(&settings),
            );
            assert!(page.contains(&picture), "{picture} is not shown");
            assert!(
                fs::read(docs.join(&picture)).unwrap() == to_png(&label.frame),
                "{picture} is out of date: cargo run -p shelfink-label --example gallery"
            );
        }
    }
}
