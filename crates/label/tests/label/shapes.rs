//! Lines, boxes and ellipses, and what all elements share: order, hiding and turning.

use embedded_graphics::{
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use shelfink_label::{Design, Element, ElementId, Figure, Kind, Rect, Shape, Template};
use shelfink_panel::{Frame, Ink, Panel, Rotation};

use crate::support::*;

fn shape(width: i32, height: i32, shape: Shape) -> Frame {
    let bounds = Rect::new(5, 5, width, height);
    let frame = draw([Element::new(bounds, Kind::Shape(shape))]).frame;
    assert!(bounds.contains(inked(&frame)));
    cropped(&frame, bounds)
}

#[test]
fn a_line_runs_the_long_way_through_the_middle() {
    let line = Shape {
        figure: Figure::Line,
        stroke: 1,
        ..Shape::default()
    };
    assert_picture(&shape(5, 3, line), &[".....", "#####", "....."]);
    assert_picture(&shape(3, 4, line), &[".#."; 4]);
}

#[test]
fn a_box_has_its_outline_inside() {
    let filled = Shape {
        stroke: 1,
        fill: Some(Ink::Red),
        ..Shape::default()
    };
    assert_picture(&shape(5, 4, filled), &["#####", "#rrr#", "#rrr#", "#####"]);
    assert_picture(
        &shape(
            3,
            3,
            Shape {
                fill: None,
                ..filled
            },
        ),
        &["###", "#.#", "###"],
    );
    assert_picture(
        &shape(
            3,
            2,
            Shape {
                stroke: 900,
                ..filled
            },
        ),
        &["###"; 2],
    );
}

#[test]
fn a_rounded_box_has_round_corners() {
    let rounded = Shape {
        stroke: 1,
        radius: 3,
        ..Shape::default()
    };
    #[rustfmt::skip]
    assert_picture(&shape(10, 7, rounded), &[
        ".########.",
        "##......##",
        "#........#",
        "#........#",
        "#........#",
        "##......##",
        ".########.",
    ]);
}

#[test]
fn a_round_ellipse_is_the_circle_of_embedded_graphics() {
    for diameter in [5, 16, 61, 290] {
        let disc = Shape {
            figure: Figure::Ellipse,
            stroke: 0,
            fill: Some(Ink::Red),
            ..Shape::default()
        };
        let mut expected = Frame::new(Size::new_equal(diameter));
        let circle = Circle::new(Point::zero(), diameter);
        let Ok(()) = circle
            .into_styled(PrimitiveStyle::with_fill(Ink::Red))
            .draw(&mut expected);
        assert_eq!(shape(diameter as i32, diameter as i32, disc), expected);
    }
}

#[test]
fn later_elements_lie_in_front_and_hidden_ones_are_left_out() {
    let hidden = Element {
        hidden: true,
        ..block(Rect::new(0, 0, 9, 9), Ink::Black)
    };
    let label = draw([
        block(Rect::new(0, 0, 4, 1), Ink::Black),
        block(Rect::new(1, 0, 4, 1), Ink::Red),
        block(Rect::new(2, 0, 1, 1), Ink::White),
        hidden,
    ]);
    assert_picture(&trimmed(&label.frame), &["#r.rr"]);
    assert_eq!(label.shown, [1, 2, 3].map(ElementId));
}

#[test]
fn red_is_drawn_black_on_a_tag_without_it() {
    let design = Design {
        panel: Panel::SOPM021EB,
        ..design([block(Rect::new(0, 0, 2, 1), Ink::Red)])
    };
    assert_picture(&trimmed(&render(&design, &product()).frame), &["##"]);
}

#[test]
fn a_turned_element_has_the_same_pixels_turned() {
    let upright = Rect::new(10, 10, 240, 70);
    for element in [
        text(upright, plain("{name}", sans(30))),
        selling_price(upright),
        barcode(upright),
    ] {
        let expected = cropped(&draw([element.clone()]).frame, upright);
        for rotation in Rotation::ALL {
            let size = rotation.turn_size(upright.size());
            let bounds = Rect::new(13, 7, size.width as i32, size.height as i32);
            let label = draw([Element {
                bounds,
                rotation,
                ..element.clone()
            }]);
            assert_eq!(label.problems, []);
            assert_eq!(cropped(&label.frame, bounds), expected.rotated(rotation));
        }
    }
}

#[test]
fn the_first_and_last_columns_of_the_narrow_panel_are_reached_in_every_rotation() {
    for rotation in Rotation::ALL {
        let mut design = Design {
            rotation,
            ..Design::blank(Panel::SOPM021EB)
        };
        design.add(Element::new(
            design.bounds(),
            Kind::Shape(Shape {
                stroke: 1,
                ..Shape::default()
            }),
        ));
        let native = render(&design, &product()).frame.rotated(rotation);
        let row = &native.black()[100 * native.row_bytes()..][..native.row_bytes()];
        assert_eq!(row, [0x80, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x40]);
    }
}

#[test]
fn ids_stay_unique_when_they_run_out() {
    let mut design = Template::Standard.design(Panel::SOPM021EB);
    design.elements[0].id = ElementId(u32::MAX);
    for _ in 0..3 {
        design.add(block(ROOMY, Ink::Black));
    }
    assert_eq!(design.validate(), Ok(()));
}
