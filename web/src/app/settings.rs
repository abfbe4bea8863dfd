//! The shop's price settings, and this browser's language and look.

use js_sys::{Intl, Object, Reflect};
use leptos::prelude::*;
use shelfink_catalog::{Amount, Currency, Locale, PriceStyle, Rounding, Settings, UnitBase};

use crate::{
    i18n::{self, Language, t},
    state::{Theme, app},
    ui::{Button, Choice, Dialog, Look, Select, select_among},
};

#[component]
pub(crate) fn SettingsDialog() -> impl IntoView {
    let app = app();
    let (settings, preferences) = (app.settings, app.preferences);
    let close = move || app.settings_open.set(false);

    let languages = Language::ALL.map(|language| (language, language.own_name()));
    let themes = [
        (Theme::System, t!("app.settings.theme.system")),
        (Theme::Light, t!("app.settings.theme.light")),
        (Theme::Dark, t!("app.settings.theme.dark")),
    ];
    let unit_bases = [
        (
            UnitBase::KilogramOrLitre,
            t!("app.settings.unit-base.kilogram"),
        ),
        (
            UnitBase::HundredGramsOrMillilitres,
            t!("app.settings.unit-base.hundred-grams"),
        ),
        (UnitBase::Ounce, t!("app.settings.unit-base.ounce")),
        (UnitBase::PoundOrQuart, t!("app.settings.unit-base.pound")),
    ];
    let roundings = [
        (Rounding::Nearest, t!("app.settings.rounding.nearest")),
        (Rounding::Up, t!("app.settings.rounding.up")),
        (Rounding::TenthsBelowOne, t!("app.settings.rounding.tenths")),
    ];
    // A new region brings its currency and unit prices along; each can then be changed by itself.
    let set_locale = move |tag: String| {
        if let Some(locale) = Locale::from_tag(&tag) {
            settings.set(Settings::for_locale(locale));
        }
    };
    let set_currency = move |code: String| {
        if let Some(currency) = Currency::from_code(&code) {
            settings.write().currency = currency;
        }
    };
    let example = move || {
        let price = settings
            .get()
            .format(Amount::from_cents(123_400), PriceStyle::default());
        t!("app.settings.example", price = price)
    };

    view! {
        <Dialog title=t!("app.settings") on_close=close>
            <div class="field-pair">
                {select_among(
                    t!("app.settings.language"),
                    languages.into(),
                    move || app.language.get(),
                    move |language| preferences.write().language = Some(language),
                )}
                {select_among(
                    t!("app.settings.theme"),
                    themes.into(),
                    move || preferences.read().theme,
                    move |theme| preferences.write().theme = theme,
                )}
            </div>
            <h3>{t!("app.settings.prices")}</h3>
            <div class="field-pair">
                <Select
                    label=t!("app.settings.locale")
                    choices=named("language", Locale::all().map(|locale| locale.tag()).collect())
                    value=Signal::derive(move || settings.read().locale.tag().to_owned())
                    on_change=set_locale
                />
                <Select
                    label=t!("app.settings.currency")
                    choices=named("currency", Currency::all().map(|currency| currency.code()).collect())
                    value=Signal::derive(move || settings.read().currency.code().to_owned())
                    on_change=set_currency
                />
            </div>
            <p class="muted small">{example}</p>
            <div class="field-pair">
                {select_among(
                    t!("app.settings.unit-base"),
                    unit_bases.into(),
                    move || settings.read().unit_base,
                    move |base| settings.write().unit_base = base,
                )}
                {select_among(
                    t!("app.settings.rounding"),
                    roundings.into(),
                    move || settings.read().rounding,
                    move |rounding| settings.write().rounding = rounding,
                )}
            </div>
            <footer>
                <Button label=t!("app.done") look=Look::Primary on_click=close />
            </footer>
        </Dialog>
    }
}

/// `codes` under the names that the browser has for them, in alphabetical order.
fn named(kind: &str, codes: Vec<&'static str>) -> Vec<Choice> {
    let options = Object::new();
    _ = Reflect::set(&options, &"type".into(), &kind.into());
    _ = Reflect::set(&options, &"languageDisplay".into(), &"standard".into());
    let names = Intl::DisplayNames::new(&i18n::locales(), &options);
    let mut choices: Vec<Choice> = Vec::new();
    for code in codes {
        let name = names.of(code);
        let choice = Choice::new(code, name.map_or_else(|| code.to_owned(), String::from));
        let key = choice.label.to_lowercase();
        choices.insert(
            choices.partition_point(|other| other.label.to_lowercase() < key),
            choice,
        );
    }
    choices
}
