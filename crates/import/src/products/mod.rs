//! From rows to products.

mod barcodes;
mod conventions;
mod duplicates;
mod entries;
mod layout;
mod prices;
mod shape;
mod sizes;

use shelfink_catalog::{Fault, Field, FieldNames, Fields, Problem, Product, ProductList, Settings};

use crate::read::Row;
use crate::report::Meter;
use crate::{Answers, ImportError, Mapping, Report, Role, System, Table};
use entries::Entry;
use layout::{Layout, yes_or_no};
use prices::PriceReader;
use shape::Shape;
use sizes::SizeReader;

pub(crate) fn import(
    table: &Table,
    mapping: &Mapping,
    answers: &Answers,
    settings: &Settings,
    meter: &mut Meter,
) -> Result<Report, ImportError> {
    let layout = &Layout::new(mapping);
    let (entries, skipped) = entries::find(table, layout);
    if entries.is_empty() {
        return Err(ImportError::Empty);
    }
    let maker = Maker {
        layout,
        prices: PriceReader::new(table, &entries, layout, answers, settings)?,
        sizes: SizeReader::new(table, mapping, &entries, layout, settings),
        field_names: table.headers.iter().map(String::as_str).collect(),
        inherited: entries::inherited_columns(&entries, &mapping.roles),
        shape: Shape::of(table, layout),
        counts_stock: entries
            .iter()
            .any(|entry| stock(layout, entry.row).is_some_and(|stock| stock > 0.0)),
    };

    let mut products = Vec::with_capacity(entries.len());
    for entry in &entries {
        products.push(maker.product(entry));
        meter.advance(products.len(), entries.len() + 1);
    }
    let rows: Vec<u32> = entries.iter().map(|entry| entry.row.number).collect();
    prices::report_dates(&mut products);
    duplicates::report(&mut products, &rows);
    duplicates::make_keys_unique(&mut products);
    Ok(Report {
        products: ProductList(products),
        rows,
        skipped,
        other_currency: maker.prices.other_currency(),
    })
}

struct Maker<'a> {
    layout: &'a Layout,
    prices: PriceReader<'a>,
    sizes: SizeReader<'a>,
    field_names: FieldNames,
    /// For each column, whether variants take it from their parent.
    inherited: Vec<bool>,
    shape: Shape,
    /// A till that keeps no stock exports 0 for everything.
    counts_stock: bool,
}

impl Maker<'_> {
    fn product(&self, entry: &Entry) -> Product {
        let (layout, row) = (self.layout, entry.row);
        let mut product = Product {
            name: entry.name(),
            sold_out: self.is_sold_out(row),
            fields: self.fields(entry),
            ..Product::default()
        };
        if entry.title.is_empty() {
            product
                .problems
                .push(Problem::new(Field::Name, Fault::Missing, ""));
        }
        match entry.fault.or_else(|| self.shape.fault(row)) {
            // Cells may have slipped sideways, so none is taken for a price or a barcode.
            Some(fault) => product.problems.push(Problem::new(
                Field::Row,
                fault,
                &row.filled().collect::<Vec<_>>().join(" | "),
            )),
            None => {
                self.prices.read(row, &mut product);
                barcodes::read(layout, row, &mut product);
                self.sizes.read(entry, &mut product);
            }
        }
        product.key = self.key(entry, &product);
        product.problems.shrink_to_fit();
        product
    }

    fn fields(&self, entry: &Entry) -> Fields {
        let value = |(column, &is_inherited): (usize, &bool)| {
            entry
                .parent
                .filter(|_| is_inherited)
                .unwrap_or(entry.row)
                .cell(column)
        };
        Fields::new(
            &self.field_names,
            self.inherited.iter().enumerate().map(value),
        )
    }

    fn is_sold_out(&self, row: Row) -> bool {
        let layout = self.layout;
        if let Some(sold_out) = yes_or_no(layout.cell(row, Role::SoldOut))
            .or(yes_or_no(layout.cell(row, Role::InStock)).map(|has| !has))
        {
            return sold_out;
        }
        // Shopify names the tracker instead of saying yes.
        let tracker = layout.cell(row, Role::TracksStock);
        let is_tracked = layout.column(Role::TracksStock).is_none()
            || yes_or_no(tracker).unwrap_or(!tracker.is_empty());
        self.counts_stock && is_tracked && stock(layout, row).is_some_and(|stock| stock <= 0.0)
    }

    /// The most lasting thing that the row says about which product it is.
    fn key(&self, entry: &Entry, product: &Product) -> String {
        let ids: Vec<&str> = self.layout.cells(entry.row, Role::Id).collect();
        let handle = self.layout.cell(entry.row, Role::Handle);
        if !ids.is_empty() && !ids.iter().any(|id| barcodes::is_damaged(id)) {
            ["id:", &ids.join("/")].concat()
        } else if self.layout.system == System::Shopify && !handle.is_empty() {
            ["handle:", handle, "/", &entry.variants.join("/")].concat()
        } else if !product.sku.is_empty() {
            ["sku:", &product.sku].concat()
        } else if let Some(gtin) = product.gtin().or(product.barcode_repair()) {
            format!("gtin:{}", gtin.number())
        } else {
            ["name:", &product.name.to_lowercase()].concat()
        }
    }
}

fn stock(layout: &Layout, row: Row) -> Option<f64> {
    let cell = layout.cell(row, Role::Stock);
    cell.parse()
        .or_else(|_| cell.replace(',', ".").parse())
        .ok()
}
