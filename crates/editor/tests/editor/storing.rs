use shelfink_editor::{Command, Editor, Stock, StoredError};
use shelfink_label::{AssetId, DesignError, ElementId};

use crate::desk::{Desk, editor_with, picture};

const VERSION_1: &str = include_str!("../fixtures/editor-v1.json");

/// The editor after a reload.
pub(crate) fn reopened(editor: &Editor) -> Editor {
    let assets = editor.assets();
    let mut bytes = |id| Some(assets.get(id)?.bytes().to_vec());
    Editor::from_json(editor.to_json().as_bytes(), &mut bytes)
        .expect("what was stored can be opened")
}

fn open(json: &str) -> Result<Editor, StoredError> {
    Editor::from_json(json.as_bytes(), &mut |_| {
        Some(picture(255).bytes().to_vec())
    })
}

fn nothing(_: AssetId) -> Option<Vec<u8>> {
    None
}

#[test]
fn version_1_opens_with_its_history() {
    let mut editor = open(VERSION_1).unwrap();
    assert_eq!(editor.design().name, "Bakery");
    assert_eq!(
        (editor.boxes(), editor.picked()),
        (vec![[20, 20, 60, 30], [180, 140, 40, 20]], vec![2])
    );
    editor.key("Ctrl+y");
    assert_eq!(editor.boxes()[1], [190, 140, 40, 20]);
    editor.key("Ctrl+z");
    editor.key("Ctrl+z");
    assert_eq!(editor.boxes(), [[20, 20, 60, 30]]);
}

#[test]
fn a_deleted_picture_comes_back_after_a_reload() {
    let mut editor = editor_with(&[]);
    editor.add(Stock::Picture(picture(7))).unwrap();
    let with_picture = editor.design().clone();
    editor.key("Delete");

    let mut editor = reopened(&editor);
    editor.key("Ctrl+z");
    assert_eq!(editor.design(), &with_picture);
}

#[test]
fn a_step_stores_only_the_elements_that_it_changed() {
    let mut editor = editor_with(&[[0, 0, 9, 9]; 20]);
    editor.key("Alt+n");
    (0..30).for_each(|_| editor.key("ArrowDown"));
    assert_eq!(editor.to_json().matches("\"bounds\"").count(), 20 + 30);
}

#[test]
fn a_picture_lost_from_the_history_costs_only_its_steps() {
    let mut editor = editor_with(&[[0, 0, 9, 9]]);
    editor.add(Stock::Picture(picture(7))).unwrap();
    editor.key("Delete");
    let opened = Editor::from_json(editor.to_json().as_bytes(), &mut nothing).unwrap();
    assert_eq!(opened.design(), editor.design());
    assert!(opened.can(Command::Undo));
}

#[test]
fn newer_and_damaged_records_are_refused_with_the_reason() {
    assert_eq!(
        open(r#"{"version":2,"anything":[]}"#).err(),
        Some(StoredError::Newer(2))
    );
    assert_eq!(
        open(&VERSION_1[..VERSION_1.len() / 2]).err(),
        Some(StoredError::Damaged)
    );
    assert_eq!(
        open(&VERSION_1.replace("\"present\": 1", "\"present\": 3")).err(),
        Some(StoredError::Damaged)
    );
    assert_eq!(
        Editor::from_json(VERSION_1.as_bytes(), &mut nothing).err(),
        Some(StoredError::Invalid(DesignError::MissingAsset(ElementId(
            2
        ))))
    );
}
