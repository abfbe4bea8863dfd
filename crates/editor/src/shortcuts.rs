//! Which keys give which command.

use embedded_graphics::geometry::Point;

use crate::{Command, Order};

/// How far an arrow key goes with Shift held.
const STRIDE: i32 = 10;

/// A key with its modifiers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Keystroke<'a> {
    /// The key as browsers name it, such as `z` or `ArrowLeft`.
    pub key: &'a str,
    /// Ctrl, or ⌘ on a Mac.
    pub control: bool,
    /// Shift.
    pub shift: bool,
    /// Alt, or ⌥ on a Mac.
    pub alt: bool,
}

impl Keystroke<'_> {
    /// The command that this is the shortcut for.
    ///
    /// None needs punctuation, which moves about between keyboard layouts. None is a bare letter,
    /// because people click a text and start typing.
    pub fn command(self) -> Option<Command> {
        let key = self.key.to_ascii_lowercase();
        if self.alt {
            // With Ctrl it is AltGr, which types a character.
            return with_alt(self.shift, &key).filter(|_| !self.control);
        }
        if let Some(direction) = arrow(&key) {
            let by = direction * if self.shift { STRIDE } else { 1 };
            return Some(if self.control {
                Command::Grow(by)
            } else {
                Command::Nudge(by)
            });
        }
        Some(match (self.control, self.shift, key.as_str()) {
            (true, false, "z") => Command::Undo,
            (true, true, "z") | (true, false, "y") => Command::Redo,
            (true, false, "a") => Command::SelectAll,
            (true, false, "d") => Command::Duplicate,
            (false, _, "escape") => Command::Deselect,
            (false, _, "delete" | "backspace") => Command::Delete,
            _ => return None,
        })
    }
}

fn with_alt(shift: bool, key: &str) -> Option<Command> {
    Some(match (shift, key) {
        (false, "n") => Command::SelectNext,
        (true, "n") => Command::SelectPrevious,
        (false, "f") => Command::Reorder(Order::Forward),
        (true, "f") => Command::Reorder(Order::Front),
        (false, "b") => Command::Reorder(Order::Backward),
        (true, "b") => Command::Reorder(Order::Back),
        (false, "r") => Command::Turn,
        (true, "r") => Command::TurnLabel,
        (false, "l") => Command::ToggleLocked(None),
        (false, "h") => Command::ToggleHidden(None),
        _ => return None,
    })
}

fn arrow(key: &str) -> Option<Point> {
    match key {
        "arrowleft" => Some(Point::new(-1, 0)),
        "arrowright" => Some(Point::new(1, 0)),
        "arrowup" => Some(Point::new(0, -1)),
        "arrowdown" => Some(Point::new(0, 1)),
        _ => None,
    }
}
