//! The built-in templates, each drawn for the tag type and the product at hand.

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_label::{Design, Template};

use super::Tile;
use crate::{
    design::{desk::Desk, words},
    i18n::t,
    ui::{Button, Dialog},
};

#[component]
pub(super) fn Templates(desk: Desk, close: Callback<()>) -> impl IntoView {
    let (app, state, typed) = (desk.app, desk.library.state, desk.remembered.product);
    let open = state.with_untracked(|state| {
        state
            .editor()
            .design()
            .template()
            .filter(|_| state.is_template())
    });
    let tile = move |template| {
        let design = state.read_untracked().fitted(template);
        let frame = Signal::derive(move || {
            let settings = app.settings.get();
            let product = typed
                .read()
                .for_template(template)
                .draft(&settings)
                .to_product(&settings);
            Some(Arc::new(app.render(&design, &product).frame))
        });
        let choose = move || {
            state.write().open_template(template);
            typed.update(|typed| *typed = typed.for_template(template));
            close.run(());
        };
        view! { <li><Tile name=words::template_name(template).into() frame is_open=open == Some(template) on_click=choose /></li> }
    };
    let start_blank = move || {
        let open = desk.design.get_untracked();
        state.write().add(Design {
            name: t!("design.name.first").into(),
            rotation: open.rotation,
            ..Design::blank(open.panel)
        });
        close.run(());
    };
    view! {
        <Dialog title=t!("design.templates") wide=true on_close=close>
            <ul class="gallery">{Template::ALL.into_iter().map(tile).collect_view()}</ul>
            <footer class="gallery-footer">
                <p class="muted small">{t!("design.templates.hint")}</p>
                <Button label=t!("design.templates.blank") icon="plus" on_click=start_blank />
            </footer>
        </Dialog>
    }
}
