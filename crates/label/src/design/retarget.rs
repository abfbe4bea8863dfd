//! Carrying a design over to another tag type, or another way of hanging it.

use embedded_graphics::geometry::Size;
use shelfink_panel::{Ink, Panel, Rotation};

use super::{Design, Element, Kind, Price, Text, stack};
use crate::{
    Rect, Template,
    limits::{self, READABLE_SIZE},
    render::room_for_barcode,
};

/// Keeps a barcode off the edge of the glass, in pixels.
const STRIP_MARGIN: i32 = 1;

impl Design {
    /// The design for another tag type, hanging the same way.
    ///
    /// An unchanged template becomes that tag's own. Anything else is scaled, with room made for
    /// its barcodes to stay scannable, and red becomes black where there is none.
    #[must_use]
    pub fn retargeted(&self, panel: Panel) -> Self {
        let turn = Self::blank(self.panel)
            .rotation
            .inverse()
            .then(self.rotation);
        self.carried_over(panel, Self::blank(panel).rotation.then(turn))
    }

    /// The design for the same tag with [`rotation`](Self::rotation) changed, scaled as by
    /// [`retargeted`](Self::retargeted) if width and height change places.
    #[must_use]
    pub fn turned(&self, rotation: Rotation) -> Self {
        self.carried_over(self.panel, rotation)
    }

    /// The template that this design is an unchanged copy of, whichever way it hangs.
    pub fn template(&self) -> Option<Template> {
        let is_source = |template: &Template| {
            template.design_turned(self.panel, self.rotation).elements == self.elements
        };
        Template::ALL.into_iter().find(is_source)
    }

    fn carried_over(&self, panel: Panel, rotation: Rotation) -> Self {
        let mut design = Self {
            panel,
            rotation,
            ..self.clone()
        };
        if let Some(template) = self.template() {
            design.elements = template.design_turned(panel, rotation).elements;
        } else {
            design.fit_inks();
            design.refit(self.size());
        }
        design
    }

    /// Turns red to black on a tag without it, and lettering white where both it and its ground
    /// would then be black.
    pub(crate) fn fit_inks(&mut self) {
        if self.panel.has_red {
            return;
        }
        let blacken = |ink: &mut Ink| {
            if *ink == Ink::Red {
                *ink = Ink::Black;
            }
        };
        // From the front, so that what lies behind still has its old colour.
        for index in (0..self.elements.len()).rev() {
            let ground = ground_behind(
                &self.elements[..index],
                self.elements[index].clamped_bounds(),
            );
            match &mut self.elements[index].kind {
                Kind::Text(Text { ink, fill, .. }) | Kind::Price(Price { ink, fill, .. }) => {
                    if let (Ink::Black, Some(Ink::Red)) | (Ink::Red, Some(Ink::Black)) =
                        (*ink, fill.or(ground))
                    {
                        *ink = Ink::White;
                    }
                    fill.iter_mut().chain([ink]).for_each(blacken);
                }
                Kind::Shape(shape) => shape
                    .fill
                    .iter_mut()
                    .chain([&mut shape.ink])
                    .for_each(blacken),
                Kind::Barcode(_) | Kind::Picture(_) => {}
            }
        }
    }

    /// Scales elements that were laid out for a label of size `before` to this one.
    pub(crate) fn refit(&mut self, before: Size) {
        let (before, label) = (Rect::of_size(before), self.bounds());
        if before == label {
            return;
        }
        let originals = self.elements.clone();
        let mut room = label;
        // The old and new box of each barcode that has been given a strip along an edge.
        let mut strips: Vec<(Rect, Rect)> = Vec::new();
        let strip_of = |strips: &[(Rect, Rect)], original: &Element| {
            let is_code = matches!(original.kind, Kind::Barcode(_));
            strips
                .iter()
                .find(|(old, _)| is_code && *old == original.bounds)
                .map(|&(_, new)| new)
        };
        loop {
            let places = match stack::is_needed(before, label) {
                true => {
                    let rest = originals.iter().filter(|original| {
                        let is_seen = !original.hidden
                            && before.intersection(original.clamped_bounds()).is_some();
                        is_seen && strip_of(&strips, original).is_none()
                    });
                    stack::places(&rest.collect::<Vec<_>>(), room)
                }
                false => Vec::new(),
            };
            for (element, original) in self.elements.iter_mut().zip(&originals) {
                let place = places
                    .iter()
                    .filter(|(old, _)| old.contains(original.clamped_bounds()))
                    .min_by_key(|(old, _)| old.width * old.height);
                let (from, to) = place.copied().unwrap_or((before, room));
                *element = scaled_element(original, from, to);
                make_scannable(element, original, label);
                element.bounds = strip_of(&strips, original).unwrap_or(element.bounds);
            }
            let needs_strip = |&index: &usize| {
                strip_of(&strips, &originals[index]).is_none()
                    && self.is_crowded_code(index, &originals)
            };
            let Some(index) = (0..originals.len()).find(needs_strip) else {
                return;
            };
            let code = self.elements[index].bounds;
            let mut strip = code.grown(STRIP_MARGIN).intersection(label).unwrap_or(code);
            room = move_to_edge(&mut strip, room);
            strips.push((
                originals[index].bounds,
                resized(strip, code.width, code.height),
            ));
        }
    }

