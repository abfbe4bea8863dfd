//! A tiny script language for bus traffic, and a correct script for every panel.

use embedded_graphics::prelude::*;
use shelfink_panel::{Controller, Frame, Ink, Panel};
use shelfink_simulator::{Faults, Tag};

pub(crate) const HZ: u32 = 2_000_000;
pub(crate) const SSD: Panel = Panel::JS0420MN11;
pub(crate) const UC: Panel = Panel::SOPM021EB;

pub(crate) fn panel(name: &str) -> Panel {
    Panel::from_name(name).expect("a known panel")
}

/// A picture that no flip, shift or change of ink leaves the same.
pub(crate) fn picture(panel: Panel) -> Frame {
    let mut frame = Frame::new(panel.size());
    let (right, bottom) = (i32::from(panel.width) - 1, i32::from(panel.height) - 1);
    for (x, y) in [(0, 0), (1, 0), (right, 3), (20, bottom)] {
        frame.set_pixel(Point::new(x, y), Ink::Black);
    }
    if panel.has_red {
        frame.set_pixel(Point::new(9, 7), Ink::Red);
    }
    frame
}

/// Steps are `reset`, `wait`, or a command and its data in hex. As data, `white` is the picture
/// with 1 = white, `red` with 1 = red and `unred` with 0 = red.
pub(crate) fn script(panel: Panel) -> &'static str {
    match (panel.controller, panel.name) {
        (Controller::Ssd1619, _) => {
            "reset, 12, wait, 74 54, 7E 3B, 01 2B 01 00, 3C 01, 11 03, 44 00 31, 45 00 00 2B 01, \
             18 80, 22 B1, 20, wait, 4E 00, 4F 00 00, 24 white, 4E 00, 4F 00 00, 26 red, \
             22 C7, 20, wait, 10 01"
        }
        (Controller::Ssd1680, _) if panel.width == 122 => {
            "reset, 12, wait, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 3C 05, 21 00 80, \
             18 80, 4E 00, 4F 00 00, 24 white, 4E 00, 4F 00 00, 26 red, 22 F7, 20, wait, 10 01"
        }
        (Controller::Ssd1680, _) => {
            "reset, 12, wait, 01 27 01 00, 11 03, 44 00 12, 45 00 00 27 01, 3C 05, 21 00 80, \
             18 80, 4E 00, 4F 00 00, 24 white, 4E 00, 4F 00 00, 26 red, 22 F7, 20, wait, 10 01"
        }
        (_, "sopm021eb") => {
            "reset, 00 DF, 61 80 00 FA, 50 97, 04, wait, 10 white, 13 white, 12, wait, 02, wait, 07 A5"
        }
        (Controller::Uc8251, _) => {
            "reset, 00 DF, 61 98 01 28, 50 97, 04, wait, 10 white, 13 white, 12, wait, 02, wait, 07 A5"
        }
        (Controller::Uc8176, _) if panel.has_red => {
            "reset, 00 0F, 61 01 90 01 2C, 50 77, 04, wait, 10 white, 13 unred, 12, wait, 02, wait, 07 A5"
        }
        (Controller::Uc8176, _) => {
            "reset, 00 1F, 61 01 90 01 2C, 50 97, 04, wait, 10 white, 13 white, 12, wait, 02, wait, 07 A5"
        }
    }
}

pub(crate) struct Bench {
    pub(crate) tag: Tag,
    pub(crate) now: u64,
    pub(crate) three_wire: bool,
}

impl Bench {
    pub(crate) fn new(panel: Panel) -> Self {
        Self {
            tag: Tag::new(panel),
            now: 0,
            three_wire: false,
        }
    }

    pub(crate) fn with_fault(panel: Panel, change: impl FnOnce(&mut Faults)) -> Self {
        let (mut bench, mut faults) = (Self::new(panel), Faults::default());
        change(&mut faults);
        bench.tag.set_faults(faults);
        bench
    }

    pub(crate) fn pause(&mut self, nanos: u64) {
        self.now += nanos;
        self.tag.advance_to(self.now);
    }

    /// Runs the panel's correct script with the first `from` changed to `to`.
    pub(crate) fn run_changed(&mut self, from: &str, to: &str) -> &mut Self {
        let script = script(self.tag.panel());
        assert!(script.contains(from), "no `{from}` in the script");
        self.run(&script.replacen(from, to, 1))
    }

    /// Runs the panel's correct script up to and including the first `last`.
    pub(crate) fn run_through(&mut self, last: &str) -> &mut Self {
        let script = script(self.tag.panel());
        let start = script.find(last).expect("a step of the script");
        self.run(&script[..start + last.len()])
    }

    pub(crate) fn run_all(&mut self) -> &mut Self {
        self.run(script(self.tag.panel()))
    }

    pub(crate) fn run(&mut self, script: &str) -> &mut Self {
        for step in script
            .split(',')
            .map(str::trim)
            .filter(|step| !step.is_empty())
        {
            match step {
                "reset" => {
                    self.tag.set_reset(false);
                    self.pause(2_000_000);
                    self.tag.set_reset(true);
                    self.pause(20_000_000);
                }
                "wait" => self.pause(self.tag.next_change().map_or(0, |at| at - self.now)),
                _ => self.send(step),
            }
        }
        self
    }

    pub(crate) fn read(&mut self, count: usize) -> Option<Vec<u8>> {
        (0..count).map(|_| self.tag.read(HZ)).collect()
    }

    fn send(&mut self, step: &str) {
        let frame = picture(self.tag.panel());
        let inverted = |plane: &[u8]| plane.iter().map(|byte| !byte).collect();
        let bytes: Vec<u8> = step
            .split(' ')
            .flat_map(|word| match word {
                "white" => inverted(frame.black()),
                "red" => frame.red().to_vec(),
                "unred" => inverted(frame.red()),
                hex => vec![u8::from_str_radix(hex, 16).expect("a byte in hex")],
            })
            .collect();
        if self.three_wire {
            let mut words: Vec<u16> = bytes.iter().map(|&byte| 0x100 | u16::from(byte)).collect();
            words[0] &= 0xFF;
            self.tag.words(&words, HZ);
        } else {
            self.tag.command(bytes[0], HZ);
            // Pieces that do not line up with rows.
            for piece in bytes[1..].chunks(37) {
                self.tag.data(piece, HZ);
            }
        }
    }
}
