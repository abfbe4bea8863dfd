//! The command line. Doc comments here are the text of `--help`.

use std::path::PathBuf;

use chrono::{Datelike, Local};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use serde::Serialize;
use shelfink_catalog::{
    Currency, Date, DateOrder, DecimalMark, Locale, Rounding, Settings, UnitBase,
};
use shelfink_import::{Answers, Role};
use shelfink_panel::Panel;

use crate::words::{code, listed};

const AFTER_HELP: &str = "\
Examples:
  shelfink products export.csv
  shelfink render export.csv --panel sopm021eb --locale de-DE --out labels

Exit status:
  0  done
  1  some labels were blocked; the others were written
  2  the list, the template or an option could not be used";

/// Checks a till's product list, and renders its e-paper shelf labels.
#[derive(Parser)]
#[command(name = "shelfink", version, after_help = AFTER_HELP)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print each product as a line of JSON, with its problems
    Products(ListOptions),
    /// Write each product's label as a PNG file
    Render(RenderOptions),
    /// Show what each column of a list is taken for
    Columns(ListOptions),
}

#[derive(Args)]
pub(crate) struct RenderOptions {
    /// The tag type
    #[arg(long, value_parser = one_of(Panel::all(), |panel| panel.name.into()))]
    pub(crate) panel: Panel,

    /// The folder for 0001.png onwards, numbered by place in the list
    #[arg(long, value_name = "DIR")]
    pub(crate) out: PathBuf,

    /// standard, sale, multibuy, by-weight, qr, sold-out, or a design file from the app
    /// [default: the one that suits each product]
    #[arg(long, value_name = "NAME|FILE")]
    pub(crate) template: Option<PathBuf>,

    /// What unit prices are for [default: the locale's]
    #[arg(long, value_name = "BASE", value_parser = coded(UnitBase::ALL))]
    pub(crate) unit_base: Option<UnitBase>,

    /// How unit prices are rounded [default: the locale's]
    #[arg(long, value_parser = coded(Rounding::ALL))]
    pub(crate) rounding: Option<Rounding>,

    #[command(flatten)]
    pub(crate) list: ListOptions,
}

#[derive(Args)]
pub(crate) struct ListOptions {
    /// A CSV, TSV, XLSX, XLS or ODS file, or - for standard input
    #[arg(value_name = "LIST")]
    pub(crate) path: PathBuf,

    /// How the shop writes prices, such as de-DE. It also settles what a list leaves open
    /// [default: the system's]
    #[arg(long, value_parser = locale)]
    pub(crate) locale: Option<Locale>,

    /// The currency, such as EUR [default: the one that the list shows, or else the locale's]
    #[arg(long, value_parser = currency)]
    pub(crate) currency: Option<Currency>,

    /// The day whose prices count, for sales with dates [default: today]
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = date)]
    date: Option<Date>,

    /// Give a column a role, as in price="VK 2" or name=B. May be repeated
    #[arg(long, value_name = "ROLE=COLUMN", value_parser = assignment, help_heading = CORRECTIONS)]
    pub(crate) column: Vec<(Role, String)>,

    /// What to do with short barcodes that would be valid with zeros in front [default: report them]
    #[arg(long, value_name = "ACTION", help_heading = CORRECTIONS)]
    pub(crate) lost_zeros: Option<LostZeros>,

    /// The sheet of a workbook
    #[arg(long, value_name = "NAME", help_heading = CORRECTIONS)]
    sheet: Option<String>,

    /// The row with the column names, or 0 if there is none
    #[arg(long, value_name = "ROW", help_heading = CORRECTIONS)]
    header_row: Option<u32>,

    /// The text encoding, such as windows-1250
    #[arg(long, value_name = "NAME", help_heading = CORRECTIONS)]
    encoding: Option<String>,

    /// The character between cells, or "tab"
    #[arg(long, value_name = "CHARACTER", value_parser = separator, help_heading = CORRECTIONS)]
    separator: Option<char>,

    /// What stands before the cents, where the prices do not show it
    #[arg(long, value_name = "MARK", value_parser = coded([DecimalMark::Point, DecimalMark::Comma]), help_heading = CORRECTIONS)]
    decimal_mark: Option<DecimalMark>,

    /// The order of dates, where they do not show it
    #[arg(long, value_name = "ORDER", value_parser = coded([DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst]), help_heading = CORRECTIONS)]
    date_order: Option<DateOrder>,
}

