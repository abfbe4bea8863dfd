//! Glass that differs from its relatives, and the test card that finds out how.

use shelfink_link::{
    Corrections, Error, SendOptions, Wiring,
    test_card::{self, Question},
};
use shelfink_panel::{Frame, Panel};
use shelfink_simulator::{Faults, Quirks, Tag};

use crate::{noise, options, send_to, setups, tag};

/// Every way in which `panel`'s glass can differ.
fn every_quirk(panel: Panel) -> impl Iterator<Item = Quirks> {
    let offsets = Corrections::column_offsets(panel).iter();
    let all = offsets.flat_map(|&column_offset| {
        (0..16).map(move |bits| Quirks {
            mirror_x: bits & 1 != 0,
            mirror_y: bits & 2 != 0,
            invert_red: bits & 4 != 0,
            needs_second_refresh: bits & 8 != 0,
            column_offset,
        })
    });
    all.filter(move |quirks| panel.has_red || !quirks.invert_red)
}

fn glass(panel: Panel, quirks: Quirks, frame: &Frame, options: &SendOptions) -> Frame {
    let faults = Faults {
        quirks,
        ..Faults::default()
    };
    let (result, bench) = send_to(tag(panel, options.wiring, faults), panel, frame, options);
    result.expect("quirks cannot be detected");
    bench.assert_asleep_and_unharmed();
    bench.tag().glass().clone()
}

fn with(corrections: Corrections) -> SendOptions {
    SendOptions {
        corrections,
        ..SendOptions::default()
    }
}

/// The choice that a person would pick: they look only at what the question asks about.
fn pick(question: Question, seen: &Frame, pictures: &[&Frame]) -> usize {
    let count = |plane: &[u8]| plane.iter().map(|byte| byte.count_ones()).sum::<u32>();
    let differing = |one: &[u8], other: &[u8]| {
        let pairs = one.iter().zip(other);
        pairs
            .map(|(one, other)| (one ^ other).count_ones())
            .sum::<u32>()
    };
    let distance = |picture: &Frame| match question {
        Question::Visible => u32::from(
            (count(picture.black()) == 0) != (count(seen.black()) + count(seen.red()) == 0),
        ),
        Question::Colours => count(picture.red()).abs_diff(count(seen.red())),
        Question::Orientation | Question::Edges => {
            differing(picture.black(), seen.black()) + differing(picture.red(), seen.red())
        }
    };
    let nearest = (0..pictures.len()).min_by_key(|&place| distance(pictures[place]));
    nearest.expect("every question has choices")
}

#[test]
fn the_test_card_finds_every_combination_of_quirks() {
    for panel in Panel::all() {
        let card = test_card::card(panel);
        for quirks in every_quirk(panel) {
            let mut corrections = Corrections::default();
            let mut seen = glass(panel, quirks, &card, &with(corrections));
            for question in test_card::questions(panel) {
                let choices = question.choices(panel, corrections);
                let pictures: Vec<_> = choices.iter().map(|choice| &choice.picture).collect();
                let picked = pick(question, &seen, &pictures);
                if picked > 0 {
                    corrections = choices[picked].corrections;
                    seen = glass(panel, quirks, &card, &with(corrections));
                }
            }

            let cure = Corrections {
                mirror_x: quirks.mirror_x,
                mirror_y: quirks.mirror_y,
                invert_red: quirks.invert_red,
                column_offset: quirks.column_offset,
                repeat_refresh: quirks.needs_second_refresh,
            };
            assert_eq!(corrections, cure, "{panel:?}");
            assert!(seen == card, "{panel:?} {quirks:?}");
        }
    }
}

#[test]
fn the_choices_of_a_question_all_look_different() {
    for panel in Panel::all() {
        for question in test_card::questions(panel) {
            let choices = question.choices(panel, Corrections::default());
            assert!(choices.len() >= 2);
            for (place, choice) in choices.iter().enumerate() {
                let is_new = |earlier: &test_card::Choice| earlier.picture != choice.picture;
                assert!(
                    choices[..place].iter().all(is_new),
                    "{panel:?} {question:?}"
                );
            }
        }
    }
}

#[test]
fn all_corrections_together_give_every_pixel_on_both_wirings() {
    for (panel, wiring) in setups() {
        for &column_offset in Corrections::column_offsets(panel) {
            let quirks = Quirks {
                mirror_x: true,
                mirror_y: true,
                invert_red: panel.has_red,
                column_offset,
                needs_second_refresh: true,
            };
            let corrections = Corrections {
                mirror_x: true,
                mirror_y: true,
                invert_red: panel.has_red,
                column_offset,
                repeat_refresh: true,
            };
            let options = SendOptions {
                corrections,
                ..options(wiring)
            };
            let frame = noise(panel, 3);
            let is_exact = glass(panel, quirks, &frame, &options) == frame;
            assert!(is_exact, "{panel:?} {wiring:?} {column_offset}");
        }
    }
}

#[test]
fn repeat_refresh_shows_the_frame_twice() {
    for panel in Panel::all() {
        let options = with(Corrections {
            repeat_refresh: true,
            ..Corrections::default()
        });
        let frame = noise(panel, 1);
        let (_, bench) = send_to(Tag::new(panel), panel, &frame, &options);
        assert!(bench.shown.take() == [frame.clone(), frame], "{panel:?}");
    }
}

#[test]
fn an_offset_that_the_controller_has_no_room_for_is_refused() {
    for (panel, column_offset) in [
        (Panel::JS0420MN11, 8),
        (Panel::SOPM021EB, -8),
        (Panel::SOPM021EB, 3),
    ] {
        let options = with(Corrections {
            column_offset,
            ..Corrections::default()
        });
        let tag = tag(panel, Wiring::FourWire, Faults::default());
        let (result, bench) = send_to(tag, panel, &noise(panel, 1), &options);
        assert_eq!(result, Err(Error::Unsupported));
        assert_eq!(bench.tag().commands(), 0);
    }
}
