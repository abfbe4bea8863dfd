//! Tells a handheld scanner, which is a very fast keyboard, from a person's keys.

use shelfink_catalog::Gtin;

/// Scanners leave 5 to 50 ms between characters; people rarely less than 80.
const SCANNER_GAP_MS: u64 = 60;
/// After this pause, what was typed before no longer belongs to what follows.
const FORGET_AFTER_MS: u64 = 2_000;
/// A scanner set to end with CR and LF presses Enter twice.
const ECHO_MS: u64 = 250;
/// A shorter burst may be two fingers landing together.
const SHORTEST_SCAN: usize = 4;
/// An EAN-8.
const SHORTEST_BARCODE: usize = 8;
/// Far more than any shelf code; it bounds what a stuck key can pile up.
const LONGEST_CODE: usize = 512;

/// What a press of Enter meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entered {
    /// It ended a burst that only a scanner can type.
    Scan(String),
    /// It ended something typed at a person's pace, or by a slow scanner.
    Typed(String),
    /// It was pressed alone, on purpose.
    Alone,
    /// The key is held down, or a scanner has sent it twice. Nothing may act on it.
    Echo,
}

/// Follows the keys pressed in a view. Times are milliseconds on any steady clock.
#[derive(Debug, Default)]
pub struct Scanner {
    typed: String,
    /// Where in `typed` the last run of quick characters starts.
    burst_start: usize,
    last_character_ms: u64,
    last_code_ms: Option<u64>,
}

impl Scanner {
    /// Whether `code` is long enough for an EAN or UPC, and so no quickly typed price or word.
    pub fn is_retail(code: &str) -> bool {
        code.len() >= SHORTEST_BARCODE && code.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// Notes a printable character.
    pub fn character(&mut self, character: char, at_ms: u64) {
        let pause = at_ms.saturating_sub(self.last_character_ms);
        if pause > FORGET_AFTER_MS || self.typed.len() > LONGEST_CODE {
            self.typed.clear();
        }
        if pause > SCANNER_GAP_MS || self.typed.is_empty() {
            self.burst_start = self.typed.len();
        }
        self.typed.push(character);
        self.last_character_ms = at_ms;
    }

    /// Notes a key that no scanner puts inside a code, such as Tab or an arrow.
    pub fn interrupt(&mut self) {
        self.typed.clear();
    }

    /// Notes Enter. `held` is whether the keyboard is repeating it.
    pub fn enter(&mut self, at_ms: u64, held: bool) -> Entered {
        let typed = std::mem::take(&mut self.typed);
        if held {
            return Entered::Echo;
        }
        if typed.is_empty() || at_ms.saturating_sub(self.last_character_ms) > FORGET_AFTER_MS {
            return match self.last_code_ms {
                Some(code_ms) if at_ms.saturating_sub(code_ms) < ECHO_MS => Entered::Echo,
                _ => Entered::Alone,
            };
        }
        self.last_code_ms = Some(at_ms);
        let (before, burst) = typed.split_at(self.burst_start);
        // A wireless scanner may stall in the middle of a number; its tail is not the code.
        let is_tail = before.ends_with(|c: char| c.is_ascii_digit()) && Gtin::parse(burst).is_err()
            || Gtin::parse(&typed).is_ok() && !before.is_empty();
        if burst.len() >= SHORTEST_SCAN && !is_tail {
            Entered::Scan(burst.into())
        } else {
            Entered::Typed(typed)
        }
    }
}
