//! The kinds of XLS record that the fixture lacks, and damaged files.

use std::io::{Cursor, Write};

use shelfink_import::{Answers, ImportError, Table};

use crate::{fixture, refusal, settings};

fn record(kind: u16, body: &[u8]) -> Vec<u8> {
    [
        &kind.to_le_bytes(),
        &(body.len() as u16).to_le_bytes(),
        body,
    ]
    .concat()
}

/// A record about a cell of the first row.
fn cell(kind: u16, column: u8, style: u8, value: &[u8]) -> Vec<u8> {
    record(kind, &[&[0, 0, column, 0, style, 0], value].concat())
}

fn substream(biff: u8, records: &[Vec<u8>]) -> Vec<u8> {
    [
        record(0x809, &[0, biff]),
        records.concat(),
        record(0x0a, &[]),
    ]
    .concat()
}

fn compound_file(name: &str, content: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).expect("room in memory");
    let mut stream = file.create_stream(name).expect("a new stream");
    stream.write_all(content).expect("room in memory");
    drop(stream);
    file.into_inner().into_inner()
}

/// A file with one sheet. `biff` is 5 for Excel 95, and 6 for later versions.
fn xls(biff: u8, shared: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    let book = |offset: usize| {
        let sheet = [&(offset as u32).to_le_bytes()[..], &[0, 0, 0]].concat();
        substream(biff, &[shared.concat(), record(0x85, &sheet)])
    };
    let name = if biff == 5 { "Book" } else { "Workbook" };
    compound_file(
        name,
        &[book(book(0).len()), substream(biff, cells)].concat(),
    )
}

fn first_row(file: &[u8]) -> Vec<String> {
    let answers = Answers {
        header_row: Some(0),
        ..Answers::default()
    };
    let table = Table::read(file, &answers, settings().locale, &mut |_| {});
    table.expect("a readable file").preview(1).rows.remove(0)
}

#[test]
fn short_numbers_are_exact() {
    let packed = [249 << 2 | 3, -7 << 2 | 2, 0x3ff8_0000, 0x405e_c001_i32];
    let run = packed.map(|number| [&[0, 0], &number.to_le_bytes()[..]].concat());
    let several = record(0xbd, &[&[0, 0, 0, 0], &run.concat()[..], &[3, 0]].concat());
    assert_eq!(
        first_row(&xls(6, &[], &[several])),
        ["2.49", "-7", "1.5", "1.23"]
    );
}

#[test]
fn a_shared_text_may_change_its_width_between_records() {
    let texts = [
        // Five characters and one formatting run.
        record(0xfc, b"\0\0\0\0\0\0\0\0\x05\0\x08\x01\0T\xe9 "),
        record(0x3c, b"\x01\x47\x04\x30\x04run"),
        record(0x3c, b"!\x02\0\0ok"),
    ];
    let cells = [cell(0xfd, 1, 0, &[1, 0, 0, 0]), cell(0xfd, 0, 0, &[0; 4])];
    assert_eq!(first_row(&xls(6, &texts, &cells)), ["Té ча", "ok"]);

    let missing = cell(0xfd, 0, 0, &[2, 0, 0, 0]);
    assert_eq!(
        refusal(xls(6, &texts, &[missing])),
        ImportError::DamagedWorkbook
    );
}

#[test]
fn formulas_give_their_results_and_charts_nothing() {
    let cells = [
        cell(0x06, 0, 0, &2.49_f64.to_le_bytes()),
        cell(0x06, 1, 0, b"\0\0\0\0\0\0\xff\xff"),
        record(0x207, b"\x03\0\0Tea"),
        cell(0x06, 2, 0, b"\x02\0\x07\0\0\0\xff\xff"),
        cell(0x205, 3, 0, &[1, 0]),
        substream(6, &[cell(0x203, 4, 0, &9_f64.to_le_bytes())]),
    ];
    assert_eq!(
        first_row(&xls(6, &[], &cells)),
        ["2.49", "Tea", "#DIV/0!", "true"]
    );
}

#[test]
fn the_number_format_tells_dates_from_prices() {
    for (code, shown) in [
        ("dd.mm.yy", "2026-06-30"),
        ("[$-407]mmm yy", "2026-06-30"),
        ("[h]:mm", "#TIME"),
        ("General", "46203"),
        (r#"[Red]0.00\ "DM""#, "46203"),
        (r"0.00_m\d", "46203"),
    ] {
        let format = [&[200, 0, code.len() as u8, 0, 0], code.as_bytes()].concat();
        let shared = [record(0x41e, &format), record(0xe0, &[0, 0, 200, 0])];
        let file = xls(6, &shared, &[cell(0x203, 0, 0, &46203_f64.to_le_bytes())]);
        assert_eq!(first_row(&file), [shown], "{code}");
    }
}

#[test]
fn excel_95_has_a_code_page() {
    let cyrillic = record(0x42, &1251_u16.to_le_bytes());
    let file = xls(5, &[cyrillic], &[cell(0x204, 0, 0, b"\x03\0\xd7\xe0\xe9")]);
    assert_eq!(first_row(&file), ["Чай"]);
}

#[test]
fn a_password_is_named_as_the_cause() {
    for file in [
        xls(6, &[record(0x2f, &[1, 0])], &[]),
        compound_file("EncryptedPackage", b"?"),
    ] {
        assert_eq!(refusal(file), ImportError::PasswordProtected);
    }
}

#[test]
fn damage_anywhere_is_refused_or_read_without_a_panic() {
    let sound = fixture("workbook.xls");
    let is_refused = |&place: &usize| {
        let mut file = sound.clone();
        file[place] ^= 0x1f;
        let table = Table::read(&file, &Answers::default(), settings().locale, &mut |_| {});
        table.err() == Some(ImportError::DamagedWorkbook)
    };
    assert!((0..sound.len()).step_by(3).filter(is_refused).count() > 50);
}
