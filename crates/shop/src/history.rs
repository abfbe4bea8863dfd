//! What was last sent to each product's tag.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use shelfink_catalog::{Amount, Date, Product};
use shelfink_panel::{Frame, Panel, Rotation};

/// Three months, after which a tag should be refreshed even if nothing has changed.
const STALE_AFTER_SECONDS: i64 = 91 * 24 * 60 * 60;

/// The last confirmed send of each product, by key.
pub type History = HashMap<String, Sent>;

/// Tells one picture on one tag type from any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Picture {
    panel: Panel,
    rotation: Rotation,
    fingerprint: u64,
}

impl Picture {
    /// Of `frame`, which is drawn as the label hangs.
    pub fn new(panel: Panel, rotation: Rotation, frame: &Frame) -> Self {
        Self {
            panel,
            rotation,
            fingerprint: frame.fingerprint(),
        }
    }
}

/// A label whose refresh the programmer confirmed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sent {
    /// What the tag shows. This, and not the price, decides whether it is out of date.
    pub picture: Picture,
    /// When, in seconds since 1970.
    pub at: i64,
    /// The price that it shows.
    pub price: Option<Amount>,
    on_sale: bool,
    sold_out: bool,
    /// The product's name, by which the tag is found once the product is gone.
    pub name: String,
    /// A later send began and was never confirmed, so the tag may show anything.
    pub is_in_doubt: bool,
}

/// The weightiest reason why a label is out of date.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A send was cut short, so it is not known what the tag shows.
    Unconfirmed,
    /// The tag still shows a sale.
    SaleEnded,
    /// The tag does not show the sale yet.
    SaleStarted,
    /// The tag shows another price.
    Price,
    /// The product has sold out, or is back.
    Stock,
    /// The product has been given another tag type.
    TagType,
    /// The design, a setting or another detail of the product has changed.
    Other,
}

impl Sent {
    /// The record of `picture`, which was drawn for `product` on `day`.
    pub fn new(picture: Picture, product: &Product, day: Date, at: i64) -> Self {
        let prices = product.prices_on(day);
        Self {
            picture,
            at,
            price: prices.price,
            on_sale: prices.on_sale(),
            sold_out: product.sold_out,
            name: product.name.clone(),
            is_in_doubt: false,
        }
    }

    /// The same record once another send has begun.
    #[must_use]
    pub fn doubted(self) -> Self {
        Self {
            is_in_doubt: true,
            ..self
        }
    }

    /// Whether the tag has gone three months without a refresh.
    pub fn is_stale(&self, now: i64) -> bool {
        now.saturating_sub(self.at) >= STALE_AFTER_SECONDS
    }

    /// Why the tag should now show `picture` instead, or `None` if it shows just that.
    pub fn outdated_by(&self, picture: Picture, product: &Product, today: Date) -> Option<Reason> {
        if self.is_in_doubt {
            return Some(Reason::Unconfirmed);
        }
        let prices = product.prices_on(today);
        (picture != self.picture).then(|| match (self.on_sale, prices.on_sale()) {
            (true, false) => Reason::SaleEnded,
            (false, true) => Reason::SaleStarted,
            _ if self.price != prices.price => Reason::Price,
            _ if self.sold_out != product.sold_out => Reason::Stock,
            _ if self.picture.panel != picture.panel => Reason::TagType,
            _ => Reason::Other,
        })
    }
}
