//! Copying and pasting elements, also between tabs, and pasting pictures and text.

use leptos::{ev, prelude::*};
use shelfink_editor::{Command, Editor, Stock};
use shelfink_label::Design;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, HtmlDocument};

use super::{
    desk::Desk,
    files,
    keys::{CONTROLS, is_within},
    library::Pace,
};

/// A type of our own, so that elements never land in a text field as JSON.
const MEDIA_TYPE: &str = "application/x-shelfink-design";

/// Handles the clipboard for as long as the calling component lives.
pub(super) fn listen(desk: Desk) {
    let listeners = [
        window_event_listener(ev::copy, move |event| {
            _ = write(desk, event.unchecked_ref())
        }),
        window_event_listener(ev::cut, move |event| {
            if write(desk, event.unchecked_ref()) {
                desk.focus_stage();
                desk.run(Command::Delete);
            }
        }),
        window_event_listener(ev::paste, move |event| read(desk, event.unchecked_ref())),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
}

/// What the Copy button does.
pub(super) fn copy(desk: Desk) {
    desk.copied.set(selected(desk));
    // The only way to put a type of one's own where Ctrl+V finds it.
    _ = document()
        .unchecked_ref::<HtmlDocument>()
        .exec_command("copy");
}

/// What the Paste button does.
pub(super) fn paste(desk: Desk) {
    if let Some(copied) = desk.copied.get_untracked() {
        paste_elements(desk, &copied);
    }
}

fn selected(desk: Desk) -> Option<Design> {
    Some(untrack(|| desk.with_editor(Editor::copy))).filter(|copied| !copied.elements.is_empty())
}

/// Returns whether elements were copied.
fn write(desk: Desk, event: &ClipboardEvent) -> bool {
    let is_for_text = is_within(event, CONTROLS) || is_within(event, ".notice, .checks");
    let (Some(data), Some(copied), false) = (event.clipboard_data(), selected(desk), is_for_text)
    else {
        return false;
    };
    event.prevent_default();
    _ = data.set_data(MEDIA_TYPE, &copied.to_json());
    desk.copied.set(Some(copied));
    true
}

fn read(desk: Desk, event: &ClipboardEvent) {
    let Some(data) = event
        .clipboard_data()
        .filter(|_| !is_within(event, "dialog"))
    else {
        return;
    };
    let text = data.get_data("text/plain").unwrap_or_default();
    // Spreadsheets offer a picture of the cells beside their text.
    if is_within(event, CONTROLS) && !text.is_empty() {
        return;
    }
    if let Some(copied) = elements_in(&data) {
        paste_elements(desk, &copied);
    } else if !files::take_all(desk, &data) && !text.trim().is_empty() {
        desk.add(&Stock::Text(
            text.trim().replace('{', "{{").replace('}', "}}"),
        ));
    }
    event.prevent_default();
}

fn elements_in(data: &DataTransfer) -> Option<Design> {
    Design::from_json(data.get_data(MEDIA_TYPE).ok()?).ok()
}

fn paste_elements(desk: Desk, copied: &Design) {
    desk.library
        .try_edit(Pace::Step, &|editor| editor.paste(copied));
    desk.focus_stage();
}
