//! Pack sizes, and goods that are sold loose.

use shelfink_catalog::{Fault, Field, Locale, Problem, Product, Quantity, Settings, Unit};

use super::entries::Entry;
use super::layout::{Layout, yes_or_no};
use crate::columns::open_quantity_column;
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
        let size = self.layout.cell(entry.row, Role::PackSize);
        let unit = self.layout.cell(
            entry
                .parent
                .filter(|_| !self.layout.has_any(entry.row, &[Role::Unit]))
                .unwrap_or(entry.row),
            Role::Unit,
        );
        // SumUp writes `weight.kg`, and Square `lb (.00)`.
        let per_unit = unit
            .split(['.', '(', ','])
            .find_map(|word| measure_named(word, self.locale));

        let (read, text) = if is_marked_loose(self.layout, entry) {
            product.sold_by_weight = true;
            (
                Ok(per_unit
                    .or_else(|| per_unit_in(entry.title, self.locale))
                    .or(Some(self.loose_weight))),
                unit,
            )
        } else if !matches!(size, "" | "0") {
            let is_number = self
                .layout
                .column(Role::PackSize)
                .is_some_and(|column| entry.row.is_number(column));
            // A workbook's 1.125 has decimals whatever its unit, and a fourth one says so.
            let exact = if is_number && size.contains('.') {
                &[size, "000"].concat()
            } else {
                size
            };
            (self.read_column(exact, unit).map(Some), size)
        } else {
            let in_name = Quantity::find_in(&product.name, self.locale);
            let read = match per_unit
                .filter(|per| matches!(per.unit, Unit::Kilogram | Unit::Pound | Unit::Ounce))
            {
                // "Flour 25 kg" with the unit kg: the price may be the sack's or the kilogram's.
                Some(per) if in_name != Ok(None) && in_name != Ok(Some(per)) => {
                    Err(Fault::DoubtfulSize)
                }
                // So may that of "Potatoes" with a quantity of 2.5.
                Some(_) if in_name == Ok(None) && self.has_open_quantity(entry) => {
                    Err(Fault::DoubtfulSize)
                }
                Some(per) if in_name == Ok(None) => {
                    product.sold_by_weight = true;
                    Ok(Some(per))
                }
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

    fn has_open_quantity(&self, entry: &Entry) -> bool {
        self.open_quantity
            .is_some_and(|column| !matches!(entry.row.cell(column), "" | "0" | "1"))
    }

    fn read_column(&self, size: &str, unit: &str) -> Result<Quantity, Fault> {
        if !size.bytes().any(|byte| byte.is_ascii_digit()) {
            return Err(Fault::DoubtfulSize);
        }
        if !size.ends_with(|c: char| c.is_ascii_digit()) {
            return Quantity::parse(size, self.locale);
        }
        let unit = if unit.is_empty() {
            self.header_unit
        } else {
            unit
        };
        Quantity::parse(size, self.locale)
            .or_else(|_| Quantity::parse(&[size, " ", unit].concat(), self.locale))
    }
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
