//! A proof: each step in general, and beside it with the student's numbers.

use ratatui::layout::Constraint::{Fill, Length};

use super::canvas::Canvas;
use crate::lesson::Proof;
use crate::notation::Phrase;
use crate::notation::text::{ACCENT, FAINT, Line, STRONG};

/// The claim, and the heads of the columns.
const HEAD_ROWS: usize = 2;

pub(super) fn draw(canvas: &mut Canvas, proof: &Proof) {
    let [numbers, general, divider, own] =
        canvas.split_columns([Length(3), Fill(6), Length(3), Fill(5)]);
    canvas.put(0, 0, &format!("Why {}", proof.claim), STRONG);
    canvas.within(general).put(0, 1, "In general", ACCENT);
    canvas.within(own).put(0, 1, "With your numbers", ACCENT);

    let mut steps = Vec::new();
    for step in &proof.steps {
        steps.push([
            canvas
                .within(general)
                .wrap(&Phrase::authored(&step.general).line()),
            canvas.within(own).wrap(&Phrase::authored(&step.own).line()),
        ]);
    }
    let rows_of = |[left, right]: &[Vec<Line>; 2]| left.len().max(right.len());
    let text_rows: usize = steps.iter().map(rows_of).sum();
    let gap = usize::from(HEAD_ROWS + text_rows + steps.len() - 1 <= canvas.rows);

    let mut y = HEAD_ROWS;
    for (number, step) in (1..).zip(&steps) {
        canvas
            .within(numbers)
            .put(0, y, &format!("{number}."), ACCENT);
        canvas.within(general).lines(0, y, &step[0]);
        canvas.within(own).lines(0, y, &step[1]);
        y += rows_of(step) + gap;
    }
    for row in 1..y - gap {
        canvas.within(divider).put(1, row, "│", FAINT);
    }
}
