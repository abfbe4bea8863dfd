//! A pair of bulk endpoints with WebUSB's traps: a transfer starts at once and cannot be
//! cancelled, no zero-length packet ends a write, and a closed connection leaves the device as it was.

use std::{
    cell::{Cell, OnceCell, RefCell},
    collections::VecDeque,
    rc::Rc,
    time::Duration,
};

use shelfink_link::{Pending, Transport, TransportError, usb::PACKET_BYTES};

use super::clock::{Clock, until};

/// What befalls a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Damage {
    Drop,
    Repeat,
    /// Flips the bit with this number, counted round and round the packet.
    Corrupt(usize),
}

/// One direction of the cable.
#[derive(Default)]
pub(crate) struct Lane {
    /// Packets that have got through, and wait for their reader.
    arrived: RefCell<VecDeque<Vec<u8>>>,
    /// What befalls the next packets, and how many of them.
    pub(crate) damage: Cell<Option<(Damage, usize)>>,
}

impl Lane {
    /// Slips `bytes` in, whole and ahead of what the sender still has to send.
    pub(crate) fn insert(&self, bytes: &[u8]) {
        let packets = bytes.chunks(PACKET_BYTES).map(<[u8]>::to_vec);
        self.arrived.borrow_mut().extend(packets);
    }

    fn carry(&self, mut packet: Vec<u8>) {
        let mut arrived = self.arrived.borrow_mut();
        if let Some((damage, count @ 1..)) = self.damage.take() {
            self.damage.set(Some((damage, count - 1)));
            match damage {
                Damage::Drop => return,
                Damage::Repeat => arrived.push_back(packet.clone()),
                Damage::Corrupt(bit) => {
                    let byte = bit / 8 % packet.len();
                    packet[byte] ^= 1 << (bit % 8);
                }
            }
        }
        arrived.push_back(packet);
    }

    fn take(&self) -> Option<Vec<u8>> {
        self.arrived.borrow_mut().pop_front()
    }
}

#[derive(Default)]
pub(crate) struct Usb {
    pub(super) clock: Clock,
    pub(crate) to_programmer: Lane,
    pub(crate) to_host: Lane,
    /// The host collects no reply before this time.
    pub(crate) deaf_until: Cell<Duration>,
    /// Pads every write to a whole number of full packets.
    pub(crate) full_packets: Cell<bool>,
    /// Counts the times that the connection has been closed.
    session: Cell<u32>,
    unsent: RefCell<VecDeque<Vec<u8>>>,
    bytes_queued: Cell<usize>,
    bytes_sent: Cell<usize>,
    reads: RefCell<VecDeque<Rc<OnceCell<Vec<u8>>>>>,
}

impl Usb {
    pub(crate) fn open(self: &Rc<Self>) -> Connection {
        Connection {
            usb: self.clone(),
            session: self.session.get(),
        }
    }

    /// Aborts the host's transfers.
    pub(crate) fn close(&self) {
        self.session.update(|session| session + 1);
        self.unsent.take();
        self.reads.take();
        self.bytes_queued.set(self.bytes_sent.get());
        self.clock.stir();
    }

    /// The device leaves the bus, and forgets what was in its buffers.
    pub(crate) fn detach(&self) {
        self.close();
        self.to_programmer.arrived.take();
        self.to_host.arrived.take();
    }

    pub(crate) fn bytes_sent(&self) -> usize {
        self.bytes_sent.get()
    }

    pub(crate) fn has_packet(&self) -> bool {
        !self.to_programmer.arrived.borrow().is_empty() || !self.unsent.borrow().is_empty()
    }

    /// The device's next packet, cut short if it would pass byte `stop` of all that is ever sent.
    pub(super) fn receive(&self, stop: usize) -> Option<Vec<u8>> {
        self.to_programmer.take().or_else(|| {
            let mut unsent = self.unsent.borrow_mut();
            let mut packet = unsent.pop_front()?;
            let room = stop - self.bytes_sent();
            if packet.len() > room {
                unsent.push_front(packet.split_off(room));
            }
            self.bytes_sent.update(|sent| sent + packet.len());
            self.to_programmer.carry(packet);
            self.clock.stir();
            self.to_programmer.take()
        })
    }

    /// The device's endpoint holds one packet.
    pub(super) fn can_reply(&self) -> bool {
        self.to_host.arrived.borrow().is_empty()
    }

    pub(super) fn reply(&self, packet: &[u8]) {
        assert!(packet.len() < PACKET_BYTES, "a reply is one short packet");
        self.to_host.carry(packet.to_vec());
        self.clock.stir();
    }

    /// Completes the oldest reads, whether or not anyone still waits for them.
    pub(super) fn deliver(&self) {
        let mut reads = self.reads.borrow_mut();
        while !reads.is_empty()
            && self.clock.has_reached(self.deaf_until.get())
            && let Some(packet) = self.to_host.take()
            && let Some(read) = reads.pop_front()
        {
            read.get_or_init(|| packet);
        }
    }
}

/// The device, as one page has it open.
#[derive(Clone)]
pub(crate) struct Connection {
    usb: Rc<Usb>,
    session: u32,
}

impl Connection {
    pub(crate) fn is_open(&self) -> bool {
        self.session == self.usb.session.get()
    }

    fn transfer<T: 'static>(
        &self,
        result: impl Fn(&Usb) -> Option<T> + 'static,
    ) -> Pending<Result<T, TransportError>> {
        self.usb.clock.stir();
        let connection = self.clone();
        Box::pin(async move {
            until(|| !connection.is_open() || result(&connection.usb).is_some()).await;
            let result = result(&connection.usb).filter(|_| connection.is_open());
            result.ok_or(TransportError::Disconnected)
        })
    }
}

impl Transport for Connection {
    fn write(&self, mut bytes: Vec<u8>) -> Pending<Result<(), TransportError>> {
        let usb = &self.usb;
        if usb.full_packets.get() {
            // Between frames, so that the last frame ends with the last packet.
            let padding = bytes.len().next_multiple_of(PACKET_BYTES) - bytes.len();
            bytes.splice(2..2, vec![0; padding]);
        }
        if self.is_open() {
            let packets = bytes.chunks(PACKET_BYTES).map(<[u8]>::to_vec);
            usb.unsent.borrow_mut().extend(packets);
            usb.bytes_queued.update(|queued| queued + bytes.len());
        }
        let end = usb.bytes_queued.get();
        self.transfer(move |usb| (usb.bytes_sent() >= end).then_some(()))
    }

    fn read(&self) -> Pending<Result<Vec<u8>, TransportError>> {
        let read = Rc::new(OnceCell::new());
        if self.is_open() {
            self.usb.reads.borrow_mut().push_back(read.clone());
        }
        self.transfer(move |_| read.get().cloned())
    }
}
