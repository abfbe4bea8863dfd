//! What the user is looking at in the Products view.

use std::sync::Arc;

use leptos::{html, prelude::*};
use shelfink_catalog::Draft;
use shelfink_shop::Filter;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{import::List, shop::Shop};
use crate::state::{Route, View};

/// The section of the address that shows the queue.
pub(super) const QUEUE: &str = "queue";

/// A dialog over the view.
#[derive(Clone)]
pub(super) enum Open {
    Import(List),
    Paste,
    Edit(Box<Draft>),
    Rules,
    Backup,
}

#[derive(Clone, Copy)]
pub(super) struct Page {
    pub(super) shop: Shop,
    pub(super) filter: Memo<Filter>,
    pub(super) shows_queue: Memo<bool>,
    pub(super) query: RwSignal<String>,
    /// The positions of the products that the query and the filter leave.
    pub(super) listed: Memo<Arc<[usize]>>,
    /// The product that the user picked. It stays on show when a send takes it off the list.
    pub(super) picked: RwSignal<Option<String>>,
    /// The key of the product on show: the one that was picked, or else the first.
    pub(super) current: Memo<Option<String>>,
    /// On a narrow screen the product takes the list's place.
    pub(super) shows_detail: RwSignal<bool>,
    pub(super) dialog: RwSignal<Option<Open>, LocalStorage>,
    /// Why the last scan in the queue sent nothing.
    pub(super) scan_note: RwSignal<Option<String>>,
    pub(super) search_box: NodeRef<html::Input>,
    pub(super) list_box: NodeRef<html::Div>,
    pub(super) detail_pane: NodeRef<html::Section>,
}

impl Page {
    pub(super) fn new(shop: Shop) -> Self {
        let route = shop.app.route;
        let filter = Memo::new(move |_| {
            let named = Filter::ALL
                .into_iter()
                .find(|&filter| section(filter) == route.read().section);
            named.unwrap_or(Filter::All)
        });
        let (query, picked) = (RwSignal::new(String::new()), RwSignal::new(None::<String>));
        let found =
            Memo::new(move |_| Arc::<[usize]>::from(shop.products.read().search(&query.read())));
        let listed = Memo::new(move |_| match filter.get() {
            Filter::All => found.get(),
            filter => {
                let (found, survey) = (found.get(), shop.survey.read());
                let admitted = |&position: &usize| {
                    survey
                        .as_ref()
                        .is_some_and(|survey| filter.admits(survey.standing(position)))
                };
                found.iter().copied().filter(admitted).collect()
            }
        });
        let current = Memo::new(move |_| {
            let products = shop.products.get();
            let picked = picked.get().filter(|key| products.position(key).is_some());
            picked.or_else(|| Some(products.get(*listed.read().first()?)?.key.clone()))
        });
        Self {
            shop,
            filter,
            shows_queue: Memo::new(move |_| {
                route.read().section == QUEUE && shop.queue.read().is_some()
            }),
            query,
            listed,
            picked,
            current,
            shows_detail: RwSignal::new(false),
            dialog: RwSignal::new_local(None),
            scan_note: RwSignal::new(None),
            search_box: NodeRef::new(),
            list_box: NodeRef::new(),
            detail_pane: NodeRef::new(),
        }
    }

    pub(super) fn search(self, query: String) {
        self.query.set(query);
        self.picked.set(None);
        self.shows_detail.set(false);
    }

    /// Shows all that `filter` admits, from the top.
    pub(super) fn show(self, filter: Filter) {
        self.search(String::new());
        self.go(section(filter));
    }

    pub(super) fn go(self, section: &str) {
        // The address bar would tell the route only after the next paint.
        self.shop.app.route.set(Route {
            view: View::Products,
            section: section.into(),
        });
        _ = window().location().set_hash(&address(section));
    }

    pub(super) fn open(self, dialog: Open) {
        untrack(|| self.shop.guess_tag_type());
        self.dialog.set(Some(dialog));
    }

    pub(super) fn close(self) {
        self.dialog.set(None);
    }

    /// Brings the current product forward, and the keyboard's focus with it.
    pub(super) fn enter_detail(self) {
        self.shows_detail
            .set(self.current.read_untracked().is_some());
        focus_when_shown(self.detail_pane);
    }

    pub(super) fn leave_detail(self) {
        self.shows_detail.set(false);
        focus_when_shown(self.list_box);
    }
}

/// Focuses `node` once the view has caught up, if it is still there.
pub(super) fn focus_when_shown<E>(node: NodeRef<E>)
where
    E: html::ElementType + 'static,
    E::Output: JsCast + Clone + AsRef<HtmlElement> + 'static,
{
    request_animation_frame(move || {
        if let Some(element) = node.try_get_untracked().flatten() {
            _ = AsRef::<HtmlElement>::as_ref(&element).focus();
        }
    });
}

pub(super) fn section(filter: Filter) -> &'static str {
    match filter {
        Filter::All => "",
        Filter::OutOfDate => "out-of-date",
        Filter::NotSent => "not-sent",
        Filter::Problems => "problems",
        Filter::Stale => "stale",
    }
}

pub(super) fn address(section: &str) -> String {
    format!("{}/{section}", View::Products.address())
        .trim_end_matches('/')
        .into()
}
