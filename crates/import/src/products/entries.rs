//! Which rows are products, and how each system ties variants to their parent.

use std::collections::HashMap;

use shelfink_catalog::Fault;

use super::layout::Layout;
use crate::columns::{is_complete_header, is_number, is_total};
use crate::read::Row;
use crate::{Role, SkipReason, SkippedRow, System, Table};

const PRICES: [Role; 3] = [Role::Price, Role::DefaultPrice, Role::SalePrice];
const CODES: [Role; 2] = [Role::Sku, Role::Barcode];

/// A row that is a product.
pub(super) struct Entry<'a> {
    pub(super) row: Row<'a>,
    /// The row that it is a variant of.
    pub(super) parent: Option<Row<'a>>,
    /// Its own name, or its parent's.
    pub(super) title: &'a str,
    pub(super) variants: Vec<&'a str>,
    /// Set when its place in the list shows that the mapping does not fit it.
    pub(super) fault: Option<Fault>,
}

impl Entry<'_> {
    /// `Hoodie - Red, Large`
    pub(super) fn name(&self) -> String {
        let mut name = self.title.to_owned();
        for (index, variant) in self.variants.iter().enumerate() {
            name.push_str(match index {
                0 if name.is_empty() => "",
                0 => " - ",
                _ => ", ",
            });
            name.push_str(variant);
        }
        name
    }
}

pub(super) fn find<'a>(table: &'a Table, layout: &Layout) -> (Vec<Entry<'a>>, Vec<SkippedRow>) {
    let mut family = Family::new(table, layout);
    let (mut entries, mut skipped) = (Vec::<Entry>::with_capacity(table.rows().len()), Vec::new());
    let mut rows = table.rows().peekable();
    let (footer, mut fault) = (footer_start(table, layout), None);
    while let Some(row) = rows.next() {
        let parent = family.parent_of(row);
        let reason = if footer.is_some_and(|first| row.number >= first) {
            Some(SkipReason::Footer)
        } else if repeats_header(table, layout, row) {
            fault = None;
            Some(SkipReason::Header)
        } else if is_other_header(layout, row) {
            fault = Some(Fault::OtherHeader {
                header_row: row.number,
            });
            Some(SkipReason::Header)
        } else {
            family_reason(table, layout, row, rows.peek().copied()).filter(|_| fault.is_none())
        };
        if let Some(reason) = reason {
            skipped.push(SkippedRow {
                row: row.number,
                reason,
            });
            // Odoo gives each further variant value a row of its own.
            if let (System::Odoo, SkipReason::Continuation, Some(entry)) =
                (layout.system, reason, entries.last_mut())
            {
                entry.variants.extend(variants(layout, row, entry.title));
            }
            continue;
        }
        let title = match (layout.cell(row, Role::Name), parent) {
            ("", Some(parent)) => layout.cell(parent, Role::Name),
            (own, _) => own,
        };
        entries.push(Entry {
            row,
            parent,
            title,
            variants: variants(layout, row, title).collect(),
            fault,
        });
    }
    (entries, skipped)
}

/// The first row of the sums under a list. Notes may follow them.
fn footer_start(table: &Table, layout: &Layout) -> Option<u32> {
    let is_sum = |row: Row| {
        let is_product = layout.has_any(row, &CODES) && layout.has_any(row, &[Role::Name]);
        !is_product && row.filled().next().is_some_and(is_total)
    };
    let closing = table
        .rows()
        .rev()
        .take_while(|&row| is_sum(row) || row.filled().count() == 1);
    closing
        .filter(|&row| is_sum(row))
        .map(|row| row.number)
        .min()
}

fn repeats_header(table: &Table, layout: &Layout, row: Row) -> bool {
    let repeats = |header: Row| {
        let is_same = |role| layout.cells(row, role).eq(layout.cells(header, role));
        is_same(Role::Price) && is_same(Role::Name) && is_same(Role::Barcode)
    };
    table.header().is_some_and(repeats)
}

/// The header of a second list that was pasted under the first.
fn is_other_header(layout: &Layout, row: Row) -> bool {
    let price = layout.cell(row, Role::Price);
    !price.contains(|c: char| c.is_ascii_digit())
        && !row.filled().any(is_number)
        && is_complete_header(row)
}

/// Why a row that belongs to a product is not itself one.
fn family_reason(
    table: &Table,
    layout: &Layout,
    row: Row,
    next: Option<Row>,
) -> Option<SkipReason> {
    let name = layout.cell(row, Role::Name);
    let (has_price, has_code) = (layout.has_any(row, &PRICES), layout.has_any(row, &CODES));
    let is_parent = match layout.system {
        System::WooCommerce => {
            has_type(layout, row, "variable") || has_type(layout, row, "grouped")
        }
        System::SumUp => {
            !has_price
                && !name.is_empty()
                && next.is_some_and(|next| layout.cell(next, Role::Name).is_empty())
        }
        _ => false,
    };
    // A variant without a price is a product with a problem, not a continuation.
    let is_variant = layout.system != System::Odoo && layout.has_any(row, &[Role::Variant]);
    if is_parent {
        Some(SkipReason::Parent)
    } else if !has_price
        && !is_variant
        && (name.is_empty() && !has_code || is_component(table, layout, row))
    {
        Some(SkipReason::Continuation)
    } else {
        None
    }
}

