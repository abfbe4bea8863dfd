//! A short notation for the elements of templates, which compiles to plain data.

use embedded_graphics::geometry::Size;
use shelfink_barcode::Symbology;
use shelfink_panel::{Ink, Rotation};

use crate::{
    Align, Barcode, Condition, Element, Face, Font, Kind, Price, PriceRole, Rect, Shape, Text,
};

/// The templates for two sizes of label that share an arrangement.
pub(super) struct Family {
    pub(super) sizes: [Size; 2],
    /// In the order of [`Template::ALL`](super::Template::ALL).
    pub(super) templates: [&'static [Part]; 6],
}

/// For each size of a [`Family`]: left, top, width and height, then the font size or corner radius.
pub(super) type Places = [[u16; 5]; 2];

/// An element at both sizes of its family.
#[derive(Clone, Copy)]
pub(super) struct Part {
    content: Content,
    places: Places,
    bold: bool,
    has_caption: bool,
    ink: Ink,
    fill: Option<Ink>,
    align: Align,
    condition: Option<fn() -> Condition>,
}

#[derive(Clone, Copy)]
enum Content {
    Text(&'static str),
    Price(PriceRole),
    Code(Symbology),
    Block,
}

pub(super) const fn text(content: &'static str, places: Places) -> Part {
    Part::new(Content::Text(content), places)
}

pub(super) const fn price(role: PriceRole, places: Places) -> Part {
    Part::new(Content::Price(role), places)
}

/// It runs upwards if its box is upright.
pub(super) const fn code(symbology: Symbology, places: Places) -> Part {
    Part::new(Content::Code(symbology), places)
}

pub(super) const fn block(ink: Ink, places: Places) -> Part {
    Part::new(Content::Block, places).ink(ink)
}

pub(super) fn filled(field: &str) -> Condition {
    Condition::Filled(field.into())
}

pub(super) fn empty(field: &str) -> Condition {
    Condition::Empty(field.into())
}

impl Part {
    const fn new(content: Content, places: Places) -> Self {
        Self {
            content,
            places,
            bold: false,
            has_caption: true,
            ink: Ink::Black,
            fill: None,
            align: Align::Start,
            condition: None,
        }
    }

    /// In the narrow face, which holds more. Regular text is in the one that is clearer when small.
    pub(super) const fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// A price without its usual caption.
    pub(super) const fn bare(self) -> Self {
        Self {
            has_caption: false,
            ..self
        }
    }

    pub(super) const fn ink(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    pub(super) const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Bold and white in the middle of a fill, which goes away with the words.
    pub(super) const fn reversed(self, fill: Ink) -> Self {
        Self {
            fill: Some(fill),
            ..self.bold().ink(Ink::White).align(Align::Center)
        }
    }

    pub(super) const fn when(self, condition: fn() -> Condition) -> Self {
        Self {
            condition: Some(condition),
            ..self
        }
    }

    /// The element for the size with this index in the family.
    pub(super) fn element(&self, index: usize) -> Element {
        let Self {
            bold,
            ink,
            fill,
            align,
            ..
        } = *self;
        let [x, y, width, height, size] = self.places[index];
        let font = Font {
            face: if bold { Face::Narrow } else { Face::Sans },
            bold,
            size,
        };
        let kind = match self.content {
            Content::Text(content) => Kind::Text(Text {
                content: content.into(),
                font,
                ink,
                fill,
                align,
                ..Text::default()
            }),
            Content::Price(role) => {
                let usual = Price::new(role);
                let caption = if self.has_caption {
                    usual.caption
                } else {
                    String::new()
                };
                Kind::Price(Price {
                    caption,
                    font,
                    ink,
                    fill,
                    align,
                    ..usual
                })
            }
            Content::Code(symbology) => Kind::Barcode(Barcode {
                symbology,
                ..Barcode::default()
            }),
            Content::Block => Kind::Shape(Shape {
                stroke: 0,
                ink,
                fill: Some(ink),
                radius: size,
                ..Shape::default()
            }),
        };
        let runs_upwards = matches!(self.content, Content::Code(_)) && height > width;
        Element {
            rotation: if runs_upwards {
                Rotation::Deg270
            } else {
                Rotation::Deg0
            },
            condition: self.condition.map(|condition| condition()),
            ..Element::new(
                Rect::new(x.into(), y.into(), width.into(), height.into()),
                kind,
            )
        }
    }
}
