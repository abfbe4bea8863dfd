//! Stands in for USB, and never loses a packet.

use std::{cell::RefCell, collections::VecDeque};

use embassy_sync::{blocking_mutex::raw::NoopRawMutex, signal::Signal};
use shelfink_programmer::Port;
use shelfink_protocol::usb::PACKET_BYTES;

#[derive(Default)]
pub(crate) struct Cable {
    to_programmer: Packets,
    to_host: Packets,
    unplugged: Signal<NoopRawMutex, ()>,
}

impl Cable {
    pub(crate) fn send(&self, bytes: &[u8]) {
        for packet in bytes.chunks(PACKET_BYTES) {
            self.to_programmer.push(packet);
        }
    }

    pub(crate) async fn receive(&self) -> Vec<u8> {
        self.to_host.pop().await
    }

    pub(crate) fn unplug(&self) {
        self.unplugged.signal(());
    }

    pub(crate) async fn unplugged(&self) {
        self.unplugged.wait().await;
    }
}

impl Port for &Cable {
    async fn read(&mut self, packet: &mut [u8; PACKET_BYTES]) -> usize {
        let bytes = self.to_programmer.pop().await;
        packet[..bytes.len()].copy_from_slice(&bytes);
        bytes.len()
    }

    async fn write(&mut self, packet: &[u8]) {
        self.to_host.push(packet);
    }
}

/// A queue with one reader.
#[derive(Default)]
struct Packets {
    waiting: RefCell<VecDeque<Vec<u8>>>,
    arrived: Signal<NoopRawMutex, ()>,
}

impl Packets {
    fn push(&self, packet: &[u8]) {
        self.waiting.borrow_mut().push_back(packet.to_vec());
        self.arrived.signal(());
    }

    async fn pop(&self) -> Vec<u8> {
        loop {
            if let Some(packet) = self.waiting.borrow_mut().pop_front() {
                return packet;
            }
            self.arrived.wait().await;
        }
    }
}
