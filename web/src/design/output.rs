//! From the label to a tag or a file.

use leptos::{prelude::*, task::spawn_local};
use shelfink_editor::Command;
use shelfink_label::to_png;
use shelfink_panel::Panel;

use super::{checks::Checks, desk::Desk, product_pane::Leftovers, toolbar::command_button};
use crate::{
    i18n::t,
    platform::files,
    programmer::{Job, SendButton, SendStatus},
    state::panel_choices,
    ui::{Button, Select},
};

#[component]
pub(super) fn Output(desk: Desk) -> impl IntoView {
    let job = Signal::derive(move || desk.preview.job());
    let export = move || {
        if let Some(job) = job.get_untracked() {
            files::download(
                &desk.preview.product.read_untracked().name,
                "png",
                "image/png",
                &to_png(&job.frame),
            );
        }
    };
    let send = move |job: Job| {
        let (product, programmer, library) = (
            desk.preview.product.get_untracked(),
            desk.app.programmer,
            desk.library,
        );
        library
            .sent_by_hand
            .write()
            .push((product.clone(), job.clone(), None));
        spawn_local(async move {
            let outcome = programmer.send(job.clone()).await;
            library
                .sent_by_hand
                .write()
                .push((product, job, Some(outcome)));
        });
    };
    let panel = Signal::derive(move || desk.design.read().panel.name.to_owned());
    let set_panel = move |name: String| {
        if let Some(panel) = Panel::all().find(|panel| panel.name == name) {
            desk.run(Command::SetPanel(panel));
        }
    };
    let is_blocked = Signal::derive(move || desk.findings.read().problems.is_blocking());
    view! {
        <div class="design-output">
            <div class="tag-choice">
                <Select label=t!("design.tag-type") choices=panel_choices() value=panel on_change=set_panel />
                {command_button(desk, Command::TurnLabel, "rotate-cw-square", t!("design.turn-label"))}
            </div>
            <div class="send-area">
                <Checks desk />
                <Leftovers desk />
                <div class="send-buttons">
                    <Button label=t!("design.export-png") icon="download" disabled=is_blocked on_click=export />
                    <SendButton job on_send=send />
                </div>
            </div>
            <SendStatus />
        </div>
    }
}
