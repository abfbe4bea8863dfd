//! Keeps the designs in memory and those in the store the same.
//!
//! One task does all the reading and writing, so a read never overtakes a write.

use futures::{
    StreamExt,
    channel::mpsc::{UnboundedReceiver, UnboundedSender, unbounded},
};
use leptos::{prelude::*, task::spawn_local};
use shelfink_editor::{Designs, News};

use crate::{
    i18n::t,
    platform::{
        store::{self, StoreError},
        time::sleep,
    },
    ui::{Tone, toast},
};

/// How soon a store that was full or refused is tried again.
const RETRY_MS: u32 = 3_000;

enum Chore {
    Save,
    Retry,
    /// Another tab has changed the design with this id.
    Follow(String),
}

pub(super) struct Saver {
    state: RwSignal<Designs>,
    chores: UnboundedReceiver<Chore>,
    later: UnboundedSender<Chore>,
}

impl Saver {
    /// Starts listening at once, so that nothing is missed while the store is first read.
    pub(super) fn new(state: RwSignal<Designs>, revision: Memo<u64>) -> Self {
        let (later, chores) = unbounded();
        let (from_here, from_elsewhere) = (later.clone(), later.clone());
        Effect::new(move || {
            // Merely tracking a memo would never compute it.
            revision.get();
            _ = from_here.unbounded_send(Chore::Save);
        });
        store::on_change(Designs::PREFIX, move |key| {
            if let Some(id) = Designs::id_in(&key) {
                _ = from_elsewhere.unbounded_send(Chore::Follow(id.into()));
            }
        });
        Self {
            state,
            chores,
            later,
        }
    }

    pub(super) async fn run(mut self) {
        let mut will_retry = false;
        while let Some(chore) = self.chores.next().await {
            match chore {
                Chore::Save => {}
                Chore::Retry => will_retry = false,
                Chore::Follow(id) => self.follow(&id).await,
            }
            if !self.save_all().await && !will_retry {
                will_retry = true;
                let later = self.later.clone();
                spawn_local(async move {
                    sleep(RETRY_MS).await;
                    _ = later.unbounded_send(Chore::Retry);
                });
            }
        }
    }

    /// Returns whether every write went through. The shell reports those that did not.
    async fn save_all(&self) -> bool {
        let unsaved: Vec<String> = self
            .state
            .read_untracked()
            .unsaved()
            .map(Into::into)
            .collect();
        let mut is_all_written = true;
        for id in unsaved {
            let changes = self.state.write_untracked().begin_save(&id);
            let outcome = store::commit(changes).await;
            self.state.write().end_save(&id, outcome.is_ok());
            if outcome == Err(StoreError::Conflict) {
                self.follow(&id).await;
            }
            is_all_written &= outcome.is_ok();
        }
        is_all_written
    }

    async fn follow(&self, id: &str) {
        let Ok(mut records) = store::list(&Designs::prefix_of(id)).await else {
            return;
        };
        let news = self.state.write().follow(id, &mut records);
        match news {
            Some(News::Updated) => toast(Tone::Info, t!("design.tabs.updated")),
            Some(News::Deleted(name)) => {
                toast(Tone::Warning, t!("design.tabs.deleted", name = name))
            }
            Some(News::Split { name, copy }) => toast(
                Tone::Warning,
                t!("design.tabs.split", name = name, copy = copy),
            ),
            None => {}
        }
    }
}
