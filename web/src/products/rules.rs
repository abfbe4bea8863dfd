//! The shop's tag type, and which design goes with which kind of product.

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_label::Template;
use shelfink_panel::Panel;
use shelfink_shop::{Layout, Occasion};

use super::{
    page::Page,
    shop::{Shop, shop},
};
use crate::{
    design::template_name,
    i18n::t,
    state::panel_choices,
    ui::{Button, Choice, Dialog, FrameCanvas, Look, Select},
};

const SAVED_PREFIX: &str = "saved:";

#[component]
pub(super) fn RulesDialog(page: Page) -> impl IntoView {
    view! {
        <Dialog title=t!("products.rules") on_close=move || page.close()>
            <UsualTagType />
            <p class="small muted">{t!("products.rules.about")}</p>
            <ol class="label-rules">{Occasion::ALL.into_iter().map(|occasion| rule(page.shop, occasion)).collect_view()}</ol>
            <footer><Button label=t!("app.done") look=Look::Primary on_click=move || page.close() /></footer>
        </Dialog>
    }
}

#[component]
pub(super) fn UsualTagType() -> impl IntoView {
    let shop = shop();
    view! {
        <Select
            label=t!("products.rules.tag-type")
            choices=panel_choices()
            value=Signal::derive(move || shop.rules.read().panel.name.to_owned())
            on_change=move |name: String| _ = Panel::from_name(&name).map(|panel| shop.change_rules(|rules| rules.panel = panel))
        />
    }
}

fn rule(shop: Shop, occasion: Occasion) -> impl IntoView {
    let label = t!(match occasion {
        Occasion::SoldOut => "products.rules.sold-out",
        Occasion::Multibuy => "products.rules.multibuy",
        Occasion::OnSale => "products.rules.on-sale",
        Occasion::ByWeight => "products.rules.by-weight",
        Occasion::Regular => "products.rules.regular",
    });
    let layout = Memo::new(move |_| match shop.rules.read().layout(occasion)? {
        Layout::Saved(id) if shop.library.get(id).is_none() => {
            Some(Layout::Template(occasion.template()))
        }
        layout => Some(layout.clone()),
    });
    let choices = Signal::derive(move || {
        let mut choices = layout_choices(shop);
        choices.extend(
            (occasion != Occasion::Regular).then(|| Choice::new("", t!("products.rules.off"))),
        );
        choices
    });
    let frame = Signal::derive(move || {
        let design = shop.design(&layout.get()?, shop.rules.read().panel);
        Some(Arc::new(
            shop.app
                .render(
                    &design,
                    &occasion.template().sample(&shop.app.settings.get()),
                )
                .frame,
        ))
    });
    view! {
        <li class:off=move || layout.read().is_none()>
            <Select
                label
                choices
                value=Signal::derive(move || layout.read().as_ref().map(layout_value).unwrap_or_default())
                on_change=move |value: String| shop.change_rules(|rules| rules.set_layout(occasion, layout_from(&value)))
            />
            <FrameCanvas frame thumbnail=true />
        </li>
    }
}

/// The templates, then the shop's own designs. Reactive.
pub(super) fn layout_choices(shop: Shop) -> Vec<Choice> {
    let saved = shop
        .library
        .designs()
        .into_iter()
        .map(|saved| Layout::Saved(saved.id));
    let layouts = Template::ALL.into_iter().map(Layout::Template).chain(saved);
    layouts
        .map(|layout| Choice::new(layout_value(&layout), layout_name(&layout, shop)))
        .collect()
}

pub(super) fn layout_name(layout: &Layout, shop: Shop) -> String {
    match layout {
        Layout::Template(template) => template_name(*template).into(),
        Layout::Saved(id) => shop
            .library
            .get(id)
            .map(|design| t!("products.rules.own-design", name = design.name))
            .unwrap_or_default(),
    }
}

/// How a menu names `layout`. [`layout_from`] reads it back.
pub(super) fn layout_value(layout: &Layout) -> String {
    match layout {
        Layout::Template(template) => template.name().into(),
        Layout::Saved(id) => [SAVED_PREFIX, id].concat(),
    }
}

pub(super) fn layout_from(value: &str) -> Option<Layout> {
    match value.strip_prefix(SAVED_PREFIX) {
        Some(id) => Some(Layout::Saved(id.into())),
        None => Template::from_name(value).map(Layout::Template),
    }
}
