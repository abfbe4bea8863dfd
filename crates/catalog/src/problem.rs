//! What is wrong with a product, as typed values.

use serde::{Deserialize, Serialize};

use crate::{Amount, Gtin};

/// Something about one field of a product that cannot be trusted.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Problem {
    /// Where.
    pub field: Field,
    /// What.
    pub fault: Fault,
    /// The text at fault, as it was typed or found.
    pub value: String,
}

/// A part of a product.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Field {
    /// The name.
    Name,
    /// The regular price.
    Price,
    /// The was price.
    WasPrice,
    /// The lowest price of the last 30 days.
    PriorPrice,
    /// The price during a sale.
    SalePrice,
    /// The first day of the sale.
    SaleStart,
    /// The last day of the sale.
    SaleEnd,
    /// The 3 of "3 for 5.00".
    MultibuyCount,
    /// The 5.00 of "3 for 5.00".
    MultibuyPrice,
    /// The barcode.
    Barcode,
    /// The shop's own article number.
    Sku,
    /// The pack size.
    Quantity,
    /// The whole row of an imported list.
    Row,
    /// A second barcode in the row, which the label does not use.
    OtherBarcode,
}

/// Why a value cannot be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fault {
    /// It is empty.
    Missing,
    /// The price is zero.
    Zero,
    /// It cannot be read as a number.
    NotANumber,
    /// The price is below zero.
    Negative,
    /// The number is too large for a price.
    TooLarge,
    /// `1.234` can be read in two ways.
    Ambiguous {
        /// With a decimal mark.
        as_decimal: Amount,
        /// With a thousands separator.
        as_thousands: Amount,
    },
    /// The price would have to be rounded.
    TooManyDecimals {
        /// How many decimals there can be.
        allowed: u8,
    },
    /// The price carries the sign of another currency than the shop's.
    OtherCurrency,
    /// The price is keyed in at the till.
    Variable,
    /// It cannot be read as a date.
    NotADate,
    /// Day and month can be swapped.
    AmbiguousDate,
    /// The sale ends before it starts.
    EndsBeforeStart,
    /// A spreadsheet has turned a code into `5.90123E+12` or a price into a date's serial number,
    /// and the digits are gone.
    Damaged,
    /// The barcode's last digit does not match the others.
    CheckDigit {
        /// The digit that would.
        expected: u8,
    },
    /// The barcode is short, and would be valid with zeros in front.
    LostZeros {
        /// The number with its zeros.
        repaired: Gtin,
    },
    /// An earlier row has the same barcode, article number or name.
    Duplicate {
        /// That row, counted as a spreadsheet does.
        first_row: u32,
    },
    /// The pack size is unreadable or can be read in several ways, so there is no unit price.
    DoubtfulSize,
    /// The row has more cells than the header, so its values may be in the wrong columns.
    ExtraCells,
    /// A quotation mark opens a cell and never closes, so values may be in the wrong columns.
    UnclosedQuote,
    /// The row shares its barcode with another that has a different price.
    ConflictingPrice {
        /// That row, counted as a spreadsheet does.
        other_row: u32,
    },
    /// The sale price is higher than the regular price, so one of them is something else.
    AboveRegularPrice,
    /// The row stands under a second header with other columns, so its values are not read.
    OtherHeader {
        /// That header's row, counted as a spreadsheet does.
        header_row: u32,
    },
    /// The row has fewer cells than the header and an odd price: it may be cut short or shifted.
    MissingCells,
}

impl Problem {
    /// Long values are cut to this many characters.
    const VALUE_LIMIT: usize = 80;

    /// A problem with `value` in `field`.
    pub fn new(field: Field, fault: Fault, value: &str) -> Self {
        Self {
            field,
            fault,
            value: value.trim().chars().take(Self::VALUE_LIMIT).collect(),
        }
    }

    /// Whether a label that shows this field must not be sent. Anything else is a warning.
    pub fn blocks(&self) -> bool {
        !matches!(self.field, Field::Name | Field::Sku | Field::OtherBarcode)
            && !matches!(
                self.fault,
                Fault::Duplicate { .. } | Fault::ConflictingPrice { .. } | Fault::DoubtfulSize
            )
    }
}
