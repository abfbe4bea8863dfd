//! `shelfink`: a product list in, checked products or finished labels out.

mod arguments;
mod columns;
mod console;
mod list;
mod products;
mod render;
mod words;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use console::Failure;

/// Some labels were blocked; the others were written.
const BLOCKED: u8 = 1;
/// The job could not be done. clap ends with the same status for a wrong argument.
const FAILED: u8 = 2;

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Products(list) => products::print(&list).map(|()| 0),
        Command::Columns(list) => columns::print(&list).map(|()| 0),
        Command::Render(labels) => {
            render::write(&labels).map(|blocked| if blocked > 0 { BLOCKED } else { 0 })
        }
    };
    ExitCode::from(outcome.unwrap_or_else(|Failure(message)| {
        console::tell(&format!("error: {message}"));
        FAILED
    }))
}
