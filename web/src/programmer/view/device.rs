//! What is connected, and how it talks to tags.

use leptos::{prelude::*, task::spawn_local};
use shelfink_link::{FIRMWARE_VERSION, Wiring};
use shelfink_practice::Trouble;

use crate::{
    i18n::t,
    platform::{files, navigator_has},
    programmer::{Programmer, SendStatus, connection::Connection},
    state::app,
    ui::{Button, Checkbox, Look, Tone, select_among, toast},
};

#[component]
pub(super) fn DeviceCard() -> impl IntoView {
    let programmer = app().programmer;
    let details = move || match programmer.connection.get() {
        Connection::Usb(found) => {
            let board = found
                .board
                .map_or(t!("programmer.board.unknown"), |board| board.model());
            view! {
                <dl class="facts">
                    <dt>{t!("programmer.board")}</dt>
                    <dd>{board}</dd>
                    <dt>{t!("programmer.firmware")}</dt>
                    <dd>{t!("programmer.firmware.versions", installed = found.firmware, latest = FIRMWARE_VERSION)}</dd>
                </dl>
            }
            .into_any()
        }
        Connection::Practice => practice(programmer),
        _ => ().into_any(),
    };
    let set_up = programmer.set_up;
    let wirings = vec![
        (Wiring::FourWire, t!("programmer.wiring.four")),
        (Wiring::ThreeWire, t!("programmer.wiring.three")),
    ];
    view! {
        <section class="card stack">
            <header class="row">
                <h2>{t!("programmer.title")}</h2>
                <Button
                    label=t!("programmer.diagnostics")
                    icon="copy"
                    look=Look::Quiet
                    on_click=move || spawn_local(copy_diagnostics(programmer))
                />
            </header>
            {details}
            <SendStatus />
            <details>
                <summary>{t!("programmer.advanced")}</summary>
                <div class="stack">
                    {select_among(
                        t!("programmer.wiring"),
                        wirings,
                        move || set_up.read().options.wiring,
                        move |wiring| set_up.write().options.wiring = wiring,
                    )}
                    <Checkbox
                        label=t!("programmer.read-back")
                        checked=Signal::derive(move || set_up.read().options.read_back)
                        on_change=move |on| set_up.write().options.read_back = on
                    />
                </div>
            </details>
        </section>
    }
}

fn practice(programmer: Programmer) -> AnyView {
    let troubles = vec![
        (None, t!("programmer.trouble.none")),
        (Some(Trouble::NoPanel), t!("programmer.trouble.no-panel")),
        (
            Some(Trouble::WrongFamily),
            t!("programmer.trouble.wrong-family"),
        ),
        (Some(Trouble::TooCold), t!("programmer.trouble.too-cold")),
        (
            Some(Trouble::RefreshNeverStarts),
            t!("programmer.trouble.never-starts"),
        ),
        (
            Some(Trouble::RefreshNeverEnds),
            t!("programmer.trouble.never-ends"),
        ),
    ];
    let trouble = programmer.practice_trouble;
    let stop = move || {
        programmer.clear_status();
        programmer.reconnect();
    };
    view! {
        <p>{t!("programmer.practice.about")}</p>
        <div class="field-pair">
            {select_among(t!("programmer.trouble"), troubles, move || trouble.get(), move |chosen| trouble.set(chosen))}
            <Button label=t!("programmer.practice.stop") disabled=Signal::derive(move || programmer.is_busy()) on_click=stop />
        </div>
    }
    .into_any()
}

async fn copy_diagnostics(programmer: Programmer) {
    let report = programmer.diagnostics();
    if navigator_has("clipboard")
        && window()
            .navigator()
            .clipboard()
            .write_text(&report)
            .await
            .is_ok()
    {
        toast(Tone::Success, t!("programmer.diagnostics.copied"));
    } else {
        files::download(
            "shelfink-diagnostics",
            "txt",
            "text/plain",
            report.as_bytes(),
        );
        toast(Tone::Info, t!("programmer.diagnostics.saved"));
    }
}
