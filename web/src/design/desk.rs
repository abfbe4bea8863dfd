//! What the parts of the Design view share: the open design, its product and its label.

use std::sync::Arc;

use leptos::{html::Div, prelude::*};
use shelfink_catalog::{Draft, Field, Product};
use shelfink_editor::{Advice, Command, Editor, Stock, advice};
use shelfink_label::{Design, ElementId, Problem};
use shelfink_panel::Frame;
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement};

use super::library::{Library, Remembered};
use crate::state::{App, app};

#[derive(Clone, Copy)]
pub(super) struct Desk {
    pub(super) app: App,
    pub(super) library: Library,
    pub(super) remembered: Remembered,
    pub(super) design: Memo<Design>,
    pub(super) selection: Memo<Vec<ElementId>>,
    pub(super) draft: Memo<Draft>,
    pub(super) product: Memo<Product>,
    pub(super) label: Memo<Label>,
    /// Stands in for Shift where there is no keyboard.
    pub(super) selects_several: RwSignal<bool>,
    /// What was copied last, for the Paste button: pages cannot read the clipboard unasked.
    pub(super) copied: RwSignal<Option<Design>>,
    pub(super) stage: NodeRef<Div>,
}

/// The open design, drawn for the product in the form.
#[derive(PartialEq)]
pub(super) struct Label {
    pub(super) frame: Arc<Frame>,
    pub(super) problems: Vec<Problem>,
    pub(super) advice: Vec<Advice>,
    /// The elements that draw nothing for this product, and have no problem to show for it.
    pub(super) absent: Vec<ElementId>,
}

impl Label {
    pub(super) fn is_blocked(&self) -> bool {
        self.problems.iter().any(Problem::is_blocking)
    }

    /// The problems that are not over as soon as a font has arrived.
    pub(super) fn faults(&self) -> impl Iterator<Item = &Problem> {
        self.problems.iter().filter(|problem| !problem.is_passing())
    }

    /// The class for the worst fault of an element, if it has any.
    pub(super) fn severity(&self, id: ElementId) -> Option<&'static str> {
        self.faults()
            .find(|problem| problem.element == id)
            .map(severity)
    }
}

/// The class that colours `problem`.
pub(super) fn severity(problem: &Problem) -> &'static str {
    if problem.is_blocking() {
        "error"
    } else {
        "warning"
    }
}

impl Desk {
    pub(super) fn new(library: Library, remembered: Remembered) -> Self {
        let app = app();
        let design = Memo::new(move |_| library.state.read().editor().design().clone());
        let draft = Memo::new(move |_| remembered.product.read().draft(&app.settings.get()));
        let product = Memo::new(move |_| draft.read().to_product(&app.settings.get()));
        let label = Memo::new(move |_| {
            let design = design.read();
            let rendered = app.render(&design, &product.read());
            let is_present = |id| {
                rendered.shown.contains(&id)
                    || rendered
                        .problems
                        .iter()
                        .any(|problem| problem.element == id)
            };
            let absent = design
                .elements
                .iter()
                .map(|element| element.id)
                .filter(|&id| !is_present(id))
                .collect();
            // An element that a problem leaves out would pass for one that is missing.
            let advice = match rendered.is_blocked() {
                true => Vec::new(),
                false => advice(&design, &rendered.shown, &product.read(), app.today.get()),
            };
            Label {
                advice,
                frame: Arc::new(rendered.frame),
                problems: rendered.problems,
                absent,
            }
        });
        Self {
            app,
            library,
            remembered,
            design,
            selection: Memo::new(move |_| library.state.read().editor().selection().to_vec()),
            draft,
            product,
            label,
            selects_several: RwSignal::new(false),
            copied: RwSignal::new(None),
            stage: NodeRef::new(),
        }
    }

    /// Reads the editor. Reactive.
    pub(super) fn with_editor<T>(self, read: impl FnOnce(&Editor) -> T) -> T {
        read(self.library.state.read().editor())
    }

    pub(super) fn frame(self) -> Signal<Option<Arc<Frame>>> {
        Signal::derive(move || Some(self.label.read().frame.clone()))
    }

    pub(super) fn run(self, command: Command) {
        self.library.try_edit(&|editor| editor.run(command));
    }

    pub(super) fn cannot(self, command: Command) -> Signal<bool> {
        Memo::new(move |_| !self.with_editor(|editor| editor.can(command))).into()
    }

    pub(super) fn select(self, id: ElementId, extend: bool) {
        self.library.edit(&mut |editor| editor.select(id, extend));
    }

    pub(super) fn add(self, stock: &Stock) {
        self.library.try_edit(&|editor| editor.add(stock.clone()));
        self.focus_stage();
    }

    /// The fields that still hold the sample's values under another name. Reactive.
    pub(super) fn leftovers(self) -> Vec<Field> {
        self.remembered
            .product
            .read()
            .leftovers(&self.app.settings.get())
    }

    pub(super) fn set_draft(self) -> Callback<Draft> {
        Callback::new(move |draft| {
            self.remembered
                .product
                .write()
                .set(draft, &self.app.settings.get_untracked())
        })
    }

    /// Gives the keyboard to the label, so that arrows and shortcuts work on the selection.
    pub(super) fn focus_stage(self) {
        if let Some(stage) = self.stage.try_get_untracked().flatten() {
            let options = FocusOptions::new();
            options.set_prevent_scroll(true);
            _ = stage.focus_with_options(&options);
        }
    }
}

/// Focuses the first match of `selector`, once the view has caught up with the latest change.
pub(super) fn focus_soon(selector: String) {
    request_animation_frame(move || {
        let Ok(Some(control)) = document().query_selector(&selector) else {
            return;
        };
        if let Ok(Some(details)) = control.closest("details") {
            _ = details.set_attribute("open", "");
        }
        _ = control.unchecked_into::<HtmlElement>().focus();
    });
}
