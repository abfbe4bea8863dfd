use shelfink_editor::{Axis, Command, Editor, Order, Stock};
use shelfink_label::{Align, Design, DesignError, ElementId, Rect, Template, limits};
use shelfink_panel::{Panel, Rotation};

use crate::desk::{Desk, at, editor_with, picture};

const THREE: [[i32; 4]; 3] = [[10, 10, 20, 10], [200, 50, 40, 20], [50, 90, 60, 30]];

#[test]
fn arrow_keys_move_and_resize() {
    let mut editor = editor_with(&THREE);
    for keys in [
        "Alt+n",
        "ArrowRight",
        "Shift+ArrowUp",
        "Ctrl+ArrowLeft",
        "Ctrl+Shift+ArrowDown",
    ] {
        editor.key(keys);
    }
    assert_eq!(editor.boxes()[2], [51, 80, 59, 40]);
}

#[test]
fn the_keyboard_goes_round_the_layers() {
    let mut editor = editor_with(&THREE);
    let visited = ["Alt+n", "Alt+n", "Alt+n", "Alt+n", "Alt+Shift+N"].map(|keys| {
        editor.key(keys);
        editor.picked()[0]
    });
    assert_eq!(visited, [3, 2, 1, 3, 1]);
}

#[test]
fn one_element_lines_up_with_the_label_and_several_with_each_other() {
    let mut editor = editor_with(&THREE);
    editor.click(at(15, 15));
    editor.choose(Command::Align(Axis::Across, Align::Center));
    assert_eq!(editor.boxes()[0], [190, 10, 20, 10]);
    editor.key("Ctrl+a");
    editor.choose(Command::Align(Axis::Down, Align::End));
    assert_eq!(
        editor.boxes(),
        [[190, 110, 20, 10], [200, 100, 40, 20], [50, 90, 60, 30]]
    );
}

#[test]
fn distributing_makes_the_gaps_equal() {
    let mut editor = editor_with(&THREE);
    editor.key("Ctrl+a");
    editor.choose(Command::Distribute(Axis::Across));
    assert_eq!(editor.boxes(), [THREE[0], THREE[1], [85, 90, 60, 30]]);
}

#[test]
fn layers_move_together_and_keep_their_order() {
    for (order, expected) in [
        (Order::Forward, [1, 3, 2, 5, 4]),
        (Order::Front, [1, 3, 5, 2, 4]),
        (Order::Backward, [2, 1, 4, 3, 5]),
        (Order::Back, [2, 4, 1, 3, 5]),
    ] {
        let mut editor = editor_with(&[[0, 0, 9, 9]; 5]);
        editor.select(ElementId(2), false);
        editor.select(ElementId(4), true);
        editor.choose(Command::Reorder(order));
        let layers: Vec<_> = editor
            .design()
            .elements
            .iter()
            .map(|element| element.id.0)
            .collect();
        assert_eq!(layers, expected, "{order:?}");
    }
}

#[test]
fn a_layer_is_dropped_past_another_in_either_direction() {
    for (dragged, target, expected) in [
        (1, 3, [2, 3, 1, 4]),
        (4, 2, [1, 4, 2, 3]),
        (2, 2, [1, 2, 3, 4]),
    ] {
        let mut editor = editor_with(&[[0, 0, 9, 9]; 4]);
        editor.select(ElementId(dragged), false);
        editor.choose(Command::ReorderPast(ElementId(target)));
        let layers: Vec<_> = editor
            .design()
            .elements
            .iter()
            .map(|element| element.id.0)
            .collect();
        assert_eq!(layers, expected);
    }
}

#[test]
fn four_turns_bring_an_element_back_to_the_pixel() {
    let mut editor = editor_with(&[[100, 100, 61, 20]]);
    let before = editor.design().clone();
    editor.key("Alt+n");
    editor.key("Alt+r");
    assert_eq!(
        (editor.boxes()[0], editor.design().elements[0].rotation),
        ([120, 80, 20, 61], Rotation::Deg90)
    );
    (0..3).for_each(|_| editor.key("Alt+r"));
    assert_eq!(editor.design(), &before);
}

#[test]
fn trying_other_tag_types_and_turns_loses_nothing() {
    let mut editor = Editor::new(Template::Sale.design(Panel::JS0420MN11));
    editor.key("Alt+n");
    editor.key("ArrowLeft");
    let before = editor.design().clone();
    editor.choose(Command::SetPanel(Panel::SOPM021EB));
    (0..4).for_each(|_| editor.key("Alt+Shift+R"));
    editor.choose(Command::SetPanel(Panel::SCP026001));
    assert_ne!(editor.design().elements, before.elements);
    editor.choose(Command::SetPanel(Panel::JS0420MN11));
    assert_eq!(editor.design(), &before);
}

#[test]
fn a_locked_element_is_neither_moved_nor_deleted() {
    let mut editor = editor_with(&THREE);
    editor.key("Ctrl+a");
    editor.choose(Command::ToggleLocked(Some(ElementId(2))));
    editor.key("ArrowDown");
    editor.key("Delete");
    assert_eq!(editor.boxes(), [THREE[1]]);
}

#[test]
fn copies_land_beside_their_originals() {
    let mut editor = editor_with(&THREE[..1]);
    editor.key("Alt+n");
    let copied = editor.copy();
    editor.key("Ctrl+d");
    editor.paste(&copied).unwrap();
    assert_eq!(
        editor.boxes(),
        [[10, 10, 20, 10], [18, 18, 20, 10], [26, 26, 20, 10]]
    );
    assert_eq!(editor.picked(), [3]);
}

#[test]
fn a_picture_is_pasted_onto_a_smaller_label_with_its_pixels() {
    let mut large = editor_with(&[]);
    large.add(Stock::Picture(picture(9))).unwrap();
    let mut small = Editor::new(Design::blank(Panel::SOPM021EB));
    small
        .paste(&Design::from_json(large.copy().to_json()).unwrap())
        .unwrap();
    assert_eq!(small.boxes(), [[180, 102, 40, 20]]);
    assert_eq!(small.design().assets, large.design().assets);
}

#[test]
fn a_new_element_goes_where_there_is_room() {
    let mut editor = editor_with(&[[0, 0, 400, 240]]);
    editor.add(Stock::Text("New".into())).unwrap();
    assert!(Rect::new(0, 240, 400, 60).contains(editor.movable_bounds().unwrap()));
}

#[test]
fn a_change_past_the_limits_is_refused_whole() {
    let mut editor = editor_with(&[[0, 0, 9, 9]; limits::ELEMENTS / 2 + 1]);
    editor.key("Ctrl+a");
    let before = editor.design().clone();
    assert_eq!(
        editor.run(Command::Duplicate),
        Err(DesignError::TooManyElements(limits::ELEMENTS + 2))
    );
    assert_eq!(editor.design(), &before);
    assert!(!editor.can(Command::Undo));
}
