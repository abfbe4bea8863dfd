//! The page's end of the import worker.

use futures::{
    StreamExt,
    channel::mpsc::{self, UnboundedReceiver},
};
use js_sys::{Array, Reflect, Uint8Array};
use shelfink_import::{ImportError, Limit};
use shelfink_importer::{Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, WorkerOptions, WorkerType};

/// Beside `index.html`, wherever that is.
const SCRIPT: &str = "import-worker.js";

/// Why a list gave no products.
#[derive(Clone, PartialEq)]
pub(super) enum Failure {
    Refused(ImportError),
    /// The file has been moved or changed since it was chosen.
    Unreadable,
    /// The worker could not be fetched.
    Unavailable,
    /// The worker gave up midway, on a damaged workbook or for lack of memory.
    Crashed,
}

/// A worker that is reading one list. Dropping it ends the work and frees its memory.
pub(super) struct Worker {
    worker: web_sys::Worker,
    messages: UnboundedReceiver<JsValue>,
    has_replied: bool,
    listener: Closure<dyn Fn(JsValue)>,
}

impl Worker {
    pub(super) fn start(list: &Blob, request: &Request) -> Result<Self, Failure> {
        Limit::Bytes
            .check(list.size() as usize)
            .map_err(Failure::Refused)?;
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = web_sys::Worker::new_with_options(SCRIPT, &options)
            .map_err(|_| Failure::Unavailable)?;

        let (sender, messages) = mpsc::unbounded();
        // An error event has no data, and arrives as `undefined`.
        let listener = Closure::new(move |event: JsValue| {
            _ = sender.unbounded_send(Reflect::get(&event, &"data".into()).unwrap_or_default())
        });
        let started = Self {
            worker,
            messages,
            has_replied: false,
            listener,
        };
        let listener = started.listener.as_ref().unchecked_ref();
        started.worker.set_onmessage(Some(listener));
        started.worker.set_onerror(Some(listener));

        let request = postcard::to_allocvec(request).map_err(|_| Failure::Unavailable)?;
        started
            .worker
            .post_message(&Array::of2(list, &Uint8Array::from(request.as_slice())))
            .map_err(|_| Failure::Unavailable)?;
        Ok(started)
    }

    pub(super) async fn reply(&mut self) -> Result<Reply, Failure> {
        let message = self.messages.next().await.unwrap_or_default();
        let had_replied = std::mem::replace(&mut self.has_replied, true);
        match message.dyn_ref::<Uint8Array>() {
            Some(reply) => postcard::from_bytes(&reply.to_vec()).map_err(|_| Failure::Unavailable),
            None if message == "unreadable" => Err(Failure::Unreadable),
            None if had_replied => Err(Failure::Crashed),
            None => Err(Failure::Unavailable),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}
