use std::sync::Arc;

use embedded_graphics::geometry::Size;
use leptos::{html::Canvas, prelude::*};
use shelfink_panel::{Frame, Palette};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// Shows packed bits, one canvas pixel a panel pixel. CSS enlarges it without smoothing; with
/// `thumbnail` it is smoothed, which reads better when shrunk.
#[component]
pub(crate) fn FrameCanvas(
    #[prop(into)] frame: Signal<Option<Arc<Frame>>>,
    /// What a screen reader says for it. Without one it is decoration.
    #[prop(optional, into)]
    label: Option<Signal<String>>,
    #[prop(default = Signal::stored(Palette::PURE), into)] palette: Signal<Palette>,
    #[prop(optional)] thumbnail: bool,
    /// Half as many pixels each way, for long lists of small pictures.
    #[prop(optional)]
    halved: bool,
) -> impl IntoView {
    let canvas = NodeRef::<Canvas>::new();
    Effect::new(move || {
        if let (Some(canvas), Some(frame)) = (canvas.get(), frame.get()) {
            let (size, rgba) = match halved {
                true => frame.to_half_rgba(),
                false => (frame.size(), frame.to_rgba(&palette.get())),
            };
            _ = paint(&canvas, size, &rgba);
        }
    });
    view! {
        <canvas
            class="frame"
            class:thumbnail=thumbnail
            role="img"
            aria-label=move || label.map(|label| label.get())
            aria-hidden=label.is_none().then_some("true")
            node_ref=canvas
        ></canvas>
    }
}

fn paint(canvas: &HtmlCanvasElement, size: Size, rgba: &[u8]) -> Option<()> {
    let image = ImageData::new_with_u8_clamped_array(Clamped(rgba), size.width).ok()?;
    let context = drawing_context(canvas, size.width, size.height)?;
    context.put_image_data(&image, 0, 0).ok()
}

/// The context of `canvas`, which is first given this size if it has another.
pub(crate) fn drawing_context(
    canvas: &HtmlCanvasElement,
    width: u32,
    height: u32,
) -> Option<CanvasRenderingContext2d> {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}
