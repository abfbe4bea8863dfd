//! Pack sizes, and goods that are sold loose.

use shelfink_catalog::{Fault, Field, Locale, Problem, Product, Quantity, Settings, Unit};

use super::entries::Entry;
use super::layout::{Layout, yes_or_no};
use crate::columns::open_quantity_column;
use crate::read::Row;
use crate::{Mapping, Role, Table};

pub(super) struct SizeReader<'a> {
    layout: &'a Layout,
    locale: Locale,
    /// The `ml` of a header like `Content (ml)`.
    header_unit: &'a str,
    /// What a price by weight is for, where the row does not say.
    loose_weight: Quantity,
    /// A column that may hold either the stock or the pack size.
    open_quantity: Option<usize>,
}

impl<'a> SizeReader<'a> {
    pub(super) fn new(
        table: &'a Table,
        mapping: &Mapping,
        entries: &[Entry],
        layout: &'a Layout,
        settings: &Settings,
    ) -> Self {
        let header = layout
            .column(Role::PackSize)
            .map_or("", |column| &table.headers[column]);
        let header_unit = header
            .rsplit(['(', '[', ' '])
            .next()
            .unwrap_or_default()
            .trim_end_matches([')', ']']);
        // A till weighs everything in one unit, so a single "Flour /kg" speaks for the whole list.
        let loose = entries
            .iter()
            .filter(|entry| is_marked_loose(layout, entry));
        let named = loose
            .filter_map(|entry| per_unit_in(entry.title, settings.locale))
            .find(|per| matches!(per.unit, Unit::Kilogram | Unit::Pound));
        Self {
            layout,
            locale: settings.locale,
            header_unit,
            loose_weight: named.unwrap_or(settings.unit_base.loose_weight()),
            open_quantity: open_quantity_column(table, mapping),
        }
    }

    pub(super) fn read(&self, entry: &Entry, product: &mut Product) {
        let mut rows = [Some(entry.row), entry.parent].into_iter().flatten();
        let unit = rows
            .find_map(|row| self.layout.cells(row, Role::Unit).next())
            .unwrap_or_default();
        let per = self.priced_per(unit);
        if is_marked_loose(self.layout, entry) {
            let per = per.or_else(|| per_unit_in(entry.title, self.locale));
            (product.sold_by_weight, product.quantity) = (true, per.or(Some(self.loose_weight)));
            return;
        }

        let in_name = Quantity::find_in(&product.name, self.locale);
        let size = self.layout.cell(entry.row, Role::PackSize);
        let (read, text) = if !matches!(size, "" | "0") {
            let read = self.read_column(entry.row, size, unit);
            // "6 x 330 ml" beside a size of 330 ml: the price may be for one can or for six.
            let is_one_of_a_pack = |one: &Quantity| matches!(in_name, Ok(Some(pack)) if pack.count > 1 && Quantity { count: 1, ..pack } == *one);
            (
                read.filter(|one| !is_one_of_a_pack(one))
                    .map(Some)
                    .ok_or(Fault::DoubtfulSize),
                size,
            )
        } else {
            let read =
                match per.filter(|&per| is_loose_unit(per) || per != Quantity::new(1, per.unit)) {
                    Some(per) if in_name == Ok(None) && !self.has_open_quantity(entry) => {
                        product.sold_by_weight = is_loose_unit(per);
                        Ok(Some(per))
                    }
                    // "Flour 25 kg" with the unit kg: the price may be the sack's or the kilogram's.
                    // So may that of "Potatoes" with a quantity of 2.5.
                    Some(per) if in_name != Ok(Some(per)) => Err(Fault::DoubtfulSize),
                    _ => in_name,
                };
            (read, product.name.as_str())
        };
        match read {
            Ok(quantity) => product.quantity = quantity,
            Err(fault) => product
                .problems
                .push(Problem::new(Field::Quantity, fault, text)),
        }
    }

    /// What a unit cell says that the price is for.
    fn priced_per(&self, unit: &str) -> Option<Quantity> {
        // SumUp writes `weight.kg`, and Square `lb (.00)`.
        let mut words = unit
            .split(['.', '(', ','])
            .filter(|word| !word.contains(|c: char| c.is_ascii_digit()));
        measure_named(unit, self.locale)
            .or_else(|| words.find_map(|word| measure_named(word, self.locale)))
    }

    fn has_open_quantity(&self, entry: &Entry) -> bool {
        self.open_quantity
            .is_some_and(|column| !matches!(entry.row.cell(column), "" | "0" | "1"))
    }

    fn read_column(&self, row: Row, size: &str, unit: &str) -> Option<Quantity> {
        if !size.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        // A workbook's 1.125 has decimals whatever its unit, and a fourth one says so.
        let has_decimals = size.contains('.') && row.is_number(self.layout.column(Role::PackSize)?);
        let padding = if has_decimals { "000" } else { "" };
        let units = if size.ends_with(|c: char| c.is_ascii_digit()) {
            &["", self.header_unit, unit][..]
        } else {
            &[""]
        };
        units.iter().find_map(|unit| {
            Quantity::parse(&[size, padding, " ", unit].concat(), self.locale).ok()
        })
    }
}

fn is_loose_unit(per: Quantity) -> bool {
    matches!(per.unit, Unit::Kilogram | Unit::Pound | Unit::Ounce)
        && per == Quantity::new(1, per.unit)
}

fn is_marked_loose(layout: &Layout, entry: &Entry) -> bool {
    let mut rows = [Some(entry.row), entry.parent].into_iter().flatten();
    rows.find_map(|row| yes_or_no(layout.cell(row, Role::SoldByWeight))) == Some(true)
}

/// `kg` or `100 g`, but not `piece`.
fn measure_named(word: &str, locale: Locale) -> Option<Quantity> {
    Some(word)
        .filter(|word| !word.is_empty())
        .and_then(|word| Quantity::parse(word, locale).ok())
        .filter(|per| per.unit != Unit::Piece)
}

/// The unit in a name like `Flour €/kg`, `Olives /100g` or `Fudge (lb)`.
fn per_unit_in(name: &str, locale: Locale) -> Option<Quantity> {
    let (head, tail) = name.rsplit_once(['/', '('])?;
    let word = tail.trim_start().split([' ', ')']).next()?;
    let is_fraction = head.ends_with(|c: char| c.is_ascii_digit());
    // A bracket may hold the weight of one piece, so only a bare unit counts there.
    let is_bare =
        !word.starts_with(|c: char| c.is_ascii_digit()) || name[head.len()..].starts_with('/');
    measure_named(word, locale).filter(|_| !is_fraction && is_bare)
}
