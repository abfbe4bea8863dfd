//! The design being edited, and the one way in which it changes.

use shelfink_label::{Asset, Design, DesignError, Element, ElementId, Rect, limits};

use crate::{
    geometry::around,
    gesture::Gesture,
    history::{History, Snapshot},
};

/// A design with its selection and undo history.
///
/// A change that would break the design's [`limits`] is refused with the reason and changes
/// nothing, so whatever an editor holds can be exported and read back.
#[derive(Clone, Debug)]
pub struct Editor {
    pub(crate) present: Snapshot,
    pub(crate) history: History,
    pub(crate) gesture: Option<Gesture>,
    /// What the latest step changed, while more of the same still joins it.
    open_step: Option<&'static str>,
    /// The design before an unbroken run of turns and tag type changes. Each starts from here,
    /// so that rounding does not add up and going back gives the very same design.
    pub(crate) carried_from: Option<Design>,
    revision: u64,
}

impl Editor {
    /// An editor for `design`, with nothing selected and nothing to undo.
    pub fn new(mut design: Design) -> Self {
        keep_in_range(&mut design);
        Self::resume(
            Snapshot {
                design,
                selection: Vec::new(),
            },
            History::default(),
        )
    }

    pub(crate) fn resume(present: Snapshot, history: History) -> Self {
        Self {
            present,
            history,
            gesture: None,
            open_step: None,
            carried_from: None,
            revision: 0,
        }
    }

    /// The design as it is now, also in the middle of a drag.
    pub fn design(&self) -> &Design {
        &self.present.design
    }

    /// Changes whenever there is something new to save. A drag counts once, when it ends.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// The ids of the selected elements.
    pub fn selection(&self) -> &[ElementId] {
        &self.present.selection
    }

    /// The selected elements, from back to front.
    pub fn selected(&self) -> impl Iterator<Item = &Element> {
        self.design()
            .elements
            .iter()
            .filter(|element| self.selection().contains(&element.id))
    }

    /// The box around the selected elements that are not locked, which is what handles resize.
    pub fn movable_bounds(&self) -> Option<Rect> {
        around(self.present.movable())
    }

    /// Selects this element alone or, with `extend`, adds it to the selection or takes it out.
    pub fn select(&mut self, id: ElementId, extend: bool) {
        self.finish();
        if self.design().element(id).is_none() {
            return;
        }
        let selection = &mut self.present.selection;
        if !extend {
            *selection = vec![id];
        } else if selection.contains(&id) {
            selection.retain(|&selected| selected != id);
        } else {
            selection.push(id);
        }
    }

    /// Changes the settings of every selected element that is not locked.
    ///
    /// Calls in a row with the same `setting` are one step of undo, such as the keystrokes in one
    /// field, until [`finish`](Self::finish). With `None` the change is a step of its own.
    pub fn edit(
        &mut self,
        setting: Option<&'static str>,
        change: &dyn Fn(&mut Element),
    ) -> Result<(), DesignError> {
        self.change(setting, &mut |present| {
            present.movable_mut().for_each(change)
        })
    }

    /// Like [`edit`](Self::edit), for a change that refers to a new picture or font.
    pub fn edit_with_asset(
        &mut self,
        asset: &Asset,
        change: &dyn Fn(&mut Element),
    ) -> Result<(), DesignError> {
        self.change(None, &mut |present| {
            present.design.assets.insert(asset.clone());
            present.movable_mut().for_each(change);
        })
    }

    /// Names the design. This is not a step of undo.
    pub fn rename(&mut self, name: &str) {
        self.cancel();
        self.present.design.name = name.chars().take(limits::TEXT_CHARS).collect();
        self.history.rename(&self.present.design.name);
        self.mark_changed();
    }

    /// Ends what is being done, so that the next change is a new step of undo.
    pub fn finish(&mut self) {
        self.release();
        self.open_step = None;
    }

    /// Leaves the design with nothing held and nothing selected.
    pub(crate) fn put_down(&mut self) {
        self.cancel();
        self.finish();
        self.present.selection.clear();
    }

    pub(crate) fn change(
        &mut self,
        setting: Option<&'static str>,
        change: &mut dyn FnMut(&mut Snapshot),
    ) -> Result<(), DesignError> {
        self.release();
        let before = self.present.clone();
        change(&mut self.present);
        keep_in_range(&mut self.present.design);
        if let Err(error) = self.present.design.validate() {
            self.present = before;
            return Err(error);
        }
        self.commit(setting, before);
        Ok(())
    }

    /// Makes a step of the difference from `before`, if there is one.
    pub(crate) fn commit(&mut self, setting: Option<&'static str>, before: Snapshot) {
        if self.present.design == before.design {
            return;
        }
        let joins = setting.is_some() && setting == self.open_step;
        self.open_step = setting;
        if !joins {
            self.history.record(before);
        } else if self
            .history
            .past
            .last()
            .is_some_and(|start| start.design == self.present.design)
        {
            // Typing a letter and rubbing it out leaves nothing to undo.
            self.history.past.pop();
            self.open_step = None;
        }
        self.mark_changed();
    }

    pub(crate) fn mark_changed(&mut self) {
        self.carried_from = None;
        self.revision += 1;
    }
}

impl Snapshot {
    /// The selected elements that are not locked.
    pub(crate) fn movable(&self) -> impl Iterator<Item = &Element> {
        self.design
            .elements
            .iter()
            .filter(|element| is_movable(element, &self.selection))
    }

    pub(crate) fn movable_mut(&mut self) -> impl Iterator<Item = &mut Element> {
        self.design
            .elements
            .iter_mut()
            .filter(|element| is_movable(element, &self.selection))
    }
}

pub(crate) fn is_movable(element: &Element, selection: &[ElementId]) -> bool {
    !element.locked && selection.contains(&element.id)
}

/// Brings boxes within the limits, and lets go of pictures and fonts that nothing uses.
pub(crate) fn keep_in_range(design: &mut Design) {
    for element in &mut design.elements {
        element.bounds = element.clamped_bounds();
    }
    *design = design.without_unused_assets();
}
