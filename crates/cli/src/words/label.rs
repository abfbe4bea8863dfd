//! What is said about one label.

use shelfink_label::{Design, ElementId, Kind, Problem, ProblemKind};

use super::product_problem;

pub(crate) fn label_problem(problem: &Problem, design: &Design) -> String {
    let name = |id| element_name(design, id);
    let finding = match &problem.kind {
        ProblemKind::Product(problem) => return product_problem(problem),
        ProblemKind::PriceClipped => "does not fit. Use a larger tag, or a design with more room for it".into(),
        ProblemKind::PriceCovered(other) | ProblemKind::BarcodeCovered(other) | ProblemKind::TextCovered(other) => {
            format!("and the {} overlap. Move one of them in the design", name(*other))
        }
        ProblemKind::PriceInvisible | ProblemKind::TextInvisible => "has the colour of its background. Change one of them in the design".into(),
        ProblemKind::BarcodeInvalid(error) => format!("cannot be drawn: {error}. Correct it in the list"),
        ProblemKind::BarcodeDoesNotFit(size) => {
            format!("needs {} × {} pixels. Use a shorter code, a larger tag or a design with more room for it", size.width, size.height)
        }
        ProblemKind::BarcodeClipped => "or its clear margin crosses the edge of the label. Move it in the design".into(),
        ProblemKind::QuietZoneInked(other) => format!("has the {} in its clear margin. Move one of them in the design", name(*other)),
        ProblemKind::MissingGlyph(character) => format!(
            "needs \"{character}\" (U+{:04X}), which its font lacks. Take it out, or use a design with a font that has it",
            u32::from(*character)
        ),
        ProblemKind::UnknownField(field) => format!("needs a column \"{field}\". Add it to the list, or change the design"),
        ProblemKind::MissingAsset | ProblemKind::FontLoading(_) | ProblemKind::ShaperLoading => "lacks its picture or font. Export the design from the app again".into(),
        ProblemKind::DamagedFont => "has a damaged font. Choose another in the design".into(),
        ProblemKind::TextCut => "is cut short. Shorten it, or give it more room".into(),
        ProblemKind::TinyText { size } => format!("is hard to read at {size} pixels. Make it larger"),
        ProblemKind::ThinBars => "has bars of one pixel, which many scanners cannot read. Use a shorter code or a larger tag".into(),
        ProblemKind::WasPriceNotHigher => return "The was price is not above the price. Correct it in the list.".into(),
    };
    format!("The {} {finding}.", name(problem.element))
}

fn element_name(design: &Design, id: ElementId) -> String {
    let Some(element) = design.element(id) else {
        return "element".into();
    };
    match &element.kind {
        kind @ Kind::Text(_) => format!("text \"{}\"", kind.pattern().unwrap_or_default()),
        Kind::Price(_) => "price".into(),
        Kind::Barcode(_) => "barcode".into(),
        Kind::Picture(_) => "picture".into(),
        Kind::Shape(_) => "shape".into(),
    }
}
