//! News that holds in every view.

use leptos::prelude::*;

use crate::{
    i18n::t,
    platform::store::{self, StoreError},
    state::app,
    ui::{Button, Notice, Tone},
};

#[component]
pub(super) fn Banners() -> impl IntoView {
    let app = app();
    let trouble = Memo::new(|_| store::trouble());
    let unsaved = move || {
        let message = match trouble.get()? {
            StoreError::Full => t!("app.store.full"),
            StoreError::Refused | StoreError::Conflict => t!("app.store.refused"),
        };
        Some(view! { <div role="alert"><Notice tone=Tone::Error>{message}</Notice></div> })
    };
    let must_wait = Signal::derive(move || app.programmer.is_busy() || trouble.get().is_some());
    let update = move || {
        app.update.is_ready().then(|| {
            view! {
                <Notice>
                    <span>{t!("app.update.ready")}</span>
                    <Button label=t!("app.update.apply") disabled=must_wait on_click=move || app.update.apply() />
                </Notice>
            }
        })
    };
    view! { <aside class="banners" aria-label=t!("app.notices") aria-live="polite">{unsaved} {update}</aside> }
}
