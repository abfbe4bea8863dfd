//! The design file, its limits and its refusals.

use serde_json::{Value, json};
use shelfink_catalog::PriceStyle;
use shelfink_label::{
    Align, Asset, AssetError, Barcode, Condition, Design, DesignError, Element, ElementId, Face,
    Figure, Font, Kind, Method, Picture, Price, PriceRole, Rect, Shape, Symbology, Template, Text,
    limits,
};
use shelfink_panel::{Ink, Panel, Rotation};

use crate::{fonts::TTF, pictures::swatch, support::*};

/// Written by version 0.1. It must never be changed or regenerated.
const VERSION_1: &str = include_str!("../fixtures/design-v1.json");

/// What [`VERSION_1`] holds: every kind of element, and both kinds of asset.
fn everything() -> Design {
    let mut design = Design {
        name: "Käse & Wein".into(),
        ..Design::blank(Panel::SCP026001)
    };
    let face = Face::Own(
        design
            .assets
            .insert(Asset::font("field.ttf", TTF.to_vec()).unwrap()),
    );
    let asset = design.assets.insert(swatch());
    let name = Text {
        ink: Ink::White,
        fill: Some(Ink::Black),
        align: Align::Center,
        ..plain("田 {name}", Font { face, ..sans(20) })
    };
    let style = PriceStyle {
        dash_for_zero_cents: true,
        ..PriceStyle::default()
    };
    let code = Barcode {
        symbology: Symbology::Ean13,
        ..Barcode::default()
    };
    let picture = Picture {
        method: Method::Ordered,
        ..Picture::new(asset)
    };
    let oval = Shape {
        figure: Figure::Ellipse,
        ..Shape::default()
    };
    for element in [
        Element {
            locked: true,
            ..text(Rect::new(0, 0, 296, 30), name)
        },
        price(
            Rect::new(120, 34, 170, 70),
            Price {
                style,
                ..Price::default()
            },
        ),
        Element {
            condition: Some(Condition::OnSale),
            ..price(Rect::new(50, 40, 66, 20), Price::new(PriceRole::Was))
        },
        Element {
            condition: Some(Condition::Filled("barcode".into())),
            ..Element::new(Rect::new(30, 110, 236, 40), Kind::Barcode(code))
        },
        Element {
            rotation: Rotation::Deg90,
            ..Element::new(Rect::new(4, 36, 40, 60), Kind::Picture(picture))
        },
        Element {
            hidden: true,
            ..Element::new(Rect::new(-10, 70, 100, 30), Kind::Shape(oval))
        },
    ] {
        design.add(element);
    }
    design
}

/// The outcome of reading the fixture with the value at a JSON pointer replaced.
fn read_with(pointer: &str, value: Value) -> Result<Design, DesignError> {
    let mut file: Value = serde_json::from_str(VERSION_1).unwrap();
    *file.pointer_mut(pointer).unwrap() = value;
    Design::from_json(file.to_string())
}

#[test]
fn a_version_1_file_opens_and_renders() {
    let design = Design::from_json(VERSION_1).unwrap();
    assert_eq!(design, everything());
    let label = render(&design, &product());
    assert_eq!(
        (label.problems, label.shown),
        (vec![], [1, 2, 4, 5].map(ElementId).to_vec())
    );
}

#[test]
fn a_design_is_written_as_version_1_was() {
    let parse = |json: &str| serde_json::from_str::<Value>(json).unwrap();
    assert_eq!(parse(&everything().to_json()), parse(VERSION_1));
}

#[test]
fn every_template_survives_export_and_import() {
    for design in
        Panel::all().flat_map(|panel| Template::ALL.map(|template| template.design(panel)))
    {
        assert_eq!(Design::from_json(design.to_json()), Ok(design));
    }
}

#[test]
fn the_example_in_the_docs_opens_and_renders() {
    let page = include_str!("../../../../docs/design-files.md");
    let (example, _) = page
        .split_once("```json")
        .unwrap()
        .1
        .split_once("```")
        .unwrap();
    let label = render(&Design::from_json(example).unwrap(), &product());
    assert_eq!((label.problems, label.shown.len()), (vec![], 3));
}

#[test]
fn pictures_and_fonts_that_are_no_longer_used_are_not_exported() {
    let mut design = everything();
    design.elements.remove(0);
    let assets = Design::from_json(design.to_json()).unwrap().assets;
    assert_eq!(
        assets.iter().map(Asset::name).collect::<Vec<_>>(),
        ["swatch.png"]
    );
}

#[test]
fn a_byte_order_mark_is_skipped() {
    assert_eq!(
        Design::from_json(format!("\u{feff}{VERSION_1}")),
        Ok(everything())
    );
}

#[test]
fn other_files_are_not_designs() {
    for file in [
        &b""[..],
        b"\x89PNG",
        b"name,price",
        b"[]",
        br#"{"format":"shelfink-backup","version":1}"#,
    ] {
        assert_eq!(Design::from_json(file), Err(DesignError::NotADesign));
    }
}

