//! The practice screens: a question, and after the last one the summary.
//!
//! ```text
//! operands                     N, ω
//! phases
//! ─ Question K of TOTAL ───── seed ─
//! the step, with its result hidden
//! the prompt
//! ▶ the answer
//! the reply
//! ```

use ratatui::layout::Constraint::{Fill, Length};

use super::canvas::Canvas;
use super::{chrome, header, practice_summary, stage};
use crate::app::exercise::{Ending, Exercise, Record};
use crate::app::viewer::View;
use crate::engine::Notation;
use crate::error::excerpt;
use crate::figure::pictures::picture;
use crate::notation::abridged;
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};
use crate::practice::{Judgement, Question, Slip, Topic};

/// Kept free for the prompt, the answer and the reply, so that the picture stays still.
const DIALOGUE_ROWS: usize = 4;
const MOST_REPLY_ROWS: usize = 4;
/// With more rows than this, the dialogue has a blank one above and below.
const TIGHT_ROWS: usize = 26;

pub(super) fn draw(canvas: &mut Canvas, exercise: &Exercise) {
    let Some((question, record)) = exercise.current() else {
        practice_summary::draw(canvas, exercise, &origin(exercise));
        return;
    };
    let walk = exercise.round.walk_of(question);
    let scene = question.scene(walk, record.ending.is_some());
    let prompt = canvas
        .inset(1)
        .wrap(&Line::of(question.prompt(walk), STRONG));
    let mut reply = canvas.inset(1).wrap(&reply(exercise, question, record));
    reply.truncate(MOST_REPLY_ROWS);

    let dialogue_rows = (prompt.len() + 1 + reply.len()).max(DIALOGUE_ROWS);
    let gap_rows = u16::from(canvas.rows > TIGHT_ROWS);
    let [header, title, stage, _gap_above, mut dialogue, _gap_below] = canvas.split_rows([
        Length(2),
        Length(1),
        Fill(1),
        Length(gap_rows),
        Length(dialogue_rows as u16),
        Length(gap_rows),
    ]);
    header::draw(&mut canvas.within(header), &scene);
    title_rule(&mut canvas.within(title), exercise, question);
    let stage_rows = stage::draw(
        &mut canvas.within(stage),
        &scene,
        picture(scene),
        View::of(walk.problem().method)[0],
        None,
    );

    dialogue.y = stage.y + stage_rows as u16 + gap_rows;
    let mut dialogue = canvas.within(dialogue);
    let mut dialogue = dialogue.inset(1);
    let answer_row = dialogue.lines(0, 0, &prompt);
    let x = dialogue.put(0, answer_row, "▶ ", ACCENT.strong());
    let mut field = dialogue.part(x, answer_row, usize::MAX, 1);
    chrome::text_box(&mut field, &exercise.answer, record.ending.is_none(), None);
    dialogue.lines(0, answer_row + 1, &reply);
}

fn title_rule(canvas: &mut Canvas, exercise: &Exercise, question: Question) {
    let place = match exercise.index.checked_sub(exercise.first_asked) {
        Some(repeat) => format!(
            "Once more, {} of {}",
            repeat + 1,
            exercise.records.len() - exercise.first_asked
        ),
        None => format!(
            "Question {} of {}",
            exercise.index + 1,
            exercise.first_asked
        ),
    };
    let title = format!("{place}: {}", question.topic.name());
    canvas.rule(
        0,
        &Line::of(title, STRONG),
        &Line::of(origin(exercise), FAINT),
    );
}

/// What repeats this round.
fn origin(exercise: &Exercise) -> String {
    match exercise.source {
        Some((_, seed)) => format!("seed {seed}"),
        None => String::new(),
    }
}

fn reply(exercise: &Exercise, question: Question, record: &Record) -> Line {
    if let Some(ending) = record.ending {
        let opening = match ending {
            Ending::Solved => Line::of("✓ Right. ", GOOD.strong()),
            Ending::Shown => Line::of("The answer: ", ACCENT),
        };
        return opening.and(
            question.hints(exercise.round.walk_of(question)).worked,
            PLAIN,
        );
    }
    match &exercise.judgement {
        Some(Judgement::Unreadable(error)) => {
            let cause = abridged(error.cause(), 70);
            let remedy = abridged(error.remedy(), 110);
            Line::of("Not marked: ", ACCENT).and(format!("{cause}; {remedy}."), PLAIN)
        }
        Some(Judgement::Unworked) => Line::of("Not marked yet: ", ACCENT).and(
            "that has the right value; now work it out, until no sum, product or quotient is left to do.",
            PLAIN,
        ),
        Some(Judgement::RightByAccident) => Line::of("Right only by accident: ", ACCENT).and(
            exercise.notation().pick(
                "−ω undoes ω at N = 4, and at no other N. Which power of ω always does?",
                "−W undoes W at N = 4, and at no other N. Which power of W always does?",
            ),
            PLAIN,
        ),
        Some(Judgement::Explained(slips)) => {
            crossed_out(&exercise.tried).and(diagnosis(slips, exercise.notation()), PLAIN)
        }
        Some(Judgement::Wrong(place)) => {
            crossed_out(&exercise.tried).and(no_diagnosis(*place), PLAIN)
        }
        Some(Judgement::Right) | None => help(exercise, question, record.hints),
    }
}

fn crossed_out(answer: &str) -> Line {
    Line::of(
        format!("✗ {}  ", abridged(&excerpt(answer), 20)),
        BAD.strong(),
    )
}

fn diagnosis(slips: &[Slip], notation: Notation) -> String {
    let names: Vec<&str> = slips
        .iter()
        .map(|slip| slip.advice(notation).name)
        .collect();
    let names = names.join(", or ");
    match slips {
        [slip] => format!(
            "Likely cause: {names}. {} Try again.",
            slip.advice(notation).remedy
        ),
        _ => format!("Likely cause: {names}; here they give the same answer. Try again."),
    }
}

fn no_diagnosis(first_wrong: Option<usize>) -> String {
    let mark = match first_wrong {
        Some(k) => format!("Partly right: look again at number {} in your list.", k + 1),
        None => "Not right.".into(),
    };
    format!("{mark} None of the usual mistakes gives this. Try again, or press Tab for a hint.")
}

/// The latest hint; before any, on the first question, how to write numbers.
fn help(exercise: &Exercise, question: Question, hints_taken: usize) -> Line {
    let walk = exercise.round.walk_of(question);
    let is_complex = walk.problem().settings.modulus.is_none();
    let hint = match hints_taken {
        0 if question.topic == Topic::Order => {
            return Line::of("Part the indices with commas or spaces.", FAINT);
        }
        0 if exercise.index == 0 && is_complex => {
            return Line::of(
                exercise.notation().pick(
                    "Write numbers as you would on paper: 4, 1+3i, 1-sqrt(2), 0.71.",
                    "Write numbers as you would on paper: 4, 1+3j, 1-sqrt(2), 0.707.",
                ),
                FAINT,
            );
        }
        0 => return Line::default(),
        1 => question.hints(walk).nudge.to_owned(),
        2 => question.hints(walk).method,
        _ => question.hints(walk).worked,
    };
    Line::of(format!("Hint {hints_taken} of 3: "), ACCENT).and(hint, PLAIN)
}
