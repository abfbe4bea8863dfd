//! From a bare board to a programmer.

use leptos::{prelude::*, task::spawn_local};
use shelfink_link::{Board, Pins};
use wasm_bindgen::JsCast;
use web_sys::{HtmlAnchorElement, MouseEvent};

use crate::{
    i18n::t,
    platform::files,
    programmer::{connection::Connection, words::System},
    state::app,
    ui::{Button, Choice, Icon, Select, Tone, toast},
};

const UDEV_RULE: &str = "60-shelfink.rules";

#[component]
pub(super) fn SetUpCard() -> impl IntoView {
    let programmer = app().programmer;
    let board = RwSignal::new(Board::ALL[0]);
    Effect::new(move || {
        if let Connection::Usb(found) = programmer.connection.get() {
            board.set(found.board.unwrap_or(Board::ALL[0]));
        }
    });
    let choose = move |name: String| {
        _ = Board::ALL
            .into_iter()
            .find(|board| board.name() == name)
            .map(|found| board.set(found))
    };
    let file = move || format!("{}.uf2", board.get().name());
    let restart = move || {
        spawn_local(async move {
            if programmer.enter_boot_loader().await.is_err() {
                toast(Tone::Error, t!("programmer.set-up.restart.failed"));
            }
        });
    };
    let restart_button = move || {
        matches!(*programmer.connection.read(), Connection::Usb(_)).then(|| {
            let disabled = Signal::derive(move || programmer.is_busy());
            view! { <Button label=t!("programmer.set-up.restart") icon="power" disabled on_click=restart /> }
        })
    };
    view! {
        <section class="card stack" id="set-up">
            <h2>{t!("programmer.set-up")}</h2>
            <ol class="steps">
                <li>
                    <Select
                        label=t!("programmer.set-up.board")
                        choices=Vec::from(Board::ALL.map(|board| Choice::new(board.name(), board.model())))
                        value=Signal::derive(move || board.get().name().to_owned())
                        on_change=choose
                    />
                    {move || wiring(board.get().pins())}
                    <p class="small">{move || sense_resistor(board.get())}</p>
                </li>
                <li>
                    <a class="button" href=move || format!("firmware/{}", file()) download=file on:click=download>
                        <Icon name="download" />
                        {move || t!("programmer.set-up.download", file = file())}
                    </a>
                </li>
                <li><p>{t!("programmer.set-up.boot")}</p>{restart_button}</li>
                <li><p>{t!("programmer.set-up.drag")}</p></li>
                <li><p>{t!("programmer.set-up.seat")}</p></li>
                <li><p>{t!("programmer.set-up.connect")}</p></li>
            </ol>
            {(System::current() == System::Linux).then(linux_steps)}
        </section>
    }
}

/// The browser's own download of a link goes past the service worker, and so fails offline.
fn download(click: MouseEvent) {
    let Some(link) = click.current_target() else {
        return;
    };
    click.prevent_default();
    let link: HtmlAnchorElement = link.unchecked_into();
    spawn_local(async move {
        match files::fetch(&link.href()).await {
            Some(bytes) => files::offer(&link.download(), "application/octet-stream", &bytes),
            None => toast(Tone::Error, t!("app.file-missing")),
        }
    });
}

fn wiring(
    Pins {
        sck,
        sda,
        cs,
        dc,
        rst,
        busy,
    }: Pins,
) -> impl IntoView {
    let signals = [
        ("SCK", sck),
        ("SDA", sda),
        ("CS", cs),
        ("D/C", dc),
        ("RST", rst),
        ("BUSY", busy),
    ];
    let pair = |(signal, pin)| view! { <div><dt>{signal}</dt><dd>{format!("GP{pin}")}</dd></div> };
    view! { <dl class="wiring">{signals.into_iter().map(pair).collect_view()}</dl> }
}

fn sense_resistor(board: Board) -> String {
    let ohms = |milliohm: u16| (milliohm / 1000, format!("{:03}", milliohm % 1000));
    let (key, (whole, fraction)) = match board.fixed_rese_milliohm() {
        Some(fixed) => ("programmer.set-up.rese.fixed", ohms(fixed)),
        None => (
            "programmer.set-up.rese.switch",
            ohms(Board::ADVISED_RESE_MILLIOHM),
        ),
    };
    t!(
        key,
        whole = whole,
        fraction = fraction.trim_end_matches('0')
    )
}

fn linux_steps() -> impl IntoView {
    view! {
        <details id="linux">
            <summary>{t!("programmer.linux")}</summary>
            <div class="stack">
                <p>{t!("programmer.linux.rule")}</p>
                <a href=format!("assets/{UDEV_RULE}") download=UDEV_RULE on:click=download>{t!("programmer.set-up.download", file = UDEV_RULE)}</a>
                <code>{format!("sudo cp {UDEV_RULE} /etc/udev/rules.d/ && sudo udevadm control --reload")}</code>
                <p>{t!("programmer.linux.snap")}</p>
                <code>"sudo snap connect chromium:raw-usb"</code>
            </div>
        </details>
    }
}
