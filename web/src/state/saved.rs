//! Small values that save themselves and follow other tabs.

use leptos::{prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{
    i18n::t,
    platform::store::{self, StoreError},
    ui::{Tone, toast},
};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Record<T> {
    version: u32,
    value: T,
}

/// The value stored under `key`, or else `default`. It lives as long as the page.
pub(crate) async fn saved<T>(key: &'static str, default: impl FnOnce() -> T) -> RwSignal<T>
where
    T: Serialize + DeserializeOwned + Send + Sync + 'static,
{
    let stored = store::get(key).await.ok().flatten();
    let initial = stored.as_deref().and_then(decode).unwrap_or_else(default);
    let owner = Owner::new();
    let value = owner.with(|| {
        let value = RwSignal::new(initial);
        let encoded = Signal::derive(move || value.with(encode));
        let adopt =
            Callback::new(move |bytes: Vec<u8>| decode(&bytes).map(|new| value.set(new)).is_some());
        keep_in_step(key, encoded, adopt, stored.is_some());
        value
    });
    std::mem::forget(owner);
    value
}

fn keep_in_step(
    key: &'static str,
    encoded: Signal<Vec<u8>>,
    adopt: Callback<Vec<u8>, bool>,
    is_stored: bool,
) {
    // A first-run guess is stored at once, so that it stays put if the browser's language changes.
    // A record that this release cannot read is left alone until the user changes the value.
    let in_store = StoredValue::new(is_stored.then(|| encoded.get_untracked()));
    let follow = move || async move {
        if let Ok(Some(bytes)) = store::get(key).await
            && adopt.run(bytes)
        {
            in_store.set_value(Some(encoded.get_untracked()));
        }
    };
    store::on_change(key, move |_| spawn_local(follow()));
    Effect::new(move || {
        let bytes = encoded.get();
        let before = in_store.write_value().replace(bytes.clone());
        if before.as_ref() == Some(&bytes) {
            return;
        }
        spawn_local(async move {
            if store::put(key, bytes).await == Err(StoreError::Conflict) {
                follow().await;
                if before.is_some() {
                    toast(Tone::Warning, t!("app.store.other-tab"));
                }
            }
        });
    });
}

fn encode<T: Serialize>(value: &T) -> Vec<u8> {
    serde_json::to_vec(&Record {
        version: VERSION,
        value,
    })
    .unwrap_or_default()
}

fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    let record: Record<T> = serde_json::from_slice(bytes).ok()?;
    (record.version == VERSION).then_some(record.value)
}
