//! Requests and their replies, over a transport that may lose, repeat or damage either.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    task::{Context, Poll, ready},
    time::Duration,
};

use embassy_futures::select::{Either, select};
use shelfink_protocol::{CHUNK_BYTES, Decoder, MAX_FRAME_BYTES, RESYNC, Reply, Request, encode};

use crate::{Error, Pending, Timer, Transport, TransportError};

/// A programmer answers within milliseconds; the rest is for a busy computer.
const REPLY_TIMEOUT: Duration = Duration::from_millis(1_500);
const WRITE_TIMEOUT: Duration = Duration::from_secs(6);
const ATTEMPTS: usize = 5;
/// Picture bytes in one write, and so in one step of progress.
const BATCH_BYTES: usize = 8 * CHUNK_BYTES;

type Transfer<T> = Pending<Result<T, TransportError>>;

pub(crate) struct Channel {
    transport: Box<dyn Transport>,
    timer: Box<dyn Timer>,
    sequence: Cell<u32>,
    decoder: RefCell<Decoder>,
    /// A read cannot be cancelled. One that was dropped would swallow the next reply.
    open_read: RefCell<Option<Transfer<Vec<u8>>>>,
}

impl Channel {
    pub(crate) fn new(transport: Box<dyn Transport>, timer: Box<dyn Timer>, nonce: u32) -> Self {
        Self {
            transport,
            timer,
            sequence: Cell::new(nonce),
            decoder: RefCell::default(),
            open_read: RefCell::default(),
        }
    }

    pub(crate) fn next_sequence(&self) -> u32 {
        self.sequence.replace(self.sequence.get().wrapping_add(1))
    }

    pub(crate) async fn pause(&self, duration: Duration) {
        self.timer.sleep(duration).await;
    }

    /// Sends `picture`, which may be empty, then `request` until that is answered.
    pub(crate) async fn exchange(
        &self,
        sequence: u32,
        picture: &[u8],
        request: Request<'_>,
        on_sent: &mut dyn FnMut(usize),
    ) -> Result<Reply, Error> {
        let mut unsent = picture;
        for _ in 0..ATTEMPTS {
            for (transfer, sent) in self.queue(sequence, std::mem::take(&mut unsent), request) {
                self.within(WRITE_TIMEOUT, transfer)
                    .await
                    .ok_or(Error::NoAnswer)??;
                if let Some(sent) = sent {
                    on_sent(sent);
                }
            }
            let reply = poll_fn(|context| self.poll_reply(sequence, context));
            if let Some(reply) = self.within(REPLY_TIMEOUT, reply).await {
                return Ok(reply?);
            }
        }
        Err(Error::NoAnswer)
    }

    /// Starts every write. Those of the picture come with the count of its bytes that they reach.
    fn queue(
        &self,
        sequence: u32,
        picture: &[u8],
        request: Request<'_>,
    ) -> Vec<(Transfer<()>, Option<usize>)> {
        let mut transfers = Vec::new();
        let mut sent = 0;
        for batch in picture.chunks(BATCH_BYTES) {
            let mut pieces = batch.chunks(CHUNK_BYTES).map(|bytes| {
                let offset = sent as u32;
                sent += bytes.len();
                Request::Data { offset, bytes }
            });
            transfers.push((self.write(sequence, &mut pieces), Some(sent)));
        }
        transfers.push((self.write(sequence, &mut [request].into_iter()), None));
        transfers
    }

    fn write(
        &self,
        sequence: u32,
        requests: &mut dyn Iterator<Item = Request<'_>>,
    ) -> Transfer<()> {
        let mut bytes = RESYNC.to_vec();
        let mut buffer = [0; MAX_FRAME_BYTES];
        for request in requests {
            let frame = encode(sequence, &request, &mut buffer);
            bytes.extend_from_slice(frame.expect("no request is longer than a chunk"));
        }
        self.transport.write(bytes)
    }

    /// Reads until the reply to `sequence` comes. Damaged and stale replies are passed over.
    fn poll_reply(
        &self,
        sequence: u32,
        context: &mut Context<'_>,
    ) -> Poll<Result<Reply, TransportError>> {
        let (mut open_read, mut decoder) = (self.open_read.borrow_mut(), self.decoder.borrow_mut());
        loop {
            let read = open_read.get_or_insert_with(|| self.transport.read());
            let received = ready!(read.as_mut().poll(context));
            *open_read = None;

            let mut input = &received?[..];
            let mut reply = None;
            while let Some(packet) = decoder.next_packet(&mut input) {
                let ours = packet.ok().filter(|packet| packet.sequence == sequence);
                reply = reply.or(ours.and_then(|packet| packet.message().ok()));
            }
            if let Some(reply) = reply {
                return Poll::Ready(Ok(reply));
            }
        }
    }

    async fn within<T>(&self, limit: Duration, work: impl Future<Output = T>) -> Option<T> {
        match select(work, self.timer.sleep(limit)).await {
            Either::First(result) => Some(result),
            Either::Second(()) => None,
        }
    }
}
