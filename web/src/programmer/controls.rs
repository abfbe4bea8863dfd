//! The programmer's buttons and messages that other views show.

use std::mem::discriminant;

use leptos::{html::Div, prelude::*};

use super::{
    Job,
    connection::Connection,
    sending::{Purpose, Status},
    usb::{self, UsbError},
    words::{self, System},
};
use crate::{
    i18n::t,
    platform::reveal,
    state::{View, app},
    ui::{Button, FrameCanvas, Icon, IconButton, Look, Notice, Progress, Tone},
};

/// The programmer's state in the top bar.
#[component]
pub(crate) fn ConnectionState() -> impl IntoView {
    let programmer = app().programmer;
    let badge = Memo::new(move |_| {
        Some(match &*programmer.connection.read() {
            _ if programmer.is_busy() && !programmer.is_practice() => {
                ("badge warning", "refresh-cw", t!("programmer.state.busy"))
            }
            _ if matches!(*programmer.status.read(), Status::Failed(..))
                && !programmer.is_practice() =>
            {
                ("badge error", "circle-alert", t!("programmer.state.failed"))
            }
            Connection::Practice => (
                "badge warning",
                "flask-conical",
                t!("programmer.state.practice"),
            ),
            usb @ Connection::Usb(_) if words::obstacle(usb).is_some() => (
                "badge warning",
                "triangle-alert",
                t!("programmer.state.firmware"),
            ),
            Connection::Usb(_) => ("badge success", "check", t!("programmer.state.connected")),
            Connection::OtherTab => ("badge", "unplug", t!("programmer.state.other-tab")),
            Connection::Refused(UsbError::Unsupported | UsbError::Insecure) => {
                ("badge", "unplug", t!("programmer.state.no-usb"))
            }
            _ => return None,
        })
    });
    let link = move || {
        let (class, icon, label) = badge.get()?;
        Some(
            view! { <a class=class href=View::Programmer.address() title=label><Icon name=icon /><span>{label}</span></a> },
        )
    };
    view! { <div class="connection-state">{link} <ConnectButton /></div> }
}

/// `Connect programmer`, for as long as there is a real one to connect.
#[component]
pub(crate) fn ConnectButton() -> impl IntoView {
    let programmer = app().programmer;
    let is_wanted = Memo::new(move |_| {
        usb::availability().is_ok() && !matches!(*programmer.connection.read(), Connection::Usb(_))
    });
    let disabled = Signal::derive(move || {
        programmer.is_busy() || *programmer.connection.read() == Connection::Connecting
    });
    move || {
        is_wanted.get().then(|| view! { <Button label=t!("programmer.connect") icon="usb" disabled on_click=move || programmer.connect() /> })
    }
}

/// `Send to tag`. With no `job` it is disabled, and the caller says why.
#[component]
pub(crate) fn SendButton(
    #[prop(into)] job: Signal<Option<Job>>,
    #[prop(into)] on_send: Callback<(Job,)>,
) -> impl IntoView {
    let programmer = app().programmer;
    let job = Memo::new(move |_| job.get());
    programmer.watch_label(job);
    let send = move || {
        if let Some(job) = job.get_untracked() {
            on_send.run((job,));
        }
    };
    let (disabled, busy) = (
        Signal::derive(move || job.read().is_none()),
        Signal::derive(move || programmer.is_busy()),
    );
    view! { <Button label=t!("programmer.send") icon="send" look=Look::Primary disabled busy on_click=send /> }
}

