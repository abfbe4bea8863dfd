//! Lets the label run ahead of the rest of the page during a drag or typing.
//!
//! A change to a canvas costs the browser no style, layout or paint; any change to the page costs
//! all three. So settings, layers, checks and the autosave hear of a run of changes once it pauses.

use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use crate::platform::{
    listen,
    time::{monotonic_ms, sleep},
};

/// Too short to notice, and longer than the gap between two moves or two repeats of a held key.
const PAUSE_MS: f64 = 60.0;
/// Each of these ends a run at once, so that nobody acts on a page that is behind.
const RUN_ENDERS: [&str; 4] = ["change", "click", "focusout", "visibilitychange"];

#[derive(Clone, Copy)]
pub(super) struct Lead {
    changed: Trigger,
    changed_at_ms: StoredValue<f64>,
    is_ahead: RwSignal<bool>,
    tell_page: Callback<()>,
}

impl Lead {
    /// `tell_page` notifies every signal that [`change`](Self::change) may be given.
    /// It listens for the life of the page.
    pub(super) fn new(tell_page: Callback<()>) -> Self {
        let lead = Self {
            changed: Trigger::new(),
            changed_at_ms: StoredValue::new(0.0),
            is_ahead: RwSignal::new(false),
            tell_page,
        };
        for event in RUN_ENDERS {
            listen(&window(), event, move |_| lead.catch_up());
        }
        // Undo, or the end of a scan, must find the fields holding what was typed.
        listen(&window(), "keydown", move |event| {
            if event
                .dyn_ref::<KeyboardEvent>()
                .is_some_and(|key| key.ctrl_key() || key.meta_key() || key.key() == "Enter")
            {
                lead.catch_up();
            }
        });
        lead
    }

    /// Changes `signal` at once for anyone who reads it, but wakes only those who [`track`](Self::track).
    pub(super) fn change<T>(self, signal: RwSignal<T>, change: impl FnOnce(&mut T))
    where
        T: Send + Sync + 'static,
    {
        change(&mut signal.write_untracked());
        self.changed.notify();
        self.changed_at_ms.set_value(monotonic_ms());
        if !self.is_ahead.get_untracked() {
            self.is_ahead.set(true);
            spawn_local(self.catch_up_in_pause());
        }
    }

    /// Subscribes to every change of a run.
    pub(super) fn track(self) {
        self.changed.track();
    }

    /// Whether there are changes that the page has not heard of. Reactive.
    pub(super) fn is_ahead(self) -> bool {
        self.is_ahead.get()
    }

    pub(super) fn catch_up(self) {
        if self.is_ahead.get_untracked() {
            self.is_ahead.set(false);
            self.tell_page.run(());
        }
    }

    /// What `compute` gave when the page last caught up.
    pub(super) fn trailing<T>(self, compute: impl Fn() -> T + 'static) -> Signal<T>
    where
        T: PartialEq + Send + Sync + 'static,
    {
        let value = RwSignal::new(untrack(&compute));
        Effect::new(move || {
            let latest = (!self.is_ahead()).then(&compute);
            if let Some(latest) = latest.filter(|latest| *value.read_untracked() != *latest) {
                value.set(latest);
            }
        });
        value.into()
    }

    async fn catch_up_in_pause(self) {
        loop {
            let remaining_ms = self.changed_at_ms.get_value() + PAUSE_MS - monotonic_ms();
            if remaining_ms <= 0.0 {
                return self.catch_up();
            }
            sleep(remaining_ms.ceil() as u32).await;
        }
    }
}
