//! Cuts a product name into the numbers and words that can describe a size.

use arrayvec::ArrayString;

use crate::{Amount, Locale, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    /// A whole number on its own.
    Number(u32),
    /// A weight, volume, length or area.
    Measure(Amount, Unit),
    /// `24er`, `6-pack`
    Pack(u32),
    /// `12 Stk`
    Pieces(u32),
    /// The `60cm` of `45x60cm`.
    Extent,
    Times,
    /// A measure that is rough, a range or a fraction.
    Doubt,
    Other,
}

pub(super) fn tokenize(text: &str, locale: Locale, is_size_field: bool) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let before = &text[..text.len() - rest.len()];
        let (token, after) = if first.is_ascii_digit() {
            number(before, rest, locale, is_size_field)
        } else if first.is_alphabetic() {
            let (word, after) = leading_word(rest);
            (
                if is_times(word) {
                    Token::Times
                } else {
                    Token::Other
                },
                after,
            )
        } else {
            let after = &rest[first.len_utf8()..];
            if first.is_whitespace() {
                rest = after;
                continue;
            }
            (
                if matches!(first, '×' | '*') {
                    Token::Times
                } else {
                    Token::Other
                },
                after,
            )
        };
        if token != Token::Other || tokens.last().is_some_and(|&last| last != Token::Other) {
            tokens.push(token);
        }
        rest = after;
    }
    tokens
}

/// The token that starts with the digit at the head of `text`, and what follows it.
fn number<'a>(
    before: &str,
    text: &'a str,
    locale: Locale,
    is_size_field: bool,
) -> (Token, &'a str) {
    let length = text
        .bytes()
        .take_while(|byte| matches!(byte, b'0'..=b'9' | b'.' | b','))
        .count();
    let digits = text[..length].trim_end_matches(['.', ',']);
    let after_digits = &text[digits.len()..];
    let (word, after_word) = unit_word(after_digits);
    let count = digits.parse().ok();

    match (unit_named(word, locale), count) {
        (Some(Unit::Piece), Some(count)) if is_exact(before) => (Token::Pieces(count), after_word),
        (Some(Unit::Piece), _) => (Token::Pack(0), after_word),
        (Some(Unit::Metre | Unit::SquareMetre), _) if !is_size_field => (Token::Other, after_word),
        // A phone's network, or a few grams in capitals.
        (Some(_), Some(3..=5))
            if after_digits.starts_with('G') && word == "G" && !is_size_field =>
        {
            (Token::Doubt, after_word)
        }
        (Some(_), _) if may_end_thousands(before, digits) => (Token::Doubt, after_word),
        (Some(unit), _) => match size(digits, unit) {
            Some(size) if is_exact(before) && !after_word.starts_with(['/', '+']) => {
                (Token::Measure(size, unit), after_word)
            }
            _ => (Token::Doubt, after_word),
        },
        (None, _) if matches!(lowercase(word).as_str(), "cm" | "mm") => (Token::Extent, after_word),
        (None, Some(count)) if is_pack_word(word) => (Token::Pack(count), after_word),
        (None, Some(count)) if last_word_is(before, &["of", "de", "di", "van"]) => {
            (Token::Pack(count), after_digits)
        }
        (None, Some(count)) => (Token::Number(count), after_digits),
        (None, None) => (Token::Other, after_digits),
    }
}

/// Whether a number that follows `before` stands for itself: not `8/12`, `5-7` or `ca. 2`.
fn is_exact(before: &str) -> bool {
    let is_glued = before.ends_with(['.', ','])
        && !before
            .trim_end_matches(['.', ','])
            .ends_with(char::is_alphabetic);
    let lead = before.trim_end();
    let ends_range = lead
        .strip_suffix(['/', '-', '–', '+'])
        .is_some_and(|start| {
            let number = start.trim_end();
            let head = number.trim_end_matches(|c: char| c.is_ascii_digit() || c == ',');
            // After `16/20` or `Nr.19`, a dash with spaces only parts the words.
            let is_apart = number.len() < start.len()
                && (head.ends_with('/')
                    || head.trim_end_matches('.').ends_with(char::is_alphabetic));
            number.ends_with(|c: char| c.is_ascii_digit())
                && !(is_apart && lead.ends_with(['-', '–']))
        });
    let is_rough = lead.ends_with(['~', '≈', '<', '>', '±'])
        || last_word_is(
            lead.trim_end_matches('.'),
            &[
                "ca", "circa", "approx", "aprox", "env", "about", "bis", "to", "ab", "max", "min",
            ],
        );
    !(is_glued || ends_range || is_rough)
}

/// `1 500 g` is a kilogram and a half, unless it is size 1.
fn may_end_thousands(before: &str, digits: &str) -> bool {
    let mut earlier = before.chars().rev();
    digits.len() == 3
        && digits.parse::<u16>().is_ok()
        && earlier.next().is_some_and(char::is_whitespace)
        && earlier.next().is_some_and(|c| c.is_ascii_digit())
        && earlier.next().is_none_or(char::is_whitespace)
}

