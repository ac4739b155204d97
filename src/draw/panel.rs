//! The current operation, with its real numbers.

use super::blocks::cross;
use crate::app::viewer::View;
use crate::draw::canvas::Canvas;
use crate::engine::Op;
use crate::explain::scene::Scene;
use crate::explain::working::{Body, working};
use crate::notation::text::{FAINT, Line, PLAIN, STRONG, Tone};

/// A title and three rows.
pub(super) const ROWS: usize = 4;
const LEGEND: &str = "▶ running   ● begun   ○ to do   ✓ done   left edge: each row's root";

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, view: View) {
    let working = working(scene);
    let title = working
        .titles
        .iter()
        .find(|title| canvas.width(title) + 3 <= canvas.columns);
    canvas.rule(
        0,
        &title.map_or_else(Line::default, |title| Line::of(title, STRONG)),
        &Line::default(),
    );
    let mut body = canvas.band(1, ROWS - 1, 2);
    match &working.body {
        Body::Cross(tiers) => {
            let fitting = tiers
                .iter()
                .find(|tier| cross::width(&body, tier) <= body.columns);
            fitting
                .or(tiers.last())
                .into_iter()
                .for_each(|tier| cross::draw(&mut body, tier));
        }
        Body::Equations { shown, total } => {
            equations(&mut body, shown, *total);
            let explains = view == View::Tree && matches!(scene.op(), Op::Call(_) | Op::Base(_));
            if explains && body.is_free(0, ROWS - 2, body.columns) {
                body.put(0, ROWS - 2, LEGEND, FAINT);
            }
        }
        Body::Parting {
            names,
            shown,
            total,
            veiled,
        } => parting(&mut body, names, shown, *total, *veiled),
    }
}

/// All of them if they fit, if need be without their names; else as many as fit.
fn equations(canvas: &mut Canvas, shown: &[Line], total: usize) {
    if let ([only], 1) = (shown, total) {
        canvas.paragraph(0, only);
        return;
    }
    let bare: Vec<_> = shown
        .iter()
        .map(|line| Line(line.0[1..].to_vec()))
        .collect();
    if shown.len() == total && (grid(canvas, shown) || (total <= 8 && grid(canvas, &bare))) {
        return;
    }
    let more = [Line::of(format!("… {total} in all"), FAINT)];
    (1..shown.len().min(12))
        .rev()
        .any(|count| grid(canvas, &[&shown[..count], &more].concat()));
}

/// Draws the cells in columns if they fit, and says whether they did.
fn grid(canvas: &mut Canvas, cells: &[Line]) -> bool {
    const GAP: usize = 3;
    let widths: Vec<_> = cells
        .iter()
        .map(|line| canvas.line_width(line) + GAP)
        .collect();
    let columns = |across: usize| {
        (0..across)
            .map(|column| {
                widths
                    .iter()
                    .skip(column)
                    .step_by(across)
                    .max()
                    .copied()
                    .unwrap_or(0)
            })
            .collect::<Vec<_>>()
    };
    let mut layouts = [8, 6, 4, 3, 2, 1]
        .into_iter()
        .filter(|across| cells.len() <= across * (ROWS - 1) && (*across != 6 || cells.len() > 8))
        .map(columns);
    let Some(columns) =
        layouts.find(|columns| columns.iter().sum::<usize>() <= canvas.columns + GAP)
    else {
        return false;
    };
    let across = columns.len();
    for (k, line) in cells.iter().enumerate() {
        canvas.line(columns[..k % across].iter().sum(), k / across, line);
    }
    true
}

/// The list in the middle row, with each entry moving up to the even half or down to the odd.
fn parting(canvas: &mut Canvas, names: &[String; 3], shown: &[String], total: usize, veiled: bool) {
    let start = canvas.width(&names[1]) + 2;
    canvas.put(0, 1, &names[0], STRONG);
    let extent = |gap: usize| {
        start
            + shown
                .iter()
                .map(|value| canvas.width(value) + gap)
                .sum::<usize>()
    };
    let gap = if extent(4) + 16 <= canvas.columns {
        4
    } else {
        2
    };
    // Eight long values cannot stand side by side, but four and four can.
    let aligned = veiled || total > 8 || extent(gap) - gap <= canvas.columns;
    let room = canvas.columns;
    let row = |canvas: &mut Canvas, y: usize, only: Option<usize>| {
        let mut x = start;
        for (k, value) in shown.iter().enumerate() {
            let (mine, width) = (only.is_none_or(|half| k % 2 == half), canvas.width(value));
            let last = k + if aligned { 1 } else { 2 } >= total;
            if (mine || aligned)
                && !last
                && (x + width + gap + canvas.width("…") > room || k + 1 == shown.len())
                || mine && x + width > room
            {
                return canvas.put(x, y, "…", FAINT) + gap;
            }
            if mine {
                let tone = if veiled { PLAIN } else { Tone::parity(k) };
                canvas.put(x, y, value, if only.is_some() { tone.lit() } else { tone });
            }
            x += if mine || aligned { width + gap } else { 0 };
        }
        x
    };
    if aligned {
        row(canvas, 1, None);
    } else {
        canvas.put(start, 1, "↑ even positions   ↓ odd positions", FAINT);
    }
    for (half, words) in ["↑ even positions", "↓ odd positions"]
        .into_iter()
        .enumerate()
    {
        canvas.put(0, 2 * half, &names[1 + half], Tone::parity(half).strong());
        if veiled {
            canvas.put(start, 2 * half, "?", PLAIN.lit());
        } else if let end = row(canvas, 2 * half, Some(half))
            && aligned
            && end + 16 <= room
        {
            canvas.put(end, 2 * half, words, FAINT);
        }
    }
}
