use std::cell::Cell;

use futures::channel::oneshot;
use leptos::{html, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::{Button, IconButton, Look, unique_id};
use crate::i18n::t;

thread_local! {
    /// What opened the dialog that has just gone. One that takes its place inherits it.
    static OWED_FOCUS: Cell<Option<Element>> = const { Cell::new(None) };
}

/// A modal dialog, open for as long as it is in the view: put it inside a `Show`.
/// A child `<footer>` holds its buttons, and a child with `autofocus` gets the focus.
#[component]
pub(crate) fn Dialog(
    #[prop(into)] title: Signal<String>,
    /// Escape or the close button was pressed.
    #[prop(into)]
    on_close: Callback<()>,
    #[prop(optional)] wide: bool,
    children: Children,
) -> impl IntoView {
    let title_id = unique_id();
    let dialog = NodeRef::<html::Dialog>::new();
    let opener = StoredValue::new_local(OWED_FOCUS.take().or_else(|| document().active_element()));
    Effect::new(move || _ = dialog.get().map(|dialog| dialog.show_modal()));
    // The browser gives the focus back only on `close()`, not when a dialog is removed.
    on_cleanup(move || {
        OWED_FOCUS.set(opener.try_get_value().flatten());
        queue_microtask(|| {
            if let Some(opener) = OWED_FOCUS.take() {
                _ = opener.unchecked_ref::<HtmlElement>().focus();
            }
        });
    });
    let cancel = move |event: web_sys::Event| {
        // A cancelled file chooser inside the dialog sends the same event.
        if event.target() == event.current_target() {
            event.prevent_default();
            on_close.run(());
        }
    };
    view! {
        <dialog class="dialog" class:wide=wide aria-labelledby=title_id.clone() node_ref=dialog on:cancel=cancel>
            <header>
                <h2 id=title_id.clone()>{title}</h2>
                <IconButton icon="x" label=t!("app.close") on_click=on_close />
            </header>
            <div class="dialog-body">{children()}</div>
        </dialog>
    }
}

/// Stands in for a dialog whose code is still being fetched.
pub(crate) fn awaited_dialog(on_close: Callback<()>) -> AnyView {
    view! { <Dialog title=t!("app.loading").to_owned() on_close><progress aria-label=t!("app.loading")></progress></Dialog> }.into_any()
}

struct Asked {
    title: String,
    detail: String,
    action: &'static str,
    answer: oneshot::Sender<()>,
}

thread_local! {
    static ASKED: ArcRwSignal<Option<Asked>> = ArcRwSignal::new(None);
}

/// Asks before something that cannot be undone. `action` names the button that goes ahead.
pub(crate) async fn confirm(title: String, detail: String, action: &'static str) -> bool {
    let (answer, answered) = oneshot::channel();
    ASKED.with(|asked| {
        asked.set(Some(Asked {
            title,
            detail,
            action,
            answer,
        }))
    });
    answered.await.is_ok()
}

/// Shows what [`confirm`] asks. The shell has the only one.
#[component]
pub(crate) fn Question() -> impl IntoView {
    let asked = RwSignal::from(ASKED.with(Clone::clone));
    let decline = move || asked.set(None);
    let accept = move || {
        if let Some(asked) = asked.write().take() {
            _ = asked.answer.send(());
        }
    };
    move || {
        let (title, detail, action) = asked.with(|asked| {
            asked
                .as_ref()
                .map(|asked| (asked.title.clone(), asked.detail.clone(), asked.action))
        })?;
        Some(view! {
            <Dialog title on_close=decline>
                <p>{detail}</p>
                <footer>
                    <Button label=t!("app.cancel") on_click=decline />
                    <Button label=action look=Look::Primary on_click=accept />
                </footer>
            </Dialog>
        })
    }
}
