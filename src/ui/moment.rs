//! What the screen is showing, in words and in reading time: for playing and for recordings.

use std::time::Duration;

use super::app::{App, Mode};
use crate::teach::lesson::Page;
use crate::teach::narration::narrate;
use crate::teach::notation::phase_name;

/// The time to take in a picture whose words have been read before.
const GLANCE: Duration = Duration::from_millis(1300);
/// About 270 words a minute.
const PER_WORD: Duration = Duration::from_millis(220);

pub(crate) struct Moment {
    /// The phase or the chapter.
    pub part: &'static str,
    pub text: String,
    pub dwell: Duration,
}

impl App {
    pub fn moment(&self) -> Moment {
        let (part, text, fresh) = match (self.mode, &self.reader, &self.exercise) {
            (Mode::Lesson, Some(reader), _) => {
                let text = match (reader.page(), reader.picked()) {
                    (Page::Figure(_, text) | Page::Tree(_, text) | Page::Matrix(_, _, text), _) => {
                        text.clone()
                    }
                    (Page::Quiz(quiz), Some(picked)) => {
                        format!("{}. {}", quiz.choices[picked].0, quiz.choices[picked].1)
                    }
                    (Page::Quiz(quiz), None) => format!(
                        "{} {}?",
                        quiz.question,
                        quiz.choices.each_ref().map(|choice| choice.0.as_str()).join(", or ")
                    ),
                };
                (reader.chapter().title(), text, true)
            }
            (Mode::Practice, _, Some(exercise)) => (
                "Practice",
                exercise
                    .current()
                    .map(|(question, _)| question.prompt(&exercise.round.walk))
                    .unwrap_or_default(),
                true,
            ),
            _ => {
                let scene = self.walker.scene();
                let narration = narrate(&scene);
                (phase_name(scene.phase(), scene.problem().task), narration.text, narration.fresh)
            }
        };
        let words = if fresh { text.split(' ').count() as u32 } else { 0 };
        Moment { part, text, dwell: GLANCE + PER_WORD * words }
    }
}
