//! The shipped font files, the shop's own, and the order in which they are tried.

use std::sync::Arc;

use skrifa::{Font, raw::FileRef};

use crate::{AssetError, AssetId, Assets, Face};

macro_rules! shipped_fonts {
    ($($name:literal,)*) => {
        const NAMES: &[&str] = &[$($name),*];
        #[cfg(feature = "embedded-fonts")]
        const BYTES: &[&[u8]] = &[$(include_bytes!(concat!("../../fonts/", $name))),*];
    };
}

// Each bold file follows its regular one.
shipped_fonts! {
    "sans-regular-latin.ttf",
    "sans-bold-latin.ttf",
    "sans-regular-extended.ttf",
    "sans-bold-extended.ttf",
    "sans-regular-rtl.ttf",
    "sans-bold-rtl.ttf",
    "narrow-regular-latin.ttf",
    "narrow-bold-latin.ttf",
    "narrow-regular-extended.ttf",
    "narrow-bold-extended.ttf",
}
const SANS_LATIN: Slot = 0;
const SANS_EXTENDED: Slot = 2;
const SANS_RTL: Slot = 4;
const NARROW_LATIN: Slot = 6;
const NARROW_EXTENDED: Slot = 8;

/// How many of the shop's fonts stay open from one label to the next.
const OWN_FONTS_KEPT: usize = 8;

/// A shipped file's number, or after those the number of one of the shop's fonts.
pub(super) type Slot = usize;

/// One of the files in this crate's `fonts` folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FontFile(Slot);

impl FontFile {
    /// The files that the `standard` template needs for Western European text.
    pub const FIRST: [Self; 2] = [Self(SANS_LATIN), Self(NARROW_LATIN + 1)];

    /// Every shipped file.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..NAMES.len()).map(Self)
    }

    /// The file's name, such as `sans-regular-latin.ttf`.
    pub fn name(self) -> &'static str {
        NAMES[self.0]
    }

    /// The file's content.
    #[cfg(feature = "embedded-fonts")]
    pub fn bytes(self) -> &'static [u8] {
        BYTES[self.0]
    }
}

/// A face and weight whose font, if it is the shop's, is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Style {
    regular: Slot,
    bold: bool,
}

impl Style {
    pub(crate) const SANS: Self = Self {
        regular: SANS_LATIN,
        bold: false,
    };

    /// A small number that no other style has.
    pub(super) fn index(self) -> usize {
        self.regular * 2 + usize::from(self.bold)
    }

    /// The file for words that need no shaper, unless the font is the shop's.
    pub(super) fn latin(self) -> Option<Slot> {
        (self.regular < NAMES.len()).then_some(self.regular + usize::from(self.bold))
    }

    /// The fonts for the shaper to try, best first. Files come in order of need, so that few are ever fetched.
    pub(super) fn fallbacks(self, is_hebrew_or_arabic: bool) -> impl Iterator<Item = Slot> {
        let own = (self.regular >= NAMES.len()).then_some(self.regular);
        let shipped: &[Slot] = match self.regular {
            _ if is_hebrew_or_arabic => &[SANS_RTL, SANS_EXTENDED],
            NARROW_LATIN => &[NARROW_EXTENDED, SANS_EXTENDED, SANS_RTL],
            _ => &[SANS_EXTENDED, SANS_RTL],
        };
        own.into_iter().chain(
            shipped
                .iter()
                .map(move |slot| slot + usize::from(self.bold)),
        )
    }
}

/// The fonts that are open.
#[derive(Default)]
pub(crate) struct Fonts {
    shipped: [Option<Font>; NAMES.len()],
    own: Vec<(AssetId, Font)>,
}

impl Fonts {
    pub(crate) fn add(&mut self, file: FontFile, font: Font) {
        self.shipped[file.0].get_or_insert(font);
    }

    /// `None` if the face is a font that `assets` does not hold.
    pub(crate) fn style(&mut self, face: Face, bold: bool, assets: &Assets) -> Option<Style> {
        let regular = match face {
            Face::Sans => SANS_LATIN,
            Face::Narrow => NARROW_LATIN,
            Face::Own(id) => {
                let asset = assets.get(id)?;
                let place = self.own.iter().position(|(open, _)| *open == id);
                if place.is_none() {
                    self.own
                        .push((id, open_font(Arc::new(asset.clone())).ok()?));
                }
                NAMES.len() + place.unwrap_or(self.own.len() - 1)
            }
        };
        Some(Style { regular, bold })
    }

    /// The font, or the file that the host has yet to hand in.
    pub(super) fn get(&self, slot: Slot) -> Result<&Font, FontFile> {
        match self.shipped.get(slot) {
            Some(font) => font.as_ref().ok_or(FontFile(slot)),
            None => Ok(&self.own[slot - NAMES.len()].1),
        }
    }

    /// Closes the shop's fonts if there are many, and says whether it did.
    pub(super) fn trim(&mut self) -> bool {
        let is_full = self.own.len() > OWN_FONTS_KEPT;
        if is_full {
            self.own.clear();
        }
        is_full
    }
}

/// DejaVu's Arabic and Hebrew glyphs carry few hints of their own.
pub(super) fn needs_autohinter(slot: Slot) -> bool {
    slot & !1 == SANS_RTL
}

/// Whether no letters of the font are meant to join, which is not known of the shop's own.
pub(super) fn has_separate_letters(slot: Slot) -> bool {
    slot < NAMES.len() && slot & !1 != SANS_RTL
}

/// Opens a TTF or OTF file, or the first font of a collection.
pub(crate) fn open_font(bytes: Arc<dyn AsRef<[u8]> + Send + Sync>) -> Result<Font, AssetError> {
    let data = (*bytes).as_ref();
    match data.first_chunk() {
        Some(b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf") => {}
        Some(b"wOFF" | b"wOF2") => return Err(AssetError::WebFont),
        _ => return Err(AssetError::NotAFont),
    }
    let first = FileRef::new(data)
        .ok()
        .and_then(|file| file.fonts().next()?.ok());
    let is_whole = first.is_some_and(|font| {
        font.table_directory()
            .table_records()
            .iter()
            .all(|table| u64::from(table.offset()) + u64::from(table.length()) <= data.len() as u64)
    });
    Font::new(bytes, 0)
        .filter(|font| {
            is_whole
                && font.units_per_em() >= 16
                && font.charmap().has_unicode()
                && font.outline_glyphs().source().is_some()
        })
        .ok_or(AssetError::DamagedFont)
}