/// How the latest send is going, or how it ended and what to do about it.
#[component]
pub(crate) fn SendStatus(
    /// Each send goes to another tag, so there is no need to warn of quick resends.
    #[prop(optional)]
    tag_after_tag: bool,
) -> impl IntoView {
    let programmer = app().programmer;
    let rest_note = move |is_soon: bool| {
        (is_soon && !tag_after_tag)
            .then(|| view! { <p class="small">{t!("programmer.red-rest")}</p> })
    };
    let bad_news = move |tone, text: String| {
        view! {
            <div class="send-failure">
                <Notice tone>{text}</Notice>
                <IconButton icon="x" label=t!("app.dismiss") on_click=move || programmer.clear_status() />
            </div>
        }
        .into_any()
    };
    let message = move || {
        match programmer.status.get() {
        Status::Idle => not_connected(false),
        Status::NotConnected => not_connected(true),
        Status::Working { stage, is_soon } => view! {
            <Notice tone=Tone::Warning>
                <p><strong>{t!("programmer.keep-seated")}</strong>" "{words::stage(stage)}</p>
                <Progress label=t!("programmer.progress") percent=programmer.percent attr:aria-live="off" />
                {rest_note(is_soon)}
            </Notice>
        }
        .into_any(),
        Status::Refreshed { purpose, picture, report, is_soon, is_superseded } => {
            let (tone, headline, detail, label) = match (&report, purpose) {
                (Some(_), _) if is_superseded => (Tone::Warning, "programmer.done.other", t!("programmer.done.other.detail"), "programmer.picture.sent"),
                (None, _) => (Tone::Info, "programmer.done.practice", t!("programmer.done.practice-glass"), "programmer.picture.practice"),
                (Some(report), purpose) => {
                    let headline = match purpose {
                        Purpose::Label => "programmer.done.label",
                        Purpose::TestCard => "programmer.done.test-card",
                        Purpose::Blank => "programmer.done.blank",
                    };
                    (Tone::Success, headline, words::verification(report), "programmer.picture.sent")
                }
            };
            view! {
                <Notice tone>
                    <div class="send-result" class:practice=report.is_none()>
                        <div>
                            <p><strong>{t!(headline)}</strong></p>
                            <p class="small">{detail}</p>
                            {rest_note(is_soon)}
                        </div>
                        <FrameCanvas frame=Some(picture) label=t!(label) thumbnail=true />
                    </div>
                </Notice>
            }
            .into_any()
        }
        Status::Unconfirmed => bad_news(Tone::Warning, t!("programmer.done.unconfirmed").into()),
        Status::Checked(report) => view! { <Notice tone=Tone::Success>{words::findings(&report)}</Notice> }.into_any(),
        Status::Failed(error, panel) => bad_news(Tone::Error, words::failure(&error, panel)),
    }
    };
    // On a phone it is often out of sight.
    let region = NodeRef::<Div>::new();
    let kind = Memo::new(move |_| {
        programmer
            .has_status()
            .then(|| discriminant(&*programmer.status.read()))
    });
    Effect::new(move || {
        if let (Some(_), Some(region)) = (kind.get(), region.get()) {
            request_animation_frame(move || reveal(&region));
        }
    });
    view! { <div class="send-status" role="status" node_ref=region>{message}</div> }
}

/// What keeps a send from starting, with the ways on. `was_tried` if the user has just asked for one.
fn not_connected(was_tried: bool) -> AnyView {
    let programmer = app().programmer;
    let connection = programmer.connection.get();
    let obstacle = words::obstacle(&connection);
    let is_connected = programmer.is_connected();
    if obstacle.is_none() && is_connected {
        return ().into_any();
    }
    let ways_on = (!is_connected).then(|| {
        let needs_rule = connection == Connection::Refused(UsbError::AccessDenied) && System::current() == System::Linux;
        let (set_up, address) = match needs_rule {
            true => (t!("programmer.linux.link"), "#/programmer/linux"),
            false => (t!("programmer.set-up.link"), "#/programmer/set-up"),
        };
        view! {
            <span class="row">
                <button type="button" class="link" on:click=move |_| programmer.practise()>{t!("programmer.practise")}</button>
                {usb::availability().is_ok().then(|| view! { <a href=address>{set_up}</a> })}
            </span>
        }
    });
    match obstacle.or(was_tried.then(|| t!("programmer.not-connected"))) {
        Some(cure) => {
            let tone = if was_tried {
                Tone::Error
            } else {
                Tone::Warning
            };
            view! { <Notice tone><p>{cure}</p>{ways_on}</Notice> }.into_any()
        }
        None => {
            view! { <p class="row muted small">{t!("programmer.none-yet")}{ways_on}</p> }.into_any()
        }
    }
}
