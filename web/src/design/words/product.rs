//! A product's fields and what can be wrong with them.

use shelfink_catalog::{Amount, Fault, Field, Problem, Settings};

use crate::i18n::t;

pub(crate) fn field_name(field: Field) -> &'static str {
    t!(match field {
        Field::Name => "design.field.name",
        Field::Price => "design.field.price",
        Field::WasPrice => "design.field.was-price",
        Field::PriorPrice => "design.field.prior-price",
        Field::SalePrice => "design.field.sale-price",
        Field::SaleStart => "design.field.sale-start",
        Field::SaleEnd => "design.field.sale-end",
        Field::MultibuyCount => "design.field.multibuy-count",
        Field::MultibuyPrice => "design.field.multibuy-price",
        Field::Barcode => "design.field.barcode",
        Field::Sku => "design.field.sku",
        Field::Quantity => "design.field.quantity",
        Field::Row => "design.field.row",
        Field::OtherBarcode => "design.field.other-barcode",
    })
}

/// What is wrong, for under the field or after its name.
pub(crate) fn product_problem(
    Problem {
        field,
        fault,
        value,
    }: &Problem,
    settings: &Settings,
) -> String {
    let plain = |amount: Amount| {
        amount.to_plain(
            settings.locale.decimal_mark().as_char(),
            settings.currency.decimals(),
        )
    };
    let key = match *fault {
        Fault::Missing => "design.fault.missing",
        Fault::Zero => "design.fault.zero",
        Fault::NotANumber if *field == Field::MultibuyCount => "design.fault.not-a-count",
        Fault::NotANumber if matches!(field, Field::Barcode | Field::OtherBarcode) => {
            "design.fault.letter-in-barcode"
        }
        Fault::NotANumber => {
            let example = Amount::from_cents(if settings.currency.decimals() == 0 {
                34_900
            } else {
                349
            });
            return t!(
                "design.fault.not-a-number",
                value = value,
                example = plain(example)
            );
        }
        Fault::Negative => "design.fault.negative",
        Fault::TooLarge => "design.fault.too-large",
        Fault::Ambiguous {
            as_decimal,
            as_thousands,
        } => {
            return t!(
                "design.fault.ambiguous",
                value = value,
                small = plain(as_decimal),
                large = plain(as_thousands)
            );
        }
        Fault::TooManyDecimals { .. } => {
            return t!(
                "design.fault.decimals",
                value = value,
                currency = settings.currency.code(),
                allowed = settings.currency.decimals()
            );
        }
        Fault::OtherCurrency => {
            return t!(
                "design.fault.other-currency",
                value = value,
                currency = settings.currency.code()
            );
        }
        Fault::Variable => "design.fault.variable",
        Fault::NotADate => "design.fault.not-a-date",
        Fault::AmbiguousDate => "design.fault.ambiguous-date",
        Fault::EndsBeforeStart => "design.fault.ends-before-start",
        Fault::Damaged => "design.fault.damaged",
        Fault::CheckDigit { expected } => {
            return t!("design.fault.check-digit", expected = expected);
        }
        Fault::LostZeros { repaired } => {
            return t!(
                "design.fault.lost-zeros",
                value = value,
                repaired = repaired
            );
        }
        Fault::Duplicate { first_row } => {
            return t!("design.fault.duplicate", value = value, row = first_row);
        }
        Fault::DoubtfulSize => "design.fault.doubtful-size",
        Fault::ExtraCells => "design.fault.extra-cells",
        Fault::MissingCells => "design.fault.missing-cells",
        Fault::UnclosedQuote => "design.fault.unclosed-quote",
        Fault::ConflictingPrice { other_row } => {
            return t!("design.fault.conflicting-price", row = other_row);
        }
        Fault::AboveRegularPrice => "design.fault.above-regular",
        Fault::OtherHeader { header_row } => {
            return t!("design.fault.other-header", row = header_row);
        }
    };
    t!(key, value = value)
}
