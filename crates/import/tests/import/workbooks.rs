//! XLSX, XLS and ODS.

use std::io::{Cursor, Write};

use shelfink_import::{Answers, Cause, ImportError, Source};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{fixture, import, question, refusal, settings, shelf, table, try_import};

pub(crate) const WORKBOOKS: [&str; 3] = ["workbook.xlsx", "workbook.xls", "workbook.ods"];

pub(crate) fn zipped(parts: &[(&str, &[u8])], options: SimpleFileOptions) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, options).expect("a new part");
        zip.write_all(content).expect("room in memory");
    }
    zip.finish().expect("room in memory").into_inner()
}

pub(crate) fn ods(tables: &str) -> Vec<u8> {
    zipped(
        &[("content.xml", tables.as_bytes())],
        SimpleFileOptions::default(),
    )
}

fn ods_sheet(name: &str, rows: &[[&str; 2]]) -> String {
    let cell = |text| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let rows: String = rows
        .iter()
        .map(|row| {
            format!(
                "<table:table-row>{}</table:table-row>",
                row.map(cell).concat()
            )
        })
        .collect();
    format!("<table:table table:name=\"{name}\">{rows}</table:table>")
}

#[test]
fn all_three_formats_give_the_same_products() {
    for name in WORKBOOKS {
        let report = import(fixture(name));
        assert_eq!(
            shelf(&report),
            [
                "Crème fraîche 200 g | 1.29 | 9520000000011",
                "Salt & pepper | 1.50 | was 2.00 | 036000291452",
                "Dates | 1.234 | 36000291452 | !Barcode LostZeros { repaired: 036000291452 } | !Price TooManyDecimals { allowed: 2 }",
                "Figs | - | !Price NotANumber",
            ],
            "{name}"
        );
        assert_eq!(report.rows, [4, 5, 6, 7], "{name}");
        assert_eq!(
            report.products[1].sale.unwrap().ends.unwrap().to_string(),
            "2026-06-30",
            "{name}"
        );
        let sheets = vec!["Notes".into(), "Products".into()];
        assert_eq!(
            table(fixture(name)).preview(0).source,
            Source::Workbook {
                sheet: "Products".into(),
                sheets
            }
        );
    }
}

#[test]
fn two_sheets_with_products_are_asked_about() {
    let sheet = |name, price| ods_sheet(name, &[["Name", "Price"], ["Tea", price]]);
    let file = ods(&(sheet("May", "2") + &sheet("June", "3")));
    let mut question = question(&file);
    assert_eq!(question.cause, Cause::Sheet);

    let mut answers = Answers::default();
    answers.record(question.choices.remove(1).answer);
    assert_eq!(
        shelf(&try_import(&file, &answers, &settings()).unwrap()),
        ["Tea | 3.00"]
    );

    answers.sheet = Some("July".into());
    let missing = ImportError::NoSuchSheet {
        wanted: "July".into(),
        sheets: vec!["May".into(), "June".into()],
    };
    assert_eq!(try_import(&file, &answers, &settings()), Err(missing));
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    for name in WORKBOOKS {
        let file = fixture(name);
        assert_eq!(
            refusal(&file[..file.len() / 2]),
            ImportError::DamagedWorkbook,
            "{name}"
        );
    }
}

#[test]
fn a_digit_that_changed_in_storage_is_noticed() {
    let sheet = ods_sheet("June", &[["Name", "Price"], ["Tea", "2.49"]]);
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    let mut file = zipped(&[("content.xml", sheet.as_bytes())], stored);
    assert_eq!(shelf(&import(&file)), ["Tea | 2.49"]);
    let price = file.windows(4).position(|bytes| bytes == b"2.49").unwrap();
    file[price] = b'3';
    assert_eq!(refusal(file), ImportError::DamagedWorkbook);
}

#[test]
fn a_locked_workbook_and_another_kind_of_zip_are_named() {
    let options = SimpleFileOptions::default();
    let locked = zipped(
        &[
            ("META-INF/manifest.xml", b"<manifest:encryption-data/>"),
            ("content.xml", b"\x8f\x01"),
        ],
        options,
    );
    assert_eq!(refusal(locked), ImportError::PasswordProtected);
    assert_eq!(
        refusal(zipped(&[("word/document.xml", b"<w:document/>")], options)),
        ImportError::NotAList
    );
}
