//! OpenDocument spreadsheets.
//!
//! calamine expands every repeated cell in memory before a limit can be applied, so a tiny file
//! could exhaust a tab. This reader streams.

use std::io::{BufReader, Cursor, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::workbook::{Sheet, add_sheet, damaged};
use super::{Grid, clean};
use crate::report::Meter;
use crate::{ImportError, Limit};

/// More than this is never written in a manifest.
const MANIFEST_BYTES: u64 = 1_000_000;

pub(super) fn read(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    meter: &mut Meter,
) -> Result<Vec<Sheet>, ImportError> {
    let mut manifest = String::new();
    if let Ok(part) = archive.by_name("META-INF/manifest.xml") {
        part.take(MANIFEST_BYTES)
            .read_to_string(&mut manifest)
            .map_err(damaged)?;
    }
    if manifest.contains("encryption-data") {
        return Err(ImportError::PasswordProtected);
    }

    let content = archive.by_name("content.xml").map_err(damaged)?;
    let size = content.size();
    let mut reader = Reader::from_reader(BufReader::new(content.take(size + 1)));
    let (mut document, mut buffer) = (Document::default(), Vec::new());
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => document.open(&element)?,
            Event::Empty(element) => {
                document.open(&element)?;
                document.close(element.name().as_ref())?;
            }
            Event::End(element) => {
                document.close(element.name().as_ref())?;
                meter.advance(reader.buffer_position() as usize, size as usize);
            }
            Event::Text(text) => document.text(&text),
            Event::GeneralRef(name) => document.text(
                clean::entity_named(&name)
                    .unwrap_or(' ')
                    .encode_utf8(&mut [0; 4]),
            ),
            Event::Eof if document.sheet.is_none() && reader.buffer_position() <= size => {
                return Ok(document.sheets);
            }
            Event::Eof => return Err(ImportError::DamagedWorkbook),
            _ => {}
        }
        buffer.clear();
    }
}

#[derive(Default)]
struct Document {
    sheets: Vec<Sheet>,
    sheet: Option<Sheet>,
    rows_done: u32,
    row_repeats: u32,
    /// The filled cells of the open row.
    cells: Vec<Cell>,
    next_column: usize,
    cell: Option<Cell>,
    in_comment: bool,
}

struct Cell {
    columns: std::ops::Range<usize>,
    value: Value,
}

enum Value {
    Number(f64),
    /// From an attribute; the text inside the cell is only its display.
    Fixed(String),
    Text(String),
}

impl Document {
    fn open(&mut self, element: &BytesStart) -> Result<(), ImportError> {
        let attribute = |name: &str| {
            element
                .try_get_attribute(name)
                .ok()
                .flatten()
                .map(|found| found.value)
        };
        let repeats =
            |name| attribute(name).map_or(Ok(1_u32), |count| count.parse().map_err(damaged));
        match element.name().as_ref() {
            "table:table" => {
                let mut name = String::new();
                clean::append(&mut name, &attribute("table:name").unwrap_or_default());
                (self.sheet, self.rows_done) = (
                    Some(Sheet {
                        name,
                        grid: Grid::default(),
                        is_hidden: false,
                    }),
                    0,
                );
            }
            "table:table-row" => {
                (self.row_repeats, self.next_column) = (repeats("table:number-rows-repeated")?, 0)
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let value = if let Some(number) = attribute("office:value") {
                    Value::Number(number.parse().map_err(damaged)?)
                } else if let Some(fixed) =
                    attribute("office:date-value").or_else(|| attribute("office:boolean-value"))
                {
                    Value::Fixed(fixed.into())
                } else {
                    Value::Text(String::new())
                };
                let first = self.next_column;
                self.next_column =
                    first.saturating_add(repeats("table:number-columns-repeated")? as usize);
                self.cell = Some(Cell {
                    columns: first..self.next_column,
                    value,
                });
            }
            "office:annotation" => self.in_comment = true,
            "text:p" | "text:s" | "text:tab" | "text:line-break" => self.text(" "),
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, more: &str) {
        if let (
            Some(Cell {
                value: Value::Text(text),
                ..
            }),
            false,
        ) = (&mut self.cell, self.in_comment)
        {
            text.push_str(more);
        }
    }

    fn close(&mut self, name: &str) -> Result<(), ImportError> {
        match name {
            "office:annotation" => self.in_comment = false,
            "table:table-cell" | "table:covered-table-cell" => {
                let is_filled = |cell: &Cell| {
                    !cell.columns.is_empty()
                        && !matches!(&cell.value, Value::Text(text) if text.trim().is_empty())
                };
                if let Some(cell) = self.cell.take().filter(is_filled) {
                    Limit::Columns.check(cell.columns.end)?;
                    self.cells.push(cell);
                }
            }
            "table:table-row" => self.end_row()?,
            "table:table" => add_sheet(
                &mut self.sheets,
                self.sheet.take().ok_or(ImportError::DamagedWorkbook)?,
            )?,
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ImportError> {
        let grid = &mut self
            .sheet
            .as_mut()
            .ok_or(ImportError::DamagedWorkbook)?
            .grid;
        let first = self.rows_done;
        self.rows_done = first.saturating_add(self.row_repeats);
        let Some(last_cell) = self.cells.last() else {
            return Ok(());
        };
        Limit::Rows.check(self.row_repeats as usize)?;
        Limit::Cells.check(last_cell.columns.end * self.row_repeats as usize)?;
        for row in first..self.rows_done {
            for cell in &self.cells {
                for column in cell.columns.clone() {
                    match &cell.value {
                        Value::Number(number) => grid.push_number(column, *number)?,
                        Value::Fixed(text) | Value::Text(text) => grid.push_text(column, text)?,
                    }
                }
            }
            grid.end_sheet_row(row + 1)?;
        }
        self.cells.clear();
        Ok(())
    }
}
