//! XLS, from Excel 5 to 2003. calamine reads it too, but panics on damaged files, and XLS has no
//! checksum by which to refuse those first.

mod book;
mod records;

use std::io::{Cursor, Read};

use calamine::DataRef;
use cfb::CompoundFile;

use self::{book::Book, records::Records};
use super::workbook::{Sheet, add_sheet, damaged};
use super::{Grid, xlsx};
use crate::report::Meter;
use crate::{ImportError, Limit};

/// Record types, from Microsoft's MS-XLS specification.
const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
const SHORT_NUMBERS: u16 = 0x00bd;
const RICH_TEXT: u16 = 0x00d6;
const SHARED_TEXT: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const TEXT: u16 = 0x0204;
const TRUTH_OR_ERROR: u16 = 0x0205;
const FORMULA_TEXT: u16 = 0x0207;
const SHORT_NUMBER: u16 = 0x027e;
const BEGIN: u16 = 0x0809;

/// A row and a column, counted from 0, and what is there.
type Cell<'a> = ((u16, u16), DataRef<'a>);

pub(super) fn read(bytes: &[u8], meter: &mut Meter) -> Result<Vec<Sheet>, ImportError> {
    let stream = workbook_stream(bytes)?;
    let book = Book::read(&stream).ok_or(ImportError::DamagedWorkbook)?;
    if book.is_encrypted {
        return Err(ImportError::PasswordProtected);
    }
    let mut sheets = Vec::new();
    let ends = book.sheets.keys().skip(1).copied().chain([stream.len()]);
    for ((&start, (name, is_hidden)), end) in book.sheets.iter().zip(ends) {
        let records = stream.get(start..end).ok_or(ImportError::DamagedWorkbook)?;
        let grid = read_sheet(Records::new(records, book.code_page), &book)?;
        add_sheet(
            &mut sheets,
            Sheet {
                name: name.clone(),
                grid,
                is_hidden: *is_hidden,
            },
        )?;
        meter.advance(end, stream.len());
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, ImportError> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    // An XLSX with a password comes in the same kind of file.
    if file.is_stream("EncryptedPackage") {
        return Err(ImportError::PasswordProtected);
    }
    let name = if file.is_stream("Workbook") {
        "Workbook"
    } else {
        "Book"
    };
    let mut stream = Vec::new();
    let reader = file.open_stream(name).map_err(damaged)?;
    reader
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(damaged)?;
    Ok(stream)
}

fn read_sheet(mut records: Records, book: &Book) -> Result<Grid, ImportError> {
    // A chart on the sheet has a beginning, cells and an end of its own.
    let (mut cells, mut depth) = (Vec::new(), 0);
    loop {
        match (records.advance(), depth) {
            (Some(BEGIN), _) => depth += 1,
            (None, _) | (_, 0) => return Err(ImportError::DamagedWorkbook),
            (Some(END), 1) => break,
            (Some(END), _) => depth -= 1,
            (Some(kind), 1) => read_cells(kind, &mut records, book, &mut cells)
                .ok_or(ImportError::DamagedWorkbook)?,
            _ => {}
        }
        Limit::Cells.check(cells.len())?;
    }

    cells.sort_by_key(|(place, _)| *place);
    let mut grid = Grid::default();
    for row in cells.chunk_by(|((one, _), _), ((other, _), _)| one == other) {
        for ((_, column), value) in row {
            xlsx::push(&mut grid, usize::from(*column), value)?;
        }
        let ((index, _), _) = row[0];
        grid.end_sheet_row(u32::from(index) + 1)?;
    }
    Ok(grid)
}

/// Adds the cells of one record, if it has any. `None` if it is damaged.
fn read_cells<'a>(
    kind: u16,
    records: &mut Records,
    book: &'a Book,
    cells: &mut Vec<Cell<'a>>,
) -> Option<()> {
    match kind {
        FORMULA_TEXT => cells.last_mut()?.1 = DataRef::String(records.text()?),
        SHORT_NUMBER | SHORT_NUMBERS => {
            let (row, first) = (records.u16()?, records.u16()?);
            for index in 0..(records.unread() / 6) as u16 {
                let (style, packed) = (records.u16()?, records.u32()?);
                cells.push((
                    (row, first.checked_add(index)?),
                    book.styled(unpack(packed), style),
                ));
            }
        }
        NUMBER | TEXT | RICH_TEXT | SHARED_TEXT | TRUTH_OR_ERROR | FORMULA => {
            let (place, style) = ((records.u16()?, records.u16()?), records.u16()?);
            let value = match kind {
                TEXT | RICH_TEXT => DataRef::String(records.text()?),
                SHARED_TEXT => DataRef::SharedString(book.texts.get(records.u32()? as usize)?),
                TRUTH_OR_ERROR => match records.bytes()? {
                    [truth, 0] => DataRef::Bool(truth != 0),
                    [code, _] => error(code),
                },
                // A formula's result that is no number is marked by bytes that no number has.
                _ => match records.bytes::<8>()? {
                    [1, _, truth, .., 0xff, 0xff] => DataRef::Bool(truth != 0),
                    [2, _, code, .., 0xff, 0xff] => error(code),
                    [.., 0xff, 0xff] => DataRef::Empty,
                    number => book.styled(f64::from_le_bytes(number), style),
                },
            };
            cells.push((place, value));
        }
        _ => {}
    }
    Some(())
}

/// A number in 30 bits: an integer or the top of a float, and perhaps in hundredths.
fn unpack(packed: u32) -> f64 {
    let (is_hundredths, is_integer) = (packed & 1 != 0, packed & 2 != 0);
    let number = if is_integer {
        f64::from(packed.cast_signed() >> 2)
    } else {
        f64::from_bits(u64::from(packed & !3) << 32)
    };
    if is_hundredths {
        number / 100.0
    } else {
        number
    }
}

fn error(code: u8) -> DataRef<'static> {
    DataRef::SharedString(match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    })
}
