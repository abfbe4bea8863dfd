//! No design or product makes the renderer panic, not even one that a file could never hold.

use std::panic::{AssertUnwindSafe, catch_unwind};

use embedded_graphics::geometry::Size;
use fastrand::Rng;
use shelfink_catalog::{
    self as catalog, Amount, Currency, Date, Fields, Locale, Multibuy, PriceStyle, Product,
    Quantity, Sale, Settings, Unit,
};
use shelfink_label::*;
use shelfink_panel::{Panel, Rotation};

use crate::{INKS, Pick, codes::code};

const ALIGNS: [Align; 3] = [Align::Start, Align::Center, Align::End];

/// Runs `case` with each seed and one renderer, whose caches fill as in a long day's work.
fn for_seeds(count: u64, case: impl Fn(&mut Rng, &mut Renderer)) {
    let mut renderer = Renderer::with_embedded_fonts();
    for seed in 0..count {
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            case(&mut Rng::with_seed(seed), &mut renderer)
        }));
        assert!(outcome.is_ok(), "seed {seed} failed");
    }
}

/// Renders `design` for some product, and checks what must hold of every label.
fn render(rng: &mut Rng, renderer: &mut Renderer, design: &Design) -> Rendered {
    let label = renderer.render(design, &product(rng), &settings(rng), date(rng));
    assert_eq!(label.frame.size(), design.size());
    assert!(design.panel.has_red || !label.frame.has_red());
    assert!(
        label
            .problems
            .iter()
            .all(|problem| design.element(problem.element).is_some())
    );
    assert_eq!(label.fonts_wanted, []);
    label
}

#[test]
fn any_design_renders() {
    for_seeds(600, |rng, renderer| {
        let design = design(rng);
        render(rng, renderer, &design);
    });
}

#[test]
fn any_product_renders_on_the_templates() {
    for_seeds(250, |rng, renderer| {
        let design = rng.pick(&Template::ALL).design(panel(rng));
        render(rng, renderer, &design);
    });
}

#[test]
fn what_was_drawn_before_does_not_change_a_label() {
    for_seeds(40, |rng, used| {
        let design = design(rng);
        let fresh = &mut Renderer::with_embedded_fonts();
        assert_eq!(
            render(&mut rng.clone(), used, &design),
            render(rng, fresh, &design)
        );
    });
}

#[test]
fn a_valid_design_stays_valid_through_its_file_and_on_another_tag() {
    for_seeds(600, |rng, _| {
        let design = design(rng).without_unused_assets();
        let moved = design
            .retargeted(panel(rng))
            .turned(rng.pick(&Rotation::ALL));
        let reopened = Design::from_json(design.to_json());
        if design.validate().is_ok() {
            assert_eq!(reopened, Ok(design));
            assert_eq!(moved.validate(), Ok(()));
        } else {
            assert!(reopened.is_err());
        }
    });
}

#[test]
fn a_damaged_font_is_refused_or_renders() {
    for_seeds(150, |rng, renderer| {
        let mut bytes = rng.pick(&FontFile::FIRST).bytes().to_vec();
        // The table directory and the small tables that the rest depend on come first.
        let reach = rng.pick(&[400, 4000, bytes.len()]);
        for _ in 0..reach / 100 {
            bytes[rng.usize(..reach)] = rng.pick(&[0, 1, 0x7f, 0x80, 0xff]);
        }
        let Ok(font) = Asset::font("damaged", bytes) else {
            return;
        };
        let mut design = Template::Sale.design(Panel::SOPM021EB);
        let face = Face::Own(design.assets.insert(font));
        for element in &mut design.elements {
            if let Kind::Text(Text { font, .. }) | Kind::Price(Price { font, .. }) =
                &mut element.kind
            {
                font.face = face;
            }
        }
        render(rng, renderer, &design);
    });
}

fn panel(rng: &mut Rng) -> Panel {
    rng.pick(&Vec::from_iter(Panel::all()))
}

