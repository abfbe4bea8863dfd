//! From a design and a product to a frame and its problems.

mod barcode;
mod checks;
mod picture;
mod price;
mod shape;
mod text;

use std::sync::Arc;

use shelfink_catalog::{Amount, Date, Fault, Field, Prices, Product, Settings};
use shelfink_panel::{Frame, Ink, Rotation};

pub(crate) use self::barcode::room_for_barcode;
use self::{
    checks::{Guard, Guarded, Layer},
    picture::Pictures,
};
use crate::{
    AssetError, Assets, Design, Element, ElementId, FontFile, Kind, Problem, ProblemKind, Rect,
    binding::{Binding, Expanded, Sources},
    drawing::Mark,
    text::{Typesetter, open_font},
};

/// A label and what the checks found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rendered {
    /// The label as it hangs. Turned by [`Design::rotation`], it is what the panel takes.
    pub frame: Frame,
    /// Blocking problems first, then warnings.
    pub problems: Vec<Problem>,
    /// The elements that drew something for this product, from back to front.
    pub shown: Vec<ElementId>,
    /// The files to [add](Renderer::add_font) before rendering again. They may lead to more.
    pub fonts_wanted: Vec<FontFile>,
}

impl Rendered {
    /// Whether the label must not be sent, which includes waiting for a font.
    pub fn is_blocked(&self) -> bool {
        self.problems.iter().any(Problem::is_blocking)
    }

    /// Whether an element is left out until a font or the shaper has been added.
    pub fn is_incomplete(&self) -> bool {
        self.problems.iter().any(Problem::is_passing)
    }
}

/// Draws labels. Keep one: it remembers words, glyphs and pictures, within a fixed memory budget.
/// What it drew before never changes what it draws next.
#[derive(Default)]
pub struct Renderer {
    typesetter: Typesetter,
    pictures: Pictures,
    marks: Vec<Mark>,
    guarded: Vec<Guarded>,
}

impl Renderer {
    /// A renderer that has yet to be given its [fonts](Self::add_font) and [shaper](Self::add_shaper).
    pub fn new() -> Self {
        Self::default()
    }

    /// A renderer with all the shipped fonts and the shaper.
    #[cfg(feature = "embedded-fonts")]
    pub fn with_embedded_fonts() -> Self {
        let mut renderer = Self::new();
        renderer.add_shaper();
        for file in FontFile::all() {
            let font = open_font(Arc::new(file.bytes())).expect("the shipped fonts are sound");
            renderer.typesetter.fonts.add(file, font);
        }
        renderer
    }

    /// Lets it set what is not Western European text in a shipped font. This is a step of its own
    /// so that a web app can leave the shaper's code out of its first download.
    pub fn add_shaper(&mut self) {
        self.typesetter.add_shaper();
    }

    /// Hands in the content of a shipped font file, as [`Rendered::fonts_wanted`] asks.
    pub fn add_font(&mut self, file: FontFile, bytes: Vec<u8>) -> Result<(), AssetError> {
        self.typesetter.fonts.add(file, open_font(Arc::new(bytes))?);
        Ok(())
    }

    /// Draws and checks the label of `product` with the prices in force `today`.
    pub fn render(
        &mut self,
        design: &Design,
        product: &Product,
        settings: &Settings,
        today: Date,
    ) -> Rendered {
        self.typesetter.trim();
        self.marks.clear();
        self.guarded.clear();
        let binding = Binding::new(product, settings, today);
        let faults = faults(&binding);
        let mut frame = Frame::new(design.size());
        let mut problems = Vec::new();
        let mut layers: Vec<Layer> = Vec::with_capacity(design.elements.len());

        for element in &design.elements {
            if element.hidden
                || element
                    .condition
                    .as_ref()
                    .is_some_and(|condition| !binding.holds(condition))
            {
                continue;
            }
            let layer = Sheet {
                element: element.id,
                room: Rect::of_size(element.rotation.turn_size(element.clamped_bounds().size())),
                rotation: element.rotation,
                has_red: design.panel.has_red,
                assets: &design.assets,
                binding: &binding,
                faults: &faults,
                typesetter: &mut self.typesetter,
                pictures: &mut self.pictures,
                marks: &mut self.marks,
                guarded: &mut self.guarded,
                problems: &mut problems,
            }
            .draw(element);
            if let Some(layer) = layer {
                layer.check_and_paint(
                    &layers,
                    &self.marks,
                    &self.guarded,
                    &mut frame,
                    &mut problems,
                );
                layers.push(layer);
            }
        }

        let (mut problems, warnings): (Vec<_>, Vec<_>) =
            problems.into_iter().partition(Problem::is_blocking);
        problems.extend(warnings);
        let mut fonts_wanted = Vec::new();
        for problem in &problems {
            if let ProblemKind::FontLoading(file) = problem.kind {
                push_once(&mut fonts_wanted, file);
            }
        }
        Rendered {
            frame,
            problems,
            shown: layers.iter().map(|layer| layer.element).collect(),
            fonts_wanted,
        }
    }
}

