//! The keyboard. `shelfink_editor::Keystroke` knows the editing keys; these are the view's own.

use leptos::{ev, prelude::*};
use shelfink_editor::{Command, Editor, Keystroke};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::{desk::Desk, dialogs::DialogKind, inspector, library::Pace, stage::Zoom};

/// Controls that have their own use for arrows, letters and the clipboard.
pub(super) const CONTROLS: &str = "input, select, textarea, dialog";
/// Where Ctrl+Z is the browser's, because what is typed there is no part of the design.
const OWN_UNDO: &str = "[data-field] input, .own-fields input, .design-title input, dialog";
/// Keys without a modifier zoom only here.
const LABEL: &str = ".stage, .layers";

/// Handles keys for as long as the calling component lives.
pub(super) fn listen(desk: Desk, zoom: Zoom, dialog: RwSignal<Option<DialogKind>>) {
    let down = window_event_listener(ev::keydown, move |event| {
        let key = latin_key(&event);
        let keystroke = Keystroke {
            key: &key,
            control: event.ctrl_key() || event.meta_key(),
            shift: event.shift_key(),
            alt: event.alt_key(),
        };
        let is_bare_letter = !keystroke.control && !keystroke.alt && key.chars().count() == 1;
        // The key then goes on into the field that has just been given the focus.
        if is_bare_letter && key != " " && is_within(&event, ".stage") && inspector::type_over() {
            return;
        }
        let is_ours = match keystroke.command() {
            _ if event.is_composing() || event.default_prevented() => false,
            Some(Command::Undo | Command::Redo) => !is_within(&event, OWN_UNDO),
            Some(Command::Deselect) => !is_within(&event, "dialog"),
            _ if is_bare_letter => is_within(&event, LABEL),
            _ => !is_within(&event, CONTROLS),
        };
        if !is_ours {
            return;
        }
        match (keystroke.command(), key.as_str()) {
            (Some(Command::Deselect), _) if is_within(&event, ".inspector") => desk.focus_stage(),
            (Some(command), _) if untrack(|| desk.with_editor(|editor| editor.can(command))) => {
                if command == Command::Delete {
                    desk.focus_stage();
                }
                desk.run(command);
            }
            // The browser's own undo would reach into whichever field was typed in last.
            (Some(Command::Undo | Command::Redo), _) => {}
            (_, "Enter") if is_within(&event, ".stage") => inspector::focus(),
            (_, "+" | "=") if is_bare_letter => zoom.step(true),
            (_, "-") if is_bare_letter => zoom.step(false),
            (_, "0") if is_bare_letter => zoom.fit(),
            (_, "?") if is_bare_letter => dialog.set(Some(DialogKind::Shortcuts)),
            _ => return,
        }
        event.prevent_default();
    });
    let up = window_event_listener(ev::keyup, move |event| {
        if latin_key(&event).starts_with("Arrow") && !is_within(&event, CONTROLS) {
            desk.library.edit(Pace::Step, &mut Editor::finish);
        }
    });
    on_cleanup(move || {
        down.remove();
        up.remove();
    });
}

/// Whether the event happened in an element that matches `selector`.
pub(super) fn is_within(event: &Event, selector: &str) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// On a Greek, Cyrillic or Hebrew keyboard, and with a Mac's ⌥, shortcuts go by the key's place.
fn latin_key(event: &KeyboardEvent) -> String {
    // A browser's autofill sends key events that have no key.
    if !event.has_type::<KeyboardEvent>() {
        return String::new();
    }
    match event.code().strip_prefix("Key") {
        Some(letter) if !event.key().is_ascii() || event.key() == "Dead" => letter.into(),
        _ => event.key(),
    }
}
