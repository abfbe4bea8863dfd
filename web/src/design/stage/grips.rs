//! The unseen areas by which the handles are taken hold of.

use leptos::prelude::*;
use shelfink_editor::{Editor, Handle};
use shelfink_label::{Align, Rect};
use web_sys::PointerEvent;

use crate::design::desk::Desk;

#[component]
pub(super) fn Grips(
    desk: Desk,
    scale: Memo<f64>,
    press: Callback<(PointerEvent, Option<Handle>)>,
) -> impl IntoView {
    let bounds = Memo::new(move |_| desk.with_editor(Editor::movable_bounds));
    let grip = move |handle: Handle| {
        let side = |align, start, end| match align {
            Align::Start => start,
            Align::Center => "",
            Align::End => end,
        };
        let compass = [side(handle.down, "n", "s"), side(handle.across, "w", "e")].concat();
        view! { <div class="grip" data-side=compass on:pointerdown=move |event| press.run((event, Some(handle)))></div> }
    };
    view! {
        <div class="grips" hidden=move || bounds.read().is_none() style=move || place(bounds.get().unwrap_or_default(), scale.get())>
            {Handle::ALL.into_iter().map(grip).collect_view()}
        </div>
    }
}

fn place(area: Rect, scale: f64) -> String {
    let [x, y, width, height] =
        [area.x, area.y, area.width, area.height].map(|pixels| f64::from(pixels) * scale);
    format!("left:{x}px;top:{y}px;width:{width}px;height:{height}px")
}
