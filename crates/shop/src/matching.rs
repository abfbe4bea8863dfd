//! Which products of a new list the shop already has.

use std::collections::HashMap;

use shelfink_catalog::{Gtin, Product};

use crate::Products;

/// Something to know a product by; empty if the product lacks it.
type Mark = fn(&Product) -> String;

const BY_NUMBER: Mark =
    |product| number(product).map_or_else(String::new, |number| number.to_string());
/// For a shop's own codes. EANs are left to [`BY_NUMBER`], which knows their other forms.
const BY_BARCODE: Mark =
    |product| number(product).map_or_else(|| product.barcode.clone(), |_| String::new());
const BY_SKU: Mark = |product| product.sku.clone();
const BY_NAME: Mark = |product| product.name.to_lowercase();

/// For each incoming product, the position of the same product in `known`.
///
/// Keys decide. They change when a list is exported with other columns, so what is left over is
/// paired by barcode, then article number, then name, wherever that points to one product alone.
pub(crate) fn pair(known: &Products, incoming: &[Product]) -> Vec<Option<usize>> {
    let pairs = incoming
        .iter()
        .map(|product| known.position(&product.key))
        .collect();
    pair_the_rest(known, incoming, pairs, &[BY_NUMBER, BY_SKU, BY_NAME])
}

/// Like [`pair`], for rows that have no name, and so no key to be trusted.
pub(crate) fn pair_by_code(known: &Products, incoming: &[Product]) -> Vec<Option<usize>> {
    pair_the_rest(
        known,
        incoming,
        vec![None; incoming.len()],
        &[BY_NUMBER, BY_BARCODE, BY_SKU],
    )
}

fn pair_the_rest(
    known: &Products,
    incoming: &[Product],
    mut pairs: Vec<Option<usize>>,
    marks: &[Mark],
) -> Vec<Option<usize>> {
    let mut taken = vec![false; known.len()];
    pairs
        .iter()
        .flatten()
        .for_each(|&position| taken[position] = true);

    for &mark in marks {
        let old = sole_owners(known, &|position| !taken[position], mark);
        if old.is_empty() {
            continue;
        }
        for (text, new) in sole_owners(incoming, &|position| pairs[position].is_none(), mark) {
            if let (Some(new), Some(&Some(old))) = (new, old.get(&text))
                && !have_different_barcodes(&known[old], &incoming[new])
            {
                pairs[new] = Some(old);
                taken[old] = true;
            }
        }
    }
    pairs
}

/// Each mark among the free products, with its product unless several share it.
fn sole_owners(
    products: &[Product],
    is_free: &dyn Fn(usize) -> bool,
    mark: Mark,
) -> HashMap<String, Option<usize>> {
    let mut owners = HashMap::new();
    for position in (0..products.len()).filter(|&position| is_free(position)) {
        owners
            .entry(mark(&products[position]))
            .and_modify(|owner| *owner = None)
            .or_insert(Some(position));
    }
    owners.remove("");
    owners
}

fn number(product: &Product) -> Option<u64> {
    product
        .gtin()
        .or(product.barcode_repair())
        .map(Gtin::number)
}

/// Two things of one name are still two things, unless the article number says otherwise.
fn have_different_barcodes(one: &Product, other: &Product) -> bool {
    let same_article = !one.sku.is_empty() && one.sku == other.sku;
    !same_article
        && number(one)
            .zip(number(other))
            .is_some_and(|(one, other)| one != other)
}
