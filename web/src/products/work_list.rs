//! The listed products as a spreadsheet, to take to the shelves.

use leptos::prelude::*;
use shelfink_catalog::Amount;
use shelfink_shop::WorkList;

use super::{detail::problems_in_words, labels::Label, rules::layout_name, shop::Shop, words};
use crate::{
    i18n::t,
    platform::{
        files,
        time::{day_of, yield_to_browser},
    },
    state::panel_name,
    ui::{Tone, toast},
};

/// Each row's label is drawn to learn its problems; this many take less than a frame.
const ROWS_AT_A_TIME: usize = 40;
/// From about here on, the wait is long enough to need a word.
const LONG_LIST: usize = 5_000;
const HEADER: [&str; 10] = [
    "products.column.product",
    "products.column.barcode",
    "products.column.sku",
    "products.column.price",
    "products.column.on-tag",
    "products.column.status",
    "products.column.last-sent",
    "products.tag-type",
    "products.design",
    "products.filter.problems",
];

pub(super) async fn export(shop: Shop, keys: Vec<String>) {
    if keys.len() > LONG_LIST {
        toast(Tone::Info, t!("products.export.preparing"));
    }
    let mut list = WorkList::new(
        shop.app
            .settings
            .get_untracked()
            .locale
            .decimal_mark()
            .as_char(),
    );
    list.push(&HEADER.map(|key| t!(key)));
    for keys in keys.chunks(ROWS_AT_A_TIME) {
        for cells in keys
            .iter()
            .filter_map(|key| untrack(|| Some(row(&*shop.label(key)?, shop))))
        {
            list.push(&cells.each_ref().map(String::as_str));
        }
        yield_to_browser().await;
    }
    let stem = format!(
        "{} {}",
        t!("products.export.file"),
        shop.app.today.get_untracked()
    );
    files::download(&stem, "csv", "text/csv", &list.into_bytes());
}

fn row(label: &Label, shop: Shop) -> [String; HEADER.len()] {
    let (product, settings) = (&label.product, shop.app.settings.get());
    let mark = settings.locale.decimal_mark().as_char();
    let number = |price: Option<Amount>| {
        price
            .map(|price| price.to_plain(mark, settings.currency.decimals()))
            .unwrap_or_default()
    };
    [
        product.name.clone(),
        product.barcode.clone(),
        product.sku.clone(),
        number(product.prices_on(shop.app.today.get()).price),
        number(label.sent.as_ref().and_then(|sent| sent.price)),
        words::standing(label.standing).1.into(),
        label
            .sent
            .as_ref()
            .map(|sent| day_of(sent.at).to_string())
            .unwrap_or_default(),
        panel_name(label.job.panel),
        layout_name(&shop.choice_for(product).0, shop),
        problems_in_words(label, shop).join(" "),
    ]
}
