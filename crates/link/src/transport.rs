use std::{pin::Pin, time::Duration};

/// An operation that is under way and borrows nothing.
pub type Pending<T> = Pin<Box<dyn Future<Output = T>>>;

/// A pair of bulk endpoints.
///
/// Neither method needs a time-out or a way to cancel, as WebUSB has neither. A
/// [`Link`](crate::Link) has one read open at most, and keeps it across its own time-outs.
pub trait Transport {
    /// Sends all of `bytes`, after those of earlier calls.
    ///
    /// A picture is several writes, all asked for before the first is awaited. Starting each at
    /// once, and not on its first poll, keeps the bus full.
    fn write(&self, bytes: Vec<u8>) -> Pending<Result<(), TransportError>>;

    /// Receives the next packet, of up to [`PACKET_BYTES`](crate::usb::PACKET_BYTES).
    fn read(&self) -> Pending<Result<Vec<u8>, TransportError>>;
}

/// A source of delays.
pub trait Timer {
    /// Ends once `duration` has passed. Most of these are dropped before that.
    fn sleep(&self, duration: Duration) -> Pending<()>;
}

/// Why a transfer failed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TransportError {
    /// The device is gone.
    #[error("the programmer was unplugged")]
    Disconnected,
    /// Anything else, in the platform's words, for diagnostics.
    #[error("a USB transfer failed: {0}")]
    Failed(String),
}
