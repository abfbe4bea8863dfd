//! Drawing every label in the background, to learn which are out of date or faulty.

use leptos::{prelude::*, task::spawn_local};
use shelfink_shop::{Filter, Survey};

use super::shop::Shop;
use crate::platform::time::{monotonic_ms, yield_to_browser};

/// Half a frame, so that typing and scrolling stay smooth.
const SLICE_MS: f64 = 8.0;
/// How often the counts and the list show what has been found so far.
const REPORT_MS: f64 = 250.0;

impl Shop {
    /// Has every label checked again.
    pub(super) fn survey_all(self) {
        self.survey.set(None);
        self.survey_has_work.notify();
    }

    /// Has one product's label checked again.
    pub(super) fn survey_one(self, key: &str) {
        if let Some(survey) = &mut *self.survey.write()
            && let Some(position) = self.products.read_untracked().position(key)
        {
            survey.again(position);
            self.survey_has_work.notify();
        }
    }

    /// Whether it is known exactly which products `filter` admits. Reactive.
    pub(super) fn is_settled(self, filter: Filter) -> bool {
        self.survey
            .read()
            .as_ref()
            .is_some_and(|survey| survey.is_settled(filter))
    }

    /// Works on the survey for as long as the calling component is on show.
    pub(super) fn keep_surveying(self) {
        let latest_run = StoredValue::new(0_u32);
        Effect::new(move || {
            self.survey_has_work.track();
            self.app.fonts_loaded.track();
            let run = latest_run.get_value().wrapping_add(1);
            latest_run.set_value(run);
            spawn_local(async move {
                let mut report_at = 0.0;
                while latest_run.try_get_value() == Some(run) {
                    let has_more = untrack(|| self.survey_a_slice());
                    if !has_more || monotonic_ms() >= report_at {
                        self.survey.notify();
                        report_at = monotonic_ms() + REPORT_MS;
                    }
                    if !has_more {
                        break;
                    }
                    yield_to_browser().await;
                }
            });
        });
    }

    /// `false` when there is nothing left to draw, or nothing until a font has arrived.
    fn survey_a_slice(self) -> bool {
        let deadline = monotonic_ms() + SLICE_MS;
        let products = self.products.get();
        let mut survey = self.survey.write_untracked();
        self.with_shelves(|shelves| {
            let survey = survey.get_or_insert_with(|| Survey::new(&products, shelves));
            while let Some(product) = survey.due().and_then(|position| products.get(position)) {
                let design = self.design_of(product);
                let label = self.app.render(&design, product);
                if label.is_incomplete() {
                    break;
                }
                survey.record(shelves.judge(product, &design, &label));
                if monotonic_ms() >= deadline {
                    return true;
                }
            }
            false
        })
    }
}
