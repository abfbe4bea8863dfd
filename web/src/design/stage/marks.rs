//! What is drawn over the label: outlines, guides and handles. None of it reaches the frame.

use leptos::prelude::*;
use shelfink_editor::{Axis, Editor, Guide, Handle};
use shelfink_label::{Align, ElementId, Rect};
use web_sys::PointerEvent;

use crate::design::desk::Desk;

#[component]
pub(super) fn Marks(desk: Desk, hovered: RwSignal<Option<ElementId>>) -> impl IntoView {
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
    let mark = |(kind, area)| view! { <div class="mark" data-kind=kind style=place(area)></div> };
    view! { <div>{move || marks.get().into_iter().map(mark).collect_view()}</div> }
}

#[component]
pub(super) fn Handles(
    desk: Desk,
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
        <div class="mark handles" hidden=move || bounds.read().is_none() style=move || place(bounds.get().unwrap_or_default())>
            {Handle::ALL.into_iter().map(grip).collect_view()}
        </div>
    }
}

fn place(
    Rect {
        x,
        y,
        width,
        height,
    }: Rect,
) -> String {
    format!("--x:{x};--y:{y};--width:{width};--height:{height}")
}
