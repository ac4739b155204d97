//! The practice screens: a step with its result hidden, the question and the reply; the summary.

use std::collections::BTreeMap;

use super::{chrome, stage};
use crate::app::exercise::{Ending, Exercise, Record};
use crate::app::walker::View;
use crate::draw::canvas::Canvas;
use crate::error::excerpt;
use crate::figure::pictures::picture;
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};
use crate::notation::{abridged, counted};
use crate::practice::{Judgement, Question, Slip};

/// The rows of the question, the answer and a reply of usual length.
const DIALOGUE: usize = 4;

pub(super) fn draw(canvas: &mut Canvas, exercise: &Exercise) {
    let Some((question, record)) = exercise.current() else {
        return summary(canvas, exercise);
    };
    let (walk, total) = (&exercise.round.walk, exercise.records.len());
    let scene = question.scene(walk, record.ending.is_some());
    chrome::header(canvas, &scene);
    let title = format!(
        "Question {} of {total}: {}",
        exercise.index + 1,
        question.topic.name()
    );
    canvas.rule(
        2,
        &Line::of(title, STRONG),
        &Line::of(origin(exercise), FAINT),
    );

    let margins = canvas.band(0, 0, 1);
    let (prompt, mut reply) = (
        margins.wrap(&Line::of(question.prompt(walk), STRONG)),
        margins.wrap(&reply(exercise, question, record)),
    );
    reply.truncate(DIALOGUE);
    let rows =
        (prompt.len() + 1 + reply.len()).max(DIALOGUE) + if canvas.rows > 26 { 2 } else { 0 };
    let top = canvas.rows - rows;
    stage::draw(
        &mut canvas.band(3, top - 3, 0),
        &scene,
        picture(scene),
        View::Tree,
        None,
    );
    let mut dialogue = canvas.band(top + usize::from(canvas.rows > 26), rows, 1);
    let rows = prompt
        .iter()
        .map(Some)
        .chain([None])
        .chain(reply.iter().map(Some));
    for (y, row) in rows.enumerate() {
        match row {
            Some(row) => _ = dialogue.line(0, y, row),
            None => {
                let x = dialogue.put(0, y, "▶ ", ACCENT.strong());
                chrome::field(
                    &mut dialogue.part(x, y, usize::MAX, 1),
                    &exercise.answer,
                    record.ending.is_none(),
                    None,
                );
            }
        }
    }
}

/// What repeats this round.
fn origin(exercise: &Exercise) -> String {
    exercise
        .source
        .map_or(String::new(), |(_, seed)| format!("seed {seed}"))
}

fn reply(exercise: &Exercise, question: Question, record: &Record) -> Line {
    let hint = |k: usize| question.hints(&exercise.round.walk)[k].clone();
    let tried = Line::of(
        format!("✗ {}  ", abridged(&excerpt(&exercise.tried), 20)),
        BAD.strong(),
    );
    let wrong = |diagnosis: String| tried.and(diagnosis, PLAIN);
    match (record.ending, &exercise.judgement) {
        (Some(Ending::Solved), _) => Line::of("✓ Right. ", GOOD.strong()).and(hint(2), PLAIN),
        (Some(Ending::Shown), _) => Line::of("The answer: ", ACCENT).and(hint(2), PLAIN),
        (None, Some(Judgement::Unreadable(error))) => Line::of("Not marked: ", ACCENT).and(
            format!(
                "{}; {}.",
                abridged(error.cause(), 70),
                abridged(error.remedy(), 110)
            ),
            PLAIN,
        ),
        (None, Some(Judgement::Explained(slips))) => wrong(match &slips[..] {
            [slip] => format!(
                "Likely cause: {}. {} Try again.",
                slip.about().0,
                slip.about().1
            ),
            several => {
                format!(
                    "Likely cause: {}; here they give the same answer. Try again.",
                    names(several)
                )
            }
        }),
        (None, Some(Judgement::Wrong(place))) => {
            let partly = place.map_or("Not right.".into(), |k| {
                format!("Partly right: look again at number {} in your list.", k + 1)
            });
            wrong(format!(
                "{partly} None of the usual mistakes gives this. Try again, or press Tab for a hint."
            ))
        }
        _ if record.hints > 0 => Line::of(format!("Hint {} of 3: ", record.hints), ACCENT)
            .and(hint(record.hints - 1), PLAIN),
        _ if exercise.round.walk.problem().settings.modulus.is_some() => Line::default(),
        _ if exercise.index == 0 => Line::of(
            "Write numbers as you would on paper: 4, 1+3i, 1-sqrt(2), 0.71.",
            FAINT,
        ),
        _ => Line::default(),
    }
}

