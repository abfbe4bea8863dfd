//! The design file: one versioned JSON document with its pictures and fonts.

use base64::{Engine, engine::general_purpose::STANDARD as BASE64};
use serde::{Deserialize, Serialize};
use shelfink_panel::{Panel, Rotation};

use super::{Asset, AssetError, AssetId, Design, Element, ElementId};
use crate::limits;

const FORMAT: &str = "shelfink-design";
const VERSION: u32 = 1;

/// Why a design was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DesignError {
    /// The file has this many bytes, more than [`limits::FILE_BYTES`].
    #[error("the file has {0} bytes; the limit is {limit}", limit = limits::FILE_BYTES)]
    FileTooLarge(usize),
    /// The file is something else.
    #[error("the file is not a Shelfink design")]
    NotADesign,
    /// The file has this version, from a later release.
    #[error("the design has version {0} and needs a newer Shelfink")]
    Newer(u32),
    /// The JSON is broken or holds something unknown. The text says what and where, in English.
    #[error("the design is damaged: {0}")]
    Damaged(String),
    /// A picture or font is unusable.
    #[error("{name}: {error}")]
    Asset {
        /// The asset's name.
        name: String,
        /// What is wrong with it.
        error: AssetError,
    },
    /// The pictures and fonts have this many bytes, more than [`limits::ASSET_BYTES`].
    #[error("the pictures and fonts have {0} bytes; the limit is {limit}", limit = limits::ASSET_BYTES)]
    AssetsTooLarge(usize),
    /// There are this many elements, more than [`limits::ELEMENTS`].
    #[error("the design has {0} elements; the limit is {limit}", limit = limits::ELEMENTS)]
    TooManyElements(usize),
    /// A text has this many characters, more than [`limits::TEXT_CHARS`].
    #[error("a text has {0} characters; the limit is {limit}", limit = limits::TEXT_CHARS)]
    TextTooLong(usize),
    /// An element's position, extent or font size is outside the [`limits`].
    #[error("the position or size of element {} is out of range", .0.0)]
    OutOfRange(ElementId),
    /// Two elements have this id.
    #[error("two elements have the id {}", .0.0)]
    RepeatedId(ElementId),
    /// The picture or font of this element is not in the file.
    #[error("the picture or font of element {} is missing", .0.0)]
    MissingAsset(ElementId),
}

impl Design {
    /// The design file, with the pictures and fonts that are in use.
    pub fn to_json(&self) -> String {
        let file = File::from(self.without_unused_assets());
        serde_json::to_string(&file).expect("a design has only strings for keys")
    }

    /// Reads a design file and [validates](Self::validate) it.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, DesignError> {
        read(json.as_ref())
    }

    /// Checks that the design keeps to the [`limits`] and holds every asset that it uses.
    pub fn validate(&self) -> Result<(), DesignError> {
        if self.elements.len() > limits::ELEMENTS {
            return Err(DesignError::TooManyElements(self.elements.len()));
        }
        check_length(&self.name)?;
        for (index, element) in self.elements.iter().enumerate() {
            if self.elements[..index]
                .iter()
                .any(|earlier| earlier.id == element.id)
            {
                return Err(DesignError::RepeatedId(element.id));
            }
            self.check_element(element)?;
        }
        let used = self.without_unused_assets().assets;
        match used.iter().map(|asset| asset.bytes().len()).sum() {
            bytes if bytes > limits::ASSET_BYTES => Err(DesignError::AssetsTooLarge(bytes)),
            _ => Ok(()),
        }
    }

    fn check_element(&self, element: &Element) -> Result<(), DesignError> {
        let font = element.kind.font();
        if element.bounds != element.clamped_bounds()
            || font.is_some_and(|font| !limits::FONT_SIZE.contains(&font.size))
        {
            return Err(DesignError::OutOfRange(element.id));
        }
        let is_held = |id| {
            self.assets
                .get(id)
                .is_some_and(|asset| asset.is_font() == font.is_some())
        };
        if !element.kind.asset().is_none_or(is_held) {
            return Err(DesignError::MissingAsset(element.id));
        }
        check_length(element.kind.pattern().unwrap_or_default())
    }
}

fn check_length(text: &str) -> Result<(), DesignError> {
    match text.chars().count() {
        chars if chars > limits::TEXT_CHARS => Err(DesignError::TextTooLong(chars)),
        _ => Ok(()),
    }
}

fn read(json: &[u8]) -> Result<Design, DesignError> {
    if json.len() > limits::FILE_BYTES {
        return Err(DesignError::FileTooLarge(json.len()));
    }
    // Some Windows editors add a byte-order mark.
    let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
    let damaged = |error: serde_json::Error| DesignError::Damaged(error.to_string());
    let names_format = || {
        json.windows(FORMAT.len())
            .any(|bytes| bytes == FORMAT.as_bytes())
    };

    // The header is read first, since a newer file may hold anything.
    match serde_json::from_slice::<Header>(json) {
        Ok(header) => check_header(&header.format, header.version)?,
        Err(error) if names_format() => return Err(damaged(error)),
        Err(_) => return Err(DesignError::NotADesign),
    }
    let design = Design::try_from(serde_json::from_slice::<File>(json).map_err(damaged)?)?;
    design.validate()?;
    Ok(design)
}

fn check_header(format: &str, version: u32) -> Result<(), DesignError> {
    match (format, version) {
        (FORMAT, VERSION) => Ok(()),
        (FORMAT, newer) if newer > VERSION => Err(DesignError::Newer(newer)),
        _ => Err(DesignError::NotADesign),
    }
}

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

/// What a [`Design`] is serialised as, in its own file or inside another.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File {
    format: String,
    version: u32,
    name: String,
    panel: Panel,
    rotation: Rotation,
    elements: Vec<Element>,
    assets: Vec<StoredAsset>,
}

#[derive(Serialize, Deserialize)]
struct StoredAsset {
    id: AssetId,
    name: String,
    data: String,
}

impl StoredAsset {
    fn open(self) -> Result<Asset, DesignError> {
        let Self { id, name, data } = self;
        match BASE64.decode(data) {
            Ok(bytes) if AssetId::of(&bytes) == id => {
                Asset::from_bytes(&name, bytes).map_err(|error| DesignError::Asset { name, error })
            }
            _ => Err(DesignError::Damaged(format!(
                "the data of {name} does not match its id"
            ))),
        }
    }
}

impl From<Design> for File {
    fn from(design: Design) -> Self {
        let store = |asset: &Asset| StoredAsset {
            id: asset.id(),
            name: asset.name().into(),
            data: BASE64.encode(asset.bytes()),
        };
        Self {
            format: FORMAT.into(),
            version: VERSION,
            assets: design.assets.iter().map(store).collect(),
            name: design.name,
            panel: design.panel,
            rotation: design.rotation,
            elements: design.elements,
        }
    }
}

impl TryFrom<File> for Design {
    type Error = DesignError;

    fn try_from(file: File) -> Result<Self, DesignError> {
        check_header(&file.format, file.version)?;
        if file.assets.len() > limits::ELEMENTS {
            return Err(DesignError::Damaged(
                "it has more pictures and fonts than it can use".into(),
            ));
        }
        Ok(Self {
            name: file.name,
            panel: file.panel,
            rotation: file.rotation,
            elements: file.elements,
            assets: file
                .assets
                .into_iter()
                .map(StoredAsset::open)
                .collect::<Result<_, _>>()?,
        })
    }
}
