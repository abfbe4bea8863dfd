//! What XLSX, XLS and ODS have in common: the zip around two of them, and the choice of sheet.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::{Grid, ods, xlsx};
use crate::columns::find_header;
use crate::report::Meter;
use crate::{Answer, Answers, Cause, ImportError, Limit, Source};

/// Spreadsheets shrink to a hundredth at best. Only a zip bomb nears deflate's limit of 1032:1.
const BOMB_RATIO: u64 = 400;
/// A part smaller than this does no harm, however well it shrank.
const HARMLESS_BYTES: u64 = 10_000_000;

pub(super) struct Sheet {
    pub(super) name: String,
    pub(super) grid: Grid,
    pub(super) is_hidden: bool,
}

/// Adds a sheet, unless it is empty.
pub(super) fn add_sheet(sheets: &mut Vec<Sheet>, sheet: Sheet) -> Result<(), ImportError> {
    if sheet.grid.rows().len() > 0 {
        sheets.push(sheet);
    }
    Grid::check_together(sheets.iter().map(|sheet| &sheet.grid))
}

pub(super) fn damaged<E>(_: E) -> ImportError {
    ImportError::DamagedWorkbook
}

pub(super) fn read_zipped(bytes: &[u8], meter: &mut Meter) -> Result<Vec<Sheet>, ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_declared_sizes(&mut archive)?;
    if archive.index_for_name("content.xml").is_some() {
        ods::read(&mut archive, meter)
    } else if archive.index_for_name("xl/workbook.xml").is_some() {
        check_real_sizes(&mut archive)?;
        xlsx::read(bytes, meter)
    } else {
        Err(ImportError::NotAList)
    }
}

fn check_declared_sizes(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), ImportError> {
    let mut total = 0_u64;
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        if part.encrypted() {
            return Err(ImportError::PasswordProtected);
        }
        total = total.saturating_add(part.size());
        if part.size() > HARMLESS_BYTES && part.size() / BOMB_RATIO > part.compressed_size() {
            return Err(ImportError::TooLarge(Limit::UnpackedBytes));
        }
    }
    Limit::UnpackedBytes.check(total.try_into().unwrap_or(usize::MAX))
}

/// Unpacks every part into nothing. A zip can lie about sizes, and calamine would believe it; it
/// also stops reading before a part's checksum, so a flipped digit would go unnoticed.
fn check_real_sizes(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), ImportError> {
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let declared = part.size();
        if io::copy(&mut part.take(declared + 1), &mut io::sink()).map_err(damaged)? != declared {
            return Err(ImportError::DamagedWorkbook);
        }
    }
    Ok(())
}

pub(super) fn choose_sheet(
    mut sheets: Vec<Sheet>,
    answers: &Answers,
) -> Result<(Grid, Source), ImportError> {
    let names: Vec<String> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let index = match &answers.sheet {
        Some(wanted) => names
            .iter()
            .position(|name| name == wanted)
            .ok_or_else(|| ImportError::NoSuchSheet {
                wanted: wanted.clone(),
                sheets: names.clone(),
            })?,
        None => {
            let promise = |sheet: &Sheet| {
                (
                    find_header(&sheet.grid).is_some_and(|header| header.is_complete),
                    !sheet.is_hidden,
                )
            };
            let best = sheets.iter().map(promise).max().ok_or(ImportError::Empty)?;
            let candidates: Vec<usize> = (0..sheets.len())
                .filter(|&index| promise(&sheets[index]) == best)
                .collect();
            if candidates.len() > 1 {
                let choice =
                    |index: usize| (Answer::Sheet(names[index].clone()), names[index].clone());
                return Err(Cause::Sheet.ask(candidates.into_iter().map(choice), None));
            }
            candidates[0]
        }
    };
    let Sheet { name, grid, .. } = sheets.swap_remove(index);
    Ok((
        grid,
        Source::Workbook {
            sheet: name,
            sheets: names,
        },
    ))
}
