//! What a list would change and what is wrong in it, before anything is changed.

use leptos::prelude::*;
use shelfink_catalog::Product;
use shelfink_shop::{Change, ChangeKind};

use super::{
    state::{Import, Review, Step},
    table::{AS_READ, Heading, as_read, table},
    warnings::Warnings,
    words::{differences, price_step, skipped},
};
use crate::{
    i18n::{self, t},
    products::{rules::UsualTagType, shop::Shop, words},
    ui::{Button, Checkbox, Look},
};

/// Rows of a table that are shown at first, and added by each "Show more".
const PAGE_ROWS: usize = 100;

const ROW: Heading = ("products.column.row", "number");
const PRODUCT: Heading = ("products.column.product", "wide");
const OTHER_CHANGES: Heading = ("products.review.details", "wide");

/// The cells for a product as it was and as it would be.
type ChangeRow<'a> = dyn Fn(Option<&Product>, Option<&Product>) -> Option<Vec<String>> + 'a;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Changed(ChangeKind),
    Problems,
    Skipped,
    Unmatched,
}

const PARTS: [(Part, &str); 7] = [
    (Part::Changed(ChangeKind::Price), "products.review.prices"),
    (
        Part::Changed(ChangeKind::Details),
        "products.review.details",
    ),
    (Part::Changed(ChangeKind::New), "products.review.new"),
    (Part::Changed(ChangeKind::Gone), "products.review.gone"),
    (Part::Problems, "products.filter.problems"),
    (Part::Unmatched, "products.review.unmatched"),
    (Part::Skipped, "products.review.skipped"),
];

impl Review {
    pub(super) fn changed(&self, kind: ChangeKind) -> impl Iterator<Item = &Change> {
        self.changes
            .iter()
            .filter(move |change| change.kind == kind)
    }

    fn count(&self, part: Part) -> usize {
        match part {
            Part::Changed(kind) => self.changed(kind).count(),
            Part::Problems => self.faulty.len(),
            Part::Unmatched => self.unmatched.len(),
            Part::Skipped => self.report.skipped.len(),
        }
    }

    /// The headings of `part`, and up to `limit` of its rows.
    fn rows(&self, part: Part, limit: usize, shop: Shop) -> (Vec<Heading>, Vec<Vec<String>>) {
        let (before, incoming) = (self.update.before(), self.update.incoming());
        let (settings, today) = (shop.app.settings.get(), shop.app.today.get());
        let each_change = |kind, row: &ChangeRow| {
            let changes = self.changed(kind).take(limit);
            changes
                .filter_map(|change| {
                    row(
                        change.old.map(|at| &before[at]),
                        change.new.map(|at| &incoming[at]),
                    )
                })
                .collect()
        };
        match part {
            Part::Changed(kind @ ChangeKind::Price) => {
                let prices = [
                    "products.column.old-price",
                    "products.column.new-price",
                    "products.column.step",
                ]
                .map(|key| (key, "number"));
                let rows = each_change(kind, &|old, new| {
                    let (old, new) = (old?, new?);
                    let [from, to] = [old, new].map(|product| product.prices_on(today).price);
                    let [old_price, new_price] =
                        [from, to].map(|price| words::price(price, &settings));
                    Some(vec![
                        words::name(new),
                        old_price,
                        new_price,
                        price_step(from, to),
                        differences(old, new, &settings, false),
                    ])
                });
                ([&[PRODUCT][..], &prices, &[OTHER_CHANGES]].concat(), rows)
            }
            Part::Changed(kind @ ChangeKind::Details) => {
                let rows = each_change(kind, &|old, new| {
                    Some(vec![
                        words::name(new?),
                        differences(old?, new?, &settings, true),
                    ])
                });
                (vec![PRODUCT, OTHER_CHANGES], rows)
            }
            Part::Changed(kind) => (
                AS_READ.into(),
                each_change(kind, &|old, new| Some(as_read(new.or(old)?, shop))),
            ),
            Part::Problems => {
                let row = |&at: &usize| {
                    let problems: Vec<_> = incoming[at]
                        .check(&settings)
                        .map(|problem| words::problem(&problem, &settings))
                        .collect();
                    vec![
                        self.report.rows[at].to_string(),
                        words::name(&incoming[at]),
                        problems.join("\n"),
                    ]
                };
                (
                    vec![ROW, PRODUCT, ("products.column.problem", "wider")],
                    self.faulty.iter().take(limit).map(row).collect(),
                )
            }
            Part::Unmatched => {
                let rows = self
                    .unmatched
                    .iter()
                    .take(limit)
                    .map(|(row, code)| vec![row.to_string(), words::or_dash(code.clone())]);
                (vec![ROW, ("products.column.code", "wider")], rows.collect())
            }
            Part::Skipped => {
                let rows = self
                    .report
                    .skipped
                    .iter()
                    .take(limit)
                    .map(|row| vec![row.row.to_string(), skipped(row.reason).into()]);
                (
                    vec![ROW, ("products.column.skipped", "wider")],
                    rows.collect(),
                )
            }
        }
    }
}

