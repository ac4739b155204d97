//! Roots of unity round a circle. A cell is twice as tall as it is wide.

use std::f64::consts::TAU;

use super::dots::Dots;
use crate::draw::canvas::Canvas;
use crate::figure::blocks::{Mark, Wheel};
use crate::notation::text::{FAINT, Line, Stress};

pub(in crate::draw) const MOST_ROWS: usize = 16;

/// Wheels side by side, with an arrow from each to its squares.
pub(in crate::draw) fn draw_row(canvas: &mut Canvas, wheels: &[Wheel]) {
    let width = canvas.columns / wheels.len().max(1);
    for (k, wheel) in wheels.iter().enumerate() {
        draw(&mut canvas.part(k * width, 0, width, canvas.rows), wheel);
    }
    let (arrow, top) = (
        Line::of("square ─▶", FAINT),
        geometry(canvas, width, wheels.first()).1,
    );
    for x in (1..wheels.len()).map(|k| k * width - 4) {
        if canvas.is_free(x - 1, top, 11) {
            canvas.line(x, top, &arrow);
        }
    }
}

/// The radius in rows, and the row of the caption.
fn geometry(canvas: &Canvas, columns: usize, wheel: Option<&Wheel>) -> (usize, usize) {
    let caption = usize::from(wheel.is_some_and(|wheel| !wheel.caption.0.is_empty()));
    let margin = if columns < 30 { 4 } else { 10 };
    let radius = (canvas.rows.saturating_sub(3 + caption) / 2)
        .min(columns.saturating_sub(2 * margin + 1) / 4)
        .min((MOST_ROWS - 4) / 2);
    (
        radius,
        canvas.rows.saturating_sub(2 * radius + 3 + caption) / 2,
    )
}

pub(in crate::draw) fn draw(canvas: &mut Canvas, wheel: &Wheel) {
    let (radius, top) = geometry(canvas, canvas.columns, Some(wheel));
    canvas.centred(top, &wheel.caption);
    let (left, top) = (
        canvas.columns / 2 - 2 * radius,
        top + 1 + usize::from(!wheel.caption.0.is_empty()),
    );
    let mut dots = Dots::new(4 * radius + 1, 2 * radius + 1, -1.0..1.0, -1.0..1.0);
    let at = |turns: f64| ((TAU * turns).cos(), (TAU * turns).sin());
    let place = |dots: &Dots, k: usize| {
        let (x, y) = at((wheel.turn * k as i64) as f64 / wheel.points as f64);
        // Rounding first keeps mirror images in mirrored cells.
        let (column, row) = dots.cell((x * 1e6).round() / 1e6, (y * 1e6).round() / 1e6);
        (left + column, top + row)
    };
    for k in (0..wheel.points).filter(|_| wheel.points <= 16) {
        let (x, y) = place(&dots, k);
        canvas.over(x, y, "○", FAINT);
    }
    let stressed = |mark: &&Mark| mark.tone.1 != Stress::None;
    let marks: Vec<_> = wheel
        .marks
        .iter()
        .filter(stressed)
        .chain(wheel.marks.iter().filter(|mark| !stressed(mark)))
        .collect();
    for mark in marks.iter().rev() {
        let (x, y) = place(&dots, mark.index);
        canvas.over(
            x,
            y,
            if stressed(mark) { "●" } else { "○" },
            if stressed(mark) {
                mark.tone.strong()
            } else {
                mark.tone
            },
        );
    }
    (0..48).for_each(|k| dots.segment(at(f64::from(k) / 48.0), at(f64::from(k + 1) / 48.0), FAINT));
    dots.paint(&mut canvas.part(left, top, 4 * radius + 1, 2 * radius + 1));
    let centre = (left + 2 * radius, top + radius);
    canvas.over(centre.0, centre.1, "+", FAINT);
    for Mark {
        index: k,
        label,
        tone,
    } in marks
    {
        // A label that has no room falls back to the bare name, and then is left out.
        for text in [label.as_str(), label.split(' ').next().unwrap_or_default()] {
            let ((x, y), width) = (place(&dots, *k), canvas.width(text));
            let outward = if y < centre.1 {
                y.wrapping_sub(1)
            } else {
                y + 1
            };
            let spots = match x.cmp(&centre.0) {
                std::cmp::Ordering::Equal => [(x.wrapping_sub(width / 2), outward); 4],
                std::cmp::Ordering::Greater => {
                    [(x + 2, y), (x + 3, y), (x + 4, y), (x + 2, outward)]
                }
                std::cmp::Ordering::Less => [(1, y), (2, y), (3, y), (1, outward)]
                    .map(|(gap, y)| (x.wrapping_sub(width + gap), y)),
            };
            let fits = |&(x, y): &(usize, usize)| {
                x < canvas.columns && x + width <= canvas.columns && y < canvas.rows
            };
            let spots: Vec<_> = spots.into_iter().filter(fits).collect();
            let clear = |canvas: &mut Canvas, x: usize, y| {
                canvas.is_free(
                    x.saturating_sub(1),
                    y,
                    (width + 1 + x.min(1)).min(canvas.columns - x.saturating_sub(1)),
                )
            };
            if let Some((x, y)) = spots.into_iter().find(|&(x, y)| clear(canvas, x, y)) {
                canvas.put(x, y, text, *tone);
                break;
            }
        }
    }
}
