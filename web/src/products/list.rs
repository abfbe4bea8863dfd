//! The list of products. Only the rows in sight exist, and each is used again as it scrolls away.

use leptos::{ev, prelude::*};
use web_sys::KeyboardEvent;

use super::{detail::problems_in_words, labels::Label, notices::NothingListed, page::Page, words};
use crate::{i18n::t, ui::FrameCanvas};

const ROW_PX: f64 = 76.0;
/// Browsers cap an element's height near 33 million device pixels. A longer list scrolls faster.
const MAX_HEIGHT_PX: f64 = 8_000_000.0;
/// Rows kept ready on either side of those in sight.
const SPARE_ROWS: usize = 1;

/// How a list of `rows` lies in a box that shows `view_px` of it.
#[derive(Clone, Copy, PartialEq)]
struct Extent {
    rows: usize,
    view_px: f64,
}

impl Extent {
    fn height_px(self) -> f64 {
        (self.rows as f64 * ROW_PX).min(MAX_HEIGHT_PX)
    }

    /// Pixels of rows that pass for each pixel scrolled.
    fn pace(self) -> f64 {
        ((self.rows as f64 * ROW_PX - self.view_px) / (MAX_HEIGHT_PX - self.view_px)).max(1.0)
    }

    fn slots(self) -> usize {
        (self.view_px / ROW_PX) as usize + 2 + 2 * SPARE_ROWS
    }

    /// The row that `slot` shows, with its distance from the top.
    fn row_in(self, slot: usize, scroll_px: f64) -> Option<(usize, f64)> {
        let (slots, passed_px) = (self.slots(), scroll_px * self.pace());
        let first = ((passed_px / ROW_PX) as usize)
            .saturating_sub(SPARE_ROWS)
            .min(self.rows.saturating_sub(slots));
        let row = first + (slot + slots - first % slots) % slots;
        (row < self.rows).then_some((row, row as f64 * ROW_PX - (passed_px - scroll_px)))
    }

    /// The nearest place to `scroll_px` from which all of `row` is in sight.
    fn reveal(self, row: usize, scroll_px: f64) -> f64 {
        let top_px = row as f64 * ROW_PX;
        scroll_px
            .max((top_px + ROW_PX - self.view_px) / self.pace())
            .min(top_px / self.pace())
    }
}

#[component]
pub(super) fn ProductList(page: Page) -> impl IntoView {
    let (scroll_px, view_px) = (RwSignal::new(0.0), RwSignal::new(0.0));
    let measure = move || {
        if let Some(list) = page.list_box.get_untracked() {
            scroll_px.set(list.scroll_top());
            view_px.set(list.client_height().into());
        }
    };
    let resizing = window_event_listener(ev::resize, move |_| measure());
    on_cleanup(move || resizing.remove());

    let extent = Memo::new(move |_| Extent {
        rows: page.listed.read().len(),
        view_px: view_px.get(),
    });
    let current_row = Memo::new(move |_| {
        let position = page
            .shop
            .products
            .read()
            .position(page.current.read().as_ref()?)?;
        page.listed.read().binary_search(&position).ok()
    });
    let is_empty = Memo::new(move |_| extent.get().rows == 0);
    Effect::new(move || {
        _ = (
            page.picked.get(),
            page.query.get(),
            page.filter.get(),
            page.list_box.get(),
            is_empty.get(),
        );
        // By then the list has its new height.
        request_animation_frame(move || {
            let (Some(row), Some(list)) = (
                current_row.try_get_untracked(),
                page.list_box.try_get_untracked().flatten(),
            ) else {
                return;
            };
            measure();
            if let Some(row) = row {
                list.set_scroll_top(extent.get_untracked().reveal(row, list.scroll_top()));
                measure();
            }
        });
    });

    let step = move |event: KeyboardEvent| {
        let (row, Extent { rows, view_px }) = (current_row.get_untracked(), extent.get_untracked());
        let by = |step: isize| row.map_or(0, |row| row.saturating_add_signed(step));
        let screenful = (view_px / ROW_PX) as isize;
        let row = match event.key().as_str() {
            "ArrowUp" => by(-1),
            "ArrowDown" => by(1),
            "PageUp" => by(-screenful),
            "PageDown" => by(screenful),
            "Home" => 0,
            "End" => rows,
            _ => return,
        };
        event.prevent_default();
        page.picked
            .set(untrack(|| key_in(page, row.min(rows.saturating_sub(1)))));
    };
    let slots = Memo::new(move |_| extent.get().slots());
    let slot = move |slot| {
        let place = Memo::new(move |_| extent.get().row_in(slot, scroll_px.get()));
        view! { <Row page place current_row /> }
    };
    view! {
        <div
            class="product-rows"
            role="listbox"
            tabindex="0"
            aria-label=t!("products.list")
            aria-activedescendant=move || {
                let row = current_row.get()?;
                let (shown, _) = extent.get().row_in(row % slots.get(), scroll_px.get())?;
                (shown == row).then(|| row_id(row))
            }
            hidden=is_empty
            node_ref=page.list_box
            on:scroll=move |_| measure()
            on:keydown=step
        >
            <div role="presentation" style:height=move || format!("{}px", extent.get().height_px() as u32)>
                {move || (0..slots.get()).map(slot).collect_view()}
            </div>
        </div>
        {move || is_empty.get().then(|| view! { <NothingListed page /> })}
    }
}

