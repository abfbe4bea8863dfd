//! Finding the header among the first rows.

use shelfink_catalog::{Currency, DecimalMark, WrittenPrice};

use super::meaning::{Meaning, is_not_for_sale, says_tax_included, sense};
use crate::Role;
use crate::read::{Grid, Row};

/// How many rows that are not empty may stand above the header.
const TITLE_ROWS: usize = 30;

pub(crate) struct Header {
    /// Its place among the grid's rows.
    pub(crate) index: usize,
    /// How many of its cells are known words.
    pub(crate) known: usize,
    /// Whether it names both a name and a price.
    pub(crate) is_complete: bool,
}

/// `None` for cells that were pasted without their header.
pub(crate) fn find_header(grid: &Grid) -> Option<Header> {
    let mut best: Option<Header> = None;
    for (index, row) in grid.rows().enumerate().take(TITLE_ROWS + 1) {
        let is_complete = is_complete_header(row);
        let known = row.filled().filter_map(sense).count();
        let header = Header {
            index,
            known,
            is_complete,
        };
        if is_complete {
            return Some(header);
        }
        if header.known > best.as_ref().map_or(1, |best| best.known) && !has_number(row) {
            best = Some(header);
        }
    }
    best.or_else(|| unknown_header(grid))
}

/// Whether a row names both a name and a price.
pub(crate) fn is_complete_header(row: Row) -> bool {
    let meanings = || row.filled().filter_map(sense).map(|sense| sense.meaning);
    row.filled().nth(1).is_some()
        && meanings().any(Meaning::is_price)
        && meanings().any(|meaning| meaning == Meaning::Is(Role::Name))
}

/// What stands above each column, and the place of the first row below that.
///
/// A "Price" that spans "net" and "gross" in the next row heads "Price (net)" and
/// "Price (gross)". A row of units is joined likewise.
pub(crate) fn headings(grid: &Grid, index: usize) -> (Vec<String>, usize) {
    let mut rows = grid.rows_from(index);
    let Some(upper) = rows.next() else {
        return (Vec::new(), index);
    };
    let is_lower_half = |lower: &Row| {
        let is_name = |column| {
            sense(upper.cell(column)).is_some_and(|sense| sense.meaning == Meaning::Is(Role::Name))
        };
        !has_number(*lower)
            && lower.filled().any(|cell| {
                is_not_for_sale(cell) || says_tax_included(cell) || is_currency_sign(cell)
            })
            && (0..upper.len()).any(|column| is_name(column) && lower.cell(column).is_empty())
    };
    let Some(lower) = rows.next().filter(is_lower_half) else {
        return (
            (0..upper.len())
                .map(|column| upper.cell(column).into())
                .collect(),
            index + 1,
        );
    };
    let mut spanning = "";
    let join = |column| {
        if !upper.cell(column).is_empty() || lower.cell(column).is_empty() {
            spanning = upper.cell(column);
        }
        match (spanning, lower.cell(column)) {
            (only, "" | "-") | ("", only) => only.to_owned(),
            (upper, lower) => format!("{upper} ({lower})"),
        }
    };
    (
        (0..upper.len().max(lower.len())).map(join).collect(),
        index + 2,
    )
}

/// In a language that we lack, the header is the row of words above the first row with a number.
fn unknown_header(grid: &Grid) -> Option<Header> {
    let is_data = |row: Row| row.filled().count() > 1 && has_number(row);
    let first_data = grid.rows().take(TITLE_ROWS + 2).position(is_data);
    let index = first_data.map_or(Some(0), |index| index.checked_sub(1))?;
    let row = grid.rows().nth(index)?;
    let known = row.filled().filter_map(sense).count();
    (row.filled().count() > 1).then_some(Header {
        index,
        known,
        is_complete: false,
    })
}

fn is_currency_sign(cell: &str) -> bool {
    Currency::all().any(|currency| currency.is_written_as(cell))
}

fn has_number(row: Row) -> bool {
    row.filled().any(is_number)
}

pub(crate) fn is_number(cell: &str) -> bool {
    WrittenPrice::read(cell, Some(DecimalMark::Point)).is_ok()
}
