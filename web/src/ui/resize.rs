use leptos::{html::Div, prelude::*};
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

/// Calls `measure` once `element` exists, and whenever its size changes, while the calling component lives.
pub(crate) fn on_resize(element: NodeRef<Div>, measure: Callback<()>) {
    Effect::new(move |_: Option<Option<Watching>>| {
        let element = element.get()?;
        let measure = move || _ = measure.try_run(());
        untrack(measure);
        let listener = Closure::<dyn Fn()>::new(measure).into_js_value();
        let observer = ResizeObserver::new(listener.unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watching(observer))
    });
}

struct Watching(ResizeObserver);

impl Drop for Watching {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}
