//! Which elements a pointer picks.

use embedded_graphics::geometry::Point;
use shelfink_label::{Design, Element, ElementId, Figure, Kind, Rect};

use crate::{geometry::grown, history::Snapshot};

/// Boxes thinner than this, such as lines, are also picked from nearby.
const THIN: i32 = 12;

/// The element that a press at `point` picks.
///
/// Elements that are `absent` from this product's label come last, since nobody sees them. A
/// selected element comes first if it is absent, so that it can be dragged all the same.
pub(crate) fn element_at(
    present: &Snapshot,
    point: Point,
    reach: i32,
    absent: &[ElementId],
) -> Option<ElementId> {
    let pixel = Rect::new(point.x, point.y, 1, 1);
    let rank = |element: &Element| match (
        absent.contains(&element.id),
        present.selection.contains(&element.id),
    ) {
        (true, true) => 3,
        (false, _) if !is_hollow_at(element, pixel, reach) => 2,
        (false, _) => 1,
        (true, false) => 0,
    };
    let under = pickable(&present.design).filter(|element| {
        let is_thin = element.bounds.width.min(element.bounds.height) < THIN;
        grown(element.bounds, if is_thin { reach } else { 0 }).contains(pixel)
    });
    // Of equal ranks this gives the last, which is the frontmost.
    under
        .max_by_key(|element| rank(element))
        .map(|element| element.id)
}

/// The elements that a marquee touches.
pub(crate) fn elements_in(
    design: &Design,
    marquee: Rect,
    absent: &[ElementId],
) -> impl Iterator<Item = ElementId> {
    pickable(design)
        .filter(move |element| {
            element.bounds.intersection(marquee).is_some() && !is_hollow_at(element, marquee, 0)
        })
        .map(|element| element.id)
        .filter(|id| !absent.contains(id))
}

fn pickable(design: &Design) -> impl Iterator<Item = &Element> {
    design
        .elements
        .iter()
        .filter(|element| !element.hidden && !element.locked)
}

/// Whether `area` lies in the see-through middle of an outline, such as a border round the label.
fn is_hollow_at(element: &Element, area: Rect, reach: i32) -> bool {
    let Kind::Shape(shape) = &element.kind else {
        return false;
    };
    let inside = grown(element.bounds, -(i32::from(shape.stroke) + reach));
    shape.fill.is_none() && shape.figure != Figure::Line && inside.contains(area)
}
