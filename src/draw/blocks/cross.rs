//! One butterfly.
//!
//! ```text
//! even ────────╲─╱── + ▶ plus
//!               ╳
//! odd ── ×ω¹ ──╱─╲── − ▶ minus
//!
//! upper ──╲─╱── + ───────▶ sum        in decimation in frequency
//!          ╳
//! lower ──╱─╲── − ─ ×ω¹ ─▶ difference
//! ```

use crate::draw::canvas::Canvas;
use crate::figure::blocks::{Cross, Decimation};
use crate::notation::text::{ACCENT, EVEN, Line, ODD, PLAIN, STRONG, Tone};

pub(super) const ROWS: usize = 3;
/// The columns of the wires and signs, without the twiddle.
const WIRES: usize = 15;
/// Spare columns lengthen three stretches of wire, each by at most this much.
const MOST_SLACK: usize = 2;
const EVEN_ROW: usize = 0;
const CROSSING_ROW: usize = 1;
const ODD_ROW: usize = 2;

fn widest(canvas: &Canvas, lines: &[Line; 2]) -> usize {
    lines
        .iter()
        .map(|line| canvas.line_width(line))
        .max()
        .unwrap_or(0)
}

pub(in crate::draw) fn width(canvas: &Canvas, cross: &Cross) -> usize {
    widest(canvas, &cross.inputs)
        + WIRES
        + canvas.width(&cross.twiddle)
        + widest(canvas, &cross.outputs)
}

pub(in crate::draw) fn draw(canvas: &mut Canvas, cross: &Cross) {
    let spare = canvas.columns.saturating_sub(width(canvas, cross));
    let slack = (spare / 3).min(MOST_SLACK);
    match cross.decimation {
        Decimation::InTime => twiddle_first(canvas, cross, slack),
        Decimation::InFrequency => twiddle_last(canvas, cross, slack),
    }
}

fn twiddle_last(canvas: &mut Canvas, cross: &Cross, slack: usize) {
    let crossing = widest(canvas, &cross.inputs) + 2 + slack;
    let twiddle = format!("×{} ", cross.twiddle);
    let rows = [(EVEN_ROW, "╲─╱─", " + "), (ODD_ROW, "╱─╲─", " − ")];
    for (k, (y, diagonals, sign)) in rows.into_iter().enumerate() {
        let end = canvas.line(0, y, &cross.inputs[k]);
        canvas.wire(end + 1, crossing, y, PLAIN);
        let mut x = canvas.line(crossing, y, &Line::from(diagonals).and(sign, STRONG));
        let arrow = x + canvas.width(&twiddle) + 1 + slack;
        if y == ODD_ROW {
            x = canvas.put(x, y, &twiddle, ACCENT.strong());
        }
        canvas.wire(x, arrow, y, Tone::parity(k));
        canvas.line(
            arrow,
            y,
            &Line::of("▶ ", Tone::parity(k)).then(cross.outputs[k].clone()),
        );
    }
    canvas.put(crossing + 1, CROSSING_ROW, "╳", PLAIN);
}

fn twiddle_first(canvas: &mut Canvas, cross: &Cross, slack: usize) {
    let twiddle = format!(" ×{} ", cross.twiddle);
    let twiddle_at = widest(canvas, &cross.inputs) + 2 + slack;
    let crossing = twiddle_at + canvas.width(&cross.twiddle) + 4 + slack;

    let [even, odd] = &cross.inputs;
    for (y, input, tone) in [(EVEN_ROW, even, EVEN), (ODD_ROW, odd, ODD)] {
        let end = canvas.line(0, y, input);
        canvas.wire(end + 1, crossing, y, tone);
    }
    canvas.over(twiddle_at, ODD_ROW, &twiddle, ACCENT.strong());

    let [plus, minus] = &cross.outputs;
    canvas.line(crossing, EVEN_ROW, &way_out("╲─╱", slack, " + ", plus));
    canvas.put(crossing + 1, CROSSING_ROW, "╳", PLAIN);
    canvas.line(crossing, ODD_ROW, &way_out("╱─╲", slack, " − ", minus));
}

/// From the crossing to an output.
fn way_out(diagonals: &str, slack: usize, sign: &str, output: &Line) -> Line {
    Line::of(diagonals, PLAIN)
        .and("─".repeat(1 + slack), PLAIN)
        .and(sign, STRONG)
        .and("▶ ", PLAIN)
        .then(output.clone())
}
