//! A pin by its number. embassy's pin types cannot pass between the SPI block and software, as
//! SCK and SDA must for every read.

use embassy_rp::pac::{IO_BANK0, PADS_BANK0, SIO};
use shelfink_driver::PinState;

/// Who drives a pin (RP2040 datasheet 2.19.2).
#[derive(Clone, Copy)]
pub(crate) enum Function {
    Spi = 1,
    Software = 5,
}

#[derive(Clone, Copy)]
pub(crate) struct Gpio {
    number: usize,
    mask: u32,
}

impl Gpio {
    /// The pin as it is set up already.
    pub(crate) fn new(number: u8) -> Self {
        Self {
            number: number.into(),
            mask: 1 << number,
        }
    }

    pub(crate) fn input(number: u8, pull: PinState) -> Self {
        let pin = Self::new(number);
        pin.pull(pull);
        pin.hand_to(Function::Software);
        pin
    }

    pub(crate) fn output(number: u8, level: PinState) -> Self {
        let pin = Self::input(number, level);
        pin.set(level);
        pin.drive(true);
        pin
    }

    pub(crate) fn hand_to(self, function: Function) {
        IO_BANK0
            .gpio(self.number)
            .ctrl()
            .write(|ctrl| ctrl.set_funcsel(function as u8));
    }

    pub(crate) fn pull(self, level: PinState) {
        PADS_BANK0.gpio(self.number).modify(|pad| {
            pad.set_ie(true);
            pad.set_pue(level == PinState::High);
            pad.set_pde(level == PinState::Low);
        });
    }

    pub(crate) fn drive(self, is_output: bool) {
        let enable = SIO.gpio_oe(0);
        if is_output {
            enable.value_set()
        } else {
            enable.value_clr()
        }
        .write_value(self.mask);
    }

    pub(crate) fn set(self, level: PinState) {
        let output = SIO.gpio_out(0);
        match level {
            PinState::High => output.value_set().write_value(self.mask),
            PinState::Low => output.value_clr().write_value(self.mask),
        }
    }

    pub(crate) fn is_high(self) -> bool {
        SIO.gpio_in(0).read() & self.mask != 0
    }
}
