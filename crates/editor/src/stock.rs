//! The things that can be added to a label, and where they go.

use shelfink_label::{
    Asset, Barcode, Design, DesignError, Element, Figure, Kind, Picture, Price, PriceRole, Rect,
    Shape, Symbology, Text,
};

use crate::{Editor, geometry::scaled};

/// New elements are tried at every so many pixels, and this far from the edge.
const SEARCH_STEP: i32 = 4;
/// An EAN-13 with its quiet zones is 113 modules, and a module needs two pixels.
const BARCODE_WIDTH: i32 = 226;
/// A Digital Link QR code with its quiet zone is 37 modules, here of three pixels.
const QR_SIDE: i32 = 111;

/// Something to add, which the editor gives a size and a place that suit the label.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the plain shapes need no words")]
pub enum Stock {
    /// Text with this content.
    Text(String),
    /// One of the product's prices.
    Price(PriceRole),
    /// The product's barcode.
    Barcode,
    /// A QR code of the product's barcode.
    QrCode,
    /// This picture, in its own proportions.
    Picture(Asset),
    Line,
    Box,
    RoundedBox,
    Ellipse,
}

impl Editor {
    /// Adds an element in front, where it covers least, and selects it.
    pub fn add(&mut self, stock: Stock) -> Result<(), DesignError> {
        self.change(None, &mut |present| {
            let design = &mut present.design;
            if let Stock::Picture(asset) = &stock {
                design.assets.insert(asset.clone());
            }
            let (kind, width, height) = stock.sized_for(design.bounds());
            let element = Element::new(clearest_place(design, width, height), kind);
            present.selection = vec![design.add(element)];
        })
    }
}

impl Stock {
    fn sized_for(&self, label: Rect) -> (Kind, i32, i32) {
        let short_side = label.width.min(label.height);
        let shape = |figure, radius| {
            Kind::Shape(Shape {
                figure,
                radius,
                ..Shape::default()
            })
        };
        match self {
            Self::Text(content) => (
                Kind::Text(Text {
                    content: content.clone(),
                    ..Text::default()
                }),
                120,
                26,
            ),
            Self::Price(role) => {
                let mut price = Price::new(*role);
                price.font.size = price.font.size.min(short_side as u16 / 3);
                let size = i32::from(price.font.size);
                let width = if price.raised_cents {
                    size * 5 / 2
                } else {
                    size * 6
                };
                (Kind::Price(price), width, size + 4)
            }
            Self::Barcode => (
                Kind::Barcode(Barcode::default()),
                BARCODE_WIDTH,
                (short_side / 4).max(40),
            ),
            Self::QrCode => (
                Kind::Barcode(Barcode {
                    symbology: Symbology::Qr,
                    ..Barcode::default()
                }),
                QR_SIDE,
                QR_SIDE,
            ),
            Self::Picture(asset) => {
                let size = asset.picture_size().unwrap_or_default();
                let (width, height) = (size.width as i32, size.height as i32);
                let longest = width.max(height);
                let fit = |length| scaled(length, longest.min(short_side / 2), longest);
                (
                    Kind::Picture(Picture::new(asset.id())),
                    fit(width),
                    fit(height),
                )
            }
            Self::Line => (shape(Figure::Line, 0), label.width / 2, 8),
            Self::Box => (shape(Figure::Box, 0), short_side / 3, short_side / 4),
            Self::RoundedBox => (shape(Figure::Box, 8), short_side / 3, short_side / 4),
            Self::Ellipse => (shape(Figure::Ellipse, 0), short_side / 4, short_side / 4),
        }
    }
}

/// The box of this size that covers least of what is there, and of those the nearest the middle.
fn clearest_place(design: &Design, width: i32, height: i32) -> Rect {
    let label = design.bounds();
    let (width, height) = (width.min(label.width), height.min(label.height));
    let middle = Rect::new(
        (label.width - width) / 2,
        (label.height - height) / 2,
        width,
        height,
    );
    let steps = |to_edge: i32| {
        let count = (to_edge / SEARCH_STEP - 1).max(0);
        (-count..=count).map(|step| step * SEARCH_STEP)
    };
    steps(middle.y)
        .flat_map(|down| steps(middle.x).map(move |right| (right, down)))
        .min_by_key(|&(right, down)| {
            (
                harm(design, middle.translated(right, down)),
                right * right + down * down,
            )
        })
        .map_or(middle, |(right, down)| middle.translated(right, down))
}

/// The area that `place` covers, weighted by how much each element matters.
fn harm(design: &Design, place: Rect) -> i64 {
    let covered = |element: &Element| {
        let weight = match element.kind {
            Kind::Barcode(_) => 64,
            Kind::Price(_) => 16,
            Kind::Text(_) | Kind::Picture(_) => 4,
            Kind::Shape(_) => 1,
        };
        element
            .bounds
            .intersection(place)
            .map_or(0, |shared| weight * i64::from(shared.width * shared.height))
    };
    design
        .elements
        .iter()
        .filter(|element| !element.hidden)
        .map(covered)
        .sum()
}
