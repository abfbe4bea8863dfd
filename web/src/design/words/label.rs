//! What the checks find on a label.

use shelfink_barcode::{Error, Gs1Fault};
use shelfink_catalog::Settings;
use shelfink_editor::Advice;
use shelfink_label::{Design, ElementId, Problem, ProblemKind, limits};

use super::{element_name, field_name, product_problem};
use crate::i18n::t;

/// What is wrong, after the name of the element or field at fault.
pub(crate) fn label_problem(problem: &Problem, design: &Design, settings: &Settings) -> String {
    let name = |id: ElementId| {
        design
            .element(id)
            .map(|element| element_name(element, design, settings))
            .unwrap_or_default()
    };
    let with_other = |key, other| t!(key, other = name(other));
    let cause = match &problem.kind {
        ProblemKind::Product(fault) => {
            return t!(
                "design.problem",
                subject = field_name(fault.field),
                cause = product_problem(fault, settings)
            );
        }
        ProblemKind::FontLoading(_) | ProblemKind::ShaperLoading => {
            return t!("design.problem.font-loading").into();
        }
        ProblemKind::PriceClipped => t!("design.problem.price-clipped").into(),
        ProblemKind::PriceCovered(other) => with_other("design.problem.price-covered", *other),
        ProblemKind::PriceInvisible | ProblemKind::TextInvisible => {
            t!("design.problem.invisible").into()
        }
        ProblemKind::BarcodeInvalid(error) => barcode_error(error),
        ProblemKind::BarcodeDoesNotFit(size) => t!(
            "design.problem.barcode-too-small",
            width = size.width,
            height = size.height
        ),
        ProblemKind::BarcodeClipped => t!("design.problem.barcode-clipped").into(),
        ProblemKind::BarcodeCovered(other) => with_other("design.problem.barcode-covered", *other),
        ProblemKind::QuietZoneInked(other) => with_other("design.problem.quiet-zone", *other),
        ProblemKind::MissingGlyph(character) => {
            t!("design.problem.missing-glyph", character = character)
        }
        ProblemKind::UnknownField(field) => t!("design.problem.unknown-field", field = field),
        ProblemKind::MissingAsset => t!("design.problem.missing-asset").into(),
        ProblemKind::DamagedFont => t!("design.problem.damaged-font").into(),
        ProblemKind::TextCut => t!("design.problem.text-cut").into(),
        ProblemKind::TextCovered(other) => with_other("design.problem.text-covered", *other),
        ProblemKind::TinyText { size } => t!(
            "design.problem.tiny-text",
            size = size,
            readable = limits::READABLE_SIZE
        ),
        ProblemKind::ThinBars => t!("design.problem.thin-bars").into(),
        ProblemKind::WasPriceNotHigher => t!("design.problem.was-not-higher").into(),
    };
    t!(
        "design.problem",
        subject = name(problem.element),
        cause = cause
    )
}

fn barcode_error(error: &Error) -> String {
    match error {
        Error::Empty => t!("design.fault.missing").into(),
        Error::Character(character) => t!("design.code.character", character = character),
        Error::Length { found, expected } => {
            t!("design.code.length", found = found, expected = expected)
        }
        Error::GtinLength(found) => t!("design.code.gtin-length", found = found),
        Error::TooLong { found, limit } => t!("design.code.too-long", found = found, limit = limit),
        Error::CheckDigit { expected, .. } => t!("design.fault.check-digit", expected = expected),
        Error::NumberSystem(_) => t!("design.code.number-system").into(),
        Error::LinkBase(_) => t!("design.barcode.hint.link").into(),
        Error::Gs1Syntax => t!("design.barcode.hint.gs1").into(),
        Error::Gs1 { identifier, fault } => match fault {
            Gs1Fault::Unknown => t!("design.code.gs1-unknown", field = identifier),
            Gs1Fault::Repeated => t!("design.code.gs1-repeated", field = identifier),
            Gs1Fault::Length { found, min, max } if min == max => t!(
                "design.code.gs1-length",
                field = identifier,
                found = found,
                expected = min
            ),
            Gs1Fault::Length { found, min, max } => t!(
                "design.code.gs1-length",
                field = identifier,
                found = found,
                expected = format!("{min}–{max}")
            ),
            Gs1Fault::Character(character) => t!(
                "design.code.gs1-character",
                field = identifier,
                character = character
            ),
            Gs1Fault::CheckDigit { expected, .. } => t!(
                "design.code.gs1-check-digit",
                field = identifier,
                expected = expected
            ),
            Gs1Fault::Date => t!("design.code.gs1-date", field = identifier),
        },
    }
}

pub(in crate::design) fn advice(advice: Advice) -> &'static str {
    t!(match advice {
        Advice::PriceNotShown => "design.advice.no-price",
        Advice::NotOnSale => "design.advice.not-on-sale",
        Advice::NoMultibuy => "design.advice.no-multibuy",
        Advice::NotByWeight => "design.advice.not-by-weight",
        Advice::MultibuyNotCheaper => "design.advice.dear-multibuy",
        Advice::NotRetailBarcode => "design.advice.not-retail",
        Advice::OtherSizeInName => "design.advice.other-size",
    })
}
