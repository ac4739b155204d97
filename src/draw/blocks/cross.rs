//! One butterfly.
//!
//! ```text
//! even ────────╲─╱── + ▶ plus
//!               ╳
//! odd ── ×ω¹ ──╱─╲── − ▶ minus
//! ```

use crate::draw::canvas::Canvas;
use crate::figure::blocks::Cross;
use crate::notation::text::{ACCENT, EVEN, Line, ODD, PLAIN, STRONG};

pub(super) const ROWS: usize = 3;
/// The columns of the wires and signs, without the twiddle.
const WIRES: usize = 15;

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
    let slack = (canvas.columns.saturating_sub(width(canvas, cross)) / 3).min(2);
    let twiddle_at = widest(canvas, &cross.inputs) + 2 + slack;
    let crossing = twiddle_at + canvas.width(&cross.twiddle) + 4 + slack;
    for (k, (tone, wires, sign)) in [(EVEN, "╲─╱", " + "), (ODD, "╱─╲", " − ")]
        .into_iter()
        .enumerate()
    {
        let end = canvas.line(0, 2 * k, &cross.inputs[k]);
        canvas.wire(end + 1, crossing, 2 * k, tone);
        let rest = Line::of(wires, PLAIN)
            .and("─".repeat(1 + slack), PLAIN)
            .and(sign, STRONG)
            .and("▶ ", PLAIN);
        canvas.line(crossing, 2 * k, &rest.then(cross.outputs[k].clone()));
    }
    canvas.over(
        twiddle_at,
        2,
        &format!(" ×{} ", cross.twiddle),
        ACCENT.strong(),
    );
    canvas.put(crossing + 1, 1, "╳", PLAIN);
}
