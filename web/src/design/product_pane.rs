//! The product that the label is for, shown while nothing is selected.

use leptos::prelude::*;
use shelfink_catalog::{Draft, Field};
use shelfink_editor::TypedProduct;
use web_sys::MouseEvent;

use super::{
    desk::Desk,
    product_form::{self, Form},
    words,
};
use crate::{
    i18n::t,
    ui::{Button, Look, Notice, Tone},
};

#[component]
pub(super) fn ProductPane(desk: Desk) -> impl IntoView {
    let form = Form::new(desk.draft, desk.set_draft());
    let product = desk.remembered.product;
    // The product before and after it was cleared, until something else is typed.
    let cleared = RwSignal::new(None::<[TypedProduct; 2]>);
    let before = Memo::new(move |_| {
        cleared
            .get()
            .filter(|[_, after]| *after == *product.read())
            .map(|[before, _]| before)
    });
    let start_afresh = move || {
        let before = product.get_untracked();
        // The design may show the own fields, so their names stay.
        let fields = desk
            .draft
            .get_untracked()
            .fields
            .into_iter()
            .map(|(name, _)| (name, String::new()))
            .collect();
        product.set(
            Draft {
                fields,
                ..Draft::default()
            }
            .into(),
        );
        cleared.set(Some([before, product.get_untracked()]));
        product_form::focus(Field::Name);
    };
    let clear = move || match before.get() {
        Some(before) => {
            view! { <Button label=t!("design.product.bring-back") icon="undo-2" look=Look::Quiet on_click=move || product.set(before.clone()) /> }
        }
        None => {
            view! { <Button label=t!("design.product.clear") icon="eraser" look=Look::Quiet on_click=start_afresh /> }
        }
    };
    // It stands where Done stood a moment ago.
    let ignore_second_click = |event: MouseEvent| {
        if event.detail() > 1 {
            event.stop_propagation();
        }
    };
    view! {
        <section class="design-pane product-pane" aria-labelledby="product-heading">
            <header>
                <h2 id="product-heading">{t!("design.product")}</h2>
                <div on:click:capture=ignore_second_click>{clear}</div>
            </header>
            {form.view()}
            <p class="muted small pane-hint">{t!("design.product.hint")}</p>
        </section>
    }
}

/// Points out what is still the sample's once the name is a real product's.
#[component]
pub(super) fn Leftovers(desk: Desk) -> impl IntoView {
    let (product, settings) = (desk.remembered.product, desk.app.settings);
    let fields = Memo::new(move |_| desk.leftovers());
    let clear = move |_| product.write().clear_leftovers(&settings.get_untracked());
    let keep = move |_| product.set(desk.draft.get_untracked().into());
    move || {
        let names: Vec<_> = fields.get().into_iter().map(words::field_name).collect();
        (!names.is_empty()).then(|| {
            view! {
                <Notice tone=Tone::Warning attr:data-about="sample">
                    <p>{t!("design.sample.left", fields = names.join(", "))}</p>
                    <span class="row">
                        <button type="button" class="link" on:click=clear>{t!("design.sample.clear")}</button>
                        <button type="button" class="link" on:click=keep>{t!("design.sample.keep")}</button>
                    </span>
                </Notice>
            }
        })
    }
}
