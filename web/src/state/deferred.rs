//! The code that the first label does without.
//!
//! In a release, `scripts/split-wasm` moves all that is reached only through [`Parts`] into a second
//! Wasm file. A development build is in one piece.

use futures::future::{FutureExt, LocalBoxFuture, Shared};
use leptos::{prelude::*, task::spawn_local};
use shelfink_label::Renderer;
use shelfink_practice::Practice;
use wasm_split_helpers::SplitLoaderError;

use crate::{
    app::SettingsDialog,
    design::{Desk, DialogKind},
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
    pub(crate) design_dialog: fn(DialogKind, Desk, Callback<()>) -> AnyView,
    pub(crate) settings_dialog: fn() -> AnyView,
    pub(crate) owner_of: fn(&str) -> Option<String>,
    pub(crate) new_practice: fn() -> Practice,
    pub(super) add_shaper: fn(&mut Renderer),
    provide_shop: fn(),
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(deferred, fallible))]
fn parts() -> Result<Parts, SplitLoaderError> {
    Ok(Parts {
        products_view: || view! { <ProductsView /> }.into_any(),
        programmer_view: || view! { <ProgrammerView /> }.into_any(),
        design_dialog: DialogKind::view,
        settings_dialog: || view! { <SettingsDialog /> }.into_any(),
        owner_of: products::owner_of,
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

async fn fetch_patiently() -> Parts {
    if let Ok(parts) = fetch().await {
        return parts;
    }
    toast(Tone::Warning, t!("app.part-missing"));
    loop {
        sleep(RETRY_MS).await;
        if let Ok(parts) = fetch().await {
            return parts;
        }
    }
}

/// The [`Parts`], from the time that something has asked for them.
#[derive(Clone, Copy)]
pub(crate) struct Deferred {
    parts: RwSignal<Option<Parts>>,
    /// Does nothing until it is first awaited.
    fetching: StoredValue<Shared<LocalBoxFuture<'static, Parts>>, LocalStorage>,
    is_wanted: StoredValue<bool>,
}

impl Deferred {
    pub(super) fn new(root: &Owner) -> Self {
        let (parts, root) = (RwSignal::new(None), root.clone());
        let fetching = async move {
            let fetched = fetch_patiently().await;
            root.with(fetched.provide_shop);
            parts.set(Some(fetched));
            fetched
        };
        Self {
            parts,
            fetching: StoredValue::new_local(fetching.boxed_local().shared()),
            is_wanted: StoredValue::new(false),
        }
    }

    /// The parts if they have arrived, without asking for them. Reactive.
    pub(crate) fn arrived(self) -> Option<Parts> {
        self.parts.get()
    }

    /// The parts, which are fetched if they are not there yet. Reactive.
    pub(crate) fn get(self) -> Option<Parts> {
        if !std::mem::replace(&mut *self.is_wanted.write_value(), true) {
            spawn_local(self.wait().map(drop));
        }
        self.arrived()
    }

    /// The parts, which are fetched if they are not there yet.
    pub(crate) async fn wait(self) -> Parts {
        self.fetching.get_value().await
    }
}
