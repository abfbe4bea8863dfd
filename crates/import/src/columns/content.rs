//! What a column's cells say about it, for when its header says too little.

use shelfink_catalog::{Gtin, Locale, Quantity, Unit};

use super::header::is_number;
use super::meaning::{Meaning, is_not_for_sale, is_tax, sense};
use crate::{Mapping, Role, System, Table};

/// How many filled cells of a column are looked at.
const SAMPLE: usize = 200;

fn mostly(table: &Table, column: usize, test: impl Fn(&str) -> bool) -> bool {
    let sample = table.values(column).take(SAMPLE);
    sample.clone().filter(|cell| test(cell)).count() * 2 > sample.count()
}

fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
}

pub(super) fn holds_digits(table: &Table, column: usize) -> bool {
    mostly(table, column, has_digit)
}

pub(super) fn holds_sizes(table: &Table, column: usize) -> bool {
    mostly(table, column, |cell| {
        has_digit(cell) && Quantity::parse(cell, Locale::default()).is_ok()
    })
}

/// Whether a column of units has grams or millilitres, in which nobody counts stock.
fn holds_small_units(table: &Table, column: usize) -> bool {
    let mut units = table
        .values(column)
        .take(SAMPLE)
        .filter_map(|cell| Quantity::parse(cell, Locale::default()).ok());
    units.any(|per| {
        per == Quantity::new(1, per.unit)
            && matches!(per.unit, Unit::Gram | Unit::Millilitre | Unit::Centilitre)
    })
}

/// A column like "Quantity" that has no role, since it may be the stock or the pack size.
pub(crate) fn open_quantity_column(table: &Table, mapping: &Mapping) -> Option<usize> {
    let is_open = |&column: &usize| {
        mapping.roles[column] == Role::Other
            && sense(&table.headers[column])
                .is_some_and(|sense| sense.meaning == Meaning::LoosePackSize)
    };
    // The known systems' weights are for shipping.
    (0..mapping.roles.len())
        .find(is_open)
        .filter(|_| mapping.system == System::Generic)
}

/// "Quantity" beside a "Unit" with grams is the pack size.
pub(super) fn pair_size_with_unit(mapping: &mut Mapping, table: &Table) {
    if mapping.column(Role::PackSize).is_none()
        && mapping
            .column(Role::Unit)
            .is_some_and(|column| holds_small_units(table, column))
        && let Some(column) = open_quantity_column(table, mapping)
    {
        mapping.assign(column, Role::PackSize);
    }
}

/// Whether "In stock" holds numbers rather than 1 for yes and 0 for no.
pub(super) fn holds_counts(table: &Table, column: usize) -> bool {
    table
        .values(column)
        .take(SAMPLE)
        .any(|cell| is_number(cell) && !matches!(cell, "0" | "1"))
}

fn holds_gtins(table: &Table, column: usize) -> bool {
    mostly(table, column, |cell| Gtin::parse(cell).is_ok())
}

/// The columns that could be the selling price. Costs and net prices are never among them.
pub(super) fn price_candidates(mapping: &Mapping, table: &Table) -> Vec<usize> {
    let could_be = |&column: &usize| {
        matches!(
            mapping.roles[column],
            Role::Other | Role::DefaultPrice | Role::SalePrice
        ) && !is_not_for_sale(&table.headers[column])
            && match sense(&table.headers[column]) {
                Some(sense) => sense.meaning.is_price() || sense.meaning == Meaning::Rival,
                None => !is_tax(&table.headers[column]),
            }
            && mostly(table, column, is_number)
            && !holds_gtins(table, column)
    };
    let mut candidates: Vec<usize> = (0..mapping.roles.len()).filter(could_be).collect();
    candidates.sort_by_key(|&column| !has_cents(table, column));
    candidates
}

/// Whether the list gives prices by code, and has no text that could be the name.
pub(super) fn is_price_list(mapping: &Mapping, table: &Table) -> bool {
    let could_be_name = |column: usize| {
        mapping.roles[column] == Role::Other && mostly(table, column, |cell| !is_number(cell))
    };
    mapping
        .column(Role::Barcode)
        .or(mapping.column(Role::Sku))
        .is_some()
        && !(0..mapping.roles.len()).any(could_be_name)
}

pub(super) fn has_cents(table: &Table, column: usize) -> bool {
    mostly(table, column, |cell| {
        cell.contains(['.', ',']) && is_number(cell)
    })
}

/// Finds the barcode and the name by their cells, and the price only in a list without a header:
/// under a word that we do not know, the one column of numbers could be the cost.
pub(super) fn fill_gaps(mapping: &mut Mapping, table: &Table) {
    let unknown: Vec<usize> = (0..mapping.roles.len())
        .filter(|&column| {
            mapping.roles[column] == Role::Other && sense(&table.headers[column]).is_none()
        })
        .collect();
    if mapping.system == System::Generic && mapping.column(Role::Name).is_none() {
        let letters = |&column: &usize| {
            table
                .values(column)
                .take(SAMPLE)
                .flat_map(str::chars)
                .filter(|c| c.is_alphabetic())
                .count()
        };
        let wordy = unknown.iter().copied().filter(|&column| {
            mostly(table, column, |cell| {
                !is_number(cell) && !cell.contains("://")
            })
        });
        if let Some(column) = wordy.max_by_key(letters) {
            mapping.assign(column, Role::Name);
        }
    }
    if mapping.system == System::Generic
        && mapping.column(Role::Barcode).is_none()
        && let Some(&column) = unknown.iter().find(|&&column| holds_gtins(table, column))
    {
        mapping.assign(column, Role::Barcode);
    }
    if table.header().is_none()
        && let [column] = price_candidates(mapping, table)[..]
    {
        mapping.assign(column, Role::Price);
    }
}
