//! The firmware for Good Display's DESPI-PICO.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    shelfink_firmware::start(shelfink_protocol::Board::DespiPico)
}
