//! How large the label is shown.

use embedded_graphics::geometry::Size;
use leptos::prelude::*;
use shelfink_editor::Editor;
use shelfink_label::Rect;

use crate::{
    design::desk::Desk,
    i18n::t,
    ui::{IconButton, on_resize},
};

/// CSS pixels a label pixel.
const STEPS: [f64; 8] = [1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0];
/// CSS pixels left free round a fitted label, as `.stage-room` has for padding.
const MARGIN: f64 = 12.0;
/// A mouse wheel's notch scrolls this far. A touchpad gets there in many small events.
const WHEEL_NOTCH: f64 = 50.0;

#[derive(Clone, Copy)]
pub(in crate::design) struct Zoom {
    /// CSS pixels a label pixel.
    pub(super) scale: Memo<f64>,
    /// `None` fits the label into the stage.
    chosen: RwSignal<Option<f64>>,
    fitting: Memo<f64>,
    wheeled: StoredValue<f64>,
}

impl Zoom {
    pub(in crate::design) fn new(desk: Desk) -> Self {
        let room = watch_size(desk);
        let size = Memo::new(move |_| desk.design.read().size());
        let fitting =
            Memo::new(move |_| fit(size.get(), room.get(), window().device_pixel_ratio()));
        let chosen = RwSignal::new(None);
        let scale = Memo::new(move |_| chosen.get().unwrap_or_else(|| fitting.get()));
        Effect::new(move || {
            let scale = scale.get();
            request_animation_frame(move || centre(desk, scale));
        });
        Self {
            scale,
            chosen,
            fitting,
            wheeled: StoredValue::new(0.0),
        }
    }

    pub(in crate::design) fn fit(self) {
        self.chosen.set(None);
    }

    /// Goes to the next larger or smaller size.
    pub(in crate::design) fn step(self, is_in: bool) {
        if let Some(next) = untrack(|| self.next(is_in)) {
            self.chosen
                .set((next != self.fitting.get_untracked()).then_some(next));
        }
    }

    pub(super) fn wheel(self, distance: f64) {
        let wheeled = self.wheeled.get_value() + distance;
        let is_notch = wheeled.abs() >= WHEEL_NOTCH;
        self.wheeled.set_value(if is_notch { 0.0 } else { wheeled });
        if is_notch {
            self.step(wheeled < 0.0);
        }
    }

    fn next(self, is_in: bool) -> Option<f64> {
        let (sizes, scale) = (
            STEPS.into_iter().chain([self.fitting.get()]),
            self.scale.get(),
        );
        match is_in {
            true => sizes.filter(|&size| size > scale).reduce(f64::min),
            false => sizes.filter(|&size| size < scale).reduce(f64::max),
        }
    }
}

#[component]
pub(in crate::design) fn ZoomControls(zoom: Zoom) -> impl IntoView {
    let is_at_end = move |is_in| Signal::derive(move || zoom.next(is_in).is_none());
    let percent = move || {
        t!(
            "design.zoom.percent",
            percent = (zoom.scale.get() * 100.0).round() as u32
        )
    };
    view! {
        <IconButton icon="zoom-out" label=t!("design.zoom.out") disabled=is_at_end(false) on_click=move || zoom.step(false) />
        <button type="button" class="button quiet zoom-level" title=t!("design.zoom.fit") on:click=move |_| zoom.fit()>
            {percent}
            <span class="visually-hidden">" "{t!("design.zoom.fit")}</span>
        </button>
        <IconButton icon="zoom-in" label=t!("design.zoom.in") disabled=is_at_end(true) on_click=move || zoom.step(true) />
    }
}

/// The largest scale that fits and gives each label pixel whole screen pixels. A small stage may
/// use halves, which still keep the two-pixel bars of a barcode even.
fn fit(label: Size, (width, height): (f64, f64), density: f64) -> f64 {
    let along = |room: f64, pixels: u32| (room - 2.0 * MARGIN) * density / f64::from(pixels);
    let screen_pixels = match along(width, label.width).min(along(height, label.height)) {
        most @ 3.0.. => most.floor(),
        most @ 1.0.. => (most * 2.0).floor() / 2.0,
        most => most.max(0.25),
    };
    screen_pixels / density
}

/// The stage's width and height, scroll bars included so that they cannot make it flicker.
fn watch_size(desk: Desk) -> RwSignal<(f64, f64)> {
    let size = RwSignal::new((0.0, 0.0));
    let measure = move |()| {
        if let Some(stage) = desk.stage.get_untracked() {
            size.set((stage.offset_width().into(), stage.offset_height().into()));
        }
    };
    on_resize(desk.stage, Callback::new(measure));
    size
}

/// Scrolls the selection, or else the label's middle, to the middle of the stage.
fn centre(desk: Desk, scale: f64) {
    let Some(stage) = desk.stage.try_get_untracked().flatten() else {
        return;
    };
    let subject = |editor: &Editor| editor.movable_bounds().unwrap_or(editor.design().bounds());
    let Rect {
        x,
        y,
        width,
        height,
    } = untrack(|| desk.with_editor(subject));
    let offset = |start: i32, length: i32, room: i32| {
        f64::from(start + length / 2) * scale + MARGIN - f64::from(room) / 2.0
    };
    stage.scroll_to_with_x_and_y(
        offset(x, width, stage.client_width()),
        offset(y, height, stage.client_height()),
    );
}
