//! What the fuzz targets do with an input. Each function panics if it finds a fault.
//!
//! `scripts/fuzz` searches for such inputs. `cargo test` replays those in `fuzz/seeds`, so an input
//! that once found a fault goes there as its regression test.

mod label;
mod list;
mod wire;

pub use self::{
    label::{asset, design},
    list::list,
    wire::wire,
};
