//! What the checks find.

use embedded_graphics::geometry::Size;

use crate::{ElementId, FontFile};

/// Something wrong with a rendered label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The element that suffers from it.
    pub element: ElementId,
    /// What is wrong.
    pub kind: ProblemKind,
}

/// What can be wrong. The last six are warnings; a `Product` problem may be either.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// A field that the element shows is missing or cannot be trusted.
    Product(shelfink_catalog::Problem),
    /// A price does not fit its box at a readable size, or crosses the edge of the label.
    PriceClipped,
    /// This other element and a price overlap.
    PriceCovered(ElementId),
    /// A price has the colour of what is behind it.
    PriceInvisible,
    /// The content cannot be written in that kind of code.
    BarcodeInvalid(shelfink_barcode::Error),
    /// A code needs a box of at least this size.
    BarcodeDoesNotFit(Size),
    /// A code or its quiet zone crosses the edge of the label.
    BarcodeClipped,
    /// This other element lies over a code.
    BarcodeCovered(ElementId),
    /// This other element puts black or red ink in the clear margin of a code.
    QuietZoneInked(ElementId),
    /// No font has this character.
    MissingGlyph(char),
    /// A placeholder names this field, which the product does not have.
    UnknownField(String),
    /// The design does not hold the element's picture or font.
    MissingAsset,
    /// A glyph in the shop's font cannot be drawn.
    DamagedFont,
    /// The element is left out until the host [adds](crate::Renderer::add_font) this file.
    FontLoading(FontFile),
    /// The element is left out until the host [adds the shaper](crate::Renderer::add_shaper).
    ShaperLoading,
    /// Part of a text does not fit its box, or crosses the edge of the label.
    TextCut,
    /// This other element lies over a text.
    TextCovered(ElementId),
    /// A text has the colour of what is behind it.
    TextInvisible,
    /// The font is smaller than [`READABLE_SIZE`](crate::limits::READABLE_SIZE).
    TinyText {
        /// Its size in pixels.
        size: u16,
    },
    /// The thinnest bars are one pixel wide, which many scanners cannot read.
    ThinBars,
    /// The was price is not above the price.
    WasPriceNotHigher,
}

impl From<FontFile> for ProblemKind {
    fn from(file: FontFile) -> Self {
        Self::FontLoading(file)
    }
}

impl Problem {
    /// Whether it is over as soon as the host has loaded something.
    pub fn is_passing(&self) -> bool {
        matches!(
            self.kind,
            ProblemKind::FontLoading(_) | ProblemKind::ShaperLoading
        )
    }

    /// Whether the label must not be sent. Anything else is a warning.
    pub fn is_blocking(&self) -> bool {
        match &self.kind {
            ProblemKind::Product(problem) => problem.blocks(),
            ProblemKind::TextCut
            | ProblemKind::TextCovered(_)
            | ProblemKind::TextInvisible
            | ProblemKind::TinyText { .. }
            | ProblemKind::ThinBars
            | ProblemKind::WasPriceNotHigher => false,
            _ => true,
        }
    }
}