fn design(rng: &mut Rng) -> Design {
    let mut design = Design {
        rotation: rng.pick(&Rotation::ALL),
        ..Design::blank(panel(rng))
    };
    for _ in 0..rng.u8(..7) {
        let bounds = Rect::new(
            number(rng, -20, 200),
            number(rng, -20, 200),
            number(rng, 1, 150),
            number(rng, 1, 90),
        );
        let element = Element {
            rotation: rng.pick(&Rotation::ALL),
            hidden: rng.one_in(20),
            condition: rng.one_in(5).then(|| condition(rng)),
            ..Element::new(bounds, kind(rng, &mut design.assets))
        };
        design.add(element);
    }
    design
}

/// Mostly from `low` to `high`, and now and then an extreme.
fn number(rng: &mut Rng, low: i32, high: i32) -> i32 {
    match rng.u8(..40) {
        0 => rng.pick(&[i32::MIN, -1001, -1000, 1000, 1001, i32::MAX]),
        1..=3 => rng.i32(-1..=3),
        _ => rng.i32(low..=high),
    }
}

fn condition(rng: &mut Rng) -> Condition {
    use Condition::*;
    let choices = [
        OnSale,
        NotOnSale,
        Multibuy,
        NoMultibuy,
        ByWeight,
        NotByWeight,
        SoldOut,
        InStock,
        Filled(pattern(rng)),
        Empty(pattern(rng)),
    ];
    rng.pick(&choices)
}

fn kind(rng: &mut Rng, assets: &mut Assets) -> Kind {
    let (ink, fill) = (rng.pick(&INKS), rng.bool().then(|| rng.pick(&INKS)));
    let (align, vertical) = (rng.pick(&ALIGNS), rng.pick(&ALIGNS));
    let face = if rng.one_in(10) {
        Face::Own(asset(rng, assets))
    } else {
        rng.pick(&[Face::Sans, Face::Narrow])
    };
    let font = Font {
        face,
        bold: rng.bool(),
        size: number(rng, 8, 24) as u16,
    };
    match rng.u8(..7) {
        0 | 1 => Kind::Text(Text {
            content: pattern(rng),
            font,
            ink,
            fill,
            align,
            vertical,
            wrap: rng.bool(),
            shrink: rng.bool(),
        }),
        2 | 3 => Kind::Price(Price {
            role: rng.pick(&PriceRole::ALL),
            caption: if rng.bool() {
                pattern(rng)
            } else {
                String::new()
            },
            style: PriceStyle {
                hide_symbol: rng.bool(),
                dash_for_zero_cents: rng.bool(),
                cents_only_below_one: rng.bool(),
            },
            raised_cents: rng.bool(),
            font,
            ink,
            fill,
            align,
            vertical,
        }),
        4 => {
            let symbology = rng.pick(&Symbology::ALL);
            let content = if rng.bool() {
                pattern(rng)
            } else {
                code(rng, symbology).typed
            };
            Kind::Barcode(Barcode {
                symbology,
                content,
                digits: rng.bool(),
            })
        }
        5 => Kind::Picture(Picture {
            asset: asset(rng, assets),
            method: rng.pick(&Method::ALL),
            red: rng.bool(),
            threshold: rng.u8(..),
        }),
        _ => Kind::Shape(Shape {
            figure: rng.pick(&[Figure::Line, Figure::Box, Figure::Ellipse]),
            stroke: number(rng, 0, 12) as u16,
            radius: number(rng, 0, 60) as u16,
            ink,
            fill,
        }),
    }
}

/// A picture or a font, whichever was wanted, which may not even be in the design.
fn asset(rng: &mut Rng, assets: &mut Assets) -> AssetId {
    let asset = if rng.one_in(3) {
        Asset::font("own", rng.pick(&FontFile::FIRST).bytes().into())
    } else {
        let size = Size::new(rng.u32(1..9), rng.u32(1..9));
        let mut rgba = vec![0; (4 * size.width * size.height) as usize];
        rng.fill(&mut rgba);
        Asset::picture("noise", size, &rgba)
    };
    let asset = asset.expect("both are sound");
    if rng.one_in(10) {
        asset.id()
    } else {
        assets.insert(asset)
    }
}

