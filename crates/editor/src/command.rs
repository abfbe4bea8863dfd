//! What buttons and shortcuts do.

use embedded_graphics::geometry::Point;
use shelfink_label::{Align, DesignError, Element, ElementId};
use shelfink_panel::{Panel, Rotation};

use crate::{Axis, Editor, Order, arrange, editor::is_movable, history::Snapshot};

/// One action on the design or on its selected elements. Locked elements keep their box and
/// settings, and cannot be deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// Goes back a step.
    Undo,
    /// Takes an undone step again.
    Redo,
    /// Selects every element that is neither locked nor hidden.
    SelectAll,
    /// Gives up a drag or, if there is none, selects nothing.
    Deselect,
    /// Selects the next element down the list of layers.
    SelectNext,
    /// Selects the next element up the list of layers.
    SelectPrevious,
    /// Removes the selection.
    Delete,
    /// Adds a copy of the selection beside it.
    Duplicate,
    /// Moves the selection. A run of these is one step until [`Editor::finish`].
    Nudge(Point),
    /// Moves the right and bottom edges of the selection. A run of these is one step too.
    Grow(Point),
    /// Lines several elements up with each other, or a single one with the label.
    Align(Axis, Align),
    /// Makes the gaps between three or more elements equal.
    Distribute(Axis),
    /// Moves the selection among the layers.
    Reorder(Order),
    /// Moves the selection among the layers until it has passed this element.
    ReorderPast(ElementId),
    /// Turns each selected element a quarter clockwise about its middle.
    Turn,
    /// Locks the given element or else the selection; unlocks it if it is locked.
    ToggleLocked(Option<ElementId>),
    /// Hides the given element or else the selection; shows it if it is hidden.
    ToggleHidden(Option<ElementId>),
    /// Hangs the tag a quarter turn further round.
    TurnLabel,
    /// Carries the design over to this tag type.
    SetPanel(Panel),
}

impl Editor {
    /// Whether `command` has anything to work on.
    pub fn can(&self, command: Command) -> bool {
        let movable = self.present.movable().count();
        match command {
            Command::Undo => !self.history.past.is_empty(),
            Command::Redo => !self.history.future.is_empty(),
            Command::SelectAll | Command::SelectNext | Command::SelectPrevious => {
                !self.design().elements.is_empty()
            }
            Command::Deselect => !self.selection().is_empty() || self.gesture.is_some(),
            Command::Delete
            | Command::Nudge(_)
            | Command::Grow(_)
            | Command::Align(..)
            | Command::Turn => movable > 0,
            Command::Distribute(_) => movable > 2,
            Command::Reorder(order) => order.changes(&self.present),
            Command::ReorderPast(id) => {
                !self.selection().is_empty() && !self.selection().contains(&id)
            }
            Command::Duplicate | Command::ToggleLocked(None) | Command::ToggleHidden(None) => {
                !self.selection().is_empty()
            }
            Command::ToggleLocked(Some(_))
            | Command::ToggleHidden(Some(_))
            | Command::TurnLabel => true,
            Command::SetPanel(panel) => panel != self.design().panel,
        }
    }

    /// Carries out `command`, if it [`can`](Self::can).
    pub fn run(&mut self, command: Command) -> Result<(), DesignError> {
        if command == Command::Deselect && self.cancel() {
            return Ok(());
        }
        if !matches!(command, Command::Nudge(_) | Command::Grow(_)) {
            self.finish();
        }
        if !self.can(command) {
            return Ok(());
        }
        match command {
            Command::Undo => {
                self.history.undo(&mut self.present);
                self.mark_changed();
            }
            Command::Redo => {
                self.history.redo(&mut self.present);
                self.mark_changed();
            }
            Command::SelectAll => {
                let free = self
                    .design()
                    .elements
                    .iter()
                    .filter(|element| !element.locked && !element.hidden);
                self.present.selection = free.map(|element| element.id).collect();
            }
            Command::Deselect => self.present.selection.clear(),
            Command::SelectNext => self.select_neighbour(false),
            Command::SelectPrevious => self.select_neighbour(true),
            Command::Delete => self.change(None, &mut delete)?,
            Command::Duplicate => self.paste(&self.copy())?,
            Command::Nudge(by) => {
                self.change(Some("nudge"), &mut |present| arrange::shift(present, by))?
            }
            Command::Grow(by) => self.edit(Some("grow"), &|element| {
                element.bounds.width = element.bounds.width.saturating_add(by.x);
                element.bounds.height = element.bounds.height.saturating_add(by.y);
            })?,
            Command::Align(axis, line) => {
                self.change(None, &mut |present| arrange::align(present, axis, line))?
            }
            Command::Distribute(axis) => {
                self.change(None, &mut |present| arrange::distribute(present, axis))?
            }
            Command::Reorder(order) => self.change(None, &mut |present| order.apply(present))?,
            Command::ReorderPast(id) => {
                self.change(None, &mut |present| arrange::reorder_past(present, id))?
            }
            Command::Turn => self.edit(None, &arrange::turn)?,
            Command::ToggleLocked(id) => self.toggle(id, |element| &mut element.locked)?,
            Command::ToggleHidden(id) => self.toggle(id, |element| &mut element.hidden)?,
            Command::TurnLabel => self.carry_over(
                self.design().panel,
                self.design().rotation.then(Rotation::Deg90),
            )?,
            Command::SetPanel(panel) => {
                self.carry_over(panel, self.design().retargeted(panel).rotation)?
            }
        }
        Ok(())
    }

    fn select_neighbour(&mut self, forwards: bool) {
        let elements = &self.design().elements;
        let count = elements.len();
        let index = match elements
            .iter()
            .position(|element| self.selection().last() == Some(&element.id))
        {
            Some(index) if forwards => (index + 1) % count,
            Some(index) => (index + count - 1) % count,
            None if forwards => 0,
            None => count - 1,
        };
        self.present.selection = vec![elements[index].id];
    }

    /// Sets the flag on all of the elements, unless they all have it already.
    fn toggle(
        &mut self,
        id: Option<ElementId>,
        flag: fn(&mut Element) -> &mut bool,
    ) -> Result<(), DesignError> {
        let ids = id.map_or_else(|| self.selection().to_vec(), |id| vec![id]);
        self.change(None, &mut |present| {
            let chosen = present
                .design
                .elements
                .iter_mut()
                .filter(|element| ids.contains(&element.id));
            let flags: Vec<_> = chosen.map(flag).collect();
            let wanted = flags.iter().any(|flag| !**flag);
            flags.into_iter().for_each(|flag| *flag = wanted);
        })
    }

    fn carry_over(&mut self, panel: Panel, rotation: Rotation) -> Result<(), DesignError> {
        let origin = self
            .carried_from
            .take()
            .unwrap_or_else(|| self.design().clone());
        let outcome = self.change(None, &mut |present| {
            present.design = origin.retargeted(panel).turned(rotation);
            present.selection.clear();
        });
        self.carried_from = Some(origin);
        outcome
    }
}

fn delete(Snapshot { design, selection }: &mut Snapshot) {
    design
        .elements
        .retain(|element| !is_movable(element, selection));
    selection.retain(|&id| design.element(id).is_some());
}
