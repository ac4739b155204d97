//! Tables, which show a window of their rows when all do not fit.

use std::ops::Range;

use crate::app::Target;
use crate::app::viewer::SCROLL;
use crate::draw::canvas::Canvas;
use crate::figure::blocks::Table;
use crate::notation::text::{FAINT, Line, PLAIN};

/// A smaller window would show too little.
pub(super) const LEAST_ROWS: usize = 6;
const WIDEST_GAP: usize = 3;

pub(super) fn rows(table: &Table) -> usize {
    head_rows(table) + table.rows
}

fn head_rows(table: &Table) -> usize {
    usize::from(!table.head.is_empty())
}

/// Returns the columns it used.
pub(in crate::draw) fn draw(
    canvas: &mut Canvas,
    table: &Table,
    scrolled_to: Option<usize>,
) -> usize {
    let window = window(table, canvas.rows, scrolled_to);
    let mut lines: Vec<Vec<Line>> = Vec::new();
    if !table.head.is_empty() {
        lines.push(table.head.iter().map(quiet).collect());
    }
    lines.extend(window.clone().map(&table.row));

    let columns = Columns::fit(widths(canvas, &lines), canvas.columns);
    for (y, cells) in lines.iter().enumerate() {
        let values = match y.checked_sub(head_rows(table)) {
            Some(row) if canvas.notes_targets() => (table.values)(window.start + row),
            Some(_) | None => Vec::new(),
        };
        let mut x = 0;
        let shown = cells.iter().enumerate().skip(columns.left_out);
        for ((column, cell), width) in shown.zip(&columns.widths) {
            let end = canvas.line(x, y, cell);
            if let Some(&Some(value)) = values.get(column) {
                canvas.offer(x..end, y, Target::Value(value, None));
            }
            x += width + columns.gap;
        }
    }
    let used = span(&columns.widths, columns.gap);
    if window.len() == table.rows {
        return used;
    }
    let note = format!(
        "… rows {} to {} of {}{}",
        window.start + 1,
        window.end,
        table.rows,
        if canvas.has_controls() {
            "; ↑ ↓ scroll"
        } else {
            ""
        }
    );
    used.max(canvas.put(0, lines.len(), &note, FAINT))
}

/// The rows to show. When they are not all, a note under them takes one row of the room.
fn window(table: &Table, room: usize, scrolled_to: Option<usize>) -> Range<usize> {
    if rows(table) <= room {
        return 0..table.rows;
    }
    let visible = room.saturating_sub(head_rows(table) + 1);
    // The window moves in jumps, so that the rows stay still from one step to the next.
    let jump = (visible - visible % SCROLL).max(1);
    let following_focus = table.focus - table.focus % jump;
    let first = scrolled_to
        .unwrap_or(following_focus)
        .min(table.rows - visible);
    first..first + visible
}

/// A heading is faint wherever it has no tone of its own.
fn quiet(heading: &Line) -> Line {
    let mut heading = heading.clone();
    for (_, tone) in &mut heading.0 {
        if *tone == PLAIN {
            *tone = FAINT;
        }
    }
    heading
}

/// The widest cell of each column.
fn widths(canvas: &Canvas, lines: &[Vec<Line>]) -> Vec<usize> {
    let count = lines.iter().map(Vec::len).max().unwrap_or(0);
    let mut widths = vec![0; count];
    for cells in lines {
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = canvas.line_width(cell).max(*width);
        }
    }
    widths
}

struct Columns {
    left_out: usize,
    /// Of those that are shown.
    widths: Vec<usize>,
    gap: usize,
}

impl Columns {
    /// Rather than cut values off, leaves out columns from the left: the last ones hold the results.
    fn fit(mut widths: Vec<usize>, room: usize) -> Self {
        let left_out = (0..widths.len())
            .find(|&k| span(&widths[k..], 1) <= room)
            .unwrap_or(0);
        widths.drain(..left_out);
        let gap = (1..=WIDEST_GAP)
            .rfind(|&gap| span(&widths, gap) <= room)
            .unwrap_or(0);
        Self {
            left_out,
            widths,
            gap,
        }
    }
}

/// The room that columns take with a gap between each two.
fn span(widths: &[usize], gap: usize) -> usize {
    widths.iter().sum::<usize>() + gap * widths.len().saturating_sub(1)
}
