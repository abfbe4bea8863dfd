//! What a design is made of.

use serde::{Deserialize, Serialize};
use shelfink_barcode::Symbology;
use shelfink_catalog::PriceStyle;
use shelfink_dither::Method;
use shelfink_panel::{Ink, Rotation};

use super::AssetId;
use crate::{Rect, limits};

/// Tells an element from the others in its design, through every edit.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct ElementId(pub u32);

/// One thing on a label.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Element {
    /// Unique within the design.
    pub id: ElementId,
    /// The box that it takes up on the label, after turning.
    pub bounds: Rect,
    /// How its content is turned within the box.
    #[serde(default)]
    pub rotation: Rotation,
    /// Whether the editor leaves it alone.
    #[serde(default)]
    pub locked: bool,
    /// Whether it is left off every label.
    #[serde(default)]
    pub hidden: bool,
    /// If set, it is shown only for products that meet this.
    pub condition: Option<Condition>,
    /// What it is.
    pub kind: Kind,
}

impl Element {
    /// An upright, unconditional element. [`Design::add`](crate::Design::add) gives it its id.
    pub fn new(bounds: Rect, kind: Kind) -> Self {
        Self {
            id: ElementId::default(),
            bounds,
            rotation: Rotation::Deg0,
            locked: false,
            hidden: false,
            condition: None,
            kind,
        }
    }

    /// The box, brought within the [`limits`].
    pub fn clamped_bounds(&self) -> Rect {
        let Rect {
            x,
            y,
            width,
            height,
        } = self.bounds;
        let [x, y] = [x, y].map(|position| limits::clamp(position, limits::POSITION));
        let [width, height] = [width, height].map(|extent| limits::clamp(extent, limits::EXTENT));
        Rect::new(x, y, width, height)
    }
}

/// What a product must be like for an element to be shown.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Condition {
    /// Its price is reduced today.
    OnSale,
    /// Its price is not reduced today.
    NotOnSale,
    /// It has an offer such as "3 for 5.00".
    Multibuy,
    /// It has no such offer.
    NoMultibuy,
    /// It is sold by weight.
    ByWeight,
    /// It is sold by the piece or pack.
    NotByWeight,
    /// There are none left.
    SoldOut,
    /// There are some left.
    InStock,
    /// This field, named as between braces, has a value.
    Filled(String),
    /// This field is empty, or the product has no such field.
    Empty(String),
}

/// The kinds of element, with their settings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[expect(missing_docs, reason = "each is described by its type")]
pub enum Kind {
    Text(Text),
    Price(Price),
    Barcode(Barcode),
    Picture(Picture),
    Shape(Shape),
}

impl Kind {
    /// The font of a text or price.
    pub fn font(&self) -> Option<Font> {
        match self {
            Self::Text(Text { font, .. }) | Self::Price(Price { font, .. }) => Some(*font),
            _ => None,
        }
    }

    /// The picture, or the shop's font, that it needs.
    pub fn asset(&self) -> Option<AssetId> {
        match (self, self.font().map(|font| font.face)) {
            (Self::Picture(picture), _) => Some(picture.asset),
            (_, Some(Face::Own(id))) => Some(id),
            _ => None,
        }
    }

    /// The string in which it can have placeholders.
    pub fn pattern(&self) -> Option<&str> {
        match self {
            Self::Text(Text { content, .. }) | Self::Barcode(Barcode { content, .. }) => {
                Some(content)
            }
            Self::Price(price) => Some(&price.caption),
            Self::Picture(_) | Self::Shape(_) => None,
        }
    }
}

/// A typeface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Face {
    /// DejaVu Sans: wide, and the clearest at small sizes.
    Sans,
    /// Liberation Sans: fits more on a line. Below 13 pixels `Sans` stands in for it if there is room.
    Narrow,
    /// The shop's own font. What it lacks is taken from `Sans`.
    Own(AssetId),
}

/// A typeface in a weight and size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Font {
    /// The typeface.
    pub face: Face,
    /// Whether the shipped faces are bold. The shop's own font has the one weight of its file.
    pub bold: bool,
    /// Pixels to the em, before any shrinking.
    pub size: u16,
}

impl Font {
    /// The font to use instead once this one has come down to `size`, where its strokes clot.
    pub(crate) fn clearer_at(self, size: u16) -> Option<Self> {
        const NARROW_IS_CLEAR_FROM: u16 = 13;
        (self.face == Face::Narrow && size < NARROW_IS_CLEAR_FROM).then_some(Self {
            face: Face::Sans,
            size,
            ..self
        })
    }
}

/// Where content lies along one side of its box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Align {
    /// Left or top.
    Start,
    /// In the middle.
    Center,
    /// Right or bottom.
    End,
}

impl Align {
    pub(crate) fn offset(self, spare: i32) -> i32 {
        match self {
            Self::Start => 0,
            Self::Center => spare / 2,
            Self::End => spare,
        }
    }
}

