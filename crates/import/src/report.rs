//! What the importer tells its caller.

use serde::{Deserialize, Serialize};
use shelfink_catalog::{Currency, ProductList};

/// The start of a list, for showing under its guessed columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Preview {
    /// How the file was read.
    pub source: Source,
    /// The header's row number, if the list has one.
    pub header_row: Option<u32>,
    /// The column names. A column without one has its letter.
    pub headers: Vec<String>,
    /// The first rows, each as long as `headers`.
    pub rows: Vec<Vec<String>>,
    /// How many rows below the header are not empty.
    pub row_count: u32,
    /// The same for every list with these columns: the key to remember a mapping by.
    pub signature: String,
}

/// How a file was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    /// CSV, TSV or pasted cells.
    Text {
        /// The encoding's name.
        encoding: String,
        /// The character between cells.
        separator: char,
    },
    /// XLSX, XLS or ODS.
    Workbook {
        /// The sheet that was read.
        sheet: String,
        /// All its sheets.
        sheets: Vec<String>,
    },
}

/// The outcome of an import. Each product carries its own problems.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    /// The products, in the list's order.
    pub products: ProductList,
    /// Each product's row, counted from 1 as in a spreadsheet.
    pub rows: Vec<u32>,
    /// The rows that hold something, but no product.
    pub skipped: Vec<SkippedRow>,
    /// Set when the prices carry the sign of another currency than the shop's. Say so: labels
    /// would show the same numbers with the shop's sign.
    pub other_currency: Option<Currency>,
}

/// A row that is no product.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SkippedRow {
    /// Its number.
    pub row: u32,
    /// What it is instead.
    pub reason: SkipReason,
}

/// What a row is instead of a product.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SkipReason {
    /// It stands for a group of variants, which have their own rows.
    Parent,
    /// It adds a picture, tag or component to the product above.
    Continuation,
    /// It repeats the header.
    Header,
    /// It is the total or the note under the list.
    Footer,
}

/// How far an import has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The step that is running.
    pub stage: Stage,
    /// How much of that step is done, from 0 to 100.
    pub percent: u8,
}

/// A step of an import.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    /// Reading the file's cells.
    Reading,
    /// Making and checking products.
    Checking,
}

/// Passes progress on when the percentage rises, so at most 101 times a stage.
#[cfg(feature = "read")]
pub(crate) struct Meter<'a> {
    stage: Stage,
    reported: Option<u8>,
    listener: &'a mut dyn FnMut(Progress),
}

#[cfg(feature = "read")]
impl<'a> Meter<'a> {
    pub(crate) fn new(stage: Stage, listener: &'a mut dyn FnMut(Progress)) -> Self {
        let mut meter = Self {
            stage,
            reported: None,
            listener,
        };
        meter.advance(0, 1);
        meter
    }

    pub(crate) fn advance(&mut self, done: usize, total: usize) {
        let percent = (done as u64 * 100 / total.max(1) as u64).min(100) as u8;
        if Some(percent) > self.reported {
            self.reported = Some(percent);
            (self.listener)(Progress {
                stage: self.stage,
                percent,
            });
        }
    }

    pub(crate) fn finish(mut self) {
        self.advance(1, 1);
    }
}
