//! What is drawn over the label: outlines, guides and handles. None of it reaches the frame.
//!
//! They are on a canvas, so that a drag leaves the page's layout alone.

use leptos::{html::Canvas, prelude::*};
use shelfink_editor::{Axis, Editor, Guide, Handle};
use shelfink_label::{Align, ElementId, Rect};
use web_sys::{CanvasRenderingContext2d, Event};

use super::sight::Sight;
use crate::{
    design::{desk::Desk, preview::Problems},
    platform::drawing_context,
};

// The label is always white, so these do not follow the theme.
const SELECTION: &str = "#0a8c95";
const MARQUEE_FILL: &str = "#0a8c951f";
const HALO: &str = "#ffffffb3";
const ERROR: &str = "#d92d20";
const WARNING: &str = "#c27a00";
const GUIDE: &str = "#d6249f";
const PAPER: &str = "#fff";
/// The side of a handle's white middle, in CSS pixels.
const HANDLE_SIDE: f64 = 6.0;
/// No mark reaches further out from its box, in CSS pixels.
const REACH: f64 = 10.0;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Hovered,
    Selected,
    Error,
    Warning,
    Guide,
    Marquee,
    Handles,
}

#[component]
pub(super) fn Marks(
    desk: Desk,
    hovered: RwSignal<Option<ElementId>>,
    scale: Memo<f64>,
    sight: Signal<Sight>,
) -> impl IntoView {
    let canvas = NodeRef::<Canvas>::new();
    let marks = Memo::new(move |_| {
        desk.library.lead.track();
        let label = desk.preview.label.read();
        desk.with_editor(|editor| marks(editor, &label.problems, hovered.get()))
    });
    let emptied = Trigger::new();
    Effect::new(move |drawn: Option<Option<Edges>>| {
        emptied.track();
        let (sight, scale, marks) = (sight.get(), scale.get(), marks.read());
        let (width, height) = sight.screen_size();
        let pen = Pen {
            context: drawing_context(&canvas.get()?, width, height)?,
            sight,
            scale,
        };
        drawn.flatten().inspect(|&drawn| pen.erase(drawn));
        marks.iter().for_each(|&(mark, area)| pen.draw(mark, area));
        let extents = marks.iter().map(|&(_, area)| pen.extent(area));
        extents.reduce(joined)
    });
    let is_empty = Memo::new(move |_| marks.read().is_empty());
    view! { <canvas class="marks" class:empty=is_empty aria-hidden="true" style=move || sight.get().style() node_ref=canvas on:contextrestored=move |_: Event| emptied.notify()></canvas> }
}

/// From back to front.
fn marks(editor: &Editor, problems: &Problems, hovered: Option<ElementId>) -> Vec<(Mark, Rect)> {
    let mut marks = Vec::new();
    for element in &editor.design().elements {
        let fault = problems
            .worst_of(element.id)
            .map(|problem| match problem.is_blocking() {
                true => Mark::Error,
                false => Mark::Warning,
            });
        let choice = match editor.selection().contains(&element.id) {
            true => Some(Mark::Selected),
            false => (hovered == Some(element.id)).then_some(Mark::Hovered),
        };
        marks.extend(
            fault
                .into_iter()
                .chain(choice)
                .map(|mark| (mark, element.bounds)),
        );
    }
    marks.extend(editor.marquee().map(|area| (Mark::Marquee, area)));
    marks.extend(editor.movable_bounds().map(|area| (Mark::Handles, area)));
    let sheet = editor.design().bounds();
    for &Guide { axis, position } in editor.guides() {
        let line = match axis {
            Axis::Across => Rect::new(position, 0, 0, sheet.height),
            Axis::Down => Rect::new(0, position, sheet.width, 0),
        };
        marks.push((Mark::Guide, line));
    }
    marks
}