/// Words. If they come to nothing, the fill is left out too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Text {
    /// Fixed text and `{field}` placeholders.
    pub content: String,
    /// The font.
    pub font: Font,
    /// The colour of the letters.
    pub ink: Ink,
    /// The colour of the box behind them.
    pub fill: Option<Ink>,
    /// From left to right.
    pub align: Align,
    /// From top to bottom.
    pub vertical: Align,
    /// Whether long lines are broken.
    pub wrap: bool,
    /// Whether the font shrinks until the text fits.
    pub shrink: bool,
}

impl Default for Text {
    fn default() -> Self {
        Self {
            content: String::new(),
            font: Font {
                face: Face::Sans,
                bold: false,
                size: 18,
            },
            ink: Ink::Black,
            fill: None,
            align: Align::Start,
            vertical: Align::Center,
            wrap: true,
            shrink: true,
        }
    }
}

/// Which of a product's prices is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PriceRole {
    /// What is paid today.
    Selling,
    /// The earlier price, struck through.
    Was,
    /// The lowest price of the last 30 days.
    Prior,
    /// The reduction as an amount.
    Saving,
    /// The reduction as a percentage, rounded down.
    SavingPercent,
    /// The price per kilogram, litre or the like, followed by that unit.
    Unit,
    /// The 5.00 of "3 for 5.00".
    Multibuy,
    /// The unit price within that offer.
    MultibuyUnit,
}

impl PriceRole {
    /// Every role, for a menu.
    pub const ALL: [Self; 8] = [
        Self::Selling,
        Self::Was,
        Self::Prior,
        Self::Saving,
        Self::SavingPercent,
        Self::Unit,
        Self::Multibuy,
        Self::MultibuyUnit,
    ];
}

/// A price on one line, which always shrinks to fit. If the product has no such price, nothing is
/// drawn, not even the caption or fill.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Price {
    /// Which price.
    pub role: PriceRole,
    /// Words before it, with placeholders, such as `{word:was}`.
    pub caption: String,
    /// How it is written.
    pub style: PriceStyle,
    /// Whether the cents and the currency sign are small and raised.
    pub raised_cents: bool,
    /// The font of the largest digits.
    pub font: Font,
    /// The colour of the digits.
    pub ink: Ink,
    /// The colour of the box behind them.
    pub fill: Option<Ink>,
    /// From left to right.
    pub align: Align,
    /// From top to bottom.
    pub vertical: Align,
}

impl Price {
    /// A price as shelves usually show that role: large with raised cents, or small with a caption.
    pub fn new(role: PriceRole) -> Self {
        let is_headline = matches!(role, PriceRole::Selling | PriceRole::Multibuy);
        let caption = match role {
            PriceRole::Was => "{word:was}",
            PriceRole::Prior => "{word:prior}",
            PriceRole::Saving => "{word:save}",
            PriceRole::Multibuy => "{multibuy_count} {word:for}",
            _ => "",
        };
        Self {
            role,
            caption: caption.into(),
            style: PriceStyle::default(),
            raised_cents: is_headline,
            font: Font {
                face: Face::Narrow,
                bold: true,
                size: if is_headline { 64 } else { 20 },
            },
            ink: Ink::Black,
            fill: None,
            align: if is_headline {
                Align::End
            } else {
                Align::Start
            },
            vertical: Align::Center,
        }
    }
}

impl Default for Price {
    fn default() -> Self {
        Self::new(PriceRole::Selling)
    }
}

/// A black code on its own white ground, as large as whole pixels allow. Empty content draws
/// nothing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Barcode {
    /// The kind of code.
    pub symbology: Symbology,
    /// Fixed text and `{field}` placeholders.
    pub content: String,
    /// Whether the digits are written under the bars.
    pub digits: bool,
}

impl Default for Barcode {
    fn default() -> Self {
        Self {
            symbology: Symbology::Automatic,
            content: "{barcode}".into(),
            digits: true,
        }
    }
}

/// A picture stretched over its box. Its white lets what is behind show through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Picture {
    /// The pixels.
    pub asset: AssetId,
    /// How shades become ink.
    pub method: Method,
    /// Whether red is used, on a tag that has it.
    pub red: bool,
    /// The grey that comes out half black. 128 is neutral, and more is darker.
    pub threshold: u8,
}

impl Picture {
    /// The picture in every ink that the tag has.
    pub fn new(asset: AssetId) -> Self {
        Self {
            asset,
            method: Method::default(),
            red: true,
            threshold: 128,
        }
    }
}

/// The outline of a [`Shape`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Figure {
    /// Along the middle of the box, the long way.
    Line,
    /// The box itself, with rounded corners if there is a radius.
    Box,
    /// The ellipse that touches all four sides.
    Ellipse,
}

/// A line, box or ellipse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Shape {
    /// Which.
    pub figure: Figure,
    /// The thickness of the outline in pixels, inwards; 0 for none.
    pub stroke: u16,
    /// The colour of the outline.
    pub ink: Ink,
    /// The colour inside it.
    pub fill: Option<Ink>,
    /// The radius of a box's corners in pixels.
    pub radius: u16,
}

impl Default for Shape {
    fn default() -> Self {
        Self {
            figure: Figure::Box,
            stroke: 2,
            ink: Ink::Black,
            fill: None,
            radius: 0,
        }
    }
}
