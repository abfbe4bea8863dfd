//! An executor whose time jumps to the next alarm whenever nothing else can happen.

use std::{
    cell::Cell,
    future::poll_fn,
    pin::pin,
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    task::{Context, Poll, Wake, Waker},
    time::Duration,
};

use shelfink_driver::DelayNs;
use shelfink_link::{Pending, Timer};

/// Far beyond any test's story.
const END_OF_TIME: Duration = Duration::from_secs(3_600);

#[derive(Clone, Default)]
pub(crate) struct Clock(Rc<State>);

#[derive(Default)]
struct State {
    now: Cell<Duration>,
    next_alarm: Cell<Option<Duration>>,
    stirred: Arc<Flag>,
}

#[derive(Default)]
struct Flag(AtomicBool);

impl Wake for Flag {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Relaxed);
    }
}

impl Clock {
    pub(crate) fn now(&self) -> Duration {
        self.0.now.get()
    }

    /// Polls `story` to its end, and panics if it would hang.
    pub(crate) fn run<T>(&self, story: impl Future<Output = T>) -> T {
        let waker = Waker::from(self.0.stirred.clone());
        let mut story = pin!(story);
        loop {
            self.0.stirred.0.store(false, Relaxed);
            if let Poll::Ready(result) = story.as_mut().poll(&mut Context::from_waker(&waker)) {
                return result;
            }
            let alarm = self.0.next_alarm.take();
            if !self.0.stirred.0.load(Relaxed) {
                let alarm = alarm.filter(|&alarm| alarm < END_OF_TIME);
                self.0.now.set(alarm.expect("the story hangs"));
            }
        }
    }

    /// Has everything polled again before time moves on.
    pub(crate) fn stir(&self) {
        self.0.stirred.0.store(true, Relaxed);
    }

    /// Whether `time` has come. If not, everything is polled again when it does.
    pub(crate) fn has_reached(&self, time: Duration) -> bool {
        let is_due = time <= self.now();
        if !is_due && self.0.next_alarm.get().is_none_or(|next| time < next) {
            self.0.next_alarm.set(Some(time));
        }
        is_due
    }

    pub(crate) fn after(&self, duration: Duration) -> impl Future<Output = ()> + use<> {
        let (clock, end) = (self.clone(), self.now() + duration);
        until(move || clock.has_reached(end))
    }
}

/// Whoever makes `condition` true must [stir](Clock::stir) the clock.
pub(crate) fn until(mut condition: impl FnMut() -> bool) -> impl Future<Output = ()> {
    poll_fn(move |_| match condition() {
        true => Poll::Ready(()),
        false => Poll::Pending,
    })
}

impl Timer for Clock {
    fn sleep(&self, duration: Duration) -> Pending<()> {
        Box::pin(self.after(duration))
    }
}

impl DelayNs for Clock {
    async fn delay_ns(&mut self, nanos: u32) {
        self.after(Duration::from_nanos(nanos.into())).await;
    }
}
