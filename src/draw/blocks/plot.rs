//! Polynomials as curves, with labelled points.

use super::dots::Dots;
use crate::draw::canvas::Canvas;
use crate::figure::blocks::{Curve, Plot};
use crate::notation::text::{FAINT, Line};

/// The curves run from −REACH to REACH.
const REACH: f64 = 1.2;
const SAMPLES: usize = 60;

pub(super) fn draw(canvas: &mut Canvas, plot: &Plot) {
    let xs = || (0..=SAMPLES).map(|k| REACH * (2.0 * k as f64 / SAMPLES as f64 - 1.0));
    let at = |curve: &[f64], x: f64| curve.iter().rev().fold(0.0, |sum, c| sum * x + c);
    let heights = || xs().map(|x| at(&plot.curves[0].coefficients, x));
    let (low, high) = (heights().fold(0.0, f64::min), heights().fold(0.0, f64::max));
    let (columns, rows) = (canvas.columns, canvas.rows - 2);
    let mut dots = Dots::new(columns, rows, -REACH..REACH, low..high);
    for Curve {
        coefficients: curve,
        tone,
    } in plot.curves.iter().rev()
    {
        xs().zip(xs().skip(1)).for_each(|(from, to)| {
            dots.segment((from, at(curve, from)), (to, at(curve, to)), *tone)
        });
    }
    canvas.centred(0, &plot.title);
    canvas.wire(0, columns, rows + 1, FAINT);
    let name = if columns > 40 { "x = " } else { "" };
    for (x, number) in [(-1.0, "−1"), (0.0, "0"), (1.0, "1")] {
        let label = format!(" {name}{number} ");
        canvas.over(
            dots.cell(x, 0.0).0.saturating_sub(canvas.width(&label) / 2),
            rows + 1,
            &label,
            FAINT,
        );
    }
    let mut area = canvas.band(1, rows, 0);
    dots.paint(&mut area);
    let cells: Vec<_> = plot
        .dots
        .iter()
        .map(|dot| dots.cell(dot.x, dot.y))
        .collect();
    for (dot, &(x, y)) in plot.dots.iter().zip(&cells) {
        area.over(x, y, "●", dot.tone.strong());
    }
    for (dot, (x, y)) in plot.dots.iter().zip(cells) {
        // The first blank place near the point takes the label; failing that, it covers a curve.
        let (label, width) = (Line::of(&dot.label, dot.tone), area.width(&dot.label));
        let lefts = [x.saturating_sub(width / 2), x.saturating_sub(width), x + 1]
            .map(|left| left.min(columns - width));
        let rows = [y.wrapping_sub(1), y + 1, y.wrapping_sub(2), y + 2];
        let free = rows
            .into_iter()
            .flat_map(|row| lefts.map(|left| (left, row)))
            .find(|&(left, row)| area.is_free(left, row, width));
        let (left, row) = free.unwrap_or((lefts[0], if y > 0 { y - 1 } else { 1 }));
        area.line_over(left, row, &label);
    }
}
