//! XLSX, through calamine.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::Grid;
use super::workbook::{Sheet, add_sheet, damaged};
use crate::ImportError;
use crate::report::Meter;

/// Excel counts days from 1900, and ends with the year 9999.
const DATE_SERIALS: std::ops::Range<f64> = 1.0..2_958_466.0;

pub(super) fn read(bytes: &[u8], meter: &mut Meter) -> Result<Vec<Sheet>, ImportError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Vec::new();
    for mut sheet in worksheets(workbook.sheets_metadata()) {
        // Cell by cell: a whole range would take memory for every empty cell between two far ones.
        let mut cells = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        let (last_row, mut current) = (cells.dimensions().end.0, 0_u32);
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            if row != current {
                sheet.grid.end_sheet_row(current.saturating_add(1))?;
                meter.advance(row as usize, last_row as usize);
                current = row;
            }
            push(&mut sheet.grid, column as usize, cell.get_value())?;
        }
        sheet.grid.end_sheet_row(current.saturating_add(1))?;
        add_sheet(&mut sheets, sheet)?;
    }
    Ok(sheets)
}

/// An empty sheet for each one that can hold cells.
fn worksheets(listed: &[calamine::Sheet]) -> Vec<Sheet> {
    let empty = |sheet: &calamine::Sheet| Sheet {
        name: sheet.name.clone(),
        grid: Grid::default(),
        is_hidden: sheet.visible != SheetVisible::Visible,
    };
    listed
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .map(empty)
        .collect()
}

/// Puts the value of an XLSX or XLS cell in the row being built.
pub(super) fn push(grid: &mut Grid, column: usize, value: &DataRef) -> Result<(), ImportError> {
    match value {
        DataRef::Empty => Ok(()),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            grid.push_text(column, text)
        }
        DataRef::Float(number) => grid.push_number(column, *number),
        DataRef::Int(number) => grid.push_number(column, *number as f64),
        DataRef::SharedString(text) => grid.push_text(column, text),
        DataRef::Bool(truth) => grid.push_text(column, &truth.to_string()),
        DataRef::Error(error) => grid.push_text(column, &error.to_string()),
        DataRef::DateTime(date) if date.is_datetime() && DATE_SERIALS.contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            grid.push_text(column, &format!("{year}-{month:02}-{day:02}"))
        }
        // Excel turns a typed 1.50 into a time in some countries. Its serial number is no price.
        DataRef::DateTime(_) => grid.push_text(column, "#TIME"),
    }
}
