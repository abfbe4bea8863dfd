//! The elements from front to back, to select, hide, lock and reorder.

use leptos::prelude::*;
use shelfink_editor::{Command, Order};
use shelfink_label::ElementId;
use web_sys::{DragEvent, MouseEvent};

use super::{desk::Desk, preview::severity, toolbar::command_button, words};
use crate::{
    i18n::t,
    ui::{Icon, IconButton, settled},
};

/// Marks a drag as one of layers.
const MEDIA_TYPE: &str = "application/x-shelfink-layer";

#[component]
pub(super) fn Layers(desk: Desk) -> impl IntoView {
    let ids = Memo::new(move |_| {
        desk.design
            .read()
            .elements
            .iter()
            .rev()
            .map(|element| element.id)
            .collect::<Vec<_>>()
    });
    let several = desk.selects_several;
    let reorder =
        move |order, icon, label| command_button(desk, Command::Reorder(order), icon, label);
    view! {
        <section class="layers" aria-labelledby="layers-heading">
            <header>
                <h2 id="layers-heading">{t!("design.layers")}</h2>
                <IconButton icon="list-checks" label=t!("design.layers.several") pressed=several on_click=move || several.update(|on| *on = !*on) />
            </header>
            <ul>
                <For each=move || ids.get() key=|id| *id let:id>
                    <Layer desk id />
                </For>
            </ul>
            <p class="muted small" hidden=move || !ids.read().is_empty()>{t!("design.layers.empty")}</p>
            <footer>
                {reorder(Order::Front, "chevrons-up", t!("design.order.front"))}
                {reorder(Order::Forward, "chevron-up", t!("design.order.forward"))}
                {reorder(Order::Backward, "chevron-down", t!("design.order.backward"))}
                {reorder(Order::Back, "chevrons-down", t!("design.order.back"))}
            </footer>
        </section>
    }
}

#[derive(Clone, Default, PartialEq)]
struct Row {
    name: String,
    icon: &'static str,
    is_hidden: bool,
    is_locked: bool,
    is_absent: bool,
    is_selected: bool,
    severity: Option<&'static str>,
}

#[component]
fn Layer(desk: Desk, id: ElementId) -> impl IntoView {
    let row = settled(move || {
        let (design, findings) = (desk.design.read(), desk.findings.read());
        design.element(id).map_or_else(Row::default, |element| Row {
            name: words::element_name(element, &design, &desk.app.settings.get()),
            icon: words::element_icon(element),
            is_hidden: element.hidden,
            is_locked: element.locked,
            is_absent: findings.absent.contains(&id),
            is_selected: desk.selection.read().contains(&id),
            severity: findings.problems.worst_of(id).map(severity),
        })
    });
    let is_selected = Memo::new(move |_| row.read().is_selected);
    let icon =
        Memo::new(move |_| row.with(|row| row.severity.map_or(row.icon, |_| "triangle-alert")));
    let select = move |event: MouseEvent| {
        desk.select(
            id,
            event.shift_key()
                || event.ctrl_key()
                || event.meta_key()
                || desk.selects_several.get_untracked(),
        );
    };
    let pick_up = move |event: DragEvent| {
        if !is_selected.get_untracked() {
            desk.select(id, false);
        }
        _ = event
            .data_transfer()
            .map(|data| data.set_data(MEDIA_TYPE, "selection"));
    };
    let accept = |event: &DragEvent| {
        let is_layer = event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&MEDIA_TYPE.into(), 0));
        if is_layer {
            event.prevent_default();
        }
        is_layer
    };
    let put_down = move |event: DragEvent| {
        if accept(&event) {
            desk.run(Command::ReorderPast(id));
        }
    };
    let toggle = move |command,
                       key: &'static str,
                       is_on: fn(&Row) -> bool,
                       [off, on]: [&'static str; 2]| {
        let is_on = Memo::new(move |_| is_on(&row.read()));
        let label = move || t!(key, name = row.read().name);
        view! {
            <button type="button" class="layer-toggle" aria-label=label title=label aria-pressed=move || is_on.get().to_string() on:click=move |_| desk.run(command)>
                {move || view! { <Icon name=if is_on.get() { on } else { off } /> }}
            </button>
        }
    };
    let note = move || {
        row.with(|row| (row.is_absent && !row.is_hidden).then(|| t!("design.layers.absent")))
    };
    view! {
        <li
            class="layer"
            class:selected=is_selected
            class:absent=move || row.read().is_absent
            data-severity=move || row.read().severity
            draggable="true"
            on:dragstart=pick_up
            on:dragover=move |event| _ = accept(&event)
            on:drop=put_down
        >
            <button type="button" class="layer-name" title=note aria-pressed=move || is_selected.get().to_string() on:click=select>
                {move || view! { <Icon name=icon.get() /> }}
                <span>{move || row.read().name.clone()}</span>
            </button>
            {toggle(Command::ToggleHidden(Some(id)), "design.layers.hide", |row| row.is_hidden, ["eye", "eye-off"])}
            {toggle(Command::ToggleLocked(Some(id)), "design.layers.lock", |row| row.is_locked, ["lock-open", "lock"])}
        </li>
    }
}
