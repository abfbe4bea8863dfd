//! Checking, correcting and caring for the seated tag.

use leptos::{prelude::*, task::spawn_local};
use shelfink_link::{Corrections, care};
use shelfink_panel::{Frame, Panel, Rotation};

use super::test_card::TestCard;
use crate::{
    design::library,
    i18n::t,
    products,
    programmer::sending::{Purpose, Task},
    state::{app, panel_choices},
    ui::{Button, Look, Select},
};

#[component]
pub(super) fn TagCard() -> impl IntoView {
    let programmer = app().programmer;
    let panel = RwSignal::new(untrack(|| library().open_panel()));
    let is_testing = RwSignal::new(false);
    let disabled = Signal::derive(move || programmer.is_busy());

    let blank = move |frames: fn(Panel) -> Vec<Frame>| {
        let panel = panel.get_untracked();
        let task = Task {
            purpose: Purpose::Blank,
            panel,
            frames: frames(panel),
            rotation: Rotation::Deg0,
            corrections: None,
        };
        spawn_local(async move { _ = programmer.run(task).await });
    };
    let action = move |icon, label: &'static str, about: &'static str, on_click: Callback<()>| {
        view! { <Button icon label disabled on_click /><p class="muted small">{about}</p> }
    };
    let actions = [
        action(
            "search",
            t!("programmer.check"),
            t!("programmer.check.about"),
            Callback::new(move |()| spawn_local(programmer.check(panel.get_untracked()))),
        ),
        action(
            "scan-eye",
            t!("programmer.test-card"),
            t!("programmer.test-card.about"),
            Callback::new(move |()| is_testing.set(true)),
        ),
        action(
            "sparkles",
            t!("programmer.clean"),
            t!("programmer.clean.about"),
            Callback::new(move |()| blank(care::cleaning_cycle)),
        ),
        action(
            "eraser",
            t!("programmer.clear"),
            t!("programmer.clear.about"),
            Callback::new(move |()| blank(|panel| vec![care::white(panel)])),
        ),
    ];
    let corrections = move || {
        let corrections = programmer.set_up.read().corrections_for(panel.get());
        let reset = move || {
            programmer
                .set_up
                .write()
                .correct(panel.get_untracked(), Corrections::default())
        };
        (corrections != Corrections::default()).then(|| {
            view! {
                <p class="row small">
                    {t!("programmer.corrections", list = describe(corrections))}
                    <Button label=t!("programmer.corrections.reset") look=Look::Quiet disabled on_click=reset />
                </p>
            }
        })
    };
    let stale = move || match products::stale_count() {
        0 => view! { <p class="muted small">{t!("programmer.stale.none")}</p> }.into_any(),
        count => view! { <a href="#/products/stale">{t!("programmer.stale", count = count)}</a> }
            .into_any(),
    };
    view! {
        <section class="card stack">
            <h2>{t!("programmer.tag")}</h2>
            <Select
                label=t!("programmer.tag-type")
                choices=panel_choices()
                value=Signal::derive(move || panel.get().name.to_owned())
                disabled
                on_change=move |name: String| _ = Panel::from_name(&name).map(|chosen| panel.set(chosen))
            />
            {corrections}
            <div class="tag-actions">{Vec::from(actions)}</div>
            {stale}
        </section>
        {move || is_testing.get().then(|| view! { <TestCard panel=panel.get_untracked() on_close=move || is_testing.set(false) /> })}
    }
}

fn describe(corrections: Corrections) -> String {
    let all = [
        (corrections.mirror_x, t!("programmer.corrections.mirror-x")),
        (corrections.mirror_y, t!("programmer.corrections.mirror-y")),
        (
            corrections.invert_red,
            t!("programmer.corrections.invert-red"),
        ),
        (
            corrections.column_offset != 0,
            t!("programmer.corrections.offset"),
        ),
        (
            corrections.repeat_refresh,
            t!("programmer.corrections.repeat"),
        ),
    ];
    all.iter()
        .filter_map(|&(applies, name)| applies.then_some(name))
        .collect::<Vec<_>>()
        .join(", ")
}