#[component]
fn Row(
    page: Page,
    place: Memo<Option<(usize, f64)>>,
    current_row: Memo<Option<usize>>,
) -> impl IntoView {
    let shop = page.shop;
    let row = Memo::new(move |_| Some(place.get()?.0));
    let key = Memo::new(move |_| key_in(page, row.get()?));
    let label = Memo::new(move |_| shop.label(key.read().as_ref()?));
    let pick = move |_| {
        page.picked.set(key.get_untracked());
        page.shows_detail.set(true);
    };
    let geometry = move || {
        format!(
            "height: {}px; top: {}px",
            ROW_PX as u32,
            place.get().map_or(0, |(_, top)| top as i32)
        )
    };
    let facts = move |label: &Label| {
        let (product, settings) = (&label.product, shop.app.settings.get());
        let prices = product.prices_on(shop.app.today.get());
        let (tone, standing) = words::standing(label.standing);
        let was = prices
            .was
            .filter(|_| prices.on_sale())
            .map(|was| words::price(Some(was), &settings));
        let cause = label
            .standing
            .faulty
            .then(|| problems_in_words(label, shop).into_iter().next())
            .flatten();
        let about = cause.unwrap_or_else(|| {
            words::joined(&[words::size(product, &settings), product.barcode.clone()])
        });
        view! {
            <span class="product-name">{words::name(product)}</span>
            <span class="product-codes small muted">{about}</span>
            <span class="product-standing"><span class=tone>{standing}</span></span>
            <span class="product-price"><s class="small muted">{was}</s> " " <strong>{words::price(prices.price, &settings)}</strong></span>
            <span class="product-unit-price small muted">{words::unit_price(product, prices.price, &settings)}</span>
        }
    };
    view! {
        <div
            class="product-row"
            role="option"
            id=move || row.get().map(row_id)
            hidden=move || label.read().is_none()
            aria-selected=move || (row.get() == current_row.get()).to_string()
            aria-posinset=move || row.get().map(|row| row + 1)
            aria-setsize=move || page.listed.read().len()
            style=geometry
            on:click=pick
        >
            <FrameCanvas frame=Signal::derive(move || Some(label.get()?.job.frame.clone())) thumbnail=true halved=true />
            {move || label.get().as_deref().map(facts)}
        </div>
    }
}

fn key_in(page: Page, row: usize) -> Option<String> {
    let position = *page.listed.read().get(row)?;
    Some(page.shop.products.read().get(position)?.key.clone())
}

fn row_id(row: usize) -> String {
    format!("product-row-{row}")
}
