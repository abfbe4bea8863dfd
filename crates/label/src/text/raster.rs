//! One-bit scan conversion by TrueType's rules, which are what a font's hints aim at.
//!
//! A pixel is ink if its centre is inside the outline. A stroke that passes between two centres
//! gets the nearer pixel ("dropout control"). Thresholding an anti-aliased rendering instead
//! breaks thin diagonals and clots small counters.

use shelfink_panel::Bitmap;
use skrifa::PathSink;

use crate::Rect;

/// Across and down, in pixels from the pen.
type Vertex = [f32; 2];
const X: usize = 0;
const Y: usize = 1;

/// Lets a centre that lies exactly on the outline count as inside.
const ON_EDGE: f32 = 1.0 / 256.0;

/// A glyph's contours as straight edges.
#[derive(Default)]
pub(super) struct Outline {
    edges: Vec<[Vertex; 2]>,
    start: Vertex,
    pen: Vertex,
}

impl Outline {
    /// The stencil and its place, or `None` if the outline goes further than `reach` from the pen.
    pub(super) fn rasterise(&self, reach: i32) -> Option<(Rect, Bitmap)> {
        let mut canvas = Rect::default();
        for &[x, y] in self.edges.as_flattened() {
            if !(x.abs() <= reach as f32 && y.abs() <= reach as f32) {
                return None;
            }
            canvas = canvas.union(Rect::new(x.floor() as i32 - 1, y.floor() as i32 - 1, 3, 3));
        }
        let index = |x: i32, y: i32| ((y - canvas.y) * canvas.width + x - canvas.x) as usize;
        let mut pixels = vec![false; (canvas.width * canvas.height) as usize];
        let mut inked = Rect::default();
        let mut thin = Vec::new();

        for (along, lines) in [
            (X, canvas.y..canvas.bottom()),
            (Y, canvas.x..canvas.right()),
        ] {
            for line in lines {
                self.for_each_span(along, line as f32 + 0.5, &mut |from, to| {
                    let first = (from - 0.5 - ON_EDGE).ceil() as i32;
                    let last = (to - 0.5 + ON_EDGE).floor() as i32;
                    if first > last {
                        thin.push((along, line, f32::midpoint(from, to), to - from));
                    } else if along == X {
                        pixels[index(first, line)..=index(last, line)].fill(true);
                        inked = inked.union(Rect::from_edges(first, line, last + 1, line + 1));
                    }
                });
            }
        }

        for (along, line, middle, thickness) in thin {
            let at = |step: f32| {
                if along == X {
                    (step.floor() as i32, line)
                } else {
                    (line, step.floor() as i32)
                }
            };
            let is_bridged = [middle - 0.5, middle + 0.5]
                .map(at)
                .iter()
                .any(|&(x, y)| pixels[index(x, y)]);
            if !is_bridged && (thickness >= 0.5 || self.runs_on(along, line, middle)) {
                let (x, y) = at(middle);
                pixels[index(x, y)] = true;
                inked = inked.union(Rect::new(x, y, 1, 1));
            }
        }
        let is_set = |x, y| pixels[index(inked.x + x as i32, inked.y + y as i32)];
        Some((inked, Bitmap::from_fn(inked.size(), is_set)))
    }

    /// Whether a thin stroke also crosses the lines on both sides, unlike the tip of a corner.
    fn runs_on(&self, along: usize, line: i32, middle: f32) -> bool {
        [-0.5, 1.5].into_iter().all(|offset| {
            let mut is_near = false;
            self.for_each_span(along, line as f32 + offset, &mut |from, to| {
                is_near |= from <= middle + 1.0 && to >= middle - 1.0;
            });
            is_near
        })
    }

    /// Visits the stretches inside the outline, by the non-zero rule, of a line parallel to an axis.
    fn for_each_span(&self, along: usize, position: f32, visit: &mut dyn FnMut(f32, f32)) {
        let across = 1 - along;
        let mut crossings: Vec<(f32, i32)> = Vec::new();
        for [from, to] in &self.edges {
            if (from[across] <= position) != (to[across] <= position) {
                let share = (position - from[across]) / (to[across] - from[across]);
                let at = from[along] + share * (to[along] - from[along]);
                let place = crossings.partition_point(|&(other, _)| other < at);
                crossings.insert(place, (at, if from[across] < to[across] { 1 } else { -1 }));
            }
        }
        let (mut winding, mut entry) = (0, 0.0);
        for (at, turn) in crossings {
            if winding == 0 {
                entry = at;
            }
            winding += turn;
            if winding == 0 {
                visit(entry, at);
            }
        }
    }

    fn edge_to(&mut self, to: Vertex) {
        if to != self.pen {
            self.edges.push([self.pen, to]);
        }
        self.pen = to;
    }

    /// Adds a Bézier curve of any degree from the pen, by de Casteljau's construction.
    fn curve<const POINTS: usize>(&mut self, points: [Vertex; POINTS]) {
        let length: f32 = points
            .windows(2)
            .map(|leg| (leg[1][X] - leg[0][X]).abs() + (leg[1][Y] - leg[0][Y]).abs())
            .sum();
        let steps = ((length.sqrt() * 2.0) as u32).clamp(4, 32);
        for step in 1..steps {
            let share = step as f32 / steps as f32;
            let mut points = points;
            for remaining in (1..POINTS).rev() {
                for index in 0..remaining {
                    let (from, to) = (points[index], points[index + 1]);
                    points[index] = [X, Y].map(|axis| from[axis] + share * (to[axis] - from[axis]));
                }
            }
            self.edge_to(points[0]);
        }
        self.edge_to(points[POINTS - 1]);
    }
}

/// Fonts measure upwards and labels downwards.
impl PathSink for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.close();
        (self.start, self.pen) = ([x, -y], [x, -y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.edge_to([x, -y]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.curve([self.pen, [x1, -y1], [x, -y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.curve([self.pen, [x1, -y1], [x2, -y2], [x, -y]]);
    }

    fn close(&mut self) {
        self.edge_to(self.start);
    }
}
