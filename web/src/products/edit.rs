//! Adding, changing and deleting one product.

use std::sync::Arc;

use js_sys::Math;
use leptos::{prelude::*, task::spawn_local};
use shelfink_catalog::{Draft, Product};
use shelfink_shop::{Filter, Origin};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, SubmitEvent};

use super::{
    page::{Open, Page},
    words,
};
use crate::{
    design::ProductForm,
    i18n::t,
    ui::{Button, Dialog, FrameCanvas, Look, confirm},
};

pub(super) fn add(page: Page, barcode: String) {
    let key = format!("own:{:x}", Math::random().to_bits());
    page.open(Open::Edit(Box::new(Draft {
        key,
        barcode,
        ..Draft::default()
    })));
}

pub(super) fn change(page: Page, product: &Product) {
    page.open(Open::Edit(Box::new(Draft::from_product(
        product,
        &page.shop.app.settings.get_untracked(),
    ))));
}

#[component]
pub(super) fn EditDialog(page: Page, opened: Draft) -> impl IntoView {
    let shop = page.shop;
    let key = opened.key.clone();
    let stored = Signal::derive(move || shop.products.read().by_key(&key).cloned());
    let (draft, original) = (
        RwSignal::new(opened.clone()),
        StoredValue::new(stored.get_untracked()),
    );
    let is_new = original.read_value().is_none();
    let is_from_till =
        !is_new && *shop.products.read_untracked().origin(&opened.key) != Origin::Hand;
    let is_changed = Memo::new(move |_| *draft.read() != opened);
    let product = Memo::new(move |_| draft.read().to_product(&shop.app.settings.get()));
    let frame = Signal::derive(move || {
        product.with(|product| {
            Some(Arc::new(
                shop.app.render(&shop.design_of(product), product).frame,
            ))
        })
    });

    let save = move |event: SubmitEvent| {
        event.prevent_default();
        spawn_local(async move {
            let (title, detail) = (
                t!("products.edit.overtaken"),
                t!("products.edit.overtaken.detail"),
            );
            if stored.get_untracked() != original.get_value()
                && !confirm(title.into(), detail.into(), t!("app.save")).await
            {
                return;
            }
            let product = product.get_untracked();
            if is_new && !page.shows_queue.get_untracked() {
                page.show(Filter::All);
                page.shows_detail.set(true);
            }
            page.picked.set(Some(product.key.clone()));
            // The form cannot hold what an import found, such as a duplicate, and would wipe it.
            if is_changed.get_untracked() {
                shop.save_product(product);
            }
            page.close();
        });
    };
    let cancel = move || {
        spawn_local(async move {
            let (title, detail) = (
                t!("products.edit.discard"),
                t!("products.edit.discard.detail"),
            );
            if !is_changed.get_untracked()
                || confirm(
                    title.into(),
                    detail.into(),
                    t!("products.edit.discard.confirm"),
                )
                .await
            {
                page.close();
            }
        });
    };
    let delete = move || {
        let product = product.get_untracked();
        spawn_local(async move {
            let title = t!("products.delete.title", name = words::name(&product));
            let detail = t!(if is_from_till {
                "products.delete.from-till"
            } else {
                "products.delete.own"
            });
            if confirm(title, detail.into(), t!("app.delete")).await {
                page.close();
                page.shows_detail.set(false);
                shop.delete_product(&product.key);
            }
        });
    };
    request_animation_frame(|| {
        if let Ok(Some(name)) = document().query_selector(".product-edit input") {
            _ = name.unchecked_ref::<HtmlElement>().focus();
        }
    });
    view! {
        <Dialog title=t!(if is_new { "products.add" } else { "products.edit.title" }) wide=true on_close=cancel>
            <form class="product-edit" on:submit=save>
                <div class="stack"><ProductForm draft /></div>
                <div class="stack">
                    <div class="product-preview"><FrameCanvas frame label=t!("products.preview") thumbnail=true /></div>
                    {is_from_till.then(|| view! { <p class="small muted">{t!("products.edit.from-till")}</p> })}
                </div>
                <footer>
                    {(!is_new).then(|| view! { <Button label=t!("app.delete") icon="trash-2" look=Look::Danger on_click=delete /> })}
                    <Button label=t!("app.cancel") on_click=cancel />
                    <button type="submit" class="button primary" disabled=move || draft.read().name.trim().is_empty()>{t!("app.save")}</button>
                </footer>
            </form>
        </Dialog>
    }
}
