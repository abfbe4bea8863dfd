use shelfink_label::Template;
use shelfink_panel::{Frame, Panel, Rotation};
use shelfink_shop::{
    Layout, Mark, Occasion, Override, Phase, Picture, Queue, Record, RecordError, Rules, Sent,
    backup::{self, BackupError},
    keys,
};

use crate::*;

/// Holds version 1 of every record. It is never rewritten: a new version gets a new file.
const BACKUP_V1: &[u8] = include_bytes!("../fixtures/v1.shelfink-backup");

fn sample() -> (Products, Rules, Queue, Sent) {
    let mut products = shop();
    products.save(product("own", "Cake", "two", "36000291452"));
    edit(&mut products, "milk", |draft| {
        (draft.sale_price, draft.sale_end) = ("0.99".into(), "2026-03-07".into());
        (draft.multibuy_count, draft.multibuy_price) = ("3".into(), "2.50".into());
        draft.fields.push(("Origin".into(), "Devon".into()));
    });
    let mut rules = Rules::default();
    rules.set_layout(Occasion::OnSale, Some(Layout::Saved("weekly".into())));
    rules.set_override(
        "milk",
        Override {
            layout: Some(Layout::Template(Template::Qr)),
            panel: Some(Panel::SCP026001),
        },
    );
    let mut queue = Queue::new(["milk", "cream"].map(String::from));
    queue.succeed("milk", Mark::Sent);
    let picture = Picture::new(
        Panel::SCP026001,
        Rotation::Deg90,
        &Frame::new(Panel::SCP026001.size()),
    );
    let sent = Sent::new(picture, &products[0], day(1), 1_772_355_600);
    (products, rules, queue, sent)
}

fn records() -> Vec<(String, Vec<u8>)> {
    let (products, rules, queue, sent) = sample();
    vec![
        (keys::PRODUCTS.into(), products.to_record()),
        (keys::RULES.into(), rules.to_record()),
        (keys::QUEUE.into(), queue.to_record()),
        (format!("{}milk", keys::SENT), sent.to_record()),
        ("settings/example".into(), b"{}".into()),
    ]
}

#[test]
fn a_version_1_backup_opens_with_every_record() {
    let (products, rules, _, sent) = sample();
    let backup = backup::read(BACKUP_V1).unwrap();
    let record = |index: usize| backup.records[index].1.as_slice();
    assert_eq!((backup.made_at, backup.products), (1_772_400_000, 4));

    let stored = Products::from_record(record(0)).unwrap();
    assert_eq!(*stored, *products);
    assert!(
        products
            .iter()
            .all(|product| stored.origin(&product.key) == products.origin(&product.key))
    );
    assert_eq!(Rules::from_record(record(1)), Ok(rules));
    let queue = Queue::from_record(record(2)).unwrap();
    assert_eq!(
        (queue.previous(), queue.current(), queue.phase()),
        (Some("milk"), Some("cream"), Phase::Ready)
    );
    assert_eq!((queue.count(Mark::Sent), queue.total()), (1, 2));
    // This also pins the fingerprint: another one would put every label out of date.
    assert_eq!(Sent::from_record(record(3)), Ok(sent));
}

#[test]
fn a_backup_gives_back_its_records() {
    let records = records();
    assert_eq!(
        backup::read(&backup::write(&records, 0)).unwrap().records,
        records
    );
}

#[test]
fn a_cut_or_altered_backup_is_refused() {
    for at in 0..BACKUP_V1.len() {
        let mut altered = BACKUP_V1.to_vec();
        altered[at] ^= 0x10;
        assert!(backup::read(&altered).is_err(), "byte {at}");
        assert!(backup::read(&BACKUP_V1[..at]).is_err(), "{at} bytes");
    }
    assert_eq!(backup::read(b"name,price\n"), Err(BackupError::NotABackup));
    assert_eq!(backup::read(&BACKUP_V1[..100]), Err(BackupError::Damaged));
}

#[test]
fn what_a_later_release_wrote_is_called_newer() {
    assert_eq!(
        backup::read(b"Shelfink backup\n\x02"),
        Err(BackupError::Newer)
    );
    let mut records = records();
    records[1].1[0] = 2;
    assert_eq!(Rules::from_record(&records[1].1), Err(RecordError::Newer));
    assert_eq!(
        backup::read(&backup::write(&records, 0)),
        Err(BackupError::Newer)
    );
}

#[test]
fn no_damaged_record_causes_a_panic() {
    let record = sample().0.to_record();
    for at in 0..record.len() {
        assert!(Products::from_record(&record[..at]).is_err());
        let mut altered = record.clone();
        altered[at] = 0xff;
        if let Ok(products) = Products::from_record(&altered) {
            assert_eq!(products.search("").len(), products.len());
        }
    }
}
