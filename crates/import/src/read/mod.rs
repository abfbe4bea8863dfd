//! From a file's bytes to a grid of clean cells.

mod clean;
mod delimited;
mod encoding;
mod grid;
mod ods;
mod workbook;
mod xls;
mod xlsx;

use shelfink_catalog::Locale;

use crate::report::Meter;
use crate::{Answers, ImportError, Limit, Source};
pub(crate) use grid::{Grid, Row};

const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
/// Microsoft's compound file: an XLS, or an encrypted XLSX.
const COMPOUND_MAGIC: &[u8] = b"\xd0\xcf\x11\xe0";

pub(crate) fn read(
    bytes: &[u8],
    answers: &Answers,
    locale: Locale,
    meter: &mut Meter,
) -> Result<(Grid, Source), ImportError> {
    Limit::Bytes.check(bytes.len())?;
    if bytes.starts_with(ZIP_MAGIC) {
        workbook::choose_sheet(workbook::read_zipped(bytes, meter)?, answers)
    } else if bytes.starts_with(COMPOUND_MAGIC) {
        workbook::choose_sheet(xls::read(bytes, meter)?, answers)
    } else {
        let (text, encoding) = encoding::decode(bytes, answers.encoding.as_deref(), locale)?;
        let (grid, separator) = delimited::read(&text, answers.separator, meter)?;
        Ok((
            grid,
            Source::Text {
                encoding: encoding.into(),
                separator,
            },
        ))
    }
}
