//! The worker's Wasm. `import-worker.js` loads it and calls [`run`].

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: Vec<u8>);
}

/// Reads `list` as `request` says, and posts each reply. Both are in postcard.
#[wasm_bindgen]
pub fn run(list: Vec<u8>, request: &[u8]) {
    let request = postcard::from_bytes(request).expect("the page is of the same release");
    shelfink_importer::run(list, request, &mut |reply| {
        post_message(postcard::to_allocvec(&reply).expect("replies are plain data"));
    });
}

fn main() {}
