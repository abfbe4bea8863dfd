//! An import that has been read but not yet accepted.

use std::{collections::HashMap, sync::Arc};

use shelfink_catalog::{Amount, Date, Field, Product};

use crate::{Origin, Products, matching, price_list};

/// What the till decides. These follow the list together, so that an old sale typed in the app
/// is never mixed with a new price.
pub(crate) const PRICE_FIELDS: [Field; 8] = [
    Field::Price,
    Field::WasPrice,
    Field::PriorPrice,
    Field::SalePrice,
    Field::SaleStart,
    Field::SaleEnd,
    Field::MultibuyCount,
    Field::MultibuyPrice,
];

/// A price that is multiplied or divided by this much is more often a slip than a decision.
const STEEP_FACTOR: u32 = 2;

/// How a product differs between two lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChangeKind {
    /// What is paid today differs.
    Price,
    /// Something else that labels show differs, such as the name or a sale to come.
    Details,
    /// Only the new list has it.
    New,
    /// Only the old list has it.
    Gone,
}

/// One product that differs, by its positions in [`Update::before`] and [`Update::incoming`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    /// How it differs.
    pub kind: ChangeKind,
    /// Where it was, unless it is new.
    pub old: Option<usize>,
    /// Where it is, unless it is gone.
    pub new: Option<usize>,
}

/// A new list, matched with the products that the shop has.
///
/// A product that the shop knows keeps its key, and so its label choices and history. Corrections
/// made in the app are kept until the till changes the same thing; the price is always the till's.
/// A list with no barcodes, article numbers or pack sizes at all leaves those as they are.
#[derive(Clone, Debug)]
pub struct Update {
    before: Arc<Products>,
    incoming: Products,
    pairs: Vec<Option<usize>>,
    /// A list of prices says nothing about the products that it lacks.
    is_prices_only: bool,
}

impl Update {
    /// Matches `list`, whose keys are unique, with `before`.
    pub fn new(before: Arc<Products>, mut list: Vec<Product>) -> Self {
        let pairs = matching::pair(&before, &list);
        let has_barcodes = list.iter().any(|product| !product.barcode.is_empty());
        let has_skus = list.iter().any(|product| !product.sku.is_empty());
        let has_sizes = list.iter().any(|product| product.quantity.is_some());
        let mut origins = HashMap::new();
        for (product, pair) in list.iter_mut().zip(&pairs) {
            if let Some(old) = pair.map(|position| &before[position]) {
                product.key.clone_from(&old.key);
                let last_listed = before.till_version(&old.key).unwrap_or(old);
                if !has_barcodes {
                    product.barcode.clone_from(&last_listed.barcode);
                    let faults = last_listed
                        .problems
                        .iter()
                        .filter(|problem| problem.field == Field::Barcode);
                    product.problems.extend(faults.cloned());
                }
                if !has_skus {
                    product.sku.clone_from(&last_listed.sku);
                }
                let has_no_doubt = product
                    .problems
                    .iter()
                    .all(|problem| problem.field != Field::Quantity);
                if !has_sizes && has_no_doubt && product.name == last_listed.name {
                    (product.quantity, product.sold_by_weight) =
                        (last_listed.quantity, last_listed.sold_by_weight);
                }
                repeat_barcode_answer(old, product);
                if let Origin::Edited(original) = before.origin(&old.key) {
                    let listed = product.clone();
                    keep_corrections(original, old, product);
                    if *product != listed {
                        origins.insert(listed.key.clone(), Origin::Edited(Box::new(listed)));
                    }
                }
            }
        }
        Self {
            before,
            incoming: Products::new(list, origins),
            pairs,
            is_prices_only: false,
        }
    }

    /// Takes the prices of `rows`, which have codes but no names, and leaves all else as it is.
    ///
    /// Also says for each row whether it was used. One whose code does not point to exactly one
    /// product is not.
    pub fn of_prices(before: Arc<Products>, rows: &[Product]) -> (Self, Vec<bool>) {
        let repriced = price_list::reprice(&before, rows);
        let used = repriced.iter().map(Option::is_some).collect();
        let update = Self::new(before, repriced.into_iter().flatten().collect());
        (
            Self {
                is_prices_only: true,
                ..update
            },
            used,
        )
    }

    /// The shop's products as they are.
    pub fn before(&self) -> &Products {
        &self.before
    }

    /// The new list's products as they would be kept, in its order.
    pub fn incoming(&self) -> &[Product] {
        &self.incoming
    }

    /// Puts back the leading zeros of every barcode that seems to have lost them.
    pub fn repair_barcodes(&mut self) {
        self.incoming
            .as_mut_slice()
            .iter_mut()
            .for_each(Product::repair_barcode);
    }

    /// Takes every short barcode for the shop's own number.
    pub fn keep_barcodes(&mut self) {
        self.incoming
            .as_mut_slice()
            .iter_mut()
            .for_each(Product::keep_barcode);
    }