#[test]
fn a_newer_file_is_refused_whatever_it_holds() {
    let newer = json!({ "format": "shelfink-design", "version": 2, "pages": [] });
    assert_eq!(
        Design::from_json(newer.to_string()),
        Err(DesignError::Newer(2))
    );
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_damaged() {
    for length in (40..VERSION_1.trim_end().len()).step_by(37) {
        let outcome = Design::from_json(&VERSION_1.as_bytes()[..length]);
        assert!(
            matches!(outcome, Err(DesignError::Damaged(_))),
            "{length}: {outcome:?}"
        );
    }
}

#[test]
fn a_damaged_file_is_refused_with_what_is_wrong() {
    for (pointer, value, cause) in [
        ("/panel", json!("kindle"), "kindle"),
        ("/elements/0/kind", json!({ "video": {} }), "video"),
        (
            "/elements/0/kind/text",
            json!({ "colour": "red" }),
            "colour",
        ),
        ("/elements/0/bounds/x", json!(1.5), "1.5"),
        ("/assets/0/data", json!("AAAA"), "does not match"),
        ("/assets/0/data", json!("not base64"), "does not match"),
    ] {
        let outcome = read_with(pointer, value);
        assert!(
            matches!(&outcome, Err(DesignError::Damaged(why)) if why.contains(cause)),
            "{outcome:?}"
        );
    }
}

#[test]
fn an_asset_that_is_neither_picture_nor_font_is_refused_by_name() {
    // xxHash's published value for empty input.
    let empty = json!({ "id": "ef46db3751d8e999", "name": "logo", "data": "" });
    let expected = DesignError::Asset {
        name: "logo".into(),
        error: AssetError::NotAFont,
    };
    assert_eq!(read_with("/assets/0", empty), Err(expected));
}

#[test]
fn elements_must_have_their_own_ids_and_their_assets() {
    assert_eq!(
        read_with("/elements/1/id", json!(1)),
        Err(DesignError::RepeatedId(ElementId(1)))
    );
    assert_eq!(
        read_with("/assets", json!([])),
        Err(DesignError::MissingAsset(ElementId(1)))
    );
    let picture_as_font = read_with("/elements/0/kind/text/font/face/own", json!(swatch().id()));
    assert_eq!(
        picture_as_font,
        Err(DesignError::MissingAsset(ElementId(1)))
    );
}

#[test]
fn each_limit_is_allowed_and_one_more_is_refused() {
    let out_of_range = DesignError::OutOfRange(ElementId(1));
    let letters = |count| json!("é".repeat(count));
    let boxes = |count: u32| {
        (0..count)
            .map(|id| {
                json!(Element {
                    id: ElementId(id),
                    ..block(ROOMY, Ink::Red)
                })
            })
            .collect()
    };
    for (pointer, limit, beyond, error) in [
        (
            "/elements/0/bounds/x",
            json!(-1000),
            json!(-1001),
            out_of_range.clone(),
        ),
        (
            "/elements/0/bounds/width",
            json!(1000),
            json!(1001),
            out_of_range.clone(),
        ),
        (
            "/elements/0/bounds/height",
            json!(1),
            json!(0),
            out_of_range.clone(),
        ),
        (
            "/elements/0/kind/text/font/size",
            json!(600),
            json!(601),
            out_of_range.clone(),
        ),
        (
            "/elements/0/kind/text/font/size",
            json!(4),
            json!(3),
            out_of_range,
        ),
        (
            "/elements/0/kind/text/content",
            letters(2000),
            letters(2001),
            DesignError::TextTooLong(2001),
        ),
        (
            "/name",
            letters(2000),
            letters(2001),
            DesignError::TextTooLong(2001),
        ),
        (
            "/elements",
            boxes(200),
            boxes(201),
            DesignError::TooManyElements(201),
        ),
    ] {
        assert!(read_with(pointer, limit).is_ok(), "{pointer}");
        assert_eq!(read_with(pointer, beyond), Err(error));
    }
}

#[test]
fn an_oversized_file_is_refused_unread() {
    let bytes = limits::FILE_BYTES + 1;
    assert_eq!(
        Design::from_json(vec![0; bytes]),
        Err(DesignError::FileTooLarge(bytes))
    );
}

#[test]
fn fonts_that_together_would_not_fit_in_a_file_are_refused() {
    let mut design = design([]);
    for bytes in [limits::ASSET_BYTES / 2, limits::ASSET_BYTES / 2 + 1] {
        let mut file = vec![0; bytes];
        file[..TTF.len()].copy_from_slice(TTF);
        let face = Face::Own(design.assets.insert(Asset::font("large", file).unwrap()));
        design.add(text(ROOMY, plain("田", Font { face, ..sans(10) })));
    }
    assert_eq!(
        design.validate(),
        Err(DesignError::AssetsTooLarge(limits::ASSET_BYTES + 1))
    );
}
