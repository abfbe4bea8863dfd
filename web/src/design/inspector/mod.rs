//! The settings of the selected elements.

mod arrange;
mod condition;
mod content;
mod controls;
mod kinds;
mod lettering;

use std::mem::{Discriminant, discriminant};

use leptos::prelude::*;
use shelfink_editor::{Command, Editor};
use shelfink_label::{Element, ElementId, Kind};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement, HtmlTextAreaElement};

use self::controls::Selected;
pub(super) use self::lettering::font_of;
use super::{
    clipboard,
    desk::{Desk, focus_soon},
    library::Pace,
    toolbar::command_button,
    words,
};
use crate::{
    i18n::t,
    ui::{Button, IconButton, Notice},
};

/// Puts the cursor in the first setting of the selection.
pub(super) fn focus() {
    focus_soon(".inspector fieldset :is(input, textarea, select):enabled".into());
}

/// Selects the content of a text, price or barcode so that typing replaces it. `false` if there is none.
pub(super) fn type_over() -> bool {
    let Ok(Some(field)) =
        document().query_selector(".inspector :is(.bound-field input, textarea):enabled")
    else {
        return false;
    };
    _ = field.unchecked_ref::<HtmlElement>().focus();
    match field.dyn_into::<HtmlTextAreaElement>() {
        Ok(text) => text.select(),
        Err(input) => input.unchecked_into::<HtmlInputElement>().select(),
    }
    true
}

#[component]
pub(super) fn Inspector(desk: Desk) -> impl IntoView {
    let selected = Selected::new(desk);
    let title = Memo::new(
        move |_| match (desk.selection.read().len(), &*selected.first.read()) {
            (1, Some(element)) => words::kind_name(element).to_owned(),
            (count, _) => t!("design.selected", count = count),
        },
    );
    // Built anew for another selection, so that no control carries typed text over to it.
    let subject = Memo::new(move |_| desk.with_editor(subject));
    let settings = move || {
        let is_one_kind = subject.read().windows(2).all(|pair| pair[0].1 == pair[1].1);
        let first = selected.first.get_untracked().filter(|_| is_one_kind);
        view! {
            {first.map(|element| kinds::settings(selected, &element.kind))}
            {arrange::settings(selected)}
            {condition::settings(selected)}
        }
    };
    let is_locked = desk.cannot(Command::Delete);
    let locked_note = move || {
        let unlock = move |_| desk.run(Command::ToggleLocked(None));
        is_locked.get().then(|| {
            view! { <Notice><p>{t!("design.locked")}" "<button type="button" class="link" on:click=unlock>{t!("design.unlock")}</button></p></Notice> }
        })
    };
    let is_absent = Memo::new(
        move |_| matches!(desk.selection.read()[..], [id] if desk.findings.read().absent.contains(&id)),
    );
    let absent_note = move || {
        let is_hidden = selected
            .first
            .read()
            .as_ref()
            .is_some_and(|element: &Element| element.hidden);
        is_absent.get().then(|| view! { <p class="muted small">{if is_hidden { t!("design.is-hidden") } else { t!("design.is-absent") }}</p> })
    };
    let leave = move |command| {
        desk.focus_stage();
        desk.run(command);
    };
    view! {
        <section class="design-pane inspector" aria-label=t!("design.inspector") on:focusout=move |_| finish_typing(desk)>
            <header>
                <h2>{title}</h2>
                <IconButton icon="copy" label=t!("design.copy") on_click=move || clipboard::copy(desk) />
                {command_button(desk, Command::Duplicate, "copy-plus", t!("design.duplicate"))}
                <IconButton icon="trash-2" label=t!("app.delete") disabled=is_locked on_click=move || leave(Command::Delete) />
                <Button label=t!("app.done") on_click=move || leave(Command::Deselect) />
            </header>
            {locked_note}
            {absent_note}
            <fieldset disabled=is_locked aria-label=title>{settings}</fieldset>
        </section>
    }
}

/// The selected elements and their kinds.
fn subject(editor: &Editor) -> Vec<(ElementId, Discriminant<Kind>)> {
    editor
        .selected()
        .map(|element| (element.id, discriminant(&element.kind)))
        .collect()
}

/// Leaving a field ends its step of undo.
fn finish_typing(desk: Desk) {
    // A control also loses the focus by being removed, in the middle of a change.
    queue_microtask(move || {
        desk.library.edit(Pace::Step, &mut |editor| {
            if !editor.is_pressed() {
                editor.finish();
            }
        });
    });
}
