use proptest::prelude::*;
use shelfink_barcode::{Error, Symbology::Code128};

use crate::{modules, refusal, seeded, symbol, zint};

#[test]
fn the_bars_are_zints() {
    for (text, dump) in [
        (
            "Wikipedia",
            "D2 1D 1A 1A 61 28 69 4F 2C 84 26 86 92 C3 C9 63 AC",
        ),
        ("12345678", "D3 96 72 2C 71 6C 29 1D B1 D6"),
    ] {
        assert_eq!(modules(&symbol(text, Code128)), zint(dump), "{text}");
    }
}

#[test]
fn it_holds_up_to_eighty_ascii_characters() {
    assert_eq!(refusal("Käse", Code128), Error::Character('ä'));
    assert_eq!(symbol(&"x".repeat(80), Code128).content().len(), 80);
    let too_long = Error::TooLong {
        found: 81,
        limit: 80,
    };
    assert_eq!(refusal(&"x".repeat(81), Code128), too_long);
}

/// The symbol characters between the start and the check character.
fn written_length(text: &str) -> usize {
    (symbol(text, Code128).size_at(1, false).width as usize - 55) / 11
}

/// Whether some `budget` symbol characters write `data`, starting in `set`. Tries them all.
fn can_be_written(data: &[u8], set: char, budget: usize) -> bool {
    let Some(&next) = data.first() else {
        return true;
    };
    let Some(left) = budget.checked_sub(1) else {
        return false;
    };
    let writes_next = match set {
        'C' => {
            let has_pair = data.len() >= 2 && data[..2].iter().all(u8::is_ascii_digit);
            has_pair && can_be_written(&data[2..], set, left)
        }
        _ if (set == 'A' && next < b'`') || (set == 'B' && next >= b' ') => {
            can_be_written(&data[1..], set, left)
        }
        // A shift borrows one character from the other of A and B.
        _ => left >= 1 && can_be_written(&data[1..], set, left - 1),
    };
    let mut others = "ABC".chars().filter(|&other| other != set);
    writes_next || (data.len() <= 2 * left && others.any(|other| can_be_written(data, other, left)))
}

fn shortest_length(text: &str) -> usize {
    let suffices = |&budget: &usize| {
        "ABC"
            .chars()
            .any(|set| can_be_written(text.as_bytes(), set, budget))
    };
    (1..).find(suffices).expect("any ASCII text can be written")
}

#[test]
fn every_short_text_takes_the_fewest_characters() {
    // One of each class: in all three sets, in A and B, in A alone, in B alone.
    let mut texts = vec![String::new()];
    for _ in 0..6 {
        let longer = |text: &String| ['7', 'X', '\x01', 'x'].map(|next| format!("{text}{next}"));
        texts = texts.iter().flat_map(longer).collect();
        for text in &texts {
            assert_eq!(written_length(text), shortest_length(text), "{text:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn runs_of_digits_among_letters_take_the_fewest_characters(text in "([0-9]{1,5}[X\x01x]{0,2}){1,2}") {
        prop_assert_eq!(written_length(&text), shortest_length(&text));
    }
}
