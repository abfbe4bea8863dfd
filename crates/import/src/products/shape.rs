//! Rows of a text file whose cells may have slipped sideways.

use shelfink_catalog::Fault;

use super::layout::Layout;
use crate::read::Row;
use crate::{Role, Table};

/// How many cells a row may have.
pub(super) struct Shape {
    /// Up to the last filled one.
    filled: usize,
    /// With the empty ones at the end.
    written: usize,
}

impl Shape {
    pub(super) fn of(table: &Table, layout: &Layout) -> Self {
        let mut widths: Vec<usize> = table.rows().filter_map(|row| row.written_width).collect();
        if widths.is_empty() {
            return Self {
                filled: usize::MAX,
                written: usize::MAX,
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
        }
    }

    pub(super) fn fault(&self, row: Row) -> Option<Fault> {
        if row.has_unclosed_quote {
            return Some(Fault::UnclosedQuote);
        }
        (row.len() > self.filled || row.written_width > Some(self.written))
            .then_some(Fault::ExtraCells)
    }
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
