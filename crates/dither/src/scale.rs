//! Area averaging: a new pixel is the mean of the part of the picture that it covers.

use embedded_graphics::geometry::Size;

use crate::tone::{Tone, ToneSum, WHOLE_WEIGHT};

/// One old pixel's share in a new one, along one axis.
struct Share {
    old: usize,
    new: usize,
    weight: u32,
}

/// Hands `take_row` the rows of the scaled picture from the top. Neither size is empty.
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub(crate) fn for_each_row(
    tones: &[Tone],
    from: Size,
    to: Size,
    take_row: &mut dyn FnMut(&[Tone]),
) {
    let width = from.width as usize;
    let (across, down) = (shares(from.width, to.width), shares(from.height, to.height));
    let mut columns = vec![ToneSum::default(); width];
    let mut totals = vec![ToneSum::default(); to.width as usize + 1];
    let mut row = vec![Tone::PAPER; to.width as usize];

    for old_rows in down.chunk_by(|a, b| a.new == b.new) {
        columns.fill(ToneSum::default());
        for share in old_rows {
            for (sum, &tone) in columns.iter_mut().zip(&tones[share.old * width..]) {
                *sum = sum.plus(tone, share.weight);
            }
        }
        // A running total is only ever stored, so no step waits for the one before.
        let mut total = ToneSum::default();
        for share in &across {
            total = total.plus(columns[share.old].average(), share.weight);
            totals[share.new + 1] = total;
        }
        for (tone, [before, after]) in row.iter_mut().zip(totals.array_windows()) {
            *tone = after.minus(*before).average();
        }
        take_row(&row);
    }
}

/// All shares, in order. An old pixel is `to` units long and a new one `from`.
fn shares(from: u32, to: u32) -> Vec<Share> {
    let (from, to) = (u64::from(from), u64::from(to));
    let mut shares = Vec::new();
    for new in 0..to {
        let (start, end) = (new * from, (new + 1) * from);
        // Rounding the edges, not the weights, keeps their sum exact: paper stays paper.
        let weight_before = |edge: u64| {
            let covered = edge.clamp(start, end) - start;
            ((covered * u64::from(WHOLE_WEIGHT) + from / 2) / from) as u32
        };
        shares.extend((start / to..end.div_ceil(to)).map(|old| Share {
            old: old as usize,
            new: new as usize,
            weight: weight_before((old + 1) * to) - weight_before(old * to),
        }));
    }
    shares
}
