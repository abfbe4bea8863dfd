//! What is said about one product.

use shelfink_catalog::{Fault, Field, Problem};

pub(crate) fn product_problem(
    Problem {
        field,
        fault,
        value,
    }: &Problem,
) -> String {
    let is_barcode = matches!(field, Field::Barcode | Field::OtherBarcode);
    let field = field_name(*field);
    let finding = match fault {
        Fault::Missing => return format!("The {field} is missing. Fill it in."),
        Fault::DoubtfulSize => {
            return format!("The pack size in \"{value}\" is doubtful, so there is no unit price. Give it in a \"Pack size\" column, like 500 g.");
        }
        Fault::Zero => "is zero. Give the product a price".into(),
        Fault::NotANumber if is_barcode => "has a letter in place of a digit. Compare it with the pack".into(),
        Fault::NotANumber => "is not a number. Write digits only, like 2.49".into(),
        Fault::Negative => "is below zero. Correct it, or take the row out".into(),
        Fault::TooLarge => "is too large. Check whether it is a barcode".into(),
        Fault::Ambiguous { as_decimal, as_thousands } => {
            format!("may be {as_decimal} or {as_thousands}. Write it with its cents, or use --decimal-mark")
        }
        Fault::TooManyDecimals { allowed } => format!("has more than {allowed} decimals and is never rounded. Correct it, or check --currency"),
        Fault::OtherCurrency => "is in another currency than the rest of the list. Convert it".into(),
        Fault::Variable => "is keyed in at the till. Give the product a fixed price".into(),
        Fault::NotADate => "is not a date. Write it like 2026-12-31".into(),
        Fault::AmbiguousDate => "may start with the day or the month. Write it like 2026-12-31".into(),
        Fault::EndsBeforeStart => "is before the first. Correct the dates".into(),
        Fault::Damaged => "was damaged by a spreadsheet, and its digits are gone. Export the list again, and use it without opening it".into(),
        Fault::CheckDigit { expected } => format!("has a wrong check digit: its other digits give {expected}. Compare it with the pack"),
        Fault::LostZeros { repaired } => format!(
            "seems to have lost its leading zeros. Use --lost-zeros restore for {repaired}, or --lost-zeros keep if it is the shop's own number"
        ),
        Fault::Duplicate { first_row } => format!("is a duplicate of row {first_row}. Check whether both are needed"),
        Fault::ConflictingPrice { other_row } => format!("is a duplicate of row {other_row}, which has another price. Check which the till charges"),
        Fault::AboveRegularPrice => "is above the regular price. Correct it, or check the columns with `shelfink columns`".into(),
        Fault::ExtraCells => "has more cells than the header. Put quotation marks around values that hold the separator".into(),
        Fault::MissingCells => "has fewer cells than the header, so its price may be cut short or in the wrong column. Complete the row".into(),
        Fault::UnclosedQuote => "has a quotation mark that never closes. Close it, or take it out".into(),
        Fault::OtherHeader { header_row } => format!("stands under a different header, in row {header_row}. Save that part as a list of its own"),
    };
    format!("The {field} \"{value}\" {finding}.")
}

fn field_name(field: Field) -> &'static str {
    match field {
        Field::Name => "name",
        Field::Price => "price",
        Field::WasPrice => "was price",
        Field::PriorPrice => "prior price",
        Field::SalePrice => "sale price",
        Field::SaleStart => "sale's first day",
        Field::SaleEnd => "sale's last day",
        Field::MultibuyCount => "multibuy count",
        Field::MultibuyPrice => "multibuy price",
        Field::Barcode => "barcode",
        Field::OtherBarcode => "second barcode",
        Field::Sku => "article number",
        Field::Quantity => "pack size",
        Field::Row => "row",
    }
}
