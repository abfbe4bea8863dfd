//! Start-up and the frame around the three views.

mod banners;
mod settings;
mod shell;

use leptos::{ev, prelude::*, task::spawn_local};
use web_sys::CustomEvent;

pub(crate) use self::settings::SettingsDialog;
use self::shell::Shell;
use crate::{design, platform::store, state::App};

/// Loads what the first screen needs, then puts the app in place of the loading page.
pub(crate) fn start() {
    std::panic::set_hook(Box::new(|panic| give_up(&panic.to_string())));
    mount_to_body(|| {
        let app = RwSignal::new(None);
        let root = Owner::current().unwrap_or_default();
        spawn_local(async move {
            match App::load(&root).await {
                Some(loaded) => {
                    root.with(|| run(loaded));
                    app.set(Some(loaded));
                }
                None => give_up("the app's texts could not be fetched"),
            }
        });
        move || {
            // Texts are plain strings, so a new language builds the views again.
            app.get()?.language.track();
            Some(view! { <Shell /> })
        }
    });
}

fn run(app: App) {
    provide_context(app);
    design::provide_library();
    app.await_shaper();
    if let Some(loading) = document().get_element_by_id("loading") {
        loading.set_attribute("hidden", "").ok();
    }

    let library = design::library();
    window_event_listener(ev::beforeunload, move |event| {
        let is_sending = untrack(|| app.programmer.is_busy() && !app.programmer.is_practice());
        let is_unsaved = library.save_now() && !untrack(store::was_replaced);
        if is_sending || is_unsaved || store::has_unsaved_work() {
            event.prevent_default();
        }
    });
    Effect::new(move || {
        if store::was_replaced() && !app.programmer.is_busy() {
            _ = window().location().reload();
        }
    });
}

/// Hands over to the page's own script, which still works when the Wasm does not.
fn give_up(reason: &str) {
    web_sys::console::error_1(&reason.into());
    if let Ok(event) = CustomEvent::new("shelfink-stopped") {
        _ = window().dispatch_event(&event);
    }
}
