//! Made-up barcodes, with what a scanner should make of them.

use fastrand::Rng;
use shelfink_label::Symbology::{self, *};

use crate::Pick;

const DIGITS: &str = "0123456789";
const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const GS1_CHARACTERS: &str = "0123456789ABCXYZabcxyz!\"%&'*+,-./:;<=>?_";

/// These call for the various modes of QR and Data Matrix.
const ALPHABETS: [&str; 7] = [
    DIGITS,
    CAPITALS,
    "abcdefghijklmnop ",
    "AB12 *>\r",
    "@[]^:;<=?",
    "äéñß£",
    "€яΩ茶🍵",
];

pub(crate) struct Code {
    /// Never `Automatic`.
    pub(crate) kind: Symbology,
    /// What is in the product's barcode field.
    pub(crate) typed: String,
    /// What the scanner should send. GS1 fields come after their symbology identifier.
    pub(crate) read: String,
}

/// A valid code for an element that is set to `symbology`.
pub(crate) fn code(rng: &mut Rng, symbology: Symbology) -> Code {
    let as_typed = |typed: String| (typed.clone(), typed);
    let (typed, read) = match symbology {
        Automatic => return guessable(rng),
        Ean13 => as_typed(gtin(rng, 13)),
        Ean8 => as_typed(gtin(rng, 8)),
        UpcA => as_typed(gtin(rng, 12)),
        UpcE => as_typed(upc_e(rng)),
        Itf14 => as_typed(gtin(rng, 14)),
        Code128 => as_typed(ascii(rng)),
        Gs1_128 => gs1_fields(rng, "]C1"),
        DataMatrix if rng.one_in(3) => gs1_fields(rng, "]d2"),
        // rxing 0.9 garbles UTF-8 in a Data Matrix, which only the last alphabet needs.
        DataMatrix => as_typed(mixed_text(rng, &ALPHABETS[..ALPHABETS.len() - 1])),
        Qr => as_typed(mixed_text(rng, &ALPHABETS)),
        DigitalLink => digital_link(rng),
    };
    Code {
        kind: symbology,
        typed,
        read,
    }
}

/// A code whose kind can be told from its text.
fn guessable(rng: &mut Rng) -> Code {
    let kind = rng.pick(&[Ean13, Ean8, UpcA, UpcE, Itf14, Gs1_128, Code128, Qr]);
    let typed = match kind {
        Ean8 => with_check_digit(format!("{}{}", rng.u8(1..10), digits(rng, 6))),
        Code128 => format!("A-{}", rng.text(DIGITS, 8)),
        Qr => format!("https://example.com/{}", rng.text(DIGITS, 8)),
        _ => return code(rng, kind),
    };
    Code {
        kind,
        read: typed.clone(),
        typed,
    }
}

fn digits(rng: &mut Rng, count: usize) -> String {
    (0..count).map(|_| rng.digit(10)).collect()
}

fn check_digit(body: &str) -> u32 {
    let values = body.chars().rev().filter_map(|digit| digit.to_digit(10));
    let sum: u32 = values
        .zip([3, 1].repeat(9))
        .map(|(value, weight)| value * weight)
        .sum();
    sum.next_multiple_of(10) - sum
}

fn with_check_digit(body: String) -> String {
    format!("{body}{}", check_digit(&body))
}

fn gtin(rng: &mut Rng, length: usize) -> String {
    with_check_digit(digits(rng, length - 1))
}

fn upc_e(rng: &mut Rng) -> String {
    let body = format!("0{}", digits(rng, 6));
    // The check digit is that of the UPC-A, whose missing zeros the last digit places.
    let (head, last) = body.split_at(6);
    let upc_a = match last {
        "0" | "1" | "2" => [&head[..3], last, "0000", &head[3..]].concat(),
        "3" => [&head[..4], "00000", &head[4..]].concat(),
        "4" => [&head[..5], "00000", &head[5..]].concat(),
        _ => [head, "0000", last].concat(),
    };
    format!("{body}{}", check_digit(&upc_a))
}

/// Runs from each of Code 128's classes, so that it has to switch and shift.
fn ascii(rng: &mut Rng) -> String {
    let mut text = rng.alphanumeric().to_string();
    for _ in 0..rng.u8(..3) {
        let run = match rng.u8(..4) {
            0 => rng.text(DIGITS, 9),
            1 => rng.text(CAPITALS, 3),
            2 => rng.char('\0'..' ').to_string(),
            _ => rng.char(' '..='\x7f').to_string(),
        };
        text += &run;
    }
    text
}

fn mixed_text(rng: &mut Rng, alphabets: &[&str]) -> String {
    let mut text = rng.alphanumeric().to_string();
    for _ in 0..rng.u8(..4) {
        let (alphabet, longest) = (rng.pick(alphabets), rng.pick(&[3, 3, 12]));
        text += &rng.text(alphabet, longest);
    }
    text
}

fn gs1_fields(rng: &mut Rng, identifier: &str) -> (String, String) {
    let date = format!(
        "{}{:02}{:02}",
        digits(rng, 2),
        rng.u8(1..=12),
        rng.u8(..=28)
    );
    // Each with what must follow it if another field does.
    let mut fields = [
        ("01", gtin(rng, 14), ""),
        ("17", date, ""),
        ("3103", digits(rng, 6), ""),
        ("10", rng.text(GS1_CHARACTERS, 4), "\x1d"),
        ("30", rng.text(DIGITS, 4), "\x1d"),
        ("422", digits(rng, 3), "\x1d"),
    ];
    rng.shuffle(&mut fields);
    let (mut typed, mut read) = (String::new(), identifier.to_owned());
    for (identifier, value, separator) in &fields[..rng.usize(1..=2)] {
        typed += &format!("({identifier}){value}");
        read += &format!("{identifier}{value}{separator}");
    }
    (typed, read.trim_end_matches('\x1d').into())
}

fn digital_link(rng: &mut Rng) -> (String, String) {
    let length = rng.usize(12..=14);
    let number = gtin(rng, length);
    let (typed, read) = rng.pick(&[
        ("", "https://id.gs1.org/01/"),
        ("https://example.com/01/", "https://example.com/01/"),
    ]);
    (format!("{typed}{number}"), format!("{read}{number:0>14}"))
}