fn last_word_is(text: &str, words: &[&str]) -> bool {
    let last = text
        .trim_end()
        .rsplit(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or_default();
    words.iter().any(|word| word.eq_ignore_ascii_case(last))
}

/// Nobody weighs to a milligram or sells by the tonne: `1.250 g` is 1250 g, `1.250 kg` 1.25 kg.
fn size(digits: &str, unit: Unit) -> Option<Amount> {
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    let is_small_unit = matches!(unit, Unit::Gram | Unit::Millilitre | Unit::Metre);
    if is_small_unit && fraction.len() == 3 && whole != "0" {
        return Amount::from_digits(digits, "").ok();
    }
    // `033l` has lost its comma.
    let lost_mark = whole.len() > 1 && whole.starts_with('0');
    Amount::from_digits(whole, fraction)
        .ok()
        .filter(|_| !lost_mark)
}

fn leading_word(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|c: char| !c.is_alphabetic() && c != '²')
            .unwrap_or(text.len()),
    )
}

/// The word after a number, and what follows that.
fn unit_word(text: &str) -> (&str, &str) {
    let text = text.strip_prefix('-').unwrap_or(text).trim_start();
    let (mut word, after) = leading_word(text);
    if word.eq_ignore_ascii_case("fl") {
        let (ounce, after) =
            leading_word(after.trim_start_matches(|c: char| c == '.' || c.is_whitespace()));
        if ounce.eq_ignore_ascii_case("oz") {
            return ("floz", after);
        }
    } else if word == "m" && after.starts_with('2') {
        return ("m²", &after[1..]);
    } else if after.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
        // The x of `330mlx24`.
        word = word.strip_suffix(['x', 'X']).unwrap_or(word);
    } else if after
        .strip_prefix(['-', '\'', '’'])
        .is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        && word.len() == 1
    {
        // `3 L-Carnitin`, `2 l'unité`
        word = "";
    }
    text.split_at(word.len())
}

fn is_times(word: &str) -> bool {
    matches!(word, "x" | "X" | "х" | "à" | "á" | "a" | "je")
}

fn is_pack_word(word: &str) -> bool {
    matches!(
        lowercase(word).as_str(),
        "er" | "pack" | "pk" | "pak" | "erpack" | "fl" | "flaschen" | "dosen" | "cans" | "bottles"
    )
}

/// Longer words are no units, and come back empty.
fn lowercase(word: &str) -> ArrayString<16> {
    let mut lower = ArrayString::new();
    for c in word.chars().flat_map(char::to_lowercase) {
        if lower.try_push(c).is_err() {
            return ArrayString::new();
        }
    }
    lower
}

pub(super) fn unit_named(word: &str, locale: Locale) -> Option<Unit> {
    let is_imperial = matches!(locale.region(), "GB" | "IE");
    Some(match lowercase(word.trim_end_matches('.')).as_str() {
        "g" | "gr" | "grs" | "gram" | "grams" | "gramm" | "grammes" | "gramos" | "grammi" | "г"
        | "гр" => Unit::Gram,
        "kg" | "kgs" | "kilo" | "kilos" | "kilogram" | "kilogramm" | "кг" => Unit::Kilogram,
        "oz" | "ounce" | "ounces" => Unit::Ounce,
        "lb" | "lbs" | "pound" | "pounds" => Unit::Pound,
        "ml" | "мл" => Unit::Millilitre,
        "cl" => Unit::Centilitre,
        "dl" => Unit::Decilitre,
        "l" | "lt" | "ltr" | "liter" | "liters" | "litre" | "litres" | "litro" | "litros"
        | "litri" | "л" => Unit::Litre,
        "floz" | "fl oz" if is_imperial => Unit::ImperialFluidOunce,
        "floz" | "fl oz" => Unit::UsFluidOunce,
        "pt" | "pint" | "pints" if is_imperial => Unit::ImperialPint,
        "pt" | "pint" | "pints" if locale.region() == "US" => Unit::UsPint,
        "qt" | "quart" | "quarts" if locale.region() == "US" => Unit::UsQuart,
        "gal" | "gallon" | "gallons" if !is_imperial => Unit::UsGallon,
        "m" | "meter" | "metre" | "metres" | "м" => Unit::Metre,
        "m²" | "m2" | "qm" | "sqm" => Unit::SquareMetre,
        "pc" | "pcs" | "piece" | "pieces" | "ct" | "count" | "st" | "stk" | "stck" | "stück"
        | "stuks" | "pce" | "pces" | "pièces" | "u" | "ud" | "uds" | "un" | "unidades"
        | "unitats" | "pz" | "pza" | "pezzi" | "kpl" | "szt" | "ks" | "db" | "buc" | "kom"
        | "adet" | "шт" | "τεμ" | "cái" | "قطعة" | "יח" => Unit::Piece,
        _ => return None,
    })
}
