//! A round of practice under way.

use super::text_box::TextBox;
use crate::app::keys::{Action, Context};
use crate::practice::{Judgement, Level, Question, Round, Slip};

/// How one question has gone.
#[derive(Clone, Default)]
pub(crate) struct Record {
    pub wrong_tries: usize,
    pub hints: usize,
    /// For each explained wrong answer, the mistakes that give it.
    pub slips: Vec<Vec<Slip>>,
    pub ending: Option<Ending>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Solved,
    Shown,
}

pub(crate) struct Exercise {
    pub round: Round,
    /// The level and the seed of a generated round.
    pub source: Option<(Level, u64)>,
    pub index: usize,
    pub records: Vec<Record>,
    pub answer: TextBox,
    /// The last wrong answer.
    pub tried: String,
    /// What was made of the last thing typed, until a hint takes its place.
    pub judgement: Option<Judgement>,
}

impl Exercise {
    pub fn new(round: Round, source: Option<(Level, u64)>) -> Self {
        Self {
            records: vec![Record::default(); round.questions.len()],
            round,
            source,
            index: 0,
            answer: TextBox::default(),
            tried: String::new(),
            judgement: None,
        }
    }

    /// `None` once the round is over.
    pub fn current(&self) -> Option<(Question, &Record)> {
        self.round
            .questions
            .get(self.index)
            .copied()
            .zip(self.records.get(self.index))
    }

    pub fn context(&self) -> Context {
        self.current().map_or(Context::Summary, |(_, record)| {
            if record.ending.is_some() {
                Context::Answered
            } else {
                Context::Asking
            }
        })
    }

    pub fn update(&mut self, action: Action) {
        let Some((question, _)) = self.current() else {
            return;
        };
        let record = &mut self.records[self.index];
        match action {
            Action::Next if record.ending.is_some() => {
                (self.index, self.answer, self.judgement) =
                    (self.index + 1, TextBox::default(), None)
            }
            Action::Next => record.ending = Some(Ending::Shown),
            Action::Hint => (record.hints, self.judgement) = ((record.hints + 1).min(3), None),
            Action::Confirm => {
                let judgement = question.judge(&self.round.walk, self.answer.text());
                match &judgement {
                    Judgement::Right => record.ending = Some(Ending::Solved),
                    Judgement::Wrong(_) | Judgement::Explained(_) => {
                        record.wrong_tries += 1;
                        if let Judgement::Explained(slips) = &judgement {
                            record.slips.push(slips.clone());
                        }
                        self.tried = self.answer.text().to_owned();
                        self.answer = TextBox::default();
                    }
                    Judgement::Unreadable(_) => {}
                }
                self.judgement = Some(judgement);
            }
            _ => {}
        }
    }
}
