//! Reading pack sizes. A wrong size makes a wrong unit price, so doubt gives no size.

mod tokens;

use crate::quantity::Dimension;
use crate::{Amount, Fault, Locale, Quantity, Unit};
use tokens::{Token, tokenize};

impl Quantity {
    /// Reads a field that holds a size and nothing else: `500 g`, `6x0,33l`, `25 m`, `kg`.
    ///
    /// The locale decides between US and imperial pints and fluid ounces.
    pub fn parse(text: &str, locale: Locale) -> Result<Self, Fault> {
        let text = text.trim();
        let after_one = text.strip_prefix('1').map_or(text, str::trim_start);
        if let Some(unit) = tokens::unit_named(after_one, locale) {
            return Ok(Self::new(1, unit));
        }
        Clues::gather(text, locale, true)
            .conclude()?
            .ok_or(Fault::DoubtfulSize)
    }

    /// Finds the size in a product's name, if it gives one: `Pils 0,33l 24er` is 24 × 0.33 l.
    ///
    /// Ranges, rough weights and sizes that disagree are [`Fault::DoubtfulSize`].
    pub fn find_in(name: &str, locale: Locale) -> Result<Option<Self>, Fault> {
        if !name.bytes().any(|byte| byte.is_ascii_digit()) {
            return Ok(None);
        }
        match Clues::gather(name, locale, false).conclude()? {
            Some(size) if is_not_the_pack(name, size) => Err(Fault::DoubtfulSize),
            size => Ok(size),
        }
    }
}

/// Whether the rest of `name` hints that `size` is that of one part, of an ingredient or of an egg.
fn is_not_the_pack(name: &str, size: Quantity) -> bool {
    const SEVERAL: [&str; 7] = [
        "multipack",
        "twin",
        "twinpack",
        "duo",
        "duopack",
        "doppelpack",
        "mehrfachpack",
    ];
    const NUTRIENTS: [&str; 6] = [
        "protein",
        "proteine",
        "protéines",
        "proteína",
        "eiweiß",
        "fibre",
    ];
    const EGGS: [&str; 6] = ["egg", "eggs", "eier", "oeufs", "œufs", "huevos"];
    let is_in =
        |list: &[&str], word: &str| list.iter().any(|known| known.eq_ignore_ascii_case(word));
    let is_grams = |word: &str| word.trim_start_matches(|c: char| c.is_ascii_digit()) == "g";
    let is_count = |rest: &str| {
        rest.split_once(')')
            .and_then(|(count, _)| count.parse::<u8>().ok())
            .is_some_and(|count| count > 1)
    };

    let is_single = size.count == 1 && size.unit != Unit::Piece;
    let mut previous = "";
    let is_hint = |word| {
        let follows_grams = is_grams(std::mem::replace(&mut previous, word));
        (is_single && is_in(&SEVERAL, word))
            || (size.unit == Unit::Litre && is_in(&EGGS, word))
            || (follows_grams && is_in(&NUTRIENTS, word))
    };
    (size.unit == Unit::Kilogram && size.size > Amount::from_cents(20_000))
        || (is_single && name.split('(').skip(1).any(is_count))
        || name.split([' ', '-', ',', '(', ')']).any(is_hint)
}

/// What a text says about size.
#[derive(Default)]
struct Clues {
    measures: Vec<Quantity>,
    counts: Vec<(u32, Counted)>,
    doubtful: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Counted {
    /// `24er`, `6-pack`
    Pack,
    /// `12 Stk`
    Pieces,
    /// `6x` or `x6`, away from any measure
    Times,
}

impl Clues {
    /// In a name, metres are mostly a thing's dimensions; `is_size_field` admits them.
    fn gather(text: &str, locale: Locale, is_size_field: bool) -> Self {
        use Token::{Doubt, Extent, Measure, Number, Pack, Pieces, Times};
        let tokens = tokenize(text, locale, is_size_field);
        let mut clues = Self::default();
        let mut rest = tokens.as_slice();
        while !rest.is_empty() {
            let used = match *rest {
                [
                    Number(outer),
                    Times,
                    Number(inner),
                    Times,
                    Measure(size, unit),
                    ..,
                ] => {
                    clues.measure(outer.saturating_mul(inner), size, unit);
                    5
                }
                // Three dimensions, or two.
                [Number(_), Times, Number(_), Times, Number(_) | Extent, ..] => 5,
                [Number(_) | Extent, Times, Extent, ..] => 3,
                [
                    Number(count) | Pack(count) | Pieces(count),
                    Times,
                    Measure(size, unit),
                    ..,
                ]
                | [
                    Measure(size, unit),
                    Times,
                    Number(count) | Pack(count) | Pieces(count),
                    ..,
                ] => {
                    clues.measure(count, size, unit);
                    3
                }
                [Number(outer), Times, Pack(inner) | Pieces(inner), ..]
                | [Pack(inner) | Pieces(inner), Times, Number(outer), ..] => {
                    clues
                        .counts
                        .push((outer.saturating_mul(inner), Counted::Pieces));
                    3
                }
                [Number(_), Times, Number(_), ..] => {
                    clues.counts.push((0, Counted::Times));
                    3
                }
                [Number(count), Times, ..] | [Times, Number(count), ..] => {
                    clues.counts.push((count, Counted::Times));
                    2
                }
                [Measure(size, unit), ..] => {
                    clues.measure(1, size, unit);
                    1
                }
                [Pack(count), ..] => {
                    clues.counts.push((count, Counted::Pack));
                    1
                }
                [Pieces(count), ..] => {
                    clues.counts.push((count, Counted::Pieces));
                    1
                }
                [Doubt, ..] => {
                    clues.doubtful = true;
                    1
                }
                _ => 1,
            };
            rest = &rest[used..];
        }
        clues
    }

    fn measure(&mut self, count: u32, size: Amount, unit: Unit) {
        self.measures.push(Quantity { count, size, unit });
    }

    fn conclude(mut self) -> Result<Option<Quantity>, Fault> {
        self.counts.retain(|&(count, _)| count != 1);
        self.counts.dedup_by_key(|&mut (count, _)| count);
        let quantity = match (self.measures.as_slice(), self.counts.as_slice()) {
            _ if self.doubtful => None,
            ([], &[(count, Counted::Pieces)]) => {
                Amount::ONE.checked_mul(count).map(|size| Quantity {
                    count: 1,
                    size,
                    unit: Unit::Piece,
                })
            }
            ([], _) => return Ok(None),
            ([first, others @ ..], []) => others
                .iter()
                .all(|other| first.agrees_with(*other))
                .then_some(*first),
            (&[measure], &[(count, _)]) if measure.count == count => Some(measure),
            // Drinks state one bottle. `20er 2kg` may be the weight of one or of all.
            (&[measure], &[(count, Counted::Pack)])
                if measure.count == 1 && measure.unit.dimension() == Dimension::Volume =>
            {
                Some(Quantity { count, ..measure })
            }
            _ => None,
        };
        match quantity {
            Some(quantity) if quantity.total().is_some_and(|total| total != Amount::ZERO) => {
                Ok(Some(quantity))
            }
            _ => Err(Fault::DoubtfulSize),
        }
    }
}