    /// What differs, in the order of [`ChangeKind`] and with [steep](Self::is_steep) prices first.
    /// Columns such as stock levels are left out.
    pub fn changes(&self, today: Date) -> Vec<Change> {
        let mut by_kind: [Vec<Change>; 4] = Default::default();
        let mut note = |kind, old, new| by_kind[kind as usize].push(Change { kind, old, new });
        for (position, (new, &pair)) in self.incoming.iter().zip(&self.pairs).enumerate() {
            let kind = match pair.map(|position| &self.before[position]) {
                None => ChangeKind::New,
                Some(old) if old.prices_on(today).price != new.prices_on(today).price => {
                    ChangeKind::Price
                }
                Some(old) if !same_prices(old, new) || !same_details(old, new) => {
                    ChangeKind::Details
                }
                Some(_) => continue,
            };
            note(kind, pair, Some(position));
        }
        for position in self.unlisted() {
            if self.is_gone(position) {
                note(ChangeKind::Gone, Some(position), None);
            }
        }
        by_kind[ChangeKind::Price as usize]
            .sort_by_cached_key(|change| !self.is_steep(change, today));
        by_kind.concat()
    }

    /// Whether what is paid today at least doubles or halves, as when a decimal mark is lost.
    pub fn is_steep(&self, change: &Change, today: Date) -> bool {
        let paid = |list: &[Product], position: Option<usize>| {
            list.get(position?)?
                .prices_on(today)
                .price
                .filter(|&price| price != Amount::ZERO)
        };
        let prices = paid(&self.before, change.old).zip(paid(&self.incoming, change.new));
        prices.is_some_and(|(old, new)| {
            old.min(new)
                .checked_mul(STEEP_FACTOR)
                .is_some_and(|limit| old.max(new) >= limit)
        })
    }

    /// The shop's products after the import. Those added in the app always stay; with `keep_gone`
    /// so do the others that the new list lacks.
    pub fn apply(self, keep_gone: bool) -> Products {
        let mut kept = self.unlisted();
        kept.retain(|&position| keep_gone || !self.is_gone(position));
        let mut after = self.incoming;
        for position in kept {
            after.copy_from(&self.before, &self.before[position].key);
        }
        after
    }

    /// Whether the list's lacking the product at `position` means that the shop has dropped it.
    fn is_gone(&self, position: usize) -> bool {
        !self.is_prices_only && *self.before.origin(&self.before[position].key) != Origin::Hand
    }

    fn unlisted(&self) -> Vec<usize> {
        let mut listed = vec![false; self.before.len()];
        self.pairs
            .iter()
            .flatten()
            .for_each(|&position| listed[position] = true);
        (0..listed.len())
            .filter(|&position| !listed[position])
            .collect()
    }
}

fn same_prices(one: &Product, other: &Product) -> bool {
    let prices = |p: &Product| (p.price, p.was_price, p.prior_price, p.sale, p.multibuy);
    prices(one) == prices(other)
}

fn same_details(one: &Product, other: &Product) -> bool {
    let facts = |p: &Product| (p.quantity, p.sold_by_weight, p.sold_out);
    (&one.name, &one.barcode, &one.sku) == (&other.name, &other.barcode, &other.sku)
        && facts(one) == facts(other)
}

/// The shop has said once whether this barcode lost its zeros, and is not asked every week.
fn repeat_barcode_answer(old: &Product, new: &mut Product) {
    match new.barcode_repair() {
        Some(repaired) if old.gtin() == Some(repaired) => new.repair_barcode(),
        Some(_) if old.barcode == new.barcode && old.barcode_repair().is_none() => {
            new.keep_barcode()
        }
        _ => {}
    }
}

/// Carries over what `edited` changed in `original`, wherever `new` still says what that did.
fn keep_corrections(original: &Product, edited: &Product, new: &mut Product) {
    let mut kept = Vec::new();
    // A price typed for a product that the list gives none is a correction; any other is overruled.
    let is_till_price =
        edited.price == original.price || original.price.is_none_or(|price| price == Amount::ZERO);
    if same_prices(original, new) && is_till_price {
        (new.price, new.was_price, new.prior_price) =
            (edited.price, edited.was_price, edited.prior_price);
        (new.sale, new.multibuy) = (edited.sale, edited.multibuy);
        kept.extend(PRICE_FIELDS);
    }
    if (&new.name, new.quantity, new.sold_by_weight)
        == (&original.name, original.quantity, original.sold_by_weight)
    {
        (new.quantity, new.sold_by_weight) = (edited.quantity, edited.sold_by_weight);
        kept.push(Field::Quantity);
    }
    for (field, original, edited, new) in [
        (Field::Name, &original.name, &edited.name, &mut new.name),
        (
            Field::Barcode,
            &original.barcode,
            &edited.barcode,
            &mut new.barcode,
        ),
        (Field::Sku, &original.sku, &edited.sku, &mut new.sku),
    ] {
        if new == original && edited != original {
            new.clone_from(edited);
            kept.push(field);
        }
    }
    if new.sold_out == original.sold_out {
        new.sold_out = edited.sold_out;
    }
    if edited.fields != original.fields {
        let corrected = |(name, listed)| match edited.fields.get(name) {
            Some(value) if original.fields.get(name) == Some(listed) => (name, value),
            _ => (name, listed),
        };
        let is_added =
            |(name, _): &(&str, &str)| original.fields.get(name).or(new.fields.get(name)).is_none();
        new.fields = new
            .fields
            .iter()
            .map(corrected)
            .chain(edited.fields.iter().filter(is_added))
            .collect();
    }
    new.problems
        .retain(|problem| !kept.contains(&problem.field));
    new.problems.extend(
        edited
            .problems
            .iter()
            .filter(|problem| kept.contains(&problem.field))
            .cloned(),
    );
}
