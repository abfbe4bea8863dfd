//! Putting a product's label on a tag, and keeping the history and the queue true to it.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};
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
    programmer::{Outcome, SendStatus},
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
        let drawn_on = self.app.today.get_untracked();
        spawn_local(async move {
            let job = &label.job;
            match programmer.send(job.clone()).await {
                Outcome::Sent => {
                    let picture = Picture::new(job.panel, job.rotation, &job.frame);
                    let sent = Sent::new(picture, &label.product, drawn_on, unix_seconds());
                    self.save(vec![sent_record(&key, &sent)]);
                    self.history.write().insert(key.clone(), sent);
                    self.survey_one(&key);
                    self.change_queue(|queue| queue.succeed(&key, Mark::Sent));
                }
                Outcome::Practised => {
                    _ = self.change_queue(|queue| queue.succeed(&key, Mark::Practised))
                }
                Outcome::Failed if is_its_turn => _ = self.change_queue(Queue::fail),
                Outcome::Failed => {}
            }
        });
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
