//! What the sheets of an XLS file share: their names, their texts and their number formats.

use std::collections::BTreeMap;

use calamine::{DataRef, ExcelDateTime, ExcelDateTimeType};
use encoding_rs::{Encoding, WINDOWS_1252};

use super::{BEGIN, END, records::Records};

/// Record types, from Microsoft's MS-XLS specification.
const DATES_FROM_1904: u16 = 0x0022;
const PASSWORD: u16 = 0x002f;
const CODE_PAGE: u16 = 0x0042;
const SHEET: u16 = 0x0085;
const CELL_STYLE: u16 = 0x00e0;
const SHARED_TEXTS: u16 = 0x00fc;
const NUMBER_FORMAT: u16 = 0x041e;

/// The version that Excel 5 and 95 write.
const BIFF_5: u16 = 0x0500;

#[derive(Default)]
pub(super) struct Book {
    pub(super) is_encrypted: bool,
    pub(super) code_page: Option<&'static Encoding>,
    /// The name of each worksheet and whether it is hidden, by its offset in the stream.
    pub(super) sheets: BTreeMap<usize, (String, bool)>,
    pub(super) texts: Vec<String>,
    /// The number format of each cell style.
    styles: Vec<u16>,
    /// What each of the file's own number formats shows, if not a plain number.
    formats: BTreeMap<u16, Option<ExcelDateTimeType>>,
    has_dates_from_1904: bool,
}

impl Book {
    /// `None` if the stream is damaged.
    pub(super) fn read(stream: &[u8]) -> Option<Self> {
        let (mut book, mut records) = (Self::default(), Records::new(stream, None));
        loop {
            let is_old = records.code_page.is_some();
            match records.advance()? {
                BEGIN => records.code_page = (records.u16()? == BIFF_5).then_some(WINDOWS_1252),
                CODE_PAGE if is_old => {
                    records.code_page = codepage::to_encoding(records.u16()?).or(records.code_page);
                }
                PASSWORD => {
                    return Some(Self {
                        is_encrypted: true,
                        ..book
                    });
                }
                DATES_FROM_1904 => book.has_dates_from_1904 = records.u16()? == 1,
                NUMBER_FORMAT => {
                    let number = records.u16()?;
                    let code = if is_old {
                        records.short_text()
                    } else {
                        records.text()
                    };
                    book.formats.insert(number, time_shown(&code?));
                }
                CELL_STYLE => {
                    let (_font, format) = (records.u16()?, records.u16()?);
                    book.styles.push(format);
                }
                SHEET => {
                    let (offset, [visibility, kind]) = (records.u32()?, records.bytes()?);
                    // The other kinds are charts and macros.
                    if kind == 0 {
                        book.sheets.insert(
                            offset as usize,
                            (records.short_text()?, visibility & 3 != 0),
                        );
                    }
                }
                SHARED_TEXTS => {
                    // Writers get these two counts wrong. A missing text shows when a cell needs it.
                    records.bytes::<8>()?;
                    book.texts.extend(std::iter::from_fn(|| records.text()));
                }
                END => {
                    return Some(Self {
                        code_page: records.code_page,
                        ..book
                    });
                }
                _ => {}
            }
        }
    }

    /// A number as its cell's style shows it: dates and times are numbers too.
    pub(super) fn styled(&self, number: f64, style: u16) -> DataRef<'static> {
        let shown = self.styles.get(usize::from(style)).and_then(|format| {
            self.formats.get(format).copied().unwrap_or(match format {
                14..=22 | 27..=36 | 45 | 47 | 50..=58 => Some(ExcelDateTimeType::DateTime),
                46 => Some(ExcelDateTimeType::TimeDelta),
                _ => None,
            })
        });
        shown.map_or(DataRef::Float(number), |kind| {
            DataRef::DateTime(ExcelDateTime::new(number, kind, self.has_dates_from_1904))
        })
    }
}

/// Whether a format such as `dd.mm.yy` or `[h]:mm` shows a date or a duration.
fn time_shown(code: &str) -> Option<ExcelDateTimeType> {
    let code = code.to_ascii_lowercase();
    let mut characters = code.chars();
    loop {
        match characters.next()? {
            ';' => return None,
            'd' | 'm' | 'y' | 'h' | 's' => return Some(ExcelDateTimeType::DateTime),
            '\\' | '_' | '*' => _ = characters.next(),
            '"' => _ = characters.find(|&character| character == '"'),
            '[' => {
                let (inside, rest) = characters.as_str().split_once(']')?;
                if matches!(inside, "h" | "hh" | "m" | "mm" | "s" | "ss") {
                    return Some(ExcelDateTimeType::TimeDelta);
                }
                characters = rest.chars();
            }
            _ => {}
        }
    }
}
