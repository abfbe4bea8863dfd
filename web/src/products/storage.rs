//! Between the shop in memory and its records in the browser's store.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};
use shelfink_importer::KnownList;
use shelfink_shop::{Phase, Products, Queue, Record, RecordError, Rules, Sent, keys};

use super::shop::Shop;
use crate::{
    i18n::t,
    platform::store::{self, Change, StoreError},
    ui::{Tone, toast},
};

/// How earlier lists were read, the latest first.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct KnownLists(pub(super) Vec<KnownList>);

impl Record for KnownLists {}

impl Shop {
    pub(super) fn load(self) {
        store::on_change(keys::SHOP, move |key| spawn_local(self.reread(key)));
        spawn_local(async move {
            // A store that refuses to be read also refuses to be written, which the shell reports.
            for (key, bytes) in store::list(keys::SHOP).await.unwrap_or_default() {
                self.adopt(key, Some(&bytes));
            }
            self.is_read.set(true);
        });
    }

    /// Stores changes that have been made in memory. If another tab was quicker, its version wins.
    pub(super) fn save(self, changes: Vec<Change>) {
        let keys: Vec<_> = changes.iter().map(|(key, _)| key.clone()).collect();
        spawn_local(async move {
            if store::commit(changes).await == Err(StoreError::Conflict) {
                for key in keys {
                    self.reread(key).await;
                }
                toast(Tone::Warning, t!("products.other-tab"));
            }
        });
    }

    pub(super) fn discard_unreadable(self) {
        let unreadable = std::mem::take(&mut *self.unreadable.write());
        self.save(unreadable.into_iter().map(|(key, _)| (key, None)).collect());
    }

    /// The shop as it is in memory, for when the store has not taken all of it.
    pub(super) fn records(self) -> Vec<Change> {
        let mut records = vec![
            self.products_record(),
            self.rules_record(),
            self.queue_record(),
            self.known_lists_record(),
        ];
        records.extend(
            self.history
                .read_untracked()
                .iter()
                .map(|(key, sent)| sent_record(key, sent)),
        );
        records
    }

    pub(super) fn products_record(self) -> Change {
        (
            keys::PRODUCTS.into(),
            Some(self.products.read_untracked().to_record()),
        )
    }

    pub(super) fn rules_record(self) -> Change {
        (
            keys::RULES.into(),
            Some(self.rules.read_untracked().to_record()),
        )
    }

    pub(super) fn queue_record(self) -> Change {
        (
            keys::QUEUE.into(),
            self.queue.read_untracked().as_ref().map(Queue::to_record),
        )
    }

    pub(super) fn known_lists_record(self) -> Change {
        (
            keys::KNOWN_LISTS.into(),
            Some(self.known_lists.read_value().to_record()),
        )
    }

    async fn reread(self, key: String) {
        if let Ok(bytes) = store::get(&key).await {
            self.adopt(key, bytes.as_deref());
        }
    }

    fn adopt(self, key: String, bytes: Option<&[u8]>) {
        if let Err(error) = self.decode(&key, bytes) {
            self.unreadable.write().push((key, error));
        }
    }

    fn decode(self, key: &str, bytes: Option<&[u8]>) -> Result<(), RecordError> {
        match key {
            keys::PRODUCTS => {
                self.products.set(Arc::new(
                    bytes
                        .map(Products::from_record)
                        .transpose()?
                        .unwrap_or_default(),
                ));
                self.survey_all();
            }
            keys::RULES => {
                self.rules.set(
                    bytes
                        .map(Rules::from_record)
                        .transpose()?
                        .unwrap_or_default(),
                );
                self.survey_all();
            }
            // The tab that is sending has the last word on the queue.
            keys::QUEUE
                if self.queue.read_untracked().as_ref().map(Queue::phase)
                    == Some(Phase::Sending) => {}
            keys::QUEUE => self.queue.set(
                bytes
                    .map(Queue::from_record)
                    .transpose()?
                    .map(Queue::resumed),
            ),
            keys::KNOWN_LISTS => self.known_lists.set_value(
                bytes
                    .map(KnownLists::from_record)
                    .transpose()?
                    .unwrap_or_default(),
            ),
            keys::BEFORE_IMPORT => self.can_undo_import.set(bytes.is_some()),
            _ => {
                if let Some(product) = key.strip_prefix(keys::SENT) {
                    match bytes.map(Sent::from_record).transpose()? {
                        Some(sent) => self.history.write().insert(product.into(), sent),
                        None => self.history.write().remove(product),
                    };
                    self.survey_one(product);
                }
            }
        }
        Ok(())
    }
}

pub(super) fn sent_record(product: &str, sent: &Sent) -> Change {
    ([keys::SENT, product].concat(), Some(sent.to_record()))
}
