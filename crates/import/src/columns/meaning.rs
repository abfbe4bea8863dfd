//! What one header says about its column.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::vocabulary::{self, HEADERS};
use crate::Role;

/// No real header is longer, and folding long cells would be wasted on data rows.
const LONGEST_HEADER: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Is(Role),
    /// The price beside a sale price, but the was price beside a price.
    RegularPrice,
    /// "Quantity" or "Size": a pack size only if the cells have units.
    LoosePackSize,
    /// The price in one of the till's shops: `Price [High Street]`.
    LocalPrice,
    /// "Promo": perhaps what is paid, perhaps what is taken off, perhaps yes or no.
    Rival,
    /// The currency of the row's prices.
    Currency,
}

impl Meaning {
    /// Whether a column with this meaning can be what is paid.
    pub(super) fn is_price(self) -> bool {
        matches!(
            self,
            Self::Is(Role::Price | Role::SalePrice | Role::DefaultPrice)
                | Self::RegularPrice
                | Self::LocalPrice
        )
    }
}

/// A meaning, and the vocabulary's line for it. A lower rank is a surer sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sense {
    pub(super) meaning: Meaning,
    pub(super) rank: usize,
}

static SENSES: LazyLock<HashMap<String, Sense>> = LazyLock::new(|| {
    let lines = HEADERS.iter().enumerate().rev();
    lines
        .flat_map(|(rank, &(meaning, headers))| {
            headers
                .split('|')
                .map(move |header| (key(header), Sense { meaning, rank }))
        })
        .collect()
});
type Keys = LazyLock<Vec<String>>;
static FILLERS: Keys = LazyLock::new(|| keys(vocabulary::FILLER_WORDS));
static COST_WORDS: Keys = LazyLock::new(|| keys(vocabulary::NOT_FOR_SALE_WORDS));
static COST_STEMS: Keys = LazyLock::new(|| keys(vocabulary::NOT_FOR_SALE_STEMS));
static INCLUDED: Keys = LazyLock::new(|| keys(vocabulary::INCLUDED_WORDS));
static TAXES: Keys = LazyLock::new(|| keys(vocabulary::TAX_WORDS));
static NET_NOTES: Keys = LazyLock::new(|| keys(vocabulary::NET_PRICE_NOTES));
static TOTALS: Keys = LazyLock::new(|| keys(vocabulary::TOTAL_WORDS));

pub(super) fn keys(list: &str) -> Vec<String> {
    list.split('|').map(key).collect()
}

/// The words of a header in lower case, without accents.
fn words(header: &str) -> Vec<String> {
    let lower = header
        .nfd()
        .filter(|&c| !is_combining_mark(c))
        .flat_map(char::to_lowercase);
    let folded = lower
        .collect::<String>()
        .replace('ı', "i")
        .replace('ς', "σ")
        .replace('ß', "ss");
    folded
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(Into::into)
        .collect()
}

/// What two spellings of one header have in common.
pub(super) fn key(header: &str) -> String {
    words(header).concat()
}

/// Whether a header names a cost, a net price or the like.
pub(super) fn is_not_for_sale(header: &str) -> bool {
    let words = words(header);
    let key = words.concat();
    words.iter().any(|word| COST_WORDS.contains(word))
        || COST_STEMS.iter().any(|stem| key.contains(stem))
}

/// Whether a header says "gross" or "including".
pub(super) fn says_tax_included(header: &str) -> bool {
    words(header).iter().any(|word| INCLUDED.contains(word))
}

/// Whether a header names a tax, and no price that includes it.
pub(super) fn is_tax(header: &str) -> bool {
    words(header).iter().any(|word| TAXES.contains(word)) && !says_tax_included(header)
}

/// Whether a title says that the prices below it are without tax.
pub(super) fn says_prices_are_net(title: &str) -> bool {
    let letters = key(title).replace(|c: char| c.is_ascii_digit(), "");
    NET_NOTES.iter().any(|note| letters.contains(note))
}

/// Whether a cell says "Total".
pub(crate) fn is_total(cell: &str) -> bool {
    TOTALS.contains(&key(cell))
}

/// Whether a cell is a header in the vocabulary.
pub(crate) fn is_known_header(cell: &str) -> bool {
    sense(cell).is_some()
}

pub(super) fn sense(header: &str) -> Option<Sense> {
    if header.len() > LONGEST_HEADER {
        return None;
    }
    let words = words(header);
    if let Some(sense) = SENSES.get(&words.concat()) {
        return Some(*sense);
    }
    // WooCommerce translates the "or" of "GTIN, UPC, EAN, or ISBN".
    if words.starts_with(&["gtin".into(), "upc".into()]) {
        return SENSES.get("gtin").copied();
    }
    let unnumbered = SENSES.get(&words.concat().replace(|c: char| c.is_ascii_digit(), ""));
    if let Some(sense) = unnumbered
        .filter(|sense| matches!(sense.meaning, Meaning::Is(Role::Variant | Role::Barcode)))
    {
        return Some(*sense);
    }
    qualified_sense(header, &words)
}

/// `Price in EUR`, `Inhalt (ml)`, `Price [High Street]`; but not `Price (net)` or `Price (per kg)`.
fn qualified_sense(header: &str, all_words: &[String]) -> Option<Sense> {
    let without_fillers: String = all_words
        .iter()
        .filter(|word| !FILLERS.contains(word))
        .map(String::as_str)
        .collect();
    if let Some(sense) = SENSES.get(&without_fillers) {
        return Some(*sense);
    }
    if let Some(sense) = sense_with_tax(all_words) {
        return Some(sense);
    }
    let (head, bracket) = header.split_at(header.find(['(', '['])?);
    let sense = *SENSES.get(&key(head))?;
    match sense.meaning {
        Meaning::Is(Role::Price) if bracket.starts_with('[') => Some(Sense {
            meaning: Meaning::LocalPrice,
            ..sense
        }),
        Meaning::Is(Role::WasPrice | Role::PriorPrice | Role::MultibuyPrice)
            if is_not_for_sale(bracket) =>
        {
            None
        }
        meaning if meaning.is_price() => None,
        _ => Some(sense),
    }
}

/// `Preis inkl. 19 % MwSt.`, `Fiyat (KDV dahil)`: surer than any price that does not say so.
fn sense_with_tax(words: &[String]) -> Option<Sense> {
    let is_qualifier = |word: &&String| {
        [&INCLUDED, &TAXES, &FILLERS]
            .iter()
            .any(|list| list.contains(word))
            || word.bytes().all(|byte| byte.is_ascii_digit())
    };
    let rest: String = words
        .iter()
        .filter(|word| !is_qualifier(word))
        .map(String::as_str)
        .collect();
    let sense = SENSES
        .get(&rest)
        .filter(|_| words.iter().any(|word| INCLUDED.contains(word)))?;
    let is_amount = sense.meaning.is_price()
        || matches!(
            sense.meaning,
            Meaning::Is(Role::WasPrice | Role::PriorPrice)
        );
    is_amount.then_some(Sense { rank: 0, ..*sense })
}
