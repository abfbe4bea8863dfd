//! What is wrong with the label. Each entry leads to the place where it is put right.

use leptos::prelude::*;
use shelfink_catalog::Field;
use shelfink_editor::{Advice, Command};
use shelfink_label::{Problem, ProblemKind};

use super::{
    desk::{Desk, focus_soon},
    preview::severity,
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
        desk.findings
            .read()
            .problems
            .faults()
            .map(describe)
            .collect::<Vec<_>>()
    });
    let advice = settled(move || desk.findings.read().advice.clone());
    let barcode = Memo::new(move |_| desk.product.read().barcode.clone());
    let owner = Memo::new(move |_| (desk.app.deferred.arrived()?.owner_of)(&barcode.read()));
    let other_owner = settled(move || {
        owner
            .get()
            .filter(|name| name.to_lowercase() != desk.product.read().name.to_lowercase())
    });
    let has_hints = move || {
        !advice.read().is_empty() || other_owner.read().is_some() || !desk.leftovers().is_empty()
    };
    let verdict = settled(move || match faults.read().first() {
        Some((worst, _)) if worst.is_blocking() => {
            ("error", "circle-alert", t!("design.checks.blocked"))
        }
        _ if desk.findings.read().problems.is_blocking() => {
            ("waiting", "refresh-cw", t!("design.problem.font-loading"))
        }
        None if !has_hints() => ("success", "circle-check", t!("design.checks.passed")),
        _ => ("warning", "triangle-alert", t!("design.checks.warnings")),
    });
    let headline = move || {
        let (_, icon, text) = verdict.get();
        view! { <Icon name=icon />{text} }
    };
    let entry = move |(problem, text): (Problem, String)| {
        let severity = severity(&problem);
        view! { <li data-severity=severity><button type="button" on:click=move |_| go_to(desk, &problem)>{text}</button></li> }
    };
    let hint = move |advice| {
        view! { <li data-severity="warning"><button type="button" on:click=move |_| follow(desk, advice)>{words::advice(advice)}</button></li> }
    };
    let mix_up = move |name: String| {
        let go_to_barcode = move |_| {
            desk.run(Command::Deselect);
            product_form::focus(Field::Barcode);
        };
        view! { <li data-severity="warning"><button type="button" on:click=go_to_barcode>{t!("design.advice.other-product", name = name)}</button></li> }
    };
    view! {
        <section class="checks" data-verdict=move || verdict.get().0 aria-label=t!("design.checks") aria-live="polite">
            <p class="checks-verdict">{headline}</p>
            <ul>
                {move || other_owner.get().map(mix_up)}
                {move || advice.get().into_iter().map(hint).collect_view()}
                {move || faults.get().into_iter().map(entry).collect_view()}
            </ul>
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

fn follow(desk: Desk, advice: Advice) {
    desk.run(Command::Deselect);
    match advice {
        Advice::PriceNotShown => focus_soon(".palette button:has(.icon-tag)".into()),
        Advice::NotOnSale => product_form::focus(Field::WasPrice),
        Advice::NoMultibuy => product_form::focus(Field::MultibuyCount),
        Advice::NotByWeight => product_form::focus_by_weight(),
        Advice::MultibuyNotCheaper => product_form::focus(Field::MultibuyPrice),
        Advice::OtherSizeInName => product_form::focus(Field::Quantity),
        Advice::NotRetailBarcode => product_form::focus(Field::Barcode),
    }
}
