//! Thin wrappers over browser APIs, with no Shelfink logic in them.

pub(crate) mod files;
pub(crate) mod lock;
pub(crate) mod offline;
pub(crate) mod store;
pub(crate) mod time;

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, Event, EventTarget, HtmlCanvasElement};

/// The `name` of a thrown error, such as `NotFoundError`.
pub(crate) fn error_name(error: &JsValue) -> String {
    text_property(error, "name")
}

/// A thrown error as `name: message`, for diagnostics.
pub(crate) fn error_detail(error: &JsValue) -> String {
    format!("{}: {}", error_name(error), text_property(error, "message"))
}

/// Whether this browser has the API `navigator.<name>`.
pub(crate) fn navigator_has(name: &str) -> bool {
    Reflect::get(&leptos::prelude::window().navigator(), &name.into())
        .is_ok_and(|api| api.is_object())
}

/// Calls `listener` on every `event` of `target`, for the life of the page.
pub(crate) fn listen(target: &EventTarget, event: &str, listener: impl Fn(Event) + 'static) {
    let listener = Closure::<dyn Fn(Event)>::new(listener).into_js_value();
    _ = target.add_event_listener_with_callback(event, listener.unchecked_ref());
}

/// Scrolls no further than it takes to bring `element` into sight.
pub(crate) fn reveal(element: &Element) {
    #[wasm_bindgen]
    extern "C" {
        type Scrollable;
        #[wasm_bindgen(method, js_name = scrollIntoView)]
        fn scroll_into_view(this: &Scrollable, options: &Object);
    }
    let options = Object::new();
    _ = Reflect::set(&options, &"block".into(), &"nearest".into());
    element
        .unchecked_ref::<Scrollable>()
        .scroll_into_view(&options);
}

/// The context of `canvas`, which is first given this size if it has another.
pub(crate) fn drawing_context(
    canvas: &HtmlCanvasElement,
    width: u32,
    height: u32,
) -> Option<CanvasRenderingContext2d> {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

fn text_property(value: &JsValue, name: &str) -> String {
    let property = Reflect::get(value, &name.into()).ok();
    property
        .and_then(|text| text.as_string())
        .unwrap_or_default()
}
