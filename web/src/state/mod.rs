//! What all views share.

mod deferred;
mod fonts;
mod panels;
mod preferences;
mod route;
mod saved;

use std::time::Duration;

use futures::future::join;
use leptos::prelude::*;
use shelfink_catalog::{Date, Settings};
use shelfink_label::FontFile;

pub(crate) use self::{
    deferred::Deferred,
    panels::{panel_choices, panel_name},
    preferences::Theme,
    route::{Route, View, navigate},
    saved::saved,
};
use self::{fonts::Fonts, preferences::Preferences};
use crate::{
    i18n::{self, Language},
    platform::{offline::NewRelease, time::today},
    programmer::Programmer,
};

/// How soon after midnight a sale that has ended is noticed.
const DATE_CHECK: Duration = Duration::from_secs(10);
/// The first label has the connection to itself for this long, in case it lacks a font.
const HEAD_START: Duration = Duration::from_millis(1_500);

#[derive(Clone, Copy)]
pub(crate) struct App {
    pub(crate) settings: RwSignal<Settings>,
    pub(crate) settings_open: RwSignal<bool>,
    pub(crate) preferences: RwSignal<Preferences>,
    pub(crate) language: ReadSignal<Language>,
    pub(crate) today: RwSignal<Date>,
    pub(crate) route: RwSignal<Route>,
    pub(crate) programmer: Programmer,
    pub(crate) update: NewRelease,
    pub(crate) deferred: Deferred,
    /// Rises each time a font or the shaper arrives.
    pub(crate) fonts_loaded: RwSignal<u32>,
    fonts: Fonts,
    has_started: StoredValue<bool>,
}

/// The app, from within a component.
pub(crate) fn app() -> App {
    expect_context()
}

impl App {
    /// Reads the settings and fetches texts and first fonts. `None` if there are no texts to be had.
    pub(crate) async fn load(root: &Owner) -> Option<Self> {
        let (fonts, deferred) = root.with(|| (Fonts::new(), Deferred::new(root)));
        let read_settings = async {
            let preferences = saved("settings/preferences", Preferences::default).await;
            let has_texts = i18n::load(preferences.get_untracked().language()).await
                || i18n::load(Language::En).await;
            let guess =
                || Settings::for_language(&window().navigator().language().unwrap_or_default());
            let settings = saved("settings/prices", guess).await;
            let set_up = saved("settings/programmer", Default::default).await;
            has_texts.then_some((preferences, settings, set_up))
        };
        let (preferences, settings, set_up) =
            join(read_settings, fonts.fetch(&FontFile::FIRST)).await.0?;

        Some(root.with(|| Self {
            settings,
            settings_open: RwSignal::new(false),
            preferences,
            language: preferences::apply(preferences),
            today: watch_date(),
            route: Route::watch(),
            programmer: Programmer::start(set_up, deferred),
            deferred,
            update: NewRelease::new(),
            fonts_loaded: RwSignal::new(0),
            fonts,
            has_started: StoredValue::new(false),
        }))
    }

    /// Starts what had to wait so that the first label came quickly.
    pub(crate) fn first_label_shown(self) {
        if !std::mem::replace(&mut *self.has_started.write_value(), true) {
            _ = window()
                .performance()
                .map(|timeline| timeline.mark("first-label"));
            let fetch_the_rest = move || {
                self.deferred.get();
                self.update.start();
            };
            set_timeout(move || untrack(fetch_the_rest), HEAD_START);
        }
    }
}

fn watch_date() -> RwSignal<Date> {
    let date = RwSignal::new(today());
    set_interval(
        move || date.maybe_update(|date| std::mem::replace(date, today()) != *date),
        DATE_CHECK,
    );
    date
}
