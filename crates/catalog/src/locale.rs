//! How each country writes prices and dates.

use std::fmt;

use crate::serde_text::serde_as_text;
use crate::{Currency, DateOrder, DecimalMark};
use DateOrder::{DayFirst, MonthFirst, YearFirst};
use Grouping::{FromFiveDigits, Lakhs, Thousands};
use Placement::{After, AfterTight, Before, BeforeSpaced};

/// A way of writing prices. It is stored as its language tag, such as `de-CH`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Locale(pub(crate) &'static Conventions);

#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Conventions {
    tag: &'static str,
    name: &'static str,
    currency: Currency,
    pub(crate) decimal: &'static str,
    pub(crate) group: &'static str,
    pub(crate) grouping: Grouping,
    pub(crate) symbol: Placement,
    percent: Placement,
    date_order: DateOrder,
    pub(crate) date_separator: char,
    pub(crate) piece: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Grouping {
    /// `1,234`
    Thousands,
    /// `1234` but `12.345`
    FromFiveDigits,
    /// `1,23,456`
    Lakhs,
}

/// Where a sign stands beside its number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Placement {
    Before,
    BeforeSpaced,
    After,
    AfterTight,
}

#[expect(clippy::too_many_arguments, reason = "one row of the table")]
const fn locale(
    tag: &'static str,
    name: &'static str,
    currency: &str,
    (decimal, group, grouping): (&'static str, &'static str, Grouping),
    symbol: Placement,
    percent: Placement,
    (date_order, date_separator): (DateOrder, char),
    piece: &'static str,
) -> Conventions {
    let currency = Currency::known(currency);
    Conventions {
        tag,
        name,
        currency,
        decimal,
        group,
        grouping,
        symbol,
        percent,
        date_order,
        date_separator,
        piece,
    }
}

