//! The panel's six lines. Writes use the SPI block. Reads are clocked by software, as SDA is on
//! the block's transmit pin.

use embassy_rp::{clocks, pac};
use embassy_time::Timer;
use shelfink_driver::{
    Bus, BusConfig, DelayNs,
    PinState::{self, High, Low},
    Word,
};
use shelfink_protocol::{Pins, Wiring};

use crate::gpio::{Function, Gpio};

/// 200 ns at 125 MHz: half a period of the fastest read clock, and longer than any set-up or hold
/// time of CS and D/C in the three datasheets.
const BEAT_CYCLES: u32 = 25;
/// The smallest that the SPI block allows.
const PRESCALE: u8 = 2;
/// The ninth bit of a 3-wire word, which is sent first.
const DATA_FLAG: u16 = 1 << 8;

pub(crate) struct PanelBus {
    spi: pac::spi::Spi,
    sck: Gpio,
    sda: Gpio,
    cs: Gpio,
    dc: Gpio,
    rst: Gpio,
    busy: Gpio,
    wiring: Wiring,
    /// Beats in half a period of the read clock.
    read_beats: u32,
}

impl PanelBus {
    pub(crate) fn new(pins: Pins) -> Self {
        let mut bus = Self {
            spi: if pins.spi_block() == 0 {
                pac::SPI0
            } else {
                pac::SPI1
            },
            rst: Gpio::output(pins.rst, High),
            cs: Gpio::output(pins.cs, High),
            dc: Gpio::output(pins.dc, Low),
            sck: Gpio::output(pins.sck, Low),
            sda: Gpio::input(pins.sda, High),
            busy: Gpio::input(pins.busy, Low),
            wiring: Wiring::default(),
            read_beats: 1,
        };
        // This gives SCK its idle level until a panel is known.
        bus.configure(BusConfig::SLOW);
        bus.hand_lines_to(Function::Spi);
        bus
    }

    fn hand_lines_to(&self, function: Function) {
        self.sck.hand_to(function);
        self.sda.hand_to(function);
    }
}

/// Counts single-cycle instructions, so it is never too short, whatever the compiler does.
#[inline(always)]
fn wait(beats: u32) {
    for _ in 0..beats {
        for _ in 0..BEAT_CYCLES {
            cortex_m::asm::nop();
        }
    }
}

impl Bus for PanelBus {
    fn configure(&mut self, config: BusConfig) {
        self.wiring = config.wiring;
        self.read_beats = clocks::clk_sys_freq().div_ceil(2 * BEAT_CYCLES * config.read_hz);

        let divisor = clocks::clk_peri_freq().div_ceil(u32::from(PRESCALE) * config.write_hz);
        let word_bits = match config.wiring {
            Wiring::FourWire => 8,
            Wiring::ThreeWire => 9,
        };
        self.spi.cr1().write(|control| control.set_sse(false));
        self.spi
            .cpsr()
            .write(|prescale| prescale.set_cpsdvsr(PRESCALE));
        self.spi.cr0().write(|control| {
            control.set_dss(word_bits - 1);
            control.set_scr(u8::try_from(divisor - 1).unwrap_or(u8::MAX));
        });
        self.spi.cr1().write(|control| control.set_sse(true));
    }

    fn set_reset(&mut self, level: PinState) {
        self.rst.set(level);
    }

    fn pull_busy(&mut self, level: PinState) {
        self.busy.pull(level);
    }

    fn busy_level(&mut self) -> PinState {
        self.busy.is_high().into()
    }

    fn select(&mut self) {
        self.cs.set(Low);
        wait(1);
    }

    fn write(&mut self, word: Word, bytes: impl Iterator<Item = u8>) {
        let (dc, flag) = match (word, self.wiring) {
            (Word::Command, _) => (Low, 0),
            (Word::Data, Wiring::FourWire) => (High, 0),
            (Word::Data, Wiring::ThreeWire) => (Low, DATA_FLAG),
        };
        self.dc.set(dc);
        wait(1);

        // Nothing is wired to the receiver, so its FIFO is left to overflow, which is harmless.
        let spi = self.spi;
        for byte in bytes {
            while !spi.sr().read().tnf() {}
            spi.dr().write(|data| data.set_data(flag | u16::from(byte)));
        }
        while spi.sr().read().bsy() {}
        wait(1);
    }

    fn listen(&mut self) {
        match self.wiring {
            Wiring::FourWire => {
                self.hand_lines_to(Function::Software);
                self.dc.set(High);
            }
            Wiring::ThreeWire => {
                self.sda.set(High);
                self.sda.drive(true);
                self.hand_lines_to(Function::Software);
                wait(self.read_beats);
                self.sck.set(High);
                wait(self.read_beats);
                // The panel starts to drive on the falling edge.
                self.sda.drive(false);
                self.sck.set(Low);
            }
        }
    }

    fn read(&mut self) -> u8 {
        let Self {
            sck,
            sda,
            read_beats,
            ..
        } = *self;
        (0..8).fold(0, |byte, _| {
            wait(read_beats);
            let bit = sda.is_high();
            sck.set(High);
            wait(read_beats);
            sck.set(Low);
            byte << 1 | u8::from(bit)
        })
    }

    fn deselect(&mut self) {
        wait(1);
        self.cs.set(High);
        // CS stays high for 250 ns after a read, in which the panel lets go of SDA.
        wait(2);
        self.dc.set(Low);
        self.hand_lines_to(Function::Spi);
    }
}

impl DelayNs for PanelBus {
    async fn delay_ns(&mut self, nanoseconds: u32) {
        Timer::after_micros(nanoseconds.div_ceil(1_000).into()).await;
    }
}
