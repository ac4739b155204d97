//! Counts as bars, to one scale.

use crate::draw::canvas::Canvas;
use crate::figure::blocks::Bar;
use crate::notation::grouped;
use crate::notation::text::{FAINT, Line, PLAIN, STRONG};

const LABEL: usize = 12;

pub(super) fn draw(canvas: &mut Canvas, bars: &[Bar]) {
    let figures = |bar: &Bar| {
        Line::of(format!(" {}", grouped(bar.count)), STRONG).and(format!("  {}", bar.remark), FAINT)
    };
    let words = bars
        .iter()
        .map(|bar| canvas.line_width(&figures(bar)))
        .max()
        .unwrap_or(0);
    let room = canvas.columns.saturating_sub(LABEL + words).min(40) as u64;
    let largest = bars.iter().map(|bar| bar.count).max().unwrap_or(1).max(1);
    for (y, bar) in bars.iter().enumerate() {
        let length = (bar.count * room + largest / 2) / largest;
        canvas.put(0, y, &bar.label, PLAIN);
        canvas.line(
            LABEL,
            y,
            &Line::of("■".repeat(length.max(1) as usize), bar.tone).then(figures(bar)),
        );
    }
}
