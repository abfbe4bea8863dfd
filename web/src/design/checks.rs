//! What is wrong with the label. Each entry leads to the place where it is put right.

use leptos::prelude::*;
use shelfink_editor::Command;
use shelfink_label::{Problem, ProblemKind};

use super::{
    desk::{Desk, severity},
    product_form, words,
};
use crate::{
    i18n::t,
    ui::{Icon, settled},
};

#[component]
pub(super) fn Checks(desk: Desk) -> impl IntoView {
    let faults = Memo::new(move |_| {
        let (design, settings) = (desk.design.read(), desk.app.settings.get());
        let describe = |problem: &Problem| {
            (
                problem.clone(),
                words::label_problem(problem, &design, &settings),
            )
        };
        desk.label.read().faults().map(describe).collect::<Vec<_>>()
    });
    let verdict = settled(move || match faults.read().first() {
        Some((worst, _)) if worst.is_blocking() => {
            ("error", "circle-alert", t!("design.checks.blocked"))
        }
        _ if desk.label.read().is_blocked() => {
            ("waiting", "refresh-cw", t!("design.problem.font-loading"))
        }
        Some(_) => ("warning", "triangle-alert", t!("design.checks.warnings")),
        None => ("success", "circle-check", t!("design.checks.passed")),
    });
    let headline = move || {
        let (_, icon, text) = verdict.get();
        view! { <Icon name=icon />{text} }
    };
    let entry = move |(problem, text): (Problem, String)| {
        let severity = severity(&problem);
        view! { <li data-severity=severity><button type="button" on:click=move |_| go_to(desk, &problem)>{text}</button></li> }
    };
    view! {
        <section class="checks" data-verdict=move || verdict.get().0 aria-label=t!("design.checks") aria-live="polite">
            <p class="checks-verdict">{headline}</p>
            <ul>{move || faults.get().into_iter().map(entry).collect_view()}</ul>
        </section>
    }
}

fn go_to(desk: Desk, problem: &Problem) {
    if let ProblemKind::Product(fault) = &problem.kind {
        desk.run(Command::Deselect);
        product_form::focus(fault.field);
    } else {
        desk.select(problem.element, false);
        desk.focus_stage();
    }
}
