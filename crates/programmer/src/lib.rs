//! The programmer's behaviour: requests in, driver calls and replies out.
//!
//! [`run`] has two halves. One answers the host and collects a picture. The other carries out
//! jobs on the panel and never waits for the host, so a host that vanishes can neither interrupt a
//! refresh nor keep the panel awake. The picture's buffer passes between them, which keeps a new
//! picture out of a running job.
//!
//! The tests are in `shelfink-practice`, which gives this crate a host and a simulated tag.
#![no_std]

mod desk;
mod note;
mod picture;
mod worker;

use embassy_futures::select::select;
use shelfink_driver::Bus;
use shelfink_protocol::{
    Board, Decoder, FIRMWARE_VERSION, Identity, MAX_FRAME_BYTES, PROTOCOL_VERSION, Reply, encode,
    usb::PACKET_BYTES,
};

use self::{desk::Desk, note::Note, worker::Worker};
pub use self::{
    note::{Scratch, is_panel_working},
    picture::Picture,
};

/// The way to the host.
pub trait Port {
    /// Waits for the next packet and returns its length.
    fn read(&mut self, packet: &mut [u8; PACKET_BYTES]) -> impl Future<Output = usize>;

    /// Sends one packet, or gives up within a second if the host is not reading.
    fn write(&mut self, packet: &[u8]) -> impl Future<Output = ()>;
}

/// Serves the host. It returns when the host has asked for the boot loader, which the caller then
/// starts; the panel is powered down by that time.
pub async fn run(
    board: Board,
    port: &mut impl Port,
    bus: &mut impl Bus,
    scratch: &mut impl Scratch,
    picture: &mut Picture,
) {
    let last_note = Note::read(scratch);
    let identity = Identity {
        protocol: PROTOCOL_VERSION,
        firmware: FIRMWARE_VERSION,
        board: board as u8,
        crashed: last_note != Note::Off,
    };

    let worker = Worker::new();
    let desk = Desk::new(identity, &worker);
    // The worker goes first, so that it is ready by the first request unless it has to recover.
    select(
        worker.run(bus, scratch, picture, last_note),
        serve(port, desk),
    )
    .await;
    Note::Off.write(scratch);
}

async fn serve(port: &mut impl Port, mut desk: Desk<'_, '_>) {
    let mut decoder = Decoder::new();
    let mut incoming = [0; PACKET_BYTES];
    let mut outgoing = [0; MAX_FRAME_BYTES];
    loop {
        let length = port.read(&mut incoming).await;
        let mut input = &incoming[..length];
        while let Some(packet) = decoder.next_packet(&mut input) {
            // A damaged frame has no sequence number to answer to. The host will ask again.
            let Ok(packet) = packet else { continue };
            let Some(reply) = desk.answer(&packet) else {
                continue;
            };
            if let Ok(frame) = encode(packet.sequence, &reply, &mut outgoing) {
                port.write(frame).await;
            }
            if reply == Reply::Restarting {
                return;
            }
        }
    }
}
