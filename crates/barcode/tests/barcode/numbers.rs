//! EAN, UPC and ITF-14.

use shelfink_barcode::{
    Error, Symbol,
    Symbology::{self, Ean8, Ean13, Itf14, UpcA, UpcE},
};

use crate::{modules, picture, refusal, row, symbol, zint};

/// A valid number of each kind.
pub(crate) const NUMBERS: [(Symbology, &str); 5] = [
    (Ean13, "4006381333931"),
    (Ean8, "96385074"),
    (UpcA, "036000291452"),
    (UpcE, "04252614"),
    (Itf14, "15400141288763"),
];

#[test]
fn the_bars_are_zints() {
    #[rustfmt::skip]
    let dumps = [
        (Ean13, "0123456789012", "A6 49 BD 46 C5 7A A2 48 E9 CB 36 CA"),
        (Ean13, "1123456789011", "A6 49 A1 46 E4 2A A2 48 E9 CB 36 6A"),
        (Ean13, "2123456789010", "A6 49 A1 3A C4 2A A2 48 E9 CB 37 2A"),
        (Ean13, "3123456789019", "A6 49 A1 3A E5 7A A2 48 E9 CB 37 4A"),
        (Ean13, "4123456789018", "A6 4D BD 46 E4 2A A2 48 E9 CB 34 8A"),
        (Ean13, "5123456789017", "A6 4D A1 46 C4 2A A2 48 E9 CB 34 4A"),
        (Ean13, "6123456789016", "A6 4D A1 3A C5 7A A2 48 E9 CB 35 0A"),
        (Ean13, "7123456789015", "A6 4D BD 3A C4 2A A2 48 E9 CB 34 EA"),
        (Ean13, "8123456789014", "A6 4D BD 3A E5 7A A2 48 E9 CB 35 CA"),
        (Ean13, "9123456789013", "A6 4D A1 46 E5 7A A2 48 E9 CB 34 2A"),
        (Ean8, "96385074", "A2 D7 BD 6E A9 DC A2 5C A"),
        (UpcA, "036000291452", "A3 5E AF 1A 34 6A B6 74 CD 72 76 CA"),
        (UpcE, "04252614", "A7 49 B9 36 BC CA A"),
        (Itf14, "15400141288763", "AE 28 BA B8 8E 8B BA 22 EB 88 EA 3B AB 88 8E 3A BA"),
    ];
    for (symbology, number, dump) in dumps {
        let symbol = symbol(number, symbology);
        assert_eq!(modules(&symbol), zint(dump), "{number}");
        assert_eq!(symbol.content(), number);
    }
}

#[test]
fn a_wrong_check_digit_is_refused_with_the_right_one() {
    for (symbology, number) in NUMBERS {
        let (body, check) = number.split_at(number.len() - 1);
        let expected = check.parse().unwrap();
        for found in (0..10).filter(|&digit| digit != expected) {
            let error = refusal(&format!("{body}{found}"), symbology);
            assert_eq!(error, Error::CheckDigit { found, expected }, "{number}");
        }
    }
}

#[test]
fn any_one_mistyped_digit_is_refused() {
    // UPC-E is left out: its last digit but one moves the others, which can restore the sum.
    for (symbology, number) in NUMBERS.into_iter().filter(|(kind, _)| *kind != UpcE) {
        for (place, digit) in (0..number.len()).flat_map(|at| (0..10).map(move |to| (at, to))) {
            let typed = format!("{}{digit}{}", &number[..place], &number[place + 1..]);
            let is_accepted = Symbol::encode(&typed, symbology).is_ok();
            assert_eq!(is_accepted, typed == number, "{typed}");
        }
    }
}

#[test]
fn no_check_digit_is_added_and_no_zero_is_added_or_dropped() {
    for (symbology, number) in NUMBERS {
        let expected = number.len();
        for typed in [&number[..expected - 1], &number[1..], &format!("0{number}")] {
            let found = typed.len();
            assert_eq!(refusal(typed, symbology), Error::Length { found, expected });
        }
    }
}

#[test]
fn only_ascii_digits_are_digits() {
    for stranger in [' ', '-', '+', 'O', '٣', '３'] {
        let typed = format!("{stranger}006381333931");
        assert_eq!(refusal(&typed, Ean13), Error::Character(stranger));
    }
}

#[test]
fn a_upc_e_has_the_check_digit_of_the_upc_a_it_stands_for() {
    for (short, long) in [
        ("01234505", "012000003455"),
        ("01234514", "012100003454"),
        ("01234523", "012200003453"),
        ("01234531", "012300000451"),
        ("01234543", "012340000053"),
        ("01234558", "012345000058"),
        ("01234596", "012345000096"),
    ] {
        assert_eq!(symbol(short, UpcE).content(), short);
        let link = |number| symbol(number, Symbology::DigitalLink);
        assert_eq!(link(short), link(long));
    }
    assert_eq!(refusal("14252611", UpcE), Error::NumberSystem(1));
}

#[test]
fn wide_itf_bars_stay_within_the_ratio_that_gs1_allows() {
    let symbol = symbol("15400141288763", Itf14);
    for module in 1..=6 {
        let frame = picture(&symbol, module);
        let pixels = row(&frame, frame.size().height / 2);
        let mut widths: Vec<_> = pixels.split('0').map(str::len).collect();
        widths.retain(|&width| width > 0);
        widths.sort_unstable();
        widths.dedup();
        let [narrow, wide] = widths[..] else {
            panic!("bars of {widths:?} pixels")
        };
        assert_eq!(narrow, module as usize);
        assert!((2.25..=3.0).contains(&(wide as f64 / narrow as f64)));
    }
}

#[test]
fn itf_has_a_bearer_bar_above_and_below() {
    let frame = picture(&symbol("15400141288763", Itf14), 2);
    let height = frame.size().height;
    let solid_rows: Vec<_> = (0..height)
        .filter(|&y| !row(&frame, y).contains('0'))
        .collect();
    assert_eq!(solid_rows, Vec::from_iter((0..4).chain(height - 4..height)));
}
