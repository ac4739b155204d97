//! The same work on each of log₂N levels.

use super::{Blocks, table};
use crate::figure::blocks::Block;
use crate::math::rivals::butterflies;
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, Tone, WRITTEN};
use crate::notation::{counted, grouped};

/// The size of the transform whose work is drawn.
pub(crate) const N: usize = 16;
pub(super) const SIZES: [(&str, usize); 4] = [("2", 2), ("4", 4), ("8", 8), ("16", N)];
pub(super) const LEVELS: usize = N.ilog2() as usize;
/// The last size in the table of growth.
pub(crate) const LARGEST: usize = 1 << 20;

/// The calls of the first levels, each as wide as it is large.
pub(super) fn work(points: usize, levels: usize) -> Blocks {
    let mut rows = Vec::new();
    for depth in 0..levels {
        if depth > 0 {
            rows.push(Vec::new());
        }
        rows.push(level(points, depth));
    }
    vec![table(["calls", "", "butterflies"], rows)]
}

fn level(points: usize, depth: usize) -> Vec<Line> {
    let calls = 1 << depth;
    let size = points / calls;
    let mut bars = Line::default();
    for place in 0..calls {
        let tone = if depth == 0 {
            PLAIN
        } else {
            Tone::parity(place)
        };
        bars = bars.and(format!("{} ", "■".repeat(2 * size - 1)), tone);
    }
    let each = size / 2;
    let count = Line::of(format!("{calls} × {each} = "), FAINT)
        .and((calls * each).to_string(), ACCENT.strong());
    vec![Line::from(format!("{calls} of size {size}")), bars, count]
}

pub(super) fn total_work(points: usize) -> Blocks {
    let levels = points.ilog2() as usize;
    let sum = format!("{} of {} each: ", counted(levels, "level"), points / 2);
    let total = Line::from(sum).and(butterflies(points).to_string(), WRITTEN);
    let mut blocks = work(points, levels);
    blocks.extend([Block::Gap, Block::Text(total)]);
    blocks
}

pub(super) fn growth() -> Blocks {
    let mut rows = Vec::new();
    for points in [8, 64, 1024, LARGEST] {
        rows.push(vec![
            Line::from(grouped(points)),
            Line::from(points.ilog2().to_string()),
            Line::of(grouped(butterflies(points)), ACCENT),
            Line::from(grouped(one_at_a_time(points))),
        ]);
    }
    vec![table(
        ["N", "levels", "FFT", "one point at a time, N²"],
        rows,
    )]
}

/// How many times fewer multiplications the FFT takes at the largest size, rounded down.
pub(crate) fn least_saving() -> u64 {
    const ROUND: u64 = 10_000;
    let saving = one_at_a_time(LARGEST) / butterflies(LARGEST) as u64;
    saving - saving % ROUND
}

fn one_at_a_time(points: usize) -> u64 {
    (points as u64).pow(2)
}
