//! Which view is open. It is kept in the address's fragment, so any static server will do.

use leptos::{ev, prelude::*};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Design,
    Products,
    Programmer,
}

impl View {
    pub(crate) fn address(self) -> &'static str {
        match self {
            Self::Design => "#/design",
            Self::Products => "#/products",
            Self::Programmer => "#/programmer",
        }
    }
}

/// `#/products/stale` is the Products view's section `stale`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Route {
    pub(crate) view: View,
    pub(crate) section: String,
}

impl Route {
    /// The route, following the address bar.
    pub(super) fn watch() -> RwSignal<Self> {
        let route = RwSignal::new(Self::current());
        window_event_listener(ev::hashchange, move |_| route.set(Self::current()));
        route
    }

    fn current() -> Self {
        let address = window().location().hash().unwrap_or_default();
        let (view, section) = [View::Products, View::Programmer]
            .into_iter()
            .find_map(|view| Some((view, address.strip_prefix(view.address())?)))
            .unwrap_or((View::Design, ""));
        Self {
            view,
            section: section.trim_matches('/').to_owned(),
        }
    }
}

pub(crate) fn navigate(view: View) {
    _ = window().location().set_hash(view.address());
}
