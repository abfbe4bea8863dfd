use std::sync::Arc;

use embedded_graphics::geometry::Size;
use leptos::{html::Canvas, prelude::*};
use shelfink_panel::{Frame, Palette};
use wasm_bindgen::Clamped;
use web_sys::{Event, HtmlCanvasElement, ImageData};

use crate::platform::drawing_context;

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
    // What the canvas holds, so that only the rows that differ need painting.
    let painted = RwSignal::new(None::<(Arc<Frame>, Palette)>);
    Effect::new(move || {
        painted.track();
        let (Some(canvas), Some(frame), palette) = (canvas.get(), frame.get(), palette.get())
        else {
            return;
        };
        let mut painted = painted.write_untracked();
        let outcome = match painted.take() {
            _ if halved => {
                let (size, rgba) = frame.to_half_rgba();
                paint(&canvas, size, 0, &rgba)
            }
            Some((before, colours)) if colours == palette => {
                let (top, rows) = frame.rows_changed_from(&before);
                paint(&canvas, frame.size(), top, &rows.to_rgba(&palette))
            }
            _ => paint(&canvas, frame.size(), 0, &frame.to_rgba(&palette)),
        };
        *painted = outcome.map(|()| (frame, palette));
    });
    // A browser that is short of memory empties canvases.
    let paint_anew = move |_: Event| painted.set(None);
    view! {
        <canvas
            class="frame"
            class:thumbnail=thumbnail
            role="img"
            aria-label=move || label.map(|label| label.get())
            aria-hidden=label.is_none().then_some("true")
            node_ref=canvas
            on:contextrestored=paint_anew
        ></canvas>
    }
}

/// Paints whole rows from `top` on, in a canvas of `size`.
fn paint(canvas: &HtmlCanvasElement, size: Size, top: u32, rgba: &[u8]) -> Option<()> {
    if rgba.is_empty() {
        return Some(());
    }
    let image = ImageData::new_with_u8_clamped_array(Clamped(rgba), size.width).ok()?;
    let context = drawing_context(canvas, size.width, size.height)?;
    context.put_image_data(&image, 0, top as i32).ok()
}
