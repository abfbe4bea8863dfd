//! Designs as records in a store of keys and bytes.
//!
//! `designs/<id>/editor` holds [`Editor::to_json`], and `designs/<id>/<asset id>` each picture and
//! font of that design and its history. An asset is written once.

use std::mem;

use shelfink_label::AssetId;

use super::{Designs, Entry};
use crate::{Editor, StoredError};

const EDITOR_RECORD: &str = "editor";

/// A key with its new bytes, or with `None` to delete the record.
pub type Change = (String, Option<Vec<u8>>);

/// What the store is known to hold of one design.
#[derive(Debug, Default)]
pub(super) struct Ledger {
    id: String,
    /// Whether the design has changed, or has been deleted, since the latest save began.
    pub(super) is_behind: bool,
    pub(super) stored: Contents,
    /// What a save that is under way will leave.
    saving: Option<Contents>,
    /// The keys of saves that failed. Each is later written or deleted, so the host sees it settled.
    failed_keys: Vec<String>,
}

#[derive(Debug, Default)]
pub(super) struct Contents {
    pub(super) json: Vec<u8>,
    keys: Vec<String>,
}

impl Designs {
    /// How the key of every record starts.
    pub const PREFIX: &str = "designs/";

    /// How the keys of one design's records start.
    pub fn prefix_of(id: &str) -> String {
        [Self::PREFIX, id, "/"].concat()
    }

    /// The id of the design whose main record has this key. Every save changes that record.
    pub fn id_in(key: &str) -> Option<&str> {
        key.strip_prefix(Self::PREFIX)?
            .strip_suffix(EDITOR_RECORD)?
            .strip_suffix('/')
    }

    /// The ids of the designs that the store does not yet hold as they are.
    pub fn unsaved(&self) -> impl Iterator<Item = &str> {
        let unsaved = self
            .ledgers
            .iter()
            .filter(|ledger| ledger.is_behind || ledger.saving.is_some());
        unsaved.map(|ledger| ledger.id.as_str())
    }

    /// What to write for this design, all or nothing. Report back with [`end_save`](Self::end_save).
    pub fn begin_save(&mut self, id: &str) -> Vec<Change> {
        let entry = self.entries().find(|entry| entry.id == id);
        let kept =
            entry.map(|Entry { editor, .. }| (editor.to_json().into_bytes(), editor.assets()));
        let ledger = self.ledger(id);
        let (mut changes, mut contents) = (Vec::new(), Contents::default());
        if let Some((json, assets)) = kept {
            for asset in assets.iter() {
                let key = asset_key(id, asset.id());
                if !ledger.stored.keys.contains(&key) {
                    changes.push((key.clone(), Some(asset.bytes().to_vec())));
                }
                contents.keys.push(key);
            }
            changes.push((editor_key(id), Some(json.clone())));
            contents.keys.push(editor_key(id));
            contents.json = json;
        }
        let known = ledger.stored.keys.iter().chain(&ledger.failed_keys);
        changes.extend(
            known
                .filter(|key| !contents.keys.contains(key))
                .map(|key| (key.clone(), None)),
        );
        ledger.is_behind = false;
        ledger.saving = Some(contents);
        changes
    }

    /// Notes whether the changes from [`begin_save`](Self::begin_save) were written.
    pub fn end_save(&mut self, id: &str, was_written: bool) {
        let ledger = self.ledger(id);
        let Some(contents) = ledger.saving.take() else {
            return;
        };
        if was_written {
            ledger.stored = contents;
            ledger.failed_keys.clear();
        } else {
            ledger.is_behind = true;
            ledger
                .failed_keys
                .retain(|key| !contents.keys.contains(key));
            ledger.failed_keys.extend(contents.keys);
        }
    }

    pub(super) fn ledger(&mut self, id: &str) -> &mut Ledger {
        let place = self
            .ledgers
            .iter()
            .position(|ledger| ledger.id == id)
            .unwrap_or_else(|| {
                self.ledgers.push(Ledger {
                    id: id.into(),
                    ..Ledger::default()
                });
                self.ledgers.len() - 1
            });
        &mut self.ledgers[place]
    }
}

impl Contents {
    /// What those of `records` that belong to this design hold.
    pub(super) fn of(id: &str, records: &[(String, Vec<u8>)]) -> Self {
        let (prefix, main) = (Designs::prefix_of(id), editor_key(id));
        Self {
            json: records
                .iter()
                .find(|(key, _)| *key == main)
                .map(|(_, json)| json.clone())
                .unwrap_or_default(),
            keys: records
                .iter()
                .map(|(key, _)| key)
                .filter(|key| key.starts_with(&prefix))
                .cloned()
                .collect(),
        }
    }

    /// The editor, if there is a record of one. Its pictures and fonts are taken out of `records`.
    pub(super) fn open(
        &self,
        id: &str,
        records: &mut [(String, Vec<u8>)],
    ) -> Option<Result<Editor, StoredError>> {
        let mut take_asset = |asset| {
            let wanted = asset_key(id, asset);
            records
                .iter_mut()
                .find(|(key, _)| *key == wanted)
                .map(|(_, bytes)| mem::take(bytes))
        };
        self.keys
            .contains(&editor_key(id))
            .then(|| Editor::from_json(&self.json, &mut take_asset))
    }
}

fn editor_key(id: &str) -> String {
    Designs::prefix_of(id) + EDITOR_RECORD
}

fn asset_key(id: &str, asset: AssetId) -> String {
    format!("{}{asset}", Designs::prefix_of(id))
}
