//! The shop's data, which lives as long as the page, and the changes that staff make to it.

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_catalog::Product;
use shelfink_importer::KnownList;
use shelfink_shop::{History, Override, Products, Queue, Record, RecordError, Rules, Survey, keys};

use super::{labels::Designs, storage::KnownLists};
use crate::{
    design::{Library, library},
    i18n::t,
    platform::{store, time::unix_seconds},
    state::{App, app},
    ui::{Tone, toast},
};

/// Far more kinds of list than one shop has.
const MAX_KNOWN_LISTS: usize = 20;

#[derive(Clone, Copy)]
pub(super) struct Shop {
    pub(super) app: App,
    pub(super) library: Library,
    pub(super) products: RwSignal<Arc<Products>>,
    pub(super) rules: RwSignal<Rules>,
    pub(super) history: RwSignal<History>,
    pub(super) queue: RwSignal<Option<Queue>>,
    pub(super) known_lists: StoredValue<KnownLists>,
    pub(super) can_undo_import: RwSignal<bool>,
    pub(super) is_read: RwSignal<bool>,
    /// Stored records that this release cannot open. Nothing is changed while there are any.
    pub(super) unreadable: RwSignal<Vec<(String, RecordError)>>,
    /// `None` after a change that may concern any label.
    pub(super) survey: RwSignal<Option<Survey>>,
    pub(super) survey_has_work: Trigger,
    pub(super) designs: Designs,
    /// The product that the programmer's status is about.
    pub(super) last_tried: RwSignal<Option<String>>,
}

/// Reads the shop from the store and keeps it in step with other tabs.
pub(crate) fn provide_shop() {
    let shop = Shop {
        app: app(),
        library: library(),
        products: RwSignal::default(),
        rules: RwSignal::default(),
        history: RwSignal::default(),
        queue: RwSignal::default(),
        known_lists: StoredValue::default(),
        can_undo_import: RwSignal::default(),
        is_read: RwSignal::default(),
        unreadable: RwSignal::default(),
        survey: RwSignal::default(),
        survey_has_work: Trigger::new(),
        designs: Designs::default(),
        last_tried: RwSignal::default(),
    };
    provide_context(shop);
    shop.load();
    shop.follow_sends_by_hand();
    Effect::new(move || {
        _ = (
            shop.library.designs(),
            shop.app.settings.get(),
            shop.app.today.get(),
        );
        shop.survey_all();
    });
    Effect::new(move || {
        if !shop.app.programmer.has_status() {
            shop.last_tried.set(None);
        }
    });
}

/// The shop, from within a component.
pub(super) fn shop() -> Shop {
    expect_context()
}

/// How many products' tags have gone three months without a refresh. Reactive.
pub(crate) fn stale_count() -> usize {
    let shop = shop();
    shop.app.today.track();
    let (products, history, now) = (shop.products.read(), shop.history.read(), unix_seconds());
    history
        .iter()
        .filter(|(key, sent)| sent.is_stale(now) && products.position(key).is_some())
        .count()
}

/// The name of the one listed product that has this barcode. Reactive.
pub(crate) fn owner_of(barcode: &str) -> Option<String> {
    let products = shop().products.read();
    match products.scan(barcode)[..] {
        [position] => Some(products[position].name.clone()),
        _ => None,
    }
}

impl Shop {
    /// Adds `product`, or puts it in place of the one with its key.
    pub(super) fn save_product(self, product: Product) {
        let key = product.key.clone();
        Arc::make_mut(&mut self.products.write()).save(product);
        self.save(vec![self.products_record()]);
        self.survey_one(&key);
    }

    pub(super) fn delete_product(self, key: &str) {
        Arc::make_mut(&mut self.products.write()).remove(key);
        self.save(vec![self.products_record()]);
        self.survey_all();
    }

    pub(super) fn change_rules(self, change: impl FnOnce(&mut Rules)) {
        self.rules.update(change);
        self.save(vec![self.rules_record()]);
        self.survey_all();
    }

    /// A shop without products most likely has the tags that it has been designing for.
    pub(super) fn guess_tag_type(self) {
        let panel = self.library.open_panel();
        if self.products.read().is_empty()
            && *self.rules.read() == Rules::default()
            && panel != Rules::default().panel
        {
            self.change_rules(|rules| rules.panel = panel);
        }
    }

    pub(super) fn set_override(self, key: &str, wanted: Override) {
        self.rules.write().set_override(key, wanted);
        self.save(vec![self.rules_record()]);
        self.survey_one(key);
    }

    /// Takes `products` for the shop's, and remembers how their list was read.
    pub(super) fn import(self, products: Products, reading: KnownList) {
        self.known_lists.update_value(|KnownLists(known)| {
            known.retain(|known| known.signature != reading.signature);
            known.insert(0, reading);
            known.truncate(MAX_KNOWN_LISTS);
        });
        let before = self.products.read_untracked().to_record();
        self.replace_products(products, Some(before));
    }

    pub(super) async fn undo_import(self) {
        let stored = store::get(keys::BEFORE_IMPORT).await.ok().flatten();
        // After an import that could not be saved, the stored record belongs to an earlier one.
        let before = stored.filter(|_| untrack(store::trouble).is_none());
        let Some(Ok(before)) = before.as_deref().map(Products::from_record) else {
            return toast(Tone::Error, t!("products.undo.failed"));
        };
        self.replace_products(self.products.get_untracked().undo_import(&before), None);
        toast(Tone::Success, t!("products.undo.done"));
    }

    fn replace_products(self, products: Products, before_import: Option<Vec<u8>>) {
        self.products.set(Arc::new(products));
        self.can_undo_import.set(before_import.is_some());
        self.save(vec![
            self.products_record(),
            self.known_lists_record(),
            (keys::BEFORE_IMPORT.into(), before_import),
        ]);
        self.survey_all();
    }
}
