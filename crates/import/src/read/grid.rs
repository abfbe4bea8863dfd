//! Cells in one block of text, with four bytes of bookkeeping each.

use std::fmt::Write;

use super::clean;
use crate::{ImportError, Limit};

/// Marks the end offset of a cell that a workbook holds as a number, so that `1.234` in it is not
/// ambiguous. The limits keep offsets below this bit.
const NUMBER_FLAG: u32 = 1 << 31;

/// The rows of a sheet that are not empty, without their trailing empty cells.
#[derive(Default)]
pub(crate) struct Grid {
    text: String,
    ends: Vec<u32>,
    rows: Vec<StoredRow>,
    /// Where in `ends` the row being built starts.
    row_start: usize,
}

struct StoredRow {
    number: u32,
    cells: std::ops::Range<u32>,
    written_width: Option<u32>,
    has_unclosed_quote: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    /// Counted from 1, as a spreadsheet shows it.
    pub(crate) number: u32,
    /// In a text file, the number of cells with the empty ones at the end.
    pub(crate) written_width: Option<usize>,
    pub(crate) has_unclosed_quote: bool,
    text: &'a str,
    start: u32,
    ends: &'a [u32],
}

impl Grid {
    /// Puts text in the row being built. Columns must come in order; a repeated one is dropped.
    pub(super) fn push_text(&mut self, column: usize, text: &str) -> Result<(), ImportError> {
        if text.is_empty() {
            return Ok(());
        }
        self.push(column, 0, |out| clean::append(out, text))
    }

    pub(super) fn push_number(&mut self, column: usize, number: f64) -> Result<(), ImportError> {
        // Spreadsheets keep 15 significant digits; the rest is binary noise, as in 0.1 + 0.2.
        let shown = if number.fract() == 0.0 {
            number
        } else {
            format!("{number:.14e}").parse().unwrap_or(number)
        };
        self.push(column, NUMBER_FLAG, |out| {
            // Past 15 digits a number has lost some, so it is written as visibly damaged.
            let _ = if shown.abs() < 1e15 {
                write!(out, "{shown}")
            } else {
                write!(out, "{shown:.5E}")
            };
        })
    }

    fn push(
        &mut self,
        column: usize,
        flag: u32,
        write: impl FnOnce(&mut String),
    ) -> Result<(), ImportError> {
        if column < self.ends.len() - self.row_start {
            return Ok(());
        }
        let start = self.text.len();
        write(&mut self.text);
        if self.text.len() > start {
            Limit::Columns.check(column.saturating_add(1))?;
            Limit::UnpackedBytes.check(self.text.len())?;
            self.ends.resize(self.row_start + column, start as u32);
            self.ends.push(self.text.len() as u32 | flag);
        }
        Ok(())
    }

    pub(super) fn end_sheet_row(&mut self, number: u32) -> Result<(), ImportError> {
        self.end_row(number, None, false)
    }

    pub(super) fn end_row(
        &mut self,
        number: u32,
        written_width: Option<u32>,
        has_unclosed_quote: bool,
    ) -> Result<(), ImportError> {
        if self.ends.len() > self.row_start {
            let cells = self.row_start as u32..self.ends.len() as u32;
            self.rows.push(StoredRow {
                number,
                cells,
                written_width,
                has_unclosed_quote,
            });
            self.row_start = self.ends.len();
        }
        Limit::Rows.check(self.rows.len())?;
        Limit::Cells.check(self.ends.len())
    }

    /// The limits that several sheets must keep together.
    pub(super) fn check_together<'a>(
        grids: impl Iterator<Item = &'a Self> + Clone,
    ) -> Result<(), ImportError> {
        Limit::Cells.check(grids.clone().map(|grid| grid.ends.len()).sum())?;
        Limit::UnpackedBytes.check(grids.map(|grid| grid.text.len()).sum())
    }

    pub(crate) fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.rows_from(0)
    }

    pub(crate) fn rows_from(
        &self,
        index: usize,
    ) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        self.rows[index..].iter().map(|row| {
            let (earlier, ends) =
                self.ends[..row.cells.end as usize].split_at(row.cells.start as usize);
            Row {
                number: row.number,
                written_width: row.written_width.map(|width| width as usize),
                has_unclosed_quote: row.has_unclosed_quote,
                text: &self.text,
                start: earlier.last().copied().unwrap_or(0),
                ends,
            }
        })
    }
}

impl<'a> Row<'a> {
    /// The number of cells up to the last filled one.
    pub(crate) fn len(self) -> usize {
        self.ends.len()
    }

    /// A cell's text; empty past the end of the row.
    pub(crate) fn cell(self, column: usize) -> &'a str {
        let Some(end) = self.ends.get(column) else {
            return "";
        };
        let start = if column == 0 {
            self.start
        } else {
            self.ends[column - 1]
        };
        &self.text[(start & !NUMBER_FLAG) as usize..(end & !NUMBER_FLAG) as usize]
    }

    pub(crate) fn is_number(self, column: usize) -> bool {
        self.ends
            .get(column)
            .is_some_and(|end| end & NUMBER_FLAG != 0)
    }

    /// The cells that are not empty.
    pub(crate) fn filled(self) -> impl Iterator<Item = &'a str> {
        (0..self.len())
            .map(move |column| self.cell(column))
            .filter(|cell| !cell.is_empty())
    }
}
