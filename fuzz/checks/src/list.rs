use std::{
    collections::HashSet,
    io::{Cursor, Write},
};

use shelfink_catalog::Settings;
use shelfink_import::{Answers, ImportError, Report, Table};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

/// A product list: imports it, taking the first choice whenever it raises a question.
///
/// A fuzzer cannot guess a zip's checksums. So after a first line `unzipped`, each line is the name
/// and content of a part, and these are zipped for it.
pub fn list(input: &[u8]) {
    let workbook = input.strip_prefix(b"unzipped\n").and_then(zipped);
    let input = workbook.as_deref().unwrap_or(input);
    let language = ["en-US", "de-DE", "ru-RU"][input.len() % 3];
    let (settings, mut answers) = (Settings::for_language(language), Answers::default());
    loop {
        match import(input, &answers, &settings) {
            Ok(report) => return check(&report),
            Err(ImportError::Question(question)) => {
                let before = answers.clone();
                answers.record(question.choices[0].answer.clone());
                assert_ne!(answers, before, "asked twice: {question:?}");
            }
            Err(_) => return,
        }
    }
}

fn zipped(parts: &[u8]) -> Option<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for line in parts.trim_ascii_end().split(|&byte| byte == b'\n') {
        let (name, content) = line.split_at(line.iter().position(|&byte| byte == b' ')?);
        zip.start_file(str::from_utf8(name).ok()?, stored).ok()?;
        zip.write_all(&content[1..]).ok()?;
    }
    Some(zip.finish().ok()?.into_inner())
}

fn import(file: &[u8], answers: &Answers, settings: &Settings) -> Result<Report, ImportError> {
    let table = Table::read(file, answers, settings.locale, &mut |_| {})?;
    let preview = table.preview(3);
    assert!(
        preview
            .rows
            .iter()
            .all(|row| row.len() == preview.headers.len())
    );
    table.import(&table.guess_mapping(), answers, settings, &mut |_| {})
}

fn check(report: &Report) {
    assert_eq!(report.rows.len(), report.products.len());
    let mut keys = HashSet::new();
    for product in report.products.iter() {
        assert!(keys.insert(&product.key), "a repeated key: {product:?}");
        let has_price = product.price.is_some() || product.sale.is_some();
        assert!(
            has_price || !product.problems.is_empty(),
            "no price and no word of it: {product:?}"
        );
    }
}
