//! Plain tables of text, for the import's previews and reports.

use leptos::prelude::*;
use shelfink_catalog::Product;

use crate::{
    i18n::t,
    products::{shop::Shop, words},
};

/// A column's heading, and the class of its cells.
pub(super) type Heading = (&'static str, &'static str);

/// The headings for [`as_read`].
pub(super) const AS_READ: [Heading; 6] = [
    ("products.column.product", "wide"),
    ("products.column.price", "number"),
    ("products.column.was-price", "number"),
    ("products.column.size", "number"),
    ("products.column.unit-price", "number"),
    ("products.column.barcode", "number"),
];

/// What a label would say of `product` today.
pub(super) fn as_read(product: &Product, shop: Shop) -> Vec<String> {
    let (settings, prices) = (
        shop.app.settings.get(),
        product.prices_on(shop.app.today.get()),
    );
    vec![
        words::name(product),
        words::price(prices.price, &settings),
        words::price(prices.was, &settings),
        words::or_dash(words::size(product, &settings)),
        words::or_dash(words::unit_price(product, prices.price, &settings)),
        words::or_dash(product.barcode.clone()),
    ]
}

pub(super) fn table(name: &'static str, headings: &[Heading], rows: Vec<Vec<String>>) -> AnyView {
    let head = headings
        .iter()
        .map(|&(key, class)| view! { <th scope="col" class=class>{t!(key)}</th> })
        .collect_view();
    let row = |cells: Vec<String>| {
        let cells = cells
            .into_iter()
            .zip(headings)
            .map(|(text, &(_, class))| view! { <td class=class>{text}</td> });
        view! { <tr>{cells.collect_view()}</tr> }
    };
    let body = rows.into_iter().map(row).collect_view();
    view! {
        <div class="import-table" tabindex="0" role="group" aria-label=name>
            <table aria-label=name>
                <thead><tr>{head}</tr></thead>
                <tbody>{body}</tbody>
            </table>
        </div>
    }
    .into_any()
}
