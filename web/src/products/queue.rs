//! Working through labels: seat a tag, press Enter or scan, wait, next.

use leptos::{html, prelude::*};
use shelfink_shop::{Filter, Mark, Phase, Queue};

use super::{
    detail::{Preview, Problems},
    edit,
    page::{Page, QUEUE, focus_when_shown},
    sending::LastSend,
    shop::Shop,
    words,
};
use crate::{
    i18n::{self, t},
    state::panel_name,
    ui::{Button, Icon, Look, Notice, Progress, Tone},
};

/// Enough to fetch the next tags while one refreshes.
const UPCOMING: usize = 3;

#[derive(Clone, Copy, Default, PartialEq)]
struct Tally {
    total: usize,
    sent: usize,
    practised: usize,
    skipped: usize,
}

impl Tally {
    fn of(shop: Shop) -> Self {
        let count = |queue: &Queue| Self {
            total: queue.total(),
            sent: queue.count(Mark::Sent),
            practised: queue.count(Mark::Practised),
            skipped: queue.count(Mark::Skipped),
        };
        shop.queue.read().as_ref().map(count).unwrap_or_default()
    }

    fn done(self) -> usize {
        self.sent + self.practised + self.skipped
    }

    fn in_words(self) -> String {
        let counts = [
            ("products.queue.sent", self.sent),
            ("products.queue.practised", self.practised),
            ("products.queue.skipped", self.skipped),
            ("products.queue.left", self.total - self.done()),
        ];
        words::joined(&counts.map(|(key, count)| {
            if count > 0 {
                t!(key, count = count)
            } else {
                String::new()
            }
        }))
    }
}

/// Sends the label whose turn it is. Only a key, a scan or a click may call this.
pub(super) fn send_current(page: Page) {
    page.scan_note.set(None);
    if let Some(label) = untrack(|| page.shop.label(&current_key(page.shop)?)) {
        page.shop.send(label);
    }
}

/// The current product's barcode sends its label. Another's only makes it that product's turn,
/// because its tag may still be in the hand that scanned it.
pub(super) fn scan(page: Page, code: &str) {
    let (shop, products) = (page.shop, page.shop.products.get_untracked());
    let scanned: Vec<_> = products
        .scan(code)
        .into_iter()
        .map(|position| &products[position])
        .collect();
    let current = current_key(shop);
    let note = if shop.app.programmer.is_busy() {
        t!("products.queue.scan.busy").into()
    } else if scanned
        .iter()
        .any(|product| Some(&product.key) == current.as_ref())
    {
        return send_current(page);
    } else if let Some(product) = scanned
        .iter()
        .find(|product| shop.change_queue(|queue| queue.jump_to(&product.key)) == Some(true))
    {
        shop.app.programmer.clear_status();
        t!("products.queue.scan.jumped", name = words::name(product))
    } else if let Some(product) = scanned.first() {
        t!(
            "products.queue.scan.not-waiting",
            name = words::name(product)
        )
    } else {
        t!("products.queue.scan.unknown", code = code)
    };
    page.scan_note.set(Some(note));
}

fn current_key(shop: Shop) -> Option<String> {
    shop.queue.read().as_ref()?.current().map(String::from)
}

/// Leads back from the list to a queue that is under way.
#[component]
pub(super) fn QueueBanner(page: Page) -> impl IntoView {
    move || {
        current_key(page.shop)?;
        let progress = Tally::of(page.shop).in_words();
        Some(view! {
            <div class="queue-banner">
                <Notice>
                    <span>{t!("products.queue.waiting", progress = progress)}</span>
                    <Button label=t!("products.queue.continue") on_click=move || page.go(QUEUE) />
                </Notice>
            </div>
        })
    }
}

