//! The keyboard and the handheld scanner, wherever in the view the focus is.

use leptos::{ev, prelude::*};
use shelfink_shop::{Entered, Filter, Scanner};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::{
    page::{Open, Page},
    queue,
    view::is_dialog_open,
};

const TAKES_TEXT: &str = "textarea, input:not([type=checkbox])";
const TAKES_ENTER: &str = "a, button, select, summary";

pub(super) fn follow_keys(page: Page) {
    let scanner = StoredValue::new(Scanner::default());
    let listener = window_event_listener(ev::keydown, move |event| {
        if event.ctrl_key() || event.meta_key() || event.alt_key() || event.is_composing() {
            return;
        }
        let (key, at_ms) = (event.key(), event.time_stamp() as u64);
        match (key.parse::<char>(), key.as_str()) {
            // It presses the button that has the focus.
            (Ok(' '), _) if !is_at(&event, TAKES_TEXT) => {}
            (Ok(character), _) => {
                scanner.write_value().character(character, at_ms);
                steer(page, &event, character);
            }
            (_, "Enter") => {
                let entered = scanner.write_value().enter(at_ms, event.repeat());
                if untrack(|| take_enter(page, &event, entered)) {
                    event.prevent_default();
                }
            }
            (_, "Shift" | "CapsLock" | "NumLock") => {}
            _ => scanner.write_value().interrupt(),
        }
    });
    on_cleanup(move || listener.remove());
}

/// Keeps a character from a control that would act on it: in a menu, a digit picks a tag type.
fn steer(page: Page, event: &KeyboardEvent, character: char) {
    if is_at(event, TAKES_TEXT) {
        return;
    }
    match page
        .search_box
        .get_untracked()
        .filter(|search| search.is_connected() && !is_dialog_open())
    {
        Some(search) => {
            _ = search.focus();
            search.select();
        }
        None if character.is_ascii_digit() => event.prevent_default(),
        None => {}
    }
}

/// Whether this Enter has been dealt with, and must not press the button that has the focus.
fn take_enter(page: Page, event: &KeyboardEvent, entered: Entered) -> bool {
    match entered {
        Entered::Echo => return !is_at(event, "textarea"),
        Entered::Scan(code) if is_dialog_open() => {
            let is_barcode = Scanner::is_retail(&code);
            // The other dialogs hold work that is not saved yet.
            if is_barcode && matches!(*page.dialog.read(), Some(Open::Rules | Open::Backup)) {
                page.close();
                find(page, &code);
            }
            return is_barcode && !is_at(event, "textarea");
        }
        _ if is_dialog_open() => return false,
        Entered::Scan(code) | Entered::Typed(code) if page.shows_queue.get() => {
            queue::scan(page, &code)
        }
        Entered::Scan(code) => find(page, &code),
        _ if is_at(event, TAKES_ENTER) => return false,
        _ if page.shows_queue.get() => queue::send_current(page),
        Entered::Typed(typed) if !page.shop.products.read().scan(&typed).is_empty() => {
            find(page, &typed)
        }
        _ if is_at(event, "[type=search]") => find(page, &page.query.get()),
        _ if is_at(event, "[role=listbox]") => page.enter_detail(),
        _ => return false,
    }
    true
}

/// Shows the product with this code, whatever the filter was, and readies the box for the next.
fn find(page: Page, code: &str) {
    let is_known = !page.shop.products.read().scan(code).is_empty();
    if is_known {
        page.show(Filter::All);
    }
    if is_known || code.bytes().all(|byte| byte.is_ascii_digit()) {
        page.search(code.into());
    }
    page.shows_detail.set(page.listed.read().len() == 1);
    if let Some(search) = page.search_box.get() {
        search.set_value(&page.query.read());
        search.select();
    }
}

fn is_at(event: &KeyboardEvent, selector: &str) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.matches(selector).unwrap_or(false))
}
