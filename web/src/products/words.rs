//! Products, prices and the state of their tags, in words.

use js_sys::{Date, Intl, Object, Reflect};
use leptos::prelude::*;
use shelfink_catalog::{Amount, PriceStyle, Problem, Product, Settings};
use shelfink_shop::{Filter, Reason, Standing};

use super::{labels::Label, shop::Shop};
use crate::{
    design::{field_name, product_problem},
    i18n::{self, t},
};

const NOTHING: &str = "–";

pub(super) fn name(product: &Product) -> String {
    if product.name.is_empty() {
        t!("products.unnamed").into()
    } else {
        product.name.clone()
    }
}

pub(super) fn price(amount: Option<Amount>, settings: &Settings) -> String {
    or_dash(
        amount
            .map(|amount| settings.format(amount, PriceStyle::default()).to_string())
            .unwrap_or_default(),
    )
}

pub(super) fn or_dash(text: String) -> String {
    if text.is_empty() {
        NOTHING.into()
    } else {
        text
    }
}

/// The pack size as it was read; empty if there is none.
pub(super) fn size(product: &Product, settings: &Settings) -> String {
    match product.quantity {
        Some(per) if product.sold_by_weight => t!(
            "products.by-weight",
            unit = per.format_as_base(settings.locale)
        ),
        quantity => quantity
            .map(|quantity| quantity.format(settings.locale))
            .unwrap_or_default(),
    }
}

/// Empty if there is none.
pub(super) fn unit_price(product: &Product, paid: Option<Amount>, settings: &Settings) -> String {
    let unit = paid.and_then(|paid| product.unit_price(paid, settings));
    unit.map(|unit| {
        format!(
            "{}/{}",
            price(Some(unit.amount), settings),
            unit.per.format_as_base(settings.locale)
        )
    })
    .unwrap_or_default()
}

/// Those of `parts` that are not empty, on one line.
pub(super) fn joined(parts: &[String]) -> String {
    parts
        .iter()
        .filter(|part| !part.is_empty())
        .map(String::as_str)
        .collect::<Vec<_>>()
        .join(" · ")
}

pub(super) fn problem(problem: &Problem, settings: &Settings) -> String {
    t!(
        "products.problem",
        field = field_name(problem.field),
        problem = product_problem(problem, settings)
    )
}

pub(super) fn filter(filter: Filter) -> &'static str {
    t!(match filter {
        Filter::All => "products.filter.all",
        Filter::OutOfDate => "products.filter.out-of-date",
        Filter::NotSent => "products.filter.not-sent",
        Filter::Problems => "products.filter.problems",
        Filter::Stale => "products.filter.stale",
    })
}

/// The weightiest thing to say of a label, with the class of its badge.
pub(super) fn standing(standing: Standing) -> (&'static str, &'static str) {
    let (class, key) = match standing {
        Standing {
            faulty: true,
            blocked: true,
            ..
        } => ("badge error", "products.standing.blocked"),
        Standing {
            outdated: Some(reason),
            ..
        } => ("badge warning", reason_key(reason)),
        Standing { stale: true, .. } => ("badge warning", "products.standing.stale"),
        Standing { faulty: true, .. } => ("badge warning", "products.standing.faulty"),
        Standing { sent: true, .. } => ("badge success", "products.standing.current"),
        Standing { sent: false, .. } => ("badge", "products.standing.not-sent"),
    };
    (class, t!(key))
}

fn reason_key(reason: Reason) -> &'static str {
    match reason {
        Reason::Unconfirmed => "products.reason.unconfirmed",
        Reason::SaleEnded => "products.reason.sale-ended",
        Reason::SaleStarted => "products.reason.sale-started",
        Reason::Price => "products.reason.price",
        Reason::Stock => "products.reason.stock",
        Reason::TagType => "products.reason.tag-type",
        Reason::Other => "products.reason.other",
    }
}

/// What was last sent for this product, and when. Reactive.
pub(super) fn on_the_tag(label: &Label, shop: Shop) -> String {
    let Some(sent) = &label.sent else {
        return t!("products.tag.never").into();
    };
    let (price, when) = (price(sent.price, &shop.app.settings.get()), moment(sent.at));
    match label.standing {
        _ if sent.is_in_doubt => t!("products.tag.unconfirmed").into(),
        Standing {
            outdated: Some(reason),
            ..
        } => t!(
            "products.tag.outdated",
            reason = t!(reason_key(reason)),
            price = price,
            when = when
        ),
        Standing { stale: true, .. } => t!("products.tag.stale", when = when),
        _ => t!("products.tag.current", when = when),
    }
}

/// A date and time in the app's language, from seconds since 1970.
pub(super) fn moment(at: i64) -> String {
    let options = Object::new();
    for (option, style) in [("dateStyle", "medium"), ("timeStyle", "short")] {
        _ = Reflect::set(&options, &option.into(), &style.into());
    }
    let format = Intl::DateTimeFormat::new(&i18n::locales(), &options).format();
    let text = format
        .call1(&format, &Date::new(&(at as f64 * 1000.0).into()))
        .ok();
    or_dash(text.and_then(|text| text.as_string()).unwrap_or_default())
}
