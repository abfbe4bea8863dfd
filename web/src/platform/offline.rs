//! Working offline: the service worker, its updates, and storage that the browser keeps.

use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::prelude::*;
use web_sys::{ServiceWorkerRegistration, ServiceWorkerState};

use super::{listen, navigator_has, time::sleep};

/// A till keeps the page open for days, so it looks for a new release by itself.
const UPDATE_CHECK_MS: u32 = 60 * 60 * 1000;

/// A new release of the app that has been downloaded and waits for the user's word.
#[derive(Clone, Copy)]
pub(crate) struct NewRelease {
    ready: RwSignal<bool>,
    registration: StoredValue<Option<ServiceWorkerRegistration>, LocalStorage>,
}

impl NewRelease {
    pub(crate) fn new() -> Self {
        Self {
            ready: RwSignal::new(false),
            registration: StoredValue::new_local(None),
        }
    }

    /// Caches the whole app in the background and watches for new releases.
    pub(crate) fn start(self) {
        if navigator_has("storage") {
            _ = window().navigator().storage().persist();
        }
        // A development build changes on every save; a cache would only hide that.
        if navigator_has("serviceWorker") && !cfg!(debug_assertions) {
            spawn_local(async move { _ = self.watch().await });
        }
    }

    /// Whether a new release is waiting. Reactive.
    pub(crate) fn is_ready(self) -> bool {
        self.ready.get()
    }

    /// Switches to the new release, which reloads this tab and no other.
    pub(crate) fn apply(self) {
        let reload = || _ = window().location().reload();
        match self
            .registration
            .get_value()
            .and_then(|registration| registration.waiting())
        {
            Some(worker) => {
                listen(
                    &window().navigator().service_worker(),
                    "controllerchange",
                    move |_| reload(),
                );
                _ = worker.post_message(&"take-over".into());
            }
            // Another tab has already switched.
            None => reload(),
        }
    }

    async fn watch(self) -> Result<(), JsValue> {
        let container = window().navigator().service_worker();
        let registration: ServiceWorkerRegistration =
            container.register("service-worker.js").await?.dyn_into()?;
        self.registration.set_value(Some(registration.clone()));
        self.ready
            .set(registration.waiting().is_some() && registration.active().is_some());
        self.follow_installation();
        listen(&registration, "updatefound", move |_| {
            self.follow_installation()
        });
        loop {
            sleep(UPDATE_CHECK_MS).await;
            // It fails while offline, which is no news.
            _ = registration.update()?.await;
        }
    }

    fn follow_installation(self) {
        let Some(registration) = self.registration.get_value() else {
            return;
        };
        // With no active worker this is the first visit, not an update.
        if let (Some(worker), Some(_)) = (registration.installing(), registration.active()) {
            listen(&worker.clone(), "statechange", move |_| {
                if worker.state() == ServiceWorkerState::Installed {
                    self.ready.set(true);
                }
            });
        }
    }
}
