//! Dithering against the textbook methods, and what a shop expects of its logo.

use embedded_graphics::prelude::*;
use proptest::{
    collection::vec,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};
use shelfink_dither::{MAX_SIDE, Method, Options, Picture};
use shelfink_panel::{Frame, Ink};

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];
const RED: [u8; 4] = [255, 0, 0, 255];

fn grey(level: u8) -> [u8; 4] {
    [level, level, level, 255]
}

fn picture(width: usize, pixels: &[[u8; 4]]) -> Picture {
    let size = Size::new(width as u32, (pixels.len() / width) as u32);
    Picture::from_rgba(size, pixels.as_flattened()).expect("whole rows")
}

fn options(method: Method, red: bool) -> Options {
    Options {
        method,
        red,
        ..Options::default()
    }
}

fn art(frame: &Frame) -> String {
    format!("{frame:?}").trim().replace('\n', " ")
}

/// The per cent of black and of red in a patch of one colour.
fn cover(colour: [u8; 4], options: Options) -> [f64; 2] {
    let frame = picture(1, &[colour]).dither(Size::new(80, 80), options);
    [frame.black(), frame.red()].map(|plane| {
        let dots: u32 = plane.iter().map(|byte| byte.count_ones()).sum();
        f64::from(dots) / 64.0
    })
}

#[track_caller]
fn assert_near(found: [f64; 2], expected: [f64; 2]) {
    let is_near = (0..2).all(|ink| (found[ink] - expected[ink]).abs() < 1.5);
    assert!(is_near, "{found:?} instead of {expected:?}");
}

#[test]
fn greys_get_their_share_of_black_and_no_red() {
    for method in [Method::Diffusion, Method::Ordered] {
        for level in (0..=255).step_by(15) {
            let black = f64::from(255 - level) / 2.55;
            for red in [false, true] {
                let found = cover(grey(level), options(method, red));
                assert_near(found, [black, 0.0]);
                assert_eq!(found[1], 0.0);
            }
        }
    }
}

#[test]
fn tints_and_shades_of_red_mix_it_with_paper_or_black() {
    for method in [Method::Diffusion, Method::Ordered] {
        assert_near(
            cover([255, 128, 128, 255], options(method, true)),
            [0.0, 50.0],
        );
        assert_near(cover([128, 0, 0, 255], options(method, true)), [50.0, 50.0]);
        assert_near(
            cover([191, 64, 64, 255], options(method, true)),
            [25.0, 50.0],
        );
    }
}

#[test]
fn pink_has_no_black_specks_and_dark_red_no_white_ones() {
    for method in [Method::Diffusion, Method::Ordered] {
        for level in (0..=255).step_by(8) {
            let [black, _] = cover([255, level, level, 255], options(method, true));
            assert_eq!(black, 0.0, "{method:?}, pink {level}");
            let [black, red] = cover([level, 0, 0, 255], options(method, true));
            assert_eq!(black + red, 100.0, "{method:?}, red {level}");
        }
    }
}

#[test]
fn the_noise_of_a_jpeg_leaves_no_specks() {
    for method in Method::ALL {
        assert_eq!(
            cover([254, 250, 249, 255], options(method, true)),
            [0.0, 0.0]
        );
        assert_eq!(cover([6, 2, 5, 255], options(method, true)), [100.0, 0.0]);
        assert_eq!(cover([253, 3, 2, 255], options(method, true)), [0.0, 100.0]);
    }
}

#[test]
fn other_colours_and_red_without_its_ink_go_by_brightness() {
    // Rec. 601: red is 29.9 % as bright as white, green 58.7 % and blue 11.4 %.
    let diffusion = |red| options(Method::Diffusion, red);
    assert_near(cover(RED, diffusion(false)), [70.1, 0.0]);
    assert_near(cover([0, 255, 0, 255], diffusion(true)), [41.3, 0.0]);
    assert_near(cover([0, 0, 255, 255], diffusion(true)), [88.6, 0.0]);
    assert_near(cover([255, 255, 0, 255], diffusion(true)), [11.4, 0.0]);
}

#[test]
fn what_is_transparent_is_paper() {
    let ordered = options(Method::Ordered, true);
    assert_eq!(cover([0, 0, 0, 0], ordered), [0.0, 0.0]);
    assert_eq!(cover([255, 0, 0, 0], ordered), [0.0, 0.0]);
    assert_near(cover([0, 0, 0, 128], ordered), [50.0, 0.0]);
}

#[test]
fn the_threshold_is_the_darkest_grey_that_stays_white() {
    let ramp = picture(256, &Vec::from_iter((0..=255).map(grey)));
    for threshold in 1..=255 {
        let options = Options {
            threshold,
            ..options(Method::Threshold, false)
        };
        let black = usize::from(threshold);
        let expected = "#".repeat(black) + &".".repeat(256 - black);
        assert_eq!(art(&ramp.dither(Size::new(256, 1), options)), expected);
    }
}

