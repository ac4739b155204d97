//! Chapter 7: the same work on each of log₂N levels.

use super::{Page, Subject, page, quiz};
use crate::figure::blocks::{Block, Table};
use crate::math::rivals::butterflies;
use crate::notation::grouped;
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, Tone, WRITTEN};

const N: usize = 16;
const MILLION: usize = 1 << 20;

pub(super) fn pages(_: &Subject) -> Vec<Page> {
    let levels = N.ilog2() as usize;
    let total = Line::from(format!("{levels} levels × {} butterflies = ", N / 2))
        .and(butterflies(N).to_string(), WRITTEN);
    let growth = [8usize, 64, 1024, MILLION].map(|n| {
        vec![
            grouped(n).into(),
            n.ilog2().to_string().into(),
            Line::of(grouped(butterflies(n)), ACCENT),
            grouped((n as u64).pow(2)).into(),
        ]
    });
    vec![
        page(
            [work(1)],
            format!(
                "Every multiplication in the FFT happens in a butterfly, so count those. Take N = {N} points. The top call makes {N} values, two at a time: {} butterflies.",
                N / 2
            ),
        ),
        page(
            [work(2)],
            "One level down there are twice as many calls, each half the size. Together they take exactly as many butterflies as the top call.",
        ),
        page(
            [work(levels), Block::Gap, Block::Text(total)],
            format!(
                "Every level costs N/2. The number of levels is how often N can be halved, written log₂N: here {levels}. So the FFT takes (N/2)·log₂N multiplications. Leaving out the half, we say it grows like N log N."
            ),
        ),
        page(
            [Block::Table(Table::of(
                ["N", "levels", "FFT", "one point at a time, N²"],
                growth.into(),
            ))],
            format!(
                "Doubling N adds just one level, so log₂N grows very slowly. In the last row, the FFT needs over {} times fewer multiplications than taking the points one at a time.",
                grouped(
                    u64::pow(MILLION as u64, 2) / butterflies(MILLION) as u64 / 10_000 * 10_000
                )
            ),
        ),
        quiz(
            format!("How many butterflies does an FFT on {} points take?", 2 * N),
            1,
            [
                (N, "That is one level. There are log₂N of them."),
                (butterflies(2 * N), "N/2 on each of the log₂N levels."),
                (
                    4 * N * N,
                    "That is N², the cost of taking one point at a time.",
                ),
            ],
        ),
    ]
}

/// The calls of the first `levels` levels, as blocks of their size.
fn work(levels: usize) -> Block<'static> {
    let row = |depth: usize| {
        let (calls, size) = (1 << depth, N >> depth);
        let block = |place| {
            (
                format!("{} ", "■".repeat(2 * size - 1)),
                if depth == 0 {
                    PLAIN
                } else {
                    Tone::parity(place)
                },
            )
        };
        let count = Line::of(format!("{calls} × {} = ", size / 2), FAINT)
            .and((calls * size / 2).to_string(), ACCENT.strong());
        [
            vec![
                format!("{calls} of size {size}").into(),
                Line((0..calls).map(block).collect()),
                count,
            ],
            Vec::new(),
        ]
    };
    Block::Table(Table::of(
        ["calls", "", "butterflies"],
        (0..levels).flat_map(row).take(2 * levels - 1).collect(),
    ))
}