fn has_type(layout: &Layout, row: Row, wanted: &str) -> bool {
    layout
        .cell(row, Role::RowType)
        .split(',')
        .any(|word| word.trim().eq_ignore_ascii_case(wanted))
}

/// Lightspeed X repeats a bundle's row for each thing in it.
fn is_component(table: &Table, layout: &Layout, row: Row) -> bool {
    let column = || {
        table
            .headers
            .iter()
            .position(|header| header.eq_ignore_ascii_case("composite_sku"))
    };
    layout.system == System::LightspeedX
        && column().is_some_and(|column| !row.cell(column).is_empty())
}

/// The values that tell a row from its siblings, and that its name does not give already.
fn variants<'a>(layout: &Layout, row: Row<'a>, title: &str) -> impl Iterator<Item = &'a str> {
    let system = layout.system;
    // On WooCommerce's other rows, attributes only describe the product.
    let applies = system != System::WooCommerce || has_type(layout, row, "variation");
    let named = [" - ", " – "]
        .into_iter()
        .find_map(|dash| title.rsplit_once(dash))
        .map_or("", |(_, values)| values);
    let mut seen: Vec<&str> = Vec::new();
    layout
        .cells(row, Role::Variant)
        .filter(move |_| applies)
        .map(move |value| {
            if system == System::Odoo {
                value.split_once(": ").map_or(value, |(_, value)| value)
            } else {
                value
            }
        })
        .filter(move |&value| {
            let is_placeholder = match system {
                System::Shopify => value.eq_ignore_ascii_case("Default Title"),
                System::Square => ["Regular", "Normal", "Standard"]
                    .iter()
                    .any(|word| word.eq_ignore_ascii_case(value)),
                _ => false,
            };
            // SumUp's "Variations" joins the options that follow it.
            let is_repeat =
                system == System::SumUp && seen.iter().any(|earlier| earlier.contains(value));
            if system == System::SumUp {
                seen.push(value);
            }
            !is_placeholder
                && !is_repeat
                && value != title
                && !named.split(", ").any(|known| known == value)
        })
}

/// Finds parents: by reference in WooCommerce, by position in SumUp, and otherwise by handle.
struct Family<'a, 'l> {
    layout: &'l Layout,
    by_reference: HashMap<&'a str, Row<'a>>,
    by_id: HashMap<&'a str, Row<'a>>,
    last_named: Option<Row<'a>>,
}

impl<'a, 'l> Family<'a, 'l> {
    fn new(table: &'a Table, layout: &'l Layout) -> Self {
        let mut family = Self {
            layout,
            by_reference: HashMap::new(),
            by_id: HashMap::new(),
            last_named: None,
        };
        // Parents are gathered first, since sorting in a spreadsheet can put them below.
        for row in table
            .rows()
            .filter(|&row| layout.has_any(row, &[Role::Name]))
        {
            let reference = if has_type(layout, row, "variable") {
                family.by_id.insert(layout.cell(row, Role::Id), row);
                layout.cell(row, Role::Sku)
            } else {
                layout.cell(row, Role::Handle)
            };
            if !reference.is_empty() {
                family.by_reference.entry(reference).or_insert(row);
            }
        }
        family
    }

    /// Must see every row, in order.
    fn parent_of(&mut self, row: Row<'a>) -> Option<Row<'a>> {
        let layout = self.layout;
        let reference = layout.cell(row, Role::Parent);
        if !reference.is_empty() {
            return reference
                .strip_prefix("id:")
                .map_or(self.by_reference.get(reference), |id| self.by_id.get(id))
                .copied();
        }
        if layout.has_any(row, &[Role::Name]) {
            self.last_named = Some(row);
            None
        } else if layout.system == System::SumUp {
            self.last_named
        } else {
            self.by_reference
                .get(layout.cell(row, Role::Handle))
                .copied()
        }
    }
}

/// The columns that no variant fills, such as the vendor: they belong to the whole family.
/// Prices and codes never do.
pub(super) fn inherited_columns(entries: &[Entry], roles: &[Role]) -> Vec<bool> {
    let mut inherited: Vec<bool> = roles
        .iter()
        .map(|role| matches!(role, Role::Other | Role::Name))
        .collect();
    for row in entries
        .iter()
        .filter(|entry| entry.parent.is_some())
        .map(|entry| entry.row)
    {
        for (column, is_inherited) in inherited.iter_mut().enumerate().take(row.len()) {
            *is_inherited &= row.cell(column).is_empty();
        }
    }
    inherited
}
