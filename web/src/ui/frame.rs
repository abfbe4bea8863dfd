use std::sync::Arc;

use embedded_graphics::geometry::Size;
use leptos::{html::Canvas, prelude::*};
use shelfink_panel::{Frame, Palette};
use wasm_bindgen::{Clamped, JsCast, JsValue};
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

fn paint(canvas: &HtmlCanvasElement, size: Size, rgba: &[u8]) -> Result<(), JsValue> {
    if (canvas.width(), canvas.height()) != (size.width, size.height) {
        canvas.set_width(size.width);
        canvas.set_height(size.height);
    }
    let image = ImageData::new_with_u8_clamped_array(Clamped(rgba), size.width)?;
    let context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?;
    context
        .unchecked_into::<CanvasRenderingContext2d>()
        .put_image_data(&image, 0, 0)
}
