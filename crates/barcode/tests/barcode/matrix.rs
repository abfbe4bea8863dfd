//! QR codes and Data Matrix.

use shelfink_barcode::{
    Error,
    Symbology::{DataMatrix, DigitalLink, Qr},
};

use crate::{picture, refusal, row, symbol, zint};

#[test]
fn the_data_matrix_is_zints() {
    let dump = [
        "AA 8", "CB 4", "C1 0", "C7 4", "C2 0", "83 C", "EC 0", "F6 4", "9D 0", "FF C",
    ];
    let frame = picture(&symbol("123456", DataMatrix), 1);
    let rows: Vec<_> = (1..=10).map(|y| row(&frame, y)).collect();
    let rows: Vec<_> = rows
        .iter()
        .map(|row| row[1..].trim_end_matches('0'))
        .collect();
    assert_eq!(rows, dump.map(zint));
}

#[test]
fn the_smallest_symbol_is_chosen() {
    // Capacities from ISO/IEC 18004 at level M, and from ISO/IEC 16022.
    for (symbology, text, side) in [
        (Qr, "7".repeat(34), 21 + 8),
        (Qr, "7".repeat(35), 25 + 8),
        (Qr, "x".repeat(14), 21 + 8),
        (Qr, "x".repeat(15), 25 + 8),
        (DigitalLink, "9520123456788".into(), 29 + 8),
        (DataMatrix, "7".repeat(6), 10 + 2),
        (DataMatrix, "7".repeat(7), 12 + 2),
        (DataMatrix, "(01)09506000134352".into(), 16 + 2),
    ] {
        let size = symbol(&text, symbology).size_at(1, true);
        assert_eq!((size.width, size.height), (side, side), "{text}");
    }
}

#[test]
fn a_thousand_bytes_of_any_text_fit_and_no_more() {
    for symbology in [Qr, DataMatrix] {
        let text = "я".repeat(500);
        assert_eq!(symbol(&text, symbology).content(), text);
        let too_long = Error::TooLong {
            found: 1001,
            limit: 1000,
        };
        assert_eq!(refusal(&(text + "!"), symbology), too_long);
    }
}
