//! The shop's own designs: open, copy, export, import and delete.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};
use shelfink_editor::StoredError;
use shelfink_label::Design;

use super::Tile;
use crate::{
    design::{Library, SavedDesign, desk::Desk, files, words},
    i18n::t,
    ui::{Button, Dialog, FileButton, IconButton, Look, Notice, Tone, confirm},
};

#[component]
pub(super) fn MyDesigns(desk: Desk, close: Callback<()>) -> impl IntoView {
    let (library, state) = (desk.library, desk.library.state);
    let unreadable = Memo::new(move |_| state.read().unreadable().to_vec());
    let warning = move |(id, error): (String, StoredError)| {
        let delete = move || {
            delete(
                library,
                id.clone(),
                t!("design.designs.delete-unreadable").into(),
            )
        };
        view! {
            <Notice tone=Tone::Error>
                <p>{words::stored_error(&error)}</p>
                <Button label=t!("app.delete") look=Look::Danger on_click=delete />
            </Notice>
        }
    };
    // The outcome is told in a toast, which a dialog would cover.
    let import = move |file| {
        close.run(());
        files::import_design(library, file);
    };
    let export_open = move || {
        let name = words::open_design_name(&state.read_untracked());
        files::export_design(&Design {
            name,
            ..desk.design.get_untracked()
        });
    };
    let cards = move || {
        library
            .designs()
            .into_iter()
            .map(|saved| view! { <Card desk saved close /> })
            .collect_view()
    };
    view! {
        <Dialog title=t!("design.my-designs") wide=true on_close=close>
            {move || unreadable.get().into_iter().map(warning).collect_view()}
            <p class="gallery-empty muted" hidden=move || !library.designs().is_empty()>{t!("design.designs.empty")}</p>
            <ul class="gallery">{cards}</ul>
            <footer>
                <FileButton label=t!("design.designs.import") accept=files::DESIGNS on_file=import />
                <Button label=t!("design.designs.export-open") icon="download" on_click=export_open />
            </footer>
        </Dialog>
    }
}

#[component]
fn Card(desk: Desk, saved: SavedDesign, close: Callback<()>) -> impl IntoView {
    let (library, state) = (desk.library, desk.library.state);
    let (name, is_open) = (
        saved.design.name.clone(),
        state.read_untracked().open_id() == saved.id,
    );
    let saved = StoredValue::new(saved);
    let frame = Signal::derive(move || {
        Some(Arc::new(
            desk.app
                .render(&saved.read_value().design, &desk.product.read())
                .frame,
        ))
    });
    let open = move || {
        state.write().open(&saved.read_value().id);
        close.run(());
    };
    let duplicate = move || {
        state.write().add(Design::clone(&saved.read_value().design));
        close.run(());
    };
    let export = move || files::export_design(&saved.read_value().design);
    let remove = move || {
        let SavedDesign { id, design } = saved.get_value();
        delete(
            library,
            id,
            t!("design.designs.delete-question", name = design.name),
        );
    };
    let labels = [
        "design.designs.duplicate",
        "design.designs.export",
        "design.designs.delete",
    ]
    .map(|key| t!(key, name = name));
    let [duplicate_label, export_label, delete_label] = labels;
    view! {
        <li>
            <Tile name frame is_open on_click=open />
            <div class="tile-actions">
                <IconButton icon="copy-plus" label=duplicate_label on_click=duplicate />
                <IconButton icon="download" label=export_label on_click=export />
                <IconButton icon="trash-2" label=delete_label on_click=remove />
            </div>
        </li>
    }
}

fn delete(library: Library, id: String, question: String) {
    spawn_local(async move {
        if confirm(
            question,
            t!("design.designs.delete-detail").into(),
            t!("app.delete"),
        )
        .await
        {
            library.state.write().delete(&id);
        }
    });
}
