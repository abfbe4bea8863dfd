//! What is sent is what the glass shows.

use embedded_graphics::prelude::*;
use shelfink_link::{SendOptions, care};
use shelfink_panel::{Frame, Ink, Panel, Rotation};
use shelfink_simulator::{Faults, Tag};

use crate::{WIRINGS, bench::Bench, noise, options, send_to, setups, tag};

#[test]
fn every_panel_shows_the_frame_on_both_wirings() {
    for (panel, wiring) in setups() {
        let frame = noise(panel, 1);
        let tag = tag(panel, wiring, Faults::default());
        let (result, bench) = send_to(tag, panel, &frame, &options(wiring));

        assert!(result.is_ok(), "{panel:?} {wiring:?}: {result:?}");
        assert!(*bench.shown.borrow() == [frame], "{panel:?} {wiring:?}");
        bench.assert_asleep_and_unharmed();
    }
}

/// The corners are worked out here, and not by `Rotation`, so that both are checked.
#[test]
fn pixels_0_and_121_reach_the_glass_in_every_rotation() {
    let narrow = Panel::all().filter(|panel| panel.width == 122);
    for (panel, wiring) in narrow.flat_map(|panel| WIRINGS.map(|wiring| (panel, wiring))) {
        // The label's pixels that belong at (0, 0) and (121, 7) of the glass.
        for (rotation, size, pixels) in [
            (Rotation::Deg0, (122, 250), [(0, 0), (121, 7)]),
            (Rotation::Deg90, (250, 122), [(0, 121), (7, 0)]),
            (Rotation::Deg180, (122, 250), [(121, 249), (0, 242)]),
            (Rotation::Deg270, (250, 122), [(249, 0), (242, 121)]),
        ] {
            let mut label = Frame::new(size.into());
            for pixel in pixels {
                label.set_pixel(pixel.into(), Ink::Black);
            }
            let tag = tag(panel, wiring, Faults::default());
            let (result, bench) = send_to(tag, panel, &label.rotated(rotation), &options(wiring));
            result.unwrap();

            let mut black = vec![0; 16 * 250];
            (black[0], black[16 * 7 + 15]) = (0b1000_0000, 0b0100_0000);
            let glass = bench.tag().glass().clone();
            assert!(glass.black() == black, "{panel:?} {wiring:?} {rotation:?}");
            assert!(!glass.has_red());
        }
    }
}

#[test]
fn each_send_replaces_the_one_before() {
    for panel in Panel::all() {
        let frames = [noise(panel, 1), noise(panel, 2), care::white(panel)];
        assert!(send_all(panel, &frames) == frames, "{panel:?}");
    }
}

#[test]
fn the_cleaning_cycle_swings_every_pixel_and_ends_white() {
    for panel in [Panel::JS0420MN11, Panel::SOPM021EB, Panel::SCP026001] {
        let shown = send_all(panel, &care::cleaning_cycle(panel));
        assert_eq!(shown.len(), 4);
        for (glass, ink) in shown.iter().zip([Ink::Black, Ink::White].repeat(2)) {
            assert!(glass.is_all(&glass.bounding_box(), ink), "{panel:?}");
        }
    }
}

#[test]
fn a_tag_cleared_for_storage_is_white() {
    let panel = Panel::JS0420MN11;
    let shown = send_all(panel, &[noise(panel, 1), care::white(panel)]);
    assert!(shown[0].has_red());
    assert!(shown[1].is_all(&shown[1].bounding_box(), Ink::White));
}

fn send_all(panel: Panel, frames: &[Frame]) -> Vec<Frame> {
    let bench = Bench::new(Tag::new(panel));
    let options = SendOptions::default();
    bench.run(async {
        let link = bench.link().await;
        for frame in frames {
            let result = link.send(panel, frame, &options, drop).await;
            result.expect("the tag is healthy");
            bench.assert_asleep_and_unharmed();
        }
    });
    bench.shown.take()
}
