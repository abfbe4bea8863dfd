//! The real link, programmer and driver against the simulated controllers, on a virtual clock.

mod bench;
mod checks;
mod conversation;
mod corrections;
mod crashes;
mod pictures;
mod practice;
mod requests;
mod schedules;
mod sequences;

use fastrand::Rng;
use shelfink_link::{Error, Outcome, SendOptions, Wiring};
use shelfink_panel::{Frame, Panel};
use shelfink_simulator::{Faults, Tag};

use self::bench::Bench;

const WIRINGS: [Wiring; 2] = [Wiring::FourWire, Wiring::ThreeWire];

/// Every panel on each of its two interfaces.
fn setups() -> impl Iterator<Item = (Panel, Wiring)> {
    Panel::all().flat_map(|panel| WIRINGS.map(|wiring| (panel, wiring)))
}

fn tag(panel: Panel, wiring: Wiring, faults: Faults) -> Tag {
    let mut tag = Tag::new(panel);
    tag.set_three_wire(wiring == Wiring::ThreeWire);
    tag.set_faults(faults);
    tag
}

fn options(wiring: Wiring) -> SendOptions {
    SendOptions {
        wiring,
        ..SendOptions::default()
    }
}

/// Random pixels among white and solid rows, so that the framing meets runs of every kind.
fn noise(panel: Panel, seed: u64) -> Frame {
    let mut rng = Rng::with_seed(seed);
    let mut plane = |bytes| {
        let mut plane = vec![0; bytes];
        for rows in plane.chunks_mut(20 * panel.row_bytes()) {
            match rng.u8(..6) {
                0 => {}
                1 => rows.fill(0xFF),
                _ => rng.fill(rows),
            }
        }
        plane
    };
    let black = plane(panel.plane_bytes());
    let red = plane(panel.plane_bytes() * usize::from(panel.has_red));
    Frame::from_planes(panel.size(), &black, &red).expect("the planes have the panel's size")
}

/// Connects to a programmer that has `tag` seated, and sends it one frame.
fn send_to(
    tag: Tag,
    panel: Panel,
    frame: &Frame,
    options: &SendOptions,
) -> (Result<Outcome, Error>, Bench) {
    let bench = Bench::new(tag);
    let result = bench.run(bench.send(panel, frame, options));
    (result, bench)
}