/// What is wrong with the product. Its price is checked afresh, wherever the product came from.
fn faults(binding: &Binding) -> Vec<shelfink_catalog::Problem> {
    let mut faults: Vec<_> = binding.product.check(binding.settings).collect();
    let offer = binding.product.multibuy.map(|offer| offer.price);
    let found = match binding.prices.price {
        None => Some((Field::Price, Fault::Missing)),
        Some(Amount::ZERO) => Some((Field::Price, Fault::Zero)),
        Some(_) => (offer == Some(Amount::ZERO)).then_some((Field::MultibuyPrice, Fault::Zero)),
    };
    if let Some((field, fault)) = found
        && !faults
            .iter()
            .any(|known| known.field == field && known.blocks())
    {
        faults.push(shelfink_catalog::Problem::new(
            field,
            fault,
            if fault == Fault::Zero { "0" } else { "" },
        ));
    }
    faults
}

fn push_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

/// Where one element is laid out: upright, with its corner at the origin.
struct Sheet<'a> {
    element: ElementId,
    room: Rect,
    /// The turn that its marks have yet to take.
    rotation: Rotation,
    has_red: bool,
    assets: &'a Assets,
    binding: &'a Binding<'a>,
    faults: &'a [shelfink_catalog::Problem],
    typesetter: &'a mut Typesetter,
    pictures: &'a mut Pictures,
    marks: &'a mut Vec<Mark>,
    guarded: &'a mut Vec<Guarded>,
    problems: &'a mut Vec<Problem>,
}

impl Sheet<'_> {
    /// Lays the element out and moves it into its box. `None` if it draws nothing.
    fn draw(mut self, element: &Element) -> Option<Layer> {
        let (first_mark, first_guarded) = (self.marks.len(), self.guarded.len());
        self.typesetter.met_damage = false;
        let outcome = match &element.kind {
            Kind::Text(text) => self.text(text),
            Kind::Price(price) => self.price(price),
            Kind::Barcode(barcode) => self.barcode(barcode),
            Kind::Picture(picture) => self.picture(picture),
            Kind::Shape(shape) => {
                self.shape(shape);
                Ok(())
            }
        };
        if let Err(problem) = outcome {
            self.report(problem);
        }
        if self.typesetter.met_damage {
            self.report(ProblemKind::DamagedFont);
        }

        let (Rect { x, y, .. }, size) = (element.clamped_bounds(), self.room.size());
        let available = |ink| {
            if ink == Ink::Red && !self.has_red {
                Ink::Black
            } else {
                ink
            }
        };
        let mut extent = Rect::default();
        for mark in &mut self.marks[first_mark..] {
            if self.rotation != Rotation::Deg0 {
                mark.turn(self.rotation, size);
            }
            mark.area = mark.area.translated(x, y);
            mark.ink = available(mark.ink);
            extent = extent.union(mark.area);
        }
        for guarded in &mut self.guarded[first_guarded..] {
            guarded.area = guarded.area.turned(self.rotation, size).translated(x, y);
            guarded.ink = available(guarded.ink);
        }
        (!extent.is_empty()).then_some(Layer {
            element: element.id,
            extent,
            marks: first_mark..self.marks.len(),
            guarded: first_guarded..self.guarded.len(),
        })
    }

    fn report(&mut self, kind: ProblemKind) {
        push_once(
            self.problems,
            Problem {
                element: self.element,
                kind,
            },
        );
    }

    /// Has the checks watch `area`, which holds something in `ink` that must stay readable.
    fn guard(&mut self, guard: Guard, area: Rect, ink: Ink) {
        if !area.is_empty() {
            self.guarded.push(Guarded {
                element: self.element,
                guard,
                area,
                ink,
            });
        }
    }

    /// Fills in the placeholders of `pattern`, and reports what is wrong with their fields.
    fn expand<'p>(&mut self, pattern: &'p str) -> Expanded<'p> {
        let expanded = self.binding.expand(pattern);
        if let Some(name) = expanded.unknown {
            self.report(ProblemKind::UnknownField(name.into()));
        }
        self.check_sources(expanded.sources);
        if expanded.has_was_price {
            self.check_was_price();
        }
        expanded
    }

    fn check_was_price(&mut self) {
        if let Prices {
            price: Some(price),
            was: Some(was),
            ..
        } = self.binding.prices
            && was <= price
        {
            self.report(ProblemKind::WasPriceNotHigher);
        }
    }

    /// Reports each fault in `sources` at the first element that shows it.
    fn check_sources(&mut self, sources: Sources) {
        for fault in self.faults.iter().filter(|fault| sources.has(fault.field)) {
            let kind = ProblemKind::Product(fault.clone());
            if !self.problems.iter().any(|problem| problem.kind == kind) {
                self.report(kind);
            }
        }
    }
}
