//! The Products view.

use leptos::prelude::*;

pub(crate) fn provide_shop() {}

pub(crate) fn stale_count() -> usize {
    0
}

#[component]
pub(crate) fn ProductsView() -> impl IntoView {}
