//! The product that the label is for, shown while nothing is selected.

use leptos::prelude::*;
use shelfink_catalog::{Draft, Field};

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
    let form = Form::new(desk.draft.into(), desk.set_draft());
    let start_afresh = move || {
        // The design may show the own fields, so their names stay.
        let fields = desk
            .draft
            .get_untracked()
            .fields
            .into_iter()
            .map(|(name, _)| (name, String::new()))
            .collect();
        desk.remembered.product.set(
            Draft {
                fields,
                ..Draft::default()
            }
            .into(),
        );
        product_form::focus(Field::Name);
    };
    view! {
        <section class="design-pane product-pane" aria-labelledby="product-heading">
            <header>
                <h2 id="product-heading">{t!("design.product")}</h2>
                <Button label=t!("design.product.clear") icon="eraser" look=Look::Quiet on_click=start_afresh />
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
    let fields = Memo::new(move |_| product.read().leftovers(&settings.get()));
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
