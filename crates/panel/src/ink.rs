use embedded_graphics::pixelcolor::PixelColor;
use serde::{Deserialize, Serialize};

/// What one pixel of a panel shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Ink {
    /// The paper.
    #[default]
    White,
    /// Black ink.
    Black,
    /// Red ink, on three-colour panels only.
    Red,
}

impl PixelColor for Ink {
    type Raw = ();
}

/// The sRGB colours that stand for the inks on a screen or in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    /// The paper.
    pub white: [u8; 3],
    /// Black ink.
    pub black: [u8; 3],
    /// Red ink.
    pub red: [u8; 3],
}

impl Palette {
    /// Full-strength colours, as exported pictures use them.
    pub const PURE: Self = Self {
        white: [255, 255, 255],
        black: [0, 0, 0],
        red: [255, 0, 0],
    };

    /// The colour of `ink`.
    pub const fn colour(&self, ink: Ink) -> [u8; 3] {
        match ink {
            Ink::White => self.white,
            Ink::Black => self.black,
            Ink::Red => self.red,
        }
    }
}
