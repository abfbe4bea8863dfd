//! Glyphs, fonts that arrive on demand, and the shop's own.

use embedded_graphics::prelude::*;
use shelfink_catalog::{Locale, Product, Settings};
use shelfink_label::{
    Asset, AssetError, Design, Face, Font, FontFile, ProblemKind, Rect, Rendered, Renderer,
    Template, Text, limits,
};
use shelfink_panel::{Frame, Ink, Panel};

use crate::{checks::assert_blocked, support::*};

/// Fonts with a 田 that lies on whole pixels at a size of 10, and a damaged 一 and 3.
pub(crate) const TTF: &[u8] = include_bytes!("../fixtures/field.ttf");
const OTF: &[u8] = include_bytes!("../fixtures/field.otf");

fn in_own_font(file: &[u8], content: &str) -> Design {
    let mut design = design([]);
    let face = Face::Own(
        design
            .assets
            .insert(Asset::font("field", file.to_vec()).unwrap()),
    );
    design.add(text(ROOMY, plain(content, Font { face, ..sans(10) })));
    design
}

/// The label once a new renderer has been given the files and the shaper that it asks for, and their names.
fn render_on_demand(
    design: &Design,
    product: &Product,
    settings: &Settings,
) -> (Rendered, Vec<&'static str>) {
    let (mut renderer, mut fetched) = (Renderer::new(), Vec::new());
    loop {
        let label = renderer.render(design, product, settings, today());
        if !label.is_incomplete() {
            fetched.sort_unstable();
            return (label, fetched);
        }
        assert!(label.is_blocked());
        if label
            .problems
            .iter()
            .any(|problem| problem.kind == ProblemKind::ShaperLoading)
        {
            renderer.add_shaper();
            fetched.push("shaper");
        }
        for file in label.fonts_wanted {
            renderer.add_font(file, file.bytes().to_vec()).unwrap();
            fetched.push(file.name());
        }
    }
}

#[test]
fn glyphs_are_those_that_freetype_draws() {
    let (mut total, mut differing) = (0, 0);
    for glyph in include_str!("../fixtures/freetype-glyphs.txt").split("\n\n") {
        let (heading, rows) = glyph.split_once('\n').unwrap();
        let [style, size, character] = heading.split(' ').collect::<Vec<_>>().try_into().unwrap();
        let bold = style == "narrow-bold";
        let font = Font {
            face: if bold { Face::Narrow } else { Face::Sans },
            bold,
            size: size.parse().unwrap(),
        };

        let mut theirs = Frame::new(Size::new_equal(40));
        for (y, row) in rows.lines().enumerate() {
            for (x, _) in row.match_indices('#') {
                theirs.set_pixel(Point::new(x as i32, y as i32), Ink::Black);
            }
        }
        let (ours, theirs) = (written(character, font), trimmed(&theirs));
        // One pixel more on the left moves all the others.
        let wrong_if_moved = |right: i32| {
            let moved = cropped(&ours, Rect::new(-right, 0, 40, 40));
            let is_black = |frame: &Frame, point| frame.pixel(point) == Some(Ink::Black);
            moved
                .bounding_box()
                .points()
                .filter(|&point| is_black(&moved, point) != is_black(&theirs, point))
                .count()
        };
        let wrong = wrong_if_moved(0).min(wrong_if_moved(1));
        assert!(wrong <= 3, "{heading}{ours:?}\n{theirs:?}");
        total += pixels(&theirs, Ink::Black).count();
        differing += wrong;
    }
    // The two flatten curves differently, which decides a pixel whose centre is on the outline.
    assert!(
        differing * 100 < total,
        "{differing} of {total} pixels differ"
    );
}

#[test]
fn small_digits_never_touch() {
    for (face, bold) in STYLES {
        for size in limits::READABLE_SIZE..16 {
            let frame = written("01234567894400", Font { face, bold, size });
            assert_eq!(glyphs(&frame).len(), 14, "{face:?} {bold} {size}{frame:?}");
        }
    }
}

#[test]
fn the_clearer_face_stands_in_for_small_narrow_text_if_there_is_room() {
    let bold = |face| Font {
        face,
        bold: true,
        size: 11,
    };
    let clear = written("Oat Drink", bold(Face::Sans));
    assert_eq!(written("Oat Drink", bold(Face::Narrow)), clear);

    let tight = Rect::new(0, 0, clear.size().width as i32 - 1, 20);
    let label = draw([text(tight, plain("Oat Drink", bold(Face::Narrow)))]);
    assert_eq!(label.problems, []);
}

