use embedded_graphics::geometry::Point;
use proptest::{
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};
use shelfink_editor::{Axis, Command, Editor, Handle, Order, Pointer, Stock, UNDO_STEPS};
use shelfink_label::{Align, Design, ElementId, PriceRole, Template};
use shelfink_panel::Panel;

use crate::{
    desk::{Desk, at, editor_with, picture},
    storing::reopened,
};

fn steps_to_undo(editor: &Editor) -> usize {
    let mut editor = editor.clone();
    std::iter::from_fn(|| {
        editor
            .can(Command::Undo)
            .then(|| editor.choose(Command::Undo))
    })
    .count()
}

#[test]
fn a_drag_a_held_key_and_a_typed_word_are_one_step_each() {
    let mut editor = editor_with(&[[20, 20, 60, 30]]);
    editor.sweep(at(30, 30), at(90, 90));
    (0..5).for_each(|_| editor.choose(Command::Nudge(Point::new(1, 0))));
    editor.finish();
    ["N", "Ne", "New"]
        .into_iter()
        .for_each(|text| editor.type_text(text));
    assert_eq!(steps_to_undo(&editor), 3);
}

#[test]
fn typing_and_rubbing_out_leaves_no_step() {
    let mut editor = editor_with(&[[20, 20, 60, 30]]);
    editor.key("Alt+n");
    editor.type_text("x");
    editor.type_text("");
    assert_eq!(steps_to_undo(&editor), 0);
}

#[test]
fn a_new_change_ends_redo_and_a_name_outlives_undo() {
    let mut editor = editor_with(&[[20, 20, 60, 30]]);
    for keys in ["Alt+n", "ArrowDown", "ArrowDown", "Ctrl+z", "ArrowRight"] {
        editor.key(keys);
    }
    assert!(!editor.can(Command::Redo));
    editor.rename("Bakery");
    editor.key("Ctrl+z");
    assert_eq!(
        (editor.boxes()[0], editor.design().name.as_str()),
        ([20, 21, 60, 30], "Bakery")
    );
}

#[test]
fn the_oldest_steps_are_forgotten() {
    let mut editor = editor_with(&[[20, 20, 60, 30]]);
    editor.key("Alt+n");
    (0..UNDO_STEPS + 5).for_each(|_| editor.key("ArrowDown"));
    assert_eq!(steps_to_undo(&editor), UNDO_STEPS);
}

#[derive(Clone, Debug)]
enum Action {
    Add(Stock),
    Choose(Command),
    Sweep(Pointer, Pointer),
    Pull(Handle, Point),
    Type(Vec<String>),
    CopyAndPaste,
    Reload,
}

impl Action {
    fn perform(self, editor: &mut Editor) {
        // Past the limits a change is refused, which is one more thing that undo must cope with.
        match self {
            Self::Add(stock) => drop(editor.add(stock)),
            Self::Choose(command) => drop(editor.run(command)),
            Self::Sweep(from, to) => editor.sweep(from, to),
            Self::Pull(handle, by) => editor.pull(handle, by.x, by.y),
            Self::Type(texts) => texts.iter().for_each(|text| editor.type_text(text)),
            Self::CopyAndPaste => drop(editor.paste(&editor.copy())),
            Self::Reload => *editor = reopened(editor),
        }
        editor.finish();
    }
}

fn point() -> impl Strategy<Value = Point> {
    prop_oneof![8 => (-30..420, -30..320), 1 => (-5000..5000, -5000..5000)].prop_map(Point::from)
}

fn pointer() -> impl Strategy<Value = Pointer> {
    (point(), 0..12u8, any::<[bool; 2]>()).prop_map(|(point, reach, [shift, snaps])| Pointer {
        point,
        reach,
        shift,
        snaps,
    })
}

fn command() -> impl Strategy<Value = Command> {
    use Command::*;
    let axis = || select(vec![Axis::Across, Axis::Down]);
    let plain = vec![
        SelectAll,
        Deselect,
        SelectNext,
        SelectPrevious,
        Delete,
        Duplicate,
        Turn,
        TurnLabel,
    ];
    prop_oneof![
        8 => select(plain),
        2 => select(vec![Undo, Undo, Redo]),
        1 => select(vec![ToggleLocked(None), ToggleHidden(None)]),
        1 => point().prop_map(Nudge),
        1 => point().prop_map(Grow),
        1 => (axis(), select(vec![self::Align::Start, self::Align::Center, self::Align::End]))
            .prop_map(|(axis, line)| Command::Align(axis, line)),
        1 => axis().prop_map(Distribute),
        1 => select(vec![Order::Front, Order::Forward, Order::Backward, Order::Back]).prop_map(Reorder),
        1 => (1..9u32).prop_map(|id| ReorderPast(ElementId(id))),
        1 => select(Panel::all().collect::<Vec<_>>()).prop_map(SetPanel),
    ]
}

fn action() -> impl Strategy<Value = Action> {
    let stock = vec![
        Stock::Text("{name}".into()),
        Stock::Price(PriceRole::Was),
        Stock::Barcode,
        Stock::Picture(picture(0)),
        Stock::Picture(picture(200)),
        Stock::Line,
        Stock::Ellipse,
    ];
    prop_oneof![
        1 => select(stock).prop_map(Action::Add),
        10 => command().prop_map(Action::Choose),
        4 => (pointer(), pointer()).prop_map(|(from, to)| Action::Sweep(from, to)),
        2 => (select(Handle::ALL.to_vec()), point()).prop_map(|(handle, by)| Action::Pull(handle, by)),
        1 => prop::collection::vec("[ab]{0,2}", 1..4).prop_map(Action::Type),
        1 => select(vec![Action::CopyAndPaste, Action::Reload]),
    ]
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    /// The model is the plain list of the designs that a person saw, with a finger on one of them.
    #[test]
    fn undo_and_redo_restore_any_sequence_of_edits(
        template in select(Template::ALL.to_vec()),
        actions in prop::collection::vec(action(), 1..50),
    ) {
        let mut editor = Editor::new(template.design(Panel::JS0420MN11));
        let mut seen: Vec<Design> = vec![editor.design().clone()];
        let mut now = 0usize;
        for action in actions {
            action.clone().perform(&mut editor);
            match action {
                Action::Choose(Command::Undo) => now = now.saturating_sub(1),
                Action::Choose(Command::Redo) => now = (now + 1).min(seen.len() - 1),
                _ if *editor.design() != seen[now] => {
                    now += 1;
                    seen.splice(now.., [editor.design().clone()]);
                }
                _ => {}
            }
            prop_assert_eq!(editor.design(), &seen[now]);
            prop_assert_eq!(editor.design().validate(), Ok(()));
            prop_assert_eq!(editor.selected().count(), editor.selection().len());
        }

        for earlier in seen[..now].iter().rev() {
            editor.choose(Command::Undo);
            prop_assert_eq!(editor.design(), earlier);
        }
        prop_assert!(!editor.can(Command::Undo));
        for later in &seen[1..] {
            editor.choose(Command::Redo);
            prop_assert_eq!(editor.design(), later);
        }
        prop_assert!(!editor.can(Command::Redo));
    }
}
