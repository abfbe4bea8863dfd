//! The other crates' typed problems, in English.

mod label;
mod list;
mod product;

use std::fmt::Display;

use serde::Serialize;
use serde_json::Value;

pub(crate) use label::label_problem;
pub(crate) use list::{refusal, settled, skipped};
pub(crate) use product::product_problem;

/// The stored name of an enum's case, such as `was-price`.
pub(crate) fn code<T: Serialize>(value: &T) -> String {
    match serde_json::to_value(value) {
        Ok(Value::String(name)) => name,
        Ok(Value::Object(case)) => case.into_iter().map(|(name, _)| name).collect(),
        _ => String::new(),
    }
}

/// `a, b, c`
pub(crate) fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

/// `1 label`, `2 labels`
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
