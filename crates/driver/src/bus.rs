use embedded_hal::digital::PinState;
use embedded_hal_async::delay::DelayNs;
use shelfink_protocol::Wiring;

/// What the D/C line, or the first of nine bits, says about a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// D/C low.
    Command,
    /// D/C high.
    Data,
}

/// How to clock a panel. The mode is always SPI mode 0, most significant bit first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusConfig {
    /// Eight-bit or nine-bit words.
    pub wiring: Wiring,
    /// The clock for writing must not be faster.
    pub write_hz: u32,
    /// The clock for reading must not be faster.
    pub read_hz: u32,
}

impl BusConfig {
    /// Slow enough for any panel, on the usual wiring.
    pub const SLOW: Self = Self {
        wiring: Wiring::FourWire,
        write_hz: 1_000_000,
        read_hz: 1_000_000,
    };
}

/// The six lines to a panel. embedded-hal's SPI traits cannot describe them, as SDA turns round
/// within a transfer and BUSY's pull resistor changes.
///
/// A transfer is [`select`](Self::select), any writes, optionally [`listen`](Self::listen) and
/// any reads, then [`deselect`](Self::deselect).
pub trait Bus: DelayNs {
    /// Sets the word format and the clocks. It is called before a panel's first transfer.
    fn configure(&mut self, config: BusConfig);

    /// Drives RST, which is active low.
    fn set_reset(&mut self, level: PinState);

    /// Pulls BUSY weakly towards `level`.
    fn pull_busy(&mut self, level: PinState);

    /// The level of BUSY.
    fn busy_level(&mut self) -> PinState;

    /// Lowers CS.
    fn select(&mut self);

    /// Sends `bytes`, and returns when the last has left.
    fn write(&mut self, word: Word, bytes: impl Iterator<Item = u8>);

    /// Signals that data follows, then leaves SDA to the panel with a pull-up.
    fn listen(&mut self);

    /// Clocks one byte in.
    fn read(&mut self) -> u8;

    /// Raises CS and takes SDA back.
    fn deselect(&mut self);
}
