//! Typed values in shop language. A problem's words give its cause, then its cure.

mod files;
mod label;
mod names;
mod product;

pub(super) use self::{
    files::{asset_error, design_error, stored_error, too_large},
    label::advice,
    names::{
        element_icon, element_name, kind_name, open_design_name, placeholders, role_name,
        selection, symbology_name,
    },
};
pub(crate) use self::{
    label::label_problem,
    names::template_name,
    product::{field_name, product_problem},
};
