//! The label as large as it really is, in the colours of the real paper and inks.

use leptos::prelude::*;

use crate::{
    design::desk::Desk,
    i18n::t,
    ui::{Dialog, FrameCanvas},
};

/// ISO/IEC 7810 ID-1. A page cannot learn its screen's size, but everyone has such a card.
const CARD_WIDTH_MM: f64 = 85.6;
/// That width if CSS's 96 pixels an inch were true.
const NOMINAL_CARD_WIDTH: u32 = 324;

#[component]
pub(super) fn TrueSize(desk: Desk, close: Callback<()>) -> impl IntoView {
    let design = desk.design.get_untracked();
    let (size, (along, down)) = (design.panel.size(), design.panel.pitch_nm);
    let mut sides_mm = [(size.width, along), (size.height, down)]
        .map(|(pixels, pitch_nm)| f64::from(pixels * pitch_nm) / 1e6);
    if design.rotation.swaps_axes() {
        sides_mm.reverse();
    }
    let [width_mm, height_mm] = sides_mm;

    let measured = desk.remembered.card_width;
    let card_width = move || measured.get().unwrap_or(NOMINAL_CARD_WIDTH);
    let lengths = move || {
        let on_screen = |mm: f64| (mm * f64::from(card_width()) / CARD_WIDTH_MM).round() as u32;
        format!(
            "--width:{}px;--height:{}px;--card:{}px",
            on_screen(width_mm),
            on_screen(height_mm),
            card_width()
        )
    };
    let palette = design.panel.colours;
    view! {
        <Dialog title=t!("design.true-size") wide=true on_close=close>
            <div class="true-size" style=lengths>
                <figure>
                    <div class="true-size-tag"><FrameCanvas frame=desk.preview.frame() palette label=t!("design.true-size.picture") /></div>
                    <figcaption class="muted small">{t!("design.true-size.caption", width = width_mm.round() as u32, height = height_mm.round() as u32)}</figcaption>
                </figure>
                <label class="slider">
                    {t!("design.true-size.calibrate")}
                    <input type="range" min="200" max="720" prop:value=card_width on:input=move |event| measured.set(event_target_value(&event).parse().ok()) />
                </label>
                <div class="true-size-card muted small">{t!("design.true-size.card")}</div>
            </div>
        </Dialog>
    }
}
