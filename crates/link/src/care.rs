//! Frames that keep a panel healthy.

use embedded_graphics::{geometry::Point, primitives::Rectangle};
use shelfink_panel::{Frame, Ink, Panel};

/// All white, as the datasheets want a panel stored.
pub fn white(panel: Panel) -> Frame {
    Frame::new(panel.size())
}

/// Frames to send one after another against ghosting. Full swings between black and white are
/// what the JS0420MN11-TNG-A0 datasheet advises, also after red (note 14-3). The last is white.
pub fn cleaning_cycle(panel: Panel) -> Vec<Frame> {
    let mut black = white(panel);
    black.fill(&Rectangle::new(Point::zero(), panel.size()), Ink::Black);
    vec![black.clone(), white(panel), black, white(panel)]
}
