use leptos::prelude::*;

use super::banners::Banners;
use crate::{
    design::DesignView,
    i18n::t,
    programmer::ConnectionState,
    state::{View, app},
    ui::{Icon, IconButton, Question, Toasts, awaited_dialog},
};

#[component]
pub(super) fn Shell() -> impl IntoView {
    let app = app();
    let current = Memo::new(move |_| app.route.read().view);
    Effect::new(move || {
        // The Design view says for itself when its label is there.
        if current.get() != View::Design {
            app.first_label_shown();
        }
    });
    let link = move |(view, icon, label): (View, _, &'static str)| {
        view! {
            <a href=view.address() aria-current=move || (current.get() == view).then_some("page")>
                <Icon name=icon />
                {label}
            </a>
        }
    };
    let links = [
        (View::Design, "pencil-ruler", t!("app.view.design")),
        (View::Products, "list", t!("app.view.products")),
        (View::Programmer, "usb", t!("app.view.programmer")),
    ];
    let content = move || {
        let build = match current.get() {
            View::Design => return view! { <DesignView /> }.into_any(),
            View::Products => app.deferred.get().map(|parts| parts.products_view),
            View::Programmer => app.deferred.get().map(|parts| parts.programmer_view),
        };
        match build {
            Some(build) => build(),
            None => view! { <p class="empty-state muted" role="status">{t!("app.loading")}</p> }
                .into_any(),
        }
    };
    let settings = move || {
        app.settings_open.get().then(|| match app.deferred.get() {
            Some(parts) => (parts.settings_dialog)(),
            None => awaited_dialog(Callback::new(move |()| app.settings_open.set(false))),
        })
    };
    view! {
        <div class="shell">
            <header class="top-bar">
                <h1 class="brand">
                    <img src="assets/logo.svg" alt="" width="28" height="28" />
                    <span>"Shelfink"</span>
                </h1>
                <nav class="views">{links.into_iter().map(link).collect_view()}</nav>
                <ConnectionState />
                <IconButton icon="settings" label=t!("app.settings") on_click=move || app.settings_open.set(true) />
            </header>
            <Banners />
            <main>
                {content}
            </main>
        </div>
        {settings}
        <Question />
        <Toasts />
    }
}
