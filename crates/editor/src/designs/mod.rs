//! The shop's named designs, one of which is open.

mod records;
mod tabs;

use std::mem;

use shelfink_label::{Design, Template};
use shelfink_panel::Panel;

use self::records::Ledger;
pub use self::{records::Change, tabs::News};
use crate::{Editor, StoredError};

/// The id of a template that is open and unchanged. It is saved, but not listed.
const TEMPLATE_ID: &str = "template";
const NAME_CHARS: usize = 80;

/// Every design with its undo history, and what is still to be saved of them.
///
/// All of it is held in memory, so work goes on when the store is full or refused. The host does
/// the reading and writing: see [`begin_save`](Self::begin_save) and [`follow`](Self::follow).
#[derive(Debug)]
pub struct Designs {
    open: Entry,
    others: Vec<Entry>,
    unreadable: Vec<(String, StoredError)>,
    ledgers: Vec<Ledger>,
    next_id: u64,
    revision: u64,
}

#[derive(Debug)]
struct Entry {
    id: String,
    editor: Editor,
}

impl Entry {
    fn template(design: Design) -> Self {
        Self {
            id: TEMPLATE_ID.into(),
            editor: Editor::new(design),
        }
    }
}

impl Designs {
    /// No designs yet, and the standard template open. `seed` is a random number, which keeps
    /// the ids of new designs apart from those that other tabs make.
    pub fn new(seed: u64) -> Self {
        Self {
            open: Entry::template(Template::Standard.design(Panel::JS0420MN11)),
            others: Vec::new(),
            unreadable: Vec::new(),
            ledgers: Vec::new(),
            next_id: seed,
            revision: 0,
        }
    }

    /// The editor of the open design.
    pub fn editor(&self) -> &Editor {
        &self.open.editor
    }

    /// The id of the open design.
    pub fn open_id(&self) -> &str {
        &self.open.id
    }

    /// Whether the open design is a built-in template, unchanged but for its tag type and turn.
    pub fn is_template(&self) -> bool {
        self.open.id == TEMPLATE_ID
    }

    /// The ids and designs that the shop has made, in no particular order.
    pub fn named(&self) -> impl Iterator<Item = (&str, &Design)> {
        let named = self.entries().filter(|entry| entry.id != TEMPLATE_ID);
        named.map(|entry| (entry.id.as_str(), entry.editor.design()))
    }

    /// The ids of stored designs that cannot be opened, and why. Their records are left alone.
    pub fn unreadable(&self) -> &[(String, StoredError)] {
        &self.unreadable
    }

    /// Changes whenever a design is added, changed or deleted.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Works on the open design. A template that is changed becomes a design named `first_name`.
    pub fn edit(&mut self, first_name: &str, action: &mut dyn FnMut(&mut Editor)) {
        let before = self.editor().revision();
        action(&mut self.open.editor);
        if self.editor().revision() == before {
            return;
        }
        if self.is_template() && self.editor().design().template().is_none() {
            self.rename(first_name);
        }
        self.mark_open_unsaved();
    }

    /// `template` for the tag type of the open design, hanging the same way.
    pub fn fitted(&self, template: Template) -> Design {
        let open = self.editor().design();
        template.design(open.panel).turned(open.rotation)
    }

    /// Opens `template`, [`fitted`](Self::fitted).
    pub fn open_template(&mut self, template: Template) {
        self.open_unchanged(self.fitted(template));
    }

    /// Opens `template` as it is made for `panel`.
    pub fn open_template_for(&mut self, template: Template, panel: Panel) {
        self.open_unchanged(template.design(panel));
    }

    /// Opens the design with this id, if there is one.
    pub fn open(&mut self, id: &str) {
        if let Some(entry) = self.take_other(id) {
            self.bring_up(entry);
        }
    }

    /// Adds `design` and opens it. Its name gets a number if it is taken.
    pub fn add(&mut self, mut design: Design) {
        let id = self.new_id();
        design.name = self.free_name(&design.name, &id);
        self.bring_up(Entry {
            id,
            editor: Editor::new(design),
        });
        self.mark_open_unsaved();
    }

    /// Names the open design, with a number if the name is taken. A blank name changes nothing.
    pub fn rename(&mut self, name: &str) {
        if name.trim().is_empty() {
            return;
        }
        if self.is_template() {
            self.open.id = self.new_id();
        }
        let name = self.free_name(name, &self.open.id);
        self.open.editor.rename(&name);
        self.mark_open_unsaved();
    }

    /// Deletes a design, readable or not. The standard template takes the place of the open one.
    pub fn delete(&mut self, id: &str) {
        self.forget(id);
        self.mark_unsaved(id);
    }

    fn open_unchanged(&mut self, template: Design) {
        self.bring_up(Entry::template(template));
        self.mark_open_unsaved();
    }

    fn forget(&mut self, id: &str) {
        if self.open.id == id {
            self.open_template(Template::Standard);
        }
        self.take_other(id);
        self.unreadable.retain(|(unreadable, _)| unreadable != id);
    }

    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.others.iter().chain([&self.open])
    }

    fn entry_mut(&mut self, id: &str) -> Option<&mut Entry> {
        self.others
            .iter_mut()
            .chain([&mut self.open])
            .find(|entry| entry.id == id)
    }

    fn take_other(&mut self, id: &str) -> Option<Entry> {
        let place = self.others.iter().position(|entry| entry.id == id)?;
        Some(self.others.swap_remove(place))
    }

    fn bring_up(&mut self, entry: Entry) {
        let mut closed = mem::replace(&mut self.open, entry);
        if closed.id != TEMPLATE_ID {
            closed.editor.put_down();
            self.others.push(closed);
        }
    }

    fn mark_open_unsaved(&mut self) {
        self.mark_unsaved(&self.open.id.clone());
    }

    fn mark_unsaved(&mut self, id: &str) {
        self.ledger(id).is_behind = true;
        self.revision += 1;
    }

    fn new_id(&mut self) -> String {
        self.next_id = self.next_id.wrapping_add(1);
        format!("{:016x}", self.next_id)
    }

    /// `wanted`, numbered if a design other than `id` has that name.
    fn free_name(&self, wanted: &str, id: &str) -> String {
        let wanted: String = wanted.trim().chars().take(NAME_CHARS).collect();
        let (mut name, mut number) = (wanted.clone(), 1);
        while self
            .named()
            .any(|(other, design)| other != id && design.name == name)
        {
            number += 1;
            name = format!("{wanted} {number}");
        }
        name
    }
}
