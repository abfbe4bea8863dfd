//! What is said about a whole list.

use shelfink_catalog::Locale;
use shelfink_import::{
    Answer, Cause, Choice, ImportError, Limit, Question, SkipReason, SkippedRow,
};

use super::{code, counted, listed};

/// How many skipped rows of a kind are named.
const NAMED_ROWS: usize = 3;

pub(crate) fn refusal(error: &ImportError) -> String {
    match error {
        ImportError::Question(question) => {
            let choices: String = question.choices.iter().map(|choice| format!("\n  {}", offer(choice))).collect();
            format!("{}. Run this again with one of:{choices}", cause(&question.cause))
        }
        ImportError::TooLarge(limit) => {
            let (max, megabytes) = (limit.max(), limit.max() / 1_000_000);
            let excess = match limit {
                Limit::Bytes => format!("the file is larger than {megabytes} MB"),
                Limit::Rows => format!("the list has more than {max} rows"),
                Limit::Columns => format!("the list has more than {max} columns"),
                Limit::Cells => format!("the list has more than {max} cells"),
                Limit::UnpackedBytes => format!("the workbook unpacks to more than {megabytes} MB"),
            };
            format!("{excess}, which is the limit. Export fewer columns, or split the list.")
        }
        ImportError::Empty => "the list has no products. It needs a row for each, with a name and a price.".into(),
        ImportError::NotAList => "this is not a product list. Save it as CSV, TSV, XLSX, XLS or ODS.".into(),
        ImportError::DamagedWorkbook => "the workbook is damaged or cut short. Export it again, or save it as CSV.".into(),
        ImportError::PasswordProtected => "the workbook needs a password. Save a copy without one.".into(),
        ImportError::NoNameColumn => {
            "no column holds the products' names. `shelfink columns` shows the columns; choose one with --column name=COLUMN.".into()
        }
        ImportError::NoPriceColumn => "no column holds the selling price; a cost or net price is never taken for it. \
            `shelfink columns` shows the columns; choose one with --column price=COLUMN."
            .into(),
        ImportError::UnknownEncoding(name) => {
            format!("there is no encoding \"{name}\". Give --encoding a name like utf-8, windows-1252 or cp850.")
        }
        ImportError::NoSuchSheet { wanted, sheets } => {
            format!("there is no sheet \"{wanted}\" with anything in it. Give --sheet one of {}.", listed(sheets))
        }
        ImportError::NoSuchRow(row) => format!("row {row} is empty. Give --header-row the row with the column names."),
    }
}

/// Says that a question was given its usual answer, which is its first choice.
pub(crate) fn settled(question: &Question, locale: Locale) -> String {
    let sample = question.choices.first().map_or("", |choice| &choice.sample);
    let others = listed(
        question
            .choices
            .iter()
            .skip(1)
            .map(|choice| option(&choice.answer, &choice.sample)),
    );
    format!(
        "{}. It is read as \"{sample}\", as is usual in {locale}; otherwise use {others}.",
        cause(&question.cause)
    )
}

fn cause(cause: &Cause) -> String {
    match cause {
        Cause::Encoding { row } => format!(
            "the file does not name its encoding, and row {row} can be read in several ways"
        ),
        Cause::Sheet => "several sheets may hold the products".into(),
        Cause::PriceColumn => {
            "it is not certain which column holds the selling price, tax included".into()
        }
        Cause::DecimalMark { row, value } => {
            format!("the price \"{value}\" in row {row} may have decimals or thousands")
        }
        Cause::DateOrder { row, value } => {
            format!("the date \"{value}\" in row {row} may start with the day or the month")
        }
    }
}

fn offer(Choice { answer, sample }: &Choice) -> String {
    let option = option(answer, sample);
    match answer {
        Answer::Sheet(_) | Answer::PriceColumn(_) => option,
        _ => format!("{option:<26} for {sample}"),
    }
}

fn option(answer: &Answer, sample: &str) -> String {
    // Names come from the file, and these lines get pasted into a shell.
    let quoted = |name: &str| format!("'{}'", name.replace('\'', r"'\''"));
    match answer {
        Answer::Encoding(name) => format!("--encoding {name}"),
        Answer::Sheet(name) => format!("--sheet {}", quoted(name)),
        Answer::PriceColumn(_) => format!("--column price={}", quoted(sample)),
        Answer::DecimalMark(mark) => format!("--decimal-mark {}", code(mark)),
        Answer::DateOrder(order) => format!("--date-order {}", code(order)),
    }
}

/// `Left out: 2 parent rows (2, 3), 1 footer row (40).`
pub(crate) fn skipped(rows: &[SkippedRow]) -> String {
    let kinds = [
        (SkipReason::Parent, "parent row"),
        (SkipReason::Continuation, "continuation row"),
        (SkipReason::Header, "further header"),
        (SkipReason::Footer, "footer row"),
    ];
    let parts = kinds.into_iter().filter_map(|(reason, noun)| {
        let numbers: Vec<u32> = rows
            .iter()
            .filter(|row| row.reason == reason)
            .map(|row| row.row)
            .collect();
        let more = if numbers.len() > NAMED_ROWS {
            ", …"
        } else {
            ""
        };
        let named = listed(numbers.iter().take(NAMED_ROWS));
        (!numbers.is_empty()).then(|| format!("{} ({named}{more})", counted(numbers.len(), noun)))
    });
    format!("Left out: {}.", listed(parts))
}
