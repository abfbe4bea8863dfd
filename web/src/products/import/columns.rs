//! The guessed columns over the list's first rows, and the products that they give.

use leptos::prelude::*;
use shelfink_import::{Mapping, Preview, Role};

use super::{
    Obstacle,
    options::FileOptions,
    state::{Import, Step},
    table::{AS_READ, as_read, table},
    words,
};
use crate::{
    i18n::t,
    ui::{Button, Choice, Look, Select},
};

const PRODUCTS_SHOWN: usize = 4;
/// A cell may hold a page of HTML or a whole picture.
const CELL_CHARS: usize = 80;

#[component]
pub(super) fn ColumnsStep(import: Import) -> impl IntoView {
    let preview = Memo::new(move |_| Some(import.columns.read().as_ref()?.preview.clone()));
    let summary = move || {
        let system = import
            .columns
            .read()
            .as_ref()?
            .reading
            .guessed
            .system
            .name();
        let count = preview.read().as_ref()?.row_count as usize;
        Some(match system {
            Some(system) => t!(
                "products.columns.from-system",
                count = count,
                system = system
            ),
            None => t!("products.columns.rows", count = count),
        })
    };
    let products = move || {
        let rows = import
            .review
            .read()
            .as_ref()?
            .update
            .incoming()
            .iter()
            .take(PRODUCTS_SHOWN)
            .map(|product| as_read(product, import.page.shop))
            .collect();
        Some(view! {
            <div class="stack import-part">
                <h3>{t!("products.columns.as-read")}</h3>
                {table(t!("products.columns.as-read"), &AS_READ, rows)}
            </div>
        })
    };
    let is_stuck = Signal::derive(move || import.is_running() || import.review.read().is_none());
    view! {
        <div class="stack import-part">
            <h3>{t!("products.columns.title")}</h3>
            <p class="muted">{summary} " " {t!("products.columns.about")}</p>
            <Obstacle import />
            {move || preview.get().map(|preview| cells(import, preview))}
        </div>
        {products}
        <FileOptions import />
        <footer>
            <Button label=t!("app.cancel") on_click=move || import.page.close() />
            <Button label=t!("products.import.next") look=Look::Primary disabled=is_stuck on_click=move || import.step.set(Step::Review) />
        </footer>
    }
}

fn cells(import: Import, preview: Preview) -> AnyView {
    // A till's export has dozens of columns, with the price far to the right. They keep this order
    // while they are corrected.
    let order = import.mapping.with_untracked(|mapping| {
        let rank = |column| match role_of(mapping, column) {
            Role::Name => 0,
            Role::Price => 1,
            Role::Barcode => 2,
            Role::Other => 4,
            _ => 3,
        };
        let columns =
            |wanted| (0..preview.headers.len()).filter(move |&column| rank(column) == wanted);
        (0..=4).flat_map(columns).collect::<Vec<_>>()
    });
    let choices: Vec<_> = Role::ALL
        .iter()
        .enumerate()
        .map(|(index, &role)| Choice::new(index.to_string(), words::role(role)))
        .collect();
    let heading = |&column: &usize| {
        let role = Memo::new(move |_| role_of(&import.mapping.read(), column));
        let value = Signal::derive(move || {
            Role::ALL
                .iter()
                .position(|&known| known == role.get())
                .unwrap_or(0)
                .to_string()
        });
        let assign = move |index: String| {
            _ = index
                .parse()
                .ok()
                .and_then(|index: usize| Role::ALL.get(index))
                .map(|&role| import.assign(column, role))
        };
        let (label, choices) = (preview.headers[column].clone(), choices.clone());
        view! { <th scope="col" class:used=move || role.get() != Role::Other><Select label choices value on_change=assign /></th> }
    };
    let row = |cells: &Vec<String>| {
        let cell = |&column: &usize| {
            let text: String = cells
                .get(column)
                .map_or("", String::as_str)
                .chars()
                .take(CELL_CHARS)
                .collect();
            view! { <td>{text}</td> }
        };
        view! { <tr>{order.iter().map(cell).collect_view()}</tr> }
    };
    let (head, body) = (
        order.iter().map(heading).collect_view(),
        preview.rows.iter().map(row).collect_view(),
    );
    view! {
        <div class="import-table import-cells">
            <table aria-label=t!("products.columns.table")>
                <thead><tr>{head}</tr></thead>
                <tbody>{body}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn role_of(mapping: &Option<Mapping>, column: usize) -> Role {
    mapping
        .as_ref()
        .and_then(|mapping| mapping.roles.get(column).copied())
        .unwrap_or_default()
}
