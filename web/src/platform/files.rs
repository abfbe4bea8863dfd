//! Files in and out: the app's own, the user's, and downloads.

use js_sys::{Array, Uint8Array};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Response, Url};

use super::time::sleep;

/// Long enough for the browser to have started saving the file.
const DOWNLOAD_LINK_LIFE_MS: u32 = 60_000;
const MAX_FILE_STEM_CHARS: usize = 60;

/// One of the app's own files, by its path beside `index.html`.
pub(crate) async fn fetch(path: &str) -> Option<Vec<u8>> {
    let response: Response = window().fetch_with_str(path).await.ok()?.unchecked_into();
    let body = response.ok().then(|| response.array_buffer())?.ok()?;
    Some(Uint8Array::new(&body.await.ok()?).to_vec())
}

/// All of a file that the user gave. Check its `size()` first.
pub(crate) async fn read(file: &Blob) -> Option<Vec<u8>> {
    Some(Uint8Array::new(&file.array_buffer().await.ok()?).to_vec())
}

/// Offers `bytes` as a download named `<stem>.<extension>`. The stem may be anything a user typed.
pub(crate) fn download(stem: &str, extension: &str, media_type: &str, bytes: &[u8]) {
    offer(
        &format!("{}.{extension}", safe_stem(stem)),
        media_type,
        bytes,
    );
}

/// Offers `bytes` as a download under a name that is safe as it is.
pub(crate) fn offer(name: &str, media_type: &str, bytes: &[u8]) {
    let Ok(url) = object_url(media_type, bytes) else {
        return;
    };
    if let Ok(link) = document().create_element("a") {
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    spawn_local(async move {
        sleep(DOWNLOAD_LINK_LIFE_MS).await;
        _ = Url::revoke_object_url(&url);
    });
}

fn object_url(media_type: &str, bytes: &[u8]) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = Array::of1(&Uint8Array::from(bytes));
    Url::create_object_url_with_blob(&Blob::new_with_u8_array_sequence_and_options(
        &parts, &options,
    )?)
}

/// The words of `text` joined by hyphens, so that no path, extension or control character is left.
fn safe_stem(text: &str) -> String {
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    let joined = words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("-");
    match joined.as_str() {
        "" => "shelfink".to_owned(),
        stem => stem.chars().take(MAX_FILE_STEM_CHARS).collect(),
    }
}
