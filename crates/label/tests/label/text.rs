//! Text elements.

use shelfink_label::{Align, Font, ProblemKind, Rect, Text, limits};
use shelfink_panel::{Frame, Ink};

use crate::support::*;

/// The stretches of rows that have ink, each without its margins.
fn lines(frame: &Frame) -> Vec<Frame> {
    let rows: Vec<_> = frame
        .black()
        .chunks(frame.row_bytes())
        .enumerate()
        .collect();
    let bands = rows
        .split(|(_, row)| row.iter().all(|&byte| byte == 0))
        .filter(|band| !band.is_empty());
    bands
        .map(|band| {
            trimmed(&cropped(
                frame,
                Rect::new(0, band[0].0 as i32, 400, band.len() as i32),
            ))
        })
        .collect()
}

#[track_caller]
fn assert_lines(content: &str, bounds: Rect, expected: &[&str]) {
    let label = draw([text(
        bounds,
        Text {
            wrap: true,
            ..plain(content, sans(14))
        },
    )]);
    let expected: Vec<_> = expected
        .iter()
        .map(|line| written(line, sans(14)))
        .collect();
    assert_eq!(lines(&label.frame), expected);
}

fn width(content: &str) -> u32 {
    written(content, sans(40)).size().width
}

/// Whether `whole` has the pixels of `part` at its left or right end, at any height.
fn has_at(whole: &Frame, side: Align, part: &Frame) -> bool {
    let (outer, inner) = (inked(whole), inked(part));
    let x = if side == Align::Start {
        0
    } else {
        outer.width - inner.width
    };
    trimmed(&cropped(whole, Rect::new(x, 0, inner.width, outer.height))) == *part
}

#[test]
fn the_four_shipped_styles_differ() {
    let frames = STYLES.map(|(face, bold)| {
        written(
            "Oat Drink",
            Font {
                face,
                bold,
                size: 20,
            },
        )
    });
    let ink = |index: usize| pixels(&frames[index], Ink::Black).count();
    assert!(ink(1) > ink(0) && ink(3) > ink(2));
    assert!(
        frames[2].size().width < frames[0].size().width
            && frames[3].size().width < frames[1].size().width
    );
}

#[test]
fn text_is_black_red_or_white_on_a_fill() {
    let black = draw([text(ROOMY, plain("Tea", sans(20)))]).frame;
    let red = draw([text(
        ROOMY,
        Text {
            ink: Ink::Red,
            ..plain("Tea", sans(20))
        },
    )])
    .frame;
    assert_eq!(red.red(), black.black());

    let reversed = draw([text(
        ROOMY,
        Text {
            ink: Ink::White,
            fill: Some(Ink::Red),
            ..plain("Tea", sans(20))
        },
    )]);
    assert_eq!(
        (&reversed.problems, inked(&reversed.frame)),
        (&vec![], ROOMY)
    );
    let letters = pixels(&black, Ink::Black).count();
    assert_eq!(
        pixels(&reversed.frame, Ink::Red).count() + letters,
        (ROOMY.width * ROOMY.height) as usize
    );
}

#[test]
fn text_that_comes_to_nothing_leaves_no_fill() {
    assert_eq!(
        draw([text(
            ROOMY,
            Text {
                fill: Some(Ink::Red),
                ..plain(" {sku} ", sans(20))
            }
        )])
        .shown,
        []
    );
}

#[test]
fn text_follows_its_alignment() {
    let area = |align| {
        inked(
            &draw([text(
                ROOMY,
                Text {
                    align,
                    vertical: align,
                    ..plain("Happy", sans(20))
                },
            )])
            .frame,
        )
    };
    let [start, center, end] = [Align::Start, Align::Center, Align::End].map(area);
    assert!(start.x - ROOMY.x <= 2 && start.y - ROOMY.y <= 2);
    assert!(ROOMY.right() - end.right() <= 2 && ROOMY.bottom() - end.bottom() <= 2);
    assert!(
        (2 * center.x - start.x - end.x).abs() <= 1 && (2 * center.y - start.y - end.y).abs() <= 1
    );
}

#[test]
fn lines_break_between_words_and_after_hyphens() {
    assert_lines(
        "ONE TWO THREE FOUR",
        Rect::new(0, 0, 100, 99),
        &["ONE TWO", "THREE FOUR"],
    );
    assert_lines(
        "FULL-CREAM MILK",
        Rect::new(0, 0, 60, 99),
        &["FULL-", "CREAM", "MILK"],
    );
    assert_lines("ONE\r\nTWO\tTHREE", ROOMY, &["ONE", "TWO THREE"]);
}

#[test]
fn a_short_word_is_not_left_alone_on_the_last_line() {
    assert_lines(
        "FRESH WHOLE MILK XL",
        Rect::new(0, 0, 145, 99),
        &["FRESH WHOLE", "MILK XL"],
    );
}

