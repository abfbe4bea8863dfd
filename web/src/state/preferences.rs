//! How this browser shows the app.

use leptos::{prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};

use crate::{
    i18n::{self, Language, t},
    ui::{Tone, toast},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Preferences {
    /// `None` follows the browser.
    pub(crate) language: Option<Language>,
    pub(crate) theme: Theme,
}

impl Preferences {
    pub(super) fn language(self) -> Language {
        self.language.unwrap_or_else(Language::of_browser)
    }
}

/// Keeps the page's theme and texts as `preferences` say. Returns the language that is loaded.
pub(super) fn apply(preferences: RwSignal<Preferences>) -> ReadSignal<Language> {
    Effect::new(move || {
        let theme = match preferences.read().theme {
            Theme::System => "system",
            Theme::Light => "light",
            Theme::Dark => "dark",
        };
        if let Some(page) = document().document_element() {
            _ = page.set_attribute("data-theme", theme);
        }
    });

    let (loaded, set_loaded) = signal(i18n::current());
    let wanted = Memo::new(move |_| preferences.get().language());
    Effect::new(move || {
        let wanted = wanted.get();
        if wanted == loaded.get_untracked() {
            return;
        }
        spawn_local(async move {
            if !i18n::load(wanted).await {
                toast(Tone::Error, t!("app.language-missing"));
            }
            set_loaded.set(i18n::current());
        });
    });
    loaded
}
