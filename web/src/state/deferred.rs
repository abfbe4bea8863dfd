//! The code that the first label does without.
//!
//! In a release, `scripts/split-wasm` moves all that is reached only through [`Parts`] into a second
//! Wasm file. A development build is in one piece.

use leptos::{prelude::*, task::spawn_local};
use shelfink_label::Renderer;
use shelfink_practice::Practice;
use wasm_split_helpers::SplitLoaderError;

use crate::{
    i18n::t,
    platform::time::sleep,
    products::{self, ProductsView},
    programmer::{self, ProgrammerView},
    ui::{Tone, toast},
};

const RETRY_MS: u32 = 3_000;

#[derive(Clone, Copy)]
pub(crate) struct Parts {
    pub(crate) products_view: fn() -> AnyView,
    pub(crate) programmer_view: fn() -> AnyView,
    pub(crate) new_practice: fn() -> Practice,
    pub(super) add_shaper: fn(&mut Renderer),
    provide_shop: fn(),
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(deferred, fallible))]
fn parts() -> Result<Parts, SplitLoaderError> {
    Ok(Parts {
        products_view: || view! { <ProductsView /> }.into_any(),
        programmer_view: || view! { <ProgrammerView /> }.into_any(),
        new_practice: programmer::new_practice,
        add_shaper: Renderer::add_shaper,
        provide_shop: products::provide_shop,
    })
}

async fn fetch() -> Result<Parts, SplitLoaderError> {
    #[cfg(split)]
    return parts().await;
    #[cfg(not(split))]
    parts()
}

/// The [`Parts`], from the time that something has asked for them.
#[derive(Clone, Copy)]
pub(crate) struct Deferred {
    parts: RwSignal<Option<Parts>>,
    /// The app's root, until the fetch begins.
    waiting: StoredValue<Option<Owner>>,
}

impl Deferred {
    pub(super) fn new(root: &Owner) -> Self {
        Self {
            parts: RwSignal::new(None),
            waiting: StoredValue::new(Some(root.clone())),
        }
    }

    /// The parts if they have arrived, without asking for them. Reactive.
    pub(super) fn arrived(self) -> Option<Parts> {
        self.parts.get()
    }

    /// The parts, which are fetched if they are not there yet. Reactive.
    pub(crate) fn get(self) -> Option<Parts> {
        if let Some(root) = self.waiting.write_value().take() {
            spawn_local(async move {
                let mut fetched = fetch().await;
                if fetched.is_err() {
                    toast(Tone::Warning, t!("app.part-missing"));
                }
                while fetched.is_err() {
                    sleep(RETRY_MS).await;
                    fetched = fetch().await;
                }
                if let Ok(parts) = fetched {
                    root.with(parts.provide_shop);
                    self.parts.set(Some(parts));
                }
            });
        }
        self.arrived()
    }

    pub(crate) async fn wait(self) -> Parts {
        /// Too short to notice.
        const POLL_MS: u32 = 20;
        loop {
            match untrack(|| self.get()) {
                Some(parts) => return parts,
                None => sleep(POLL_MS).await,
            }
        }
    }
}
