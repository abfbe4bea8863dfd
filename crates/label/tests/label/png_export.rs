//! PNG export, read back by the `png` crate.

use std::io::Cursor;

use embedded_graphics::prelude::*;
use shelfink_label::{Template, to_png};
use shelfink_panel::{Frame, Ink, Palette, Rotation};

use crate::support::*;

fn assert_survives(frame: &Frame) {
    let mut decoder = png::Decoder::new(Cursor::new(to_png(frame)));
    decoder.set_transformations(png::Transformations::ALPHA | png::Transformations::EXPAND);
    decoder.ignore_checksums(false);
    let mut reader = decoder.read_info().unwrap();
    let mut rgba = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut rgba).unwrap();
    reader.finish().unwrap();
    assert_eq!(Size::new(info.width, info.height), frame.size());
    assert!(rgba == frame.to_rgba(&Palette::PURE));
}

#[test]
fn a_label_is_exported_pixel_for_pixel_as_it_hangs() {
    for panel in MAIN_PANELS {
        for rotation in [Rotation::Deg0, Rotation::Deg90] {
            let design = Template::Sale.design(panel).turned(rotation);
            let frame = render(&design, &product()).frame;
            assert_eq!(frame.size(), design.size());
            assert_survives(&frame);
        }
    }
}

#[test]
fn any_size_of_frame_is_exported() {
    for size in [Size::new(1, 1), Size::new(13, 3), Size::new(801, 400)] {
        let mut frame = Frame::new(size);
        frame.set_pixel(Point::zero(), Ink::Black);
        frame.set_pixel(Point::new(-1, -1) + size, Ink::Red);
        assert_survives(&frame);
    }
}
