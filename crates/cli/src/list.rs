//! Reads the list that the options name, with the options standing in for a user's answers.

use shelfink_catalog::{Product, Settings};
use shelfink_import::{Answers, ImportError, Limit, Mapping, Report, Role, Table, column_letter};

use crate::arguments::{ListOptions, LostZeros};
use crate::console::{self, Failure};
use crate::words::{self, listed};

/// A list whose cells have been read.
pub(crate) struct List<'a> {
    options: &'a ListOptions,
    answers: Answers,
    pub(crate) table: Table,
    pub(crate) mapping: Mapping,
}

impl<'a> List<'a> {
    pub(crate) fn open(options: &'a ListOptions) -> Result<Self, Failure> {
        let bytes = console::read(&options.path, Limit::Bytes.max())
            .map_err(|error| Failure::of_file("read", &options.path, &error))?
            .ok_or_else(|| refusal(options, &ImportError::TooLarge(Limit::Bytes)))?;
        let (mut answers, locale) = (options.answers(), options.settings().locale);
        let table = settle(options, &mut answers, |answers| {
            Table::read(&bytes, answers, locale, &mut |_| {})
        })?;

        let (mut mapping, headers) = (table.guess_mapping(), table.preview(0).headers);
        for (role, wanted) in &options.column {
            let column = find_column(&headers, wanted).ok_or_else(|| {
                Failure(format!(
                    "the list has no column \"{wanted}\". Its columns are {}.",
                    listed(&headers)
                ))
            })?;
            mapping.assign(column, *role);
        }
        Ok(Self {
            options,
            answers,
            table,
            mapping,
        })
    }

    /// The products, and the settings with the currency that they are in.
    pub(crate) fn import(mut self) -> Result<(Report, Settings), Failure> {
        let (options, mut settings) = (self.options, self.options.settings());
        let mut report = settle(options, &mut self.answers, |answers| {
            // A list of codes and prices needs products to apply to, and only the app has those.
            self.mapping
                .column(Role::Name)
                .ok_or(ImportError::NoNameColumn)?;
            self.table
                .import(&self.mapping, answers, &settings, &mut |_| {})
        })?;
        match (report.other_currency, options.currency) {
            (Some(found), Some(wanted)) => {
                return Err(Failure(format!(
                    "the list's prices are in {found}, but --currency says {wanted}, and prices are never converted. \
                     Leave the option out, or use a list in {wanted}."
                )));
            }
            (Some(found), None) => settings.currency = found,
            (None, _) => {}
        }
        match options.lost_zeros {
            Some(LostZeros::Restore) => {
                report.products.iter_mut().for_each(Product::repair_barcode)
            }
            Some(LostZeros::Keep) => report.products.iter_mut().for_each(Product::keep_barcode),
            None => {}
        }
        console::tell(&self.summary(&report, &settings));
        Ok((report, settings))
    }

    /// `622 products, priced in USD by the column "Variant Price".`
    fn summary(&self, report: &Report, settings: &Settings) -> String {
        let headers = self.table.preview(0).headers;
        let header = self
            .mapping
            .column(Role::Price)
            .map_or("", |column| &headers[column]);
        let mut summary = format!(
            "{}, priced in {} by the column \"{header}\".",
            words::counted(report.products.len(), "product"),
            settings.currency
        );
        if !report.skipped.is_empty() {
            summary += &format!(" {}", words::skipped(&report.skipped));
        }
        summary
    }
}

/// Runs a step of the import until it has no question that `--locale` answers.
fn settle<T>(
    options: &ListOptions,
    answers: &mut Answers,
    step: impl Fn(&Answers) -> Result<T, ImportError>,
) -> Result<T, Failure> {
    loop {
        let error = match step(answers) {
            Ok(done) => return Ok(done),
            Err(error) => error,
        };
        match (&error, options.locale) {
            (ImportError::Question(question), Some(locale))
                if let Some(usual) = &question.usual =>
            {
                console::tell(&format!("note: {}", words::settled(question, locale)));
                answers.record(usual.clone());
            }
            _ => return Err(refusal(options, &error)),
        }
    }
}

fn refusal(options: &ListOptions, error: &ImportError) -> Failure {
    Failure(format!(
        "{}: {}",
        options.path.display(),
        words::refusal(error)
    ))
}

/// By header or, failing that, by a spreadsheet's letter.
fn find_column(headers: &[String], wanted: &str) -> Option<usize> {
    let wanted = wanted.trim().to_lowercase();
    let by_letter =
        || (0..headers.len()).find(|&column| column_letter(column).eq_ignore_ascii_case(&wanted));
    headers
        .iter()
        .position(|header| header.to_lowercase() == wanted)
        .or_else(by_letter)
}
