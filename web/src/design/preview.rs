//! The open design, drawn for the product in the form, and what the checks find in it.

use std::sync::Arc;

use leptos::prelude::*;
use shelfink_catalog::Product;
use shelfink_editor::{Advice, advice};
use shelfink_label::{Design, ElementId, Problem};
use shelfink_panel::Frame;

use super::library::{Library, Remembered};
use crate::{programmer::Job, state::App};

/// What is on the screen. It is never behind, so it is also what is sent and exported.
#[derive(Clone, Copy)]
pub(super) struct Preview {
    design: Memo<Design>,
    pub(super) product: Memo<Product>,
    pub(super) label: Memo<Label>,
}

#[derive(PartialEq)]
pub(super) struct Label {
    frame: Arc<Frame>,
    pub(super) problems: Problems,
    shown: Vec<ElementId>,
}

/// Blocking problems first, then warnings.
#[derive(Clone, PartialEq)]
pub(super) struct Problems(Vec<Problem>);

/// What the page says about a label.
#[derive(PartialEq)]
pub(super) struct Findings {
    pub(super) problems: Problems,
    pub(super) advice: Vec<Advice>,
    pub(super) absent: Vec<ElementId>,
}

impl Preview {
    pub(super) fn new(app: App, library: Library, remembered: Remembered) -> Self {
        let design = Memo::new(move |_| {
            library.lead.track();
            library.state.read().editor().design().clone()
        });
        let product = Memo::new(move |_| {
            library.lead.track();
            let settings = app.settings.get();
            let draft = remembered.product.read().draft(&settings);
            draft.to_product(&settings)
        });
        let label = Memo::new(move |_| {
            let rendered = app.render(&design.read(), &product.read());
            Label {
                frame: Arc::new(rendered.frame),
                problems: Problems(rendered.problems),
                shown: rendered.shown,
            }
        });
        Self {
            design,
            product,
            label,
        }
    }

    pub(super) fn frame(self) -> Signal<Option<Arc<Frame>>> {
        Signal::derive(move || Some(self.label.read().frame.clone()))
    }

    /// What there is to send, unless the label is blocked. Reactive.
    pub(super) fn job(self) -> Option<Job> {
        let (design, label) = (self.design.read(), self.label.read());
        (!label.problems.is_blocking()).then(|| Job {
            panel: design.panel,
            rotation: design.rotation,
            frame: label.frame.clone(),
        })
    }

    /// The elements that draw nothing for this product, and have no problem to show for it. Reactive.
    pub(super) fn absent(self) -> Vec<ElementId> {
        let (design, label) = (self.design.read(), self.label.read());
        let has_problem = |id| label.problems.0.iter().any(|problem| problem.element == id);
        let ids = design.elements.iter().map(|element| element.id);
        ids.filter(|&id| !label.shown.contains(&id) && !has_problem(id))
            .collect()
    }

    /// Reactive.
    pub(super) fn findings(self, app: App) -> Findings {
        let absent = self.absent();
        let (design, label) = (self.design.read(), self.label.read());
        // An element that a problem leaves out would pass for one that is missing.
        let advice = match label.problems.is_blocking() {
            true => Vec::new(),
            false => advice(
                &design,
                &label.shown,
                &self.product.read(),
                app.settings.read().locale,
                app.today.get(),
            ),
        };
        Findings {
            problems: label.problems.clone(),
            advice,
            absent,
        }
    }
}

impl Problems {
    pub(super) fn is_blocking(&self) -> bool {
        self.0.iter().any(Problem::is_blocking)
    }

    /// Those that are not over as soon as a font has arrived.
    pub(super) fn faults(&self) -> impl Iterator<Item = &Problem> {
        self.0.iter().filter(|problem| !problem.is_passing())
    }

    pub(super) fn worst_of(&self, id: ElementId) -> Option<&Problem> {
        self.faults().find(|problem| problem.element == id)
    }
}

/// The class that colours `problem`.
pub(super) fn severity(problem: &Problem) -> &'static str {
    if problem.is_blocking() {
        "error"
    } else {
        "warning"
    }
}
