//! Finds a tag type's [`Corrections`] by asking "which of these do you see?".
//!
//! Send the [`card`] with the corrections so far, then go through the [`questions`] in order.
//! Whenever the user picks any choice but the first, adopt its corrections, send the card again
//! and repeat that question. Pictures are in the panel's native orientation.

use embedded_graphics::{
    prelude::*,
    primitives::{Circle, Rectangle},
};
use shelfink_panel::{Frame, Ink, Panel};

use crate::Corrections;

/// As wide as a column offset, so that an offset takes exactly one bar away.
const BAR_WIDTH: u32 = 8;

/// One thing that can be wrong with the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Did anything appear? The second choice stands for a blank or unchanged tag.
    Visible,
    /// Is the paper white, or red?
    Colours,
    /// Which way does the F face, and where is the disc?
    Orientation,
    /// Is there a black bar along both the left and the right edge?
    Edges,
}

/// One answer to a [`Question`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    /// What the tag shows.
    pub picture: Frame,
    /// The corrections that make it show the card.
    pub corrections: Corrections,
}

/// A picture that no mirroring, shift or swap of inks leaves as it was.
pub fn card(panel: Panel) -> Frame {
    let size = panel.size();
    let mut frame = Frame::new(size);
    for x in [0, size.width - BAR_WIDTH] {
        let bar = Rectangle::new(Point::new(x as i32, 0), Size::new(BAR_WIDTH, size.height));
        frame.fill(&bar, Ink::Black);
    }

    let unit = size.width.min(size.height) / 10;
    for (x, y, width, height) in [(2, 1, 1, 6), (3, 1, 3, 1), (3, 3, 2, 1)] {
        let corner = Point::new(x, y) * unit as i32;
        frame.fill(
            &Rectangle::new(corner, Size::new(width, height) * unit),
            Ink::Black,
        );
    }

    let disc = Circle::new(Point::zero() + (size - Size::new(5, 4) * unit), 3 * unit);
    let ink = if panel.has_red { Ink::Red } else { Ink::Black };
    disc.points().for_each(|point| frame.set_pixel(point, ink));
    frame
}

/// The questions that apply to `panel`. Each assumes that those before it are settled.
pub fn questions(panel: Panel) -> Vec<Question> {
    let has_spare_columns = Corrections::column_offsets(panel).len() > 1;
    [
        Some(Question::Visible),
        panel.has_red.then_some(Question::Colours),
        Some(Question::Orientation),
        has_spare_columns.then_some(Question::Edges),
    ]
    .into_iter()
    .flatten()
    .collect()
}

impl Question {
    /// What the tag may show after the card was sent with `current`. The first choice is the card
    /// itself, and changes nothing.
    pub fn choices(self, panel: Panel, current: Corrections) -> Vec<Choice> {
        let card = card(panel);
        let mut choices = vec![Choice {
            picture: card.clone(),
            corrections: current,
        }];
        let mut offer = |picture, corrections| {
            choices.push(Choice {
                picture,
                corrections,
            })
        };

        match self {
            Self::Visible => {
                offer(
                    Frame::new(card.size()),
                    Corrections {
                        repeat_refresh: true,
                        ..current
                    },
                );
            }
            Self::Colours => {
                let red: Vec<u8> = card.red().iter().map(|byte| !byte).collect();
                if let Some(picture) = Frame::from_planes(card.size(), card.black(), &red) {
                    offer(
                        picture,
                        Corrections {
                            invert_red: !current.invert_red,
                            ..current
                        },
                    );
                }
            }
            Self::Orientation => {
                for (flip_x, flip_y) in [(true, false), (false, true), (true, true)] {
                    let (mirror_x, mirror_y) =
                        (current.mirror_x ^ flip_x, current.mirror_y ^ flip_y);
                    offer(
                        card.mirrored(flip_x, flip_y),
                        Corrections {
                            mirror_x,
                            mirror_y,
                            ..current
                        },
                    );
                }
            }
            Self::Edges => {
                let offsets = Corrections::column_offsets(panel).iter();
                for &column_offset in offsets.filter(|&&offset| offset != current.column_offset) {
                    // Glass that starts later loses the first columns that are sent.
                    let lost = i32::from(column_offset) - i32::from(current.column_offset);
                    let shift = if current.mirror_x { lost } else { -lost };
                    let mut picture = Frame::new(card.size());
                    picture.overlay(&card, Point::new(shift, 0));
                    offer(
                        picture,
                        Corrections {
                            column_offset,
                            ..current
                        },
                    );
                }
            }
        }
        choices
    }
}
