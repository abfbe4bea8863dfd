//! Pictures and the shop's own fonts.

use std::{fmt, sync::Arc};

use embedded_graphics::geometry::Size;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh64::xxh64;

use crate::{limits, text::open_font};

/// A hash of an asset's bytes, written as 16 hexadecimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct AssetId(u64);

impl AssetId {
    pub(super) fn of(bytes: &[u8]) -> Self {
        Self(xxh64(bytes, 0))
    }
}

impl fmt::Display for AssetId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:016x}", self.0)
    }
}

impl From<AssetId> for String {
    fn from(id: AssetId) -> Self {
        id.to_string()
    }
}

impl TryFrom<String> for AssetId {
    type Error = std::num::ParseIntError;

    fn try_from(digits: String) -> Result<Self, Self::Error> {
        u64::from_str_radix(&digits, 16).map(Self)
    }
}

/// Why a picture or font was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum AssetError {
    /// A side is longer than [`limits::PICTURE_SIDE`].
    #[error("the picture is {} by {} pixels; the limit is {}", .0.width, .0.height, limits::PICTURE_SIDE)]
    PictureTooLarge(Size),
    /// The pixels are missing or cut short.
    #[error("the picture is damaged")]
    DamagedPicture,
    /// The file has this many bytes, more than [`limits::FONT_BYTES`].
    #[error("the font has {0} bytes; the limit is {limit}", limit = limits::FONT_BYTES)]
    FontTooLarge(usize),
    /// The file is neither TTF nor OTF.
    #[error("the file is not a TTF or OTF font")]
    NotAFont,
    /// The file is a compressed web font.
    #[error("the file is a WOFF web font; use its TTF or OTF version")]
    WebFont,
    /// The font is cut short, or has no outlines or no Unicode character map.
    #[error("the font is damaged or has no outlines")]
    DamagedFont,
}

/// A valid picture or font. Clones share the bytes, and comparing looks at the id alone.
#[derive(Clone)]
pub struct Asset(Arc<Content>);

struct Content {
    id: AssetId,
    name: String,
    picture_size: Option<Size>,
    bytes: Vec<u8>,
}

impl Asset {
    /// A picture from four bytes a pixel, row by row, with straight alpha.
    pub fn picture(name: &str, size: Size, rgba: &[u8]) -> Result<Self, AssetError> {
        check_picture_size(size)?;
        if rgba.len() != (size.width * size.height * 4) as usize {
            return Err(AssetError::DamagedPicture);
        }
        let bytes = qoi::encode_to_vec(rgba, size.width, size.height)
            .map_err(|_| AssetError::DamagedPicture)?;
        Ok(Self::new(name, Some(size), bytes))
    }

    /// A font from a TTF or OTF file.
    pub fn font(name: &str, bytes: Vec<u8>) -> Result<Self, AssetError> {
        if bytes.len() > limits::FONT_BYTES {
            return Err(AssetError::FontTooLarge(bytes.len()));
        }
        let asset = Self::new(name, None, bytes);
        open_font(Arc::new(asset.clone())).map(|_| asset)
    }

    /// The asset whose [`bytes`](Self::bytes) these are.
    pub fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, AssetError> {
        if !bytes.starts_with(b"qoif") {
            return Self::font(name, bytes);
        }
        let (size, _) = decode_picture(&bytes)?;
        Ok(Self::new(name, Some(size), bytes))
    }

    fn new(name: &str, picture_size: Option<Size>, bytes: Vec<u8>) -> Self {
        let name = name.chars().take(limits::TEXT_CHARS).collect();
        Self(Arc::new(Content {
            id: AssetId::of(&bytes),
            name,
            picture_size,
            bytes,
        }))
    }

    /// What elements refer to it by.
    pub fn id(&self) -> AssetId {
        self.0.id
    }

    /// The name it was added under, usually that of its file.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The size of a picture; `None` for a font.
    pub fn picture_size(&self) -> Option<Size> {
        self.0.picture_size
    }

    /// Whether this is a font rather than a picture.
    pub fn is_font(&self) -> bool {
        self.0.picture_size.is_none()
    }

    /// The stored form: a font's file, or a picture in the QOI format.
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// The pixels of a picture, as [`picture`](Self::picture) took them.
    pub fn to_rgba(&self) -> Option<Vec<u8>> {
        decode_picture(self.bytes()).ok().map(|(_, rgba)| rgba)
    }
}

impl AsRef<[u8]> for Asset {
    fn as_ref(&self) -> &[u8] {
        self.bytes()
    }
}

impl PartialEq for Asset {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl Eq for Asset {}

impl fmt::Debug for Asset {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Asset({}, {})", self.id(), self.name())
    }
}

fn check_picture_size(size: Size) -> Result<(), AssetError> {
    if size.width.max(size.height) > limits::PICTURE_SIDE {
        return Err(AssetError::PictureTooLarge(size));
    }
    Ok(())
}

fn decode_picture(bytes: &[u8]) -> Result<(Size, Vec<u8>), AssetError> {
    let damaged = |_| AssetError::DamagedPicture;
    let mut decoder = qoi::Decoder::new(bytes)
        .map_err(damaged)?
        .with_channels(qoi::Channels::Rgba);
    let size = Size::new(decoder.header().width, decoder.header().height);
    check_picture_size(size)?;
    Ok((size, decoder.decode_to_vec().map_err(damaged)?))
}

/// The pictures and fonts of a design, each once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Assets(
    /// In order of id, so that equal sets compare equal.
    Vec<Asset>,
);

impl Assets {
    /// Adds `asset` unless it is there already.
    pub fn insert(&mut self, asset: Asset) -> AssetId {
        let id = asset.id();
        if let Err(place) = self.0.binary_search_by_key(&id, Asset::id) {
            self.0.insert(place, asset);
        }
        id
    }

    /// The asset with this id.
    pub fn get(&self, id: AssetId) -> Option<&Asset> {
        self.iter().find(|asset| asset.id() == id)
    }

    /// Every asset.
    pub fn iter(&self) -> impl Iterator<Item = &Asset> {
        self.0.iter()
    }
}

impl FromIterator<Asset> for Assets {
    fn from_iter<I: IntoIterator<Item = Asset>>(source: I) -> Self {
        let mut assets = Self::default();
        for asset in source {
            assets.insert(asset);
        }
        assets
    }
}
