//! An editor as it is autosaved: the design with its selection and undo history.
//!
//! Steps mostly share their elements, so each version of an element is written once and steps list
//! them by place. Pictures and fonts are only named: they are large and never change, so the host
//! stores each once, apart.

use serde::{Deserialize, Serialize};
use shelfink_label::{Asset, AssetId, Assets, Design, DesignError, Element, ElementId};
use shelfink_panel::{Panel, Rotation};

use crate::{
    Editor,
    history::{History, Snapshot},
};

const VERSION: u32 = 1;

/// Why a stored editor cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoredError {
    /// It has this version, from a later release.
    #[error("the saved design has version {0} and needs a newer Shelfink")]
    Newer(u32),
    /// It cannot be read.
    #[error("the saved design is damaged")]
    Damaged,
    /// It can be read, but is not a valid design.
    #[error(transparent)]
    Invalid(#[from] DesignError),
}

#[derive(Deserialize)]
struct Header {
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    name: String,
    assets: Vec<(AssetId, String)>,
    elements: Vec<Element>,
    steps: Vec<Step>,
    /// Which of the steps is the present. Those after it have been undone.
    present: usize,
}

#[derive(Serialize, Deserialize)]
struct Step {
    panel: Panel,
    rotation: Rotation,
    elements: Vec<usize>,
    selection: Vec<ElementId>,
}

impl Editor {
    /// The pictures and fonts of the design and of its history, to store beside
    /// [`to_json`](Self::to_json).
    pub fn assets(&self) -> Assets {
        self.history
            .timeline(&self.present)
            .flat_map(|snapshot| snapshot.design.assets.iter().cloned())
            .collect()
    }

    /// The stored form, without the bytes of pictures and fonts.
    pub fn to_json(&self) -> String {
        let mut elements: Vec<Element> = Vec::new();
        let mut steps: Vec<Step> = Vec::new();
        for Snapshot { design, selection } in self.history.timeline(&self.present) {
            let previous = steps.last().map_or(&[][..], |step| &step.elements);
            let place = |element: &Element| {
                previous
                    .iter()
                    .copied()
                    .find(|&place| elements[place] == *element)
                    .unwrap_or_else(|| {
                        elements.push(element.clone());
                        elements.len() - 1
                    })
            };
            let places = design.elements.iter().map(place).collect();
            steps.push(Step {
                panel: design.panel,
                rotation: design.rotation,
                elements: places,
                selection: selection.clone(),
            });
        }
        let stored = Stored {
            version: VERSION,
            name: self.design().name.clone(),
            assets: self
                .assets()
                .iter()
                .map(|asset| (asset.id(), asset.name().into()))
                .collect(),
            elements,
            steps,
            present: self.history.past.len(),
        };
        serde_json::to_string(&stored).expect("the stored form has only strings for keys")
    }

    /// Opens the stored form. `bytes` gives back what [`Asset::bytes`] held for an id.
    ///
    /// Steps that can no longer be rebuilt are left out of the history; only a fault in the design
    /// itself is an error.
    pub fn from_json(
        json: &[u8],
        bytes: &mut dyn FnMut(AssetId) -> Option<Vec<u8>>,
    ) -> Result<Self, StoredError> {
        match serde_json::from_slice(json) {
            Ok(Header { version: VERSION }) => {}
            Ok(Header { version }) if version > VERSION => return Err(StoredError::Newer(version)),
            _ => return Err(StoredError::Damaged),
        }
        let stored: Stored = serde_json::from_slice(json).map_err(|_| StoredError::Damaged)?;
        let assets = stored
            .assets
            .iter()
            .filter_map(|(id, name)| Asset::from_bytes(name, bytes(*id)?).ok())
            .collect();
        let rebuild = |step| stored.snapshot(step, &assets);

        let Some((past, [present, future @ ..])) = stored.steps.split_at_checked(stored.present)
        else {
            return Err(StoredError::Damaged);
        };
        let history = History {
            past: past.iter().flat_map(rebuild).collect(),
            future: future.iter().rev().flat_map(rebuild).collect(),
        };
        Ok(Self::resume(rebuild(present)?, history))
    }
}

impl Stored {
    fn snapshot(&self, step: &Step, assets: &Assets) -> Result<Snapshot, StoredError> {
        let elements = step
            .elements
            .iter()
            .map(|&place| self.elements.get(place).cloned());
        let design = Design {
            name: self.name.clone(),
            panel: step.panel,
            rotation: step.rotation,
            elements: elements
                .collect::<Option<_>>()
                .ok_or(StoredError::Damaged)?,
            assets: assets.clone(),
        };
        design.validate()?;
        let selection = step
            .selection
            .iter()
            .copied()
            .filter(|&id| design.element(id).is_some())
            .collect();
        Ok(Snapshot {
            design: design.without_unused_assets(),
            selection,
        })
    }
}
