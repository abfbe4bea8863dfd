//! What is drawn over the label: outlines, guides and handles. None of it reaches the frame.

use leptos::prelude::*;
use shelfink_editor::{Axis, Editor, Guide, Handle};
use shelfink_label::{Align, ElementId, Rect};
use web_sys::PointerEvent;

use crate::{design::desk::Desk, ui::settled};

#[component]
pub(super) fn Marks(
    desk: Desk,
    hovered: RwSignal<Option<ElementId>>,
    scale: Memo<f64>,
) -> impl IntoView {
    let marks = Memo::new(move |_| {
        let label = desk.label.read();
        desk.with_editor(|editor| {
            let mut marks = Vec::new();
            for element in &editor.design().elements {
                let is_selected = editor.selection().contains(&element.id);
                let hover = (hovered.get() == Some(element.id)).then_some("hovered");
                let kinds = [
                    label.severity(element.id),
                    is_selected.then_some("selected").or(hover),
                ];
                marks.extend(
                    kinds
                        .into_iter()
                        .flatten()
                        .map(|kind| (kind, element.bounds)),
                );
            }
            let sheet = editor.design().bounds();
            marks.extend(
                editor
                    .guides()
                    .iter()
                    .map(|&Guide { axis, position }| match axis {
                        Axis::Across => ("guide", Rect::new(position, 0, 0, sheet.height)),
                        Axis::Down => ("guide", Rect::new(0, position, sheet.width, 0)),
                    }),
            );
            marks.extend(editor.marquee().map(|marquee| ("marquee", marquee)));
            marks
        })
    });
    // Only the marks that move are touched, which spares the browser restyling the others.
    let mark = move |index: usize| {
        let mark = settled(move || marks.read().get(index).copied().unwrap_or_default());
        view! { <div class="mark" data-kind=move || mark.get().0 style=move || place(mark.get().1, scale.get())></div> }
    };
    let count = Memo::new(move |_| marks.read().len());
    view! { <div><For each=move || 0..count.get() key=|index| *index children=mark /></div> }
}

#[component]
pub(super) fn Handles(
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
        view! { <div class="handle" data-side=compass on:pointerdown=move |event| press.run((event, Some(handle)))></div> }
    };
    view! {
        <div class="mark handles" hidden=move || bounds.read().is_none() style=move || place(bounds.get().unwrap_or_default(), scale.get())>
            {Handle::ALL.into_iter().map(grip).collect_view()}
        </div>
    }
}

/// By `translate`, which the browser can change without a new layout.
fn place(area: Rect, scale: f64) -> String {
    let [x, y, width, height] =
        [area.x, area.y, area.width, area.height].map(|pixels| f64::from(pixels) * scale);
    format!("translate:{x}px {y}px;width:{width}px;height:{height}px")
}
