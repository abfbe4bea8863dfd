//! A Web Lock: something that one tab holds at a time.

use futures::channel::oneshot;
use js_sys::{Function, Promise};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::LockOptions;

/// Held until it is dropped or the tab is gone.
pub(crate) struct TabLock {
    release: Function,
}

impl TabLock {
    /// Waits for the lock. `None` if the browser refuses locks, as it does with storage blocked.
    pub(crate) async fn acquire(name: &str) -> Option<Self> {
        let (grant, granted) = oneshot::channel();
        let mut grant = Some(grant);
        let hold = Closure::once_into_js(move |_: JsValue| {
            Promise::new(&mut |release, _| {
                _ = grant.take().map(|grant| grant.send(Self { release }));
            })
        });
        let locks = window().navigator().locks();
        let request = locks.request_with_options(name, &LockOptions::new(), hold.unchecked_ref());
        match futures::future::select(granted, request.into_future()).await {
            futures::future::Either::Left((lock, _)) => lock.ok(),
            futures::future::Either::Right(_) => None,
        }
    }
}

impl Drop for TabLock {
    fn drop(&mut self) {
        _ = self.release.call0(&JsValue::NULL);
    }
}
