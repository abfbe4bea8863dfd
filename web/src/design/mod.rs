//! The Design view.

use leptos::prelude::*;

pub(crate) fn provide_library() {}

#[component]
pub(crate) fn DesignView() -> impl IntoView {}
