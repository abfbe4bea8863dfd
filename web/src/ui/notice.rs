use leptos::{prelude::*, task::spawn_local};

use super::{Icon, IconButton};
use crate::{i18n::t, platform::time::sleep};

const TOAST_MS: u32 = 6_000;

/// What kind of news a message is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Info,
    Success,
    Warning,
    Error,
}

/// A tinted message with an icon. It is no live region by itself.
#[component]
pub(crate) fn Notice(#[prop(optional)] tone: Tone, children: Children) -> impl IntoView {
    let (class, icon) = match tone {
        Tone::Info => ("notice info", "info"),
        Tone::Success => ("notice success", "circle-check"),
        Tone::Warning => ("notice warning", "triangle-alert"),
        Tone::Error => ("notice error", "circle-alert"),
    };
    view! {
        <div class=class>
            <Icon name=icon />
            <div class="notice-body">{children()}</div>
        </div>
    }
}

#[component]
pub(crate) fn Progress(label: &'static str, #[prop(into)] percent: Signal<u32>) -> impl IntoView {
    view! { <progress max="100" value=percent aria-label=label></progress> }
}

thread_local! {
    /// The toast on show, numbered so that an old one's timer does not remove a newer one.
    static TOAST: ArcRwSignal<(u32, Option<(Tone, String)>)> = ArcRwSignal::default();
}

/// Shows a message over the page, in place of the previous one.
/// Warnings and errors stay until they are dismissed.
pub(crate) fn toast(tone: Tone, message: impl Into<String>) {
    show(tone, message.into());
}

fn show(tone: Tone, message: String) {
    let toast = TOAST.with(Clone::clone);
    let number = toast.read_untracked().0.wrapping_add(1);
    toast.set((number, Some((tone, message))));
    if matches!(tone, Tone::Info | Tone::Success) {
        spawn_local(async move {
            sleep(TOAST_MS).await;
            toast.maybe_update(|(latest, shown)| *latest == number && shown.take().is_some());
        });
    }
}

/// Shows what [`toast`] says. The shell has the only one.
#[component]
pub(crate) fn Toasts() -> impl IntoView {
    let toast = RwSignal::from(TOAST.with(Clone::clone));
    let dismiss = move || toast.write().1 = None;
    let shown = move || {
        let (tone, message) = toast.get().1?;
        Some(view! {
            <div class="toast" role=if tone == Tone::Error { "alert" } else { "status" }>
                <Notice tone>{message}</Notice>
                <IconButton icon="x" label=t!("app.dismiss") on_click=dismiss />
            </div>
        })
    };
    view! { <div class="toasts" aria-live="polite">{shown}</div> }
}
