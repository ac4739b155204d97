//! The recursion tree: each call's name and coefficients, with its values under them.
//!
//! ```text
//! ω          ▶ A [1 2 3 4]          the level's root at the left
//!       ω⁰    ω¹    ω²    ω³        points, where there is room
//!      »10«   ∙    »−2«   ∙
//!          ┌─────┴─────┐            where there is none, this joins the next row
//! ω²  ✓ Aₑ [1 3]  ✓ Aₒ [2 4]
//! ```

mod measure;
mod names;

use self::measure::{Column, Marks, Measure, Points};
use crate::draw::canvas::Canvas;
use crate::engine::Relation;
use crate::explain::call::{Call, Status};
use crate::explain::scene::{Scene, Veil};
use crate::figure::tree::{Entry, Extent, Node};
use crate::notation::counted;
use crate::notation::numbers::Written;
use crate::notation::text::{FAINT, FED, Line, PLAIN, Stress, Tone, WRITTEN, marks};

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let Some(measure) = Measure::choose(canvas, scene) else {
        canvas.centred(0, &Line::of("These values need a larger window.", FAINT));
        return;
    };
    let tree = &measure.tree;
    let mut y = measure.extras.left_over / 2;
    if !tree.top.is_top() {
        breadcrumbs(canvas, tree.top);
        y += 1;
    }
    for index in 0..tree.levels.len() {
        if index > 0 && measure.extras.gaps {
            y += 1;
        }
        y = level(canvas, scene, &measure, index, y);
    }
    if tree.extent == Extent::Window {
        let below = counted(tree.levels_below(), "more level");
        canvas.centred(y, &Line::of(format!("… {below} folded below"), FAINT));
    }
}

/// The path from the top, with as little of its middle left out as will do.
fn breadcrumbs(canvas: &mut Canvas, to: Call) {
    for skipped in 0..to.depth() {
        let mut line = Line::of("in ", FAINT).and(to.ancestor(0).name(), PLAIN);
        if skipped > 0 {
            line = line.and(" ▸ …", FAINT);
        }
        for call in to.lineage().skip(1 + skipped) {
            line = line.and(" ▸ ", FAINT).and(call.name(), call.tone());
        }
        line = line.and("   … the rest is folded", FAINT);
        if canvas.line_width(&line) <= canvas.columns {
            canvas.line(0, 0, &line);
            return;
        }
    }
}

/// Paints one level from row `y`, and returns the row after it.
fn level(
    canvas: &mut Canvas,
    scene: &Scene,
    measure: &Measure,
    index: usize,
    mut y: usize,
) -> usize {
    let level = &measure.tree.levels[index];
    let columns = &measure.columns;
    let has_caller = index > 0;
    let has_branch_row = measure.extras.branches || !level.is_named();
    if has_caller && has_branch_row {
        names::branches(&mut canvas.band(y, 1, 0), columns, level);
        y += 1;
    }
    if scene.veil != Veil::Roots {
        canvas.put(0, y, &level.first().root(), FAINT);
    }
    if level.is_named() {
        let mut row = canvas.band(y, 1, 0);
        let labels = names::labels(&mut row, scene, columns, level);
        if has_caller && !has_branch_row {
            names::join(&mut row, columns, level, &labels);
        }
        y += 1;
    }
    let has_points = match measure.extras.points {
        Points::None => false,
        Points::Top => index == 0,
        Points::All => level.is_named(),
    };
    if has_points {
        if scene.veil != Veil::Roots {
            for node in &level.nodes {
                points(&mut canvas.band(y, 1, 0), columns, node);
            }
        }
        y += 1;
    }
    let rows = if measure.tall[index] { 2 } else { 1 };
    for node in &level.nodes {
        values(&mut canvas.band(y, rows, 0), scene, measure, node);
    }
    y + rows
}

fn points(row: &mut Canvas, columns: &[Column], node: &Node) {
    for (entry, column) in node.entries.iter().zip(&columns[node.columns.clone()]) {
        let point = node.call.point(entry.k);
        let width = row.width(&point);
        let is_written = entry.slot.tone == Some(WRITTEN);
        if width < column.width {
            let tone = if is_written { PLAIN } else { FAINT };
            row.put(column.x + (column.width - width) / 2, 0, &point, tone);
        }
    }
}

fn values(rows: &mut Canvas, scene: &Scene, measure: &Measure, node: &Node) {
    let columns = &measure.columns[node.columns.clone()];
    for (place, (entry, column)) in node.entries.iter().zip(columns).enumerate() {
        let mut cell = rows.part(column.x, 0, column.width, 2);
        Shown::of(scene, node.call, entry).paint(&mut cell, measure.marks);
        // A fold mark stands wherever this call has values that are not shown.
        let next = node.entries.get(place + 1);
        if entry.k + 1 < next.map_or(node.call.size(), |next| next.k) {
            rows.over(column.x + column.width, 0, "…", FAINT);
        }
    }
    if node.columns.start == 0 && node.entries[0].k > 0 {
        rows.over(columns[0].x - rows.width("…"), 0, "…", FAINT);
    }
}

/// What stands in a value's place.
struct Shown {
    value: Written,
    tone: Tone,
    sides: [&'static str; 2],
}

impl Shown {
    fn of(scene: &Scene, call: Call, entry: &Entry) -> Self {
        match scene.show(entry.slot) {
            Some((value, tone)) => Self {
                value,
                tone,
                sides: marks(tone),
            },
            // A leaf that waits shows its one coefficient as a list.
            None if call.size() == 1 && call.status() == Status::Waiting => Self {
                value: scene.write(entry.slot.value),
                tone: call.tone(),
                sides: ["[", "]"],
            },
            None if entry.slot.relation == Relation::Fed => Self {
                value: Written::exactly("○"),
                tone: FED,
                sides: [" ", " "],
            },
            None => Self {
                value: Written::exactly("∙"),
                tone: FAINT,
                sides: [" ", " "],
            },
        }
    }

    fn paint(self, cell: &mut Canvas, marks: Marks) {
        let text = self.value.text();
        let parts = if cell.rows > 1 && cell.width(&text) + marks.width() > cell.columns {
            vec![self.value.head, self.value.tail]
        } else {
            vec![text]
        };
        let edge = Tone(self.tone.0, Stress::None);
        for (y, part) in parts.iter().enumerate() {
            let width = cell.width(part);
            let centred = (cell.columns + 1).saturating_sub(width) / 2;
            let rightmost = cell.columns + 1 - width - marks.width();
            let x = centred.min(rightmost).max(1);
            cell.put(x - 1, y, self.sides[0], edge);
            cell.put(x, y, part, self.tone);
            if x + width < cell.columns {
                cell.put(x + width, y, self.sides[1], edge);
            }
        }
    }
}
