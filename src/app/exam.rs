//! An exam under way: its answers while they can be revised, and then its marks.

use super::action::ExamAction;
use super::keys::Context;
use super::text_box::TextBox;
use super::{Event, Moment};
use crate::error::Error;
use crate::practice::exam::{Exam, Marked, Response};

pub(crate) struct Sitting {
    pub exam: Exam,
    /// The seed of a generated problem.
    pub seed: Option<u64>,
    /// One for each part.
    pub answers: Vec<Draft>,
    /// The part in view. Until the exam is handed in, one past the last is the place to do that.
    pub index: usize,
    /// `None` until the exam is handed in.
    pub marks: Option<Vec<Marked>>,
}

#[derive(Clone, Default)]
pub(crate) struct Draft {
    pub text: TextBox,
    /// Why the text was not taken, until it is edited.
    pub fault: Option<Error>,
    response: Option<Response>,
}

impl Draft {
    pub fn is_blank(&self) -> bool {
        self.text.text().trim().is_empty()
    }
}

impl Sitting {
    pub(super) fn new(exam: Exam, seed: Option<u64>) -> Self {
        Self {
            answers: vec![Draft::default(); exam.parts.len()],
            exam,
            seed,
            index: 0,
            marks: None,
        }
    }

    pub(super) fn context(&self) -> Context {
        if self.marks.is_some() {
            Context::Marks
        } else if self.index < self.answers.len() {
            Context::Exam
        } else {
            Context::HandIn
        }
    }

    pub(super) fn moment(&self) -> Moment {
        Moment::fresh("Exam", self.exam.subject())
    }

    /// Applies a key or a paste to the open part's answer, and says whether that changed.
    pub(super) fn edit(&mut self, event: &Event) -> bool {
        if self.context() != Context::Exam {
            return false;
        }
        let draft = &mut self.answers[self.index];
        let before = draft.text.text().to_owned();
        let has_changed = draft.text.edit(event);
        if draft.text.text() != before {
            draft.fault = None;
        }
        has_changed
    }

    pub(super) fn update(&mut self, action: ExamAction) {
        self.read_open_answer();
        match action {
            ExamAction::Enter => self.enter(),
            ExamAction::Previous => self.index = self.index.saturating_sub(1),
            ExamAction::Next => self.index = self.last_place().min(self.index + 1),
            ExamAction::HandIn => self.hand_in(),
        }
    }

    fn last_place(&self) -> usize {
        match self.marks {
            Some(_) => self.answers.len() - 1,
            None => self.answers.len(),
        }
    }

    fn read_open_answer(&mut self) {
        if self.context() != Context::Exam {
            return;
        }
        let draft = &mut self.answers[self.index];
        let read = self.exam.read(draft.text.text());
        draft.fault = read.as_ref().err().cloned();
        draft.response = read.ok().flatten();
    }

    /// A blank is passed only on purpose, so that Enter held down cannot hand an empty exam in.
    fn enter(&mut self) {
        let draft = &mut self.answers[self.index];
        if draft.is_blank() {
            draft.fault = Some(Error::new(
                "nothing is typed yet",
                "press ↓ to leave this part blank",
            ));
        } else if draft.fault.is_none() {
            self.index += 1;
        }
    }

    /// The first answer that has to be mended or cleared before handing in.
    pub fn first_unread(&self) -> Option<usize> {
        self.answers.iter().position(|draft| draft.fault.is_some())
    }

    fn hand_in(&mut self) {
        if let Some(unread) = self.first_unread() {
            self.index = unread;
            return;
        }
        let responses: Vec<_> = self
            .answers
            .iter()
            .map(|draft| draft.response.clone())
            .collect();
        let marks = self.exam.mark(&responses);
        self.index = marks
            .iter()
            .position(|part| !part.grade.earns_mark())
            .unwrap_or(0);
        self.marks = Some(marks);
    }
}
