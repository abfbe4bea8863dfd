//! Changing the tag type, and turning the label.

use shelfink_catalog::Settings;
use shelfink_label::{Design, Element, Kind, Picture, Price, Rect, Template, Text};
use shelfink_panel::{Ink, Panel, Rotation};

use crate::{pictures::swatch, support::*};

/// A template that is the shop's own design now, and so has to be scaled.
fn edited(template: Template, panel: Panel) -> Design {
    let mut design = template.design(panel);
    design.elements[0].locked = true;
    design
}

fn inks(element: &Element) -> (Ink, Option<Ink>) {
    match &element.kind {
        Kind::Text(Text { ink, fill, .. }) | Kind::Price(Price { ink, fill, .. }) => (*ink, *fill),
        Kind::Shape(shape) => (shape.ink, shape.fill),
        other => panic!("{other:?} has no ink"),
    }
}

#[test]
fn an_unchanged_template_becomes_the_other_tags_own() {
    for template in Template::ALL {
        let mut design = Design {
            name: "Dairy".into(),
            ..template.design(Panel::JS0420MN11)
        };
        for panel in Panel::all().chain([Panel::JS0420MN11]) {
            design = design.retargeted(panel);
            assert_eq!(
                design,
                Design {
                    name: "Dairy".into(),
                    ..template.design(panel)
                }
            );
        }
    }
}

#[test]
fn an_edited_design_can_be_sent_to_any_other_tag_and_its_barcode_stays_scannable() {
    let (settings, mut faulty) = (Settings::for_language("de"), Vec::new());
    for template in Template::ALL {
        for (from, to) in MAIN_PANELS
            .into_iter()
            .flat_map(|from| MAIN_PANELS.map(|to| (from, to)))
        {
            let design = edited(template, from).retargeted(to);
            assert_eq!((design.template(), design.validate()), (None, Ok(())));
            let found = problems(&render_in(&settings, &design, &template.sample(&settings)));
            if !found.is_empty() {
                faulty.push(format!("{template:?} from {from:?} to {to:?}: {found:?}"));
            }
        }
    }
    assert!(faulty.is_empty(), "{}", faulty.join("\n"));
}

#[test]
fn an_edited_design_can_be_stood_upright_on_a_small_tag() {
    let settings = Settings::for_language("en-GB");
    for template in Template::ALL {
        for from in MAIN_PANELS {
            for to in [Panel::SOPM021EB, Panel::SCP026001] {
                let design = edited(template, from).retargeted(to).turned(Rotation::Deg0);
                let label = render_in(&settings, &design, &template.sample(&settings));
                let case = format!("{template:?} from {from:?} to {to:?}: {:?}", label.problems);
                assert!(design.size().width < design.size().height, "{case}");
                assert!(!label.is_blocked(), "{case}");
            }
        }
    }
}

#[test]
fn stacking_keeps_the_reading_order_and_leaves_out_what_is_not_seen() {
    let mut design = Design::blank(Panel::SOPM021EB);
    let boxes = [
        (10, 10, 60, 20),
        (80, 5, 160, 28),
        (10, 60, 230, 50),
        (300, 40, 60, 20),
        (0, 0, 250, 122),
    ];
    for (x, y, width, height) in boxes {
        design.add(Element::new(
            Rect::new(x, y, width, height),
            Kind::Text(Text::default()),
        ));
    }
    design.elements[4].hidden = true;
    let upright = design.turned(Rotation::Deg0);
    let [caption, amount, price, parked] = [0, 1, 2, 3].map(|index| upright.elements[index].bounds);
    assert!(caption.bottom() <= amount.y && amount.bottom() <= price.y);
    assert_eq!(upright.bounds().intersection(parked), None);
}

#[test]
fn a_tag_of_the_same_size_and_inks_changes_nothing_else() {
    let (design, panel) = (
        edited(Template::Sale, Panel::JS0420MN11),
        Panel::from_name("uc8176-400x300-red").unwrap(),
    );
    assert_eq!(design.retargeted(panel), Design { panel, ..design });
}

#[test]
fn red_becomes_black_and_lettering_stays_readable() {
    let (top, middle, bottom) = (
        Rect::new(0, 0, 400, 90),
        Rect::new(0, 100, 400, 90),
        Rect::new(0, 200, 400, 90),
    );
    let design = design([
        text(
            top,
            Text {
                ink: Ink::Red,
                ..plain("red", sans(30))
            },
        ),
        block(middle, Ink::Red),
        selling_price(middle),
        text(
            bottom,
            Text {
                ink: Ink::Red,
                fill: Some(Ink::Black),
                ..plain("red on black", sans(30))
            },
        ),
    ])
    .retargeted(Panel::SCP026001);
    let (black, white) = (Ink::Black, Ink::White);
    let expected = [
        (black, None),
        (black, Some(black)),
        (white, None),
        (white, Some(black)),
    ];
    assert_eq!(
        design.elements.iter().map(inks).collect::<Vec<_>>(),
        expected
    );
    assert_eq!(render(&design, &product()).problems, []);
}

#[test]
fn boxes_scale_with_the_label_and_pictures_keep_their_proportions() {
    let square = Rect::new(200, 0, 200, 200);
    let mut design = design([block(Rect::new(0, 150, 200, 150), Ink::Black)]);
    let picture = Picture::new(design.assets.insert(swatch()));
    design.add(Element::new(square, Kind::Picture(picture)));

    let carried = design.retargeted(Panel::SCP026001);
    assert_eq!(carried.elements[0].bounds, Rect::new(0, 76, 148, 76));
    assert_eq!(
        carried.elements[1].bounds.size(),
        Rect::new(0, 0, 101, 101).size()
    );
    assert_eq!(carried.assets, design.assets);
}

#[test]
fn a_standing_label_stays_standing() {
    let standing = edited(Template::Standard, Panel::JS0420MN11).turned(Rotation::Deg90);
    let size = standing.retargeted(Panel::SOPM021EB).size();
    assert_eq!((size.width, size.height), (122, 250));
}

#[test]
fn a_barcode_turns_when_only_the_long_side_has_room() {
    let design = design([
        selling_price(Rect::new(10, 10, 380, 150)),
        barcode(Rect::new(10, 200, 380, 90)),
    ]);
    let standing = design.retargeted(Panel::SOPM021EB).turned(Rotation::Deg0);
    assert!(standing.elements[1].rotation.swaps_axes());
    assert_eq!(render(&standing, &product()).problems, []);
}

#[test]
fn a_half_turn_hangs_the_same_label_the_other_way_up() {
    for design in [
        Template::Sale.design(Panel::SOPM021EB),
        edited(Template::Sale, Panel::SOPM021EB),
    ] {
        let turned = design.turned(design.rotation.then(Rotation::Deg180));
        let native = |design: &Design| render(design, &product()).frame.rotated(design.rotation);
        assert_eq!(native(&turned), native(&design).rotated(Rotation::Deg180));
    }
}
