//! The importer's questions, refusals and findings, in words.

use shelfink_catalog::{Amount, Field, Product, Settings};
use shelfink_import::{Answer, Cause, Choice, ImportError, Limit, Role, SkipReason};

use super::worker::Failure;
use crate::{
    design::field_name,
    i18n::{self, t},
    products::words::{or_dash, price, size},
};

const MEGABYTE: usize = 1_000_000;

pub(super) fn failure(failure: &Failure) -> String {
    let error = match failure {
        Failure::Refused(error) => error,
        Failure::Unreadable => return t!("products.file-unreadable").into(),
        Failure::Unavailable => return t!("products.refusal.unavailable").into(),
        Failure::Crashed => return t!("products.refusal.crashed").into(),
    };
    match error {
        ImportError::Question(asked) => question(&asked.cause),
        ImportError::TooLarge(limit) => {
            let (key, most) = match limit {
                Limit::Bytes => ("products.refusal.bytes", limit.max() / MEGABYTE),
                Limit::Rows => ("products.refusal.rows", limit.max()),
                Limit::Columns => ("products.refusal.columns", limit.max()),
                Limit::Cells => ("products.refusal.cells", limit.max()),
                Limit::UnpackedBytes => ("products.refusal.unpacked", limit.max() / MEGABYTE),
            };
            t!(key, most = i18n::number(most))
        }
        ImportError::Empty => t!("products.refusal.empty").into(),
        ImportError::NotAList => t!("products.refusal.not-a-list").into(),
        ImportError::DamagedWorkbook => t!("products.refusal.damaged").into(),
        ImportError::PasswordProtected => t!("products.refusal.password").into(),
        ImportError::NoNameColumn => t!("products.refusal.no-name").into(),
        ImportError::NoPriceColumn => t!("products.refusal.no-price").into(),
        ImportError::UnknownEncoding(name) | ImportError::NoSuchSheet { wanted: name, .. } => {
            t!("products.refusal.no-such", name = name)
        }
        ImportError::NoSuchRow(row) => t!("products.refusal.no-such-row", row = row),
    }
}

pub(super) fn question(cause: &Cause) -> String {
    match cause {
        Cause::Encoding { row } => t!("products.question.encoding", row = row),
        Cause::Sheet => t!("products.question.sheet").into(),
        Cause::PriceColumn => t!("products.question.price").into(),
        Cause::DecimalMark { row, value } => {
            t!("products.question.decimal", row = row, value = value)
        }
        Cause::DateOrder { row, value } => t!("products.question.date", row = row, value = value),
    }
}

pub(super) fn choice(choice: &Choice) -> String {
    let key = match choice.answer {
        Answer::DateOrder(shelfink_catalog::DateOrder::MonthFirst) => {
            "products.question.date.month-first"
        }
        Answer::DateOrder(_) => "products.question.date.day-first",
        _ => return choice.sample.clone(),
    };
    t!(key, date = choice.sample)
}

pub(super) fn role(role: Role) -> &'static str {
    let key = match role {
        Role::Name => return field_name(Field::Name),
        Role::Price => return field_name(Field::Price),
        Role::WasPrice => return field_name(Field::WasPrice),
        Role::PriorPrice => return field_name(Field::PriorPrice),
        Role::SalePrice => return field_name(Field::SalePrice),
        Role::SaleStart => return field_name(Field::SaleStart),
        Role::SaleEnd => return field_name(Field::SaleEnd),
        Role::MultibuyCount => return field_name(Field::MultibuyCount),
        Role::MultibuyPrice => return field_name(Field::MultibuyPrice),
        Role::Barcode => return field_name(Field::Barcode),
        Role::Sku => return field_name(Field::Sku),
        Role::PackSize => return field_name(Field::Quantity),
        Role::Other => "products.role.other",
        Role::Variant => "products.role.variant",
        Role::DefaultPrice => "products.role.default-price",
        Role::Unit => "products.role.unit",
        Role::SoldByWeight => "products.role.by-weight",
        Role::Stock => "products.role.stock",
        Role::TracksStock => "products.role.tracks-stock",
        Role::InStock => "products.role.in-stock",
        Role::SoldOut => "products.role.sold-out",
        Role::Id => "products.role.id",
        Role::Handle => "products.role.handle",
        Role::Parent => "products.role.parent",
        Role::RowType => "products.role.row-type",
    };
    t!(key)
}

pub(super) fn skipped(reason: SkipReason) -> &'static str {
    t!(match reason {
        SkipReason::Parent => "products.skipped.parent",
        SkipReason::Continuation => "products.skipped.continuation",
        SkipReason::Header => "products.skipped.header",
        SkipReason::Footer => "products.skipped.footer",
    })
}

/// The change in whole per cent, which makes a slipped decimal mark stand out.
pub(super) fn price_step(from: Option<Amount>, to: Option<Amount>) -> String {
    let (Some(from), Some(to)) = (from.filter(|&from| from != Amount::ZERO), to) else {
        return String::new();
    };
    let (from, to) = (from.millionths() as f64, to.millionths() as f64);
    let key = if to > from {
        "products.review.dearer"
    } else {
        "products.review.cheaper"
    };
    t!(
        key,
        percent = i18n::number(((to - from).abs() * 100.0 / from).round() as usize)
    )
}

/// Each thing that differs, a line each. The regular price is among them only `with_price`.
pub(super) fn differences(
    old: &Product,
    new: &Product,
    settings: &Settings,
    with_price: bool,
) -> String {
    let lines = facts(old, settings)
        .into_iter()
        .zip(facts(new, settings))
        .filter_map(|((what, old), (_, new))| {
            (old != new && (with_price || what != Role::Price)).then(|| {
                t!(
                    "products.review.difference",
                    field = role(what),
                    old = or_dash(old),
                    new = or_dash(new)
                )
            })
        });
    lines.collect::<Vec<_>>().join("\n")
}

fn facts(product: &Product, settings: &Settings) -> [(Role, String); 13] {
    let (sale, offer) = (product.sale, product.multibuy);
    let date = |date: Option<shelfink_catalog::Date>| {
        date.map(|date| date.format(settings.locale))
            .unwrap_or_default()
    };
    [
        (Role::Name, product.name.clone()),
        (Role::Price, price(product.price, settings)),
        (Role::WasPrice, price(product.was_price, settings)),
        (Role::PriorPrice, price(product.prior_price, settings)),
        (
            Role::SalePrice,
            price(sale.map(|sale| sale.price), settings),
        ),
        (Role::SaleStart, date(sale.and_then(|sale| sale.starts))),
        (Role::SaleEnd, date(sale.and_then(|sale| sale.ends))),
        (
            Role::MultibuyCount,
            offer
                .map(|offer| offer.count.to_string())
                .unwrap_or_default(),
        ),
        (
            Role::MultibuyPrice,
            price(offer.map(|offer| offer.price), settings),
        ),
        (Role::Barcode, product.barcode.clone()),
        (Role::Sku, product.sku.clone()),
        (Role::PackSize, size(product, settings)),
        (
            Role::SoldOut,
            t!(if product.sold_out {
                "products.yes"
            } else {
                "products.no"
            })
            .into(),
        ),
    ]
}
