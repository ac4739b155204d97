//! A place in the lesson.

use crate::app::keys::Action;
use crate::engine::{Problem, Settings};
use crate::explain::examples::EXAMPLES;
use crate::lesson::{Chapter, Lesson, Page, Subject};

pub(crate) struct Reader {
    pub lesson: Lesson,
    pub at: usize,
    /// The answer picked in each chapter's question.
    picked: Vec<Option<usize>>,
    /// Whether the figures show the opening example, because the walk's polynomials do not fit.
    pub borrowed: bool,
}

impl Reader {
    pub fn new(problem: &Problem, at: usize) -> Self {
        let own = Subject::of(problem);
        let borrowed = own.is_none();
        let subject =
            own.or_else(|| Subject::of(EXAMPLES[0].walk(Settings::default()).ok()?.problem()));
        Self {
            lesson: Lesson::new(subject.expect("the opening example fits the figures")),
            at,
            picked: Chapter::all().map(|_| None).collect(),
            borrowed,
        }
    }

    pub fn chapter(&self) -> Chapter {
        self.lesson.pages[self.at].0
    }

    pub fn page(&self) -> &Page {
        &self.lesson.pages[self.at].1
    }

    pub fn picked(&self) -> Option<usize> {
        self.picked[self.chapter() as usize]
    }

    pub fn go_to(&mut self, at: usize) {
        self.at = at.min(self.lesson.pages.len() - 1);
    }

    pub fn update(&mut self, action: Action) {
        let (at, chapter) = (self.at, self.chapter());
        match (action, self.page()) {
            (Action::Next, _) => self.go_to(at + 1),
            (Action::Back, _) => self.go_to(at.saturating_sub(1)),
            (Action::PreviousPart, _) => self.go_to(
                self.lesson
                    .start_of(self.lesson.pages[at.saturating_sub(1)].0),
            ),
            (Action::NextPart, _) => {
                self.go_to(self.lesson.pages.partition_point(|(of, _)| *of <= chapter))
            }
            (Action::Choose(choice), Page::Quiz(_)) => self.picked[chapter as usize] = Some(choice),
            (Action::Confirm, Page::Quiz(quiz)) => self.picked[chapter as usize] = Some(quiz.right),
            _ => {}
        }
    }
}
