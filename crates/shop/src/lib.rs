//! Everything between a till's product list and correct shelves, without a user interface.
//!
//! An [`Update`] matches a new list with the shop's [`Products`]. [`Rules`] choose each product's
//! design, the [`History`] says what its tag shows, and a [`Survey`] compares the two. The labels
//! that differ go into a [`Queue`]. All of it is kept as versioned [`Record`]s, and a [`backup`]
//! holds every record.
//!
//! ```
//! use std::sync::Arc;
//! use shelfink_catalog::{Amount, Date, Product};
//! use shelfink_shop::{ChangeKind, Update};
//!
//! let milk = |cents| Product { key: "milk".into(), price: Some(Amount::from_cents(cents)), ..Product::default() };
//! let products = Update::new(Arc::default(), vec![milk(119)]).apply(false);
//!
//! let next_week = Update::new(Arc::new(products), vec![milk(129)]);
//! assert_eq!(next_week.changes(Date::from_unix_days(20_000))[0].kind, ChangeKind::Price);
//! ```

pub mod backup;
mod history;
mod matching;
mod price_list;
mod products;
mod queue;
mod record;
mod rules;
mod scanner;
mod search;
mod survey;
mod update;
mod work_list;

pub use self::{
    history::{History, Picture, Reason, Sent},
    products::{Origin, Products},
    queue::{Mark, Phase, Queue},
    record::{Record, RecordError, keys},
    rules::{Layout, Occasion, Override, Rules},
    scanner::{Entered, Scanner},
    survey::{Filter, Shelves, Standing, Survey},
    update::{Change, ChangeKind, Update},
    work_list::WorkList,
};
