//! The bar above the label: which design is open, undo, and how it is viewed.

use leptos::prelude::*;
use shelfink_editor::Command;

use super::{
    desk::Desk,
    dialogs::DialogKind,
    stage::{Zoom, ZoomControls},
    words,
};
use crate::{
    i18n::t,
    platform::store,
    ui::{Button, Icon, IconButton, Look},
};

#[component]
pub(super) fn Toolbar(
    desk: Desk,
    zoom: Zoom,
    dialog: RwSignal<Option<DialogKind>>,
) -> impl IntoView {
    let open = move |kind| Callback::new(move |()| dialog.set(Some(kind)));
    view! {
        <div class="design-toolbar">
            <div class="toolbar-group toolbar-open">
                <Button label=t!("design.templates") icon="layout-template" look=Look::Quiet on_click=open(DialogKind::Templates) />
                <Button label=t!("design.my-designs") icon="folder-open" look=Look::Quiet on_click=open(DialogKind::Designs) />
            </div>
            <Title desk />
            <div class="toolbar-group">
                {command_button(desk, Command::Undo, "undo-2", t!("design.undo"))}
                {command_button(desk, Command::Redo, "redo-2", t!("design.redo"))}
            </div>
            <div class="toolbar-group toolbar-view">
                <ZoomControls zoom />
                <IconButton icon="ruler" label=t!("design.true-size") on_click=open(DialogKind::TrueSize) />
                <IconButton icon="keyboard" label=t!("design.shortcuts") on_click=open(DialogKind::Shortcuts) attr:data-needs="keyboard" />
            </div>
        </div>
    }
}

/// A button for `command`, disabled while that has nothing to work on.
pub(super) fn command_button(
    desk: Desk,
    command: Command,
    icon: &'static str,
    label: &'static str,
) -> AnyView {
    view! { <IconButton icon label disabled=desk.cannot(command) on_click=move || desk.run(command) /> }.into_any()
}

/// The open design's name, to type over, and whether it is saved.
#[component]
fn Title(desk: Desk) -> impl IntoView {
    let state = desk.library.state;
    let name = Memo::new(move |_| words::open_design_name(&state.read()));
    let rename = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        state.write().rename(&input.value());
        input.set_value(&name.get_untracked());
    };
    let progress = Memo::new(
        move |_| match (state.read().unsaved().next(), store::trouble()) {
            (None, _) => ("saved", "check", t!("design.saved")),
            (Some(_), None) => ("saving", "check", t!("design.saving")),
            (Some(_), Some(_)) => ("unsaved", "triangle-alert", t!("design.not-saved")),
        },
    );
    let icon = Memo::new(move |_| progress.get().1);
    view! {
        <div class="design-title">
            <input type="text" aria-label=t!("design.title") title=t!("design.rename") maxlength="80" autocomplete="off" prop:value=name on:change=rename />
            <span class="save-state" data-state=move || progress.get().0>
                {move || view! { <Icon name=icon.get() /> }}
                <span>{move || progress.get().2}</span>
            </span>
        </div>
    }
}
