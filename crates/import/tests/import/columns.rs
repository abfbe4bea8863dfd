//! Which column is taken for what.

use shelfink_catalog::{Amount, Fault, Field};
use shelfink_import::{Answers, Cause, ImportError, Mapping, Role};

use crate::{faults, import, question, refusal, settings, shelf, table};

#[test]
fn headers_in_many_languages_and_the_cost_comes_first() {
    for header in [
        "Product name;Cost price;Selling price;Barcode",
        "Bezeichnung;EK-Preis;VK-Preis;EAN",
        "Désignation;Prix d'achat;Prix de vente;Code-barres",
        "Artículo;Precio de coste;PVP;Código de barras",
        "Descrizione;Prezzo di acquisto;Prezzo;Codice a barre",
        "Produto;Preço de custo;Preço de venda;Código de barras",
        "Omschrijving;Inkoopprijs;Verkoopprijs;Streepjescode",
        "Benämning;Inköpspris;Pris;Streckkod",
        "Varenavn;Kostpris;Salgspris;Stregkode",
        "Tuote;Ostohinta;Myyntihinta;Viivakoodi",
        "Nazwa;Cena netto;Cena brutto;Kod kreskowy",
        "Název;Cena bez DPH;Cena s DPH;Čárový kód",
        "Megnevezés;Nettó ár;Bruttó ár;Vonalkód",
        "Denumire;Preț de achiziție;Preț cu TVA;Cod de bare",
        "ΠΕΡΙΓΡΑΦΗ;ΚΟΣΤΟΣ;ΤΙΜΗ;BARCODE",
        "ÜRÜN ADI;ALIŞ FİYATI;SATIŞ FİYATI;BARKOD",
        "Наименование;Закупочная цена;Цена, руб.;Штрих-код",
    ] {
        let report = import(format!("{header}\nTea;1,10;2,49;9520000000011\n"));
        assert_eq!(shelf(&report), ["Tea | 2.49 | 9520000000011"], "{header}");
    }
}

#[test]
fn a_price_that_includes_tax_beats_one_that_does_not_say() {
    for header in [
        "Price;Price (incl. 20% VAT)",
        "Preis;Preis inkl. 19 % MwSt.",
        "VK;VK brutto (EUR)",
        "Prix de vente;Prix de vente TTC",
        "Precio;Precio con IVA",
        "Fiyat;Fiyat (KDV Dahil)",
        "Цена;Цена с НДС",
        "Cost incl. VAT;Price",
        "Price [per kg];Price",
    ] {
        assert_eq!(
            shelf(&import(format!("Name;{header}\nTea;2,00;2,40\n"))),
            ["Tea | 2.40"],
            "{header}"
        );
    }
}

#[test]
fn a_cost_or_net_price_is_never_taken_even_when_it_is_alone() {
    for header in [
        "Cost",
        "Unit cost",
        "Net price",
        "Price (net)",
        "Price excl. VAT",
        "supply_price",
        "Wholesale price",
        "vkNetto",
        "EK brutto",
        "Prix HT",
        "Precio sin IVA",
        "Fiyat (KDV Hariç)",
        "Цена без НДС",
        "Цена поставщика",
    ] {
        assert_eq!(
            refusal(format!("Name;{header};VAT\nTea;2,00;19\n")),
            ImportError::NoPriceColumn,
            "{header}"
        );
    }
}

#[test]
fn prices_with_an_equal_claim_are_asked_about() {
    for header in [
        "Price;New price",
        "Price;Retail",
        "Preis;Brutto",
        "List price;Price",
        "Price;Promo",
        "Precio;Precio + IVA",
        "Tarif A;Tarif B",
    ] {
        let question = question(format!("Name;{header}\nTea;2,00;2,40\n"));
        let offered: Vec<_> = question
            .choices
            .iter()
            .map(|choice| choice.sample.as_str())
            .collect();
        assert_eq!(
            (question.cause, offered.join(";")),
            (Cause::PriceColumn, header.into())
        );
    }
    assert_eq!(question("Tea\t1.10\t2.49\n").cause, Cause::PriceColumn);
    assert_eq!(
        question("Token,Item Name,Price,Price North,Price South\nT,Tea,2.00,2.40,\n").cause,
        Cause::PriceColumn
    );
}

