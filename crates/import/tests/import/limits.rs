//! Large lists, and lists that are too large.

use shelfink_import::{Answers, ImportError, Limit, Stage, Table};

use crate::workbooks::ods;
use crate::{import, refusal, settings};

#[test]
fn progress_rises_to_a_hundred_in_each_stage() {
    let rows: String = (0..2000)
        .map(|number| format!("Tea {number},2.49\n"))
        .collect();
    let (file, answers, mut seen) = (
        format!("Name,Price\n{rows}"),
        Answers::default(),
        Vec::new(),
    );
    let mut listen =
        |progress: shelfink_import::Progress| seen.push((progress.stage, progress.percent));
    let table = Table::read(file.as_bytes(), &answers, settings().locale, &mut listen).unwrap();
    let report = table
        .import(&table.guess_mapping(), &answers, &settings(), &mut listen)
        .unwrap();

    assert_eq!(report.products.len(), 2000);
    let stage = |stage| (0..=100).map(move |percent| (stage, percent));
    assert_eq!(
        seen,
        stage(Stage::Reading)
            .chain(stage(Stage::Checking))
            .collect::<Vec<_>>()
    );
}

#[test]
fn bytes() {
    assert_eq!(
        refusal(vec![0; Limit::Bytes.max() + 1]),
        ImportError::TooLarge(Limit::Bytes)
    );
}

#[test]
fn rows() {
    assert_eq!(
        refusal(format!("Name,Price\n{}", "A,1\n".repeat(Limit::Rows.max()))),
        ImportError::TooLarge(Limit::Rows)
    );
}

#[test]
fn columns() {
    let list = |columns: usize| format!("Name,Price{0}\nTea,2{0}\n", ",x".repeat(columns - 2));
    assert_eq!(import(list(Limit::Columns.max())).products.len(), 1);
    assert_eq!(
        refusal(list(Limit::Columns.max() + 1)),
        ImportError::TooLarge(Limit::Columns)
    );
}

#[test]
fn a_tiny_workbook_cannot_repeat_its_way_past_the_limits() {
    let repeated = |rows: u32, columns: u32| {
        refusal(ods(&format!(
            "<table:table><table:table-row table:number-rows-repeated=\"{rows}\">\
             <table:table-cell office:value=\"1\" table:number-columns-repeated=\"{columns}\"/>\
             </table:table-row></table:table>"
        )))
    };
    assert_eq!(repeated(1_000_000, 1), ImportError::TooLarge(Limit::Rows));
    assert_eq!(repeated(1, 16_000), ImportError::TooLarge(Limit::Columns));
    assert_eq!(repeated(400_000, 900), ImportError::TooLarge(Limit::Cells));
}

#[test]
fn the_unpacked_size_is_checked_before_unpacking_and_is_not_believed() {
    let declaring = |size: usize| {
        let mut file = ods(&" ".repeat(1000));
        // The unpacked size stands 24 bytes into the part's entry in the central directory.
        let entry = file
            .windows(4)
            .position(|bytes| bytes == b"PK\x01\x02")
            .expect("a directory");
        file[entry + 24..][..4].copy_from_slice(&(size as u32).to_le_bytes());
        refusal(file)
    };
    assert_eq!(
        declaring(Limit::UnpackedBytes.max() + 1),
        ImportError::TooLarge(Limit::UnpackedBytes)
    );
    assert_eq!(declaring(10), ImportError::DamagedWorkbook);
}