    /// Whether the element is a barcode, and overlaps another that it was clear of in `originals`.
    fn is_crowded_code(&self, index: usize, originals: &[Element]) -> bool {
        let overlaps = |elements: &[Element], other: usize| {
            let (own, other) = (&elements[index], &elements[other]);
            !own.hidden && !other.hidden && own.bounds.intersection(other.bounds).is_some()
        };
        matches!(originals[index].kind, Kind::Barcode(_))
            && (0..originals.len())
                .any(|other| overlaps(&self.elements, other) && !overlaps(originals, other))
    }
}

/// The fill of the frontmost element under the middle of `area`.
fn ground_behind(elements: &[Element], area: Rect) -> Option<Ink> {
    let mut behind = elements
        .iter()
        .rev()
        .filter(|element| !element.hidden && element.bounds.contains(area.middle()));
    behind.find_map(|element| match &element.kind {
        Kind::Text(Text { fill, .. }) | Kind::Price(Price { fill, .. }) => *fill,
        Kind::Shape(shape) => shape.fill,
        Kind::Barcode(_) | Kind::Picture(_) => None,
    })
}

fn scaled_element(original: &Element, from: Rect, to: Rect) -> Element {
    let across = |length: i32| (length * to.width + from.width / 2).div_euclid(from.width);
    let down = |length: i32| (length * to.height + from.height / 2).div_euclid(from.height);
    let evenly = |length: i32| across(length).min(down(length));
    let old = original.clamped_bounds().translated(-from.x, -from.y);
    let mut element = original.clone();
    element.bounds = Rect::from_edges(
        across(old.x),
        down(old.y),
        across(old.right()),
        down(old.bottom()),
    )
    .translated(to.x, to.y);

    let scale_font = |size: &mut u16, shrinks: bool| {
        let old = i32::from(*size);
        // Text that shrinks by itself can afford to start from the larger of the two scales.
        let new = if shrinks {
            across(old).max(down(old))
        } else {
            evenly(old)
        };
        *size = limits::clamp(
            u16::try_from(new)
                .unwrap_or(u16::MAX)
                .max(READABLE_SIZE.min(*size)),
            limits::FONT_SIZE,
        );
    };
    match &mut element.kind {
        Kind::Text(text) => scale_font(&mut text.font.size, text.shrink),
        Kind::Price(price) => scale_font(&mut price.font.size, true),
        Kind::Shape(shape) => {
            shape.radius = evenly(shape.radius.into()).try_into().unwrap_or(u16::MAX)
        }
        Kind::Picture(_) => {
            element.bounds = resized(element.bounds, evenly(old.width), evenly(old.height))
        }
        Kind::Barcode(_) => {}
    }
    if element.kind.font().is_some() {
        // However small the label, a line of readable text must still fit.
        let line = Size::new(0, READABLE_SIZE.into());
        let size = element
            .bounds
            .size()
            .component_max(element.rotation.turn_size(line));
        element.bounds = resized(element.bounds, size.width as i32, size.height as i32);
    }
    element.bounds = element.clamped_bounds();
    element
}

/// The box with a new extent around the same middle.
fn resized(bounds: Rect, width: i32, height: i32) -> Rect {
    Rect::new(
        bounds.x + (bounds.width - width) / 2,
        bounds.y + (bounds.height - height) / 2,
        width,
        height,
    )
}

/// Enlarges a barcode to its least useful size, turning it if only that fits the label.
fn make_scannable(element: &mut Element, original: &Element, label: Rect) {
    let Kind::Barcode(barcode) = &element.kind else {
        return;
    };
    let needed = room_for_barcode(
        barcode,
        original
            .rotation
            .turn_size(original.clamped_bounds().size()),
    );
    let fits = |rotation: Rotation| label.contains(Rect::of_size(rotation.turn_size(needed)));
    let other_way = if element.rotation.swaps_axes() {
        Rotation::Deg0
    } else {
        Rotation::Deg270
    };

    let mut size = element.bounds.size();
    if !fits(element.rotation) && fits(other_way) {
        element.rotation = other_way;
        size = Size::zero();
    }
    let size = size
        .component_max(element.rotation.turn_size(needed))
        .component_min(label.size());
    let Rect {
        x,
        y,
        width,
        height,
    } = resized(element.bounds, size.width as i32, size.height as i32);
    element.bounds = Rect::new(
        x.clamp(0, label.width - width),
        y.clamp(0, label.height - height),
        width,
        height,
    );
}

/// Moves `code` to the edge of `room` where it takes the least away, and returns what is left.
fn move_to_edge(code: &mut Rect, room: Rect) -> Rect {
    let (spare_across, spare_down) = (room.width - code.width, room.height - code.height);
    let mut left = room;
    if spare_down * room.width >= spare_across * room.height {
        let is_above = 2 * (code.y - room.y) < spare_down;
        code.y = if is_above {
            room.y
        } else {
            room.y + spare_down
        };
        left.y += if is_above { code.height } else { 0 };
        left.height = spare_down;
    } else {
        let is_left = 2 * (code.x - room.x) < spare_across;
        code.x = if is_left {
            room.x
        } else {
            room.x + spare_across
        };
        left.x += if is_left { code.width } else { 0 };
        left.width = spare_across;
    }
    // With no room left the overlap stays, and the checks report it.
    if left.is_empty() { room } else { left }
}
