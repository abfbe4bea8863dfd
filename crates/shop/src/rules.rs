//! Which design and tag type each product gets.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use shelfink_catalog::{Date, Product};
use shelfink_label::Template;
use shelfink_panel::Panel;

/// What a rule looks for in a product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    /// There are none left.
    SoldOut,
    /// It has an offer such as "3 for 5.00".
    Multibuy,
    /// Today's price is reduced.
    OnSale,
    /// It is weighed at the till.
    ByWeight,
    /// Any product.
    Regular,
}

impl Occasion {
    /// Every occasion. The first that applies to a product wins.
    pub const ALL: [Self; 5] = [
        Self::SoldOut,
        Self::Multibuy,
        Self::OnSale,
        Self::ByWeight,
        Self::Regular,
    ];

    /// The first occasion that applies to `product`.
    pub fn of(product: &Product, today: Date) -> Self {
        let applies = |occasion: &Self| occasion.applies(product, today);
        Self::ALL.into_iter().find(applies).unwrap_or(Self::Regular)
    }

    /// The built-in design that was made for it.
    pub fn template(self) -> Template {
        match self {
            Self::SoldOut => Template::SoldOut,
            Self::Multibuy => Template::Multibuy,
            Self::OnSale => Template::Sale,
            Self::ByWeight => Template::ByWeight,
            Self::Regular => Template::Standard,
        }
    }

    fn applies(self, product: &Product, today: Date) -> bool {
        match self {
            Self::SoldOut => product.sold_out,
            Self::Multibuy => product.multibuy.is_some(),
            Self::OnSale => product.prices_on(today).on_sale(),
            Self::ByWeight => product.sold_by_weight,
            Self::Regular => true,
        }
    }
}

/// A design, whatever the tag type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Layout {
    /// A built-in one.
    Template(Template),
    /// One of the shop's own, by its id.
    Saved(String),
}

/// What one product wants instead of what the rules give it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Override {
    /// Its design.
    pub layout: Option<Layout>,
    /// Its tag type.
    pub panel: Option<Panel>,
}

/// The shop's choice of design for each [`Occasion`], and the products that differ.
///
/// The tag type is the thing on the shelf, so no occasion changes it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rules {
    /// The tag type of most products.
    pub panel: Panel,
    layouts: [Option<Layout>; 5],
    overrides: HashMap<String, Override>,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            panel: Panel::JS0420MN11,
            layouts: Occasion::ALL.map(|occasion| Some(Layout::Template(occasion.template()))),
            overrides: HashMap::new(),
        }
    }
}

impl Rules {
    /// The design for `occasion`, or `None` if that rule is off.
    pub fn layout(&self, occasion: Occasion) -> Option<&Layout> {
        self.layouts[occasion as usize].as_ref()
    }

    /// Gives `occasion` a design, or turns its rule off.
    pub fn set_layout(&mut self, occasion: Occasion, layout: Option<Layout>) {
        self.layouts[occasion as usize] = layout;
    }

    /// What the product with this key overrides.
    pub fn override_of(&self, key: &str) -> Override {
        self.overrides.get(key).cloned().unwrap_or_default()
    }

    /// Sets what the product with this key overrides. It outlasts the product's absence from a list.
    pub fn set_override(&mut self, key: &str, wanted: Override) {
        if wanted == Override::default() {
            self.overrides.remove(key);
        } else {
            self.overrides.insert(key.into(), wanted);
        }
    }

    /// The design that the rules alone give `product`. A saved design that no longer `exists`
    /// gives way to its occasion's template.
    pub fn by_rule(&self, product: &Product, today: Date, exists: &dyn Fn(&str) -> bool) -> Layout {
        let mut occasions = Occasion::ALL
            .into_iter()
            .filter(|occasion| occasion.applies(product, today));
        match occasions.find_map(|occasion| Some((occasion, self.layout(occasion)?))) {
            Some((occasion, Layout::Saved(id))) if !exists(id) => {
                Layout::Template(occasion.template())
            }
            Some((_, layout)) => layout.clone(),
            None => Layout::Template(Template::Standard),
        }
    }

    /// The design and tag type of `product`, with its overrides.
    pub fn choose(
        &self,
        product: &Product,
        today: Date,
        exists: &dyn Fn(&str) -> bool,
    ) -> (Layout, Panel) {
        let Override { layout, panel } = self.override_of(&product.key);
        let layout = layout.filter(|layout| !matches!(layout, Layout::Saved(id) if !exists(id)));
        (
            layout.unwrap_or_else(|| self.by_rule(product, today, exists)),
            panel.unwrap_or(self.panel),
        )
    }
}
