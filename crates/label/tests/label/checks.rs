//! The checks on prices and text. Those on barcodes are in `barcodes`.

use shelfink_catalog::{Amount, Draft, Fault, Field, Multibuy, Product, Settings};
use shelfink_label::{
    Align, Element, ElementId, Figure, Kind, Price, PriceRole, ProblemKind, ProblemKind::*, Rect,
    Rendered, Shape, Template, Text,
};
use shelfink_panel::{Ink, Panel};

use crate::support::*;

#[track_caller]
pub(crate) fn assert_blocked(label: &Rendered, element: u32, kind: ProblemKind) {
    assert_eq!(problems(label), [(element, kind)]);
    assert!(label.is_blocked());
}

#[track_caller]
pub(crate) fn assert_warned(label: &Rendered, element: u32, kind: ProblemKind) {
    assert_eq!(problems(label), [(element, kind)]);
    assert!(!label.is_blocked());
}

fn faults(label: &Rendered) -> Vec<(Field, Fault)> {
    let fault = |problem: &shelfink_label::Problem| match &problem.kind {
        ProblemKind::Product(fault) => Some((fault.field, fault.fault)),
        _ => None,
    };
    label.problems.iter().filter_map(fault).collect()
}

fn white_price(bounds: Rect) -> Element {
    price(
        bounds,
        Price {
            ink: Ink::White,
            align: Align::Center,
            ..Price::default()
        },
    )
}

#[test]
fn a_price_too_large_for_its_box_blocks() {
    for bounds in [Rect::new(20, 20, 15, 40), Rect::new(20, 20, 200, 5)] {
        assert_blocked(&draw([selling_price(bounds)]), 1, PriceClipped);
    }
}

#[test]
fn a_price_one_pixel_over_any_edge_blocks() {
    let area = inked(&draw([selling_price(ROOMY)]).frame);
    let to_edges = [
        (-area.x, 0),
        (400 - area.right(), 0),
        (0, -area.y),
        (0, 300 - area.bottom()),
    ];
    for (right, down) in to_edges {
        let flush = ROOMY.translated(right, down);
        assert_eq!(draw([selling_price(flush)]).problems, []);
        let over = flush.translated(right.signum(), down.signum());
        assert_blocked(&draw([selling_price(over)]), 1, PriceClipped);
    }
}

#[test]
fn a_price_wholly_off_the_label_blocks() {
    assert_blocked(
        &draw([selling_price(ROOMY.translated(0, 400))]),
        1,
        PriceClipped,
    );
}

#[test]
fn any_pixel_of_a_price_that_is_painted_over_blocks() {
    let alone = draw([selling_price(ROOMY)]).frame;
    for point in pixels(&alone, Ink::Black).step_by(23) {
        let speck = block(Rect::new(point.x, point.y, 1, 1), Ink::White);
        assert_blocked(
            &draw([selling_price(ROOMY), speck]),
            1,
            PriceCovered(ElementId(2)),
        );
    }
}

#[test]
fn a_frame_around_a_price_does_not_cover_it() {
    let frame = Element::new(Rect::new(10, 10, 380, 120), Kind::Shape(Shape::default()));
    assert_eq!(draw([selling_price(ROOMY), frame]).problems, []);
}

#[test]
fn a_price_over_writing_blocks() {
    let words = text(
        ROOMY,
        Text {
            align: Align::End,
            vertical: Align::Center,
            ..plain("{name}", sans(40))
        },
    );
    let label = draw([words, selling_price(ROOMY)]);
    assert_eq!(
        problems(&label),
        [
            (2, PriceCovered(ElementId(1))),
            (1, TextCovered(ElementId(2)))
        ]
    );
}

#[test]
fn a_price_in_the_colour_of_its_ground_blocks() {
    assert_blocked(&draw([white_price(ROOMY)]), 1, PriceInvisible);
    assert_blocked(
        &draw([block(ROOMY, Ink::Black), selling_price(ROOMY)]),
        2,
        PriceInvisible,
    );
    let on_own_fill = price(
        ROOMY,
        Price {
            fill: Some(Ink::Black),
            ..Price::default()
        },
    );
    assert_blocked(&draw([on_own_fill]), 1, PriceInvisible);
}

#[test]
fn a_price_partly_off_its_ground_blocks() {
    let left_half = block(
        Rect {
            width: ROOMY.width / 2,
            ..ROOMY
        },
        Ink::Red,
    );
    assert_blocked(&draw([left_half, white_price(ROOMY)]), 2, PriceInvisible);

    let disc = Shape {
        figure: Figure::Ellipse,
        fill: Some(Ink::Red),
        ..Shape::default()
    };
    assert_eq!(
        draw([Element::new(ROOMY, Kind::Shape(disc)), white_price(ROOMY)]).problems,
        []
    );
}

#[test]
fn a_price_that_stands_out_of_its_fill_into_its_own_colour_blocks() {
    let large = Text {
        ink: Ink::White,
        fill: Some(Ink::Red),
        vertical: Align::Center,
        ..plain("{price}", sans(40))
    };
    assert_blocked(
        &draw([text(Rect::new(20, 20, 200, 30), large)]),
        1,
        PriceInvisible,
    );
}

#[test]
fn a_black_price_on_red_blocks_where_red_comes_out_black() {
    let mut design = design([block(ROOMY, Ink::Red), selling_price(ROOMY)]);
    assert_eq!(render(&design, &product()).problems, []);
    design.panel = Panel::from_name("uc8176-400x300").unwrap();
    assert_blocked(&render(&design, &product()), 2, PriceInvisible);
}

