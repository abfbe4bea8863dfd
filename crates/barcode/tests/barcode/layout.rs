use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{prelude::*, sample::select};
use shelfink_barcode::{
    Symbol,
    Symbology::{self, *},
    TooSmall,
};
use shelfink_panel::{Frame, Ink};

use crate::{picture, row, seeded, symbol};

/// A text of each kind, with the modules of quiet zone that its standard asks for on the left and
/// on the right.
const SAMPLES: [(Symbology, &str, (usize, usize)); 10] = [
    (Ean13, "4006381333931", (11, 7)),
    (Ean8, "96385074", (7, 7)),
    (UpcA, "036000291452", (9, 9)),
    (UpcE, "04252614", (9, 7)),
    (Code128, "Sku 42", (10, 10)),
    (Gs1_128, "(01)09506000134352", (10, 10)),
    (Itf14, "15400141288763", (10, 10)),
    (Qr, "tea", (4, 4)),
    (DigitalLink, "96385074", (4, 4)),
    (DataMatrix, "tea", (1, 1)),
];

fn at_origin(width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::zero(), Size::new(width, height))
}

/// The white that all `rows` have on their left, and on their right.
fn margins(rows: &[String]) -> (usize, usize) {
    let left = rows.iter().filter_map(|row| row.find('1'));
    let right = rows
        .iter()
        .filter_map(|row| Some(row.len() - 1 - row.rfind('1')?));
    (left.min().unwrap_or(0), right.min().unwrap_or(0))
}

#[test]
fn quiet_zones_are_those_of_the_standards() {
    for (symbology, text, (left, right)) in SAMPLES {
        for module in 1..=3 {
            let expected = (left * module, right * module);
            let frame = picture(&symbol(text, symbology), module as u32);
            let height = frame.size().height;
            if symbology.is_matrix() {
                for frame in [frame.rotated(shelfink_panel::Rotation::Deg90), frame] {
                    let rows: Vec<_> = (0..height).map(|y| row(&frame, y)).collect();
                    assert_eq!(margins(&rows), expected, "{symbology:?}");
                }
            } else {
                assert_eq!(
                    margins(&[row(&frame, height / 2)]),
                    expected,
                    "{symbology:?}"
                );
            }
        }
    }
}

#[test]
fn an_ean_13_takes_two_pixels_a_module_from_226_pixels() {
    let symbol = symbol("4006381333931", Ean13);
    let module = |width| {
        symbol
            .layout(at_origin(width, 40), true)
            .map(|layout| layout.module())
    };
    assert_eq!(
        [113, 225, 226, 338, 339].map(module),
        [1, 1, 2, 2, 3].map(Ok)
    );
    let needed = Size::new(113, 25);
    assert_eq!(module(112), Err(TooSmall { needed }));
}

fn captions(symbol: &Symbol) -> Vec<&str> {
    let layout = symbol.layout(at_origin(400, 100), true).expect("it fits");
    layout.captions().map(|caption| caption.text).collect()
}

#[test]
fn digits_are_grouped_as_on_packs() {
    let expected: [&[&str]; 10] = [
        &["4", "006381", "333931"],
        &["9638", "5074"],
        &["0", "36000", "29145", "2"],
        &["0", "425261", "4"],
        &["Sku 42"],
        &["(01)09506000134352"],
        &["15400141288763"],
        &[],
        &[],
        &[],
    ];
    for ((symbology, text, _), groups) in SAMPLES.into_iter().zip(expected) {
        assert_eq!(captions(&symbol(text, symbology)), groups);
    }
    assert_eq!(captions(&symbol("a\tb", Code128)), ["a b"]);
}

#[test]
fn guard_bars_reach_down_between_the_digits() {
    let symbol = symbol("96385074", Ean8);
    let mut frame = Frame::new(symbol.size_at(1, true));
    let layout = symbol.layout(frame.bounding_box(), true).unwrap();
    layout.draw(&mut frame);
    let (edge, half) = ("0".repeat(7), "0".repeat(28));
    let guards = format!("{edge}101{half}01010{half}101{edge}");
    assert_eq!(row(&frame, layout.scan_area().size.height), guards);
}

#[test]
fn the_farthest_and_largest_boxes_do_not_overflow() {
    for (symbology, text, _) in SAMPLES {
        for corner in [i32::MIN, i32::MAX] {
            let area = Rectangle::new(Point::new_equal(corner), Size::new_equal(u32::MAX));
            let symbol = symbol(text, symbology);
            let layout = symbol.layout(area, true).unwrap();
            assert!(!layout.bands().is_empty());
            assert_eq!(layout.captions().count() == 0, symbology.is_matrix());
        }
    }
}

fn lies_in(inner: Rectangle, outer: Rectangle) -> bool {
    outer.intersection(&inner) == inner
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_symbol_keeps_to_its_box_with_the_largest_module(
        (symbology, text, _) in select(&SAMPLES[..]),
        corner in (0..20, 0..20),
        (width, height) in (0..420_u32, 0..160_u32),
        with_text: bool,
    ) {
        let symbol = symbol(text, symbology);
        let area = Rectangle::new(corner.into(), Size::new(width, height));
        let fits = |size: Size| size.width <= width && size.height <= height;
        let Ok(layout) = symbol.layout(area, with_text) else {
            prop_assert!(!fits(symbol.size_at(1, with_text)));
            return Ok(());
        };
        prop_assert!(!fits(symbol.size_at(layout.module() + 1, with_text)));
        prop_assert!(lies_in(layout.scan_area(), area));
        prop_assert!(layout.bands().iter().all(|band| lies_in(band.area, area)));

        let mut frame = Frame::new(Size::new(440, 180));
        layout.draw(&mut frame);
        prop_assert!(!frame.has_red());
        for caption in layout.captions() {
            prop_assert!(lies_in(caption.area, area));
            prop_assert!(caption.area.intersection(&layout.scan_area()).is_zero_sized());
            prop_assert!(frame.is_all(&caption.area, Ink::White));
        }
    }
}
