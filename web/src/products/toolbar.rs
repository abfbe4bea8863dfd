//! The search box, the filters, and the buttons above the list.

use leptos::{prelude::*, task::spawn_local};
use shelfink_shop::{Filter, Queue};
use web_sys::KeyboardEvent;

use super::{
    edit,
    import::LIST_ENDINGS,
    page::{self, Open, Page, QUEUE},
    view::open_file,
    words, work_list,
};
use crate::{
    i18n::{self, t},
    ui::{Button, FileButton, Icon, Look, confirm},
};

#[component]
pub(super) fn Toolbar(page: Page) -> impl IntoView {
    let to_list = move |event: KeyboardEvent| {
        if event.key() == "ArrowDown" {
            event.prevent_default();
            page.leave_detail();
        }
    };
    view! {
        <div class="products-toolbar">
            <div class="field products-search" role="search">
                <Icon name="search" />
                <input
                    type="search"
                    autocomplete="off"
                    spellcheck="false"
                    aria-label=t!("products.search")
                    placeholder=t!("products.search.hint")
                    node_ref=page.search_box
                    prop:value=page.query
                    on:input=move |event| page.search(event_target_value(&event))
                    on:keydown=to_list
                />
            </div>
            <div class="products-tools">
                <FileButton label=t!("products.import") accept=LIST_ENDINGS on_file=move |file| open_file(page, file) />
                <Button label=t!("products.paste") icon="clipboard-paste" on_click=move || page.open(Open::Paste) />
                <Button label=t!("products.add") icon="plus" on_click=move || edit::add(page, String::new()) />
                <Button label=t!("products.rules") icon="layout-template" on_click=move || page.open(Open::Rules) />
                <Button label=t!("products.backup") icon="archive" on_click=move || page.open(Open::Backup) />
            </div>
        </div>
    }
}

#[component]
pub(super) fn Filters(page: Page) -> impl IntoView {
    let shop = page.shop;
    let link = move |filter: Filter| {
        let count = Memo::new(move |_| {
            shop.survey
                .read()
                .as_ref()
                .map_or(0, |survey| survey.count(filter))
        });
        let is_current = move || page.filter.get() == filter;
        let needs_work =
            move || count.get() > 0 && matches!(filter, Filter::OutOfDate | Filter::Stale);
        let so_far =
            move || i18n::number(count.get()) + if shop.is_settled(filter) { "" } else { "…" };
        view! {
            <a
                class="pill"
                class:needs-work=needs_work
                href=page::address(page::section(filter))
                aria-current=move || is_current().then_some("true")
                hidden=move || filter == Filter::Stale && count.get() == 0 && !is_current()
                on:click=move |_| page.show(filter)
            >
                {words::filter(filter)} " " <span class="pill-count">{so_far}</span>
            </a>
        }
    };
    view! { <nav class="pills" aria-label=t!("products.filters")>{Filter::ALL.into_iter().map(link).collect_view()}</nav> }
}

/// How many products are listed, and what can be done with them all.
#[component]
pub(super) fn ListActions(page: Page) -> impl IntoView {
    let shop = page.shop;
    let count = Memo::new(move |_| page.listed.read().len());
    let is_settled = Memo::new(move |_| shop.is_settled(page.filter.get()));
    let summary = move || match is_settled.get() {
        true => t!("products.count", count = count.get()),
        false => t!("products.checking").into(),
    };
    let is_idle = Signal::derive(move || count.get() == 0 || !is_settled.get());
    let cannot_send = Signal::derive(move || is_idle.get() || shop.app.programmer.is_busy());
    let send = move || {
        let look = if matches!(page.filter.get(), Filter::All | Filter::Problems) {
            Look::Plain
        } else {
            Look::Primary
        };
        let label = Signal::derive(move || t!("products.send-all", count = count.get()));
        view! { <Button label icon="list-checks" look disabled=cannot_send on_click=move || spawn_local(start_queue(page)) /> }
    };
    view! {
        <header class="list-actions">
            <p role="status">{summary}</p>
            {move || shop.can_undo_import.get().then(|| view! { <UndoImport page /> })}
            <Button
                label=t!("products.export")
                icon="download"
                look=Look::Quiet
                disabled=is_idle
                on_click=move || spawn_local(work_list::export(shop, listed_keys(page)))
            />
            <span hidden=move || count.get() == 0>{send}</span>
        </header>
    }
}

#[component]
pub(super) fn UndoImport(page: Page) -> impl IntoView {
    let undo = move || {
        spawn_local(async move {
            if confirm(
                t!("products.undo.title").into(),
                t!("products.undo.detail").into(),
                t!("products.undo.confirm"),
            )
            .await
            {
                page.shop.undo_import().await;
            }
        });
    };
    view! { <Button label=t!("products.undo") icon="undo-2" look=Look::Quiet on_click=undo /> }
}

fn listed_keys(page: Page) -> Vec<String> {
    let (products, listed) = (
        page.shop.products.get_untracked(),
        page.listed.get_untracked(),
    );
    listed
        .iter()
        .filter_map(|&position| Some(products.get(position)?.key.clone()))
        .collect()
}

async fn start_queue(page: Page) {
    let queue = Queue::new(listed_keys(page));
    let is_unfinished = page
        .shop
        .queue
        .read_untracked()
        .as_ref()
        .is_some_and(|queue| queue.current().is_some());
    let (title, detail) = (
        t!("products.queue.replace.title"),
        t!("products.queue.replace.detail"),
    );
    if !is_unfinished
        || confirm(
            title.into(),
            detail.into(),
            t!("products.queue.replace.confirm"),
        )
        .await
    {
        page.shop.set_queue(Some(queue));
        page.go(QUEUE);
    }
}
