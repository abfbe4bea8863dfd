//! Where a list comes from: a file, pasted cells, or the sample.

use js_sys::Array;
use leptos::prelude::*;
use shelfink_catalog::{Amount, Settings};
use shelfink_label::Template;
use web_sys::{Blob, File};

use crate::{
    i18n::t,
    products::page::{Open, Page},
    ui::{Button, Dialog, Look},
};

pub(in crate::products) const LIST_ENDINGS: &str =
    ".csv,.tsv,.txt,.xlsx,.xls,.ods,text/csv,text/comma-separated-values";

/// Under GS1's prefix for demonstrations.
const SAMPLES: [(Template, &str); 4] = [
    (Template::Standard, "9520000000011"),
    (Template::Sale, "9520000000028"),
    (Template::Multibuy, "9520000000035"),
    (Template::Qr, "9520000000042"),
];

/// A list that has not been read yet. Its bytes stay outside the page's memory.
#[derive(Clone)]
pub(in crate::products) struct List {
    pub(super) name: String,
    pub(super) content: Option<Blob>,
    /// A file is taken for the whole range, and pasted cells for a part of it.
    pub(super) is_whole_range: bool,
}

impl List {
    pub(in crate::products) fn file(file: File) -> Self {
        Self {
            name: file.name(),
            content: Some(file.into()),
            is_whole_range: true,
        }
    }

    pub(in crate::products) fn pasted(cells: &str) -> Self {
        let content = Blob::new_with_str_sequence(&Array::of1(&cells.into())).ok();
        Self {
            name: t!("products.paste.name").into(),
            content,
            is_whole_range: false,
        }
    }

    /// A few made-up products in the shop's language and currency.
    pub(in crate::products) fn sample(settings: &Settings) -> Self {
        let mark = settings.locale.decimal_mark().as_char();
        let money = |amount: Option<Amount>| {
            amount
                .map(|amount| amount.to_plain(mark, settings.currency.decimals()))
                .unwrap_or_default()
        };
        let mut cells = String::from("Name\tPrice\tWas price\tPack size\tBarcode\n");
        for (template, barcode) in SAMPLES {
            let product = template.sample(settings);
            let size = product
                .quantity
                .map(|quantity| quantity.format(settings.locale))
                .unwrap_or_default();
            cells += &format!(
                "{}\t{}\t{}\t{size}\t{barcode}\n",
                product.name,
                money(product.price),
                money(product.was_price)
            );
        }
        Self {
            name: t!("products.empty.sample.name").into(),
            ..Self::pasted(&cells)
        }
    }
}

/// A place to paste into, for touch screens and for those who do not know that anywhere will do.
#[component]
pub(in crate::products) fn PasteDialog(page: Page) -> impl IntoView {
    let cells = RwSignal::new(String::new());
    let read = move |cells: &str| page.open(Open::Import(List::pasted(cells)));
    // A text area takes seconds to lay out a long list, so the first paste goes straight on.
    let paste = move |event: web_sys::ClipboardEvent| {
        let pasted = event
            .clipboard_data()
            .and_then(|data| data.get_data("text/plain").ok())
            .unwrap_or_default();
        if cells.read_untracked().is_empty() && pasted.trim().contains('\n') {
            event.prevent_default();
            event.stop_propagation();
            read(&pasted);
        }
    };
    view! {
        <Dialog title=t!("products.paste") on_close=move || page.close()>
            <div class="field">
                <label for="pasted-cells">{t!("products.paste.about")}</label>
                <textarea
                    id="pasted-cells"
                    rows="8"
                    wrap="off"
                    autofocus
                    spellcheck="false"
                    on:paste=paste
                    on:input=move |event| cells.set(event_target_value(&event))
                ></textarea>
            </div>
            <footer>
                <Button label=t!("app.cancel") on_click=move || page.close() />
                <Button
                    label=t!("products.import.next")
                    look=Look::Primary
                    disabled=Signal::derive(move || cells.read().trim().is_empty())
                    on_click=move || read(&cells.get_untracked())
                />
            </footer>
        </Dialog>
    }
}
