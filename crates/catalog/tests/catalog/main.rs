//! Products, prices, sizes, barcodes and dates.

mod dates;
mod forms;
mod gtins;
mod pack_sizes;
mod price_formats;
mod reductions;
mod unit_prices;
mod written_prices;

use proptest::test_runner::{Config, RngSeed};
use shelfink_catalog::Amount;

#[track_caller]
fn amount(text: &str) -> Amount {
    text.parse().expect("a decimal")
}

fn seeded() -> Config {
    Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
