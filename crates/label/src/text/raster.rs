//! One-bit scan conversion by TrueType's rules, which are what a font's hints aim at.
//!
//! A pixel is ink if its centre is inside the outline. A stroke that passes between two centres
//! gets the nearer pixel ("dropout control"). Thresholding an anti-aliased rendering instead
//! breaks thin diagonals and clots small counters.

use std::ops::Range;

use shelfink_panel::Bitmap;
use skrifa::PathSink;

use crate::Rect;

/// Across and down, in pixels from the pen.
type Vertex = [f32; 2];
const X: usize = 0;
const Y: usize = 1;

/// Lets a centre that lies exactly on the outline count as inside.
const ON_EDGE: f32 = 1.0 / 256.0;

/// A stretch of a row or column that lies inside the outline.
struct Span {
    from: f32,
    to: f32,
}

impl Span {
    /// The pixels whose centres it covers.
    fn centres(&self) -> Range<i32> {
        (self.from - 0.5 - ON_EDGE).ceil() as i32..(self.to + 0.5 + ON_EDGE).floor() as i32
    }
}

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
        let spans = [
            self.spans(X, canvas.y..canvas.bottom()),
            self.spans(Y, canvas.x..canvas.right()),
        ];

        for (y, row) in (canvas.y..).zip(&spans[X]) {
            for centres in row
                .iter()
                .map(Span::centres)
                .filter(|centres| !centres.is_empty())
            {
                pixels[index(centres.start, y)..index(centres.end, y)].fill(true);
                inked = inked.union(Rect::from_edges(centres.start, y, centres.end, y + 1));
            }
        }

        for (along, first_line) in [(X, canvas.y), (Y, canvas.x)] {
            // The canvas has an empty line on either side.
            for (line, around) in (first_line + 1..).zip(spans[along].windows(3)) {
                for span in around[1].iter().filter(|span| span.centres().is_empty()) {
                    let middle = f32::midpoint(span.from, span.to);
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
                    // A thin stroke also crosses the lines on both sides, unlike the tip of a corner.
                    let crosses = |line: &[Span]| {
                        line.iter()
                            .any(|span| span.from <= middle + 1.0 && span.to >= middle - 1.0)
                    };
                    let is_stroke =
                        span.to - span.from >= 0.5 || (crosses(&around[0]) && crosses(&around[2]));
                    if is_stroke && !is_bridged {
                        let (x, y) = at(middle);
                        pixels[index(x, y)] = true;
                        inked = inked.union(Rect::new(x, y, 1, 1));
                    }
                }
            }
        }
        let is_set = |x, y| pixels[index(inked.x + x as i32, inked.y + y as i32)];
        Some((inked, Bitmap::from_fn(inked.size(), is_set)))
    }

    /// What lies inside the outline, by the non-zero rule, along the middle of each row or column.
    fn spans(&self, along: usize, lines: Range<i32>) -> Vec<Vec<Span>> {
        let across = 1 - along;
        let mut crossings: Vec<Vec<(f32, i32)>> = vec![Vec::new(); lines.len()];
        for [from, to] in &self.edges {
            let [start, end] = [from, to].map(|vertex| (vertex[across] - 0.5).ceil() as i32);
            for line in start.min(end)..start.max(end) {
                let share = (line as f32 + 0.5 - from[across]) / (to[across] - from[across]);
                let at = from[along] + share * (to[along] - from[along]);
                let known = &mut crossings[(line - lines.start) as usize];
                let place = known.partition_point(|&(other, _)| other < at);
                known.insert(place, (at, (end - start).signum()));
            }
        }
        let inside = |crossings: Vec<(f32, i32)>| {
            let (mut spans, mut winding, mut from) = (Vec::new(), 0, 0.0);
            for (at, turn) in crossings {
                if winding == 0 {
                    from = at;
                }
                winding += turn;
                if winding == 0 {
                    spans.push(Span { from, to: at });
                }
            }
            spans
        };
        crossings.into_iter().map(inside).collect()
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
