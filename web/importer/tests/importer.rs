//! The worker's side of an import, with every message passed through postcard.

use shelfink_catalog::{Amount, DecimalMark, Product};
use shelfink_import::{Answers, Cause, ImportError, Role};
use shelfink_importer::{Columns, KnownList, Reply, Request, run};

#[derive(Default)]
struct Heard {
    progress: Vec<u8>,
    columns: Option<Columns>,
    products: Vec<Product>,
    rows: Vec<u32>,
    stopped: Option<ImportError>,
}

impl Heard {
    fn columns(&self) -> &Columns {
        self.columns.as_ref().expect("the cells were read")
    }
}

fn listen(list: impl AsRef<[u8]>, request: Request) -> Heard {
    let mut heard = Heard::default();
    run(list.as_ref().to_vec(), request, &mut |reply| {
        let posted = postcard::to_allocvec(&reply).expect("a reply can be written");
        match postcard::from_bytes(&posted).expect("a reply can be read") {
            Reply::Progress(percent) => heard.progress.push(percent),
            Reply::Columns(columns) => heard.columns = Some(*columns),
            Reply::Products(products) => heard.products.extend(products.0),
            Reply::Done(report) => heard.rows = report.rows,
            Reply::Stopped(error) => heard.stopped = Some(error),
        }
    });
    heard
}

fn knowing(list: KnownList) -> Request {
    Request {
        known: vec![list],
        ..Request::default()
    }
}

#[test]
fn a_long_list_arrives_whole_and_in_order_with_rising_progress() {
    let rows: String = (0..4_500)
        .map(|number| format!("Item {number},1.50\n"))
        .collect();
    let heard = listen(format!("Name,Price\n{rows}"), Request::default());
    assert!(
        heard
            .products
            .iter()
            .zip(0..)
            .all(|(product, number)| product.name == format!("Item {number}"))
    );
    assert_eq!(
        (heard.products.len(), heard.rows.last()),
        (4_500, Some(&4_501))
    );
    assert!(heard.progress.is_sorted() && heard.progress.last() == Some(&100));
}

#[test]
fn a_correction_is_recalled_for_the_same_header_only() {
    let list = "Name,Price,Club\nTea,3.00,2.50\n";
    let first = listen(list, Request::default());
    assert!(!first.columns().is_familiar);
    let mut known = first.columns().reading.clone();
    known.mapping.assign(2, Role::Price);

    let second = listen(list, knowing(known.clone()));
    assert!(second.columns().is_familiar);
    assert_eq!(second.products[0].price, Some(Amount::from_cents(250)));

    let other = listen("Name,Price,Depth\nTea,3.00,2.50\n", knowing(known));
    assert_eq!(other.products[0].price, Some(Amount::from_cents(300)));
}

#[test]
fn a_column_that_has_filled_since_is_used_and_shown() {
    let list = |size: &str| format!("Name,Price,Pack size\nTea,3.00,{size}\n");
    let known = listen(list(""), Request::default())
        .columns()
        .reading
        .clone();
    let heard = listen(list("250 g"), knowing(known));
    assert!(heard.products[0].quantity.is_some() && !heard.columns().is_familiar);
}

#[test]
fn a_list_without_a_header_is_always_shown() {
    let list = "Green tea,3.00\nBlack tea,2.00\n";
    let known = listen(list, Request::default()).columns().reading.clone();
    assert!(!listen(list, knowing(known)).columns().is_familiar);
}

#[test]
fn a_question_is_asked_once() {
    let list = "Name;Price\nBicycle;1.250\n";
    let Some(ImportError::Question(question)) = listen(list, Request::default()).stopped else {
        panic!("1.250 is ambiguous");
    };
    assert!(matches!(question.cause, Cause::DecimalMark { .. }));

    let answers = Answers {
        decimal_mark: Some(DecimalMark::Comma),
        ..Answers::default()
    };
    let known = listen(
        list,
        Request {
            answers,
            ..Request::default()
        },
    )
    .columns()
    .reading
    .clone();
    assert_eq!(
        listen(list, knowing(known)).products[0].price,
        Some(Amount::from_cents(125_000))
    );
}

#[test]
fn a_chosen_code_page_is_recalled_but_never_forced_on_unicode() {
    let legacy = b"Name;Price\nK\x84se;3.00\n";
    let answers = Answers {
        encoding: Some("cp850".into()),
        ..Answers::default()
    };
    let known = listen(
        legacy,
        Request {
            answers,
            ..Request::default()
        },
    )
    .columns()
    .reading
    .clone();
    assert_eq!(
        listen(legacy, knowing(known.clone())).products[0].name,
        "Käse"
    );
    assert_eq!(
        listen("Name;Price\nKäse;3.00\n", knowing(known)).products[0].name,
        "Käse"
    );
}
