//! What stands in the place of a list when there is none to show.

use leptos::{prelude::*, task::spawn_local};
use shelfink_catalog::{Gtin, tidy_barcode};
use shelfink_shop::{Filter, RecordError};

use super::{
    backup::{BackupButtons, RestoreButton},
    edit,
    import::{LIST_ENDINGS, List},
    page::{Open, Page},
    shop::shop,
    toolbar::UndoImport,
    view::open_file,
};
use crate::{
    i18n::t,
    ui::{Button, FileButton, Icon, Look, confirm},
};

#[component]
fn EmptyState(
    icon: &'static str,
    #[prop(into)] title: String,
    detail: &'static str,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class="empty-state">
            <Icon name=icon />
            <h2>{title}</h2>
            <p class="muted">{detail}</p>
            {children.map(|children| children())}
        </div>
    }
}

#[component]
pub(super) fn NoProducts(page: Page) -> impl IntoView {
    let sample = move || {
        page.open(Open::Import(List::sample(
            &page.shop.app.settings.get_untracked(),
        )))
    };
    view! {
        <div class="products-welcome">
            <EmptyState icon="file-spreadsheet" title=t!("products.empty.title") detail=t!("products.empty.detail")>
                <div class="row">
                    <FileButton label=t!("products.import") accept=LIST_ENDINGS look=Look::Primary on_file=move |file| open_file(page, file) />
                    <Button label=t!("products.paste") icon="clipboard-paste" on_click=move || page.open(Open::Paste) />
                    <Button label=t!("products.add") icon="plus" on_click=move || edit::add(page, String::new()) />
                </div>
                <p class="small muted">{t!("products.empty.formats")}</p>
            </EmptyState>
            <div class="row">
                <Button label=t!("products.empty.sample") icon="sparkles" look=Look::Quiet on_click=sample />
                <Button label=t!("products.backup") icon="archive" look=Look::Quiet on_click=move || page.open(Open::Backup) />
                <RestoreButton look=Look::Quiet />
                {move || page.shop.can_undo_import.get().then(|| view! { <UndoImport page /> })}
            </div>
        </div>
    }
}

/// Why the search and the filter leave no product, with the way on.
#[component]
pub(super) fn NothingListed(page: Page) -> impl IntoView {
    let shop = page.shop;
    let is_settled = Memo::new(move |_| shop.is_settled(page.filter.get()));
    let has_sent = Memo::new(move |_| !shop.history.read().is_empty());
    let message = move |icon, title: &'static str, detail| {
        view! { <EmptyState icon title detail /> }.into_any()
    };
    move || {
        match page.filter.get() {
        _ if !is_settled.get() => message("refresh-cw", t!("products.checking"), t!("products.checking.detail")),
        filter if !page.query.read().trim().is_empty() || filter == Filter::All => view! { <NoMatch page /> }.into_any(),
        Filter::OutOfDate if !has_sent.get() => view! {
            <EmptyState icon="send" title=t!("products.none.never-sent") detail=t!("products.none.never-sent.detail")>
                <Button label=t!("products.none.never-sent.action") on_click=move || page.show(Filter::NotSent) />
            </EmptyState>
        }
        .into_any(),
        Filter::OutOfDate => message("circle-check", t!("products.none.out-of-date"), t!("products.none.out-of-date.detail")),
        Filter::NotSent => message("circle-check", t!("products.none.not-sent"), t!("products.none.not-sent.detail")),
        Filter::Stale => message("circle-check", t!("products.none.stale"), t!("products.none.stale.detail")),
        Filter::All | Filter::Problems => message("circle-check", t!("products.none.problems"), t!("products.none.problems.detail")),
    }
    }
}

#[component]
fn NoMatch(page: Page) -> impl IntoView {
    move || {
        let query = page.query.get();
        let title = t!("products.none.match", query = query.trim());
        let way_on = if page.filter.get() != Filter::All
            && !page.shop.products.read().search(&query).is_empty()
        {
            Some(view! { <Button label=t!("products.none.match.search-all") on_click=move || page.go("") /> }.into_any())
        } else {
            Gtin::parse(&tidy_barcode(&query)).ok().map(|gtin| {
                view! { <Button label=t!("products.none.match.add") icon="plus" on_click=move || edit::add(page, gtin.to_string()) /> }.into_any()
            })
        };
        view! { <EmptyState icon="search" title detail=t!("products.none.match.detail")>{way_on}</EmptyState> }
    }
}

/// Stands in for the whole view, so that a record which cannot be read is not overwritten.
#[component]
pub(super) fn Unreadable() -> impl IntoView {
    let shop = shop();
    let is_newer = shop
        .unreadable
        .read_untracked()
        .iter()
        .any(|&(_, error)| error == RecordError::Newer);
    let detail = t!(if is_newer {
        "products.unreadable.newer"
    } else {
        "products.unreadable.damaged"
    });
    let discard = move || {
        spawn_local(async move {
            let (title, detail) = (
                t!("products.unreadable.discard"),
                t!("products.unreadable.discard.detail"),
            );
            if confirm(title.into(), detail.into(), t!("app.delete")).await {
                shop.discard_unreadable();
            }
        });
    };
    view! {
        <div class="products-welcome" role="alert">
            <EmptyState icon="triangle-alert" title=t!("products.unreadable") detail>
                <BackupButtons />
                {(!is_newer).then(|| view! { <Button label=t!("products.unreadable.discard") look=Look::Danger on_click=discard /> })}
            </EmptyState>
        </div>
    }
}
