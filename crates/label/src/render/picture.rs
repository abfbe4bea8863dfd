//! Picture elements.

use std::{collections::VecDeque, mem, rc::Rc};

use embedded_graphics::geometry::Size;
use shelfink_dither::Options;
use shelfink_panel::{Bitmap, Ink, Rotation};

use super::Sheet;
use crate::{Asset, AssetId, Picture, ProblemKind, Rect, drawing::Mark};

/// At most 250 KB each, and 30 KB at the size of a label.
const DITHERED_KEPT: usize = 32;

type Stencils = Vec<(Rc<Bitmap>, Ink)>;

/// Everything that decides the dots of a picture.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Look {
    asset: AssetId,
    /// Before turning.
    size: Size,
    rotation: Rotation,
    options: Options,
}

/// Dithered pictures, so that moving one, or drawing the next product, costs only a blit.
#[derive(Default)]
pub(super) struct Pictures {
    /// The least recently used first.
    dithered: VecDeque<(Look, Stencils)>,
    /// The picture dithered last, which is the one that is being resized, if any is.
    decoded: Option<(AssetId, shelfink_dither::Picture)>,
}

impl Pictures {
    fn stencils(&mut self, asset: &Asset, look: Look) -> Option<Stencils> {
        let known = self.dithered.iter().position(|(known, _)| *known == look);
        let stencils = match known.and_then(|place| self.dithered.remove(place)) {
            Some((_, stencils)) => stencils,
            None => self.dither(asset, look)?,
        };
        if self.dithered.len() == DITHERED_KEPT {
            self.dithered.pop_front();
        }
        self.dithered.push_back((look, stencils.clone()));
        Some(stencils)
    }

    fn dither(&mut self, asset: &Asset, look: Look) -> Option<Stencils> {
        if self
            .decoded
            .as_ref()
            .is_none_or(|(id, _)| *id != look.asset)
        {
            let picture =
                shelfink_dither::Picture::from_rgba(asset.picture_size()?, &asset.to_rgba()?)?;
            self.decoded = Some((look.asset, picture));
        }
        let frame = self
            .decoded
            .as_ref()?
            .1
            .dither(look.size, look.options)
            .rotated(look.rotation);
        let planes = [(frame.black(), Ink::Black), (frame.red(), Ink::Red)];
        let inked = planes
            .into_iter()
            .filter(|(plane, _)| plane.iter().any(|&byte| byte != 0));
        Some(
            inked
                .map(|(plane, ink)| (Rc::new(Bitmap::from_plane(frame.size(), plane)), ink))
                .collect(),
        )
    }
}

impl Sheet<'_> {
    pub(super) fn picture(&mut self, picture: &Picture) -> Result<(), ProblemKind> {
        let look = Look {
            asset: picture.asset,
            size: self.room.size(),
            // The stencils are kept turned, which saves turning them for every label.
            rotation: mem::take(&mut self.rotation),
            options: Options {
                method: picture.method,
                red: picture.red && self.has_red,
                threshold: picture.threshold,
            },
        };
        let stencils = self
            .assets
            .get(picture.asset)
            .and_then(|asset| self.pictures.stencils(asset, look));
        for (stencil, ink) in stencils.ok_or(ProblemKind::MissingAsset)? {
            self.marks
                .push(Mark::stencil(Rect::of_size(stencil.size()), stencil, ink));
        }
        Ok(())
    }
}
