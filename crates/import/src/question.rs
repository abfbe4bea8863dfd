//! What the importer asks when a file can be read in more than one way.

use serde::{Deserialize, Serialize};
use shelfink_catalog::{DateOrder, DecimalMark};

/// A choice that only the user can make.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    /// Why it is asked.
    pub cause: Cause,
    /// The possible answers, likeliest first.
    pub choices: Vec<Choice>,
    /// The answer that the shop's locale suggests, if it is among the choices.
    pub usual: Option<Answer>,
}

/// What is ambiguous. Rows count from 1, as in a spreadsheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// The file does not say which code page its letters are in.
    Encoding {
        /// The line that the samples come from.
        row: u32,
    },
    /// Several sheets hold products.
    Sheet,
    /// No column, or more than one, is clearly the selling price.
    PriceColumn,
    /// No other price shows what the mark in a price like `1.234` is.
    DecimalMark {
        /// The first such row.
        row: u32,
        /// Its price.
        value: String,
    },
    /// No other date shows the order of a date like `01/02/2026`.
    DateOrder {
        /// The first such row.
        row: u32,
        /// Its date.
        value: String,
    },
}

/// One possible answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    /// What to pass to [`Answers::record`].
    pub answer: Answer,
    /// What it leads to: the text, price or date as it would be read, or the sheet's or column's
    /// name.
    pub sample: String,
}

/// The answer to a [`Question`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Answer {
    /// The name of a text encoding.
    Encoding(String),
    /// The name of a sheet.
    Sheet(String),
    /// A column, counted from 0.
    PriceColumn(usize),
    /// The decimal mark.
    DecimalMark(DecimalMark),
    /// The order of dates.
    DateOrder(DateOrder),
}

/// What the user has said about a file. Whatever is `None` is worked out, or asked.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answers {
    /// A WHATWG encoding label such as `windows-1250`, or `cp850`. A byte-order mark overrules it.
    pub encoding: Option<String>,
    /// The ASCII character between cells.
    pub separator: Option<char>,
    /// The sheet to read.
    pub sheet: Option<String>,
    /// The row with the column names, counted from 1; 0 if there is none.
    pub header_row: Option<u32>,
    /// The selling price's column, counted from 0, for a mapping that has none.
    pub price_column: Option<usize>,
    /// The decimal mark, for when the other prices do not show it.
    pub decimal_mark: Option<DecimalMark>,
    /// The order of dates, for when the other dates do not show it.
    pub date_order: Option<DateOrder>,
}

impl Answers {
    /// Takes note of an answer.
    pub fn record(&mut self, answer: Answer) {
        match answer {
            Answer::Encoding(encoding) => self.encoding = Some(encoding),
            Answer::Sheet(sheet) => self.sheet = Some(sheet),
            Answer::PriceColumn(column) => self.price_column = Some(column),
            Answer::DecimalMark(mark) => self.decimal_mark = Some(mark),
            Answer::DateOrder(order) => self.date_order = Some(order),
        }
    }
}

#[cfg(feature = "read")]
impl Cause {
    /// The error that puts this question, with each answer and its sample.
    pub(crate) fn ask(
        self,
        choices: impl IntoIterator<Item = (Answer, String)>,
        usual: Option<Answer>,
    ) -> crate::ImportError {
        let mut choices: Vec<Choice> = choices
            .into_iter()
            .map(|(answer, sample)| Choice { answer, sample })
            .collect();
        let place = choices
            .iter()
            .position(|choice| Some(&choice.answer) == usual.as_ref());
        if let Some(place) = place {
            choices[..=place].rotate_right(1);
        }
        crate::ImportError::Question(Question {
            cause: self,
            choices,
            usual: usual.filter(|_| place.is_some()),
        })
    }
}
