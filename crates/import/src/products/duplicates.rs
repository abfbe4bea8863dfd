//! Rows that claim to be the same product.

use std::collections::HashMap;
use std::hash::Hash;

use shelfink_catalog::{Fault, Field, Problem, Product};

#[derive(PartialEq, Eq, Hash)]
enum Code<'a> {
    Gtin(u64),
    Own(&'a str),
}

/// Each product that repeats an earlier one's key, with that earlier one.
fn repeats<'a, K: Hash + Eq>(
    products: &'a [Product],
    key: impl Fn(&'a Product) -> Option<K>,
) -> Vec<(usize, usize)> {
    let mut firsts = HashMap::with_capacity(products.len());
    let repeat = |(index, product)| {
        Some((index, *firsts.entry(key(product)?).or_insert(index)))
            .filter(|(index, first)| index != first)
    };
    products.iter().enumerate().filter_map(repeat).collect()
}

fn barcode(product: &Product) -> Option<Code<'_>> {
    let is_damaged = product
        .problems
        .iter()
        .any(|problem| (problem.field, problem.fault) == (Field::Barcode, Fault::Damaged));
    let code = product.gtin().map_or(Code::Own(&product.barcode), |gtin| {
        Code::Gtin(gtin.number())
    });
    (!product.barcode.is_empty() && !is_damaged).then_some(code)
}

pub(super) fn report(products: &mut [Product], rows: &[u32]) {
    let flag = |product: &mut Product, field, fault| {
        let value = match field {
            Field::Barcode => &product.barcode,
            Field::Sku => &product.sku,
            _ => &product.name,
        };
        product.problems.push(Problem::new(field, fault, value));
    };
    let mut warned = vec![false; products.len()];
    for (index, first) in repeats(products, barcode) {
        if products[index].price == products[first].price {
            flag(
                &mut products[index],
                Field::Barcode,
                Fault::Duplicate {
                    first_row: rows[first],
                },
            );
            continue;
        }
        // The till will charge only one of the two prices, so both labels are in doubt.
        flag(
            &mut products[index],
            Field::Barcode,
            Fault::ConflictingPrice {
                other_row: rows[first],
            },
        );
        if !std::mem::replace(&mut warned[first], true) {
            flag(
                &mut products[first],
                Field::Barcode,
                Fault::ConflictingPrice {
                    other_row: rows[index],
                },
            );
        }
    }
    let same_sku = repeats(products, |product| {
        Some(&product.sku).filter(|sku| !sku.is_empty())
    });
    let same_name = repeats(products, |product| {
        Some(&product.key).filter(|key| key.starts_with("name:") && !product.name.is_empty())
    });
    for (field, pairs) in [(Field::Sku, same_sku), (Field::Name, same_name)] {
        for (index, first) in pairs {
            flag(
                &mut products[index],
                field,
                Fault::Duplicate {
                    first_row: rows[first],
                },
            );
        }
    }
}

/// Tells products with one key apart by their names, so that their order does not matter, and
/// only then by a number.
pub(super) fn make_keys_unique(products: &mut [Product]) {
    let mut sharing: Vec<usize> = repeats(products, |product| Some(&product.key))
        .into_iter()
        .flat_map(<[usize; 2]>::from)
        .collect();
    if sharing.is_empty() {
        return;
    }
    sharing.sort_unstable();
    sharing.dedup();
    for index in sharing {
        let product = &mut products[index];
        if !product.key.starts_with("name:") {
            product.key = format!("{}\n{}", product.key, product.name);
        }
    }
    let mut counts = HashMap::new();
    for (index, first) in repeats(products, |product| Some(&product.key)) {
        let count = counts
            .entry(first)
            .and_modify(|count| *count += 1)
            .or_insert(2);
        // No cell holds a tab or a line break, so this cannot be another product's key.
        products[index].key += &format!("\t{count}");
    }
}
