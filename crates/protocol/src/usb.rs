//! How the programmer appears on USB.

/// The vendor ID that pid.codes shares out.
pub const VENDOR_ID: u16 = 0x1209;

/// A pid.codes **test** ID. It is for private testing only, never for devices that are given away,
/// sold or manufactured, and other people's devices use it too: the handshake tells ours apart.
pub const PRODUCT_ID: u16 = 0x0001;

/// The only configuration.
pub const CONFIGURATION: u8 = 1;

/// The only interface, of the vendor class.
pub const INTERFACE: u8 = 0;

/// The number of both bulk endpoints, in and out.
pub const ENDPOINT: u8 = 1;

/// The size of a full-speed bulk packet. Every reply fits in one.
pub const PACKET_BYTES: usize = 64;
