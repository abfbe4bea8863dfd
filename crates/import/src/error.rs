//! Why a whole list cannot be imported.

use serde::{Deserialize, Serialize};

use crate::Question;

/// What stops an import. A fault in one row never does.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ImportError {
    /// The file is ambiguous, and the user must choose.
    Question(Question),
    /// The file is past a limit.
    TooLarge(Limit),
    /// There is no row with a product.
    Empty,
    /// It is neither text nor a workbook: a PDF or a picture, say.
    NotAList,
    /// The workbook is cut short or corrupt.
    DamagedWorkbook,
    /// The workbook needs a password.
    PasswordProtected,
    /// No column has the role of the name, and the list is not one of codes and prices alone.
    NoNameColumn,
    /// No column can be the selling price.
    NoPriceColumn,
    /// The answers name a text encoding that does not exist.
    UnknownEncoding(String),
    /// The answers name a sheet that the workbook does not have.
    NoSuchSheet {
        /// The name in the answers.
        wanted: String,
        /// The sheets that hold something.
        sheets: Vec<String>,
    },
    /// The answers name a header row that is empty or past the end.
    NoSuchRow(u32),
}

/// A bound on the size of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Limit {
    /// Bytes in the file. A caller can check this before loading it.
    Bytes,
    /// Rows that are not empty.
    Rows,
    /// Columns.
    Columns,
    /// Cells, counted up to the last filled one of each row.
    Cells,
    /// Bytes that a workbook unpacks to.
    UnpackedBytes,
}

impl Limit {
    /// The most that is accepted.
    pub const fn max(self) -> usize {
        match self {
            Self::Bytes => 200_000_000,
            Self::Rows => 500_000,
            Self::Columns => 1_000,
            Self::Cells => 30_000_000,
            Self::UnpackedBytes => 500_000_000,
        }
    }

    /// Refuses an `amount` past the limit.
    pub fn check(self, amount: usize) -> Result<(), ImportError> {
        if amount > self.max() {
            Err(ImportError::TooLarge(self))
        } else {
            Ok(())
        }
    }
}
