//! The whole shop in one file, out and back in.

use leptos::{prelude::*, task::spawn_local};
use shelfink_shop::backup::{self, BackupError};
use web_sys::File;

use super::{
    page::Page,
    shop::{Shop, shop},
    words,
};
use crate::{
    i18n::t,
    platform::{
        files,
        store::{self, StoreError},
        time::{today, unix_seconds},
    },
    ui::{Button, Dialog, FileButton, Look, Notice, Tone, confirm, toast},
};

pub(super) const ENDING: &str = ".shelfink-backup";

/// Where a dialog shows why something failed: a toast would lie behind it.
type Failure = Option<RwSignal<Option<String>>>;

#[component]
pub(super) fn BackupDialog(page: Page) -> impl IntoView {
    view! {
        <Dialog title=t!("products.backup") on_close=move || page.close()>
            <p>{t!("products.backup.about")}</p>
            <p class="small muted">{t!("products.backup.advice")}</p>
            <BackupButtons />
        </Dialog>
    }
}

#[component]
pub(super) fn BackupButtons() -> impl IntoView {
    let shop = shop();
    let failure = RwSignal::new(None);
    view! {
        <div class="row">
            <Button label=t!("products.backup.save") icon="download" look=Look::Primary on_click=move || spawn_local(save(shop, Some(failure))) />
            <RestoreButton failure />
        </div>
        {move || failure.get().map(|message| view! { <div role="alert"><Notice tone=Tone::Error>{message}</Notice></div> })}
    }
}

#[component]
pub(super) fn RestoreButton(
    #[prop(optional)] look: Look,
    #[prop(optional)] failure: Option<RwSignal<Option<String>>>,
) -> impl IntoView {
    view! { <FileButton label=t!("products.backup.restore") accept=ENDING look on_file=move |file| restore(file, failure) /> }
}

async fn save(shop: Shop, failure: Failure) {
    let dumped = store::dump().await;
    let is_whole = dumped.is_ok() && untrack(store::trouble).is_none();
    let mut records = dumped.unwrap_or_default();
    if !is_whole && shop.unreadable.read_untracked().is_empty() {
        records.retain(|(key, _)| !key.starts_with(shelfink_shop::keys::SHOP));
        records.extend(
            shop.records()
                .into_iter()
                .filter_map(|(key, bytes)| Some((key, bytes?))),
        );
    }
    let file = backup::write(&records, unix_seconds());
    files::download(
        &format!("shop {}", today()),
        &ENDING[1..],
        "application/octet-stream",
        &file,
    );
    report(
        failure,
        (!is_whole).then(|| t!("products.backup.partial").into()),
    );
}

/// Asks, and then replaces everything with the backup in `file`. The page then reloads.
pub(super) fn restore(file: File, failure: Failure) {
    spawn_local(async move {
        let refusal = replace_shop(&file).await.err();
        report(
            failure,
            refusal.map(|reason| {
                t!(
                    "products.backup.refused",
                    file = file.name(),
                    reason = reason
                )
            }),
        );
    });
}

async fn replace_shop(file: &File) -> Result<(), String> {
    if file.size() > backup::MAX_BYTES as f64 {
        return Err(refusal(BackupError::TooLarge));
    }
    let backup = backup::read(
        &files::read(file)
            .await
            .ok_or(t!("products.file-unreadable"))?,
    )
    .map_err(refusal)?;
    let detail = t!(
        "products.backup.replace.detail",
        count = backup.products,
        when = words::moment(backup.made_at)
    );
    if !confirm(
        t!("products.backup.replace").into(),
        detail,
        t!("products.backup.replace.confirm"),
    )
    .await
    {
        return Ok(());
    }
    store::replace_all(backup.records)
        .await
        .map_err(|error| match error {
            StoreError::Full => t!("products.backup.no-room").into(),
            StoreError::Refused | StoreError::Conflict => t!("products.backup.no-store").into(),
        })
}

fn refusal(error: BackupError) -> String {
    match error {
        BackupError::NotABackup => t!("products.backup.not-a-backup").into(),
        BackupError::TooLarge => t!(
            "products.backup.too-large",
            megabytes = backup::MAX_BYTES / 1_000_000
        ),
        BackupError::Newer => t!("products.backup.newer").into(),
        BackupError::Damaged => t!("products.backup.damaged").into(),
    }
}

fn report(failure: Failure, message: Option<String>) {
    match (failure, message) {
        (Some(failure), message) => _ = failure.try_set(message),
        (None, Some(message)) => toast(Tone::Error, message),
        (None, None) => {}
    }
}
