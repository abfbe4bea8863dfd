//! The Shelfink browser app: thin Leptos views over the crates that test on the host.

#![expect(
    unreachable_pub,
    reason = "`#[component]` makes public items of its own"
)]

mod app;
pub mod bench;
mod design;
mod i18n;
mod platform;
mod products;
mod programmer;
mod state;
mod ui;

fn main() {
    app::start();
}
