use shelfink_shop::{ChangeKind::*, Origin};

use crate::*;

fn next_week() -> Vec<Product> {
    let mut list = groceries();
    list[0].price = cents(129);
    list[1] = product("tea", "Tea", "3.00", "");
    list
}

#[test]
fn a_newer_list_shows_prices_then_details_then_new_then_gone() {
    let mut list = next_week();
    list[2].name = "Sour cream".into();
    let changes = Update::new(Arc::new(shop()), list).changes(day(1));
    let changes: Vec<_> = changes
        .iter()
        .map(|change| (change.kind, change.old, change.new))
        .collect();
    assert_eq!(
        changes,
        [
            (Price, Some(0), Some(0)),
            (Details, Some(2), Some(2)),
            (New, None, Some(1)),
            (Gone, Some(1), None)
        ]
    );
}

#[test]
fn order_and_stock_levels_are_no_change() {
    let mut list = groceries();
    list.reverse();
    list[0].fields = [("Stock", "7")].into_iter().collect();
    assert_eq!(Update::new(Arc::new(shop()), list).changes(day(1)), []);
}

#[test]
fn products_keep_their_keys_when_the_export_has_other_ones() {
    let list = vec![
        product("1", "Facial tissues", "2.49", "0036000291452"),
        product("2", "WHOLE MILK 1 l", "1.19", ""),
        product("3", "Crème Fraîche 200 g", "0.99", "9520123456788"),
    ];
    assert_eq!(keys(&import(&shop(), list)), ["tissues", "milk", "3"]);
}

#[test]
fn a_list_of_names_and_prices_leaves_the_barcodes_and_their_faults() {
    let mut list = groceries();
    list.push(product("cake", "Cake", "2.00", "4006381333930"));
    let before = import(&Products::default(), list);
    let after = import(
        &before,
        vec![
            product("1", "Tissues", "2.59", ""),
            product("2", "Cake", "2.00", ""),
        ],
    );
    assert_eq!(
        (after[0].price, after[0].barcode.as_str()),
        (cents(259), "036000291452")
    );
    assert_eq!(after[1], before[3]);
}

#[test]
fn a_name_that_two_products_share_pairs_neither() {
    let list = vec![
        product("1", "Tissues", "2.49", ""),
        product("2", "Tissues", "4.49", ""),
    ];
    assert_eq!(keys(&import(&shop(), list)), ["1", "2"]);
}

#[test]
fn own_products_always_stay_and_others_on_request() {
    let mut products = shop();
    products.save(product("own", "Cake", "2.00", ""));
    let update = Update::new(Arc::new(products), next_week());
    assert_eq!(
        update
            .changes(day(1))
            .iter()
            .filter(|change| change.kind == Gone)
            .count(),
        1
    );
    assert_eq!(
        keys(&update.clone().apply(false)),
        ["milk", "tea", "cream", "own"]
    );
    assert_eq!(
        keys(&update.apply(true)),
        ["milk", "tea", "cream", "tissues", "own"]
    );
}

#[test]
fn an_own_product_that_the_till_takes_up_is_not_doubled() {
    let mut products = Products::default();
    products.save(product("own", "Milk", "1.00", "4006381333931"));
    let products = import(&products, groceries());
    assert_eq!(keys(&products), ["own", "tissues", "cream"]);
    assert_eq!(
        (products[0].price, products.origin("own")),
        (cents(119), &Origin::Till)
    );
}

#[test]
fn corrections_last_until_the_till_changes_the_same_thing() {
    let mut products = shop();
    edit(&mut products, "milk", |draft| {
        draft.name = "Milk 1 l".into();
        draft.sale_price = "0.99".into();
        draft.fields.push(("Origin".into(), "Devon".into()));
    });
    let same = import(&import(&products, groceries()), groceries());
    assert_eq!(same[0], products[0]);

    let dearer = import(&same, next_week());
    assert_eq!(
        (dearer[0].name.as_str(), dearer[0].price, dearer[0].sale),
        ("Milk 1 l", cents(129), None)
    );
    assert_eq!(dearer[0].fields.get("Origin"), Some("Devon"));

    let mut list = next_week();
    list[0].name = "Skimmed Milk 1 l".into();
    assert_eq!(import(&dearer, list)[0].name, "Skimmed Milk 1 l");
}

