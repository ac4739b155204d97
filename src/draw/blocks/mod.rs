//! Draws a stack of figure blocks.

mod bars;
pub(super) mod cross;
pub(super) mod dots;
mod plot;
mod route;
pub(super) mod table;
pub(super) mod wheel;

use crate::draw::canvas::Canvas;
use crate::figure::blocks::Block;

/// The columns that a wheel with its labels needs.
const WHEEL_COLUMNS: usize = 36;

/// The rows that a block needs, and those it could use.
fn rows(canvas: &Canvas, block: &Block) -> (usize, usize) {
    let fixed = |rows| (rows, rows);
    match block {
        Block::Gap => (0, 1),
        Block::Text(line) => fixed(canvas.wrap(line).len()),
        Block::Table(table) => (table::rows(table).min(6), table::rows(table)),
        Block::TableAndWheel(table, _) => (6, table::rows(table).max(wheel::MOST_ROWS)),
        Block::Bars(bars) => fixed(bars.len()),
        Block::Route(_) => fixed(route::ROWS),
        Block::Cross(_) => fixed(cross::ROWS),
        Block::Plots(_) => (8, 22),
        Block::Wheels(_) => (8, wheel::MOST_ROWS),
    }
}

pub(super) fn draw(canvas: &mut Canvas, blocks: &[Block], scrolled_to: Option<usize>) {
    let mut heights: Vec<_> = blocks.iter().map(|block| rows(canvas, block)).collect();
    let mut spare = canvas
        .rows
        .saturating_sub(heights.iter().map(|(least, _)| least).sum());
    // Gaps are served first, then the blocks that can grow.
    for gaps in [true, false] {
        for (_, (height, most)) in blocks
            .iter()
            .zip(&mut heights)
            .filter(|(block, _)| matches!(block, Block::Gap) == gaps)
        {
            let more = (*most - *height).min(spare);
            (*height, spare) = (*height + more, spare - more);
        }
    }
    // A fixed margin keeps the top still while a figure is revealed.
    let mut y = (spare / 2).max(spare.min(1)).min(canvas.rows / 6);
    for (block, (height, _)) in blocks.iter().zip(heights) {
        draw_block(&mut canvas.band(y, height, 0), block, scrolled_to);
        y += height;
    }
}

fn draw_block(canvas: &mut Canvas, block: &Block, scrolled_to: Option<usize>) {
    match block {
        Block::Gap => {}
        Block::Text(line) => _ = canvas.paragraph(0, line),
        Block::Table(table) => _ = table::draw(canvas, table, scrolled_to),
        Block::TableAndWheel(table, wheel) => {
            let top = canvas.rows.saturating_sub(table::rows(table)) / 2;
            let used = table::draw(&mut canvas.band(top, canvas.rows, 0), table, scrolled_to)
                .max(canvas.columns / 3)
                + 2;
            if used + WHEEL_COLUMNS <= canvas.columns {
                wheel::draw(
                    &mut canvas.part(used, 0, canvas.columns, canvas.rows),
                    wheel,
                );
            }
        }
        Block::Bars(bars) => bars::draw(canvas, bars),
        Block::Route(route) => route::draw(canvas, route),
        Block::Cross(cross) => cross::draw(canvas, cross),
        Block::Plots(plots) => {
            let width = (canvas.columns + 2) / plots.len().max(if plots.len() > 1 { 3 } else { 1 });
            plots.iter().enumerate().for_each(|(k, plot)| {
                plot::draw(&mut canvas.part(k * width, 0, width - 2, canvas.rows), plot)
            });
        }
        Block::Wheels(wheels) => wheel::draw_row(canvas, wheels),
    }
}
