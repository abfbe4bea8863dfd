//! The built-in designs.

mod large;
mod parts;
mod upright;
mod wide;

use serde::{Deserialize, Serialize};
use shelfink_catalog::{Amount, Multibuy, Product, Quantity, Settings, Unit};
use shelfink_panel::{Panel, Rotation};

use crate::Design;

/// A built-in design, which has a layout of its own for each size of tag, lying and standing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Template {
    /// Name, size, price, unit price and barcode.
    Standard,
    /// A reduction, with the was price and the saving.
    Sale,
    /// An offer such as "3 for 5.00".
    Multibuy,
    /// Loose goods, priced by the kilogram or pound.
    ByWeight,
    /// A QR code in place of the barcode.
    Qr,
    /// An empty shelf.
    SoldOut,
}

impl Template {
    /// Every template, in the order of a gallery.
    pub const ALL: [Self; 6] = [
        Self::Standard,
        Self::Sale,
        Self::Multibuy,
        Self::ByWeight,
        Self::Qr,
        Self::SoldOut,
    ];

    /// The name in files and on the command line, such as `by-weight`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Standard => "standard",
            Self::Sale => "sale",
            Self::Multibuy => "multibuy",
            Self::ByWeight => "by-weight",
            Self::Qr => "qr",
            Self::SoldOut => "sold-out",
        }
    }

    /// The template with this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|template| template.name() == name)
    }

    /// The template laid out for `panel`, hanging landscape.
    pub fn design(self, panel: Panel) -> Design {
        self.design_turned(panel, Design::blank(panel).rotation)
    }

    /// The layout whose size is nearest to the label's, scaled if it is not the same.
    pub(crate) fn design_turned(self, panel: Panel, rotation: Rotation) -> Design {
        let mut design = Design {
            name: self.name().into(),
            rotation,
            ..Design::blank(panel)
        };
        let label = design.size();
        let (family, index) = [&large::FAMILY, &wide::FAMILY, &upright::FAMILY]
            .into_iter()
            .flat_map(|family| [(family, 0), (family, 1)])
            .min_by_key(|&(family, index)| {
                let size = family.sizes[index];
                size.width.abs_diff(label.width) + size.height.abs_diff(label.height)
            })
            .expect("there are layouts");
        for part in family.templates[self as usize] {
            design.add(part.element(index));
        }
        design.fit_inks();
        design.refit(family.sizes[index]);
        design
    }

    /// A made-up product that shows the template at its best, named in the locale's language.
    pub fn sample(self, settings: &Settings) -> Product {
        let column = ["de", "fr", "es"]
            .iter()
            .position(|language| *language == settings.locale.language());
        let (names, cents, quantity) = match self {
            Self::Standard | Self::SoldOut => (
                [
                    "Organic Crunchy Peanut Butter",
                    "Bio-Erdnusscreme mit Stückchen",
                    "Beurre de cacahuète bio croquant",
                    "Crema de cacahuete ecológica",
                ],
                349,
                Quantity::new(340, Unit::Gram),
            ),
            Self::Sale => (
                [
                    "Extra Virgin Olive Oil",
                    "Natives Olivenöl extra",
                    "Huile d’olive vierge extra",
                    "Aceite de oliva virgen extra",
                ],
                599,
                Quantity::new(750, Unit::Millilitre),
            ),
            Self::Multibuy => (
                [
                    "Italian Chopped Tomatoes",
                    "Gehackte Tomaten",
                    "Tomates concassées",
                    "Tomate troceado",
                ],
                129,
                Quantity::new(400, Unit::Gram),
            ),
            Self::ByWeight => (
                [
                    "Braeburn Apples",
                    "Äpfel Braeburn",
                    "Pommes Braeburn",
                    "Manzanas Braeburn",
                ],
                279,
                settings.unit_base.loose_weight(),
            ),
            Self::Qr => (
                [
                    "Colombian Coffee Beans",
                    "Kaffeebohnen aus Kolumbien",
                    "Café en grains de Colombie",
                    "Café en grano de Colombia",
                ],
                895,
                Quantity::new(500, Unit::Gram),
            ),
        };
        let money = |cents| {
            Amount::from_cents(if settings.currency.decimals() == 0 {
                cents * 100
            } else {
                cents
            })
        };
        Product {
            key: self.name().into(),
            name: names[column.map_or(0, |column| column + 1)].into(),
            price: Some(money(cents)),
            was_price: (self == Self::Sale).then(|| money(799)),
            prior_price: (self == Self::Sale).then(|| money(799)),
            multibuy: (self == Self::Multibuy).then(|| Multibuy {
                count: 3,
                price: money(299),
            }),
            // GS1 keeps the prefix 952 for demonstrations.
            barcode: "9520123456788".into(),
            quantity: Some(quantity),
            sold_by_weight: self == Self::ByWeight,
            sold_out: self == Self::SoldOut,
            ..Product::default()
        }
    }
}