fn names(slips: &[Slip]) -> String {
    slips
        .iter()
        .map(|slip| slip.about().0)
        .collect::<Vec<_>>()
        .join(", or ")
}

fn summary(canvas: &mut Canvas, exercise: &Exercise) {
    let first_time = |record: &Record| {
        record.ending == Some(Ending::Solved) && record.wrong_tries == 0 && record.hints < 3
    };
    let (right, total) = (
        exercise
            .records
            .iter()
            .filter(|record| first_time(record))
            .count(),
        exercise.records.len(),
    );
    let title = exercise
        .source
        .map_or("Your polynomials", |(level, _)| level.title());
    canvas.line(
        1,
        0,
        &Line::of(title, STRONG).and(format!("  {}", origin(exercise)), FAINT),
    );
    canvas.rule(
        1,
        &Line::of(
            format!("{right} of {total} right first time"),
            ACCENT.strong(),
        ),
        &Line::default(),
    );
    let mut page = canvas.band(3, canvas.rows, 2);
    let down = total.div_ceil(2).max(5);
    for (k, (question, record)) in exercise
        .round
        .questions
        .iter()
        .zip(&exercise.records)
        .enumerate()
    {
        let (mark, tone, how) = match record.ending {
            _ if first_time(record) => (
                "✓",
                GOOD,
                if record.hints > 0 {
                    "(with a hint)".into()
                } else {
                    String::new()
                },
            ),
            Some(Ending::Solved) if record.hints < 3 => (
                "∙",
                PLAIN,
                format!("({})", counted(record.wrong_tries + 1, "try")),
            ),
            _ => ("✗", BAD, "(shown)".into()),
        };
        page.line(
            k / down * 39,
            k % down,
            &Line::of(format!("{mark} {} ", question.topic.name()), tone).and(how, FAINT),
        );
    }
    let mut kinds: BTreeMap<Slip, (usize, bool)> = BTreeMap::new();
    for slips in exercise.records.iter().flat_map(|record| &record.slips) {
        for slip in slips {
            let (count, certain) = kinds.entry(*slip).or_default();
            (*count, *certain) = (*count + 1, *certain || slips.len() == 1);
        }
    }
    let top = down.min(total) + 1;
    page.put(
        0,
        top,
        if kinds.is_empty() {
            "None of the usual mistakes came up."
        } else {
            "Mistakes, and the lesson's chapter for each:"
        },
        STRONG,
    );
    let room = page.rows - top - 1;
    for (k, (slip, (count, certain))) in kinds.iter().enumerate().take(room) {
        if k + 1 == room && kinds.len() > room {
            page.put(
                0,
                top + 1 + k,
                &format!("… and {} more", kinds.len() - k),
                FAINT,
            );
            break;
        }
        let (name, _, chapter) = slip.about();
        page.put(
            0,
            top + 1 + k,
            &format!("{count} × {}{name}", if *certain { "" } else { "perhaps " }),
            PLAIN,
        );
        page.put(
            52,
            top + 1 + k,
            &format!("chapter {}, {}", chapter.number(), chapter.name()),
            ACCENT,
        );
    }
}
