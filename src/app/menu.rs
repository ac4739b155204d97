//! The lists to choose from: modes, examples, chapters, levels and ways to break the algorithm.

use crate::engine::{Mistake, Problem, Settings, Task};
use crate::explain::examples::{EXAMPLES, Example};
use crate::lesson::Chapter;
use crate::practice::Level;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Walk,
    Lesson,
    Practice,
    Race,
}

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

fn item(label: impl Into<String>, detail: impl Into<String>, choice: Choice) -> Item {
    Item {
        label: label.into(),
        detail: detail.into(),
        choice,
    }
}

impl Menu {
    fn new(title: &'static str, items: impl IntoIterator<Item = Item>) -> Self {
        Self {
            title,
            items: items.into_iter().collect(),
            selected: 0,
        }
    }

    pub fn main(mode: Mode, predicting: bool) -> Self {
        let items = [
            item(
                "Walk",
                "every step of one multiplication",
                Choice::Mode(Mode::Walk),
            ),
            item(
                "Lesson",
                "why it works, from the start",
                Choice::Mode(Mode::Lesson),
            ),
            item(
                "Practice",
                "do the steps yourself",
                Choice::Mode(Mode::Practice),
            ),
            item(
                "Race",
                "schoolbook, Karatsuba and FFT, timed here",
                Choice::Mode(Mode::Race),
            ),
            item(
                "Examples",
                "other polynomials to walk through",
                Choice::Open(|_| Self::examples()),
            ),
            item(
                "Break it",
                "run the algorithm wrongly, on purpose",
                Choice::Open(Self::breakages),
            ),
            item(
                "Predict",
                if predicting {
                    "stop hiding results"
                } else {
                    "hide each result until the next key"
                },
                Choice::Predict,
            ),
            item(
                "New round",
                "choose a level of practice",
                Choice::Open(|_| Self::levels()),
            ),
        ];
        Self {
            selected: mode as usize,
            ..Self::new("Menu", items)
        }
    }

    fn examples() -> Self {
        Self::new(
            "Examples",
            EXAMPLES
                .iter()
                .map(|example| item(example.name, example.shows, Choice::Example(example))),
        )
    }

    pub fn contents(current: Chapter) -> Self {
        Self {
            selected: current as usize,
            ..Self::new(
                "Contents",
                Chapter::all().map(|chapter| item(chapter.title(), "", Choice::Chapter(chapter))),
            )
        }
    }

    pub fn levels() -> Self {
        let own = item("The walk's own polynomials", "", Choice::OwnPolynomials);
        Self::new(
            "Practise what?",
            Level::ALL
                .into_iter()
                .map(|level| item(level.title(), "", Choice::Level(level)))
                .chain([own]),
        )
    }

    fn breakages(problem: &Problem) -> Self {
        // A root is tied to its number of points, and stays only while that does.
        let enough = problem.points.max(problem.terms.next_power_of_two());
        let with = |points: usize, mistake| {
            let root = problem.settings.root.filter(|_| points == problem.points);
            Choice::Rerun(Settings {
                points: Some(points),
                mistake,
                root,
                ..problem.settings
            })
        };
        let few = problem.terms.next_power_of_two() / 2;
        let mut items = Vec::new();
        if problem.operands.iter().all(|list| list.len() <= few) {
            items.push(item(
                "Too few points",
                format!("N = {few}, so the product wraps round"),
                with(few, None),
            ));
        }
        if problem.task != Task::Forward {
            items.push(item(
                "No scaling",
                "leave out the division by N",
                with(enough, Some(Mistake::NoScale)),
            ));
            items.push(item(
                "Same root",
                "interpolate with ω in place of ω⁻¹",
                with(enough, Some(Mistake::SameRoot)),
            ));
            items.push(item(
                "Mend it",
                "the right algorithm again",
                with(enough, None),
            ));
        } else {
            items.push(item(
                "Examples",
                "one transform has nothing to break: pick a product",
                Choice::Open(|_| Self::examples()),
            ));
        }
        Self::new("Break it", items)
    }
}
