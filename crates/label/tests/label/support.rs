//! Short ways to build a label and look at it.

use std::cell::RefCell;

use embedded_graphics::prelude::*;
use shelfink_catalog::{Amount, Date, Product, Quantity, Settings, Unit};
use shelfink_label::{
    Align, Barcode, Design, Element, Face, Font, Kind, Price, PriceRole, ProblemKind, Rect,
    Rendered, Renderer, Shape, Text,
};
use shelfink_panel::{Frame, Ink, Panel};

pub(crate) const EAN: &str = "4006381333931";
pub(crate) const MAIN_PANELS: [Panel; 3] = [Panel::JS0420MN11, Panel::SCP026001, Panel::SOPM021EB];
pub(crate) const LONG_NAME: &str =
    "Château Grand-Puy Lacoste Pauillac Grand Cru Classé Magnum Gift Box 15";
/// The shipped faces, regular and bold.
pub(crate) const STYLES: [(Face, bool); 4] = [
    (Face::Sans, false),
    (Face::Sans, true),
    (Face::Narrow, false),
    (Face::Narrow, true),
];
/// A box in the middle of the large label with room for most things.
pub(crate) const ROOMY: Rect = Rect::new(20, 20, 360, 100);

pub(crate) fn today() -> Date {
    Date::new(2026, 3, 14).unwrap()
}

pub(crate) fn cents(cents: u32) -> Option<Amount> {
    Some(Amount::from_cents(cents))
}

pub(crate) fn product() -> Product {
    Product {
        name: "Oat Drink".into(),
        price: cents(249),
        barcode: EAN.into(),
        quantity: Some(Quantity::new(750, Unit::Millilitre)),
        ..Product::default()
    }
}

pub(crate) fn sans(size: u16) -> Font {
    Font {
        face: Face::Sans,
        bold: false,
        size,
    }
}

/// Text from the top left corner that neither wraps nor shrinks.
pub(crate) fn plain(content: &str, font: Font) -> Text {
    Text {
        content: content.into(),
        font,
        vertical: Align::Start,
        wrap: false,
        shrink: false,
        ..Text::default()
    }
}

pub(crate) fn text(bounds: Rect, text: Text) -> Element {
    Element::new(bounds, Kind::Text(text))
}

pub(crate) fn price(bounds: Rect, price: Price) -> Element {
    Element::new(bounds, Kind::Price(price))
}

pub(crate) fn selling_price(bounds: Rect) -> Element {
    price(bounds, Price::new(PriceRole::Selling))
}

pub(crate) fn barcode(bounds: Rect) -> Element {
    Element::new(bounds, Kind::Barcode(Barcode::default()))
}

pub(crate) fn block(bounds: Rect, ink: Ink) -> Element {
    Element::new(
        bounds,
        Kind::Shape(Shape {
            stroke: 0,
            fill: Some(ink),
            ..Shape::default()
        }),
    )
}

/// A 400×300 design whose elements have the ids 1, 2, 3 and so on.
pub(crate) fn design(elements: impl IntoIterator<Item = Element>) -> Design {
    let mut design = Design::blank(Panel::JS0420MN11);
    for element in elements {
        design.add(element);
    }
    design
}

pub(crate) fn render_in(settings: &Settings, design: &Design, product: &Product) -> Rendered {
    thread_local!(static RENDERER: RefCell<Renderer> = Renderer::with_embedded_fonts().into());
    RENDERER.with_borrow_mut(|renderer| renderer.render(design, product, settings, today()))
}

/// Renders with British settings.
pub(crate) fn render(design: &Design, product: &Product) -> Rendered {
    render_in(&Settings::for_language("en-GB"), design, product)
}

/// Renders `elements` for the usual [`product`].
pub(crate) fn draw(elements: impl IntoIterator<Item = Element>) -> Rendered {
    render(&design(elements), &product())
}

/// Each problem with the id of its element.
pub(crate) fn problems(label: &Rendered) -> Vec<(u32, ProblemKind)> {
    label
        .problems
        .iter()
        .map(|problem| (problem.element.0, problem.kind.clone()))
        .collect()
}

pub(crate) fn pixels(frame: &Frame, ink: Ink) -> impl Iterator<Item = Point> {
    let plane = if ink == Ink::Red {
        frame.red()
    } else {
        frame.black()
    };
    let inked_bytes = plane.iter().enumerate().filter(|(_, byte)| **byte != 0);
    inked_bytes.flat_map(|(index, byte)| {
        let (x, y) = (index % frame.row_bytes() * 8, index / frame.row_bytes());
        let set = (0..8).filter(move |bit| byte & 0x80 >> bit != 0);
        set.map(move |bit| Point::new((x + bit) as i32, y as i32))
    })
}

/// The box around all black and red pixels.
pub(crate) fn inked(frame: &Frame) -> Rect {
    let points = pixels(frame, Ink::Black).chain(pixels(frame, Ink::Red));
    points.fold(Rect::default(), |all, point| {
        all.union(Rect::new(point.x, point.y, 1, 1))
    })
}

pub(crate) fn cropped(frame: &Frame, area: Rect) -> Frame {
    let mut part = Frame::new(area.size());
    part.overlay(frame, Point::new(-area.x, -area.y));
    part
}

/// The frame without its white margins.
pub(crate) fn trimmed(frame: &Frame) -> Frame {
    cropped(frame, inked(frame))
}

/// The boxes of the shapes that white columns separate, from left to right.
pub(crate) fn glyphs(frame: &Frame) -> Vec<Rect> {
    let mut columns = vec![Rect::default(); frame.size().width as usize];
    for point in pixels(frame, Ink::Black) {
        let column = &mut columns[point.x as usize];
        *column = column.union(Rect::new(point.x, point.y, 1, 1));
    }
    let shapes = columns
        .split(|column| column.is_empty())
        .filter_map(|run| run.iter().copied().reduce(Rect::union));
    shapes.collect()
}

/// What `content` looks like as plain text, to compare other things with.
pub(crate) fn written(content: &str, font: Font) -> Frame {
    let label = draw([text(ROOMY, plain(content, font))]);
    assert_eq!(label.problems, [], "{content}");
    trimmed(&label.frame)
}

#[track_caller]
pub(crate) fn assert_picture(frame: &Frame, rows: &[&str]) {
    assert_eq!(
        format!("{frame:?}").trim().lines().collect::<Vec<_>>(),
        rows,
        "{frame:?}"
    );
}
