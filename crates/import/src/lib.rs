//! Reads a product list as a till exports it or as a person saves it.
//!
//! There are three steps, so that the columns can be corrected without reading the file again:
//!
//! 1. `Table::read` turns CSV, TSV, pasted cells, XLSX, XLS or ODS into cells, and finds the header.
//! 2. `Table::guess_mapping` gives each column a [`Role`]. Show it over `Table::preview`, let the
//!    user [correct](Mapping::assign) it, and store it under [`Preview::signature`] for next time.
//! 3. `Table::import` makes the [`Report`]: products, each with its row and its own problems.
//!
//! Steps 1 and 3 take time in proportion to the file, and tell a listener their [`Progress`] at
//! most 101 times each. Either may stop with a [`Question`] where the file is ambiguous:
//! [record](Answers::record) the user's answer and run that step again.
//!
//! ```
//! use shelfink_catalog::Settings;
//! use shelfink_import::{Answers, ImportError, Role, Table};
//!
//! let (settings, mut answers) = (Settings::for_language("de"), Answers::default());
//! let file = "Artikel;EK;VK;EAN;Lieferant\nFahrrad;800;1.299;36000291452;Velo AG\n";
//!
//! let table = Table::read(file.as_bytes(), &answers, settings.locale, &mut |_| {})?;
//! let mut mapping = table.guess_mapping();
//! assert_eq!(table.preview(5).headers[mapping.column(Role::Price).unwrap()], "VK");
//! mapping.assign(4, Role::Variant);
//!
//! let mut report = loop {
//!     match table.import(&mapping, &answers, &settings, &mut |_| {}) {
//!         // Is 1.299 a little over one euro, or nearly 1300?
//!         Err(ImportError::Question(question)) => answers.record(question.choices[0].answer.clone()),
//!         outcome => break outcome?,
//!     }
//! };
//! let bicycle = &mut report.products[0];
//! assert_eq!(bicycle.name, "Fahrrad - Velo AG");
//! assert_eq!(bicycle.price, "1299".parse().ok());
//!
//! // A spreadsheet has dropped the barcode's leading zero. The repair is offered, never applied.
//! assert!(bicycle.check(&settings).any(|problem| problem.blocks()));
//! assert_eq!(bicycle.barcode_repair().unwrap().to_string(), "036000291452");
//! bicycle.repair_barcode();
//! assert_eq!(bicycle.check(&settings).count(), 0);
//! # Ok::<(), ImportError>(())
//! ```
//!
//! # In a browser
//!
//! `Table` and the parsers behind it need the default feature `read`, and belong in a worker. All
//! other types are plain data with serde, so the page can depend on this crate without the feature.
//! Check a file's size against [`Limit::Bytes`] before loading it; its bytes can be dropped once
//! `Table::read` has succeeded.

#[cfg(feature = "read")]
mod columns;
mod error;
mod mapping;
#[cfg(feature = "read")]
mod products;
mod question;
#[cfg(feature = "read")]
mod read;
mod report;
#[cfg(feature = "read")]
mod table;

pub use error::{ImportError, Limit};
pub use mapping::{Mapping, Role, System, column_letter};
pub use question::{Answer, Answers, Cause, Choice, Question};
pub use report::{Preview, Progress, Report, SkipReason, SkippedRow, Source, Stage};
#[cfg(feature = "read")]
pub use table::Table;