/// From CLDR 48, with Latin digits. The first row of a language stands for its other regions.
#[rustfmt::skip]
static LOCALES: &[Conventions] = &[
    locale("en-US", "English (United States)", "USD", (".", ",", Thousands), Before, AfterTight, (MonthFirst, '/'), "pc"),
    locale("en-GB", "English (United Kingdom)", "GBP", (".", ",", Thousands), Before, AfterTight, (DayFirst, '/'), "pc"),
    locale("en-IE", "English (Ireland)", "EUR", (".", ",", Thousands), Before, AfterTight, (DayFirst, '/'), "pc"),
    locale("en-CA", "English (Canada)", "CAD", (".", ",", Thousands), Before, AfterTight, (YearFirst, '-'), "pc"),
    locale("en-AU", "English (Australia)", "AUD", (".", ",", Thousands), Before, AfterTight, (DayFirst, '/'), "pc"),
    locale("en-NZ", "English (New Zealand)", "NZD", (".", ",", Thousands), Before, AfterTight, (DayFirst, '/'), "pc"),
    locale("en-IN", "English (India)", "INR", (".", ",", Lakhs), Before, AfterTight, (DayFirst, '/'), "pc"),
    locale("en-SG", "English (Singapore)", "SGD", (".", ",", Thousands), Before, AfterTight, (DayFirst, '/'), "pc"),
    locale("en-ZA", "English (South Africa)", "ZAR", (",", "\u{a0}", Thousands), Before, AfterTight, (YearFirst, '/'), "pc"),
    locale("de-DE", "Deutsch (Deutschland)", "EUR", (",", ".", Thousands), After, After, (DayFirst, '.'), "St."),
    locale("de-AT", "Deutsch (Österreich)", "EUR", (",", ".", Thousands), BeforeSpaced, After, (DayFirst, '.'), "Stk."),
    locale("de-CH", "Deutsch (Schweiz)", "CHF", (".", "'", Thousands), BeforeSpaced, AfterTight, (DayFirst, '.'), "Stk."),
    locale("fr-FR", "Français (France)", "EUR", (",", "\u{202f}", Thousands), After, After, (DayFirst, '/'), "pce"),
    locale("fr-BE", "Français (Belgique)", "EUR", (",", "\u{202f}", Thousands), After, After, (DayFirst, '/'), "pce"),
    locale("fr-CA", "Français (Canada)", "CAD", (",", "\u{a0}", Thousands), After, After, (YearFirst, '-'), "un."),
    locale("fr-CH", "Français (Suisse)", "CHF", (".", "\u{202f}", Thousands), After, AfterTight, (DayFirst, '.'), "pce"),
    locale("es-ES", "Español (España)", "EUR", (",", ".", FromFiveDigits), After, After, (DayFirst, '/'), "ud."),
    locale("es-MX", "Español (México)", "MXN", (".", ",", Thousands), Before, AfterTight, (DayFirst, '/'), "pza."),
    locale("es-AR", "Español (Argentina)", "ARS", (",", ".", Thousands), BeforeSpaced, AfterTight, (DayFirst, '/'), "un."),
    locale("es-CL", "Español (Chile)", "CLP", (",", ".", Thousands), Before, AfterTight, (DayFirst, '-'), "un."),
    locale("ca-ES", "Català (Espanya)", "EUR", (",", ".", Thousands), After, After, (DayFirst, '/'), "u."),
    locale("it-IT", "Italiano (Italia)", "EUR", (",", ".", FromFiveDigits), After, AfterTight, (DayFirst, '/'), "pz"),
    locale("pt-PT", "Português (Portugal)", "EUR", (",", "\u{a0}", FromFiveDigits), After, AfterTight, (DayFirst, '/'), "un."),
    locale("pt-BR", "Português (Brasil)", "BRL", (",", ".", Thousands), BeforeSpaced, AfterTight, (DayFirst, '/'), "un."),
    locale("nl-NL", "Nederlands (Nederland)", "EUR", (",", ".", Thousands), BeforeSpaced, AfterTight, (DayFirst, '-'), "st."),
    locale("nl-BE", "Nederlands (België)", "EUR", (",", ".", Thousands), BeforeSpaced, AfterTight, (DayFirst, '/'), "st."),
    locale("sv-SE", "Svenska (Sverige)", "SEK", (",", "\u{a0}", Thousands), After, After, (YearFirst, '-'), "st"),
    locale("nb-NO", "Norsk bokmål (Norge)", "NOK", (",", "\u{a0}", Thousands), After, After, (DayFirst, '.'), "stk"),
    locale("da-DK", "Dansk (Danmark)", "DKK", (",", ".", Thousands), After, After, (DayFirst, '.'), "stk."),
    locale("fi-FI", "Suomi (Suomi)", "EUR", (",", "\u{a0}", Thousands), After, After, (DayFirst, '.'), "kpl"),
    locale("is-IS", "Íslenska (Ísland)", "ISK", (",", ".", Thousands), After, AfterTight, (DayFirst, '.'), "stk."),
    locale("pl-PL", "Polski (Polska)", "PLN", (",", "\u{a0}", FromFiveDigits), After, AfterTight, (DayFirst, '.'), "szt."),
    locale("cs-CZ", "Čeština (Česko)", "CZK", (",", "\u{a0}", Thousands), After, After, (DayFirst, '.'), "ks"),
    locale("sk-SK", "Slovenčina (Slovensko)", "EUR", (",", "\u{a0}", Thousands), After, After, (DayFirst, '.'), "ks"),
    locale("hu-HU", "Magyar (Magyarország)", "HUF", (",", "\u{a0}", FromFiveDigits), After, AfterTight, (YearFirst, '.'), "db"),
    locale("ro-RO", "Română (România)", "RON", (",", ".", Thousands), After, After, (DayFirst, '.'), "buc."),
    locale("hr-HR", "Hrvatski (Hrvatska)", "EUR", (",", ".", Thousands), After, After, (DayFirst, '.'), "kom"),
    locale("el-GR", "Ελληνικά (Ελλάδα)", "EUR", (",", ".", Thousands), After, AfterTight, (DayFirst, '/'), "τεμ."),
    locale("tr-TR", "Türkçe (Türkiye)", "TRY", (",", ".", Thousands), Before, Before, (DayFirst, '.'), "adet"),
    locale("ru-RU", "Русский (Россия)", "RUB", (",", "\u{a0}", Thousands), After, After, (DayFirst, '.'), "шт."),
    locale("uk-UA", "Українська (Україна)", "UAH", (",", "\u{a0}", Thousands), After, AfterTight, (DayFirst, '.'), "шт."),
    locale("he-IL", "עברית (ישראל)", "ILS", (".", ",", Thousands), After, AfterTight, (DayFirst, '.'), "יח׳"),
    locale("ar-AE", "العربية (الإمارات العربية المتحدة)", "AED", (".", ",", Thousands), After, AfterTight, (DayFirst, '/'), "قطعة"),
    locale("ar-KW", "العربية (الكويت)", "KWD", (".", ",", Thousands), After, AfterTight, (DayFirst, '/'), "قطعة"),
    locale("vi-VN", "Tiếng Việt (Việt Nam)", "VND", (",", ".", Thousands), After, AfterTight, (DayFirst, '/'), "cái"),
    locale("id-ID", "Indonesia (Indonesia)", "IDR", (",", ".", Thousands), Before, AfterTight, (DayFirst, '/'), "pcs"),
    locale("ja-JP", "日本語 (日本)", "JPY", (".", ",", Thousands), Before, AfterTight, (YearFirst, '/'), "pc"),
    locale("ko-KR", "한국어(대한민국)", "KRW", (".", ",", Thousands), Before, AfterTight, (YearFirst, '.'), "pc"),
    locale("zh-CN", "中文（中国）", "CNY", (".", ",", Thousands), Before, AfterTight, (YearFirst, '/'), "pc"),
];