const CORRECTIONS: &str = "Correcting how the list is read";

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum LostZeros {
    Restore,

    Keep,
}

impl ListOptions {
    pub(crate) fn settings(&self) -> Settings {
        let system = || Locale::nearest(&sys_locale::get_locale()?);
        let usual = Settings::for_locale(self.locale.or_else(system).unwrap_or_default());
        Settings {
            currency: self.currency.unwrap_or(usual.currency),
            ..usual
        }
    }

    pub(crate) fn answers(&self) -> Answers {
        Answers {
            encoding: self.encoding.clone(),
            separator: self.separator,
            sheet: self.sheet.clone(),
            header_row: self.header_row,
            price_column: None,
            decimal_mark: self.decimal_mark,
            date_order: self.date_order,
        }
    }

    pub(crate) fn day(&self) -> Date {
        /// chrono's number for 1 January 1970.
        const UNIX_EPOCH: i32 = 719_163;
        let today = || Date::from_unix_days((Local::now().num_days_from_ce() - UNIX_EPOCH).into());
        self.date.unwrap_or_else(today)
    }
}

/// A choice that `--help` lists, and that clap suggests after a slip.
fn one_of<T: Copy + Send + Sync + 'static>(
    values: impl IntoIterator<Item = T>,
    name: fn(&T) -> String,
) -> impl TypedValueParser<Value = T> {
    let values: Vec<T> = values.into_iter().collect();
    PossibleValuesParser::new(values.iter().map(name)).try_map(move |given| {
        values
            .iter()
            .copied()
            .find(|value| name(value) == given)
            .ok_or("no such value")
    })
}

fn coded<T: Copy + Serialize + Send + Sync + 'static>(
    values: impl IntoIterator<Item = T>,
) -> impl TypedValueParser<Value = T> {
    one_of(values, code)
}

/// `de` and `de_CH.UTF-8` will do. A country that we lack must not get another's currency.
fn locale(tag: &str) -> Result<Locale, String> {
    let mut subtags = tag.split(['-', '_', '.', '@']).skip(1);
    let region = subtags.find(|subtag| subtag.len() == 2);
    Locale::nearest(tag)
        .filter(|locale| region.is_none_or(|region| locale.region().eq_ignore_ascii_case(region)))
        .ok_or_else(|| {
            format!(
                "no such locale. Choose from {}; --currency sets the currency apart from it",
                listed(Locale::all())
            )
        })
}

fn currency(code: &str) -> Result<Currency, String> {
    Currency::from_code(code)
        .ok_or_else(|| format!("no such currency. Choose from {}", listed(Currency::all())))
}

fn date(text: &str) -> Result<Date, &'static str> {
    let date = Date::parse(text, None).ok();
    date.filter(|date| date.to_string() == text)
        .ok_or("write a day of the calendar like 2026-12-31")
}

fn assignment(text: &str) -> Result<(Role, String), String> {
    let (wanted, column) = text
        .split_once('=')
        .ok_or("write the role, = and the column, as in price=VK")?;
    match Role::ALL
        .into_iter()
        .find(|role| code(role).eq_ignore_ascii_case(wanted))
    {
        Some(role) => Ok((role, column.into())),
        None => Err(format!(
            "no such role. Choose from {}",
            listed(Role::ALL.iter().map(code))
        )),
    }
}

fn separator(text: &str) -> Result<char, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok('\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte.into()),
        _ => Err("give one ASCII character such as ';', or \"tab\""),
    }
}
