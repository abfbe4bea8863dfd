//! Barcodes and article numbers.

use std::borrow::Cow;

use shelfink_catalog::{Fault, Field, Gtin, Problem, Product, barcode_fault, tidy_barcode};

use super::layout::Layout;
use crate::read::Row;
use crate::{Role, System};

pub(super) fn read(layout: &Layout, row: Row, product: &mut Product) {
    let sku = layout.cell(row, Role::Sku);
    if is_damaged(sku) {
        product
            .problems
            .push(Problem::new(Field::Sku, Fault::Damaged, sku));
    } else {
        product.sku = sku.into();
    }

    let mut codes: Vec<Cow<str>> = layout.cells(row, Role::Barcode).flat_map(split).collect();
    // Lightspeed X has no barcode column, and its users put the number in the SKU.
    if layout.system == System::LightspeedX && codes.is_empty() && Gtin::parse(sku).is_ok() {
        codes.push(sku.into());
    }
    let is_sound_gtin = |code: &Cow<str>| Gtin::parse(code).is_ok() && fault(code).is_none();
    let chosen = codes.iter().position(is_sound_gtin).unwrap_or(0);
    for (index, code) in codes.into_iter().enumerate() {
        let field = if index == chosen {
            Field::Barcode
        } else {
            Field::OtherBarcode
        };
        // A repair is only offered for the barcode in use.
        let fault = fault(&code)
            .filter(|fault| index == chosen || !matches!(fault, Fault::LostZeros { .. }));
        product
            .problems
            .extend(fault.map(|fault| Problem::new(field, fault, &code)));
        if index == chosen {
            product.barcode = code.into();
        }
    }
}

pub(super) fn is_damaged(code: &str) -> bool {
    barcode_fault(code) == Some(Fault::Damaged)
}

/// `5.90123E+12` that was saved again as a number is `5901230000000`, and one time in ten its
/// check digit holds.
fn fault(code: &str) -> Option<Fault> {
    let is_rounded = code.len() >= 12
        && code.ends_with("000000")
        && code.bytes().all(|byte| byte.is_ascii_digit());
    if is_rounded {
        Some(Fault::Damaged)
    } else {
        barcode_fault(code)
    }
}

/// The codes in a cell: one, or a list like Shopify's `ean:4006381333931; upc:036000291452`.
fn split(cell: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let is_list = |separator| {
        cell.contains(separator)
            && cell
                .split(separator)
                .all(|part| unlabelled(part).len() >= 8)
    };
    let separator = [';', ',', '|']
        .into_iter()
        .find(|&separator| is_list(separator));
    let codes = cell.split(move |c| Some(c) == separator).map(unlabelled);
    codes.filter(|code| !means_none(code)).map(tidy_barcode)
}

/// Tills write 0, people and databases a word, and a spreadsheet's failed look-up `#N/A` or `#REF!`.
fn means_none(code: &str) -> bool {
    const WORDS: [&str; 6] = ["n/a", "na", "nan", "none", "null", "false"];
    code.bytes().all(|byte| matches!(byte, b'0' | b'-'))
        || WORDS.iter().any(|word| word.eq_ignore_ascii_case(code))
        || code
            .strip_prefix('#')
            .is_some_and(|error| error == "DIV/0!" || !error.contains(|c: char| c.is_ascii_digit()))
}

fn unlabelled(code: &str) -> &str {
    let code = code.trim().trim_start_matches('\'');
    let is_label = |label: &str| {
        ["ean", "upc", "gtin", "isbn"]
            .iter()
            .any(|known| known.eq_ignore_ascii_case(label))
    };
    let code = code
        .split_once(':')
        .filter(|(label, _)| is_label(label))
        .map_or(code, |(_, number)| number.trim());
    // A column of numbers that went through a script or a number format: `4006381333931.0`.
    let whole = [".0", ".00", ",00"]
        .iter()
        .find_map(|decimals| code.strip_suffix(decimals));
    whole
        .filter(|whole| whole.len() >= 8 && whole.bytes().all(|byte| byte.is_ascii_digit()))
        .unwrap_or(code)
}
