//! A short notation for the elements of templates.

use embedded_graphics::geometry::Size;
use shelfink_barcode::Symbology;
use shelfink_panel::Ink;

use crate::{
    Align, Barcode, Condition, Element, Face, Font, Kind, Price, PriceRole, Rect, Shape, Text,
};

/// The labels that templates are laid out for.
const LAYOUTS: [Size; 3] = [
    Size::new(400, 300),
    Size::new(296, 152),
    Size::new(250, 122),
];

/// Left, top, width and height, then the font size or corner radius.
pub(super) type Place = [u16; 5];
/// A place in each of the [`LAYOUTS`].
pub(super) type Places = [Place; LAYOUTS.len()];
/// Leaves a part out of a layout.
pub(super) const NOWHERE: Place = [0; 5];

/// The number and size of the layout nearest to `size`.
pub(super) fn layout_for(size: Size) -> (usize, Size) {
    let distance = |(_, layout): &(usize, Size)| {
        layout.width.abs_diff(size.width) + layout.height.abs_diff(size.height)
    };
    LAYOUTS
        .into_iter()
        .enumerate()
        .min_by_key(distance)
        .unwrap_or_default()
}

/// An element in all layouts.
pub(super) struct Part {
    places: Places,
    kind: Kind,
    condition: Option<Condition>,
}

const REGULAR: Font = Font {
    face: Face::Sans,
    bold: false,
    size: 0,
};
const BOLD: Font = Font {
    face: Face::Narrow,
    bold: true,
    size: 0,
};

pub(super) fn text(content: &str, places: Places) -> Part {
    Part::new(
        places,
        Kind::Text(Text {
            content: content.into(),
            font: REGULAR,
            ..Text::default()
        }),
    )
}

pub(super) fn price(role: PriceRole, places: Places) -> Part {
    Part::new(
        places,
        Kind::Price(Price {
            font: REGULAR,
            ..Price::new(role)
        }),
    )
}

pub(super) fn code(symbology: Symbology, places: Places) -> Part {
    Part::new(
        places,
        Kind::Barcode(Barcode {
            symbology,
            ..Barcode::default()
        }),
    )
}

pub(super) fn block(fill: Ink, places: Places) -> Part {
    Part::new(
        places,
        Kind::Shape(Shape {
            stroke: 0,
            ink: fill,
            fill: Some(fill),
            ..Shape::default()
        }),
    )
}

impl Part {
    fn new(places: Places, kind: Kind) -> Self {
        Self {
            places,
            kind,
            condition: None,
        }
    }

    pub(super) fn bold(self) -> Self {
        self.styled(&|font, _, _| *font = BOLD)
    }

    pub(super) fn ink(self, new: Ink) -> Self {
        self.styled(&|_, ink, _| *ink = new)
    }

    pub(super) fn align(self, new: Align) -> Self {
        self.styled(&|_, _, align| *align = new)
    }

    /// White on a fill, which goes away with the price.
    pub(super) fn reversed(mut self, fill: Ink) -> Self {
        if let Kind::Price(price) = &mut self.kind {
            price.fill = Some(fill);
        }
        self.ink(Ink::White).align(Align::Center)
    }

    pub(super) fn caption(mut self, caption: &str) -> Self {
        if let Kind::Price(price) = &mut self.kind {
            price.caption = caption.into();
        }
        self
    }

    /// Cents as large as the rest.
    pub(super) fn level(mut self) -> Self {
        if let Kind::Price(price) = &mut self.kind {
            price.raised_cents = false;
        }
        self
    }

    pub(super) fn when(self, condition: Condition) -> Self {
        Self {
            condition: Some(condition),
            ..self
        }
    }

    fn styled(mut self, change: &dyn Fn(&mut Font, &mut Ink, &mut Align)) -> Self {
        if let Kind::Text(Text {
            font, ink, align, ..
        })
        | Kind::Price(Price {
            font, ink, align, ..
        }) = &mut self.kind
        {
            change(font, ink, align);
        }
        self
    }

    pub(super) fn into_element(self, layout: usize) -> Option<Element> {
        let [x, y, width, height, size] = self.places[layout];
        let Self {
            mut kind,
            condition,
            ..
        } = self.styled(&|font, _, _| font.size = size);
        if let Kind::Shape(shape) = &mut kind {
            shape.radius = size;
        }
        let bounds = Rect::new(x.into(), y.into(), width.into(), height.into());
        (!bounds.is_empty()).then(|| Element {
            condition,
            ..Element::new(bounds, kind)
        })
    }
}