#[test]
fn a_price_inside_a_text_is_checked_as_a_price() {
    let only = plain("Only {price}", sans(20));
    assert_blocked(
        &draw([text(Rect::new(0, 0, 80, 30), only.clone())]),
        1,
        PriceClipped,
    );
    let split = Text {
        wrap: true,
        ..plain("{price}", sans(20))
    };
    assert_blocked(
        &draw([text(Rect::new(0, 0, 40, 90), split)]),
        1,
        PriceClipped,
    );
    let label = draw([text(ROOMY, only), block(ROOMY, Ink::Red)]);
    assert_blocked(&label, 1, PriceCovered(ElementId(2)));
}

#[test]
fn a_missing_zero_or_too_precise_price_blocks() {
    let design = design([selling_price(ROOMY)]);
    for (price, fault) in [
        (None, Fault::Missing),
        (cents(0), Fault::Zero),
        (
            Amount::from_millionths(1_995_000),
            Fault::TooManyDecimals { allowed: 2 },
        ),
    ] {
        let label = render(&design, &Product { price, ..product() });
        assert_eq!(faults(&label), [(Field::Price, fault)]);
        assert!(label.is_blocked());
    }
}

#[test]
fn an_offer_for_nothing_blocks() {
    let free = Product {
        multibuy: Some(Multibuy {
            count: 3,
            price: Amount::ZERO,
        }),
        ..product()
    };
    let label = render(&Template::Multibuy.design(Panel::JS0420MN11), &free);
    assert_eq!(faults(&label), [(Field::MultibuyPrice, Fault::Zero)]);
}

#[test]
fn a_mistyped_price_or_barcode_blocks_every_template_and_is_reported_once() {
    let settings = Settings::default();
    let draft = Draft {
        name: "Tea".into(),
        price: "1.9o".into(),
        barcode: "4006381333932".into(),
        ..Draft::default()
    };
    for (panel, template) in MAIN_PANELS
        .into_iter()
        .flat_map(|panel| Template::ALL.map(|template| (panel, template)))
    {
        let label = render_in(
            &settings,
            &template.design(panel),
            &draft.to_product(&settings),
        );
        let expected = [
            (Field::Price, Fault::NotANumber),
            (Field::Barcode, Fault::CheckDigit { expected: 1 }),
        ];
        assert_eq!(faults(&label), expected, "{template:?} on {panel:?}");
        assert!(label.is_blocked());
    }
}

#[test]
fn a_fault_in_a_field_that_is_not_shown_does_not_block() {
    let draft = Draft {
        name: "Tea".into(),
        price: "2".into(),
        barcode: "4006381333932".into(),
        ..Draft::default()
    };
    let label = render(
        &design([selling_price(ROOMY)]),
        &draft.to_product(&Settings::default()),
    );
    assert_eq!(label.problems, []);
}

#[test]
fn a_character_that_no_font_has_blocks() {
    assert_blocked(
        &draw([text(ROOMY, plain("Rice 米", sans(20)))]),
        1,
        MissingGlyph('米'),
    );
}

#[test]
fn cut_text_warns() {
    assert_warned(
        &draw([text(Rect::new(0, 0, 60, 30), plain("{name}", sans(20)))]),
        1,
        TextCut,
    );
    assert_warned(
        &draw([text(ROOMY.translated(-30, 0), plain("{name}", sans(20)))]),
        1,
        TextCut,
    );
}

#[test]
fn text_below_nine_pixels_warns() {
    assert_warned(
        &draw([text(ROOMY, plain("Tea", sans(8)))]),
        1,
        TinyText { size: 8 },
    );
    assert_warned(
        &draw([price(
            ROOMY,
            Price {
                font: sans(7),
                ..Price::default()
            },
        )]),
        1,
        TinyText { size: 7 },
    );
    assert_eq!(draw([text(ROOMY, plain("Tea", sans(9)))]).problems, []);
}

#[test]
fn covered_or_invisible_text_warns() {
    let tea = plain("Tea", sans(20));
    assert_warned(
        &draw([text(ROOMY, tea.clone()), block(ROOMY, Ink::Red)]),
        1,
        TextCovered(ElementId(2)),
    );
    assert_warned(
        &draw([text(
            ROOMY,
            Text {
                ink: Ink::White,
                ..tea
            },
        )]),
        1,
        TextInvisible,
    );
}

#[test]
fn a_was_price_that_is_not_higher_warns() {
    for element in [
        price(ROOMY, Price::new(PriceRole::Was)),
        text(ROOMY, plain("{was_price}", sans(20))),
    ] {
        let label = |was| {
            render(
                &design([element.clone()]),
                &Product {
                    was_price: cents(was),
                    ..product()
                },
            )
        };
        assert_warned(&label(200), 1, WasPriceNotHigher);
        assert_warned(&label(249), 1, WasPriceNotHigher);
        assert_eq!(label(250).problems, []);
    }
}

#[test]
fn blocking_problems_come_before_warnings() {
    let label = draw([
        text(ROOMY, plain("Tea", sans(8))),
        selling_price(Rect::new(0, 200, 10, 10)),
    ]);
    assert_eq!(
        problems(&label),
        [(2, PriceClipped), (1, TinyText { size: 8 })]
    );
}
