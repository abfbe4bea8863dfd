//! Every barcode that passes the checks scans as what was typed.
//!
//! Each case is one barcode, with neighbours that come right up to its quiet zones or just into
//! them. It is scanned from the frame that the panel would be sent.

use std::collections::HashSet;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;
use shelfink_barcode::Symbol;
use shelfink_catalog::{Date, Product, Settings};
use shelfink_label::*;
use shelfink_panel::{Frame, Ink, Panel, Rotation};

use crate::{
    INKS, Pick,
    codes::{Code, code},
    scanner::{scan_area, scan_line},
};

/// For each of the eleven kinds: 5,060 in all.
const SCANS: usize = 460;

struct Case {
    code: Code,
    design: Design,
    barcode: Element,
    /// Where to aim, in the barcode's own upright box, and the pixels to a module there.
    aim: Option<(Rectangle, u32)>,
}

impl Case {
    fn new(rng: &mut Rng, symbology: Symbology) -> Self {
        let code = code(rng, symbology);
        let panel = rng.pick(&Vec::from_iter(Panel::all()));
        let design = Design {
            rotation: rng.pick(&Rotation::ALL),
            ..Design::blank(panel)
        };
        let symbol = Symbol::encode(&code.typed, symbology)
            .unwrap_or_else(|error| panic!("{:?}: {error}", code.typed));

        // Mostly a box that is just large enough, so that nothing but the checks keeps others away.
        let (digits, rotation) = (rng.bool(), rng.pick(&Rotation::ALL));
        let room = rotation.turn_size(design.size());
        let mut sizes = (1..=rng.u32(1..=3)).map(|module| symbol.size_at(module, digits));
        let tight = sizes
            .rfind(|size| size.width <= room.width && size.height <= room.height)
            .unwrap_or(room);
        let mut slack = || rng.pick(&[-1, 0, 0, 0, 0, 0, 1, 2, 7, 20]);
        let size = Size::new(
            tight.width.saturating_add_signed(slack()),
            tight.height.saturating_add_signed(slack()),
        );

        let Size { width, height } = rotation.turn_size(size);
        let mut place = |length: u32, room: u32| {
            let last = room.saturating_sub(length) as i32;
            let anywhere = rng.i32(0..=last);
            let near_an_edge = rng.pick(&[-1, 0, 0, last, last, last + 1]);
            if rng.one_in(4) {
                near_an_edge
            } else {
                anywhere
            }
        };
        let bounds = Rect::new(
            place(width, design.size().width),
            place(height, design.size().height),
            width as i32,
            height as i32,
        );
        let kind = Kind::Barcode(Barcode {
            symbology,
            digits,
            ..Barcode::default()
        });
        let layout = symbol.layout(Rectangle::new(Point::zero(), size), digits);
        let mut case = Self {
            aim: layout
                .ok()
                .map(|layout| (layout.scan_area(), layout.module())),
            barcode: Element {
                rotation,
                ..Element::new(bounds, kind)
            },
            code,
            design,
        };
        case.crowd(rng);
        case
    }

    /// Puts the barcode on the label, in front of some neighbours and behind others.
    fn crowd(&mut self, rng: &mut Rng) {
        let keep_out = self.aim.map_or(self.barcode.bounds, |(area, _)| {
            self.area(area, Self::on_label).into()
        });
        let mut elements = vec![self.barcode.clone()];
        for _ in 0..rng.u8(1..=4) {
            let bounds = beside(rng, keep_out);
            elements.push(Element::new(
                bounds,
                neighbour(rng, &mut self.design.assets),
            ));
        }
        rng.shuffle(&mut elements);
        if rng.one_in(8) {
            let Rect {
                x,
                y,
                width,
                height,
            } = keep_out;
            elements.insert(
                0,
                Element::new(
                    Rect::new(x - 2, y - 2, width + 4, height + 4),
                    block(rng.pick(&INKS)),
                ),
            );
        }
        for element in elements {
            self.design.add(element);
        }
    }

    fn on_label(&self, point: Point) -> Point {
        let Element {
            bounds, rotation, ..
        } = self.barcode;
        rotation.turn_pixel(point, rotation.turn_size(bounds.size()))
            + Point::new(bounds.x, bounds.y)
    }

    fn on_panel(&self, point: Point) -> Point {
        self.design
            .rotation
            .turn_pixel(self.on_label(point), self.design.size())
    }

    fn area(&self, area: Rectangle, place: fn(&Self, Point) -> Point) -> Rectangle {
        let far_corner = area.bottom_right().expect("it is not empty");
        Rectangle::with_corners(place(self, area.top_left), place(self, far_corner))
    }

    /// Scans a matrix once, and bars along their top, their bottom and somewhere between.
    /// Returns whether other ink touches the quiet zone from outside.
    fn scan(&self, rng: &mut Rng, panel: &Frame) -> Result<bool, String> {
        let (area, module) = self.aim.ok_or("it should not fit")?;
        let (kind, on_panel) = (self.code.kind, self.area(area, Self::on_panel));
        let readings = if kind.is_matrix() {
            vec![scan_area(panel, kind, on_panel, 3_u32.div_ceil(module))?]
        } else {
            let bearer = if kind == Symbology::Itf14 {
                2 * module as i32
            } else {
                0
            };
            let (columns, rows) = (area.columns(), area.rows());
            let (top, bottom) = (rows.start + bearer, rows.end - 1 - bearer);
            let beam = |y| {
                scan_line(
                    panel,
                    kind,
                    self.on_panel(Point::new(columns.start, y)),
                    self.on_panel(Point::new(columns.end - 1, y)),
                )
            };
            vec![beam(top)?, beam(rng.i32(top..bottom))?, beam(bottom)?]
        };
        if let Some(reading) = readings.iter().find(|reading| **reading != self.code.read) {
            return Err(format!("it reads {reading:?}"));
        }
        let sides = [-1, area.size.width as i32].map(|x| {
            Rectangle::new(
                area.top_left + Point::new(x, 0),
                Size::new(1, area.size.height),
            )
        });
        Ok(sides
            .into_iter()
            .any(|side| !panel.is_all(&self.area(side, Self::on_panel), Ink::White)))
    }
}