#[test]
fn a_number_stays_with_its_unit() {
    assert_lines(
        "BUTTER 250 G",
        Rect::new(0, 0, 92, 99),
        &["BUTTER", "250 G"],
    );
    assert_lines("36 38 40 42", Rect::new(0, 0, 50, 99), &["36 38", "40 42"]);
}

#[test]
fn a_word_wider_than_its_box_is_split() {
    assert_lines("HHHHHHH", Rect::new(0, 0, 45, 99), &["HHHH", "HHH"]);
}

#[test]
fn cut_text_ends_in_an_ellipsis() {
    assert_lines("ONE TWO THREE FOUR", Rect::new(0, 0, 90, 20), &["ONE TWO…"]);
}

#[test]
fn text_shrinks_only_as_far_as_it_must() {
    let bounds = Rect::new(9, 9, 200, 40);
    let label = |size, shrink| {
        draw([text(
            bounds,
            Text {
                wrap: true,
                shrink,
                ..plain(LONG_NAME, sans(size))
            },
        )])
    };
    let shrunk = label(40, true);
    let size = (9..40).find(|&size| label(size, false) == shrunk).unwrap();
    assert_eq!(shrunk.problems, []);
    assert_eq!(
        problems(&label(size + 2, false)),
        [(1, ProblemKind::TextCut)]
    );
}

#[test]
fn shrinking_stops_at_a_readable_size() {
    let label = |size, shrink| {
        draw([text(
            Rect::new(0, 0, 100, 12),
            Text {
                shrink,
                ..plain(LONG_NAME, sans(size))
            },
        )])
    };
    assert_eq!(label(30, true), label(limits::READABLE_SIZE, false));
    assert_eq!(problems(&label(30, true)), [(1, ProblemKind::TextCut)]);
}

#[test]
fn accents_on_capitals_stay_inside_the_box() {
    let bounds = Rect::new(10, 10, 200, 40);
    let label = draw([text(
        bounds,
        Text {
            shrink: true,
            ..plain("HẾT Äg", sans(40))
        },
    )]);
    assert!(
        bounds.contains(inked(&label.frame)),
        "{:?}",
        inked(&label.frame)
    );
}

#[test]
fn a_value_of_any_length_is_cut() {
    let product = shelfink_catalog::Product {
        name: "W ".repeat(500_000),
        ..product()
    };
    let label = render(
        &design([text(
            ROOMY,
            Text {
                content: "{name}".into(),
                ..Text::default()
            },
        )]),
        &product,
    );
    assert_eq!(problems(&label), [(1, ProblemKind::TextCut)]);
}

#[test]
fn pairs_are_kerned() {
    // A zero-width space draws nothing, but the letters beside it are shaped apart.
    assert!(width("AVAVA") + 8 <= width("A\u{200b}V\u{200b}A\u{200b}V\u{200b}A"));
}

#[test]
fn a_digit_can_fill_the_height_of_the_label() {
    let label = draw([text(Rect::new(0, -20, 400, 400), plain("7", sans(405)))]);
    assert_eq!(label.problems, []);
    assert!(inked(&label.frame).height >= 295);
}

#[test]
fn the_shipped_fonts_hold_six_scripts_in_every_style() {
    for sample in [
        "Żółć Größe Çağ Őű Ţș Řů Ħ Ŋ",
        "Ελαιόλαδο Φέτα ΐ",
        "Молоко Ґї Ђџ Ўё Қң",
        "Phở bò Nước mắm Việt Ễ",
        "חָלָב טרי ₪",
        "زيت زيتون ٧٥٠ پگچژ",
    ] {
        for (face, bold) in STYLES {
            assert!(
                written(
                    sample,
                    Font {
                        face,
                        bold,
                        size: 14
                    }
                )
                .size()
                .width
                    > 40
            );
        }
    }
}

#[test]
fn combining_accents_look_like_composed_letters() {
    assert_eq!(
        written("Vie\u{323}\u{302}t cafe\u{301}", sans(20)),
        written("Việt café", sans(20))
    );
}

#[test]
fn hebrew_runs_from_the_right_and_its_numbers_from_the_left() {
    let whole = written("חלב 125", sans(40));
    assert!(has_at(&whole, Align::End, &written("ח", sans(40))));
    assert!(has_at(&whole, Align::Start, &written("125", sans(40))));
}

#[test]
fn arabic_letters_join() {
    let columns_with_ink = |content| {
        let frame = written(content, sans(40));
        let mut columns: Vec<_> = pixels(&frame, Ink::Black).map(|point| point.x).collect();
        columns.sort_unstable();
        columns.dedup();
        columns.len() == frame.size().width as usize
    };
    assert!(columns_with_ink("حليب"));
    assert!(!columns_with_ink("ح\u{200c}ل\u{200c}ي\u{200c}ب"));
}
