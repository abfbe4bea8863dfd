//! Each till's export, with no manual mapping.

use shelfink_import::{Report, SkipReason, System};

use crate::{fixture, import, shelf, sizes_of, table};

#[track_caller]
fn export(name: &str, system: System) -> Report {
    assert_eq!(table(fixture(name)).guess_mapping().system, system);
    import(fixture(name))
}

fn skipped(report: &Report) -> Vec<(u32, SkipReason)> {
    report
        .skipped
        .iter()
        .map(|row| (row.row, row.reason))
        .collect()
}

#[test]
fn shopify_variants_take_the_title_of_their_handle() {
    let report = export("shopify.csv", System::Shopify);
    assert_eq!(
        shelf(&report),
        [
            "Wool Socks - S, Red | 9.50 | was 12.00 | 9520000000011",
            "Wool Socks - M, Red | 10.50 | 9520000000028 | sold out",
            "Heather Honey | 6.00",
        ]
    );
    assert_eq!(skipped(&report), [(4, SkipReason::Continuation)]);
    assert_eq!(report.rows, [2, 3, 5]);
    assert_eq!(sizes_of(&report), ["-", "-", "340 g"]);
    let variant = &report.products[1].fields;
    assert_eq!(variant.get("vendor"), Some("Hill Farm"));
    assert_eq!(
        variant.get("Body (HTML)"),
        Some("Warm & soft. 80 % wool, \"merino\"")
    );
}

#[test]
fn shopify_with_its_newer_headers() {
    let report = export("shopify-new-headers.csv", System::Shopify);
    assert_eq!(
        shelf(&report),
        [
            "Mug - Blue | 8.00 | was 10.00 | 9520000000011",
            "Mug - Green | 8.50"
        ]
    );
}

#[test]
fn woocommerce_charges_the_sale_price_within_its_dates() {
    let report = export("woocommerce.csv", System::WooCommerce);
    assert_eq!(
        shelf(&report),
        [
            "Cap - Red | 12.00 | was 15.00 | 9520000000011",
            "Cap - Blue | 15.00 | sold out",
            "Scarf | 19.90 | was 24.90",
            "+Plus Gloves | 8.00",
        ]
    );
    assert_eq!(
        skipped(&report),
        [(2, SkipReason::Parent), (7, SkipReason::Parent)]
    );
    assert_eq!(sizes_of(&report), ["-"; 4], "its weights are for shipping");
    assert!(
        report
            .products
            .iter()
            .all(|product| product.prior_price.is_none())
    );
}

#[test]
fn woocommerce_in_turkish_and_russian() {
    let turkish = export("woocommerce-tr.csv", System::WooCommerce);
    assert_eq!(
        shelf(&turkish),
        ["Siyah Çay 1 kg | 149.90 | was 189.90", "Şeker | 1250.00"]
    );
    let russian = export("woocommerce-ru.csv", System::WooCommerce);
    assert_eq!(
        shelf(&russian),
        ["Чай чёрный 250 г | 199.50 | was 249.00", "Сахар | 1250.00"]
    );
    assert_eq!(
        [&turkish.products[0].sku, &russian.products[0].sku],
        ["C1", "Ч1"]
    );
}

#[test]
fn square_prefers_the_price_of_the_place_and_ignores_the_online_sale() {
    let report = export("square.csv", System::Square);
    assert_eq!(
        shelf(&report),
        [
            "Flat White | 3.20",
            "Beans - 250 g | 7.50 | 9520000000011",
            "Beans - 1 kg | 24.00 | sold out",
            "Fudge | 11.00 | by weight",
            "Donation | - | !Price Variable",
        ]
    );
    assert_eq!(sizes_of(&report), ["-", "250 g", "1 kg", "1 lb", "-"]);
}

#[test]
fn lightspeed_x_keeps_barcodes_in_the_sku() {
    let report = export("lightspeed-x.csv", System::LightspeedX);
    assert_eq!(
        shelf(&report),
        [
            "Tee - S | 14.00 | 9520000000011",
            "Tee - M | 15.00",
            "Gift Box | 25.00"
        ]
    );
}

#[test]
fn lightspeed_r_after_excel() {
    let report = export("lightspeed-r.csv", System::LightspeedR);
    assert_eq!(
        shelf(&report),
        [
            "Bell | 5.00 | 2.1E+11 | !Barcode Damaged",
            "Pump | 1025.00 | 9520000000011 | !OtherBarcode Damaged",
            "Tube | - | 036000291452 | sold out | !Price Negative",
        ]
    );
    assert_eq!(
        report.products[0].key, "sku:BELL",
        "a damaged ID identifies nothing"
    );
}

#[test]
fn loyverse_falls_back_on_the_default_price() {
    let report = export("loyverse.csv", System::Loyverse);
    assert_eq!(
        shelf(&report),
        [
            "Juice - Apple | 2.20 | 9520000000011",
            "Juice - Pear | 2.00 | sold out",
            "Hamper | 20.00"
        ]
    );
}

#[test]
fn loyverse_in_spanish() {
    let report = export("loyverse-es.csv", System::Loyverse);
    assert_eq!(
        shelf(&report),
        [
            "Queso curado | 18.90 | by weight",
            "Tarta de encargo | - | !Price Variable"
        ]
    );
    assert_eq!(sizes_of(&report), ["1 kg", "-"]);
}

#[test]
fn sumup_variants_belong_to_the_row_above() {
    let report = export("sumup.csv", System::SumUp);
    assert_eq!(
        shelf(&report),
        [
            "Candle - Small | 4.00 | was 5.00 | 9520000000011",
            "Candle - Large | 7.00 | sold out",
            "Olives | 14.00 | by weight"
        ]
    );
}

#[test]
fn odoo_continuation_rows_are_no_products() {
    let report = export("odoo.csv", System::Odoo);
    assert_eq!(
        shelf(&report),
        [
            "Chaise - Blanc, Acier | 49.50 | 9520000000011",
            "Table | 199.00"
        ]
    );
    assert_eq!(
        shelf(&export("odoo-field-names.csv", System::Odoo)),
        ["Lamp | 29.90 | 9520000000011"]
    );
}

#[test]
fn a_german_wholesaler_gives_gross_prices() {
    let report = export("wholesaler-cp1252.csv", System::Generic);
    assert_eq!(
        shelf(&report),
        [
            "Käsewürfel 4x2,5kg | 53.50",
            "Weißbier 0,33l 24er | 17.90",
            "Garnelen 8/12 | 1.50",
            "Pfand 0,25 € | 0.00 | !Price Zero"
        ]
    );
    assert_eq!(sizes_of(&report), ["4 × 2.5 kg", "24 × 0.33 L", "-", "-"]);
}
