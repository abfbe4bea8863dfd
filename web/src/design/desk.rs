//! What the parts of the Design view share: the open design, its product and its label.

use leptos::{html::Div, prelude::*};
use shelfink_catalog::{Draft, Field, Product};
use shelfink_editor::{Command, Editor, Stock, TypedProduct};
use shelfink_label::{Design, ElementId};
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement};

use super::{
    library::{Library, Pace, Remembered},
    preview::{Findings, Preview},
};
use crate::state::{App, app};

#[derive(Clone, Copy)]
pub(crate) struct Desk {
    pub(super) app: App,
    pub(super) library: Library,
    pub(super) remembered: Remembered,
    pub(super) design: Memo<Design>,
    pub(super) selection: Memo<Vec<ElementId>>,
    pub(super) draft: Signal<Draft>,
    pub(super) product: Memo<Product>,
    pub(super) findings: Signal<Findings>,
    /// The one part that keeps up with a drag or typing; the others follow when that pauses.
    pub(super) preview: Preview,
    /// Stands in for Shift where there is no keyboard.
    pub(super) selects_several: RwSignal<bool>,
    /// What was copied last, for the Paste button: pages cannot read the clipboard unasked.
    pub(super) copied: RwSignal<Option<Design>>,
    pub(super) stage: NodeRef<Div>,
}

impl Desk {
    pub(super) fn new(library: Library, remembered: Remembered) -> Self {
        let app = app();
        let design = Memo::new(move |_| library.state.read().editor().design().clone());
        // Not a memo, so that a form always changes the very latest draft.
        let draft = Signal::derive(move || remembered.product.read().draft(&app.settings.get()));
        let product = Memo::new(move |_| draft.read().to_product(&app.settings.get()));
        let preview = Preview::new(app, library, remembered);
        let findings = move || preview.findings(app);
        Self {
            app,
            library,
            remembered,
            design,
            selection: Memo::new(move |_| library.state.read().editor().selection().to_vec()),
            draft,
            product,
            findings: library.lead.trailing(findings),
            preview,
            selects_several: RwSignal::new(false),
            copied: RwSignal::new(None),
            stage: NodeRef::new(),
        }
    }

    /// Reads the editor. Reactive.
    pub(super) fn with_editor<T>(self, read: impl FnOnce(&Editor) -> T) -> T {
        read(self.library.state.read().editor())
    }

    pub(super) fn run(self, command: Command) {
        let pace = match command {
            Command::Nudge(_) | Command::Grow(_) => Pace::Run,
            _ => Pace::Step,
        };
        self.library.try_edit(pace, &|editor| editor.run(command));
    }

    pub(super) fn cannot(self, command: Command) -> Signal<bool> {
        Memo::new(move |_| !self.with_editor(|editor| editor.can(command))).into()
    }

    pub(super) fn select(self, id: ElementId, extend: bool) {
        self.library
            .edit(Pace::Step, &mut |editor| editor.select(id, extend));
    }

    pub(super) fn add(self, stock: &Stock) {
        self.library
            .try_edit(Pace::Step, &|editor| editor.add(stock.clone()));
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
            let (product, settings) = (self.remembered.product, self.app.settings.get_untracked());
            let set = |product: &mut TypedProduct| product.set(draft, &settings);
            self.library.lead.change(product, set);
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
