//! The wire format: its exact bytes, and what the decoder makes of damage.

mod framing;
mod golden;
mod limits;

use serde::Serialize;
use shelfink_protocol::{Controller, MAX_FRAME_BYTES, PanelSpec, Wiring, encode};

const SOPM021EB: PanelSpec = PanelSpec {
    controller: Controller::Uc8251,
    wiring: Wiring::FourWire,
    row_bytes: 16,
    rows: 250,
    has_red: false,
    from_source_zero: false,
    max_write_hz: 4_000_000,
    max_read_hz: 2_500_000,
    refresh_timeout_ms: 15_000,
};

fn frame(sequence: u32, message: &impl Serialize) -> Vec<u8> {
    encode(sequence, message, &mut [0; MAX_FRAME_BYTES])
        .expect("the message fits")
        .to_vec()
}
