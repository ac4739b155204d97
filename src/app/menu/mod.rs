//! The lists to choose from: modes, examples, chapters and levels.

mod reruns;

use super::Mode;
use super::action::MenuAction;
use crate::engine::{Problem, Settings};
use crate::error::Error;
use crate::explain::examples::{EXAMPLES, Example};
use crate::lesson::Chapter;
use crate::practice::exam::Exam;
use crate::practice::{Level, Round};

const LEVELS_BEFORE_OWN: usize = 5;

#[derive(Clone, Copy)]
pub(crate) enum Choice {
    Mode(Mode),
    Open(fn(&Problem) -> Menu),
    Predict,
    Example(&'static Example),
    Chapter(Chapter),
    Level(Level),
    OwnPolynomials,
    Exam(Level),
    OwnExam,
    /// The same operands with these settings.
    Rerun(Settings),
}

pub(crate) struct Item {
    pub label: String,
    pub detail: String,
    /// Or why this problem rules the item out.
    pub choice: Result<Choice, Error>,
}

pub(crate) struct Menu {
    pub title: &'static str,
    pub items: Vec<Item>,
    pub selected: usize,
}

impl Menu {
    fn new(title: &'static str) -> Self {
        Self {
            title,
            items: Vec::new(),
            selected: 0,
        }
    }

    fn add(&mut self, label: &str, detail: &str, choice: Choice) {
        self.add_if_possible(label, detail, Ok(choice));
    }

    fn add_if_possible(&mut self, label: &str, detail: &str, choice: Result<Choice, Error>) {
        self.items.push(Item {
            label: label.to_owned(),
            detail: detail.to_owned(),
            choice,
        });
    }

    fn select_last(&mut self) {
        self.selected = self.items.len() - 1;
    }

    pub(super) fn selected_choice(&self) -> Option<Choice> {
        self.items[self.selected].choice.clone().ok()
    }

    /// Returns the choice, if the action made one.
    pub(super) fn update(&mut self, action: MenuAction) -> Option<Choice> {
        let count = self.items.len();
        match action {
            MenuAction::Up => self.selected = (self.selected + count - 1) % count,
            MenuAction::Down => self.selected = (self.selected + 1) % count,
            MenuAction::Choose(index) if index < count => {
                self.selected = index;
                return self.selected_choice();
            }
            MenuAction::Choose(_) => {}
        }
        None
    }

    pub(super) fn main(current: Mode, is_predicting: bool) -> Self {
        let modes = [
            (Mode::Walk, "Walk", "every step of one multiplication"),
            (Mode::Lesson, "Lesson", "why it works, from the start"),
            (Mode::Practice, "Practice", "do the steps yourself"),
            (
                Mode::Race,
                "Race",
                "schoolbook, Karatsuba and FFT, timed here",
            ),
        ];
        let mut menu = Self::new("Menu");
        for (mode, label, detail) in modes {
            menu.add(label, detail, Choice::Mode(mode));
            if mode == current {
                menu.select_last();
            }
        }
        let predict = if is_predicting {
            "stop hiding results"
        } else {
            "hide each result until the next key"
        };
        menu.add(
            "Examples",
            "other polynomials to walk through",
            Choice::Open(|_| Self::examples()),
        );
        menu.add(
            "Break it",
            "run the algorithm wrongly, on purpose",
            Choice::Open(Self::breakages),
        );
        menu.add("Predict", predict, Choice::Predict);
        menu.add(
            "New round",
            "choose a level of practice",
            Choice::Open(Self::levels),
        );
        menu.add(
            "Another way",
            "the same problem by another method or notation",
            Choice::Open(Self::ways),
        );
        menu
    }

    fn examples() -> Self {
        let mut menu = Self::new("Examples");
        for example in EXAMPLES.iter() {
            menu.add(example.name, example.shows, Choice::Example(example));
        }
        menu
    }

    pub(super) fn contents(current: Chapter) -> Self {
        let mut menu = Self::new("Contents");
        for chapter in Chapter::all() {
            menu.add(chapter.title(), "", Choice::Chapter(chapter));
            if chapter == current {
                menu.select_last();
            }
        }
        menu
    }

    pub(super) fn levels(problem: &Problem) -> Self {
        let mut menu = Self::new("Practise what?");
        // Released key scripts pick the walk's own problem by its number, so later levels follow it.
        for &level in &Level::ALL[..LEVELS_BEFORE_OWN] {
            menu.add(level.title(), "", Choice::Level(level));
        }
        let own = Round::can_ask_about(problem).map(|()| Choice::OwnPolynomials);
        let label = problem
            .settings
            .notation
            .pick("The walk's own polynomials", "The walk's own samples");
        menu.add_if_possible(label, "", own);
        for &level in &Level::ALL[LEVELS_BEFORE_OWN..] {
            menu.add(level.title(), "", Choice::Level(level));
        }
        menu.add(
            "An exam: no hints, marks at the end",
            "",
            Choice::Open(Self::exams),
        );
        menu
    }

    pub(super) fn exams(problem: &Problem) -> Self {
        let mut menu = Self::new("An exam on what?");
        for level in Level::ALL {
            if Exam::can_be_at(level).is_ok() {
                menu.add(level.title(), "", Choice::Exam(level));
            }
        }
        let own = Exam::can_be_on(problem).map(|()| Choice::OwnExam);
        menu.add_if_possible("The walk's own problem", "", own);
        menu
    }
}
