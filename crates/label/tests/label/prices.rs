//! Price elements.

use embedded_graphics::geometry::Point;
use shelfink_catalog::{Currency, Locale, PriceStyle, Product, Rounding, Settings, UnitBase};
use shelfink_label::{Align, Face, Font, Price, PriceRole, Rect};
use shelfink_panel::{Frame, Ink};

use crate::support::*;

const SIZE: u16 = 14;

fn level(role: PriceRole) -> Price {
    Price {
        raised_cents: false,
        font: sans(SIZE),
        ..Price::new(role)
    }
}

fn shown(settings: &Settings, element: Price, product: &Product) -> Frame {
    let label = render_in(settings, &design([price(ROOMY, element)]), product);
    assert_eq!(label.problems, []);
    trimmed(&label.frame)
}

fn costing(amount: u32) -> Product {
    Product {
        price: cents(amount),
        ..product()
    }
}

#[test]
fn prices_are_written_as_the_locale_writes_them() {
    // From CLDR 48.
    for (language, expected) in [
        ("en-US", "$1,234.00"),
        ("de-DE", "1.234,00\u{a0}€"),
        ("nl-NL", "€\u{a0}1.234,00"),
        ("de-CH", "CHF\u{a0}1'234.00"),
        ("fr-FR", "1\u{202f}234,00\u{a0}€"),
        ("pl-PL", "1234,00\u{a0}zł"),
        ("ja-JP", "¥1,234"),
        ("hu-HU", "1234\u{a0}Ft"),
        ("ar-KW", "1,234.000\u{a0}KWD"),
    ] {
        let frame = shown(
            &Settings::for_language(language),
            level(PriceRole::Selling),
            &costing(123_400),
        );
        assert_eq!(frame, written(expected, sans(SIZE)), "{language}");
    }
}

#[test]
fn shelf_styles_replace_the_usual_form() {
    let usual = PriceStyle::default();
    let dash = PriceStyle {
        dash_for_zero_cents: true,
        hide_symbol: true,
        ..usual
    };
    let pence = PriceStyle {
        cents_only_below_one: true,
        ..usual
    };
    for (language, style, amount, expected) in [
        ("de", dash, 500, "5,–"),
        ("de", dash, 550, "5,50"),
        ("sv", dash, 500, "5:-"),
        ("en-GB", pence, 85, "85p"),
        ("en-US", pence, 99, "99¢"),
        ("en-GB", pence, 185, "£1.85"),
    ] {
        let element = Price {
            style,
            ..level(PriceRole::Selling)
        };
        let frame = shown(&Settings::for_language(language), element, &costing(amount));
        assert_eq!(frame, written(expected, sans(SIZE)), "{expected}");
    }
}

#[test]
fn every_locale_and_currency_has_its_glyphs_in_every_face() {
    let locales = Locale::all().map(Settings::for_locale);
    let currencies = Currency::all().map(|currency| Settings {
        currency,
        ..Settings::default()
    });
    for settings in locales.chain(currencies) {
        for (face, bold) in STYLES {
            let element = Price {
                font: Font {
                    face,
                    bold,
                    size: SIZE,
                },
                ..Price::new(PriceRole::Unit)
            };
            let label = render_in(
                &settings,
                &design([price(ROOMY, element)]),
                &costing(1_299_900),
            );
            assert_eq!(label.problems, [], "{settings:?}");
        }
    }
}

#[test]
fn raised_cents_are_small_and_level_with_the_top_of_the_digits() {
    let style = PriceStyle {
        hide_symbol: true,
        ..PriceStyle::default()
    };
    let element = Price {
        style,
        font: sans(80),
        ..Price::new(PriceRole::Selling)
    };
    let frame = shown(&Settings::default(), element, &costing(777));
    let shapes = glyphs(&frame);
    let (whole, last_cent) = (shapes[0], shapes[shapes.len() - 1]);
    assert_eq!(whole.y, last_cent.y);
    assert!((40..60).contains(&(100 * last_cent.height / whole.height)));

    let on_the_baseline = Rect::from_edges(
        whole.right(),
        whole.bottom() - 1,
        last_cent.right(),
        whole.bottom(),
    );
    assert!(
        !frame.is_all(&on_the_baseline.into(), Ink::White),
        "the decimal mark stays"
    );
}

#[test]
fn a_sign_after_the_number_stands_under_raised_cents() {
    let shown = |hide_symbol| {
        let style = PriceStyle {
            hide_symbol,
            ..PriceStyle::default()
        };
        shown(
            &Settings::for_language("de"),
            Price {
                style,
                ..Price::default()
            },
            &costing(777),
        )
    };
    let (with_sign, without) = (shown(false), shown(true));
    assert!(with_sign.size().width.abs_diff(without.size().width) <= 2);
    assert!(pixels(&with_sign, Ink::Black).count() > pixels(&without, Ink::Black).count());
}

#[test]
fn a_long_price_shrinks_into_its_box() {
    for width in [300, 150, 70] {
        let bounds = Rect::new(20, 20, width, 70);
        let label = render(&design([selling_price(bounds)]), &costing(1_299_999));
        assert_eq!(label.problems, []);
        let area = inked(&label.frame);
        assert!(
            bounds.contains(area) && area.width > width * 2 / 3,
            "{area:?} in {width}"
        );
    }
}

