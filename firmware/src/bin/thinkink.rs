//! The firmware for Adafruit's Feather RP2040 ThinkInk.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    shelfink_firmware::start(shelfink_protocol::Board::ThinkInk)
}
