//! A list that has been read, and whose header has been found.

use std::collections::HashSet;

use shelfink_catalog::{Locale, Settings};

use crate::read::{Grid, Row};
use crate::report::Meter;
use crate::{
    Answers, ImportError, Mapping, Preview, Progress, Report, Source, Stage, column_letter,
    columns, products, read,
};

/// The cells of a list.
pub struct Table {
    grid: Grid,
    source: Source,
    /// The header's place in `grid`.
    header: Option<usize>,
    /// The place in `grid` of the first row below the header.
    body: usize,
    /// What stands above each column, if anything.
    pub(crate) headings: Vec<String>,
    /// The headings made unique, and never empty.
    pub(crate) headers: Vec<String>,
}

impl Table {
    /// Reads CSV, TSV, pasted cells, XLSX, XLS or ODS, told apart by their content.
    ///
    /// The locale is a hint for files in a legacy code page.
    pub fn read(
        bytes: &[u8],
        answers: &Answers,
        locale: Locale,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self, ImportError> {
        let mut meter = Meter::new(Stage::Reading, progress);
        let (grid, source) = read::read(bytes, answers, locale, &mut meter)?;
        let header = match answers.header_row {
            None => columns::find_header(&grid).map(|header| header.index),
            Some(0) => None,
            Some(number) => Some(
                grid.rows()
                    .position(|row| row.number == number)
                    .ok_or(ImportError::NoSuchRow(number))?,
            ),
        };
        let (mut headings, body) =
            header.map_or((Vec::new(), 0), |index| columns::headings(&grid, index));
        headings.resize(width(&grid, header), String::new());
        let table = Self {
            grid,
            source,
            header,
            body,
            headers: unique_names(&headings),
            headings,
        };
        if table.rows().len() == 0 {
            return Err(ImportError::Empty);
        }
        meter.finish();
        Ok(table)
    }

    /// The header and up to `rows` rows.
    pub fn preview(&self, rows: usize) -> Preview {
        let cells = |row: Row| {
            (0..self.headers.len())
                .map(|column| row.cell(column).to_owned())
                .collect()
        };
        Preview {
            source: self.source.clone(),
            header_row: self.header().map(|row| row.number),
            headers: self.headers.clone(),
            rows: self.rows().take(rows).map(cells).collect(),
            row_count: self.rows().len() as u32,
            signature: self.signature(),
        }
    }

    /// The system and the columns, as far as they are certain.
    pub fn guess_mapping(&self) -> Mapping {
        columns::guess(self)
    }

    /// Makes a product of each row that is one.
    pub fn import(
        &self,
        mapping: &Mapping,
        answers: &Answers,
        settings: &Settings,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Report, ImportError> {
        let mut meter = Meter::new(Stage::Checking, progress);
        let mapping = columns::complete(self, mapping, answers)?;
        let report = products::import(self, &mapping, answers, settings, &mut meter)?;
        meter.finish();
        Ok(report)
    }

    pub(crate) fn header(&self) -> Option<Row<'_>> {
        self.grid.rows().nth(self.header?)
    }

    /// The rows above the header.
    pub(crate) fn titles(&self) -> impl Iterator<Item = Row<'_>> {
        self.grid.rows().take(self.header.unwrap_or(0))
    }

    /// The rows below the header.
    pub(crate) fn rows(
        &self,
    ) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        self.grid.rows_from(self.body)
    }

    /// The cells of a column that are not empty.
    pub(crate) fn values(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows()
            .map(move |row| row.cell(column))
            .filter(|cell| !cell.is_empty())
    }

    pub(crate) fn separator(&self) -> Option<char> {
        match self.source {
            Source::Text { separator, .. } => Some(separator),
            Source::Workbook { .. } => None,
        }
    }

    /// 64-bit FNV-1a, which unlike the standard hasher is the same in every release.
    fn signature(&self) -> String {
        let names = self.headers.join("\n").to_lowercase();
        let hash = names.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
        });
        format!("{hash:016x}")
    }
}

fn width(grid: &Grid, header: Option<usize>) -> usize {
    let header_row = header.and_then(|index| grid.rows().nth(index));
    let width = grid
        .rows_from(header.unwrap_or(0))
        .map(Row::len)
        .max()
        .unwrap_or(0);
    // A row with stray cells must not add columns: that would change the list's signature.
    header_row
        .and_then(|row| row.written_width)
        .map_or(width, |written| written.min(width))
}

fn unique_names(headings: &[String]) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |(column, given): (usize, &String)| {
        let mut name = if given.is_empty() {
            column_letter(column)
        } else {
            given.to_owned()
        };
        while !taken.insert(name.to_lowercase()) {
            name = format!("{name} ({})", column_letter(column));
        }
        name
    };
    headings.iter().enumerate().map(name).collect()
}
