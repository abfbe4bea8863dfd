//! The product that the open design is shown with.

use serde::{Deserialize, Serialize};
use shelfink_catalog::{Draft, Field, Settings};
use shelfink_label::Template;

/// A made-up sample at first, then whatever is typed over it.
///
/// It keeps track of which values are still the sample's, since those are wrong on a real tag.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TypedProduct {
    sample: Option<Template>,
    typed: Option<Draft>,
}

impl Default for TypedProduct {
    fn default() -> Self {
        Self {
            sample: Some(Template::Standard),
            typed: None,
        }
    }
}

impl From<Draft> for TypedProduct {
    fn from(draft: Draft) -> Self {
        Self {
            sample: None,
            typed: Some(draft),
        }
    }
}

impl TypedProduct {
    /// What the form holds. An untouched sample follows the shop's language and currency.
    pub fn draft(&self, settings: &Settings) -> Draft {
        self.typed
            .clone()
            .or_else(|| self.sample(settings))
            .unwrap_or_default()
    }

    /// The product to show `template` with: its own sample, unless something has been typed.
    #[must_use]
    pub fn for_template(&self, template: Template) -> Self {
        match self.typed {
            Some(_) => self.clone(),
            None => Self {
                sample: Some(template),
                typed: None,
            },
        }
    }

    /// Takes what the form now holds. The sample's pack size goes with the sample's name, which
    /// lets the size be read from the new name.
    pub fn set(&mut self, mut draft: Draft, settings: &Settings) {
        if let Some(sample) = self.sample(settings)
            && self.draft(settings).name == sample.name
            && draft.name != sample.name
            && draft.quantity == sample.quantity
        {
            draft.quantity.clear();
        }
        self.typed = Some(draft);
    }

    /// The fields that still hold the sample's value although the name is another product's.
    pub fn leftovers(&self, settings: &Settings) -> Vec<Field> {
        use Field::{Barcode, MultibuyCount, MultibuyPrice, PriorPrice, WasPrice};
        let mut draft = self.draft(settings);
        let Some(mut sample) = self
            .sample(settings)
            .filter(|sample| sample.name != draft.name)
        else {
            return Vec::new();
        };
        let mut is_left = |field| {
            field_text(&mut draft, field).is_some_and(|text| {
                !text.is_empty() && Some(text) == field_text(&mut sample, field)
            })
        };
        // "3 for" is a common enough offer to be meant, once its price has been typed.
        let offer = [MultibuyCount, MultibuyPrice]
            .into_iter()
            .take(if is_left(MultibuyPrice) { 2 } else { 0 });
        [Barcode, WasPrice, PriorPrice]
            .into_iter()
            .chain(offer)
            .filter(|&field| is_left(field))
            .collect()
    }

    /// Empties the [`leftovers`](Self::leftovers).
    pub fn clear_leftovers(&mut self, settings: &Settings) {
        let mut draft = self.draft(settings);
        for field in self.leftovers(settings) {
            if let Some(text) = field_text(&mut draft, field) {
                text.clear();
            }
        }
        *self = draft.into();
    }

    fn sample(&self, settings: &Settings) -> Option<Draft> {
        Some(Draft::from_product(
            &self.sample?.sample(settings),
            settings,
        ))
    }
}

/// The text of `field` in a form, if it is one that can be typed.
pub fn field_text(draft: &mut Draft, field: Field) -> Option<&mut String> {
    Some(match field {
        Field::Name => &mut draft.name,
        Field::Price => &mut draft.price,
        Field::WasPrice => &mut draft.was_price,
        Field::PriorPrice => &mut draft.prior_price,
        Field::SalePrice => &mut draft.sale_price,
        Field::SaleStart => &mut draft.sale_start,
        Field::SaleEnd => &mut draft.sale_end,
        Field::MultibuyCount => &mut draft.multibuy_count,
        Field::MultibuyPrice => &mut draft.multibuy_price,
        Field::Barcode => &mut draft.barcode,
        Field::Sku => &mut draft.sku,
        Field::Quantity => &mut draft.quantity,
        Field::Row | Field::OtherBarcode => return None,
    })
}
