//! Copying and pasting. What is copied is itself a design, so it can travel as a design file.

use shelfink_label::{Design, DesignError, Element, Rect};

use crate::{Axis, Editor, geometry::around};

/// How far a copy lands from an element that has the same box.
const CASCADE: i32 = 8;

impl Editor {
    /// The selected elements, with their pictures and fonts.
    pub fn copy(&self) -> Design {
        Design {
            elements: self.selected().cloned().collect(),
            ..self.design().clone()
        }
        .without_unused_assets()
    }

    /// Adds the elements of `copied` in front, and selects them.
    ///
    /// They keep their place, unless that is off this label or taken by their originals.
    pub fn paste(&mut self, copied: &Design) -> Result<(), DesignError> {
        let Some(group) = around(copied.elements.iter()) else {
            return Ok(());
        };
        let landing = landing(self.design(), group, copied.elements[0].bounds);
        self.change(None, &mut |present| {
            for asset in copied.assets.iter() {
                present.design.assets.insert(asset.clone());
            }
            let add = |element: &Element| {
                let bounds = element
                    .bounds
                    .translated(landing.x - group.x, landing.y - group.y);
                present.design.add(Element {
                    bounds,
                    locked: false,
                    ..element.clone()
                })
            };
            present.selection = copied.elements.iter().map(add).collect();
        })
    }
}

/// Where `group` goes, judged by whether the place of its `first` element is taken.
fn landing(design: &Design, group: Rect, first: Rect) -> Rect {
    let label = design.bounds();
    let mut landing = group;
    for axis in Axis::BOTH {
        let (span, room) = (axis.span(group), axis.span(label));
        axis.shift(
            &mut landing,
            (room.end - span.end).min(0).max(room.start - span.start),
        );
    }
    // Towards the middle, where there is most room.
    let [right, down] = Axis::BOTH.map(|axis| {
        let span = axis.span(landing);
        if span.start + span.end > axis.span(label).end {
            -CASCADE
        } else {
            CASCADE
        }
    });
    let is_taken = |landing: Rect| {
        let bounds = first.translated(landing.x - group.x, landing.y - group.y);
        design
            .elements
            .iter()
            .any(|element| element.bounds == bounds)
    };
    while is_taken(landing) {
        landing = landing.translated(right, down);
    }
    landing
}
