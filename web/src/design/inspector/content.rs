//! What an element says: fixed text and the product's fields.

use leptos::{html::Textarea, prelude::*};
use shelfink_catalog::Field;
use shelfink_label::{Kind, PriceRole, limits};
use web_sys::HtmlTextAreaElement;

use super::controls::{Part, Selected};
use crate::design::{product_form::Form, words};
use crate::{i18n::t, ui::settled};

/// A box for text with placeholders, and the list of fields to put into it.
pub(super) fn pattern(
    selected: Selected,
    label: &'static str,
    rows: u8,
    part: Part<String>,
) -> AnyView {
    let input = NodeRef::<Textarea>::new();
    let value = Memo::new(move |_| selected.get(part).unwrap_or_default());
    let insert = move |placeholder: &str| {
        let Some(input) = input.get_untracked() else {
            return;
        };
        replace_selection(&input, placeholder);
        selected.set(None, part, &input.value());
    };
    let desk = selected.desk;
    let fields = settled(move || words::placeholders(&desk.product.read()));
    let chip = move |(field, name): (String, String)| {
        let placeholder = format!("{{{field}}}");
        view! { <button type="button" class="chip" title=placeholder.clone() on:click=move |_| insert(&placeholder)>{name}</button> }
    };
    view! {
        <div class="field pattern">
            <label for="element-pattern">{label}</label>
            <textarea
                id="element-pattern"
                dir="auto"
                spellcheck="false"
                rows=rows
                maxlength=limits::TEXT_CHARS
                node_ref=input
                prop:value=value
                on:input=move |event| selected.set(Some(label), part, &event_target_value(&event))
            ></textarea>
            <details>
                <summary>{t!("design.insert-field")}</summary>
                <div class="chips">{move || fields.get().into_iter().map(chip).collect_view()}</div>
            </details>
        </div>
    }
    .into_any()
}

fn replace_selection(input: &HtmlTextAreaElement, text: &str) {
    let start = input.selection_start().ok().flatten().unwrap_or_default();
    let end = input.selection_end().ok().flatten().unwrap_or(start);
    _ = input.set_range_text_with_start_and_end_and_mode(text, start, end, "end");
    _ = input.focus();
}

/// Someone who clicks the price on the label most often wants to change the price, so the
/// product's field is offered first. It stays while the element's own text is being retyped.
pub(super) fn product_field(selected: Selected) -> impl IntoView {
    let desk = selected.desk;
    let is_alone = desk.selection.read_untracked().len() == 1;
    let field = Memo::new(move |before: Option<&Option<Field>>| {
        let shown = selected
            .first
            .read()
            .as_ref()
            .and_then(|element| field_shown(&element.kind));
        shown.or(before.copied().flatten()).filter(|_| is_alone)
    });
    let form = Form::new(desk.draft, desk.set_draft());
    move || {
        field
            .get()
            .map(|field| view! { <div class="bound-field">{form.field(field)}</div> })
    }
}

fn field_shown(kind: &Kind) -> Option<Field> {
    match (kind, kind.pattern()?) {
        (Kind::Price(price), _) => Some(match price.role {
            PriceRole::Selling => Field::Price,
            PriceRole::Was | PriceRole::Saving | PriceRole::SavingPercent => Field::WasPrice,
            PriceRole::Prior => Field::PriorPrice,
            PriceRole::Unit | PriceRole::MultibuyUnit => Field::Quantity,
            PriceRole::Multibuy => Field::MultibuyPrice,
        }),
        (_, "{name}") => Some(Field::Name),
        (_, "{quantity}") => Some(Field::Quantity),
        (_, "{barcode}") => Some(Field::Barcode),
        (_, "{sku}") => Some(Field::Sku),
        _ => None,
    }
}
