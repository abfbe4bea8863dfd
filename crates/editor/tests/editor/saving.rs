use std::collections::BTreeMap;

use shelfink_editor::{Command, Designs, Editor, News, Stock, StoredError};
use shelfink_label::{Design, Template};
use shelfink_panel::Panel;

use crate::desk::{Desk, picture};

#[derive(Default)]
struct Store {
    records: BTreeMap<String, Vec<u8>>,
    writes: Vec<String>,
    tabs: u64,
}

impl Store {
    fn list(&self, prefix: &str) -> Vec<(String, Vec<u8>)> {
        self.records
            .clone()
            .into_iter()
            .filter(|(key, _)| key.starts_with(prefix))
            .collect()
    }

    fn new_tab(&mut self, open: &str) -> Designs {
        self.tabs += 1;
        let mut tab = Designs::new(self.tabs << 32);
        tab.load(self.list(Designs::PREFIX));
        tab.open(open);
        tab
    }

    fn save(&mut self, tab: &mut Designs) {
        for id in unsaved(tab) {
            for (key, bytes) in tab.begin_save(&id) {
                self.writes.push(key.clone());
                match bytes {
                    Some(bytes) => self.records.insert(key, bytes),
                    None => self.records.remove(&key),
                };
            }
            tab.end_save(&id, true);
        }
    }

    fn tell(&self, tab: &mut Designs, id: &str) -> Option<News> {
        tab.follow(id, &mut self.list(&Designs::prefix_of(id)))
    }

    /// Two tabs with the same saved design open, and its id.
    fn two_tabs(&mut self) -> (Designs, Designs, String) {
        let mut first = self.new_tab("");
        first.add(Design {
            name: "Bakery".into(),
            ..Design::blank(Panel::JS0420MN11)
        });
        self.save(&mut first);
        let id = first.open_id().to_owned();
        (first, self.new_tab(&id), id)
    }
}

fn unsaved(tab: &Designs) -> Vec<String> {
    tab.unsaved().map(Into::into).collect()
}

fn edit(tab: &mut Designs, action: impl Fn(&mut Editor)) {
    tab.edit("My label", &mut |editor| action(editor));
}

fn add(tab: &mut Designs, stock: &Stock) {
    edit(tab, |editor| {
        editor.add(stock.clone()).expect("there is room")
    });
}

/// Each design's name with its number of elements.
fn listing(tab: &Designs) -> Vec<(&str, usize)> {
    let mut listing: Vec<_> = tab
        .named()
        .map(|(_, design)| (design.name.as_str(), design.elements.len()))
        .collect();
    listing.sort();
    listing
}

#[test]
fn a_template_is_remembered_but_listed_only_once_it_is_changed() {
    let mut store = Store::default();
    let mut tab = store.new_tab("");
    tab.open_template(Template::Sale);
    edit(&mut tab, |editor| {
        editor.choose(Command::SetPanel(Panel::SOPM021EB))
    });
    store.save(&mut tab);

    let mut tab = store.new_tab(tab.open_id());
    assert_eq!(
        tab.editor().design(),
        &Template::Sale.design(Panel::SOPM021EB)
    );
    assert_eq!(listing(&tab), []);

    add(&mut tab, &Stock::Line);
    tab.open_template(Template::Sale);
    add(&mut tab, &Stock::Box);
    let names: Vec<_> = listing(&tab).into_iter().map(|(name, _)| name).collect();
    assert_eq!(names, ["My label", "My label 2"]);
}

#[test]
fn the_word_that_turns_a_template_into_a_design_is_one_step() {
    let mut tab = Designs::new(0);
    edit(&mut tab, |editor| {
        editor.select(editor.design().elements[0].id, false)
    });
    for text in ["N", "Ne", "New"] {
        edit(&mut tab, |editor| editor.type_text(text));
    }
    edit(&mut tab, |editor| editor.choose(Command::Undo));
    assert_eq!(tab.editor().design().template(), Some(Template::Standard));
}

