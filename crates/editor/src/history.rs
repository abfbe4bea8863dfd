//! Undo, as two stacks of snapshots. Snapshots share their pictures and fonts.

use std::mem;

use shelfink_label::{Design, ElementId};

/// How many steps can be undone.
pub const UNDO_STEPS: usize = 100;

/// Everything that a step of undo brings back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Snapshot {
    pub(crate) design: Design,
    pub(crate) selection: Vec<ElementId>,
}

/// In both stacks, the last snapshot is the nearest to the present.
#[derive(Clone, Debug, Default)]
pub(crate) struct History {
    pub(crate) past: Vec<Snapshot>,
    pub(crate) future: Vec<Snapshot>,
}

impl History {
    pub(crate) fn record(&mut self, before: Snapshot) {
        self.future.clear();
        self.past.push(before);
        if self.past.len() > UNDO_STEPS {
            self.past.remove(0);
        }
    }

    pub(crate) fn undo(&mut self, present: &mut Snapshot) {
        travel(&mut self.past, present, &mut self.future);
    }

    pub(crate) fn redo(&mut self, present: &mut Snapshot) {
        travel(&mut self.future, present, &mut self.past);
    }

    /// Every snapshot, from the oldest to the one that is furthest ahead.
    pub(crate) fn timeline<'a>(
        &'a self,
        present: &'a Snapshot,
    ) -> impl Iterator<Item = &'a Snapshot> {
        self.past
            .iter()
            .chain([present])
            .chain(self.future.iter().rev())
    }

    /// A name belongs to the design as a whole, so undo leaves it alone.
    pub(crate) fn rename(&mut self, name: &str) {
        for snapshot in self.past.iter_mut().chain(&mut self.future) {
            name.clone_into(&mut snapshot.design.name);
        }
    }
}

fn travel(from: &mut Vec<Snapshot>, present: &mut Snapshot, to: &mut Vec<Snapshot>) {
    if let Some(snapshot) = from.pop() {
        to.push(mem::replace(present, snapshot));
    }
}
