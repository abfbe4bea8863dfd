use std::collections::HashSet;

use shelfink_catalog::Settings;
use shelfink_import::{Answers, ImportError, Report, Table};

/// A product list: imports it, taking the first choice whenever it raises a question.
pub fn list(input: &[u8]) {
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
