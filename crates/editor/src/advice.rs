//! Likely slips in a label that is being typed. Each is drawn correctly, so no check objects.

use shelfink_catalog::{Amount, Date, Gtin, Locale, Multibuy, Product, Quantity, Unit};
use shelfink_label::{Design, ElementId, Kind, PriceRole, Symbology, Template};

/// The shortest EAN, less a missed digit.
const FEWEST_DIGITS: usize = 7;

/// Something that is probably not meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advice {
    /// The design has amounts, but not the one that is paid.
    PriceNotShown,
    /// The template is for a reduction, and the product has none.
    NotOnSale,
    /// The template is for a multibuy, and the product has none.
    NoMultibuy,
    /// The template is for loose goods, and the product is not marked as such.
    NotByWeight,
    /// The multibuy costs no less than buying singly.
    MultibuyNotCheaper,
    /// The barcode looks like a mistyped or twice scanned EAN, and is drawn as Code 128.
    NotRetailBarcode,
    /// The name gives another size than the pack size, which may be the last product's.
    OtherSizeInName,
}

/// The advice for the label of `product`, on which the elements `shown` drew something.
pub fn advice(
    design: &Design,
    shown: &[ElementId],
    product: &Product,
    locale: Locale,
    today: Date,
) -> Vec<Advice> {
    let kinds = || design.elements.iter().map(|element| &element.kind);
    let drawn = || {
        shown
            .iter()
            .filter_map(|&id| Some(&design.element(id)?.kind))
    };
    let (prices, template) = (product.prices_on(today), design.template());

    let shows_price = drawn().any(|kind| match kind {
        Kind::Price(price) => matches!(price.role, PriceRole::Selling | PriceRole::Multibuy),
        _ => kind.pattern().is_some_and(|text| text.contains("{price}")),
    });
    let is_dear = |(offer, each): (Multibuy, Amount)| {
        each.checked_mul(offer.count)
            .is_some_and(|singly| offer.price >= singly)
    };
    let picks_by_number = drawn().any(|kind| {
        matches!(kind, Kind::Barcode(code) if code.symbology == Symbology::Automatic && code.content == "{barcode}")
    });
    let size_in_name = Quantity::find_in(&product.name, locale).ok().flatten();
    let sizes = size_in_name
        .zip(product.quantity)
        .filter(|_| !product.sold_by_weight);
    // Bin bags of 50 l are sold by the piece.
    let contradicts = |(named, typed): (Quantity, Quantity)| {
        !named.agrees_with(typed) && (typed.unit != Unit::Piece || named.unit == Unit::Piece)
    };
    [
        (
            Advice::PriceNotShown,
            !shows_price && kinds().any(|kind| matches!(kind, Kind::Price(_))),
        ),
        (
            Advice::NotOnSale,
            template == Some(Template::Sale) && !prices.on_sale(),
        ),
        (
            Advice::NoMultibuy,
            template == Some(Template::Multibuy) && product.multibuy.is_none(),
        ),
        (
            Advice::NotByWeight,
            template == Some(Template::ByWeight) && !product.sold_by_weight,
        ),
        (
            Advice::MultibuyNotCheaper,
            product.multibuy.zip(prices.price).is_some_and(is_dear),
        ),
        (
            Advice::NotRetailBarcode,
            picks_by_number && is_nearly_retail(&product.barcode),
        ),
        (Advice::OtherSizeInName, sizes.is_some_and(contradicts)),
    ]
    .into_iter()
    .filter_map(|(advice, applies)| applies.then_some(advice))
    .collect()
}

/// A number that has lost its zeros is left out, as it is asked about elsewhere.
fn is_nearly_retail(code: &str) -> bool {
    let digits = code.bytes().filter(u8::is_ascii_digit).count();
    digits >= FEWEST_DIGITS
        && code.len() <= digits + 1
        && Gtin::parse(code).is_err()
        && Gtin::with_lost_zeros(code).is_none()
}
