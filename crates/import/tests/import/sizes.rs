//! Pack sizes from columns and from names.

use shelfink_catalog::{Fault, Field};

use crate::{faults, import, sizes_of};

#[test]
fn from_the_name() {
    let report = import("Name;Price\nFlour 500 g;1\nPils 6x0,33l;5\nCoffee 12 oz;9\nBroom;4\n");
    assert_eq!(sizes_of(&report), ["500 g", "6 × 0.33 L", "12 oz", "-"]);
}

#[test]
fn a_column_wins_over_the_name_wherever_its_unit_stands() {
    for file in [
        "Name;Price;Pack size\nJam 1 kg;2;450 g\n",
        "Name;Price;Size\nJam 1 kg;2;450g\n",
        "Name;Preis;Inhalt (g)\nJam 1 kg;2;450\n",
        "Name;Preis;Inhalt (g);Einheit\nJam 1 kg;2;450;Stk\n",
        "Name;Preis;Inhalt;Einheit\nJam 1 kg;2;450;g\n",
        "Name;Price;Quantity;Unit\nJam 1 kg;2;450;g\n",
    ] {
        assert_eq!(sizes_of(&import(file)), ["450 g"], "{file}");
    }
}

#[test]
fn a_stock_count_or_a_clothing_size_is_no_pack_size() {
    assert_eq!(
        sizes_of(&import(
            "Name;Price;Quantity;Size\nJam 450 g;2;12;\nShirt;9;3;L\n"
        )),
        ["450 g", "-"]
    );
}

#[test]
fn loose_goods_are_priced_by_their_unit() {
    let report = import(
        "Name;Price;Unit\nApples;2,49;kg\nOlives;1,29;100 g\nRice;5;2,5 kg\nBroom;4;piece\n",
    );
    assert_eq!(sizes_of(&report), ["1 kg", "100 g", "2.5 kg", "-"]);
    assert!(report.products[0].sold_by_weight);
}

#[test]
fn a_doubtful_size_gives_no_unit_price_and_blocks_nothing() {
    for file in [
        "Name;Price\nChicken ca. 1,2 kg;6\n",
        "Name;Price;Pack size\nJam;2;450\n",
        "Name;Price;Pack size\nCola 6x330ml;4;330 ml\n",
        "Name;Price;Unit\nFlour 25 kg;20;kg\n",
        "Name;Price;Quantity;Unit\nPotatoes;3,99;2,5;kg\n",
    ] {
        let product = &import(file).products[0];
        assert_eq!(
            (product.quantity, faults(product)),
            (None, vec![(Field::Quantity, Fault::DoubtfulSize)]),
            "{file}"
        );
        assert!(!product.problems[0].blocks());
    }
}
