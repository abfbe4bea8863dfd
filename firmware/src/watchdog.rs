//! Restarts the chip after a panic or a hang.

use embassy_rp::{pac, watchdog::Watchdog};
use embassy_time::{Duration, Timer};
use shelfink_programmer::Scratch;

/// Longer than the longest blocking write: two 400×300 planes at the slowest clock take 0.6 s.
const TIMEOUT: Duration = Duration::from_secs(1);
const FEEDING_INTERVAL: Duration = Duration::from_millis(200);

pub(crate) fn arm(mut watchdog: Watchdog) -> Watchdog {
    watchdog.start(TIMEOUT);
    watchdog
}

/// All tasks share one thread, so this runs only while none of them is stuck.
#[embassy_executor::task]
pub(crate) async fn feed(mut watchdog: Watchdog) {
    loop {
        watchdog.feed(TIMEOUT);
        Timer::after(FEEDING_INTERVAL).await;
    }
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
