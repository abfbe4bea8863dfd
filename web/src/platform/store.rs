//! Records of bytes in IndexedDB, safe to use from several tabs.
//!
//! Every write stamps its record. A tab may replace a record only if it wrote the current stamp or
//! has read it, so one tab never overwrites what another saved without having seen it.

use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
};

use futures::future::{FutureExt, LocalBoxFuture, Shared};
use js_sys::{Array, Math, Promise, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{
    BroadcastChannel, IdbDatabase, IdbKeyRange, IdbRequest, IdbTransaction, IdbTransactionMode,
    MessageEvent,
};

use super::{error_name, listen};

const DATABASE: &str = "shelfink";
const RECORDS: &str = "records";
/// Apart from the records, so that checking a stamp does not load a large record.
const STAMPS: &str = "stamps";
/// Told to other tabs in place of a key when every record has been replaced.
const EVERYTHING: &str = "*";

/// Why something was not read or saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StoreError {
    /// Another tab has saved the record since this one read it.
    Conflict,
    /// The browser has no room left for this site.
    Full,
    /// The browser does not let this site store anything.
    Refused,
}

impl From<JsValue> for StoreError {
    fn from(error: JsValue) -> Self {
        match error_name(&error).as_str() {
            "QuotaExceededError" => Self::Full,
            _ => Self::Refused,
        }
    }
}

/// A key with its new bytes, or with `None` to delete the record.
pub(crate) type Change = (String, Option<Vec<u8>>);

type Opening = Shared<LocalBoxFuture<'static, Result<IdbDatabase, StoreError>>>;

struct Tab {
    /// Starts every stamp that this tab writes.
    name: String,
    writes: Cell<u32>,
    pending_writes: Cell<u32>,
    seen_stamps: RefCell<HashMap<String, String>>,
    /// Keys whose latest change is in memory only.
    unsaved: ArcRwSignal<HashMap<String, StoreError>>,
    replaced: ArcRwSignal<bool>,
    database: Opening,
    channel: Option<BroadcastChannel>,
}

thread_local! {
    static TAB: &'static Tab = Box::leak(Box::new(Tab {
        name: random_name(),
        writes: Cell::new(0),
        pending_writes: Cell::new(0),
        seen_stamps: RefCell::default(),
        unsaved: ArcRwSignal::default(),
        replaced: ArcRwSignal::new(false),
        database: open().boxed_local().shared(),
        channel: BroadcastChannel::new(DATABASE).ok(),
    }));
}

fn tab() -> &'static Tab {
    TAB.with(|tab| *tab)
}

/// The record under `key`. Reading it lets this tab replace it.
pub(crate) async fn get(key: &str) -> Result<Option<Vec<u8>>, StoreError> {
    let mut found = read_and_note(&IdbKeyRange::only(&key.into())?).await?;
    Ok(found.pop().map(|(_, bytes)| bytes))
}

/// Every record whose key starts with `prefix`, in key order. Reading lets this tab replace them.
pub(crate) async fn list(prefix: &str) -> Result<Vec<(String, Vec<u8>)>, StoreError> {
    read_and_note(&starting_with(prefix)?).await
}

/// Every record there is, for a backup.
pub(crate) async fn dump() -> Result<Vec<(String, Vec<u8>)>, StoreError> {
    read(
        &begin(IdbTransactionMode::Readonly).await?,
        &starting_with("")?,
    )
    .await
}

/// Puts `records` in place of all there are, or changes nothing.
///
/// What any tab holds in memory is then out of date: [`was_replaced`] turns true in all of them.
pub(crate) async fn replace_all(records: Vec<(String, Vec<u8>)>) -> Result<(), StoreError> {
    let changes: Vec<Change> = records
        .into_iter()
        .map(|(key, bytes)| (key, Some(bytes)))
        .collect();
    let transaction = begin(IdbTransactionMode::Readwrite).await?;
    let clear = |name| transaction.object_store(name)?.clear();
    let staged = clear(RECORDS)
        .and(clear(STAMPS))
        .and_then(|_| stage(&transaction, &changes, &random_name()));
    finish(&transaction, staged.map_err(Into::into)).await?;
    tab().replaced.set(true);
    announce(EVERYTHING);
    Ok(())
}

/// Whether a tab has replaced every record since this page was loaded. Reactive.
pub(crate) fn was_replaced() -> bool {
    tab().replaced.get()
}

/// Saves one record.
pub(crate) async fn put(key: &str, bytes: Vec<u8>) -> Result<(), StoreError> {
    commit(vec![(key.to_owned(), Some(bytes))]).await
}

/// Makes all of `changes` or none. Commits take effect in the order of their first poll.
///
/// A full or refused store shows in [`trouble`]; a conflict is the caller's to settle.
pub(crate) async fn commit(changes: Vec<Change>) -> Result<(), StoreError> {
    let tab = tab();
    tab.pending_writes.update(|count| count + 1);
    let outcome = write(&changes).await;
    tab.pending_writes.update(|count| count - 1);

    for (key, _) in changes {
        if outcome.is_ok() {
            announce(&key);
        }
        tab.unsaved.maybe_update(|unsaved| match outcome {
            Ok(()) | Err(StoreError::Conflict) => unsaved.remove(&key).is_some(),
            Err(error) => unsaved.insert(key, error) != Some(error),
        });
    }
    outcome
}

/// Calls `listener` with the key whenever another tab changes a record under `prefix`.
/// It listens for the life of the page.
pub(crate) fn on_change(prefix: &'static str, listener: impl Fn(String) + 'static) {
    let Some(channel) = &tab().channel else {
        return;
    };
    listen(channel, "message", move |event| {
        let key = event.unchecked_into::<MessageEvent>().data().as_string();
        if let Some(key) = key.filter(|key| key.starts_with(prefix)) {
            listener(key);
        }
    });
}

