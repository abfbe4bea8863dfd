use leptos::{html::Input, prelude::*};
use web_sys::File;

/// How much a button stands out.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Look {
    #[default]
    Plain,
    /// The one thing to do next.
    Primary,
    /// No border until pointed at.
    Quiet,
    /// Removes or replaces something.
    Danger,
}

impl Look {
    fn class(self) -> &'static str {
        match self {
            Self::Plain => "button",
            Self::Primary => "button primary",
            Self::Quiet => "button quiet",
            Self::Danger => "button danger",
        }
    }
}

/// A decorative icon, by its name in `styles/icons.css`.
#[component]
pub(crate) fn Icon(name: &'static str) -> impl IntoView {
    view! { <i class=format!("icon icon-{name}") aria-hidden="true"></i> }
}

#[component]
pub(crate) fn Button(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] icon: Option<&'static str>,
    #[prop(optional)] look: Look,
    #[prop(optional, into)] disabled: Signal<bool>,
    /// Disabled for a while, but it keeps the keyboard's focus.
    #[prop(optional, into)]
    busy: Option<Signal<bool>>,
) -> impl IntoView {
    let is_busy = move || busy.is_some_and(|busy| busy.get());
    let click = move |_| {
        if !untrack(is_busy) {
            on_click.run(());
        }
    };
    view! {
        <button type="button" class=look.class() disabled=disabled aria-disabled=move || is_busy().then_some("true") on:click=click>
            {icon.map(|name| view! { <Icon name /> })}
            <span>{label}</span>
        </button>
    }
}

/// A button that shows only an icon. With `pressed` it is a toggle.
#[component]
pub(crate) fn IconButton(
    icon: &'static str,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional, into)] disabled: Signal<bool>,
    #[prop(optional, into)] pressed: Option<Signal<bool>>,
) -> impl IntoView {
    view! {
        <button
            type="button"
            class="button quiet icon-only"
            aria-label=label
            title=label
            aria-pressed=move || pressed.map(|pressed| if pressed.get() { "true" } else { "false" })
            disabled=disabled
            on:click=move |_| on_click.run(())
        >
            <Icon name=icon />
        </button>
    }
}

/// A button that opens the file chooser.
#[component]
pub(crate) fn FileButton(
    label: &'static str,
    /// File endings or media types, as in `<input accept>`.
    accept: &'static str,
    #[prop(into)] on_file: Callback<File>,
    #[prop(default = "upload")] icon: &'static str,
    #[prop(optional)] look: Look,
) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    let open_chooser = move || {
        if let Some(input) = input.get_untracked() {
            input.click();
        }
    };
    let take_file = move |_| {
        let Some(input) = input.get_untracked() else {
            return;
        };
        let file = input.files().and_then(|files| files.get(0));
        // Emptied, so that choosing the same file again is a change.
        input.set_value("");
        if let Some(file) = file {
            on_file.run(file);
        }
    };
    view! {
        <Button label icon look on_click=open_chooser />
        <input type="file" hidden accept=accept node_ref=input on:change=take_file />
    }
}
