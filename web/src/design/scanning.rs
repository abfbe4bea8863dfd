//! A scanned barcode goes into the product's Barcode field, wherever the cursor was.

use leptos::{ev, prelude::*};
use shelfink_editor::TypedProduct;
use shelfink_shop::{Entered, Scanner};
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, KeyboardEvent};

use super::{desk::Desk, keys::is_within};

/// Here a code may be meant as it is.
const TAKES_CODES: &str = "textarea, dialog, .own-fields, [data-takes='sku']";
/// Longer than any code that is scanned from a pack.
const KEYS_REMEMBERED: usize = 64;

#[derive(Default)]
struct Watch {
    scanner: Scanner,
    /// The product, and the text of the box with the cursor, before each of the latest characters.
    before: Vec<(TypedProduct, Option<String>)>,
}

/// Watches for scans for as long as the calling component lives.
pub(super) fn listen(desk: Desk) {
    let watch = StoredValue::new(Watch::default());
    let listener = window_event_listener(ev::keydown, move |event| {
        if !is_within(&event, TAKES_CODES) {
            untrack(|| watch.write_value().follow(desk, &event));
        }
    });
    on_cleanup(move || listener.remove());
}

impl Watch {
    fn follow(&mut self, desk: Desk, event: &KeyboardEvent) {
        let Some(key) = plain_key(event) else {
            return;
        };
        let at_ms = event.time_stamp() as u64;
        match (key.parse::<char>(), key.as_str()) {
            (Ok(character), _) => {
                self.scanner.character(character, at_ms);
                self.before
                    .drain(..self.before.len().saturating_sub(KEYS_REMEMBERED));
                self.before.push((
                    desk.remembered.product.get(),
                    input_of(event).map(|input| input.value()),
                ));
                // In a menu, a digit would pick a tag type.
                if character.is_ascii_digit() && is_within(event, "select") {
                    event.prevent_default();
                }
            }
            (_, "Enter") => match self.scanner.enter(at_ms, event.repeat()) {
                Entered::Scan(code)
                    if Scanner::is_retail(&code) || is_within(event, "[data-takes='barcode']") =>
                {
                    event.prevent_default();
                    self.take(desk, code, input_of(event));
                }
                Entered::Echo => event.prevent_default(),
                _ => {}
            },
            (_, "Shift" | "CapsLock" | "NumLock") => {}
            _ => self.scanner.interrupt(),
        }
    }

    /// Takes back what the scan typed, and makes it the barcode.
    fn take(&self, desk: Desk, code: String, input: Option<HtmlInputElement>) {
        let start = self.before.len().checked_sub(code.chars().count());
        let Some((mut product, text)) = start.and_then(|start| self.before.get(start)).cloned()
        else {
            return;
        };
        if let (Some(input), Some(text)) = (input, text) {
            input.set_value(&text);
        }
        let settings = desk.app.settings.get();
        let mut draft = product.draft(&settings);
        draft.barcode = code;
        product.set(draft, &settings);
        desk.remembered.product.set(product);
    }
}

/// The box with the cursor, unless it is one of the product's, which follow the product.
fn input_of(event: &KeyboardEvent) -> Option<HtmlInputElement> {
    let input: HtmlInputElement = event.target()?.dyn_into().ok()?;
    let takes_text = matches!(input.type_().as_str(), "text" | "number");
    (takes_text && !is_within(event, "[data-field]")).then_some(input)
}

/// `None` for shortcuts, and for the key events without a key that a browser's autofill sends.
fn plain_key(event: &KeyboardEvent) -> Option<String> {
    let is_plain = event.has_type::<KeyboardEvent>()
        && !(event.ctrl_key() || event.meta_key() || event.alt_key() || event.is_composing());
    is_plain.then(|| event.key())
}