#[test]
fn a_price_follows_its_alignment() {
    let area = |align| {
        inked(
            &draw([price(
                ROOMY,
                Price {
                    align,
                    vertical: align,
                    ..level(PriceRole::Selling)
                },
            )])
            .frame,
        )
    };
    let [start, center, end] = [Align::Start, Align::Center, Align::End].map(area);
    assert!(start.x - ROOMY.x <= 2 && start.y - ROOMY.y <= 2);
    assert!(ROOMY.right() - end.right() <= 2 && ROOMY.bottom() - end.bottom() <= 4);
    assert!(
        (2 * center.x - start.x - end.x).abs() <= 1 && (2 * center.y - start.y - end.y).abs() <= 1
    );
}

#[test]
fn the_was_price_is_struck_through_but_not_its_caption() {
    let product = Product {
        was_price: cents(1000),
        prior_price: cents(1000),
        ..product()
    };
    let [was, unstruck] = [PriceRole::Was, PriceRole::Prior].map(|role| {
        shown(
            &Settings::default(),
            Price {
                caption: "was".into(),
                ..level(role)
            },
            &product,
        )
    });
    assert_eq!(unstruck, written("was $10.00", sans(SIZE)));
    assert_eq!(glyphs(&was)[..3], glyphs(&unstruck)[..3]);
    assert_eq!(glyphs(&was).len(), 4, "one line joins the whole amount");
}

#[test]
fn a_saving_is_never_overstated() {
    let settings = Settings::for_language("en-GB");
    // 2.00 off 3.00 is 66.7 %, and the lower prior price counts where there is one.
    for (prior_price, amount, percent) in [
        (None, "Save £2.00", "−66%"),
        (cents(150), "Save £0.50", "−33%"),
    ] {
        let product = Product {
            was_price: cents(300),
            prior_price,
            ..costing(100)
        };
        assert_eq!(
            shown(&settings, level(PriceRole::Saving), &product),
            written(amount, sans(SIZE))
        );
        assert_eq!(
            shown(&settings, level(PriceRole::SavingPercent), &product),
            written(percent, sans(SIZE))
        );
    }
}

#[test]
fn the_unit_price_follows_the_shops_base_and_rounding() {
    // 2.50 for 750 ml.
    for (unit_base, rounding, expected) in [
        (UnitBase::KilogramOrLitre, Rounding::Nearest, "£3.33/L"),
        (UnitBase::KilogramOrLitre, Rounding::Up, "£3.34/L"),
        (
            UnitBase::HundredGramsOrMillilitres,
            Rounding::TenthsBelowOne,
            "£0.333/100 ml",
        ),
    ] {
        let settings = Settings {
            unit_base,
            rounding,
            ..Settings::for_language("en-GB")
        };
        assert_eq!(
            shown(&settings, level(PriceRole::Unit), &costing(250)),
            written(expected, sans(SIZE))
        );
    }
}

#[test]
fn a_price_that_the_product_lacks_leaves_no_caption_or_fill() {
    let bare = Product {
        quantity: None,
        ..product()
    };
    for role in PriceRole::ALL
        .into_iter()
        .filter(|&role| role != PriceRole::Selling)
    {
        let element = Price {
            fill: Some(Ink::Red),
            ..Price::new(role)
        };
        let label = render(&design([price(ROOMY, element)]), &bare);
        assert_eq!((label.problems, label.shown), (vec![], vec![]), "{role:?}");
    }
}

/// The patches of ink that touch no other, even at a corner.
fn patches(frame: &Frame) -> Vec<Rect> {
    let mut left: Vec<Point> = pixels(frame, Ink::Black).collect();
    let mut found = Vec::new();
    while let Some(start) = left.pop() {
        let (mut reached, mut patch) = (vec![start], Rect::new(start.x, start.y, 1, 1));
        while let Some(at) = reached.pop() {
            patch = patch.union(Rect::new(at.x, at.y, 1, 1));
            let touches =
                |other: &mut Point| (*other - at).abs().x <= 1 && (*other - at).abs().y <= 1;
            reached.extend(left.extract_if(.., touches));
        }
        found.push(patch);
    }
    found
}

#[test]
fn the_decimal_mark_stands_free_at_every_readable_size() {
    let mut merged = Vec::new();
    for (face, bold) in [
        (Face::Sans, false),
        (Face::Sans, true),
        (Face::Narrow, false),
        (Face::Narrow, true),
    ] {
        for (size, raised_cents) in (9..=32).flat_map(|size| [(size, false), (size, true)]) {
            for (language, amount) in ["en-GB", "de-DE"]
                .into_iter()
                .flat_map(|language| [349, 229, 474].map(|amount| (language, amount)))
            {
                let element = Price {
                    raised_cents,
                    font: Font { face, bold, size },
                    ..Price::new(PriceRole::Selling)
                };
                let patches = patches(&shown(
                    &Settings::for_language(language),
                    element,
                    &costing(amount),
                ));
                let digit = patches
                    .iter()
                    .max_by_key(|patch| patch.height)
                    .expect("ink");
                let is_mark = |patch: &Rect| {
                    patch.y > digit.y + digit.height / 2
                        && patch.width <= digit.height / 2
                        && patch.bottom() >= digit.bottom() - 1
                };
                if !patches.iter().any(is_mark) {
                    merged.push(format!("{amount} in {language}, {face:?} bold {bold} at {size}, raised {raised_cents}"));
                }
            }
        }
    }
    assert!(merged.is_empty(), "{}", merged.join("\n"));
}
