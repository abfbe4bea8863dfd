//! Importing a list: read it, check its columns, look at what would change, accept.

mod columns;
mod list;
mod options;
mod review;
mod state;
mod table;
mod warnings;
mod words;
mod worker;

use leptos::prelude::*;
use shelfink_import::{ImportError, Question};

pub(super) use self::list::{LIST_ENDINGS, List, PasteDialog};
use self::{
    columns::ColumnsStep,
    review::ReviewStep,
    state::{Import, Step},
    worker::Failure,
};
use super::page::Page;
use crate::{
    i18n::t,
    ui::{Button, Dialog, Notice, Progress, Tone},
};

#[component]
pub(super) fn ImportDialog(page: Page, list: List) -> impl IntoView {
    let title = t!("products.import.title", name = list.name);
    let import = Import::start(page, list);
    let step = Memo::new(move |_| import.step.get());
    let content = move || match step.get() {
        Step::Reading => view! {
            <p role="status" hidden=move || !import.is_running()>{t!("products.import.reading")}</p>
            <Obstacle import />
            <footer><Button label=t!("app.cancel") on_click=move || page.close() /></footer>
        }
        .into_any(),
        Step::Columns => view! { <ColumnsStep import /> }.into_any(),
        Step::Review => view! { <ReviewStep import /> }.into_any(),
    };
    view! {
        <Dialog title wide=true on_close=move || page.close()>
            <div class="import-progress" class:idle=move || !import.is_running()>
                <Progress label=t!("products.import.reading") percent=Signal::derive(move || import.percent.get().unwrap_or(100)) />
            </div>
            {content}
        </Dialog>
    }
}

/// The importer's question, or its reason for refusing the list.
#[component]
fn Obstacle(import: Import) -> impl IntoView {
    let content = move || {
        Some(match import.failure.get()? {
            Failure::Refused(ImportError::Question(question)) => ask(import, question),
            failure => {
                view! { <Notice tone=Tone::Error>{words::failure(&failure)}</Notice> }.into_any()
            }
        })
    };
    view! { <div class="import-obstacle" role="alert">{content}</div> }
}

fn ask(import: Import, question: Question) -> AnyView {
    let choices = question.choices.into_iter().map(|choice| {
        let label = words::choice(&choice);
        view! { <Button label on_click=move || import.answer(choice.answer.clone()) /> }
    });
    let choices = choices.collect_view();
    view! {
        <Notice tone=Tone::Warning>
            <p>{words::question(&question.cause)}</p>
            <div class="row">{choices}</div>
        </Notice>
    }
    .into_any()
}
