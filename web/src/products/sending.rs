//! Putting a product's label on a tag, and keeping the history and the queue true to it.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};
use shelfink_catalog::{Date, Product};
use shelfink_shop::{Mark, Picture, Queue, Sent};

use super::{
    labels::Label,
    shop::{Shop, shop},
    storage::sent_record,
    words,
};
use crate::{
    i18n::t,
    platform::time::unix_seconds,
    programmer::{Job, Outcome, SendStatus},
};

impl Shop {
    /// Sends `label`, unless it is blocked or a tag is being worked on.
    ///
    /// It belongs to the shop and not to a view, so the outcome is recorded wherever the user goes.
    pub(super) fn send(self, label: Arc<Label>) {
        let programmer = self.app.programmer;
        if label.standing.blocked || untrack(|| programmer.is_busy()) {
            return;
        }
        let key = label.product.key.clone();
        let is_its_turn = self
            .queue
            .read_untracked()
            .as_ref()
            .and_then(Queue::current)
            == Some(&key);
        if is_its_turn && self.change_queue(Queue::begin) == Some(false) {
            return;
        }
        self.last_tried.set(Some(key.clone()));
        self.note_start(&key);
        let drawn_on = self.app.today.get_untracked();
        spawn_local(async move {
            let outcome = programmer.send(label.job.clone()).await;
            self.note_end(
                &key,
                outcome,
                sent_now(&label.product, &label.job, drawn_on),
            );
            match outcome {
                Outcome::Sent => _ = self.change_queue(|queue| queue.succeed(&key, Mark::Sent)),
                Outcome::Practised => {
                    _ = self.change_queue(|queue| queue.succeed(&key, Mark::Practised))
                }
                _ if is_its_turn => _ = self.change_queue(Queue::fail),
                _ => {}
            }
        });
    }

    /// Keeps the history true when a listed product's label is sent from the Design view.
    pub(super) fn follow_sends_by_hand(self) {
        let sent_by_hand = self.library.sent_by_hand;
        Effect::new(move || {
            if !self.is_read.get() || sent_by_hand.read().is_empty() {
                return;
            }
            let products = self.products.get_untracked();
            let sends = std::mem::take(&mut *sent_by_hand.write_untracked());
            for (typed, job, outcome) in sends {
                let Some(Product { key, .. }) = products.recognise(&typed) else {
                    continue;
                };
                let today = self.app.today.get_untracked();
                match outcome {
                    None => self.note_start(key),
                    Some(outcome) => self.note_end(key, outcome, sent_now(&typed, &job, today)),
                }
            }
        });
    }

    /// Gives the queue's last label another turn, and says if it was sent. Its tag is then in doubt.
    pub(super) fn redo_last(self) -> bool {
        let Some(Some((key, Mark::Sent))) = self.change_queue(Queue::step_back) else {
            return false;
        };
        if let Some(sent) = self.last_sent(&key) {
            self.record(&key, sent.doubted());
        }
        true
    }

    /// Stores the doubt first, so that it stands if the page does not live to hear the outcome.
    fn note_start(self, key: &str) {
        if let Some(sent) = self.last_sent(key)
            && !untrack(|| self.app.programmer.is_practice())
        {
            self.save(vec![sent_record(key, &sent.doubted())]);
        }
    }

    fn note_end(self, key: &str, outcome: Outcome, if_sent: Sent) {
        let on_the_tag = match outcome {
            Outcome::Sent => Some(if_sent),
            Outcome::Practised | Outcome::Untouched => self.last_sent(key),
            Outcome::Failed => self.last_sent(key).map(Sent::doubted),
        };
        if let Some(sent) = on_the_tag {
            self.record(key, sent);
        }
    }

    fn last_sent(self, key: &str) -> Option<Sent> {
        self.history.read_untracked().get(key).cloned()
    }

    fn record(self, key: &str, sent: Sent) {
        self.save(vec![sent_record(key, &sent)]);
        self.history.write().insert(key.into(), sent);
        self.survey_one(key);
    }

    pub(super) fn set_queue(self, queue: Option<Queue>) {
        self.queue.set(queue);
        self.save(vec![self.queue_record()]);
        self.app.programmer.clear_status();
    }

    /// `None` if there is no queue.
    pub(super) fn change_queue<T>(self, change: impl FnOnce(&mut Queue) -> T) -> Option<T> {
        let outcome = self.queue.write().as_mut().map(change)?;
        self.save(vec![self.queue_record()]);
        Some(outcome)
    }
}

fn sent_now(product: &Product, job: &Job, drawn_on: Date) -> Sent {
    let picture = Picture::new(job.panel, job.rotation, &job.frame);
    Sent::new(picture, product, drawn_on, unix_seconds())
}

/// How the latest send went. It names its product if that is not the one on show.
#[component]
pub(super) fn LastSend(
    label: Memo<Option<Arc<Label>>>,
    #[prop(optional)] tag_after_tag: bool,
) -> impl IntoView {
    let shop = shop();
    let other = move || {
        let key = shop
            .last_tried
            .get()
            .filter(|_| shop.app.programmer.has_status())?;
        let is_on_show = label
            .read()
            .as_ref()
            .is_some_and(|label| label.product.key == key);
        let name = words::name(shop.products.read().by_key(&key).filter(|_| !is_on_show)?);
        Some(view! { <p class="small muted">{t!("products.last-send", name = name)}</p> })
    };
    view! { <div class="last-send">{other} <SendStatus tag_after_tag /></div> }
}
