//! Tables, which show a window of their rows when all do not fit.

use crate::app::walker::SCROLL;
use crate::draw::canvas::Canvas;
use crate::figure::blocks::Table;
use crate::notation::text::{FAINT, Line, PLAIN};

pub(super) fn rows(table: &Table) -> usize {
    table.rows + usize::from(!table.head.is_empty())
}

/// Returns the columns it used.
pub(in crate::draw) fn draw(
    canvas: &mut Canvas,
    table: &Table,
    scrolled_to: Option<usize>,
) -> usize {
    let head_rows = rows(table) - table.rows;
    let visible = if rows(table) <= canvas.rows {
        table.rows
    } else {
        canvas.rows.saturating_sub(head_rows + 1)
    };
    // The window moves in jumps, so that the rows stay still from one step to the next.
    let jump = (visible / SCROLL * SCROLL).max(1);
    let first = scrolled_to
        .unwrap_or(table.focus / jump * jump)
        .min(table.rows - visible);
    let quiet = |line: &Line| {
        Line(
            line.0
                .iter()
                .map(|(text, tone)| (text.clone(), if *tone == PLAIN { FAINT } else { *tone }))
                .collect(),
        )
    };
    let head = (head_rows > 0).then(|| table.head.iter().map(quiet).collect::<Vec<_>>());
    let lines: Vec<Vec<Line>> = head
        .into_iter()
        .chain((first..first + visible).map(&table.row))
        .collect();

    let count = lines.iter().map(Vec::len).max().unwrap_or(0);
    let width = |k: usize| {
        lines
            .iter()
            .filter_map(|cells| cells.get(k))
            .map(|cell| canvas.line_width(cell))
            .max()
            .unwrap_or(0)
    };
    let mut widths: Vec<_> = (0..count).map(width).collect();
    // Rather than cut values off, leave out columns from the left: the last ones hold the results.
    let skipped = (0..count)
        .find(|&k| widths[k..].iter().sum::<usize>() + count - k <= canvas.columns + 1)
        .unwrap_or(0);
    widths.drain(..skipped);
    let gap = (canvas.columns.saturating_sub(widths.iter().sum())
        / widths.len().saturating_sub(1).max(1))
    .min(3);
    for (y, cells) in lines.iter().enumerate() {
        cells
            .iter()
            .skip(skipped)
            .zip(&widths)
            .fold(0, |x, (cell, width)| {
                canvas.line(x, y, cell);
                x + width + gap
            });
    }
    let mut used = widths.iter().sum::<usize>() + gap * widths.len().saturating_sub(1);
    if visible < table.rows {
        used = used.max(canvas.put(
            0,
            lines.len(),
            &format!(
                "… rows {} to {} of {}; ↑ ↓ scroll",
                first + 1,
                first + visible,
                table.rows
            ),
            FAINT,
        ));
    }
    used
}
