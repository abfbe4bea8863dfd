//! The Design view's dialogs.

mod designs;
mod shortcuts;
mod templates;
mod true_size;

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_panel::Frame;

use self::{designs::MyDesigns, shortcuts::Shortcuts, templates::Templates, true_size::TrueSize};
use super::desk::Desk;
use crate::ui::FrameCanvas;

#[derive(Clone, Copy)]
pub(crate) enum DialogKind {
    Templates,
    Designs,
    TrueSize,
    Shortcuts,
}

impl DialogKind {
    pub(crate) fn view(self, desk: Desk, close: Callback<()>) -> AnyView {
        match self {
            Self::Templates => view! { <Templates desk close /> }.into_any(),
            Self::Designs => view! { <MyDesigns desk close /> }.into_any(),
            Self::TrueSize => view! { <TrueSize desk close /> }.into_any(),
            Self::Shortcuts => view! { <Shortcuts close /> }.into_any(),
        }
    }
}

/// A label in a gallery, as a button.
#[component]
fn Tile(
    name: String,
    frame: Signal<Option<Arc<Frame>>>,
    is_open: bool,
    #[prop(into)] on_click: Callback<()>,
) -> impl IntoView {
    view! {
        <button type="button" class="tile" aria-current=is_open.then_some("true") on:click=move |_| on_click.run(())>
            <span class="tile-picture"><FrameCanvas frame thumbnail=true /></span>
            <span class="tile-name">{name}</span>
        </button>
    }
}