#[test]
fn the_tills_price_overrules_a_typed_one_and_says_so() {
    let mut products = shop();
    edit(&mut products, "milk", |draft| draft.price = "0.50".into());
    let update = Update::new(Arc::new(products), groceries());
    assert_eq!(update.changes(day(1))[0].kind, Price);
    assert_eq!(update.apply(false)[0].price, cents(119));
}

#[test]
fn mended_cells_stay_mended() {
    let list = || vec![product("a", "A", "", "5.90123E+12")];
    let mut products = import(&Products::default(), list());
    assert_eq!(products[0].problems.len(), 2);
    edit(&mut products, "a", |draft| {
        (draft.price, draft.barcode) = ("2.00".into(), "5901234123457".into())
    });
    let again = import(&products, list());
    assert_eq!(
        (again[0].price, again[0].barcode.as_str()),
        (cents(200), "5901234123457")
    );
    assert_eq!(again[0].problems, []);
}

#[test]
fn lost_zeros_are_asked_about_once() {
    let list = || vec![product("a", "A", "1.00", "36000291452")];
    let answers: [(fn(&mut Update), _); 2] = [
        (Update::repair_barcodes, "036000291452"),
        (Update::keep_barcodes, "36000291452"),
    ];
    for (answer, barcode) in answers {
        let mut update = Update::new(Arc::default(), list());
        assert!(update.incoming()[0].barcode_repair().is_some());
        answer(&mut update);
        let again = import(&update.apply(false), list());
        assert_eq!(
            (again[0].barcode.as_str(), again[0].problems.len()),
            (barcode, 0)
        );
    }
    let unanswered = import(&import(&Products::default(), list()), list());
    assert!(unanswered[0].barcode_repair().is_some());
}

#[test]
fn undo_takes_back_the_import_and_keeps_later_work() {
    let mut before = shop();
    before.save(product("cake", "Cake", "2.00", ""));
    let mut after = import(&before, next_week());
    assert_eq!(*after.undo_import(&before), *before);

    after.save(product("pie", "Pie", "3.00", ""));
    after.remove("cake");
    edit(&mut after, "cream", |draft| draft.name = "Cream".into());
    let undone = after.undo_import(&before);
    assert_eq!(keys(&undone), ["milk", "tissues", "cream", "pie"]);
    assert_eq!(
        (undone[0].price, undone[2].name.as_str()),
        (cents(119), "Cream")
    );
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn any_run_of_imports_gives_unique_keys_the_lists_prices_and_an_exact_undo(
        weeks in proptest::collection::vec((proptest::collection::btree_map(0..12u8, (0..8u8, 1..4u8), 0..10), proptest::bool::ANY), 1..6),
    ) {
        let mut products = Products::default();
        for (rows, keep_gone) in weeks {
            let list: Vec<_> = rows.iter().map(|(key, (name, price))| product(&key.to_string(), &format!("N{name}"), &price.to_string(), "")).collect();
            let after = Update::new(Arc::new(products.clone()), list.clone()).apply(keep_gone);
            for (position, kept) in after.iter().enumerate() {
                assert_eq!(after.position(&kept.key), Some(position));
            }
            assert!(list.iter().zip(after.iter()).all(|(listed, kept)| listed.price == kept.price));
            assert_eq!(*after.undo_import(&products), *products);
            products = after;
        }
    }
}

#[test]
fn a_list_of_names_and_prices_leaves_pack_sizes_alone() {
    let sized = Product {
        quantity: Some(shelfink_catalog::Quantity::new(
            250,
            shelfink_catalog::Unit::Gram,
        )),
        ..product("coffee", "Coffee", "5.00", "")
    };
    let before = Update::new(Default::default(), vec![sized.clone()]).apply(false);
    let after = |name| {
        Update::new(
            before.clone().into(),
            vec![product("coffee", name, "5.50", "")],
        )
        .apply(false)[0]
            .quantity
    };
    assert_eq!(
        [after("Coffee"), after("Big coffee")],
        [sized.quantity, None]
    );
}

#[test]
fn prices_that_double_or_halve_come_first() {
    let mut list = groceries();
    (list[0].price, list[1].price, list[2].price) = (cents(237), cents(24_900), cents(49));
    let update = Update::new(Arc::new(shop()), list);
    let changes = update.changes(day(1));
    let steep = changes
        .iter()
        .map(|change| (change.new, update.is_steep(change, day(1))));
    assert_eq!(
        steep.collect::<Vec<_>>(),
        [(Some(1), true), (Some(2), true), (Some(0), false)]
    );
}
