//! The firmware for Waveshare's Pico-ePaper.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    shelfink_firmware::start(shelfink_protocol::Board::PicoEpaper)
}
