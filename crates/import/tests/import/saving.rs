//! One list, saved in all the ways that people save it.

use encoding_rs::{
    Encoding, IBM866, KOI8_R, MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253,
    WINDOWS_1254,
};
use shelfink_import::ImportError;

use crate::{import, refusal, shelf};

const CLEAN: &str = "Name;Price;Barcode\nCrème brûlée;2.49;9520000000011\nKäse;1234.50;\n";

#[track_caller]
fn assert_reads_as_clean(file: impl AsRef<[u8]>) {
    let shown = String::from_utf8_lossy(file.as_ref()).into_owned();
    assert_eq!(
        shelf(&import(file)),
        ["Crème brûlée | 2.49 | 9520000000011", "Käse | 1234.50"],
        "{shown}"
    );
}

#[test]
fn unicode_with_and_without_a_byte_order_mark() {
    for text in [
        CLEAN.to_owned(),
        format!("\u{feff}{CLEAN}"),
        format!("\r\n \u{feff}{CLEAN}"),
        format!("\u{feff}\u{feff}{CLEAN}"),
    ] {
        assert_reads_as_clean(&text);
        assert_reads_as_clean(
            text.encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<_>>(),
        );
        assert_reads_as_clean(
            text.encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect::<Vec<_>>(),
        );
    }
    assert_reads_as_clean(CLEAN.replace('è', "e\u{300}").replace('ä', "a\u{308}"));
}

#[test]
fn western_code_pages_of_windows_dos_and_the_mac() {
    assert_reads_as_clean(WINDOWS_1252.encode(CLEAN).0);
    assert_reads_as_clean(MACINTOSH.encode(CLEAN).0);
    assert_reads_as_clean(
        b"Name;Price;Barcode\nCr\x8ame br\x96l\x82e;2.49;9520000000011\nK\x84se;1234.50;\n",
    );
}

#[test]
fn other_code_pages_are_known_by_their_headers() {
    let lists: [(&'static Encoding, &str, &str); 6] = [
        (WINDOWS_1251, "Товар;Цена", "Чай"),
        (IBM866, "Товар;Цена", "Чай"),
        (KOI8_R, "Товар;Цена", "Чай"),
        (WINDOWS_1254, "Ürün Adı;Satış Fiyatı", "Yoğurt"),
        (WINDOWS_1250, "Nazwa;Cena sprzedaży", "Masło"),
        (WINDOWS_1253, "Όνομα;Τιμή", "Φέτα"),
    ];
    for (encoding, header, name) in lists {
        let report = import(encoding.encode(&format!("{header}\n{name};2,49\n")).0);
        assert_eq!(
            shelf(&report),
            [format!("{name} | 2.49")],
            "{}",
            encoding.name()
        );
    }
}

#[test]
fn every_usual_separator_with_and_without_a_sep_line() {
    for separator in [",", ";", "\t", "|"] {
        let text = CLEAN.replace(';', separator);
        assert_reads_as_clean(&text);
        assert_reads_as_clean(format!("\u{feff}sep={separator}\r\n{text}"));
    }
    assert_reads_as_clean(format!("\"sep=^\"\n{}", CLEAN.replace(';', "^")));
}

#[test]
fn any_line_ends_and_empty_rows() {
    for end in ["\r\n", "\r", "\r\r\n", "\n\n", "\n;;\n", "\n  \n"] {
        assert_reads_as_clean(CLEAN.replace('\n', end));
    }
    assert_reads_as_clean(CLEAN.trim_end());
    assert_reads_as_clean(format!("{CLEAN}\u{1a}"));
}

#[test]
fn titles_above_and_totals_below() {
    assert_reads_as_clean(format!(
        "Price list, week 12\nPrinted;2026-03-16\n\n{CLEAN}"
    ));
    assert_reads_as_clean(format!("{CLEAN}Total;1236.99;\nPrinted on Monday\n"));
}

#[test]
fn any_letter_case_spacing_and_quoting() {
    assert_reads_as_clean(CLEAN.replace("Name;Price;Barcode", " NAME ; price:;Bar code"));
    assert_reads_as_clean(CLEAN.replace(';', " ; "));
    assert_reads_as_clean(
        format!("\"{}", CLEAN.replace(';', "\";\"").replace('\n', "\"\n\"")).trim_end_matches('"'),
    );
    assert_reads_as_clean(CLEAN.replace("9520000000011", "=\"9520000000011\""));
    assert_reads_as_clean(CLEAN.replace("9520000000011", "9 520000 000011"));
    assert_reads_as_clean(CLEAN.replace("9520000000011", "9520000000011.0"));
}

#[test]
fn empty_cells_at_the_ends_of_rows_may_be_added_or_dropped() {
    assert_reads_as_clean(CLEAN.replace('\n', ";;\n"));
    assert_reads_as_clean(CLEAN.replace('\n', ";\n").replacen(";\n", "\n", 1));
    assert_reads_as_clean(CLEAN.replace(";\n", "\n"));
}

#[test]
fn opened_with_the_wrong_encoding_or_separator_and_saved_again() {
    assert_reads_as_clean(
        WINDOWS_1252
            .decode_without_bom_handling(format!("\u{feff}{CLEAN}").as_bytes())
            .0
            .as_ref(),
    );
    assert_reads_as_clean(
        "Name,Price,Barcode\nCrème brûlée,2.49,9520000000011\n\"Käse,\"\"1,234.50\"\",\"\n",
    );
    assert_reads_as_clean(
        "\"Name,Price,Barcode\"\n\"Crème brûlée,2.49,9520000000011\"\n\"Käse,1234.50,\"\n",
    );
    assert_eq!(
        shelf(&import("Name,Price\nMAÇÃ,1\n\"Milk 1,5\"\n")),
        ["MAÇÃ | 1.00", "Milk 1,5 | - | !Price Missing"]
    );
}

#[test]
fn cells_pasted_without_their_header() {
    assert_reads_as_clean("Crème brûlée\t2.49\t9520000000011\r\nKäse\t1,234.50\t\r\n");
}

#[test]
fn what_is_no_list_is_refused() {
    for file in [
        &b"%PDF-1.7\n1 0 obj"[..],
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01",
        b"<html><table><tr><td>Name",
    ] {
        assert_eq!(refusal(file), ImportError::NotAList);
    }
    for file in ["", "\n\n", "\u{feff}", "Name,Price\n", "Name,Price\n,\n"] {
        assert_eq!(refusal(file), ImportError::Empty, "{file:?}");
    }
}
