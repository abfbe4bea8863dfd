//! Rows of a text file whose cells may have slipped sideways or been cut off.

use shelfink_catalog::Fault;

use super::layout::Layout;
use crate::read::Row;
use crate::{Role, Table};

/// So many whole rows with prices alike show that a program wrote them.
const REGULAR_ROWS: usize = 10;

/// How many cells a row may have.
pub(super) struct Shape {
    /// Up to the last filled one.
    filled: usize,
    /// With the empty ones at the end.
    written: usize,
    /// The price's column and its decimals, if a program wrote every whole row alike.
    regular_price: Option<(usize, usize)>,
}

impl Shape {
    pub(super) fn of(table: &Table, layout: &Layout) -> Self {
        let mut widths: Vec<usize> = table.rows().filter_map(|row| row.written_width).collect();
        if widths.is_empty() {
            return Self {
                filled: usize::MAX,
                written: usize::MAX,
                regular_price: None,
            };
        }
        let middle = widths.len() / 2;
        let usual = *widths.select_nth_unstable(middle).1;
        let filled = table
            .header()
            .and_then(|header| header.written_width)
            .unwrap_or(usual);
        // Some programs end every row but the header with a separator.
        let all_wider = widths.iter().all(|&width| width >= usual);
        let tolerated = all_wider && usual > filled && !may_split_prices(table, layout);
        Self {
            filled,
            written: if tolerated { usual } else { filled },
            regular_price: regular_price(table, layout, filled),
        }
    }

    pub(super) fn fault(&self, row: Row) -> Option<Fault> {
        if row.has_unclosed_quote {
            return Some(Fault::UnclosedQuote);
        }
        if row.len() > self.filled || row.written_width > Some(self.written) {
            return Some(Fault::ExtraCells);
        }
        // People leave out empty cells at the end of a row, so shortness alone shows nothing.
        let (column, usual) = self
            .regular_price
            .filter(|_| row.written_width < Some(self.filled))?;
        decimals(row.cell(column))
            .filter(|&found| found != usual)
            .map(|_| Fault::MissingCells)
    }
}

fn regular_price(table: &Table, layout: &Layout, width: usize) -> Option<(usize, usize)> {
    let column = layout.column(Role::Price)?;
    let whole = table.rows().filter(|row| row.written_width == Some(width));
    let mut all = whole.filter_map(|row| decimals(row.cell(column)));
    let first = all.next()?;
    (all.clone().nth(REGULAR_ROWS - 2).is_some() && all.all(|other| other == first))
        .then_some((column, first))
}

/// How many digits follow the last point or comma, if the cell has any digits.
fn decimals(cell: &str) -> Option<usize> {
    let number = &cell[..=cell.rfind(|c: char| c.is_ascii_digit())?];
    Some(
        number
            .rsplit_once(['.', ','])
            .map_or(0, |(_, digits)| digits.len()),
    )
}

/// Whether every price could be the `1` of a `1,29` that was cut at its comma.
fn may_split_prices(table: &Table, layout: &Layout) -> bool {
    let is_cut = |column: usize| {
        table.rows().all(|row| {
            !row.cell(column).contains(['.', ','])
                && row
                    .cell(column + 1)
                    .starts_with(|c: char| c.is_ascii_digit())
        })
    };
    table.separator() == Some(',') && layout.column(Role::Price).is_some_and(is_cut)
}
