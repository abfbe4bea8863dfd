//! The things that can be added to a label.

use leptos::prelude::*;
use shelfink_editor::Stock;
use shelfink_label::PriceRole;

use super::{clipboard, desk::Desk, files};
use crate::{
    i18n::t,
    ui::{Button, FileButton, Look},
};

#[component]
pub(super) fn AddPalette(desk: Desk) -> impl IntoView {
    let buttons = move |stock: Vec<(Stock, &'static str, &'static str)>| {
        let button = |(stock, icon, label)| view! { <Button label icon look=Look::Quiet on_click=move || desk.add(&stock) /> };
        stock.into_iter().map(button).collect_view()
    };
    let content = vec![
        (
            Stock::Text(t!("design.add.new-text").into()),
            "type",
            t!("design.kind.text"),
        ),
        (
            Stock::Price(PriceRole::Selling),
            "tag",
            t!("design.kind.price"),
        ),
        (Stock::Barcode, "barcode", t!("design.kind.barcode")),
        (Stock::QrCode, "qr-code", t!("design.kind.qr")),
    ];
    let shapes = vec![
        (Stock::Line, "minus", t!("design.kind.line")),
        (Stock::Box, "square", t!("design.kind.box")),
        (Stock::RoundedBox, "squircle", t!("design.kind.rounded-box")),
        (Stock::Ellipse, "circle", t!("design.kind.ellipse")),
    ];
    let paste = move || {
        view! { <Button label=t!("design.paste") icon="clipboard-paste" look=Look::Quiet on_click=move || clipboard::paste(desk) /> }
    };
    view! {
        <section class="design-add" aria-labelledby="add-heading">
            <header>
                <h2 id="add-heading">{t!("design.add")}</h2>
                {move || desk.copied.read().is_some().then(paste)}
            </header>
            <div class="palette">
                {buttons(content)}
                <FileButton label=t!("design.kind.picture") icon="image" look=Look::Quiet accept=files::PICTURES on_file=move |file| files::add_picture(desk, file) />
                {buttons(shapes)}
            </div>
        </section>
    }
}
