//! Which part of the zoomed label and its surroundings is in sight.

use leptos::{html::Div, prelude::*};

/// In CSS pixels from the label's top left corner, and on whole screen pixels.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Sight {
    pub(super) left: f64,
    pub(super) top: f64,
    width: f64,
    height: f64,
    /// Screen pixels a CSS pixel.
    pub(super) density: f64,
}

impl Sight {
    pub(super) fn measure(stage: NodeRef<Div>, sheet: NodeRef<Div>) -> Option<Self> {
        let (stage, sheet) = (stage.try_get_untracked()??, sheet.try_get_untracked()??);
        let (outer, inner) = (
            stage.get_bounding_client_rect(),
            sheet.get_bounding_client_rect(),
        );
        let density = window().device_pixel_ratio();
        let whole = |css_pixels: f64| (css_pixels * density).round() / density;
        Some(Self {
            left: whole(outer.left() - inner.left()),
            top: whole(outer.top() - inner.top()),
            width: whole(stage.client_width().into()),
            height: whole(stage.client_height().into()),
            density,
        })
    }

    pub(super) fn screen_size(self) -> (u32, u32) {
        let pixels = |length: f64| (length * self.density).round() as u32;
        (pixels(self.width), pixels(self.height))
    }

    /// Puts a child of the sheet over all that is in sight.
    pub(super) fn style(self) -> String {
        let Self {
            left,
            top,
            width,
            height,
            ..
        } = self;
        format!("left:{left}px;top:{top}px;width:{width}px;height:{height}px")
    }
}
