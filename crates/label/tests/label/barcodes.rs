//! Barcode elements and their checks.

use shelfink_barcode::{Error, Symbol};
use shelfink_catalog::Product;
use shelfink_label::{Barcode, Element, ElementId, Kind, ProblemKind::*, Rect, Symbology};
use shelfink_panel::{Frame, Ink};

use crate::{
    checks::{assert_blocked, assert_warned},
    support::*,
};

/// Exactly the width of an EAN-13 with its quiet zones, at two pixels a module.
const TIGHT: Rect = Rect::new(30, 30, 226, 60);

fn code(bounds: Rect, symbology: Symbology, content: &str) -> Element {
    Element::new(
        bounds,
        Kind::Barcode(Barcode {
            symbology,
            content: content.into(),
            digits: false,
        }),
    )
}

#[test]
fn every_kind_of_code_is_drawn_as_it_is_laid_out() {
    let bounds = Rect::new(7, 9, 380, 150);
    for (symbology, content) in [
        (Symbology::Automatic, "SHELF-12"),
        (Symbology::Ean13, EAN),
        (Symbology::Ean8, "96385074"),
        (Symbology::UpcA, "036000291452"),
        (Symbology::UpcE, "04252614"),
        (Symbology::Code128, "A-17"),
        (Symbology::Gs1_128, "(01)04006381333931"),
        (Symbology::Itf14, "04006381333931"),
        (Symbology::Qr, "https://example.com/oat"),
        (Symbology::DigitalLink, EAN),
        (Symbology::DataMatrix, EAN),
    ] {
        let mut expected = Frame::new(design([]).size());
        Symbol::encode(content, symbology)
            .unwrap()
            .layout(bounds.into(), false)
            .unwrap()
            .draw(&mut expected);
        let label = draw([code(bounds, symbology, content)]);
        assert_eq!(label.problems, [], "{symbology:?}");
        assert_eq!(label.frame, expected, "{symbology:?}");
    }
}

#[test]
fn the_digits_stand_under_the_bars() {
    let symbol = Symbol::encode(EAN, Symbology::Ean13).unwrap();
    let layout = symbol.layout(TIGHT.into(), true).unwrap();
    let frame = draw([barcode(TIGHT)]).frame;
    let mut bars = Frame::new(frame.size());
    layout.draw(&mut bars);
    assert_eq!(
        cropped(&frame, layout.scan_area().into()),
        cropped(&bars, layout.scan_area().into())
    );
    for (caption, digits) in layout.captions().zip(["4", "006381", "333931"]) {
        let group = cropped(&frame, caption.area.into());
        let found = glyphs(&group).into_iter().map(|area| cropped(&group, area));
        let expected = digits
            .chars()
            .map(|digit| written(&digit.to_string(), sans(layout.text_size() as u16)));
        assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }
}

#[test]
fn a_code_keeps_its_quiet_zones_white_on_any_ground() {
    let alone = draw([barcode(TIGHT)]).frame;
    assert_eq!(
        inked(&cropped(&alone, Rect { height: 1, ..TIGHT })),
        Rect::new(22, 0, 190, 1)
    );
    for ink in [Ink::Black, Ink::Red] {
        let label = draw([block(Rect::new(0, 0, 400, 300), ink), barcode(TIGHT)]);
        assert_eq!(label.problems, []);
        assert_eq!(cropped(&label.frame, TIGHT), cropped(&alone, TIGHT));
    }
}

#[test]
fn content_is_made_from_placeholders() {
    let link = |content| draw([code(ROOMY, Symbology::Qr, content)]).frame;
    assert_eq!(
        link("https://example.com/01/{gtin}"),
        link("https://example.com/01/04006381333931")
    );
}

#[test]
fn a_product_without_a_barcode_gets_none() {
    let label = render(
        &design([barcode(TIGHT)]),
        &Product {
            barcode: String::new(),
            ..product()
        },
    );
    assert_eq!((label.problems, label.shown), (vec![], vec![]));
}

#[test]
fn an_invalid_number_blocks_and_is_neither_completed_nor_drawn() {
    for (content, error) in [
        (
            "4006381333932",
            Error::CheckDigit {
                found: 2,
                expected: 1,
            },
        ),
        (
            "400638133393",
            Error::Length {
                found: 12,
                expected: 13,
            },
        ),
    ] {
        let label = draw([code(TIGHT, Symbology::Ean13, content)]);
        assert_blocked(&label, 1, BarcodeInvalid(error));
        assert!(inked(&label.frame).is_empty());
    }
}

#[test]
fn a_code_that_does_not_fit_blocks_and_says_what_it_needs() {
    let label = draw([barcode(Rect {
        width: 112,
        ..TIGHT
    })]);
    assert!(
        matches!(problems(&label)[..], [(1, BarcodeDoesNotFit(needed))] if needed.width == 113)
    );
    assert!(label.is_blocked());
}

#[test]
fn one_pixel_modules_warn() {
    assert_warned(
        &draw([barcode(Rect {
            width: 225,
            ..TIGHT
        })]),
        1,
        ThinBars,
    );
    assert_eq!(draw([barcode(TIGHT)]).problems, []);
}

#[test]
fn a_quiet_zone_over_the_edge_blocks() {
    assert_eq!(draw([barcode(Rect { x: 174, ..TIGHT })]).problems, []);
    assert_blocked(
        &draw([barcode(Rect { x: 175, ..TIGHT })]),
        1,
        BarcodeClipped,
    );
}

#[test]
fn ink_in_a_quiet_zone_blocks() {
    let with_speck = |x, ink| draw([barcode(TIGHT), block(Rect::new(x, 40, 1, 1), ink)]);
    for x in [TIGHT.x, TIGHT.right() - 1] {
        assert_blocked(&with_speck(x, Ink::Black), 1, QuietZoneInked(ElementId(2)));
        assert_blocked(&with_speck(x, Ink::Red), 1, QuietZoneInked(ElementId(2)));
        assert_eq!(with_speck(x, Ink::White).problems, []);
    }
    assert_eq!(with_speck(TIGHT.right(), Ink::Black).problems, []);
}

#[test]
fn ink_above_a_matrix_code_blocks() {
    let square = Rect::new(50, 50, 58, 58);
    let label = draw([
        code(square, Symbology::Qr, "A"),
        block(Rect::new(80, 50, 1, 1), Ink::Black),
    ]);
    assert_blocked(&label, 1, QuietZoneInked(ElementId(2)));
}

#[test]
fn anything_over_the_bars_blocks() {
    let label = draw([barcode(TIGHT), block(Rect::new(100, 40, 3, 3), Ink::White)]);
    assert_blocked(&label, 1, BarcodeCovered(ElementId(2)));
}

#[test]
fn the_ground_of_a_code_may_not_hide_a_price() {
    let label = draw([selling_price(TIGHT), barcode(TIGHT)]);
    assert_blocked(&label, 1, PriceCovered(ElementId(2)));
}
