//! Picture elements.

use std::{collections::VecDeque, rc::Rc};

use embedded_graphics::geometry::Size;
use shelfink_dither::Options;
use shelfink_panel::{Bitmap, Ink};

use super::Sheet;
use crate::{Asset, AssetId, Picture, ProblemKind, drawing::Mark};

/// At most 250 KB each, and 30 KB at the size of a label.
const DITHERED_KEPT: usize = 32;

type Stencils = Vec<(Rc<Bitmap>, Ink)>;

/// Dithered pictures, so that moving one, or drawing the next product, costs only a blit.
#[derive(Default)]
pub(super) struct Pictures {
    /// The oldest first.
    dithered: VecDeque<((AssetId, Size, Options), Stencils)>,
    /// The picture dithered last, which is the one that is being resized, if any is.
    decoded: Option<(AssetId, shelfink_dither::Picture)>,
}

impl Pictures {
    fn stencils(&mut self, asset: &Asset, size: Size, options: Options) -> Option<Stencils> {
        let key = (asset.id(), size, options);
        let known = self.dithered.iter().position(|(known, _)| *known == key);
        let stencils = match known.and_then(|place| self.dithered.remove(place)) {
            Some((_, stencils)) => stencils,
            None => self.dither(asset, size, options)?,
        };
        if self.dithered.len() == DITHERED_KEPT {
            self.dithered.pop_front();
        }
        self.dithered.push_back((key, stencils.clone()));
        Some(stencils)
    }

    fn dither(&mut self, asset: &Asset, size: Size, options: Options) -> Option<Stencils> {
        if self
            .decoded
            .as_ref()
            .is_none_or(|(id, _)| *id != asset.id())
        {
            let picture =
                shelfink_dither::Picture::from_rgba(asset.picture_size()?, &asset.to_rgba()?)?;
            self.decoded = Some((asset.id(), picture));
        }
        let frame = self.decoded.as_ref()?.1.dither(size, options);
        let row_bytes = frame.row_bytes();
        let stencil = |(plane, ink): (&[u8], Ink)| {
            let is_set = |x: u32, y: u32| {
                plane[y as usize * row_bytes + x as usize / 8] & 0x80 >> (x % 8) != 0
            };
            plane
                .iter()
                .any(|&byte| byte != 0)
                .then(|| (Rc::new(Bitmap::from_fn(size, is_set)), ink))
        };
        Some(
            [(frame.black(), Ink::Black), (frame.red(), Ink::Red)]
                .into_iter()
                .filter_map(stencil)
                .collect(),
        )
    }
}

impl Sheet<'_> {
    pub(super) fn picture(&mut self, picture: &Picture) -> Result<(), ProblemKind> {
        let options = Options {
            method: picture.method,
            red: picture.red && self.has_red,
            threshold: picture.threshold,
        };
        let stencils = self
            .assets
            .get(picture.asset)
            .and_then(|asset| self.pictures.stencils(asset, self.room.size(), options))
            .ok_or(ProblemKind::MissingAsset)?;
        self.marks.extend(
            stencils
                .into_iter()
                .map(|(stencil, ink)| Mark::stencil(self.room, stencil, ink)),
        );
        Ok(())
    }
}