#[test]
fn a_picture_is_written_once_and_goes_with_its_design() {
    let mut store = Store::default();
    let (mut tab, _, id) = store.two_tabs();
    for stock in [Stock::Picture(picture(1)), Stock::Line, Stock::Box] {
        add(&mut tab, &stock);
        store.save(&mut tab);
    }
    let picture_writes = store
        .writes
        .iter()
        .filter(|key| key.ends_with(&picture(1).id().to_string()));
    assert_eq!(picture_writes.count(), 1);
    assert_eq!(store.new_tab(&id).editor().design(), tab.editor().design());

    tab.delete(&id);
    store.save(&mut tab);
    assert_eq!(store.list(&Designs::prefix_of(&id)), []);
    assert!(tab.is_template());
}

#[test]
fn a_failed_save_is_made_up_for_in_full_also_after_opening_another_design() {
    let mut store = Store::default();
    let (mut tab, _, id) = store.two_tabs();
    add(&mut tab, &Stock::Picture(picture(1)));
    tab.begin_save(&id);
    tab.end_save(&id, false);
    tab.open_template(Template::Qr);
    store.save(&mut tab);
    assert_eq!(listing(&store.new_tab(&id)), [("Bakery", 1)]);
}

#[test]
fn a_change_during_a_save_is_saved_next() {
    let (mut tab, _, id) = Store::default().two_tabs();
    add(&mut tab, &Stock::Line);
    tab.begin_save(&id);
    add(&mut tab, &Stock::Box);
    tab.end_save(&id, true);
    assert_eq!(unsaved(&tab), [id]);
}

#[test]
fn an_idle_tab_follows_changes_and_deletion() {
    let mut store = Store::default();
    let (mut first, mut second, id) = store.two_tabs();
    add(&mut first, &Stock::Line);
    store.save(&mut first);
    assert_eq!(store.tell(&mut second, &id), Some(News::Updated));
    assert_eq!(second.editor().design(), first.editor().design());

    first.delete(&id);
    store.save(&mut first);
    assert_eq!(
        store.tell(&mut second, &id),
        Some(News::Deleted("Bakery".into()))
    );
    assert_eq!(listing(&second), []);
}

#[test]
fn when_two_tabs_change_one_design_both_versions_are_kept() {
    let mut store = Store::default();
    let (mut first, mut second, id) = store.two_tabs();
    add(&mut first, &Stock::Line);
    add(&mut second, &Stock::Box);
    add(&mut second, &Stock::Box);
    store.save(&mut first);

    assert_eq!(
        store.tell(&mut second, &id),
        Some(News::Split {
            name: "Bakery".into(),
            copy: "Bakery 2".into()
        })
    );
    assert_eq!(store.tell(&mut second, &id), None);
    assert_eq!(second.editor().design().name, "Bakery 2");
    store.save(&mut second);
    assert_eq!(
        listing(&store.new_tab("")),
        [("Bakery", 1), ("Bakery 2", 2)]
    );
}

#[test]
fn a_change_outlives_a_deletion_in_the_other_tab_whichever_comes_first() {
    for deletes_first in [true, false] {
        let mut store = Store::default();
        let (mut deleting, mut changing, id) = store.two_tabs();
        deleting.delete(&id);
        add(&mut changing, &Stock::Picture(picture(1)));
        let (early, late) = if deletes_first {
            (&mut deleting, &mut changing)
        } else {
            (&mut changing, &mut deleting)
        };
        store.save(early);
        store.tell(late, &id);
        store.save(late);
        assert_eq!(listing(&store.new_tab("")), [("Bakery", 1)]);
    }
}

#[test]
fn a_record_from_a_newer_release_is_reported_and_never_overwritten() {
    let mut store = Store::default();
    let (mut tab, _, id) = store.two_tabs();
    let (key, newer) = (format!("designs/{id}/editor"), br#"{"version":9}"#);
    store.records.insert(key.clone(), newer.into());
    store.tell(&mut tab, &id);
    add(&mut tab, &Stock::Line);
    store.save(&mut tab);
    assert_eq!(store.records[&key], newer);

    let mut tab = store.new_tab(&id);
    assert_eq!(tab.unreadable(), [(id.clone(), StoredError::Newer(9))]);
    assert_eq!(listing(&tab), [("Bakery 2", 1)]);
    tab.delete(&id);
    store.save(&mut tab);
    assert!(!store.records.contains_key(&key));
}
