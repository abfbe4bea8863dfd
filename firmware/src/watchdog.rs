//! Restarts the chip after a panic or a hang, but not in the middle of a refresh.

use core::panic::PanicInfo;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::exception;
use embassy_rp::{clocks, pac, watchdog::Watchdog};
use embassy_time::{Duration, Timer};
use portable_atomic::{AtomicU8, AtomicU32, Ordering::Relaxed};
use shelfink_programmer::{Scratch, is_panel_working};
use shelfink_protocol::Pins;

use crate::gpio::Gpio;

/// Longer than the longest blocking write: two 400×300 planes at the slowest clock take 0.6 s.
const TIMEOUT: Duration = Duration::from_secs(1);
const TICK_HZ: u32 = 10;
/// How long a working panel can put a restart off: the time-out of the slowest panel.
const MAX_REPRIEVE_TICKS: u32 = 60 * TICK_HZ;

static BUSY_PIN: AtomicU8 = AtomicU8::new(0);
static TICKS_SINCE_FED: AtomicU32 = AtomicU32::new(0);

pub(crate) fn arm(mut watchdog: Watchdog, pins: Pins) {
    watchdog.start(TIMEOUT);

    BUSY_PIN.store(pins.busy, Relaxed);
    let mut ticker = cortex_m::Peripherals::take().expect("taken once").SYST;
    ticker.set_clock_source(SystClkSource::Core);
    ticker.set_reload(clocks::clk_sys_freq() / TICK_HZ - 1);
    ticker.clear_current();
    ticker.enable_interrupt();
    ticker.enable_counter();
}

/// All tasks share one thread, so this runs only while none of them is stuck.
#[embassy_executor::task]
pub(crate) async fn feed() {
    loop {
        TICKS_SINCE_FED.store(0, Relaxed);
        reload();
        Timer::after(TIMEOUT / 5).await;
    }
}

/// This still runs when the tasks are stuck. If interrupts are stuck too, the restart comes anyway.
#[exception]
fn SysTick() {
    let busy = Gpio::new(BUSY_PIN.load(Relaxed)).is_high().into();
    if TICKS_SINCE_FED.fetch_add(1, Relaxed) < MAX_REPRIEVE_TICKS
        && is_panel_working(&mut WatchdogScratch, busy)
    {
        reload();
    }
}

/// A panic is treated as a hang.
#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}

fn reload() {
    // The counter falls by two every microsecond (erratum RP2040-E1).
    const COUNT: u32 = 2 * TIMEOUT.as_micros() as u32;
    pac::WATCHDOG.load().write(|load| load.set_load(COUNT));
}

/// Scratch register 2. The boot ROM uses 0, 1 and 4 to 7.
pub(crate) struct WatchdogScratch;

impl Scratch for WatchdogScratch {
    fn load(&mut self) -> u32 {
        pac::WATCHDOG.scratch2().read()
    }

    fn store(&mut self, word: u32) {
        pac::WATCHDOG.scratch2().write_value(word);
    }
}