/// A box along one side of `area`: touching it, a pixel short of it, or reaching into it.
fn beside(rng: &mut Rng, area: Rect) -> Rect {
    let deep = rng.i32(2..30);
    let reach = rng.pick(&[-1, 0, 0, 0, 0, 0, 0, 0, 1, 1, deep]);
    let (width, height) = (rng.i32(4..40), rng.i32(4..30));
    let along = Rect::new(
        rng.i32(area.x - width..=area.right()),
        rng.i32(area.y - height..=area.bottom()),
        width,
        height,
    );
    match rng.u8(..6) {
        0 | 1 => Rect {
            x: area.x - width + reach,
            ..along
        },
        2 | 3 => Rect {
            x: area.right() - reach,
            ..along
        },
        4 => Rect {
            y: area.y - height + reach,
            ..along
        },
        _ => Rect {
            y: area.bottom() - reach,
            ..along
        },
    }
}

fn block(ink: Ink) -> Kind {
    Kind::Shape(Shape {
        ink,
        fill: Some(ink),
        ..Shape::default()
    })
}

fn neighbour(rng: &mut Rng, assets: &mut Assets) -> Kind {
    let ink = rng.pick(&INKS);
    match rng.u8(..6) {
        0 => Kind::Shape(Shape {
            figure: rng.pick(&[Figure::Line, Figure::Box, Figure::Ellipse]),
            ink,
            ..Shape::default()
        }),
        // These letters reach out of their box, and look like bars.
        1 => Kind::Text(Text {
            content: rng.pick(&["jIlIf", "|||", "ÅÇ_"]).into(),
            font: Font {
                face: Face::Narrow,
                bold: false,
                size: 12,
            },
            align: rng.pick(&[Align::Start, Align::End]),
            ink,
            ..Text::default()
        }),
        2 => {
            let brown =
                Asset::picture("brown", Size::new(1, 1), &[150, 70, 70, 255]).expect("one pixel");
            Kind::Picture(Picture::new(assets.insert(brown)))
        }
        _ => block(ink),
    }
}

fn every_code_that_passes_scans(symbology: Symbology) {
    let (settings, today) = (Settings::default(), Date::from_unix_days(0));
    let mut renderer = Renderer::with_embedded_fonts();
    let (mut scanned, mut crowded, mut intruded) = (0, 0, 0);
    let (mut hangings, mut turns) = (HashSet::new(), HashSet::new());

    for seed in ((symbology as u64) << 32..).take(4 * SCANS) {
        let rng = &mut Rng::with_seed(seed);
        let case = Case::new(rng, symbology);
        let Case { design, code, .. } = &case;
        let product = Product {
            barcode: code.typed.clone(),
            ..Product::default()
        };
        let label = renderer.render(design, &product, &settings, today);
        if label.is_blocked() {
            let is_intrusion = |problem: &Problem| {
                matches!(
                    problem.kind,
                    ProblemKind::QuietZoneInked(_) | ProblemKind::BarcodeCovered(_)
                )
            };
            intruded += usize::from(label.problems.iter().any(is_intrusion));
            continue;
        }
        match case.scan(rng, &label.frame.rotated(design.rotation)) {
            Ok(is_crowded) => crowded += usize::from(is_crowded),
            Err(fault) => panic!(
                "seed {seed}, {:?}: {fault}\n{}{:?}",
                code.typed,
                design.to_json(),
                label.frame
            ),
        }
        hangings.insert((design.panel, design.rotation));
        turns.insert((design.rotation, case.barcode.rotation));
        scanned += 1;
        if scanned == SCANS {
            break;
        }
    }

    // Checks that refused everything, or cases that never came close, would prove nothing.
    assert_eq!(scanned, SCANS);
    assert_eq!(
        (hangings.len(), turns.len()),
        (Panel::all().count() * 4, 4 * 4)
    );
    assert!(
        crowded > SCANS / 4,
        "only {crowded} had ink against a quiet zone"
    );
    assert!(
        intruded > SCANS / 10,
        "only {intruded} were refused for a neighbour"
    );
}

macro_rules! symbologies {
    ($($test:ident: $symbology:ident,)*) => {
        const _: () = assert!([$(Symbology::$symbology),*].len() == Symbology::ALL.len());
        $(
            #[test]
            fn $test() {
                every_code_that_passes_scans(Symbology::$symbology);
            }
        )*
    };
}

symbologies! {
    automatic: Automatic,
    ean_13: Ean13,
    ean_8: Ean8,
    upc_a: UpcA,
    upc_e: UpcE,
    code_128: Code128,
    gs1_128: Gs1_128,
    itf_14: Itf14,
    qr: Qr,
    digital_link: DigitalLink,
    data_matrix: DataMatrix,
}