/// Why some work is not saved, if any is not. Reactive.
pub(crate) fn trouble() -> Option<StoreError> {
    tab()
        .unsaved
        .with(|unsaved| unsaved.values().next().copied())
}

/// Whether closing the page now would lose something.
pub(crate) fn has_unsaved_work() -> bool {
    !untrack(was_replaced) && (tab().pending_writes.get() > 0 || untrack(trouble).is_some())
}

fn random_name() -> String {
    format!("{:x}/", Math::random().to_bits())
}

fn announce(key: &str) {
    if let Some(channel) = &tab().channel {
        _ = channel.post_message(&key.into());
    }
}

fn starting_with(prefix: &str) -> Result<IdbKeyRange, JsValue> {
    IdbKeyRange::bound(&prefix.into(), &format!("{prefix}\u{ffff}").into())
}

async fn open() -> Result<IdbDatabase, StoreError> {
    on_change(EVERYTHING, |_| tab().replaced.set(true));
    let factory = window().indexed_db()?.ok_or(StoreError::Refused)?;
    let request = factory.open_with_u32(DATABASE, 1)?;
    let upgrading = request.clone();
    let create_stores = Closure::once_into_js(move || -> Result<(), JsValue> {
        let database: IdbDatabase = upgrading.result()?.unchecked_into();
        database.create_object_store(RECORDS)?;
        database.create_object_store(STAMPS)?;
        Ok(())
    });
    request.set_onupgradeneeded(Some(create_stores.unchecked_ref()));
    Ok(result_of(&request).await?.unchecked_into())
}

async fn begin(mode: IdbTransactionMode) -> Result<IdbTransaction, StoreError> {
    let stores = Array::of2(&RECORDS.into(), &STAMPS.into());
    let database = tab().database.clone().await?;
    Ok(database.transaction_with_str_sequence_and_mode(&stores, mode)?)
}

async fn read(
    transaction: &IdbTransaction,
    keys: &IdbKeyRange,
) -> Result<Vec<(String, Vec<u8>)>, StoreError> {
    let records = entries(transaction, RECORDS, keys).await?;
    Ok(records
        .map(|(key, bytes)| (key, Uint8Array::new(&bytes).to_vec()))
        .collect())
}

async fn read_and_note(keys: &IdbKeyRange) -> Result<Vec<(String, Vec<u8>)>, StoreError> {
    let transaction = begin(IdbTransactionMode::Readonly).await?;
    let stamps = entries(&transaction, STAMPS, keys).await?;
    let records = read(&transaction, keys).await?;
    let stamps = stamps.filter_map(|(key, stamp)| Some((key, stamp.as_string()?)));
    tab().seen_stamps.borrow_mut().extend(stamps);
    Ok(records)
}

async fn write(changes: &[Change]) -> Result<(), StoreError> {
    let tab = tab();
    if tab.replaced.get_untracked() {
        // The page is about to reload; what it still holds belongs to the shop that was replaced.
        return Ok(());
    }
    let transaction = begin(IdbTransactionMode::Readwrite).await?;
    let stamps = transaction.object_store(STAMPS)?;
    for (key, _) in changes {
        if let Some(stamp) = result_of(&stamps.get(&key.into())?).await?.as_string()
            && !stamp.starts_with(&tab.name)
            && tab.seen_stamps.borrow().get(key) != Some(&stamp)
        {
            return Err(StoreError::Conflict);
        }
    }
    tab.writes.update(|count| count.wrapping_add(1));
    let staged = stage(
        &transaction,
        changes,
        &format!("{}{}", tab.name, tab.writes.get()),
    );
    finish(&transaction, staged.map_err(Into::into)).await
}

fn stage(transaction: &IdbTransaction, changes: &[Change], stamp: &str) -> Result<(), JsValue> {
    let (records, stamps) = (
        transaction.object_store(RECORDS)?,
        transaction.object_store(STAMPS)?,
    );
    for (key, bytes) in changes {
        let key = JsValue::from(key);
        if let Some(bytes) = bytes {
            records.put_with_key(&Uint8Array::from(bytes.as_slice()), &key)?;
            stamps.put_with_key(&stamp.into(), &key)?;
        } else {
            records.delete(&key)?;
            stamps.delete(&key)?;
        }
    }
    Ok(())
}

/// Waits until a fully staged transaction is on disk, or takes back one that is not.
async fn finish(
    transaction: &IdbTransaction,
    staged: Result<(), StoreError>,
) -> Result<(), StoreError> {
    staged.inspect_err(|_| _ = transaction.abort())?;
    let ended = Promise::new(&mut |resolve, reject| {
        transaction.set_oncomplete(Some(&resolve));
        transaction.set_onabort(Some(&reject));
    });
    ended
        .await
        .map(drop)
        .map_err(|_| JsValue::from(transaction.error()).into())
}

async fn entries(
    transaction: &IdbTransaction,
    store: &str,
    keys: &IdbKeyRange,
) -> Result<impl Iterator<Item = (String, JsValue)> + use<>, JsValue> {
    let store = transaction.object_store(store)?;
    let names: Array = result_of(&store.get_all_keys_with_key(keys)?)
        .await?
        .unchecked_into();
    let values: Array = result_of(&store.get_all_with_key(keys)?)
        .await?
        .unchecked_into();
    Ok(names
        .into_iter()
        .map(|name| name.as_string().unwrap_or_default())
        .zip(values))
}

async fn result_of(request: &IdbRequest) -> Result<JsValue, JsValue> {
    let answered = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    match answered.await {
        Ok(_) => request.result(),
        Err(_) => Err(request.error()?.into()),
    }
}
