use leptos::prelude::*;

/// Like a memo, but its readers sleep until the value has really changed, which is a microtask later.
///
/// A memo wakes every effect below it just to ask, and every edit changes the design.
pub(crate) fn settled<T>(compute: impl Fn() -> T + 'static) -> Signal<T>
where
    T: PartialEq + Send + Sync + 'static,
{
    settle(Box::new(compute))
}

/// Boxed, so that there is one copy of this for each type and not for each closure.
fn settle<T: PartialEq + Send + Sync + 'static>(compute: Box<dyn Fn() -> T>) -> Signal<T> {
    let value = RwSignal::new(untrack(&compute));
    Effect::new(move || {
        let latest = compute();
        if *value.read_untracked() != latest {
            value.set(latest);
        }
    });
    value.into()
}
