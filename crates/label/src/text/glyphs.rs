//! Hinted one-bit glyphs, made once for each font and size.

use std::rc::Rc;

use shelfink_panel::Bitmap;
use skrifa::{DrawMemory, GlyphId, HintOptions, RasterTarget, ScalerFont};

use super::{Cache, Fonts, fonts::needs_autohinter, raster::Outline};
use crate::Rect;

const CACHE_BYTES: usize = 8 << 20;
/// Roughly what a hinting instance takes.
const STRIKE_BYTES: usize = 16 << 10;

#[derive(Default)]
pub(super) struct Glyph {
    pub(super) stencil: Rc<Bitmap>,
    /// Where the stencil goes, from the pen on the baseline.
    pub(super) area: Rect,
    pub(super) advance: i32,
    /// Whether the font's outline could not be used.
    pub(super) is_damaged: bool,
}

/// One font at one size.
struct Strike {
    key: (u16, u16),
    scaler: Option<ScalerFont>,
    /// By glyph id.
    glyphs: Vec<Option<Box<Glyph>>>,
}

#[derive(Default)]
pub(super) struct Glyphs {
    strikes: Vec<Strike>,
    places: Cache<(u16, u16), usize>,
    /// Nearly every glyph is in the same strike as the one before it.
    latest: usize,
    bytes: usize,
}

impl Glyphs {
    #[inline]
    pub(super) fn get(&mut self, fonts: &Fonts, font: u16, size: u16, id: u16) -> &Glyph {
        let is_latest = self
            .strikes
            .get(self.latest)
            .is_some_and(|strike| strike.key == (font, size));
        if !is_latest || self.bytes > CACHE_BYTES {
            self.select(fonts, font, size);
        }
        let Strike { scaler, glyphs, .. } = &mut self.strikes[self.latest];
        let index = usize::from(id);
        if index >= glyphs.len() {
            self.bytes += (index + 1 - glyphs.len()) * size_of::<usize>();
            glyphs.resize_with(index + 1, || None);
        }
        glyphs[index].get_or_insert_with(|| {
            let glyph = scaler.as_ref().and_then(|scaler| draw(scaler, id, size));
            let glyph = glyph.unwrap_or_else(|| Glyph {
                is_damaged: true,
                ..Glyph::default()
            });
            self.bytes += 128 + ((glyph.area.width / 7 + 8) * glyph.area.height) as usize;
            Box::new(glyph)
        })
    }

    fn select(&mut self, fonts: &Fonts, font: u16, size: u16) {
        if self.bytes > CACHE_BYTES {
            *self = Self::default();
        }
        self.latest = *self.places.entry((font, size)).or_insert_with(|| {
            let options = if needs_autohinter(font.into()) {
                HintOptions::auto()
            } else {
                HintOptions::auto_fallback()
            };
            let options = options.with_target(RasterTarget::Mono);
            let scaler = fonts.get(font.into()).ok().map(|font| {
                let hinted = ScalerFont::hinted(font.clone(), size.into(), options);
                match hinted.hinting_error() {
                    None => hinted,
                    Some(_) => ScalerFont::force_unhinted(font.clone(), Some(size.into())),
                }
            });
            self.bytes += STRIKE_BYTES;
            self.strikes.push(Strike {
                key: (font, size),
                scaler,
                glyphs: Vec::new(),
            });
            self.strikes.len() - 1
        });
    }
}

#[cold]
fn draw(scaler: &ScalerFont, id: u16, size: u16) -> Option<Glyph> {
    let id = GlyphId::from(id);
    let mut outline = Outline::default();
    let metrics = scaler
        .outline(id)?
        .draw(DrawMemory::Scratch, &mut outline)
        .ok()?;
    let advance = metrics
        .h_advance
        .unwrap_or_else(|| scaler.linear_glyph_metrics().h_advance(id));

    // The widest glyphs in real fonts are ligatures of whole phrases, some ten ems long.
    let reach = (i32::from(size) * 16).min(2000);
    let (area, stencil) = outline.rasterise(reach)?;
    Some(Glyph {
        stencil: Rc::new(stencil),
        area,
        advance: (advance.round() as i32).clamp(0, reach),
        is_damaged: false,
    })
}
