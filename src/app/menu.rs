//! The lists to choose from: modes, examples, chapters, levels and ways to break the algorithm.

use super::Mode;
use super::action::MenuAction;
use crate::engine::{Mistake, Problem, Settings, Task};
use crate::explain::examples::{EXAMPLES, Example};
use crate::lesson::Chapter;
use crate::practice::Level;

#[derive(Clone, Copy)]
pub(crate) enum Choice {
    Mode(Mode),
    Open(fn(&Problem) -> Menu),
    Predict,
    Example(&'static Example),
    Chapter(Chapter),
    Level(Level),
    OwnPolynomials,
    /// The same operands with these settings.
    Rerun(Settings),
}

pub(crate) struct Item {
    pub label: String,
    pub detail: String,
    pub choice: Choice,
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
        self.items.push(Item {
            label: label.to_owned(),
            detail: detail.to_owned(),
            choice,
        });
    }

    fn select_last(&mut self) {
        self.selected = self.items.len() - 1;
    }

    pub(super) fn selected_choice(&self) -> Choice {
        self.items[self.selected].choice
    }

    /// Returns the choice, if the action made one.
    pub(super) fn update(&mut self, action: MenuAction) -> Option<Choice> {
        let count = self.items.len();
        match action {
            MenuAction::Up => self.selected = (self.selected + count - 1) % count,
            MenuAction::Down => self.selected = (self.selected + 1) % count,
            MenuAction::Choose(index) => return Some(self.items.get(index)?.choice),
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
            Choice::Open(|_| Self::levels()),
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

    pub(super) fn levels() -> Self {
        let mut menu = Self::new("Practise what?");
        for level in Level::ALL {
            menu.add(level.title(), "", Choice::Level(level));
        }
        menu.add("The walk's own polynomials", "", Choice::OwnPolynomials);
        menu
    }

    fn breakages(problem: &Problem) -> Self {
        let needed = problem.terms.next_power_of_two();
        let few = needed / 2;
        let enough = problem.points.max(needed);
        let mut menu = Self::new("Break it");
        if problem.operands.iter().all(|list| list.len() <= few) {
            let detail = format!("N = {few}, so the product wraps round");
            menu.add("Too few points", &detail, rerun(problem, few, None));
        }
        if problem.task == Task::Forward {
            let detail = "one transform has nothing to break: pick a product";
            menu.add("Examples", detail, Choice::Open(|_| Self::examples()));
            return menu;
        }
        let no_scale = rerun(problem, enough, Some(Mistake::NoScale));
        let same_root = rerun(problem, enough, Some(Mistake::SameRoot));
        let mended = rerun(problem, enough, None);
        menu.add("No scaling", "leave out the division by N", no_scale);
        menu.add("Same root", "interpolate with ω in place of ω⁻¹", same_root);
        menu.add("Mend it", "the right algorithm again", mended);
        menu
    }
}

fn rerun(problem: &Problem, points: usize, mistake: Option<Mistake>) -> Choice {
    // A root is tied to its number of points, and stays only while that does.
    let root = problem.settings.root.filter(|_| points == problem.points);
    Choice::Rerun(Settings {
        points: Some(points),
        mistake,
        root,
        ..problem.settings
    })
}
