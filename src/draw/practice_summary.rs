//! The end of a round of practice.
//!
//! ```text
//! the level  seed
//! ─ K of TOTAL right first time ─────
//!
//!  ✓ a question       ✗ a question
//!
//!  a mistake          its chapter
//! ```

use std::collections::BTreeMap;

use ratatui::layout::Constraint::{Fill, Length};

use super::canvas::Canvas;
use crate::app::exercise::{Exercise, Record};
use crate::notation::counted;
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};
use crate::practice::{Slip, Topic};

/// Up to this many marks stand in one column, and more in two.
const SHORT_COLUMN: usize = 5;
const MARK_COLUMNS: usize = 39;
const MISTAKE_COLUMNS: usize = 52;

pub(super) fn draw(canvas: &mut Canvas, exercise: &Exercise, origin: &str) {
    let total = exercise.first_asked;
    let mark_rows = total.div_ceil(2).max(SHORT_COLUMN).min(total);
    let [heading, _gap_above, marks, _gap_below, mistakes] = canvas.split_rows([
        Length(2),
        Length(1),
        Length(mark_rows as u16),
        Length(1),
        Fill(1),
    ]);
    draw_heading(&mut canvas.within(heading), exercise, origin);
    draw_marks(&mut canvas.within(marks).inset(2), exercise, mark_rows);
    draw_mistakes(&mut canvas.within(mistakes).inset(2), exercise);
}

fn draw_heading(canvas: &mut Canvas, exercise: &Exercise, origin: &str) {
    let title = match exercise.source {
        Some((level, _)) => level.title(),
        None => exercise.notation().pick("Your polynomials", "Your samples"),
    };
    canvas.line(
        1,
        0,
        &Line::of(title, STRONG).and(format!("  {origin}"), FAINT),
    );
    let right = |records: &[Record]| {
        let right = records.iter().filter(|record| record.is_right_first_time());
        format!("{} of {}", right.count(), records.len())
    };
    let mut score = format!(
        "{} right first time",
        right(&exercise.records[..exercise.first_asked])
    );
    let repeats = &exercise.records[exercise.first_asked..];
    if !repeats.is_empty() {
        score += &format!(", and {} when asked once more", right(repeats));
    }
    canvas.rule(1, &Line::of(score, ACCENT.strong()), &Line::default());
}

fn draw_marks(canvas: &mut Canvas, exercise: &Exercise, rows: usize) {
    for (k, record) in exercise.records[..exercise.first_asked].iter().enumerate() {
        let topic = exercise.round.questions[k].topic;
        canvas.line(k / rows * MARK_COLUMNS, k % rows, &mark(topic, record));
    }
}

fn mark(topic: Topic, record: &Record) -> Line {
    let name = topic.name();
    if record.is_right_first_time() {
        let remark = if record.hints > 0 {
            "(with a hint)"
        } else {
            ""
        };
        Line::of(format!("✓ {name} "), GOOD).and(remark, FAINT)
    } else if record.is_solved_unaided() {
        let tries = counted(record.wrong_tries + 1, "try");
        Line::of(format!("∙ {name} "), PLAIN).and(format!("({tries})"), FAINT)
    } else {
        Line::of(format!("✗ {name} "), BAD).and("(shown)", FAINT)
    }
}

#[derive(Default)]
struct Tally {
    times: usize,
    /// Whether it was ever the only mistake that gave the answer.
    is_certain: bool,
}

fn tallies(records: &[Record]) -> BTreeMap<Slip, Tally> {
    let mut tallies: BTreeMap<Slip, Tally> = BTreeMap::new();
    for suspects in records.iter().flat_map(|record| &record.slips) {
        for &slip in suspects {
            let tally = tallies.entry(slip).or_default();
            tally.times += 1;
            tally.is_certain |= suspects.len() == 1;
        }
    }
    tallies
}

fn draw_mistakes(canvas: &mut Canvas, exercise: &Exercise) {
    let tallies = tallies(&exercise.records);
    let heading = if tallies.is_empty() {
        "None of the usual mistakes came up."
    } else {
        "Mistakes, and the lesson's chapter for each:"
    };
    canvas.put(0, 0, heading, STRONG);
    let room = canvas.rows.saturating_sub(1);
    let listed = if tallies.len() > room {
        room.saturating_sub(1)
    } else {
        tallies.len()
    };
    for (y, (slip, tally)) in (1..=listed).zip(&tallies) {
        let advice = slip.advice(exercise.notation());
        let doubt = if tally.is_certain { "" } else { "perhaps " };
        let mistake = format!("{} × {doubt}{}", tally.times, advice.name);
        let chapter = format!(
            "chapter {}, {}",
            advice.chapter.number(),
            advice.chapter.name()
        );
        canvas.put(0, y, &mistake, PLAIN);
        canvas.put(MISTAKE_COLUMNS, y, &chapter, ACCENT);
    }
    if listed < tallies.len() {
        let rest = format!("… and {} more", tallies.len() - listed);
        canvas.put(0, listed + 1, &rest, FAINT);
    }
}
