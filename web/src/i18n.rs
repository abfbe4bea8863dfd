//! The app's words, fetched for one language at a time from `locales/<language>/<area>.json`.
//!
//! The files are flat maps from key to text with `{name}` placeholders. The browser's `Intl` picks
//! plural forms and writes counts, which keeps a message formatter out of the first download.

use std::{cell::Cell, collections::HashMap, fmt::Display};

use futures::future::join_all;
use js_sys::{Array, Intl, Object};
use leptos::prelude::{document, window};
use serde::{Deserialize, Serialize};

use crate::platform::files;

const AREAS: [&str; 4] = ["app", "design", "products", "programmer"];

/// `t!("key")` is a `&'static str`; `t!("key", name = value)` fills placeholders into a `String`;
/// `t!("key", count = n, ...)` also picks `key.one` or `key.other`.
///
/// None is reactive: the views are built anew when the language changes.
macro_rules! t {
    ($key:expr) => {
        $crate::i18n::text($key)
    };
    ($key:expr, count = $count:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::i18n::counted($key, $count, &[$((stringify!($name), &$value)),*])
    };
    ($key:expr, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::i18n::fill($crate::i18n::text($key), &[$((stringify!($name), &$value)),+])
    };
}
pub(crate) use t;

/// A language that the app speaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Language {
    En,
    De,
    Fr,
    Es,
}

impl Language {
    pub(crate) const ALL: [Self; 4] = [Self::En, Self::De, Self::Fr, Self::Es];

    pub(crate) fn code(self) -> &'static str {
        ["en", "de", "fr", "es"][self as usize]
    }

    /// What its speakers call it.
    pub(crate) fn own_name(self) -> &'static str {
        ["English", "Deutsch", "Français", "Español"][self as usize]
    }

    pub(crate) fn from_code(code: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|language| language.code() == code)
    }

    /// The first of the browser's languages that the app speaks.
    pub(crate) fn of_browser() -> Self {
        let tags = window().navigator().languages();
        tags.iter()
            .find_map(|tag| Self::from_code(tag.as_string()?.split('-').next()?))
            .unwrap_or(Self::En)
    }
}

struct Catalogue {
    language: Language,
    texts: HashMap<String, String>,
}

thread_local! {
    /// Leaked, so that texts can be handed out as `&'static str`; a switch of language is rare.
    static CURRENT: Cell<Option<&'static Catalogue>> = const { Cell::new(None) };
}

/// Makes `language` the current one. If its files cannot be had, nothing changes and it is `false`.
pub(crate) async fn load(language: Language) -> bool {
    let paths = AREAS.map(|area| format!("locales/{}/{area}.json", language.code()));
    let mut texts = HashMap::new();
    for file in join_all(paths.iter().map(|path| files::fetch(path))).await {
        match file.and_then(|json| serde_json::from_slice::<HashMap<String, String>>(&json).ok()) {
            Some(area) => texts.extend(area),
            None => return false,
        }
    }
    CURRENT.set(Some(Box::leak(Box::new(Catalogue { language, texts }))));
    if let Some(page) = document().document_element() {
        _ = page.set_attribute("lang", language.code());
    }
    true
}

/// The language that texts come in.
pub(crate) fn current() -> Language {
    CURRENT
        .get()
        .map_or(Language::En, |catalogue| catalogue.language)
}

/// The current language, as `Intl` constructors take it.
pub(crate) fn locales() -> Array {
    // The browser's region decides the order of a date. `Intl` throws on tags such as `en-US@posix`.
    let (language, own) = (current().code(), window().navigator().language());
    let is_regional = |tag: &String| {
        tag.split_once('-').is_some_and(|(first, region)| {
            first == language
                && region.len() == 2
                && region.bytes().all(|byte| byte.is_ascii_uppercase())
        })
    };
    Array::of1(
        &own.filter(is_regional)
            .as_deref()
            .unwrap_or(language)
            .into(),
    )
}

/// A whole number with the current language's grouping.
pub(crate) fn number(value: usize) -> String {
    let format = Intl::NumberFormat::new(&locales(), &Object::new()).format();
    let text = format.call1(&format, &(value as f64).into()).ok();
    text.and_then(|text| text.as_string()).unwrap_or_default()
}

pub(crate) fn text(key: &str) -> &'static str {
    CURRENT
        .get()
        .and_then(|catalogue| catalogue.texts.get(key))
        .map_or_else(
            || {
                web_sys::console::error_1(&format!("no text for {key}").into());
                "…"
            },
            String::as_str,
        )
}

pub(crate) fn counted(key: &str, count: usize, values: &[(&str, &dyn Display)]) -> String {
    let form = Intl::PluralRules::new(&locales(), &Object::new()).select(count as f64);
    let form = if form == "one" { "one" } else { "other" };
    let count = number(count);
    fill(
        text(&format!("{key}.{form}")),
        &[values, &[("count", &count)]].concat(),
    )
}

/// One pass, so that braces in a user's text are never taken for placeholders.
pub(crate) fn fill(template: &str, values: &[(&str, &dyn Display)]) -> String {
    let mut pieces = template.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let known = piece.split_once('}').and_then(|(name, rest)| {
            let (_, value) = values.iter().find(|(known, _)| *known == name)?;
            Some(format!("{value}{rest}"))
        });
        filled += &known.unwrap_or_else(|| format!("{{{piece}"));
    }
    filled
}
