//! Where the selection is: its numbers, and lining it up.

use leptos::prelude::*;
use shelfink_editor::{Axis, Command};
use shelfink_label::{Align, limits};

use super::controls::Selected;
use crate::{design::toolbar::command_button, i18n::t};

pub(super) fn settings(selected: Selected) -> AnyView {
    let desk = selected.desk;
    let is_alone = desk.selection.read_untracked().len() == 1;
    let numbers = is_alone.then(|| {
        view! {
            <div class="box-numbers">
                {selected.number(t!("design.box.x"), limits::POSITION, |element| Some(&mut element.bounds.x))}
                {selected.number(t!("design.box.y"), limits::POSITION, |element| Some(&mut element.bounds.y))}
                {selected.number(t!("design.box.width"), limits::EXTENT, |element| Some(&mut element.bounds.width))}
                {selected.number(t!("design.box.height"), limits::EXTENT, |element| Some(&mut element.bounds.height))}
            </div>
        }
    });
    let mut commands = vec![
        (
            Command::Align(Axis::Across, Align::Start),
            "align-start-vertical",
            t!("design.align.left"),
        ),
        (
            Command::Align(Axis::Across, Align::Center),
            "align-center-vertical",
            t!("design.align.centre"),
        ),
        (
            Command::Align(Axis::Across, Align::End),
            "align-end-vertical",
            t!("design.align.right"),
        ),
        (
            Command::Align(Axis::Down, Align::Start),
            "align-start-horizontal",
            t!("design.align.top"),
        ),
        (
            Command::Align(Axis::Down, Align::Center),
            "align-center-horizontal",
            t!("design.align.middle"),
        ),
        (
            Command::Align(Axis::Down, Align::End),
            "align-end-horizontal",
            t!("design.align.bottom"),
        ),
        (Command::Turn, "rotate-cw", t!("design.turn")),
    ];
    if !is_alone {
        commands.extend([
            (
                Command::Distribute(Axis::Across),
                "align-horizontal-space-between",
                t!("design.distribute.across"),
            ),
            (
                Command::Distribute(Axis::Down),
                "align-vertical-space-between",
                t!("design.distribute.down"),
            ),
        ]);
    }
    view! {
        <div class="settings">
            <h3>{t!("design.arrange")}</h3>
            {numbers}
            <div class="arrange-buttons">
                {commands.into_iter().map(|(command, icon, label)| command_button(desk, command, icon, label)).collect_view()}
            </div>
        </div>
    }
    .into_any()
}
