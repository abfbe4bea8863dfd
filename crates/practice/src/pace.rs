//! Keeps the simulated tag's clock roughly in step with the real one.

use std::{
    cell::{Cell, RefCell},
    mem,
    rc::Rc,
    time::Duration,
};

use shelfink_driver::DelayNs;
use shelfink_link::Timer;
use shelfink_simulator::Tag;

/// The driver waits for microseconds, which a browser cannot. Waits are saved up to this.
const SHORTEST_SLEEP: Duration = Duration::from_millis(100);

pub(crate) struct Pace {
    tag: Rc<RefCell<Tag>>,
    timer: Box<dyn Timer>,
    speed: Rc<Cell<u32>>,
    simulated_nanos: u64,
    /// Real time that has yet to be slept.
    owed: Duration,
}

impl Pace {
    pub(crate) fn new(tag: Rc<RefCell<Tag>>, timer: Box<dyn Timer>, speed: Rc<Cell<u32>>) -> Self {
        Self {
            tag,
            timer,
            speed,
            simulated_nanos: 0,
            owed: Duration::ZERO,
        }
    }
}

impl DelayNs for Pace {
    async fn delay_ns(&mut self, nanos: u32) {
        self.owed += Duration::from_nanos((nanos / self.speed.get()).into());
        if self.owed >= SHORTEST_SLEEP {
            self.timer.sleep(mem::take(&mut self.owed)).await;
        }
        self.simulated_nanos += u64::from(nanos);
        self.tag.borrow_mut().advance_to(self.simulated_nanos);
    }
}