fn pattern(rng: &mut Rng) -> String {
    let piece = |rng: &mut Rng| match rng.u8(..8) {
        0..=2 => format!("{{{}}}", rng.pick(&Vec::from_iter(built_in_fields()))),
        3 => rng
            .pick(&[
                "{Größe}",
                "{column:name}",
                "{word:was}",
                "{word:}",
                "{nothing}",
                "{}",
                "{",
                "}}",
                "{{é}",
            ])
            .into(),
        _ => words(rng),
    };
    (0..rng.u8(..4)).map(|_| piece(rng)).collect()
}

fn words(rng: &mut Rng) -> String {
    let alphabets = [
        "AVfitea -/.,0159",
        "Äßéệơœ чайΩά",
        "שלום 12 (a)",
        "شاي لا ٣ـً a",
        // Marks without a base, joiners, changes of direction, and every kind of break.
        "e\u{301}\u{323}\u{200d}\u{200c}\u{fe0f}\u{ad}\u{feff}",
        "aש \u{200f}\u{202b}\u{202c}\u{202e}\u{2067}\u{2069}",
        "a \n\r\t\0\u{85}\u{a0}\u{1c}\u{2028}\u{2029}\u{200b}",
        "茶🍵ชา\u{fffd}\u{10ffff}",
    ];
    let mut text = String::new();
    for _ in 0..rng.u8(..4) {
        let alphabet = rng.pick(&alphabets);
        text += &rng.text(alphabet, 10);
    }
    if rng.one_in(200) {
        text.repeat(150)
    } else {
        text
    }
}

fn amount(rng: &mut Rng) -> Amount {
    let extreme = rng.pick(&[0, 1, 999_999, 10_u64.pow(17), 10_u64.pow(18) - 1]);
    let millionths = if rng.one_in(5) {
        extreme
    } else {
        rng.u64(1..2000) * 10_000
    };
    Amount::from_millionths(millionths).expect("it is below the limit")
}

fn date(rng: &mut Rng) -> Date {
    Date::from_unix_days(rng.pick(&[-1_000_000, 0, 20_000, 20_001, 10_000_000]))
}

fn product(rng: &mut Rng) -> Product {
    fn maybe<T>(rng: &mut Rng, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
        (!rng.one_in(4)).then(|| make(rng))
    }
    let count = |rng: &mut Rng| rng.pick(&[0, 1, 1, 1, 3, u32::MAX]);
    let units = [
        Unit::Gram,
        Unit::Pound,
        Unit::Litre,
        Unit::UsGallon,
        Unit::SquareMetre,
        Unit::Piece,
    ];
    let symbology = rng.pick(&Symbology::ALL);
    Product {
        name: words(rng),
        price: maybe(rng, amount),
        was_price: maybe(rng, amount),
        prior_price: maybe(rng, amount),
        sale: maybe(rng, |rng| Sale {
            price: amount(rng),
            starts: maybe(rng, date),
            ends: maybe(rng, date),
        }),
        multibuy: maybe(rng, |rng| Multibuy {
            count: count(rng),
            price: amount(rng),
        }),
        barcode: if rng.one_in(4) {
            words(rng)
        } else {
            code(rng, symbology).typed
        },
        sku: words(rng),
        quantity: maybe(rng, |rng| Quantity {
            count: count(rng),
            size: amount(rng),
            unit: rng.pick(&units),
        }),
        sold_by_weight: rng.bool(),
        sold_out: rng.bool(),
        fields: Fields::new(
            &["Größe", "name"].into_iter().collect(),
            [&*words(rng), &*words(rng)].into_iter(),
        ),
        ..Product::default()
    }
}

fn settings(rng: &mut Rng) -> Settings {
    Settings {
        locale: rng.pick(&Vec::from_iter(Locale::all())),
        currency: rng.pick(&Vec::from_iter(Currency::all())),
        unit_base: rng.pick(&catalog::UnitBase::ALL),
        rounding: rng.pick(&catalog::Rounding::ALL),
    }
}
