//! A list of nothing but codes and prices, which changes products and never adds one.

use shelfink_catalog::{Amount, DecimalMark, Fields, Product, WrittenPrice};

use crate::{Products, matching, update::PRICE_FIELDS};

/// For each row, the product that it is about as the till last listed it, at the row's prices.
/// `None` where the row's code belongs to no product, or to several products or rows.
pub(crate) fn reprice(known: &Products, rows: &[Product]) -> Vec<Option<Product>> {
    let repriced = |(row, pair): (&Product, Option<usize>)| {
        let product = &known[pair?];
        Some(with_prices_of(
            known.till_version(&product.key).unwrap_or(product),
            row,
        ))
    };
    let pairs = matching::pair_by_code(known, rows);
    rows.iter().zip(pairs).map(repriced).collect()
}

fn with_prices_of(old: &Product, row: &Product) -> Product {
    let mut new = old.clone();
    let has_offer =
        row.was_price.or(row.prior_price).is_some() || row.sale.is_some() || row.multibuy.is_some();
    let mut price_problems = row
        .problems
        .iter()
        .filter(|problem| PRICE_FIELDS.contains(&problem.field))
        .peekable();
    if row.price == old.price && !has_offer && price_problems.peek().is_none() {
        return new;
    }
    // An old offer is never mixed with a new price.
    (new.price, new.was_price, new.prior_price) = (row.price, row.was_price, row.prior_price);
    (new.sale, new.multibuy) = (row.sale, row.multibuy);
    new.problems
        .retain(|problem| !PRICE_FIELDS.contains(&problem.field));
    new.problems.extend(price_problems.cloned());
    new.fields = without_old_prices(old, row);
    new
}

/// The product's columns and the row's, less any from which a label would print an old price.
fn without_old_prices(old: &Product, row: &Product) -> Fields {
    let old_prices = [
        old.price,
        old.was_price,
        old.prior_price,
        old.sale.map(|sale| sale.price),
        old.multibuy.map(|offer| offer.price),
    ];
    let still_holds = |&(name, value): &(&str, &str)| {
        row.fields.get(name).is_none()
            && !amounts_in(value).any(|amount| old_prices.contains(&Some(amount)))
    };
    old.fields
        .iter()
        .filter(still_holds)
        .chain(row.fields.iter())
        .collect()
}

/// What `text` would be as a price, with either decimal mark.
fn amounts_in(text: &str) -> impl Iterator<Item = Amount> {
    let bare = text.trim_matches(|c: char| !c.is_alphanumeric());
    let read = move |mark| Some(WrittenPrice::read(bare, Some(mark)).ok()?.amount);
    [DecimalMark::Point, DecimalMark::Comma]
        .into_iter()
        .filter_map(read)
}