/// Draws on whole screen pixels, so that lines stay sharp at any zoom. Lengths are in CSS pixels.
struct Pen {
    context: CanvasRenderingContext2d,
    sight: Sight,
    scale: f64,
}

/// Left, top, right and bottom, in screen pixels.
type Edges = [f64; 4];

impl Pen {
    fn draw(&self, mark: Mark, area: Rect) {
        let edges = self.edges(area);
        match mark {
            Mark::Hovered => self.outline(edges, SELECTION, 0.0, 1.0),
            Mark::Selected => {
                self.outline(edges, HALO, 2.0, 1.0);
                self.outline(edges, SELECTION, 0.0, 2.0);
            }
            Mark::Error => self.dashed_outline(edges, ERROR),
            Mark::Warning => self.dashed_outline(edges, WARNING),
            Mark::Guide => self.fill(grown(edges, self.length(1.0)), GUIDE),
            Mark::Marquee => {
                self.fill(edges, MARQUEE_FILL);
                self.outline(edges, SELECTION, 0.0, 1.0);
            }
            Mark::Handles => {
                self.outline(edges, SELECTION, 0.0, 1.0);
                for handle in Handle::ALL {
                    self.handle(grown(edges, self.length(1.0)), handle);
                }
            }
        }
    }

    /// All that a mark round `area` may touch.
    fn extent(&self, area: Rect) -> Edges {
        grown(self.edges(area), self.length(REACH))
    }

    fn erase(&self, [left, top, right, bottom]: Edges) {
        self.context
            .clear_rect(left, top, right - left, bottom - top);
    }

    fn handle(&self, [left, top, right, bottom]: Edges, handle: Handle) {
        let along = |align, start: f64, end: f64| match align {
            Align::Start => start,
            Align::Center => start.midpoint(end).round(),
            Align::End => end,
        };
        let (x, y) = (
            along(handle.across, left, right),
            along(handle.down, top, bottom),
        );
        let middle = grown([x, y, x, y], self.length(HANDLE_SIDE / 2.0));
        self.fill(grown(middle, self.length(2.0)), SELECTION);
        self.fill(middle, PAPER);
    }

    fn dashed_outline(&self, edges: Edges, colour: &str) {
        let dashes = js_sys::Array::of2(&self.length(6.0).into(), &self.length(4.0).into());
        self.context.save();
        _ = self.context.set_line_dash(&dashes);
        self.outline(edges, colour, 3.0, 2.0);
        self.context.restore();
    }

    /// A line of `thickness` round `edges`, at a distance of `gap`.
    fn outline(&self, edges: Edges, colour: &str, gap: f64, thickness: f64) {
        let thickness = self.length(thickness);
        let [left, top, right, bottom] = grown(edges, self.length(gap) + thickness / 2.0);
        self.context.set_stroke_style_str(colour);
        self.context.set_line_width(thickness);
        self.context
            .stroke_rect(left, top, right - left, bottom - top);
    }

    fn fill(&self, [left, top, right, bottom]: Edges, colour: &str) {
        self.context.set_fill_style_str(colour);
        self.context
            .fill_rect(left, top, right - left, bottom - top);
    }

    fn edges(&self, area: Rect) -> Edges {
        let across = |x: i32| self.length(f64::from(x) * self.scale - self.sight.left);
        let down = |y: i32| self.length(f64::from(y) * self.scale - self.sight.top);
        [
            across(area.x),
            down(area.y),
            across(area.right()),
            down(area.bottom()),
        ]
    }

    fn length(&self, css_pixels: f64) -> f64 {
        (css_pixels * self.sight.density).round()
    }
}

fn grown([left, top, right, bottom]: Edges, by: f64) -> Edges {
    [left - by, top - by, right + by, bottom + by]
}

fn joined(one: Edges, other: Edges) -> Edges {
    [
        one[0].min(other[0]),
        one[1].min(other[1]),
        one[2].max(other[2]),
        one[3].max(other[3]),
    ]
}
