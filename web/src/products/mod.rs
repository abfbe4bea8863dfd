//! The Products view: the shop's list, which of its labels are out of date, and the send queue.

mod backup;
mod detail;
mod edit;
mod import;
mod keys;
mod labels;
mod list;
mod notices;
mod orphans;
mod page;
mod queue;
mod rules;
mod sending;
mod shop;
mod storage;
mod survey;
mod toolbar;
mod view;
mod words;
mod work_list;

pub(crate) use self::{
    shop::{owner_of, provide_shop, stale_count},
    view::ProductsView,
};
