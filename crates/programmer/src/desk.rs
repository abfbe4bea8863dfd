//! Decides the answer to each request, without waiting for anything.

use shelfink_protocol::{Identity, PROTOCOL_VERSION, Packet, Refusal, Reply, Request};

use crate::{
    Picture,
    worker::{Job, Worker},
};

pub(crate) struct Desk<'a, 'picture> {
    identity: Identity,
    worker: &'a Worker<'picture>,
    /// The sequence number that started the latest job.
    job: Option<u32>,
}

impl<'a, 'picture> Desk<'a, 'picture> {
    pub(crate) fn new(identity: Identity, worker: &'a Worker<'picture>) -> Self {
        Self {
            identity,
            worker,
            job: None,
        }
    }

    pub(crate) fn answer(&mut self, packet: &Packet<'_>) -> Option<Reply> {
        let Ok(request) = packet.message() else {
            return Some(Reply::Refused(Refusal::NotUnderstood));
        };
        Some(match request {
            Request::Hello => self.greet(),
            Request::EnterBootLoader if self.worker.is_busy() => Reply::Refused(Refusal::Busy),
            Request::EnterBootLoader => Reply::Restarting,
            _ if packet.version != PROTOCOL_VERSION => Reply::Refused(Refusal::NotUnderstood),
            Request::Status => self.status(),
            Request::Probe(spec) => self.start(packet.sequence, Job::Probe(spec)),
            Request::Show(spec, options) => self.start(packet.sequence, Job::Show(spec, options)),
            Request::Data { offset, bytes } => {
                self.worker
                    .with_picture(|picture| picture.add(packet.sequence, offset, bytes));
                return None;
            }
        })
    }

    /// A new host may happen to reuse the last one's sequence numbers, so those are forgotten.
    fn greet(&mut self) -> Reply {
        self.job = None;
        self.worker.with_picture(Picture::clear);
        Reply::Identity(self.identity)
    }

    fn start(&mut self, sequence: u32, job: Job) -> Reply {
        // A request that is repeated because its reply was lost must not refresh again.
        if self.job != Some(sequence) {
            if let Err(refusal) = self.check(sequence, job) {
                return Reply::Refused(refusal);
            }
            self.job = Some(sequence);
            self.worker.start(job);
        }
        self.status()
    }

    fn check(&self, sequence: u32, job: Job) -> Result<(), Refusal> {
        let received = self
            .worker
            .with_picture(|picture| picture.received(sequence));
        let received = received.ok_or(Refusal::Busy)?;
        match job {
            _ if !job.spec().is_supported() => Err(Refusal::UnsupportedPanel),
            Job::Show(spec, _) if received != spec.picture_bytes() => Err(Refusal::Incomplete {
                received: received as u32,
            }),
            _ => Ok(()),
        }
    }

    fn status(&self) -> Reply {
        Reply::Status {
            job: self.job,
            status: self.worker.status(),
        }
    }
}
