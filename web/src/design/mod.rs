//! The Design view, and the shop's designs for the other views to use.

mod add;
mod autosave;
mod checks;
mod clipboard;
mod desk;
mod dialogs;
mod files;
mod inspector;
mod keys;
mod layers;
mod lead;
mod library;
mod output;
mod picture;
mod preview;
mod product_form;
mod product_pane;
mod scanning;
mod stage;
mod toolbar;
mod words;

use leptos::prelude::*;
use web_sys::DragEvent;

use self::{
    add::AddPalette,
    inspector::Inspector,
    layers::Layers,
    output::Output,
    product_pane::ProductPane,
    stage::{Stage, Zoom},
    toolbar::Toolbar,
};
pub(crate) use self::{
    desk::Desk,
    dialogs::DialogKind,
    library::{Library, SavedDesign, library, provide_library},
    product_form::ProductForm,
    words::{field_name, label_problem, product_problem, template_name},
};
use crate::ui::awaited_dialog;

#[component]
pub(crate) fn DesignView() -> impl IntoView {
    let library = library();
    move || {
        library
            .remembered()
            .map(|remembered| view! { <Workspace desk=Desk::new(library, remembered) /> })
    }
}

#[component]
fn Workspace(desk: Desk) -> impl IntoView {
    let zoom = Zoom::new(desk);
    let dialog = RwSignal::new(None);
    scanning::listen(desk);
    keys::listen(desk, zoom, dialog);
    clipboard::listen(desk);
    Effect::new(move || desk.app.first_label_shown());

    let has_selection = Memo::new(move |_| !desk.selection.read().is_empty());
    let settings = move || match has_selection.get() {
        true => view! { <Inspector desk /> }.into_any(),
        false => view! { <ProductPane desk /> }.into_any(),
    };
    let allow_files = |event: DragEvent| {
        if event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
        {
            event.prevent_default();
        }
    };
    let take_files = move |event: DragEvent| {
        if event
            .data_transfer()
            .is_some_and(|data| files::take_all(desk, &data))
        {
            event.prevent_default();
        }
    };
    let open_dialog = move || {
        let (kind, close) = (dialog.get()?, Callback::new(move |()| dialog.set(None)));
        Some(match desk.app.deferred.get() {
            Some(parts) => (parts.design_dialog)(kind, desk, close),
            None => awaited_dialog(close),
        })
    };
    view! {
        <div class="design-view" on:dragover=allow_files on:drop=take_files>
            <Toolbar desk zoom dialog />
            <Stage desk zoom />
            <div class="design-side">{settings} <Output desk /></div>
            <div class="design-tools">
                <AddPalette desk />
                <Layers desk />
            </div>
            {open_dialog}
        </div>
    }
}