#[component]
pub(super) fn QueuePage(page: Page) -> impl IntoView {
    let shop = page.shop;
    let tally = Memo::new(move |_| Tally::of(shop));
    let key = Memo::new(move |_| current_key(shop));
    let label = Memo::new(move |_| shop.label(key.read().as_ref()?));
    let phase = Memo::new(move |_| {
        shop.queue
            .read()
            .as_ref()
            .map_or(Phase::Ready, Queue::phase)
    });
    let is_busy = Signal::derive(move || shop.app.programmer.is_busy());
    let is_finished = Memo::new(move |_| key.read().is_none());
    let is_blocked = Memo::new(move |_| label.get().is_none_or(|label| label.standing.blocked));

    // With the focus on no button, Enter sends.
    let card = NodeRef::<html::Section>::new();
    let rest_focus = move || _ = card.get_untracked().map(|card| card.focus());
    Effect::new(move || {
        _ = (card.get(), is_finished.get());
        if page.dialog.read().is_none() {
            focus_when_shown(card);
        }
    });
    Effect::new(move || {
        if phase.get() == Phase::Sending {
            rest_focus();
        } else {
            page.scan_note.set(None);
        }
    });
    let skip = move || {
        page.scan_note.set(None);
        shop.app.programmer.clear_status();
        shop.change_queue(Queue::skip);
        // Someone who skips by keyboard expects the next Enter to skip again, not to send.
        if !matches!(
            document().query_selector("button:focus-visible"),
            Ok(Some(_))
        ) {
            rest_focus();
        }
    };
    let redo = move |_| {
        shop.app.programmer.clear_status();
        let was_sent = shop.redo_last();
        page.scan_note
            .set(was_sent.then(|| t!("products.queue.redo.other-tag").into()));
        rest_focus();
    };
    let previous = Memo::new(move |_| {
        let (queue, products) = (shop.queue.read(), shop.products.read());
        products
            .by_key(queue.as_ref()?.previous()?)
            .map(words::name)
    });
    let redo_offer = move || {
        let name = previous.get()?;
        Some(view! {
            <p>
                {t!("products.queue.previous", name = name)} " "
                <button type="button" class="link" disabled=is_busy on:click=redo>{t!("products.queue.redo")}</button>
            </p>
        })
    };
    let end = move || {
        shop.set_queue(None);
        page.show(if shop.history.read_untracked().is_empty() {
            Filter::All
        } else {
            Filter::OutOfDate
        });
    };

    let heading = move || match tally.get() {
        _ if is_finished.get() => t!("products.queue.finished").into(),
        tally => t!(
            "products.queue.title",
            number = i18n::number(tally.done() + 1),
            total = i18n::number(tally.total)
        ),
    };
    let product = move || {
        let Some(label) = label.get() else {
            return view! { <Notice tone=Tone::Warning>{t!("products.queue.gone")}</Notice> }
                .into_any();
        };
        let price = label.product.prices_on(shop.app.today.get()).price;
        view! {
            <h3>{words::name(&label.product)}</h3>
            <p class="queue-price">{words::price(price, &shop.app.settings.get())}</p>
            <p class="small muted">{words::on_the_tag(&label, shop)}</p>
            <p class="small muted">{words::joined(&[panel_name(label.job.panel), label.product.barcode.clone()])}</p>
        }
        .into_any()
    };
    let instruction = move || {
        let text = match phase.get() {
            Phase::Sending => return None,
            _ if is_blocked.get() => return None,
            Phase::Ready if tally.get().sent > 0 => t!("products.queue.ready-next"),
            Phase::Ready => t!("products.queue.ready"),
            Phase::Failed => t!("products.queue.failed"),
            Phase::Interrupted => t!("products.queue.interrupted"),
        };
        Some(view! { <p class="queue-instruction"><Icon name="corner-down-left" />{text}</p> })
    };
    let send_label = Signal::derive(move || {
        t!(if phase.get() == Phase::Failed {
            "products.queue.retry"
        } else {
            "programmer.send"
        })
        .to_owned()
    });
    let edit = move || {
        _ = label
            .get_untracked()
            .map(|label| edit::change(page, &label.product))
    };
    let upcoming = move || {
        let (queue, products) = (shop.queue.read(), shop.products.read());
        let names: Vec<_> = queue
            .as_ref()?
            .upcoming()
            .filter_map(|key| products.by_key(key))
            .take(UPCOMING)
            .map(words::name)
            .collect();
        (!names.is_empty()).then(|| t!("products.queue.next", names = words::joined(&names)))
    };
    let outcome = move || {
        let Tally {
            total,
            sent,
            practised,
            ..
        } = tally.get();
        let retry = move || {
            shop.app.programmer.clear_status();
            shop.change_queue(Queue::retry_unsent);
        };
        let verdict = match sent {
            _ if sent == total => "products.queue.all-sent",
            _ if practised > 0 => "products.queue.only-practised",
            _ => "products.queue.some-skipped",
        };
        view! {
            <p>{t!(verdict)}</p>
            <div class="row">
                <Button label=t!("app.done") look=Look::Primary on_click=end />
                {(sent < total).then(|| view! { <Button label=t!("products.queue.again", count = total - sent) on_click=retry /> })}
            </div>
        }
    };
    view! {
        <section class="queue card" class:finished=is_finished tabindex="-1" aria-label=t!("products.queue") node_ref=card>
            <header>
                <div>
                    <h2>{heading}</h2>
                    <p class="small muted">{move || tally.get().in_words()}</p>
                </div>
                <div class="row" hidden=is_finished>
                    <Button label=t!("products.back") icon="arrow-left" look=Look::Quiet on_click=move || page.show(Filter::All) />
                    <Button label=t!("products.queue.end") icon="x" look=Look::Quiet disabled=is_busy on_click=end />
                </div>
                <Progress label=t!("products.queue.progress") percent=Signal::derive(move || tally.with(|tally| (tally.done() * 100 / tally.total.max(1)) as u32)) />
            </header>
            {move || label.read().is_some().then(|| view! { <Preview label /> })}
            <div class="stack">
                <div class="stack" hidden=is_finished>
                    <div class="queue-product" aria-live="polite">{product}</div>
                    <Problems label />
                    {instruction}
                    <div class="row">
                        <Button
                            label=send_label
                            icon="send"
                            look=Look::Primary
                            disabled=Signal::derive(move || is_blocked.get() || is_busy.get())
                            on_click=move || send_current(page)
                        />
                        <Button label=t!("products.queue.skip") icon="skip-forward" disabled=is_busy on_click=skip />
                        <Button
                            label=t!("products.edit")
                            icon="pencil"
                            look=Look::Quiet
                            disabled=Signal::derive(move || label.read().is_none() || is_busy.get())
                            on_click=edit
                        />
                    </div>
                </div>
                {move || is_finished.get().then(outcome)}
                <div class="scan-note" role="alert">
                    {move || page.scan_note.get().map(|note| view! { <Notice tone=Tone::Warning>{note}</Notice> })}
                </div>
                <LastSend label tag_after_tag=true />
            </div>
            <div class="queue-next small muted">{redo_offer} <p>{upcoming}</p></div>
        </section>
    }
}
