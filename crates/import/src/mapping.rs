//! Which column holds what.

use serde::{Deserialize, Serialize};

/// How to read a list's columns. It can be stored, and used again for a list with the same
/// [`Preview::signature`](crate::Preview::signature).
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mapping {
    /// Whose conventions the rows follow.
    pub system: System,
    /// The role of each column, in order.
    pub roles: Vec<Role>,
}

impl Mapping {
    /// Gives a column a role, and takes that role from any other column unless several can have it.
    pub fn assign(&mut self, column: usize, role: Role) {
        if column >= self.roles.len() {
            return;
        }
        if !role.may_repeat() {
            self.roles
                .iter_mut()
                .filter(|held| **held == role)
                .for_each(|held| *held = Role::Other);
        }
        self.roles[column] = role;
    }

    /// The first column with this role.
    pub fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&held| held == role)
    }
}

/// A spreadsheet's name for a column that is counted from 0: `A` to `Z`, then `AA`.
pub fn column_letter(column: usize) -> String {
    let mut letters = if column < 26 {
        String::new()
    } else {
        column_letter(column / 26 - 1)
    };
    letters.push(char::from(b'A' + (column % 26) as u8));
    letters
}

/// What a column holds. Stored mappings number the roles, so new ones go last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// None of the below. Like every column, it can be a `{placeholder}`.
    #[default]
    Other,
    /// The product's name.
    Name,
    /// A size, colour or the like, added to the name.
    Variant,
    /// The selling price.
    Price,
    /// The selling price where the `Price` cell is empty, as in a chain's list.
    DefaultPrice,
    /// An earlier or compare-at price. It counts only when it is higher.
    WasPrice,
    /// The lowest price of the last 30 days.
    PriorPrice,
    /// The price that is paid, when filled and within the sale's dates.
    SalePrice,
    /// The first day of the sale.
    SaleStart,
    /// The last day of the sale.
    SaleEnd,
    /// The 3 of "3 for 5.00".
    MultibuyCount,
    /// The 5.00 of "3 for 5.00".
    MultibuyPrice,
    /// A barcode. Of several, the first valid EAN or UPC is used.
    Barcode,
    /// The shop's own article number.
    Sku,
    /// The pack size, with its unit in the cell, in the header or in a `Unit` column.
    PackSize,
    /// The unit of the pack size or, without one, of the price.
    Unit,
    /// Yes for loose goods.
    SoldByWeight,
    /// The number in stock.
    Stock,
    /// No, or empty, when the number in stock means nothing.
    TracksStock,
    /// No for goods that are sold out.
    InStock,
    /// Yes for goods that are sold out.
    SoldOut,
    /// The till's own lasting identifier.
    Id,
    /// What the rows of one product's variants share.
    Handle,
    /// The SKU or `id:` of the row that this is a variant of.
    Parent,
    /// WooCommerce's `simple`, `variable` or `variation`.
    RowType,
}

impl Role {
    /// Every role, for a menu.
    pub const ALL: [Self; 25] = [
        Self::Other,
        Self::Name,
        Self::Variant,
        Self::Price,
        Self::DefaultPrice,
        Self::WasPrice,
        Self::PriorPrice,
        Self::SalePrice,
        Self::SaleStart,
        Self::SaleEnd,
        Self::MultibuyCount,
        Self::MultibuyPrice,
        Self::Barcode,
        Self::Sku,
        Self::PackSize,
        Self::Unit,
        Self::SoldByWeight,
        Self::Stock,
        Self::TracksStock,
        Self::InStock,
        Self::SoldOut,
        Self::Id,
        Self::Handle,
        Self::Parent,
        Self::RowType,
    ];

    pub(crate) fn may_repeat(self) -> bool {
        matches!(self, Self::Other | Self::Variant | Self::Barcode | Self::Id)
    }
}

/// The program that wrote a list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum System {
    /// Any other till, or a spreadsheet.
    #[default]
    Generic,
    /// Shopify.
    Shopify,
    /// WooCommerce.
    WooCommerce,
    /// Square.
    Square,
    /// Lightspeed X-Series, formerly Vend.
    LightspeedX,
    /// Lightspeed R-Series.
    LightspeedR,
    /// Loyverse.
    Loyverse,
    /// SumUp.
    SumUp,
    /// Odoo.
    Odoo,
}

impl System {
    /// The brand name, which is the same in every language.
    pub fn name(self) -> Option<&'static str> {
        Some(match self {
            Self::Generic => return None,
            Self::Shopify => "Shopify",
            Self::WooCommerce => "WooCommerce",
            Self::Square => "Square",
            Self::LightspeedX => "Lightspeed X-Series",
            Self::LightspeedR => "Lightspeed R-Series",
            Self::Loyverse => "Loyverse",
            Self::SumUp => "SumUp",
            Self::Odoo => "Odoo",
        })
    }
}
