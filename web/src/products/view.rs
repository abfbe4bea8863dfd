//! The view's parts, and which of them is on show.

use leptos::{ev, prelude::*};
use web_sys::{DragEvent, File};

use super::{
    backup::{self, BackupDialog},
    detail::Detail,
    edit::EditDialog,
    import::{ImportDialog, List, PasteDialog},
    keys::follow_keys,
    list::ProductList,
    notices::{NoProducts, Unreadable},
    orphans::Orphans,
    page::{Open, Page},
    queue::{QueueBanner, QueuePage},
    rules::RulesDialog,
    shop::shop,
    toolbar::{Filters, ListActions, Toolbar},
};
use crate::{i18n::t, ui::Icon};

#[component]
pub(crate) fn ProductsView() -> impl IntoView {
    let shop = shop();
    // Before the designs are there, each of the shop's own would seem to be deleted.
    let is_loaded = Memo::new(move |_| shop.is_read.get() && shop.library.is_loaded());
    let is_readable = Memo::new(move |_| shop.unreadable.read().is_empty());
    move || match (is_loaded.get(), is_readable.get()) {
        (false, _) => {
            view! { <p class="empty-state muted" role="status">{t!("products.loading")}</p> }
                .into_any()
        }
        (true, false) => view! { <Unreadable /> }.into_any(),
        (true, true) => view! { <Products /> }.into_any(),
    }
}

#[component]
fn Products() -> impl IntoView {
    let shop = shop();
    let page = Page::new(shop);
    shop.keep_surveying();
    // A message from another view would seem to be about a product here.
    shop.app.programmer.clear_success();
    follow_keys(page);
    follow_pastes(page);
    let is_dropping = follow_drops(page);

    let is_empty = Memo::new(move |_| shop.products.read().is_empty());
    let content = move || match (page.shows_queue.get(), is_empty.get()) {
        (true, _) => view! { <QueuePage page /> }.into_any(),
        (false, true) => view! { <NoProducts page /> }.into_any(),
        (false, false) => view! {
            <div class="products" class:shows-detail=page.shows_detail>
                <Toolbar page />
                <div class="products-browse">
                    <QueueBanner page />
                    <Orphans />
                    <Filters page />
                    <div class="products-list card">
                        <ListActions page />
                        <ProductList page />
                    </div>
                </div>
                <Detail page />
            </div>
        }
        .into_any(),
    };
    let dialog = move || {
        Some(match page.dialog.get()? {
            Open::Import(list) => view! { <ImportDialog page list /> }.into_any(),
            Open::Paste => view! { <PasteDialog page /> }.into_any(),
            Open::Edit(draft) => view! { <EditDialog page opened=*draft /> }.into_any(),
            Open::Rules => view! { <RulesDialog page /> }.into_any(),
            Open::Backup => view! { <BackupDialog page /> }.into_any(),
        })
    };
    view! {
        {content}
        {dialog}
        <div class="drop-hint" hidden=move || !is_dropping.get()>
            <Icon name="file-spreadsheet" />
            {t!("products.drop")}
        </div>
    }
}

/// Cells that are pasted anywhere start an import. A single cell is left to the search box.
fn follow_pastes(page: Page) {
    let listener = window_event_listener(ev::paste, move |event| {
        let text = event
            .clipboard_data()
            .and_then(|data| data.get_data("text/plain").ok());
        if let Some(cells) =
            text.filter(|text| text.trim().contains(['\t', '\n']) && !is_dialog_open())
        {
            event.prevent_default();
            page.open(Open::Import(List::pasted(&cells)));
        }
    });
    on_cleanup(move || listener.remove());
}

/// Takes a list or a backup that is dropped anywhere. The signal is whether one is hovering.
fn follow_drops(page: Page) -> RwSignal<bool> {
    let is_dropping = RwSignal::new(false);
    // Left to itself, the browser would leave the app to show the file.
    let claim = |event: &DragEvent| {
        let has_files = event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0));
        if has_files {
            event.prevent_default();
        }
        has_files && !is_dialog_open()
    };
    let listeners = [
        window_event_listener(ev::dragover, move |event| is_dropping.set(claim(&event))),
        window_event_listener(ev::dragleave, move |event| {
            if event.related_target().is_none() {
                is_dropping.set(false);
            }
        }),
        window_event_listener(ev::drop, move |event| {
            is_dropping.set(false);
            if let (true, Some(file)) = (
                claim(&event),
                event.data_transfer().and_then(|data| data.files()?.get(0)),
            ) {
                open_file(page, file);
            }
        }),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    is_dropping
}

pub(super) fn open_file(page: Page, file: File) {
    if file.name().ends_with(backup::ENDING) {
        backup::restore(file, None);
    } else {
        page.open(Open::Import(List::file(file)));
    }
}

/// Also true of the shell's own dialogs.
pub(super) fn is_dialog_open() -> bool {
    matches!(document().query_selector("dialog[open]"), Ok(Some(_)))
}
