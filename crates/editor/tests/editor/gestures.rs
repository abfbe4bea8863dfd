use shelfink_editor::{Axis, Command, Guide, Handle, Pointer, Stock};
use shelfink_label::{Align, ElementId};

use crate::desk::{BOTTOM_RIGHT, Desk, at, editor_with, picture, shift};

const TWO: [[i32; 4]; 2] = [[20, 20, 60, 30], [110, 100, 70, 24]];

#[test]
fn a_click_picks_the_frontmost_element_and_bare_label_picks_none() {
    let mut editor = editor_with(&[[0, 0, 100, 100], [50, 50, 100, 100]]);
    editor.click(at(60, 60));
    assert_eq!(editor.picked(), [2]);
    editor.click(at(300, 200));
    assert_eq!(editor.picked(), [0; 0]);
    assert!(!editor.can(Command::Undo));
}

#[test]
fn shift_click_adds_and_removes_and_a_plain_click_narrows() {
    let mut editor = editor_with(&TWO);
    editor.click(at(30, 30));
    editor.click(shift(at(120, 110)));
    assert_eq!(editor.picked(), [1, 2]);
    editor.click(shift(at(30, 30)));
    assert_eq!(editor.picked(), [2]);
    editor.key("Ctrl+a");
    editor.click(at(30, 30));
    assert_eq!(editor.picked(), [1]);
}

#[test]
fn a_marquee_selects_what_it_touches_and_they_move_together() {
    let mut editor = editor_with(&TWO);
    editor.sweep(at(-10, -10), at(115, 105));
    editor.sweep(at(30, 30), at(37, 41));
    assert_eq!(editor.boxes(), [[27, 31, 60, 30], [117, 111, 70, 24]]);
}

#[test]
fn a_click_goes_through_the_middle_of_an_outline() {
    let mut editor = editor_with(&TWO);
    editor.add(Stock::Box).unwrap();
    editor
        .edit(None, &|border| {
            border.bounds = shelfink_label::Rect::new(0, 0, 400, 300)
        })
        .unwrap();
    editor.click(at(30, 30));
    assert_eq!(editor.picked(), [1]);
    editor.click(at(1, 150));
    assert_eq!(editor.picked(), [3]);
}

#[test]
fn what_the_product_leaves_out_is_picked_last_unless_it_is_selected() {
    let mut editor = editor_with(&[[0, 0, 100, 100], [0, 0, 100, 100]]);
    editor.press(at(50, 50), &[ElementId(2)]);
    assert_eq!(editor.picked(), [1]);
    editor.select(ElementId(2), false);
    editor.press(at(50, 50), &[ElementId(2)]);
    assert_eq!(editor.picked(), [2]);
}

#[test]
fn a_shaky_click_moves_nothing() {
    let mut editor = editor_with(&TWO);
    editor.sweep(at(30, 30), at(31, 29));
    assert_eq!(editor.boxes(), TWO);
}

#[test]
fn a_drag_snaps_to_a_neighbour_and_the_middle_of_the_label_and_shows_guides() {
    let mut editor = editor_with(&TWO);
    editor.press(at(30, 30), &[]);
    editor.drag(at(122, 143));
    assert_eq!(editor.boxes()[0], [110, 135, 60, 30]);
    assert_eq!(
        editor.guides(),
        [
            Guide {
                axis: Axis::Across,
                position: 110
            },
            Guide {
                axis: Axis::Down,
                position: 150
            }
        ]
    );

    editor.drag(Pointer {
        snaps: false,
        ..at(122, 143)
    });
    assert_eq!(editor.boxes()[0], [112, 133, 60, 30]);
    assert_eq!(editor.guides(), []);
}

#[test]
fn shift_keeps_a_move_straight() {
    let mut editor = editor_with(&TWO);
    editor.sweep(at(30, 30), shift(at(270, 45)));
    assert_eq!(editor.boxes()[0], [260, 20, 60, 30]);
}

#[test]
fn nothing_can_be_dragged_out_of_reach() {
    let mut editor = editor_with(&TWO);
    editor.sweep(at(30, 30), at(100_000, -100_000));
    assert_eq!(editor.boxes()[0], [392, -22, 60, 30]);
}

#[test]
fn escape_gives_up_a_drag() {
    let mut editor = editor_with(&TWO);
    editor.press(at(30, 30), &[]);
    editor.drag(at(90, 200));
    editor.key("Escape");
    assert_eq!((editor.boxes(), editor.picked()), (TWO.to_vec(), vec![1]));
    assert!(!editor.can(Command::Undo));
}

#[test]
fn a_corner_scales_the_lettering_and_a_side_does_not() {
    let mut editor = editor_with(&[[20, 20, 60, 30]]);
    let size = |editor: &shelfink_editor::Editor| {
        editor.design().elements[0]
            .kind
            .font()
            .map(|font| font.size)
    };
    editor.click(at(30, 30));
    editor.pull(BOTTOM_RIGHT, 60, 30);
    assert_eq!(
        (editor.boxes()[0], size(&editor)),
        ([20, 20, 120, 60], Some(36))
    );
    editor.pull(
        Handle {
            across: Align::Start,
            down: Align::Center,
        },
        -18,
        50,
    );
    assert_eq!(
        (editor.boxes()[0], size(&editor)),
        ([0, 20, 140, 60], Some(36))
    );
}

#[test]
fn a_handle_stops_at_the_opposite_edge() {
    let mut editor = editor_with(&TWO);
    editor.click(at(30, 30));
    editor.pull(BOTTOM_RIGHT, -500, -500);
    assert_eq!(editor.boxes()[0], [20, 20, 1, 1]);
}

#[test]
fn a_picture_keeps_its_proportions() {
    let mut editor = editor_with(&[]);
    editor.add(Stock::Picture(picture(0))).unwrap();
    editor.pull(BOTTOM_RIGHT, 60, 5);
    assert_eq!(editor.boxes(), [[180, 140, 100, 50]]);
}

#[test]
fn several_elements_are_resized_as_one() {
    let mut editor = editor_with(&[[10, 10, 20, 20], [40, 40, 20, 20]]);
    editor.key("Ctrl+a");
    editor.pull(BOTTOM_RIGHT, 50, 50);
    assert_eq!(editor.boxes(), [[10, 10, 40, 40], [70, 70, 40, 40]]);
}

#[test]
fn locked_and_hidden_elements_are_left_alone() {
    for key in ["Alt+l", "Alt+h"] {
        let mut editor = editor_with(&TWO);
        editor.click(at(30, 30));
        editor.key(key);
        editor.sweep(at(30, 30), at(60, 60));
        assert_eq!((editor.boxes(), editor.picked()), (TWO.to_vec(), vec![]));
    }
}
