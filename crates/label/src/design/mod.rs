//! The design document.

mod asset;
mod element;
mod file;
mod retarget;
mod stack;

use embedded_graphics::geometry::Size;
use serde::{Deserialize, Serialize};
use shelfink_panel::{Panel, Rotation};

pub use self::{
    asset::{Asset, AssetError, AssetId, Assets},
    element::*,
    file::DesignError,
};
use crate::Rect;

/// A label layout for one tag type, whose elements bind to a product's fields.
///
/// Clones share the pictures and fonts. With serde it takes the form of the design file, assets
/// included; only [`from_json`](Self::from_json) also applies the [`limits`](crate::limits).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "file::File", try_from = "file::File")]
pub struct Design {
    /// What the shop calls it.
    pub name: String,
    /// The tag type.
    pub panel: Panel,
    /// The turn from the label as it hangs to the panel's own orientation.
    pub rotation: Rotation,
    /// What is on the label, from back to front.
    pub elements: Vec<Element>,
    /// The pictures and fonts that the elements refer to.
    pub assets: Assets,
}

impl Design {
    /// An empty, unnamed label that hangs landscape.
    pub fn blank(panel: Panel) -> Self {
        let is_upright = panel.height > panel.width;
        Self {
            name: String::new(),
            panel,
            rotation: if is_upright {
                Rotation::Deg90
            } else {
                Rotation::Deg0
            },
            elements: Vec::new(),
            assets: Assets::default(),
        }
    }

    /// The size of the label as it hangs.
    pub fn size(&self) -> Size {
        self.rotation.turn_size(self.panel.size())
    }

    /// The whole label as a box.
    pub fn bounds(&self) -> Rect {
        Rect::of_size(self.size())
    }

    /// The element with this id.
    pub fn element(&self, id: ElementId) -> Option<&Element> {
        self.elements.iter().find(|element| element.id == id)
    }

    /// The element with this id, to change.
    pub fn element_mut(&mut self, id: ElementId) -> Option<&mut Element> {
        self.elements.iter_mut().find(|element| element.id == id)
    }

    /// Puts `element` in front of all others, under an id that none of them has.
    pub fn add(&mut self, element: Element) -> ElementId {
        let highest = self.elements.iter().map(|element| element.id.0).max();
        let mut id = ElementId(highest.unwrap_or(0).wrapping_add(1));
        while self.element(id).is_some() {
            id.0 = id.0.wrapping_add(1);
        }
        self.elements.push(Element { id, ..element });
        id
    }

    /// The same design with only those assets that an element refers to.
    #[must_use]
    pub fn without_unused_assets(&self) -> Self {
        let used = self
            .elements
            .iter()
            .filter_map(|element| self.assets.get(element.kind.asset()?));
        Self {
            assets: used.cloned().collect(),
            ..self.clone()
        }
    }
}
