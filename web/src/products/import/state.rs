//! An import from the moment a list is chosen until it is accepted or dropped.

use std::mem;

use futures::future::{AbortHandle, abortable};
use leptos::{prelude::*, task::spawn_local};
use shelfink_catalog::Product;
use shelfink_import::{Answer, Answers, Mapping, Report, Role};
use shelfink_importer::{Columns, Reply, Request};
use shelfink_shop::{Change, ChangeKind, Filter, Update};

use super::{
    List,
    worker::{Failure, Worker},
};
use crate::{
    i18n::t,
    products::{page::Page, shop::Shop},
    ui::{Tone, toast},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Reading,
    Columns,
    Review,
}

/// What accepting the list would do.
pub(super) struct Review {
    pub(super) update: Update,
    pub(super) changes: Vec<Change>,
    /// The positions of the incoming products that have a problem.
    pub(super) faulty: Vec<usize>,
    /// Without its products, which `update` has.
    pub(super) report: Report,
    /// The rows of a list without names whose code is not that of exactly one product.
    pub(super) unmatched: Vec<(u32, String)>,
}

impl Review {
    fn new(update: Update, report: Report, shop: Shop) -> Self {
        let (settings, products) = (shop.app.settings.get_untracked(), update.incoming());
        let faulty = (0..products.len())
            .filter(|&at| products[at].check(&settings).next().is_some())
            .collect();
        Self {
            changes: update.changes(shop.app.today.get_untracked()),
            faulty,
            update,
            report,
            unmatched: Vec::new(),
        }
    }