#[component]
pub(super) fn ReviewStep(import: Import) -> impl IntoView {
    let shop = import.page.shop;
    let count = move |part| {
        import
            .review
            .read()
            .as_ref()
            .map_or(0, |review| review.count(part))
    };
    let total = Memo::new(move |_| {
        import
            .review
            .read()
            .as_ref()
            .map_or(0, |review| review.update.incoming().len())
    });
    let (chosen, limit) = (RwSignal::new(None), RwSignal::new(PAGE_ROWS));
    let shown = Memo::new(move |_| {
        let mut filled = PARTS.into_iter().filter(|&(part, _)| count(part) > 0);
        filled
            .clone()
            .find(|&(part, _)| Some(part) == chosen.get())
            .or(filled.next())
    });

    let title = move |(part, key)| match part {
        Part::Changed(ChangeKind::Gone) if !import.removes_gone.get() => t!("products.review.kept"),
        _ => t!(key),
    };
    let pill = move |(part, key): (Part, &'static str)| {
        let choose = move |_| {
            chosen.set(Some(part));
            limit.set(PAGE_ROWS);
        };
        view! {
            <button
                type="button"
                class="pill"
                class:needs-work=matches!(part, Part::Problems | Part::Unmatched)
                hidden=move || count(part) == 0
                aria-pressed=move || shown.get().is_some_and(|(shown, _)| shown == part).to_string()
                on:click=choose
            >
                {move || title((part, key))} " " <span class="pill-count">{move || i18n::number(count(part))}</span>
            </button>
        }
    };
    let rows = move || {
        let (part, key) = shown.get()?;
        let (headings, rows) = import.review.read().as_ref()?.rows(part, limit.get(), shop);
        Some(table(title((part, key)), &headings, rows))
    };
    let unseen = Memo::new(move |_| {
        shown
            .get()
            .map_or(0, |(part, _)| count(part).saturating_sub(limit.get()))
    });
    let summary = move || {
        let is_kept =
            |change: &Change| change.kind == ChangeKind::Gone && !import.removes_gone.get();
        let is_same = import.review.read().as_ref()?.changes.iter().all(is_kept);
        let is_same = is_same && total.get() > 0;
        let has_problems = count(Part::Problems) > 0;
        Some(view! {
            {t!(if is_same { "products.review.same" } else { "products.review.about" })} " "
            {has_problems.then(|| t!("products.review.about-problems"))}
        })
    };
    let gone = move || {
        (count(Part::Changed(ChangeKind::Gone)) > 0).then(|| {
            view! { <Checkbox label=t!("products.review.remove-gone") checked=import.removes_gone on_change=move |removes| import.removes_gone.set(removes) /> }
        })
    };
    let accept = move || match count(Part::Changed(ChangeKind::Gone)) {
        gone @ 1.. if import.removes_gone.get() => t!(
            "products.review.accept-and-remove",
            listed = i18n::number(total.get()),
            gone = i18n::number(gone)
        ),
        _ => t!("products.review.accept", count = total.get()),
    };
    let is_first = shop.products.read_untracked().is_empty();
    view! {
        <div class="stack import-part">
            <h3>{t!("products.review.title")}</h3>
            <p class="muted">{summary}</p>
            <Warnings import />
            <div class="pills">{PARTS.into_iter().map(pill).collect_view()}</div>
            {gone}
            {rows}
            <p class="row small muted" hidden=move || unseen.get() == 0>
                {move || t!("products.review.unseen", count = unseen.get())}
                <button type="button" class="link" on:click=move |_| *limit.write() *= 3>{t!("products.review.more")}</button>
            </p>
            {(is_first && total.get_untracked() > 0).then(|| view! { <div class="import-tag-type"><UsualTagType /></div> })}
        </div>
        <footer>
            <Button label=t!("products.review.columns") icon="arrow-left" look=Look::Quiet on_click=move || import.step.set(Step::Columns) />
            <Button label=t!("app.cancel") on_click=move || import.page.close() />
            <Button
                label=Signal::derive(accept)
                look=Look::Primary
                disabled=Signal::derive(move || import.is_running() || total.get() == 0)
                on_click=move || import.accept()
            />
        </footer>
    }
}
