//! The enlarged label, worked on with a mouse or a finger.

mod grips;
mod marks;
mod sight;
mod zoom;

use embedded_graphics::geometry::Point;
use leptos::{html::Div, prelude::*};
use shelfink_editor::{Editor, Handle, Pointer};
use web_sys::{MouseEvent, PointerEvent, WheelEvent};

pub(super) use self::zoom::{Zoom, ZoomControls};
use self::{grips::Grips, marks::Marks, sight::Sight};
use super::{desk::Desk, inspector, library::Pace, words};
use crate::{
    i18n::t,
    ui::{FrameCanvas, on_resize},
};

/// How near counts as on the spot, in CSS pixels.
const MOUSE_REACH: f64 = 6.0;
const FINGER_REACH: f64 = 12.0;
/// From this many CSS pixels a label pixel, the grid between them is drawn.
const GRID_FROM: f64 = 4.0;

#[component]
pub(super) fn Stage(desk: Desk, zoom: Zoom) -> impl IntoView {
    let sheet = NodeRef::<Div>::new();
    let hovered = RwSignal::new(None);
    let pointer = move |event: &PointerEvent| {
        let (sheet, scale) = (
            sheet.get_untracked()?.get_bounding_client_rect(),
            zoom.scale.get_untracked(),
        );
        let pixel = |offset: f64| (offset / scale).floor() as i32;
        let reach = if event.pointer_type() == "touch" {
            FINGER_REACH
        } else {
            MOUSE_REACH
        };
        event.is_primary().then(|| Pointer {
            point: Point::new(
                pixel(event.client_x() - sheet.left()),
                pixel(event.client_y() - sheet.top()),
            ),
            reach: (reach / scale).round() as u8,
            shift: event.shift_key() || desk.selects_several.get_untracked(),
            snaps: !(event.alt_key() || event.ctrl_key() || event.meta_key()),
        })
    };
    let absent = move || untrack(|| desk.preview.absent());

    let press = Callback::new(move |(event, handle): (PointerEvent, Option<Handle>)| {
        let Some(pointer) = pointer(&event).filter(|_| event.button() == 0) else {
            return;
        };
        event.stop_propagation();
        // A field that loses the focus reports its value first, while its element is still selected.
        desk.focus_stage();
        _ = sheet
            .get_untracked()
            .map(|sheet| sheet.set_pointer_capture(event.pointer_id()));
        hovered.set(None);
        let absent = absent();
        desk.library.edit(Pace::Step, &mut |editor| match handle {
            Some(handle) => editor.press_handle(handle, pointer, &absent),
            None => editor.press(pointer, &absent),
        });
    });
    let follow = move |event: PointerEvent| {
        let Some(pointer) = pointer(&event) else {
            return;
        };
        if untrack(|| desk.with_editor(Editor::is_pressed)) {
            desk.library
                .edit(Pace::Run, &mut |editor| editor.drag(pointer));
        } else {
            let absent = absent();
            hovered.set(untrack(|| {
                desk.with_editor(|editor| editor.element_at(pointer, &absent))
            }));
        }
    };
    let release = move |event: PointerEvent| {
        if event.is_primary() {
            desk.library.edit(Pace::Step, &mut Editor::release);
        }
    };
    let edit = |_: MouseEvent| {
        if !inspector::type_over() {
            inspector::focus();
        }
    };
    let wheel = move |event: WheelEvent| {
        if event.ctrl_key() || event.meta_key() {
            event.prevent_default();
            zoom.wheel(event.delta_y());
        }
    };

    let sight = RwSignal::new(Sight::default());
    let look = Callback::new(move |()| {
        sight.set(Sight::measure(desk.stage, sheet).unwrap_or_default());
    });
    on_resize(desk.stage, look);
    on_resize(sheet, look);

    let sheet_style = Memo::new(move |_| {
        let size = desk.design.read().size();
        format!(
            "--pixel:{}px;--width:{};--height:{}",
            zoom.scale.get(),
            size.width,
            size.height
        )
    });
    // Neither each move of a drag nor each typed letter is read out.
    let at_rest = Memo::new(move |_| {
        desk.with_editor(|editor| {
            (!editor.is_pressed()).then(|| (editor.selection().to_vec(), editor.movable_bounds()))
        })
    });
    let announcement = move || {
        at_rest.get()?;
        Some(untrack(|| {
            desk.with_editor(|editor| words::selection(editor, &desk.app.settings.get()))
        }))
    };
    let is_empty = Memo::new(move |_| desk.design.read().elements.is_empty());
    view! {
        <div class="stage" tabindex="0" role="application" aria-label=t!("design.stage") aria-describedby="stage-help" on:scroll=move |_| look.run(()) node_ref=desk.stage>
            <div
                class="stage-room"
                class:over-element=move || hovered.read().is_some()
                on:pointerdown=move |event| press.run((event, None))
                on:pointermove=follow
                on:pointerup=release
                on:pointercancel=move |_| desk.library.edit(Pace::Step, &mut |editor| _ = editor.cancel())
                on:pointerleave=move |_| hovered.set(None)
                on:dblclick=edit
                on:wheel=wheel
            >
                <div class="sheet" class:with-grid=move || { zoom.scale.get() >= GRID_FROM } style=sheet_style node_ref=sheet>
                    <FrameCanvas frame=desk.preview.frame() label=t!("design.preview") />
                    <p class="sheet-hint" hidden=move || !is_empty.get()>{t!("design.stage.empty")}</p>
                    <Marks desk hovered scale=zoom.scale sight=sight.into() />
                    <Grips desk scale=zoom.scale press />
                </div>
            </div>
        </div>
        <p id="stage-help" hidden>{t!("design.stage.help")}</p>
        <p class="visually-hidden" aria-live="polite">{announcement}</p>
    }
}
