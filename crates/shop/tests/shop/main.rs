//! The shop's logic, used as the app uses it.

mod finding;
mod importing;
mod price_lists;
mod queue;
mod scanner;
mod shelves;
mod storing;
mod work_list;

use std::sync::Arc;

use shelfink_catalog::{Amount, Date, Draft, Product, Settings};
use shelfink_shop::{Products, Update};

fn day(day: u8) -> Date {
    Date::new(2026, 3, day).expect("a day in March")
}

fn cents(cents: u32) -> Option<Amount> {
    Some(Amount::from_cents(cents))
}

fn product(key: &str, name: &str, price: &str, barcode: &str) -> Product {
    let [key, name, price, barcode] = [key, name, price, barcode].map(String::from);
    Draft {
        key,
        name,
        price,
        barcode,
        ..Draft::default()
    }
    .to_product(&Settings::default())
}

fn groceries() -> Vec<Product> {
    vec![
        product("milk", "Whole Milk 1 l", "1.19", "4006381333931"),
        product("tissues", "Tissues", "2.49", "036000291452"),
        product("cream", "Crème Fraîche 200 g", "0.99", "5901234123457"),
    ]
}

fn import(before: &Products, list: Vec<Product>) -> Products {
    Update::new(Arc::new(before.clone()), list).apply(false)
}

fn shop() -> Products {
    import(&Products::default(), groceries())
}

/// Changes a product through its form.
fn edit(products: &mut Products, key: &str, change: impl FnOnce(&mut Draft)) {
    let settings = Settings::default();
    let mut draft = Draft::from_product(products.by_key(key).expect("a known key"), &settings);
    change(&mut draft);
    products.save(draft.to_product(&settings));
}

fn keys(products: &Products) -> Vec<&str> {
    products
        .iter()
        .map(|product| product.key.as_str())
        .collect()
}