impl Locale {
    /// Every locale.
    pub fn all() -> impl Iterator<Item = Self> {
        LOCALES.iter().map(Self)
    }

    /// The locale with exactly this tag, in any letter case.
    pub fn from_tag(tag: &str) -> Option<Self> {
        Self::all().find(|locale| locale.tag().eq_ignore_ascii_case(tag))
    }

    /// The nearest locale to a browser's or a system's tag: `de`, `zh-Hans-CN`, `fr_CH.UTF-8`.
    ///
    /// The region counts for more than the language, since it says where the shop is.
    pub fn nearest(tag: &str) -> Option<Self> {
        let mut subtags = tag.split(['.', '@']).next()?.split(['-', '_']);
        let language = match subtags.next()? {
            "no" | "nn" => "nb",
            language => language,
        };
        let region = subtags.find(|subtag| subtag.len() == 2).unwrap_or_default();
        let speaks = |locale: &Self| locale.language().eq_ignore_ascii_case(language);
        let lies_in = |locale: &Self| locale.region().eq_ignore_ascii_case(region);
        Self::all()
            .find(|locale| speaks(locale) && lies_in(locale))
            .or_else(|| Self::all().find(lies_in))
            .or_else(|| Self::all().find(speaks))
    }

    /// The language tag.
    pub fn tag(self) -> &'static str {
        self.0.tag
    }

    /// The name in its own language, for a menu.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The two-letter language.
    pub fn language(self) -> &'static str {
        &self.0.tag[..2]
    }

    /// The two-letter country.
    pub fn region(self) -> &'static str {
        &self.0.tag[3..]
    }

    /// The country's currency.
    pub fn currency(self) -> Currency {
        self.0.currency
    }

    /// What stands before the cents.
    pub fn decimal_mark(self) -> DecimalMark {
        if self.0.decimal == "," {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        }
    }

    /// The order of a date's numbers.
    pub fn date_order(self) -> DateOrder {
        self.0.date_order
    }

    /// `20%`, `20 %` or `%20`.
    pub fn format_percent(self, percent: u8) -> String {
        match self.0.percent {
            Before | BeforeSpaced => format!("%{percent}"),
            After => format!("{percent}\u{a0}%"),
            AfterTight => format!("{percent}%"),
        }
    }
}

/// `en-US`.
impl Default for Locale {
    fn default() -> Self {
        Self(&LOCALES[0])
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.tag())
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.tag())
    }
}

serde_as_text!(Locale, "a locale like \"de-DE\"", Locale::from_tag);
