//! One product: its label, what its tag shows, and its own choice of design and tag type.

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_label::ProblemKind;
use shelfink_panel::Panel;
use shelfink_shop::{Layout, Override};
use web_sys::KeyboardEvent;

use super::{
    edit,
    labels::Label,
    page::Page,
    rules::{layout_choices, layout_from, layout_name, layout_value},
    sending::LastSend,
    shop::{Shop, shop},
    words,
};
use crate::{
    design::label_problem,
    i18n::t,
    state::{panel_choices, panel_name},
    ui::{Button, Choice, FrameCanvas, IconButton, Look, Notice, Select, Tone},
};

type Shown = Memo<Option<Arc<Label>>>;

#[component]
pub(super) fn Detail(page: Page) -> impl IntoView {
    let shop = page.shop;
    let label = Memo::new(move |_| shop.label(page.current.read().as_ref()?));
    shop.app
        .programmer
        .watch_label(Memo::new(move |_| Some(label.get()?.job.clone())));
    // The first product in the list may change under the user's hands; a picked one does not.
    let pin = move || {
        let current = page.current.get_untracked();
        page.picked
            .maybe_update(|picked| std::mem::replace(picked, current) != *picked);
    };
    let with_label = move |act: fn(Page, Arc<Label>)| {
        move || {
            pin();
            if let Some(label) = label.get_untracked() {
                act(page, label);
            }
        }
    };
    let leave = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            page.leave_detail();
        }
    };
    let cannot_send =
        Signal::derive(move || label.get().is_none_or(|label| label.standing.blocked));
    view! {
        <section
            class="product-detail card"
            tabindex="-1"
            aria-label=t!("products.detail")
            hidden=move || label.read().is_none()
            node_ref=page.detail_pane
            on:focusin=move |_| pin()
            on:keydown=leave
        >
            <header>
                <IconButton icon="arrow-left" label=t!("products.back") on_click=move || page.leave_detail() />
                <h2>{move || label.get().map(|label| words::name(&label.product))}</h2>
            </header>
            <Preview label />
            <Problems label />
            <p class="small muted">{move || label.get().map(|label| words::on_the_tag(&label, shop))}</p>
            <div class="row">
                <Button
                    label=t!("programmer.send")
                    icon="send"
                    look=Look::Primary
                    disabled=cannot_send
                    busy=Signal::derive(move || shop.app.programmer.is_busy())
                    on_click=with_label(|page, label| page.shop.send(label))
                />
                <Button label=t!("products.edit") icon="pencil" on_click=with_label(|page, label| edit::change(page, &label.product)) />
                <Button label=t!("products.design-with") look=Look::Quiet on_click=with_label(|page, label| design_with(page.shop, &label)) />
            </div>
            <LastSend label />
            <Overrides page label />
        </section>
    }
}

#[component]
pub(super) fn Preview(label: Shown) -> impl IntoView {
    let frame = Signal::derive(move || Some(label.get()?.job.frame.clone()));
    view! { <div class="product-preview"><FrameCanvas frame label=t!("products.preview") thumbnail=true /></div> }
}

/// All that is wrong with the product or its label, with the repair for a barcode's lost zeros.
#[component]
pub(super) fn Problems(label: Shown) -> impl IntoView {
    let shop = shop();
    move || {
        let label = label.get().filter(|label| label.standing.faulty)?;
        let is_blocked = label.standing.blocked;
        let sentences = problems_in_words(&label, shop);
        let repair = label.product.barcode_repair().map(|repaired| {
            let settle = |answer: fn(&mut shelfink_catalog::Product)| {
                let product = label.product.clone();
                move || {
                    let mut product = product.clone();
                    answer(&mut product);
                    shop.save_product(product);
                }
            };
            view! {
                <div class="row">
                    <Button label=t!("products.repair", barcode = repaired) on_click=settle(|product| product.repair_barcode()) />
                    <Button label=t!("products.repair.keep") on_click=settle(|product| product.keep_barcode()) />
                </div>
            }
        });
        Some(view! {
            <Notice tone=if is_blocked { Tone::Error } else { Tone::Warning }>
                {is_blocked.then(|| view! { <strong>{t!("products.blocked")}</strong> })}
                {sentences.into_iter().map(|sentence| view! { <p class="small">{sentence}</p> }).collect_view()}
                {repair}
            </Notice>
        })
    }
}

pub(super) fn problems_in_words(label: &Label, shop: Shop) -> Vec<String> {
    let settings = shop.app.settings.get();
    let own: Vec<_> = label.product.check(&settings).collect();
    let others = label.problems.iter().filter(
        |problem| !matches!(&problem.kind, ProblemKind::Product(known) if own.contains(known)),
    );
    let others = others.map(|problem| label_problem(problem, &label.design, &settings));
    own.iter()
        .map(|problem| words::problem(problem, &settings))
        .chain(others)
        .collect()
}

#[component]
fn Overrides(page: Page, label: Shown) -> impl IntoView {
    let shop = page.shop;
    let wanted = Memo::new(move |_| {
        page.current
            .get()
            .map(|key| shop.rules.read().override_of(&key))
            .unwrap_or_default()
    });
    let set = move |wanted| {
        _ = page
            .current
            .get_untracked()
            .map(|key| shop.set_override(&key, wanted))
    };
    let layouts = Signal::derive(move || {
        let exists = |id: &str| shop.library.get(id).is_some();
        let by_rule = label.get().map(|label| {
            shop.rules
                .read()
                .by_rule(&label.product, shop.app.today.get(), &exists)
        });
        let name = by_rule
            .map(|layout| layout_name(&layout, shop))
            .unwrap_or_default();
        [
            vec![Choice::new(
                "",
                t!("products.override.by-rule", name = name),
            )],
            layout_choices(shop),
        ]
        .concat()
    });
    let panels = Signal::derive(move || {
        let usual = t!(
            "products.override.usual",
            name = panel_name(shop.rules.read().panel)
        );
        [vec![Choice::new("", usual)], panel_choices()].concat()
    });
    view! {
        <div class="product-overrides">
            <Select
                label=t!("products.design")
                choices=layouts
                value=Signal::derive(move || wanted.read().layout.as_ref().map(layout_value).unwrap_or_default())
                on_change=move |value: String| set(Override { layout: layout_from(&value), ..wanted.get_untracked() })
            />
            <Select
                label=t!("products.tag-type")
                choices=panels
                value=Signal::derive(move || wanted.read().panel.map_or("", |panel| panel.name).to_owned())
                on_change=move |name: String| set(Override { panel: Panel::from_name(&name), ..wanted.get_untracked() })
            />
        </div>
    }
}

fn design_with(shop: Shop, label: &Label) {
    let (layout, panel) = untrack(|| shop.choice_for(&label.product));
    shop.library
        .design_with(&label.product, |designs| match layout {
            Layout::Saved(id) => designs.open(&id),
            Layout::Template(template) => designs.open_template_for(template, panel),
        });
}
