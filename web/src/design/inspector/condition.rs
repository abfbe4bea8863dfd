//! Which products an element is shown for.

use std::mem::discriminant;

use leptos::prelude::*;
use shelfink_label::Condition;

use super::controls::{Part, Selected, by_index};
use crate::{
    design::words,
    i18n::t,
    ui::{Choice, Select},
};

const CONDITION: Part<Option<Condition>> = |element| Some(&mut element.condition);
const FIELD: Part<String> = |element| match &mut element.condition {
    Some(Condition::Filled(field) | Condition::Empty(field)) => Some(field),
    _ => None,
};
const FIRST_FIELD: &str = "was_price";

/// The menu, with `field` as the subject of the two conditions that have one.
fn options(field: &str) -> [(Option<Condition>, &'static str); 11] {
    [
        (None, t!("design.when.always")),
        (Some(Condition::OnSale), t!("design.when.on-sale")),
        (Some(Condition::NotOnSale), t!("design.when.not-on-sale")),
        (Some(Condition::Multibuy), t!("design.when.multibuy")),
        (Some(Condition::NoMultibuy), t!("design.when.no-multibuy")),
        (Some(Condition::ByWeight), t!("design.when.by-weight")),
        (
            Some(Condition::NotByWeight),
            t!("design.when.not-by-weight"),
        ),
        (Some(Condition::SoldOut), t!("design.when.sold-out")),
        (Some(Condition::InStock), t!("design.when.in-stock")),
        (
            Some(Condition::Filled(field.into())),
            t!("design.when.filled"),
        ),
        (
            Some(Condition::Empty(field.into())),
            t!("design.when.empty"),
        ),
    ]
}

pub(super) fn settings(selected: Selected) -> AnyView {
    let field = Memo::new(move |_| selected.get(FIELD));
    let condition = Memo::new(move |_| selected.get(CONDITION).flatten());
    let current = Signal::derive(move || {
        let kind = condition.read().as_ref().map(discriminant);
        options("")
            .iter()
            .position(|(option, _)| option.as_ref().map(discriminant) == kind)
            .unwrap_or_default()
    });
    let choose = Callback::new(move |index: usize| {
        let options = options(field.get_untracked().as_deref().unwrap_or(FIRST_FIELD));
        selected.set(None, CONDITION, &options[index].0);
    });

    let value = Signal::derive(move || field.get().unwrap_or_default());
    let choices = Signal::derive(move || {
        let (fields, own) = (
            words::placeholders(&selected.desk.product.read()),
            value.get(),
        );
        let mut choices: Vec<_> = fields
            .into_iter()
            .map(|(field, name)| Choice::new(field, name))
            .collect();
        // The design may have been made for a list that has more columns than this product.
        if !choices.iter().any(|choice| choice.value == own) {
            choices.push(Choice::new(&own, &own));
        }
        choices
    });
    view! {
        <div class="settings">
            {by_index(t!("design.when"), options("").map(|(_, name)| name).into(), current, choose)}
            <div hidden=move || field.read().is_none()>
                <Select label=t!("design.when.field") choices value on_change=move |field| selected.set(None, FIELD, &field) />
            </div>
        </div>
    }
    .into_any()
}