#[test]
fn a_title_that_calls_the_prices_net_is_heeded() {
    assert_eq!(
        question("Alle Preise zzgl. 19 % MwSt.\nArtikel;Preis\nTee;2,00\n").cause,
        Cause::PriceColumn
    );
    assert_eq!(
        shelf(&import(
            "Feinkost am Netto-Markt\nArtikel;Preis\nTee;2,00\n"
        )),
        ["Tee | 2.00"]
    );
}

#[test]
fn a_header_of_two_rows_is_joined() {
    let file = "Artikel;Preis;;EAN\n;netto;brutto;\nTee;2,00;2,38;\n";
    assert_eq!(
        table(file).preview(0).headers,
        ["Artikel", "Preis (netto)", "Preis (brutto)", "EAN"]
    );
    assert_eq!(shelf(&import(file)), ["Tee | 2.38"]);
    assert_eq!(
        shelf(&import("Name,Price,Stock\n,EUR,pcs\nTea,2.38,4\n")),
        ["Tea | 2.38"]
    );
}

#[test]
fn the_preview_names_every_column_and_pads_every_row() {
    let preview =
        table("Stock list\nName,Price,,Note,note\nTea,2.49,x,y,z\nSalt,1\nRice,3\n").preview(2);
    assert_eq!(preview.headers, ["Name", "Price", "C", "Note", "note (E)"]);
    assert_eq!(
        preview.rows,
        [["Tea", "2.49", "x", "y", "z"], ["Salt", "1", "", "", ""]]
    );
    assert_eq!((preview.header_row, preview.row_count), (Some(2), 3));
}

#[test]
fn a_corrected_mapping_serves_the_next_list_with_the_same_columns() {
    let (this_week, next_week) = (
        table("Name;Price;Club\nTea;2,49;1,99\n"),
        table("Week 2\nNAME,PRICE,CLUB\nTea,2.59,2.09\n"),
    );
    let mut mapping = this_week.guess_mapping();
    mapping.assign(2, Role::Price);
    assert_eq!(mapping.roles, [Role::Name, Role::Other, Role::Price]);

    assert_eq!(
        this_week.preview(0).signature,
        next_week.preview(0).signature
    );
    assert_ne!(
        this_week.preview(0).signature,
        table("Name;Club;Price\nTea;1;2\n").preview(0).signature
    );
    let report = next_week
        .import(&mapping, &Answers::default(), &settings(), &mut |_| {})
        .unwrap();
    assert_eq!(shelf(&report), ["Tea | 2.09"]);
}

#[test]
fn stored_mappings_and_their_signatures_keep_their_meaning() {
    let table = table("Name;Cost;Price;EAN\nTea;1;2;\n");
    assert_eq!(table.preview(0).signature, "40c955a4707fb730");
    assert_eq!(
        postcard::from_bytes::<Mapping>(&[0, 4, 1, 0, 3, 12]).unwrap(),
        table.guess_mapping()
    );
    let json = r#"{"system":"generic","roles":["name","other","price","barcode"]}"#;
    assert_eq!(
        serde_json::from_str::<Mapping>(json).unwrap(),
        table.guess_mapping()
    );
}

#[test]
fn a_list_of_codes_and_prices_needs_no_names() {
    for list in [
        "EAN;Preis\n4006381333931;1,29\n5901234123457;0,99",
        "4006381333931\t1.29\n5901234123457\t0.99",
        "SKU,Price\nA-1,1.29\nA-2,0.99",
    ] {
        let report = import(list);
        let prices: Vec<_> = report
            .products
            .iter()
            .map(|product| product.price)
            .collect();
        assert_eq!(
            prices,
            [129, 99].map(|cents| Some(Amount::from_cents(cents))),
            "{list}"
        );
        assert_eq!(
            faults(&report.products[1]),
            [(Field::Name, Fault::Missing)],
            "{list}"
        );
    }
    assert_eq!(
        refusal("Price,Stock\n1.29,4\n0.99,7"),
        ImportError::NoNameColumn
    );
}
