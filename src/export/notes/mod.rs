//! The lesson as notes, for paper and for screen readers: every picture becomes sentences or a table.

mod blocks;
mod prose;
mod tables;
#[cfg(test)]
mod tests;
mod views;

use self::prose::{paragraph, phrase};
use super::paper::Part;
use crate::lesson::{Chapter, Explanation, Figure, Lesson, Listing, Page, Proof, Quiz, Subject};
use crate::notation::Phrase;

/// The whole lesson, or `only` one chapter.
pub(crate) fn notes(lesson: &Lesson, only: Option<Chapter>) -> Vec<Part> {
    let mut parts = vec![
        Part::Heading(1, "How the FFT multiplies polynomials".into()),
        paragraph(&lesson.subject.introduction()),
    ];
    for (at, (chapter, page)) in lesson.pages.iter().enumerate() {
        if only.is_some_and(|only| only != *chapter) {
            continue;
        }
        if at == lesson.start_of(*chapter) {
            let title = format!("{}. {}", chapter.number(), chapter.title());
            parts.push(Part::Heading(2, phrase(&title)));
        }
        match page {
            Page::Figure(explanation) => {
                parts.push(Part::Heading(3, format!("Step {}", at + 1).into()));
                parts.extend(explained(explanation, &lesson.subject));
            }
            Page::Quiz(quiz) => parts.extend(asked(quiz)),
        }
    }
    parts
}

fn explained(explanation: &Explanation, subject: &Subject) -> Vec<Part> {
    let mut parts = vec![paragraph(&prose::without_screen(&explanation.text))];
    parts.extend(match &explanation.figure {
        Figure::Blocks(stack) => stack.iter().flat_map(blocks::described).collect(),
        Figure::Tree { step } => views::tree(&subject.small_scene(*step)),
        Figure::Matrix { step, worked_row } => {
            views::matrix(&subject.small_scene(*step), worked_row)
        }
        Figure::Network { method, stage } => {
            views::network(&subject.network_scene(*method, *stage))
        }
        Figure::Listing(listing) => listed(listing),
    });
    for note in &explanation.notes {
        parts.push(Part::Definition(phrase(&note.name), phrase(&note.text)));
    }
    parts.extend(explanation.proof.iter().flat_map(proved));
    parts
}

fn listed(listing: &Listing) -> Vec<Part> {
    let new_lines = &listing.lines[listing.first_new.unwrap_or(0)..];
    let mut parts = vec![Part::Python(new_lines.join("\n"))];
    parts.extend(listing.results.iter().map(|result| paragraph(result)));
    parts
}

fn proved(proof: &Proof) -> [Part; 2] {
    let mut steps = Vec::new();
    for step in &proof.steps {
        steps.push(phrase(&format!(
            "{} In the example: {}",
            step.general, step.own
        )));
    }
    let title = phrase(&format!("Why {}", proof.claim));
    [Part::Heading(3, title), Part::List(steps)]
}

fn asked(quiz: &Quiz) -> Vec<Part> {
    let answers: Vec<Phrase> = quiz
        .choices
        .iter()
        .map(|choice| phrase(&choice.answer))
        .collect();
    let right = &quiz.choices[quiz.right];
    let solution = format!(
        "choice {}, {}. {}",
        quiz.right + 1,
        right.answer,
        right.reply
    );
    let mut parts = vec![
        Part::Heading(3, "A quick check".into()),
        paragraph(&quiz.question),
        Part::List(answers),
        Part::Definition("Answer".into(), phrase(&solution)),
    ];
    for (place, choice) in quiz.choices.iter().enumerate() {
        if place != quiz.right {
            parts.push(paragraph(&format!(
                "Not choice {}: {}",
                place + 1,
                choice.reply
            )));
        }
    }
    parts
}
