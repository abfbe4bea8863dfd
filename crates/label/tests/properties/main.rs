//! Seeded properties of whole labels: every barcode that passes the checks scans, and nothing
//! makes the renderer panic. A failure names its seed, and comes again on every run.

mod codes;
mod robustness;
mod scanner;
mod scanning;

use fastrand::Rng;
use shelfink_panel::Ink;

const INKS: [Ink; 3] = [Ink::Black, Ink::Red, Ink::White];

/// More ways to draw lots.
trait Pick {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T;
    fn one_in(&mut self, times: u32) -> bool;
    /// From one to `longest` of the characters in `alphabet`.
    fn text(&mut self, alphabet: &str, longest: usize) -> String;
}

impl Pick for Rng {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.usize(..choices.len())].clone()
    }

    fn one_in(&mut self, times: u32) -> bool {
        self.u32(..times) == 0
    }

    fn text(&mut self, alphabet: &str, longest: usize) -> String {
        let alphabet = Vec::from_iter(alphabet.chars());
        (0..self.usize(1..=longest))
            .map(|_| self.pick(&alphabet))
            .collect()
    }
}
