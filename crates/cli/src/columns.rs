//! `shelfink columns`

use shelfink_import::{Role, Source, column_letter};

use crate::arguments::ListOptions;
use crate::console::{self, Failure};
use crate::list::List;
use crate::words::{code, counted};

/// How many rows are searched for a column's example.
const EXAMPLE_ROWS: usize = 100;
/// Headers and examples are cut to this many characters.
const CELL_WIDTH: usize = 36;

pub(crate) fn print(options: &ListOptions) -> Result<(), Failure> {
    let List { table, mapping, .. } = List::open(options)?;
    let preview = table.preview(EXAMPLE_ROWS);
    let source = match &preview.source {
        Source::Text {
            encoding,
            separator,
        } => format!("{encoding} text, separated by {separator:?}"),
        Source::Workbook { sheet, .. } => format!("the sheet \"{sheet}\""),
    };
    let system = mapping
        .system
        .name()
        .map(|name| format!(", from {name}"))
        .unwrap_or_default();
    let width = preview
        .headers
        .iter()
        .map(|header| header.chars().count())
        .max()
        .unwrap_or(0)
        .min(CELL_WIDTH);

    console::print(|out| {
        writeln!(
            out,
            "{} of {source}{system}\n",
            counted(preview.row_count as usize, "row")
        )?;
        for (column, (header, role)) in preview.headers.iter().zip(&mapping.roles).enumerate() {
            let role = if *role == Role::Other {
                "-".into()
            } else {
                code(role)
            };
            let example = preview
                .rows
                .iter()
                .map(|row| row[column].as_str())
                .find(|cell| !cell.is_empty());
            let (letter, example) = (column_letter(column), example.unwrap_or_default());
            let line =
                format!("{letter:<3} {header:<width$.width$}  {role:<14}  {example:.CELL_WIDTH$}");
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    })
}
