//! Seeded properties of any list.

use std::collections::HashSet;
use std::io::{Cursor, Read};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use shelfink_catalog::Amount;
use shelfink_import::{Answers, Role, Table};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive};

use crate::workbooks::{WORKBOOKS, zipped};
use crate::{fixture, import, settings, try_import};

const LISTS: [&str; 6] = [
    "shopify.csv",
    "woocommerce.csv",
    "square.csv",
    "sumup.csv",
    "odoo.csv",
    "wholesaler-cp1252.csv",
];

type Edits = Vec<(Index, u8)>;

fn edits() -> impl Strategy<Value = Edits> {
    vec(
        (
            any::<Index>(),
            prop_oneof![any::<u8>(), select(&b"\",;\n\r<>&09AZ\0\xff"[..])],
        ),
        1..8,
    )
}

fn edited(mut file: Vec<u8>, edits: &Edits) -> Vec<u8> {
    for (place, byte) in edits {
        *place.get_mut(&mut file) = *byte;
    }
    file
}

/// A damaged file is refused, or gives products with a key and a row each.
fn check(file: &[u8]) {
    if let Ok(report) = try_import(file, &Answers::default(), &settings()) {
        let keys: HashSet<_> = report.products.iter().map(|product| &product.key).collect();
        assert_eq!(
            (keys.len(), report.rows.len()),
            (report.products.len(), report.products.len())
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_never_panics(name in select([&LISTS[..], &WORKBOOKS].concat()), edits in edits()) {
        check(&edited(fixture(name), &edits));
    }

    #[test]
    fn damage_inside_a_sound_zip_never_panics(name in select(&["workbook.xlsx", "workbook.ods"][..]), part: Index, edits in edits()) {
        let mut archive = ZipArchive::new(Cursor::new(fixture(name)))?;
        let mut parts = Vec::new();
        for index in 0..archive.len() {
            let (mut file, mut content) = (archive.by_index(index)?, Vec::new());
            file.read_to_end(&mut content)?;
            parts.push((String::from_utf8(file.name_raw().into())?, content));
        }
        let content = &mut part.get_mut(&mut parts).1;
        *content = edited(std::mem::take(content), &edits);
        let parts: Vec<_> = parts.iter().map(|(name, content)| (name.as_str(), content.as_slice())).collect();
        check(&zipped(&parts, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)));
    }

    #[test]
    fn any_mapping_accounts_for_every_row(name in select(&LISTS[..]), roles in vec(select(&Role::ALL[..]), 0..30)) {
        let table = Table::read(&fixture(name), &Answers::default(), settings().locale, &mut |_| {}).expect("a fixture");
        let mapping = shelfink_import::Mapping { roles, ..table.guess_mapping() };
        if let Ok(report) = table.import(&mapping, &Answers::default(), &settings(), &mut |_| {}) {
            prop_assert_eq!(report.products.len() + report.skipped.len(), table.preview(0).row_count as usize);
        }
    }

    #[test]
    fn what_the_csv_crate_writes_comes_back(
        rows in vec(("[A-Zäé][a-z,;|\t\"\n .]{0,12}[xyz]", 1..10_000_000_u32), 1..12),
        separator in select(&b",;\t|"[..]),
        mark in select(&['.', ','][..]),
    ) {
        let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Vec::new());
        writer.write_record(["Name", "Cost", "Price"])?;
        for (name, cents) in &rows {
            writer.write_record([name, "0", &format!("{}{mark}{:02}", cents / 100, cents % 100)])?;
        }
        let report = import(writer.into_inner()?);
        let read: Vec<_> = report.products.iter().map(|product| (product.name.clone(), product.price)).collect();
        let one_line = |name: &str| name.split_whitespace().collect::<Vec<_>>().join(" ");
        let written: Vec<_> = rows.iter().map(|(name, cents)| (one_line(name), Some(Amount::from_cents(*cents)))).collect();
        prop_assert_eq!(read, written);
    }
}
