//! The settings that each kind of element has of its own.

use leptos::prelude::*;
use shelfink_catalog::PriceStyle;
use shelfink_label::{Element, Figure, Kind, Method, Price, PriceRole, Symbology};

use super::{
    content,
    controls::{Part, Selected, by_index, part},
    lettering,
};
use crate::{design::words, i18n::t};

/// In pixels. Nothing thicker or rounder fits on a tag.
const LARGEST_STROKE: u16 = 200;

pub(super) fn settings(selected: Selected, kind: &Kind) -> AnyView {
    let own = match kind {
        Kind::Text(_) => text(selected),
        Kind::Price(_) => price(selected),
        Kind::Barcode(_) => barcode(selected),
        Kind::Picture(_) => picture(selected),
        Kind::Shape(shape) => self::shape(selected, shape.figure),
    };
    view! { <div class="settings">{content::product_field(selected)} {own}</div> }.into_any()
}

fn text(selected: Selected) -> AnyView {
    view! {
        {content::pattern(selected, t!("design.text.content"), 2, part!(Text, content))}
        {lettering::settings(selected)}
        <div class="pairs">
            {selected.checkbox(t!("design.text.wrap"), part!(Text, wrap))}
            {selected.checkbox(t!("design.text.shrink"), part!(Text, shrink))}
        </div>
    }
    .into_any()
}

fn price(selected: Selected) -> AnyView {
    const STYLE: Part<PriceStyle> = part!(Price, style);
    let role = Signal::derive(move || {
        let role = selected.get(part!(Price, role));
        PriceRole::ALL
            .iter()
            .position(|&known| Some(known) == role)
            .unwrap_or_default()
    });
    let set_role = Callback::new(move |index: usize| {
        selected.change(None, &|element| change_role(element, PriceRole::ALL[index]))
    });
    let settings = selected.desk.app.settings_open;
    view! {
        {by_index(t!("design.price.role"), PriceRole::ALL.map(words::role_name).into(), role, set_role)}
        {lettering::settings(selected)}
        <div>
            {selected.checkbox(t!("design.price.raised"), part!(Price, raised_cents))}
            {selected.checkbox(t!("design.price.dash"), |element| Some(&mut STYLE(element)?.dash_for_zero_cents))}
            {selected.checkbox(t!("design.price.cents-only"), |element| Some(&mut STYLE(element)?.cents_only_below_one))}
            {selected.checkbox(t!("design.price.no-symbol"), |element| Some(&mut STYLE(element)?.hide_symbol))}
            <button type="button" class="link small" on:click=move |_| settings.set(true)>{t!("design.price.settings")}</button>
        </div>
        {content::pattern(selected, t!("design.price.caption"), 1, part!(Price, caption))}
    }
    .into_any()
}

/// The usual caption and cents follow the role, unless they have been changed.
fn change_role(element: &mut Element, role: PriceRole) {
    let Kind::Price(price) = &mut element.kind else {
        return;
    };
    let (usual, next) = (Price::new(price.role), Price::new(role));
    if price.caption == usual.caption {
        price.caption = next.caption;
    }
    if price.raised_cents == usual.raised_cents {
        price.raised_cents = next.raised_cents;
    }
    price.role = role;
}

fn barcode(selected: Selected) -> AnyView {
    let symbology = Memo::new(move |_| selected.get(part!(Barcode, symbology)).unwrap_or_default());
    let symbologies = Symbology::ALL.map(|symbology| (symbology, words::symbology_name(symbology)));
    let hint = move || match symbology.get() {
        Symbology::Automatic => Some(t!("design.barcode.hint.automatic")),
        Symbology::Gs1_128 => Some(t!("design.barcode.hint.gs1")),
        Symbology::DigitalLink => Some(t!("design.barcode.hint.link")),
        _ => None,
    };
    view! {
        <div>
            {selected.select(t!("design.barcode.symbology"), symbologies.into(), part!(Barcode, symbology))}
            <p class="muted small">{hint}</p>
        </div>
        {content::pattern(selected, t!("design.barcode.content"), 1, part!(Barcode, content))}
        <div hidden=move || symbology.get().is_matrix()>{selected.checkbox(t!("design.barcode.digits"), part!(Barcode, digits))}</div>
    }
    .into_any()
}

fn picture(selected: Selected) -> AnyView {
    let methods = vec![
        (Method::Diffusion, t!("design.picture.diffusion")),
        (Method::Threshold, t!("design.picture.threshold")),
        (Method::Ordered, t!("design.picture.ordered")),
    ];
    let darkness = move || selected.get(part!(Picture, threshold)).unwrap_or_default();
    let set_darkness = move |event| {
        if let Ok(threshold) = event_target_value(&event).parse() {
            selected.set(Some("darkness"), part!(Picture, threshold), &threshold);
        }
    };
    view! {
        {selected.select(t!("design.picture.method"), methods, part!(Picture, method))}
        <label class="slider">
            {t!("design.picture.darkness")}
            <input type="range" min="8" max="248" step="4" prop:value=darkness on:input=set_darkness />
        </label>
        <div hidden=move || !selected.has_red.get()>{selected.checkbox(t!("design.picture.red"), part!(Picture, red))}</div>
    }
    .into_any()
}

fn shape(selected: Selected, figure: Figure) -> AnyView {
    let is_line = figure == Figure::Line;
    view! {
        <div class="pairs">
            {selected.ink(if is_line { t!("design.colour") } else { t!("design.shape.outline") }, part!(Shape, ink))}
            {(!is_line).then(|| selected.fill(t!("design.shape.fill"), part!(Shape, fill)))}
            {selected.number(t!("design.shape.stroke"), u16::from(is_line)..=LARGEST_STROKE, part!(Shape, stroke))}
            {(figure == Figure::Box).then(|| selected.number(t!("design.shape.radius"), 0..=LARGEST_STROKE, part!(Shape, radius)))}
        </div>
    }
    .into_any()
}