#[test]
fn the_ordered_pattern_is_bayers() {
    // The 4 × 4 index matrix; the 8 × 8 one repeats it at every fourth level.
    let ranks = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
    for dots in 0..16 {
        let patch = picture(1, &[grey(255 - 16 * dots)]);
        let frame = patch.dither(Size::new(8, 8), options(Method::Ordered, false));
        for point in frame.bounding_box().points() {
            let rank = ranks[point.y as usize % 4][point.x as usize % 4];
            assert_eq!(
                frame.pixel(point) == Some(Ink::Black),
                rank < dots,
                "{frame:?}"
            );
        }
    }
}

#[test]
fn shrinking_averages_instead_of_skipping_pixels() {
    let stripes = picture(160, &[BLACK, WHITE].repeat(80));
    let ordered = options(Method::Ordered, false);
    let half_grey = picture(1, &[grey(128)]);
    let size = Size::new(16, 8);
    assert_eq!(
        stripes.dither(size, ordered),
        half_grey.dither(size, ordered)
    );
}

#[test]
fn enlarging_keeps_edges_sharp() {
    let squares = picture(2, &[BLACK, WHITE, RED, BLACK]);
    let frame = squares.dither(Size::new(6, 4), options(Method::Diffusion, true));
    assert_eq!(art(&frame), "###... ###... rrr### rrr###");
}

#[test]
fn pixels_that_do_not_match_the_size_are_refused() {
    assert_eq!(Picture::from_rgba(Size::zero(), &[]), None);
    assert_eq!(Picture::from_rgba(Size::new(2, 1), &BLACK), None);
    assert_eq!(Picture::from_rgba(Size::new(1, 1), &[0; 5]), None);
    assert_eq!(Picture::from_rgba(Size::new_equal(u32::MAX), &BLACK), None);
}

#[test]
fn the_result_may_be_empty_but_not_huge() {
    let size = |width, height| {
        let frame = picture(1, &[BLACK]).dither(Size::new(width, height), Options::default());
        frame.size()
    };
    assert_eq!(size(0, 9), Size::new(0, 9));
    assert_eq!(size(u32::MAX, 1), Size::new(MAX_SIDE, 1));
}

#[test]
fn the_names_in_design_files_never_change() {
    let names = serde_json::to_string(&Method::ALL).unwrap();
    assert_eq!(names, r#"["threshold","diffusion","ordered"]"#);
}

/// Floyd and Steinberg's method as it is usually written, with errors kept in sixteenths.
fn textbook_diffusion(width: usize, greys: &[u8]) -> Frame {
    let height = greys.len() / width;
    let mut frame = Frame::new(Size::new(width as u32, height as u32));
    let mut owed = vec![vec![0; width + 2]; height + 1];
    for (index, &level) in greys.iter().enumerate() {
        let (x, y) = (index % width + 1, index / width);
        let mut error = 255 - i32::from(level) + (owed[y][x] + 8_i32).div_euclid(16);
        if error >= 128 {
            frame.set_pixel(Point::new(x as i32 - 1, y as i32), Ink::Black);
            error -= 255;
        }
        owed[y][x + 1] += 7 * error;
        owed[y + 1][x - 1] += 3 * error;
        owed[y + 1][x] += 5 * error;
        owed[y + 1][x + 1] += error;
    }
    frame
}

fn any_options() -> impl Strategy<Value = Options> {
    (select(&Method::ALL[..]), any::<bool>(), any::<u8>()).prop_map(|(method, red, threshold)| {
        Options {
            method,
            red,
            threshold,
        }
    })
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn diffusion_is_floyd_and_steinbergs(greys in vec(8..248_u8, 60), width in select(&[1, 5, 12, 20][..])) {
        let picture = picture(width, &Vec::from_iter(greys.iter().copied().map(grey)));
        let expected = textbook_diffusion(width, &greys);
        prop_assert_eq!(picture.dither(expected.size(), Options::default()), expected);
    }

    #[test]
    fn black_and_white_get_no_stray_dots_from_their_neighbours(
        pixels in vec(prop_oneof![Just(BLACK), Just(WHITE), any::<[u8; 4]>()], 120),
        options in any_options(),
    ) {
        let frame = picture(12, &pixels).dither(Size::new(12, 10), options);
        prop_assert!(options.red || !frame.has_red());
        for (point, pixel) in frame.bounding_box().points().zip(pixels) {
            match pixel {
                BLACK => prop_assert_eq!(frame.pixel(point), Some(Ink::Black)),
                WHITE => prop_assert_eq!(frame.pixel(point), Some(Ink::White)),
                _ => {}
            }
        }
    }

    #[test]
    fn a_plain_picture_stays_plain_at_any_size(
        (colour, ink) in select(&[(BLACK, Ink::Black), (WHITE, Ink::White), (RED, Ink::Red)][..]),
        (width, height) in (1..400_usize, 1..8_usize),
        size in (1..70_u32, 1..20_u32),
        options in any_options(),
    ) {
        let picture = picture(width, &vec![colour; width * height]);
        let frame = picture.dither(size.into(), Options { red: true, ..options });
        prop_assert!(frame.is_all(&frame.bounding_box(), ink), "{frame:?}");
    }
}
