//! What staff call templates, elements and fields.

use shelfink_catalog::{Field, Product, Settings};
use shelfink_editor::{Designs, Editor};
use shelfink_label::{
    Design, Element, Figure, Kind, PriceRole, Rect, Symbology, Template, built_in_fields,
    column_field, fixed_word,
};

use super::field_name;
use crate::i18n::t;

const NAME_CHARS: usize = 40;

pub(crate) fn template_name(template: Template) -> &'static str {
    t!(match template {
        Template::Standard => "design.template.standard",
        Template::Sale => "design.template.sale",
        Template::Multibuy => "design.template.multibuy",
        Template::ByWeight => "design.template.by-weight",
        Template::Qr => "design.template.qr",
        Template::SoldOut => "design.template.sold-out",
    })
}

pub(in crate::design) fn open_design_name(designs: &Designs) -> String {
    let name = &designs.editor().design().name;
    match Template::from_name(name).filter(|_| designs.is_template()) {
        Some(template) => t!("design.name.template", template = template_name(template)),
        None => name.clone(),
    }
}

pub(in crate::design) fn role_name(role: PriceRole) -> &'static str {
    t!(match role {
        PriceRole::Selling => "design.field.price",
        PriceRole::Was => "design.field.was-price",
        PriceRole::Prior => "design.field.prior-price",
        PriceRole::Saving => "design.role.saving",
        PriceRole::SavingPercent => "design.role.saving-percent",
        PriceRole::Unit => "design.role.unit",
        PriceRole::Multibuy => "design.field.multibuy-price",
        PriceRole::MultibuyUnit => "design.role.multibuy-unit",
    })
}

pub(in crate::design) fn symbology_name(symbology: Symbology) -> &'static str {
    match symbology {
        Symbology::Automatic => t!("design.barcode.automatic"),
        Symbology::Ean13 => "EAN-13",
        Symbology::Ean8 => "EAN-8",
        Symbology::UpcA => "UPC-A",
        Symbology::UpcE => "UPC-E",
        Symbology::Code128 => "Code 128",
        Symbology::Gs1_128 => "GS1-128",
        Symbology::Itf14 => "ITF-14",
        Symbology::Qr => t!("design.kind.qr"),
        Symbology::DigitalLink => "GS1 Digital Link",
        Symbology::DataMatrix => "Data Matrix",
    }
}

pub(in crate::design) fn kind_name(element: &Element) -> &'static str {
    t!(kind(element).0)
}

pub(in crate::design) fn element_icon(element: &Element) -> &'static str {
    kind(element).1
}

/// The key of its name, and its icon.
fn kind(element: &Element) -> (&'static str, &'static str) {
    match &element.kind {
        Kind::Text(_) => ("design.kind.text", "type"),
        Kind::Price(_) => ("design.kind.price", "tag"),
        Kind::Barcode(barcode) if barcode.symbology.is_matrix() => ("design.kind.qr", "qr-code"),
        Kind::Barcode(_) => ("design.kind.barcode", "barcode"),
        Kind::Picture(_) => ("design.kind.picture", "image"),
        Kind::Shape(shape) => match shape.figure {
            Figure::Line => ("design.kind.line", "minus"),
            Figure::Box if shape.radius > 0 => ("design.kind.rounded-box", "squircle"),
            Figure::Box => ("design.kind.box", "square"),
            Figure::Ellipse => ("design.kind.ellipse", "circle"),
        },
    }
}

/// What tells an element from the others: its words, its price or its file.
pub(in crate::design) fn element_name(
    element: &Element,
    design: &Design,
    settings: &Settings,
) -> String {
    let own = match &element.kind {
        Kind::Text(text) => spell_out(&text.content, settings),
        Kind::Price(price) => role_name(price.role).into(),
        Kind::Barcode(barcode) if barcode.symbology != Symbology::Automatic => {
            symbology_name(barcode.symbology).into()
        }
        Kind::Picture(picture) => design
            .assets
            .get(picture.asset)
            .map(|asset| asset.name().to_owned())
            .unwrap_or_default(),
        Kind::Barcode(_) | Kind::Shape(_) => String::new(),
    };
    match own.trim().char_indices().nth(NAME_CHARS) {
        Some((end, _)) => format!("{}…", &own.trim()[..end]),
        None if own.trim().is_empty() => kind_name(element).into(),
        None => own,
    }
}

/// `pattern` with the name of each field in place of its placeholder.
fn spell_out(pattern: &str, settings: &Settings) -> String {
    let mut pieces = pattern.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (field, rest) = piece.split_once('}').unwrap_or(("", piece));
        let word = field
            .strip_prefix("word:")
            .and_then(|key| fixed_word(key, settings.locale.language()));
        text.extend([word.unwrap_or_else(|| placeholder_name(field)), rest]);
    }
    text
}

/// What can stand between braces for `product`, each with its name.
pub(in crate::design) fn placeholders(product: &Product) -> Vec<(String, String)> {
    let built_in =
        built_in_fields().map(|field| (field.to_owned(), placeholder_name(field).to_owned()));
    let columns = product
        .fields
        .iter()
        .filter(|(column, _)| !column.is_empty());
    built_in
        .chain(columns.map(|(column, _)| (column_field(column), column.to_owned())))
        .collect()
}

fn placeholder_name(field: &str) -> &str {
    match field {
        "name" => field_name(Field::Name),
        "quantity" => field_name(Field::Quantity),
        "barcode" => field_name(Field::Barcode),
        "gtin" => "GTIN-14",
        "sku" => field_name(Field::Sku),
        "price" => role_name(PriceRole::Selling),
        "price_per" => t!("design.placeholder.price-per"),
        "unit_price" => role_name(PriceRole::Unit),
        "was_price" => role_name(PriceRole::Was),
        "prior_price" => role_name(PriceRole::Prior),
        "saving" => role_name(PriceRole::Saving),
        "saving_percent" => role_name(PriceRole::SavingPercent),
        "sale_end" => field_name(Field::SaleEnd),
        "multibuy_count" => field_name(Field::MultibuyCount),
        "multibuy_price" => role_name(PriceRole::Multibuy),
        "multibuy_unit_price" => role_name(PriceRole::MultibuyUnit),
        column => column,
    }
}

/// What is selected and where it is, for a screen reader.
pub(in crate::design) fn selection(editor: &Editor, settings: &Settings) -> String {
    match (editor.selected().next(), editor.selection().len()) {
        (None, _) => String::new(),
        (Some(element), 1) => {
            let (
                name,
                Rect {
                    x,
                    y,
                    width,
                    height,
                },
            ) = (
                element_name(element, editor.design(), settings),
                element.bounds,
            );
            t!(
                "design.stage.position",
                name = name,
                x = x,
                y = y,
                width = width,
                height = height
            )
        }
        (_, count) => t!("design.selected", count = count),
    }
}
