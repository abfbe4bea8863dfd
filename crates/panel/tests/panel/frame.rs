use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{prelude::*, test_runner::RngSeed};
use shelfink_panel::{Bitmap, Frame, Ink, Palette, Panel, Rotation};

fn corner_marks() -> Frame {
    let mut frame = Frame::new(Size::new(3, 2));
    frame.set_pixel(Point::new(0, 0), Ink::Black);
    frame.set_pixel(Point::new(2, 0), Ink::Red);
    frame
}

fn art(frame: &Frame) -> String {
    format!("{frame:?}").trim().replace('\n', " ")
}

#[test]
fn turns_are_clockwise() {
    let turned = Rotation::ALL.map(|rotation| art(&corner_marks().rotated(rotation)));
    assert_eq!(turned, ["#.r ...", ".# .. .r", "... r.#", "r. .. #."]);
}

#[test]
fn mirrors_flip_one_axis_each() {
    assert_eq!(art(&corner_marks().mirrored(true, false)), "r.# ...");
    assert_eq!(art(&corner_marks().mirrored(false, true)), "... #.r");
}

#[test]
fn pixels_0_and_121_reach_their_bits_in_all_four_rotations() {
    for (rotation, first, last) in [
        (Rotation::Deg0, (0, 0), (121, 0)),
        (Rotation::Deg90, (0, 121), (0, 0)),
        (Rotation::Deg180, (121, 249), (0, 249)),
        (Rotation::Deg270, (249, 0), (249, 121)),
    ] {
        for (pixel, byte, bit) in [(first, 0, 0x80), (last, 15, 0x40)] {
            let mut label = Frame::new(rotation.turn_size(Panel::SOPM021EB.size()));
            label.set_pixel(pixel.into(), Ink::Black);
            let mut expected = vec![0; 4000];
            expected[byte] = bit;
            assert_eq!(label.rotated(rotation).black(), expected, "{rotation:?}");
        }
    }
}

#[test]
fn planes_are_read_without_their_padding_and_red_wins() {
    let size = Size::new(3, 2);
    let frame = Frame::from_planes(size, &[0b1011_1111, 0b0001_0000], &[0b0010_0001, 0]);
    assert_eq!(frame, Some(corner_marks()));
    assert_eq!(Frame::from_planes(size, &[0], &[]), None);
}

#[test]
fn rgba_has_the_palettes_colours() {
    let rgba = corner_marks().to_rgba(&Palette::PURE);
    assert_eq!(
        rgba[..12],
        [0, 0, 0, 255, 255, 255, 255, 255, 255, 0, 0, 255]
    );
    assert_eq!(rgba.len(), 24);
}

#[test]
fn half_size_rgba_mixes_four_pixels() {
    let mut frame = Frame::new(Size::new(3, 2));
    frame.fill(&Rectangle::new(Point::zero(), Size::new(2, 2)), Ink::Black);
    frame.set_pixel(Point::new(2, 1), Ink::Red);
    assert_eq!(
        frame.to_half_rgba(),
        (Size::new(2, 1), vec![0, 0, 0, 255, 255, 191, 191, 255])
    );
}

#[test]
fn the_fingerprint_never_changes() {
    // From the reference xxHash implementation, through its Python binding.
    assert_eq!(corner_marks().fingerprint(), 0xdc90543e72dcb6c4);
}

fn ink() -> impl Strategy<Value = Ink> {
    prop_oneof![Just(Ink::White), Just(Ink::Black), Just(Ink::Red)]
}

fn area() -> impl Strategy<Value = Rectangle> {
    (-9..70, -3..12, 0..125_u32, 0..7_u32).prop_map(|(x, y, width, height)| {
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    })
}

fn filled(ink: Ink) -> Frame {
    let mut frame = Frame::new(Size::new(122, 12));
    frame.clear(ink).unwrap();
    frame
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn fill_paints_the_same_as_single_pixels(area in area(), paper in ink(), ink in ink()) {
        let (mut fast, mut slow) = (filled(paper), filled(paper));
        fast.fill(&area, ink);
        area.points().for_each(|point| slow.set_pixel(point, ink));
        prop_assert!(fast.is_all(&area, ink));
        prop_assert_eq!(fast.is_all(&fast.bounding_box(), paper), fast == filled(paper));
        prop_assert_eq!(fast, slow);
    }

    #[test]
    fn the_changed_rows_are_the_fewest_that_bring_a_picture_up_to_date(area in area(), paper in ink(), ink in ink()) {
        let (before, mut after) = (filled(paper), filled(paper));
        after.fill(&area, ink);
        let (top, rows) = after.rows_changed_from(&before);
        let (mut canvas, patch) = (before.to_rgba(&Palette::PURE), rows.to_rgba(&Palette::PURE));
        canvas[(top * before.size().width * 4) as usize..][..patch.len()].copy_from_slice(&patch);
        prop_assert_eq!(canvas, after.to_rgba(&Palette::PURE));
        let painted = area.intersection(&before.bounding_box());
        let is_changed = ink != paper && !painted.is_zero_sized();
        prop_assert_eq!(rows.size().height, if is_changed { painted.size.height } else { 0 });
        prop_assert_eq!(after.rows_changed_from(&corner_marks()), (0, after.clone()));
    }

    #[test]
    fn a_plane_makes_the_stencil_that_painted_it(area in area(), bits: u64) {
        let stencil = Bitmap::from_fn(area.size, |x, y| bits >> ((x + y * 11) % 61) & 1 == 1);
        let mut frame = Frame::new(area.size);
        frame.blit(&stencil, Point::zero(), Ink::Red);
        prop_assert_eq!(Bitmap::from_plane(area.size, frame.red()), stencil);
    }

    #[test]
    fn blit_paints_the_same_as_single_pixels(area in area(), bits: u64, repeat in 1..3_u32, paper in ink(), ink in ink()) {
        let is_set = |x: u32, y: u32| bits >> ((x + y * 11) % 61) & 1 == 1;
        let (mut fast, mut slow) = (filled(paper), filled(paper));
        fast.blit_rows(&Bitmap::from_fn(area.size, is_set), area.top_left, repeat, ink);
        let stretched = Size::new(area.size.width, area.size.height * repeat);
        for point in Rectangle::new(Point::zero(), stretched).points() {
            if is_set(point.x as u32, point.y as u32 / repeat) {
                slow.set_pixel(area.top_left + point, ink);
            }
        }
        prop_assert_eq!(fast, slow);
    }
}

#[test]
fn an_overlay_lets_the_frame_show_through_its_white() {
    let mut frame = Frame::new(Size::new(4, 1));
    frame.clear(Ink::Red).unwrap();
    frame.overlay(&corner_marks(), Point::new(1, 0));
    assert_eq!(art(&frame), "r#rr");
}
