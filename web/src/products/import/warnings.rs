//! What calls for a second look at a whole list: its currency, unknown codes, steep prices, lost zeros.

use leptos::prelude::*;
use shelfink_shop::{ChangeKind, Update};

use super::state::Import;
use crate::{
    i18n::t,
    ui::{Button, Notice, Tone},
};

#[component]
pub(super) fn Warnings(import: Import) -> impl IntoView {
    let settings = import.page.shop.app.settings;
    let currency = move || {
        let listed = import.review.read().as_ref()?.report.other_currency?;
        Some(view! {
            <Notice tone=Tone::Warning>
                <p>{t!("products.review.currency", listed = listed, own = settings.get().currency)}</p>
                <Button label=t!("products.review.currency.switch", listed = listed) on_click=move || settings.write().currency = listed />
            </Notice>
        })
    };
    let steep = move || {
        let (review, today) = (import.review.read(), import.page.shop.app.today.get());
        let review = review.as_ref()?;
        let changes = review.changed(ChangeKind::Price);
        let count = changes
            .take_while(|change| review.update.is_steep(change, today))
            .count();
        (count > 0).then(|| view! { <Notice tone=Tone::Warning><p>{t!("products.review.steep", count = count)}</p></Notice> })
    };
    let unmatched = move || {
        let count = import.review.read().as_ref()?.unmatched.len();
        (count > 0).then(|| view! { <Notice tone=Tone::Warning><p>{t!("products.review.no-names", count = count)}</p></Notice> })
    };
    let zeros = move || {
        let review = import.review.read();
        let mut short = review
            .as_ref()?
            .update
            .incoming()
            .iter()
            .filter_map(|product| Some((&product.barcode, product.barcode_repair()?)));
        let (listed, repaired) = short.next()?;
        let text = t!(
            "products.review.zeros",
            count = short.count() + 1,
            listed = listed,
            repaired = repaired
        );
        Some(view! {
            <Notice tone=Tone::Warning>
                <p>{text}</p>
                <div class="row">
                    <Button label=t!("products.review.zeros.repair") on_click=move || import.settle_barcodes(Update::repair_barcodes) />
                    <Button label=t!("products.review.zeros.keep") on_click=move || import.settle_barcodes(Update::keep_barcodes) />
                </div>
            </Notice>
        })
    };
    view! { {currency} {unmatched} {steep} {zeros} }
}
