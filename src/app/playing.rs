//! What happens without a key, and how soon: playing, in the terminal and in recordings.

use std::time::Duration;

use super::keys::{Action, Context};
use super::{App, Effect, Mode};
use crate::explain::narration::narrate;
use crate::notation::phase_name;

/// The time to take in a picture whose words have been read before.
const GLANCE: Duration = Duration::from_millis(1300);
/// About 270 words a minute.
const PER_WORD: Duration = Duration::from_millis(220);

/// How often a running race is looked in on.
const RACE_POLL: Duration = Duration::from_millis(40);

/// What the screen is showing, in words and in reading time.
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
                let text = reader.page().words(reader.picked());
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
                let scene = self.viewer.scene();
                let narration = narrate(&scene);
                (
                    phase_name(scene.phase(), scene.problem().task),
                    narration.text,
                    narration.fresh,
                )
            }
        };
        let words = if fresh {
            text.split(' ').count() as u32
        } else {
            0
        };
        Moment {
            part,
            text,
            dwell: GLANCE + PER_WORD * words,
        }
    }

    pub(crate) fn is_at_end(&self) -> bool {
        let super::Position { at, total } = self.position();
        at + 1 == total
    }

    /// How long until `tick` is due. `None` while nothing happens without a key.
    pub fn wait(&self) -> Option<Duration> {
        let racing = self.mode == Mode::Race && self.racer.is_running();
        racing.then_some(RACE_POLL).or_else(|| {
            self.playing
                .then(|| self.moment().dwell.div_f64(self.speed))
        })
    }

    pub fn tick(&mut self) -> Effect {
        if self.mode == Mode::Race {
            return if self.racer.collect() {
                Effect::Draw
            } else {
                Effect::None
            };
        }
        self.advance();
        self.playing = !self.is_at_end() || self.is_withholding();
        Effect::Draw
    }

    /// Whether this step has an answer that is not shown yet.
    pub fn is_withholding(&self) -> bool {
        match self.screen_context() {
            Context::Quiz => self
                .reader
                .as_ref()
                .is_some_and(|reader| reader.picked().is_none()),
            context => context == Context::Walk && self.viewer.scene().is_veiled(),
        }
    }

    /// What playing does next: one step on, with a question's answer shown first.
    pub fn advance(&mut self) {
        self.update_screen(if self.mode == Mode::Lesson && self.is_withholding() {
            Action::Confirm
        } else {
            Action::Next
        });
    }
}
