//! Clocks and pauses.

use js_sys::{Date, Promise};
use leptos::prelude::window;
use shelfink_catalog::Date as Day;
use web_sys::MessageChannel;

/// Milliseconds on a clock that never jumps.
pub(crate) fn monotonic_ms() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

/// Seconds since 1970.
pub(crate) fn unix_seconds() -> i64 {
    (Date::now() / 1000.0) as i64
}

/// Today's date where the shop is.
pub(crate) fn today() -> Day {
    day_of(unix_seconds())
}

/// The date, where the shop is, of a time in seconds since 1970.
pub(crate) fn day_of(at: i64) -> Day {
    let time = Date::new(&(at as f64 * 1000.0).into());
    let local_minutes = time.get_time() / 60_000.0 - time.get_timezone_offset();
    Day::from_unix_days((local_minutes / (24.0 * 60.0)) as i64)
}

/// Resolves after `ms` milliseconds.
pub(crate) async fn sleep(ms: u32) {
    let timer = Promise::new(&mut |resolve, _| {
        let ms = i32::try_from(ms).unwrap_or(i32::MAX);
        _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, ms);
    });
    _ = timer.await;
}

/// Lets the browser paint and handle input. Unlike a timer, it is not slowed in a hidden tab.
pub(crate) async fn yield_to_browser() {
    let Ok(channel) = MessageChannel::new() else {
        return sleep(0).await;
    };
    let delivered = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    if channel.port2().post_message(&0.into()).is_ok() {
        _ = delivered.await;
    }
    channel.port1().close();
}
