//! What the page and the import worker say to each other.
//!
//! The page sends a list with one [`Request`]. The worker answers with [`Reply`]s, the last of which
//! is `Done` or `Stopped`. It keeps nothing: an answer or a corrected column is a new request.

#[cfg(feature = "worker")]
mod reading;

use serde::{Deserialize, Serialize};
use shelfink_catalog::{ProductList, Settings};
use shelfink_import::{Answers, ImportError, Mapping, Preview, Report};

#[cfg(feature = "worker")]
pub use reading::run;

/// How to read a list.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Request {
    /// The shop's currency and locale.
    pub settings: Settings,
    /// What the user has said about this list.
    pub answers: Answers,
    /// The columns as the user sees them. Without it they are guessed and recalled.
    pub mapping: Option<Mapping>,
    /// Lists that were imported before.
    pub known: Vec<KnownList>,
}

/// How a list is read, to be recalled for the next one with the same header.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct KnownList {
    /// Its [`Preview::signature`].
    pub signature: String,
    /// The importer's own guess.
    pub guessed: Mapping,
    /// That guess with the user's corrections.
    pub mapping: Mapping,
    /// The user's answers.
    pub answers: Answers,
}

/// The start of a list and how it is being read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Columns {
    /// The header and the first rows.
    pub preview: Preview,
    /// The columns and answers in force.
    pub reading: KnownList,
    /// Whether the user has accepted just this reading before, and need not look at it again.
    pub is_familiar: bool,
}

/// News from the worker.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reply {
    /// How much of the whole job is done, in per cent.
    Progress(u8),
    /// The cells have been read.
    Columns(Box<Columns>),
    /// The next few products. In one piece they would stall the page and double its memory.
    Products(ProductList),
    /// The rest of the report, whose products have all been sent.
    Done(Report),
    /// There is a question, or the list is refused.
    Stopped(ImportError),
}
