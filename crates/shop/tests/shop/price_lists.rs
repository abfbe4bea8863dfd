//! Lists of nothing but codes and prices.

use shelfink_catalog::{Fault, Field, Problem};

use crate::*;

/// As the importer gives it: with a key that only tells its place in the list.
fn row(barcode: &str, price: &str) -> Product {
    product("name:", "", price, barcode)
}

fn reprice(before: &Products, rows: &[Product]) -> (Products, Vec<bool>) {
    let (update, used) = Update::of_prices(Arc::new(before.clone()), rows);
    assert!(
        update
            .changes(day(1))
            .iter()
            .all(|change| change.new.is_some())
    );
    (update.apply(false), used)
}

fn shop_of(list: Vec<Product>) -> Products {
    import(&Products::default(), list)
}

#[test]
fn rows_find_their_products_by_any_form_of_the_code_and_add_none() {
    let before = shop_of(
        [
            groceries(),
            vec![product("name:", "Bananas", "1.49", "PLU-4011")],
        ]
        .concat(),
    );
    let rows = [
        row("PLU-4020", "3.49"),
        row("0036000291452", "2.59"),
        row("PLU-4011", "1.99"),
    ];
    let (after, used) = reprice(&before, &rows);
    assert_eq!((used, after.len()), (vec![false, true, true], before.len()));
    for (key, price) in [("tissues", 259), ("name:", 199), ("milk", 119)] {
        let expected = Product {
            price: cents(price),
            ..before.by_key(key).expect(key).clone()
        };
        assert_eq!(after.by_key(key), Some(&expected));
    }
}

#[test]
fn a_code_that_two_rows_or_two_products_share_changes_nothing() {
    let twice = [row("036000291452", "2.59"), row("036000291452", "2.69")];
    assert_eq!(reprice(&shop(), &twice).1, [false, false]);
    let twins = shop_of(
        [
            groceries(),
            vec![product("twin", "Twin", "1.00", "036000291452")],
        ]
        .concat(),
    );
    assert_eq!(reprice(&twins, &twice[..1]).1, [false]);
}

#[test]
fn columns_warnings_and_corrections_stay_but_no_old_price_does() {
    let doubt = Problem::new(Field::Quantity, Fault::DoubtfulSize, "25");
    let mut list = groceries();
    list[1].fields = [
        ("Origin", "Spain"),
        ("Retail", "2,49 €"),
        ("Gross", "2,49 EUR"),
        ("Deposit", "0.25"),
        ("Price", "2.49"),
    ]
    .into_iter()
    .collect();
    list[1].problems.push(doubt.clone());
    list[1].was_price = cents(299);
    let mut before = shop_of(list);
    before.save(Product {
        name: "Soft tissues".into(),
        ..before[1].clone()
    });

    let (same, _) = reprice(&before, &[row("036000291452", "2.49")]);
    assert_eq!(same[0], before[1]);

    let dearer = Product {
        fields: [("Price", "2.59")].into_iter().collect(),
        ..row("036000291452", "2.59")
    };
    let (after, _) = reprice(&before, &[dearer]);
    let Product {
        name,
        price,
        was_price,
        fields,
        problems,
        ..
    } = &after[0];
    assert_eq!(
        (name.as_str(), *price, *was_price, problems),
        ("Soft tissues", cents(259), None, &vec![doubt])
    );
    assert_eq!(
        fields.iter().collect::<Vec<_>>(),
        [("Origin", "Spain"), ("Deposit", "0.25"), ("Price", "2.59")]
    );
}

#[test]
fn an_unreadable_price_blocks_the_label() {
    let (after, _) = reprice(&shop(), &[row("036000291452", "2.5x")]);
    assert_eq!(after[0].price, None);
    assert!(after[0].problems.iter().any(Problem::blocks));
}