#[test]
fn the_first_label_needs_only_the_first_fonts() {
    let mut first = FontFile::FIRST.map(FontFile::name);
    first.sort_unstable();
    for settings in ["en-US", "en-GB", "de", "fr", "es"].map(Settings::for_language) {
        for panel in MAIN_PANELS {
            let (design, sample) = (
                Template::Standard.design(panel),
                Template::Standard.sample(&settings),
            );
            assert_eq!(
                render_on_demand(&design, &sample, &settings).1,
                first,
                "{settings:?} on {panel:?}"
            );
        }
    }
}

#[test]
fn fonts_on_demand_give_the_same_label_as_built_in_ones() {
    let settings = Settings::for_locale(Locale::from_tag("el-GR").unwrap());
    let product = Product {
        name: "Φέτα חלב 2".into(),
        ..product()
    };
    let design = Template::Standard.design(Panel::JS0420MN11);
    let (label, fetched) = render_on_demand(&design, &product, &settings);
    assert_eq!(label, render_in(&settings, &design, &product));
    assert!(
        fetched.contains(&"narrow-bold-extended.ttf") && fetched.contains(&"sans-bold-rtl.ttf")
    );
    assert!(!fetched.contains(&"sans-regular-rtl.ttf"));
}

#[test]
fn a_page_that_is_served_in_place_of_a_font_is_refused() {
    let refusal = Renderer::new().add_font(FontFile::FIRST[0], b"<!doctype html>".to_vec());
    assert_eq!(refusal, Err(AssetError::NotAFont));
}

#[test]
fn the_shops_own_font_brings_another_script() {
    for file in [TTF, OTF] {
        let label = render(&in_own_font(file, "田田"), &product());
        assert_eq!(label.problems, []);
        let (bar, stems) = ("#######.#######", "#..#..#.#..#..#");
        assert_picture(
            &trimmed(&label.frame),
            &[bar, stems, stems, bar, stems, stems, bar],
        );
    }
}

#[test]
fn what_the_shops_font_lacks_comes_from_the_shipped_one() {
    assert_eq!(
        trimmed(&render(&in_own_font(TTF, "Rice"), &product()).frame),
        written("Rice", sans(10))
    );
    assert_blocked(
        &render(&in_own_font(TTF, "田米"), &product()),
        1,
        ProblemKind::MissingGlyph('米'),
    );
}

#[test]
fn a_glyph_that_cannot_be_drawn_blocks_every_time() {
    for content in ["田一", "田一", "田3"] {
        assert_blocked(
            &render(&in_own_font(TTF, content), &product()),
            1,
            ProblemKind::DamagedFont,
        );
    }
}

#[test]
fn a_font_that_the_design_does_not_hold_blocks() {
    let design = Design {
        assets: Default::default(),
        ..in_own_font(TTF, "田")
    };
    assert_blocked(&render(&design, &product()), 1, ProblemKind::MissingAsset);
}

#[test]
fn unusable_fonts_are_refused_with_the_reason() {
    let too_large = limits::FONT_BYTES + 1;
    for (bytes, error) in [
        (Vec::new(), AssetError::NotAFont),
        (b"%PDF-1.7".to_vec(), AssetError::NotAFont),
        ([b"wOF2", &TTF[4..]].concat(), AssetError::WebFont),
        (TTF[..TTF.len() / 2].to_vec(), AssetError::DamagedFont),
        (OTF[..8].to_vec(), AssetError::DamagedFont),
        (vec![0; too_large], AssetError::FontTooLarge(too_large)),
    ] {
        assert_eq!(Asset::font("font", bytes), Err(error));
    }
}

#[test]
fn what_was_drawn_before_never_changes_a_label() {
    let labels = || {
        [
            in_own_font(OTF, "田 A"),
            Template::Sale.design(Panel::SCP026001),
        ]
        .map(|design| render(&design, &product()))
    };
    let fresh = labels();
    // More fonts than are kept open. Bytes after the last table make each a file of its own.
    for padding in 0..12 {
        let mut design = in_own_font(&[TTF, &vec![0; padding]].concat(), "田 A");
        design.add(text(
            ROOMY,
            Text {
                content: LONG_NAME.into(),
                font: sans(20 + padding as u16),
                ..Text::default()
            },
        ));
        render(&design, &product());
        assert_eq!(labels(), fresh);
    }
}
