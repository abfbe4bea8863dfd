//! Tags that still hang on a shelf although their product has left the list.

use leptos::prelude::*;
use shelfink_shop::keys;

use super::{shop::shop, words};
use crate::{
    i18n::t,
    ui::{Button, Notice, Tone},
};

/// A handful to fetch in one walk. The next ones follow once these are done.
const AT_A_TIME: usize = 12;

#[component]
pub(super) fn Orphans() -> impl IntoView {
    let shop = shop();
    let orphans = Memo::new(move |_| {
        let (products, history) = (shop.products.read(), shop.history.read());
        let gone = history
            .keys()
            .filter(|key| products.position(key).is_none());
        let mut keys: Vec<String> = gone.cloned().collect();
        keys.sort_unstable();
        keys
    });
    let forget = move || {
        let done: Vec<_> = orphans
            .get_untracked()
            .into_iter()
            .take(AT_A_TIME)
            .collect();
        shop.history.write().retain(|key, _| !done.contains(key));
        shop.save(
            done.iter()
                .map(|key| ([keys::SENT, key].concat(), None))
                .collect(),
        );
    };
    move || {
        let (orphans, history, settings) =
            (orphans.read(), shop.history.read(), shop.app.settings.get());
        let tags = orphans
            .iter()
            .take(AT_A_TIME)
            .filter_map(|key| history.get(key));
        let tags: Vec<_> = tags
            .map(|sent| format!("{} ({})", sent.name, words::price(sent.price, &settings)))
            .collect();
        let (headline, names) = (
            t!("products.orphans", count = orphans.len()),
            words::joined(&tags),
        );
        (!tags.is_empty()).then(|| {
            view! {
                <div class="orphans">
                    <Notice tone=Tone::Warning>
                        <p><strong>{headline}</strong> " " {names}</p>
                        <Button label=t!("products.orphans.done") on_click=forget />
                    </Notice>
                </div>
            }
        })
    }
}
