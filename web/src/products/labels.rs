//! Each product's label, by the shop's rules.

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_catalog::Product;
use shelfink_label::{Design, Problem, Template};
use shelfink_panel::Panel;
use shelfink_shop::{Layout, Sent, Shelves, Standing};

use super::shop::Shop;
use crate::{platform::time::unix_seconds, programmer::Job};

/// A product with its label as it should be today.
#[derive(PartialEq)]
pub(super) struct Label {
    pub(super) product: Product,
    pub(super) design: Arc<Design>,
    pub(super) job: Job,
    pub(super) problems: Vec<Problem>,
    pub(super) standing: Standing,
    /// What its tag shows.
    pub(super) sent: Option<Sent>,
}

/// Designs that have been laid out for a tag type, which is too slow to do for every label.
#[derive(Clone, Copy, Default)]
pub(super) struct Designs(StoredValue<Vec<Fitted>>);

struct Fitted {
    layout: Layout,
    /// The saved design that it was made from.
    source: Option<Arc<Design>>,
    design: Arc<Design>,
}

impl Shop {
    /// The label of the product with this key. Reactive.
    pub(super) fn label(self, key: &str) -> Option<Arc<Label>> {
        let product = self.products.read().by_key(key)?.clone();
        let design = self.design_of(&product);
        let rendered = self.app.render(&design, &product);
        Some(Arc::new(Label {
            standing: self.with_shelves(|shelves| shelves.judge(&product, &design, &rendered)),
            sent: self.history.read().get(key).cloned(),
            job: Job {
                panel: design.panel,
                rotation: design.rotation,
                frame: Arc::new(rendered.frame),
            },
            problems: rendered.problems,
            product,
            design,
        }))
    }

    /// The design that the rules and its overrides give `product`. Reactive.
    pub(super) fn design_of(self, product: &Product) -> Arc<Design> {
        let (layout, panel) = self.choice_for(product);
        self.design(&layout, panel)
    }

    pub(super) fn choice_for(self, product: &Product) -> (Layout, Panel) {
        self.rules
            .read()
            .choose(product, self.app.today.get(), &|id| {
                self.library.get(id).is_some()
            })
    }

    /// `layout` on a tag of this type. Reactive.
    pub(super) fn design(self, layout: &Layout, panel: Panel) -> Arc<Design> {
        let (source, template) = match layout {
            Layout::Saved(id) => (self.library.get(id), Template::Standard),
            Layout::Template(template) => (None, *template),
        };
        let mut fitted = self.designs.0.write_value();
        fitted.retain(|known| {
            known.layout != *layout
                || known.source.as_ref().map(Arc::as_ptr) == source.as_ref().map(Arc::as_ptr)
        });
        if let Some(known) = fitted
            .iter()
            .find(|known| known.layout == *layout && known.design.panel == panel)
        {
            return known.design.clone();
        }
        let design = match &source {
            Some(saved) if saved.panel == panel => saved.clone(),
            Some(saved) => Arc::new(saved.retargeted(panel)),
            None => Arc::new(template.design(panel)),
        };
        fitted.push(Fitted {
            layout: layout.clone(),
            source,
            design: design.clone(),
        });
        design
    }

    pub(super) fn with_shelves<T>(self, judge: impl FnOnce(&Shelves) -> T) -> T {
        judge(&Shelves {
            history: &self.history.read(),
            settings: self.app.settings.get(),
            today: self.app.today.get(),
            now: unix_seconds(),
        })
    }
}
