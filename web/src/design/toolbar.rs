//! The bar above the label: which design is open, undo, and how it is viewed.

use std::time::Duration;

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

const SLOW_SAVE: Duration = Duration::from_millis(400);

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
    let is_saving = Memo::new(move |_| state.read().unsaved().next().is_some());
    // Nearly every save is over at once, and a word that flickers at each key would distract.
    let is_slow = RwSignal::new(false);
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        is_slow.maybe_update(std::mem::take);
        let wait = || set_timeout_with_handle(move || _ = is_slow.try_set(true), SLOW_SAVE).ok();
        is_saving.get().then(wait)?
    });
    let progress = Memo::new(move |_| match is_saving.get() {
        true if store::trouble().is_some() => ("unsaved", "triangle-alert", t!("design.not-saved")),
        true if is_slow.get() => ("saving", "refresh-cw", t!("design.saving")),
        _ => ("saved", "check", t!("design.saved")),
    });
    let is_busy = move || desk.library.lead.is_ahead() || is_saving.get();
    let icon = Memo::new(move |_| progress.get().1);
    view! {
        <div class="design-title">
            <input type="text" aria-label=t!("design.title") title=t!("design.rename") maxlength="80" autocomplete="off" prop:value=name on:change=rename />
            <span class="save-state" data-state=move || progress.get().0 aria-busy=move || is_busy().to_string()>
                {move || view! { <Icon name=icon.get() /> }}
                <span>{move || progress.get().2}</span>
            </span>
        </div>
    }
}