    fn of_prices(rows: &[Product], mut report: Report, shop: Shop) -> Self {
        let (update, used) = Update::of_prices(shop.products.get_untracked(), rows);
        let mut unmatched = Vec::new();
        for ((number, row), is_used) in mem::take(&mut report.rows).into_iter().zip(rows).zip(used)
        {
            match (is_used, row.barcode.is_empty()) {
                (true, _) => report.rows.push(number),
                (false, true) => unmatched.push((number, row.sku.clone())),
                (false, false) => unmatched.push((number, row.barcode.clone())),
            }
        }
        Self {
            unmatched,
            ..Self::new(update, report, shop)
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Import {
    pub(super) page: Page,
    pub(super) step: RwSignal<Step>,
    /// `None` unless the worker is running.
    pub(super) percent: RwSignal<Option<u32>>,
    pub(super) answers: RwSignal<Answers>,
    pub(super) mapping: RwSignal<Option<Mapping>>,
    pub(super) columns: RwSignal<Option<Columns>>,
    pub(super) review: RwSignal<Option<Review>>,
    pub(super) failure: RwSignal<Option<Failure>>,
    /// Whether products that the list lacks are to go.
    pub(super) removes_gone: RwSignal<bool>,
    list: StoredValue<List, LocalStorage>,
    running: StoredValue<Option<AbortHandle>>,
}

impl Import {
    pub(super) fn start(page: Page, list: List) -> Self {
        let import = Self {
            page,
            step: RwSignal::new(Step::Reading),
            percent: RwSignal::new(Some(0)),
            answers: RwSignal::default(),
            mapping: RwSignal::default(),
            columns: RwSignal::default(),
            review: RwSignal::default(),
            failure: RwSignal::default(),
            removes_gone: RwSignal::new(list.is_whole_range),
            list: StoredValue::new_local(list),
            running: StoredValue::default(),
        };
        // What is shown must be compared with the products as they are, also after a change in
        // another tab.
        Effect::new(move || {
            page.shop.products.track();
            page.shop.app.settings.track();
            if page.dialog.read_untracked().is_some() {
                import.run();
            }
        });
        on_cleanup(move || import.abort());
        import
    }

    /// Reactive.
    pub(super) fn is_running(self) -> bool {
        self.percent.read().is_some()
    }

    pub(super) fn answer(self, answer: Answer) {
        match answer {
            Answer::PriceColumn(column) => self.assign(column, Role::Price),
            Answer::Encoding(_) | Answer::Sheet(_) => {
                self.read_anew(|answers| answers.record(answer))
            }
            Answer::DecimalMark(_) | Answer::DateOrder(_) => {
                self.interpret_anew(|answers| answers.record(answer))
            }
        }
    }

    pub(super) fn assign(self, column: usize, role: Role) {
        if let Some(mapping) = &mut *self.mapping.write() {
            mapping.assign(column, role);
        }
        self.run();
    }

    /// Changes an answer that decides which cells there are, so the columns are guessed again.
    pub(super) fn read_anew(self, change: impl FnOnce(&mut Answers)) {
        self.mapping.set(None);
        self.interpret_anew(change);
    }

    /// Changes an answer that decides what the cells mean.
    pub(super) fn interpret_anew(self, change: impl FnOnce(&mut Answers)) {
        change(&mut self.answers.write());
        self.run();
    }

    /// Answers for all barcodes that seem to have lost their zeros.
    pub(super) fn settle_barcodes(self, answer: fn(&mut Update)) {
        let mut review = self.review.write();
        if let Some(Review {
            mut update,
            report,
            unmatched,
            ..
        }) = review.take()
        {
            answer(&mut update);
            *review = Some(Review {
                unmatched,
                ..Review::new(update, report, self.page.shop)
            });
        }
    }

    pub(super) fn accept(self) {
        let (Some(review), Some(columns)) = (
            self.review.write_untracked().take(),
            self.columns.get_untracked(),
        ) else {
            return;
        };
        let (page, count) = (self.page, review.update.incoming().len());
        page.close();
        page.shop.import(
            review.update.apply(!self.removes_gone.get_untracked()),
            columns.reading,
        );
        page.show(if page.shop.history.read_untracked().is_empty() {
            Filter::All
        } else {
            Filter::OutOfDate
        });
        toast(Tone::Success, t!("products.import.done", count = count));
    }

    fn has_names(self) -> bool {
        self.mapping
            .with_untracked(|mapping| mapping.as_ref()?.column(Role::Name))
            .is_some()
    }

    fn abort(self) {
        if let Some(Some(running)) = self.running.try_get_value() {
            running.abort();
        }
    }

    fn run(self) {
        self.abort();
        self.percent.set(Some(0));
        self.failure.set(None);
        let (reading, running) = abortable(async move {
            let outcome = self.read().await;
            let is_familiar = self
                .columns
                .read_untracked()
                .as_ref()
                .map(|columns| columns.is_familiar);
            match (self.step.get_untracked(), is_familiar) {
                (Step::Reading, Some(true)) | (Step::Review, _) if outcome.is_ok() => {
                    self.step.set(Step::Review)
                }
                (_, Some(_)) => self.step.set(Step::Columns),
                (_, None) => {}
            }
            // A file that lacks most products is more likely a list of changes than the new range.
            if let Ok(review) = &outcome
                && review.changed(ChangeKind::Gone).count() * 2 > review.update.before().len()
            {
                self.removes_gone.set(false);
            }
            self.failure.set(outcome.as_ref().err().cloned());
            self.review.set(outcome.ok());
            self.percent.set(None);
        });
        self.running.set_value(Some(running));
        spawn_local(async move { _ = reading.await });
    }

    async fn read(self) -> Result<Review, Failure> {
        let shop = self.page.shop;
        let request = Request {
            settings: shop.app.settings.get_untracked(),
            answers: self.answers.get_untracked(),
            mapping: self.mapping.get_untracked(),
            known: shop.known_lists.read_value().0.clone(),
        };
        let mut worker = Worker::start(
            &self.list.get_value().content.ok_or(Failure::Unreadable)?,
            &request,
        )?;
        let mut products: Vec<Product> = Vec::new();
        loop {
            match worker.reply().await? {
                Reply::Progress(percent) => self.percent.set(Some(percent.into())),
                Reply::Columns(columns) => {
                    products.reserve_exact(columns.preview.row_count as usize);
                    self.answers.set(columns.reading.answers.clone());
                    self.mapping.set(Some(columns.reading.mapping.clone()));
                    self.columns.set(Some(*columns));
                }
                Reply::Products(more) => products.extend(more.0),
                Reply::Stopped(error) => return Err(Failure::Refused(error)),
                Reply::Done(report) => {
                    drop(worker);
                    if !self.has_names() {
                        return Ok(Review::of_prices(&products, report, shop));
                    }
                    return Ok(Review::new(
                        Update::new(shop.products.get_untracked(), products),
                        report,
                        shop,
                    ));
                }
            }
        }
    }
}
