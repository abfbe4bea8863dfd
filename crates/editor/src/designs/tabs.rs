//! Taking in what the store holds: at the start, and whenever another tab has saved.

use super::{Designs, Entry, TEMPLATE_ID, records::Contents};
use crate::Editor;

/// What another tab's save has meant for the person working in this one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum News {
    /// The open design now shows the other tab's changes.
    Updated,
    /// The open design, which had this name, was deleted.
    Deleted(String),
    /// Both tabs changed a design. The other tab's version keeps the name.
    Split {
        /// The name of the design.
        name: String,
        /// The name under which this tab's version lives on.
        copy: String,
    },
}

impl Designs {
    /// Takes in every record under [`PREFIX`](Self::PREFIX).
    pub fn load(&mut self, mut records: Vec<(String, Vec<u8>)>) {
        let ids: Vec<String> = records
            .iter()
            .filter_map(|(key, _)| Some(Self::id_in(key)?.into()))
            .collect();
        for id in ids {
            self.follow(&id, &mut records);
        }
    }

    /// Takes in the `records` that one design has now. Changes that this tab has not saved yet
    /// are never lost to them, and never replace them. Not to be called during a save.
    pub fn follow(&mut self, id: &str, records: &mut [(String, Vec<u8>)]) -> Option<News> {
        let contents = Contents::of(id, records);
        let ledger = self.ledger(id);
        if contents.json == ledger.stored.json {
            return None;
        }
        let (theirs, has_own_changes) = (contents.open(id, records), ledger.is_behind);
        ledger.stored = contents;
        self.revision += 1;

        match theirs {
            // A template holds no work of anyone's, so the latest choice simply stands.
            Some(Ok(editor)) if id == TEMPLATE_ID && self.is_template() && !has_own_changes => {
                self.adopt(id, editor)
            }
            _ if id == TEMPLATE_ID => None,
            None if has_own_changes => None,
            None => {
                let news = (self.open.id == id)
                    .then(|| News::Deleted(self.editor().design().name.clone()));
                self.forget(id);
                news
            }
            Some(Ok(editor)) => {
                let split = has_own_changes.then(|| self.split_off(id)).flatten();
                self.ledger(id).is_behind = false;
                let updated = self.adopt(id, editor);
                split.map(|own| self.name_copy(&own)).or(updated)
            }
            Some(Err(error)) => {
                let split = self.split_off(id);
                self.ledger(id).is_behind = false;
                self.forget(id);
                self.unreadable.push((id.into(), error));
                split.map(|own| self.name_copy(&own))
            }
        }
    }

    fn adopt(&mut self, id: &str, mut editor: Editor) -> Option<News> {
        editor.put_down();
        self.unreadable.retain(|(unreadable, _)| unreadable != id);
        match self.entry_mut(id) {
            Some(entry) => entry.editor = editor,
            None => self.others.push(Entry {
                id: id.into(),
                editor,
            }),
        }
        (self.open.id == id).then_some(News::Updated)
    }

    /// Moves this tab's version of a design, if it has one, to a new id.
    fn split_off(&mut self, id: &str) -> Option<String> {
        let own = self.new_id();
        self.entry_mut(id)?.id.clone_from(&own);
        self.mark_unsaved(&own);
        Some(own)
    }

    fn name_copy(&mut self, id: &str) -> News {
        let name = self
            .entry_mut(id)
            .map(|entry| entry.editor.design().name.clone())
            .unwrap_or_default();
        // Judged as if by a stranger, so that the copy's present name counts as taken.
        let copy = self.free_name(&name, "");
        if let Some(entry) = self.entry_mut(id) {
            entry.editor.rename(&copy);
        }
        News::Split { name, copy }
    }
}
