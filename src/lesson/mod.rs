//! The lesson: nine chapters of short pages, each page a few sentences and a computed figure.

mod cost;
mod inverse;
mod pairs;
mod plan;
mod recursion;
mod roots;
mod speed;
mod values;
mod whole;

use crate::engine::{Problem, Settings, Task};
use crate::error::{Error, excerpt};
use crate::explain::walk::Walk;
use crate::figure::blocks::Block;
use crate::math::{Coefficient, Polynomial};
use crate::notation;
use crate::notation::text::{Line, STRONG};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Chapter {
    Cost,
    Values,
    Plan,
    Pairs,
    Roots,
    Recursion,
    Speed,
    Inverse,
    Whole,
}

type Author = fn(&Subject) -> Vec<Page>;

/// Each chapter with its name on the command line, its title and its pages.
const CONTENTS: [(Chapter, &str, &str, Author); 9] = [
    (Chapter::Cost, "cost", "The cost to beat", cost::pages),
    (
        Chapter::Values,
        "values",
        "Values describe a polynomial too",
        values::pages,
    ),
    (Chapter::Plan, "plan", "The plan", plan::pages),
    (
        Chapter::Pairs,
        "pairs",
        "Pairs x and −x share work",
        pairs::pages,
    ),
    (Chapter::Roots, "roots", "Roots of unity", roots::pages),
    (
        Chapter::Recursion,
        "recursion",
        "The recursion",
        recursion::pages,
    ),
    (Chapter::Speed, "speed", "What the FFT costs", speed::pages),
    (
        Chapter::Inverse,
        "inverse",
        "Interpolation is evaluation again",
        inverse::pages,
    ),
    (Chapter::Whole, "whole", "The whole product", whole::pages),
];

impl Chapter {
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        CONTENTS.iter().map(|entry| entry.0)
    }

    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn name(self) -> &'static str {
        CONTENTS[self as usize].1
    }

    pub fn title(self) -> &'static str {
        CONTENTS[self as usize].2
    }

    /// By number, by name, or by words of the title.
    pub fn find(text: &str) -> Result<Self, Error> {
        let text = text.trim().to_lowercase();
        let named = Self::all()
            .find(|chapter| text == chapter.name() || text.parse() == Ok(chapter.number()));
        let titled = || {
            Self::all().find(|chapter| {
                text.len() > 2
                    && chapter
                        .title()
                        .to_lowercase()
                        .contains(&text.replace('-', " "))
            })
        };
        named.or_else(titled).ok_or_else(|| {
            let names: Vec<_> = Self::all()
                .map(|chapter| format!("{} {}", chapter.number(), chapter.name()))
                .collect();
            Error::new(
                format!("there is no chapter `{}`", excerpt(&text)),
                format!("give a number or a name: {}", names.join(", ")),
            )
        })
    }
}

pub(crate) enum Page {
    /// A figure and the sentences under it.
    Figure(Vec<Block<'static>>, String),
    /// A step of the small walk, as a tree.
    Tree(usize, String),
    /// A step of the small walk, as a matrix, with one row worked out.
    Matrix(usize, String, String),
    Quiz(Quiz),
}

pub(crate) struct Quiz {
    pub question: String,
    /// Each choice with what is said to someone who takes it.
    pub choices: [(String, String); 3],
    pub right: usize,
}

fn page(blocks: impl Into<Vec<Block<'static>>>, text: impl Into<String>) -> Page {
    Page::Figure(blocks.into(), text.into())
}

fn quiz(question: impl Into<String>, right: usize, choices: [(impl ToString, &str); 3]) -> Page {
    let choices = choices.map(|(choice, reply)| (choice.to_string(), reply.to_owned()));
    Page::Quiz(Quiz {
        question: question.into(),
        choices,
        right,
    })
}

/// `A(x) = 1 + 2x`, as a block.
fn defined(name: &str, polynomial: &Polynomial) -> Block<'static> {
    Block::Text(Line::from(format!("{name} = ")).and(written(polynomial), STRONG))
}

fn written(polynomial: &Polynomial) -> String {
    notation::polynomial(polynomial.coefficients())
}

fn value_at(polynomial: &Polynomial, x: i64) -> String {
    notation::number(&polynomial.at(&Coefficient::integer(x)))
}

/// The polynomials that every figure is computed from.
pub(crate) struct Subject {
    pub a: Polynomial,
    pub b: Polynomial,
    c: Polynomial,
    /// The transform of A alone, on four points.
    pub small: Walk,
    product: Walk,
}

impl Subject {
    /// What the figures have room for.
    pub const LIMITS: &str = "degree 1 to 3 and whole coefficients below 100";

    /// `None` if the problem's polynomials would not fit the figures.
    pub fn of(problem: &Problem) -> Option<Self> {
        let small = |c: &Coefficient| c.to_i64().is_some_and(|c| c.unsigned_abs() < 100);
        let fits =
            |p: &Polynomial| (1..=3).contains(&p.degree()) && p.coefficients().iter().all(small);
        let [a, b] = [problem.given.first()?, problem.given.last()?]
            .map(|list| Polynomial::new(list.clone()));
        if problem.task == Task::Inverse || !fits(&a) || !fits(&b) {
            return None;
        }
        let lists = [&a, &b].map(|p| p.coefficients().to_vec());
        let small = Walk::new(
            lists[..1].to_vec(),
            Settings {
                points: Some(4),
                ..Settings::default()
            },
        )
        .ok()?;
        let product = Walk::new(lists.into(), Settings::default()).ok()?;
        Some(Self {
            c: product.problem().product.clone()?,
            a,
            b,
            small,
            product,
        })
    }
}

pub(crate) struct Lesson {
    pub subject: Subject,
    pub pages: Vec<(Chapter, Page)>,
}

impl Lesson {
    pub fn new(subject: Subject) -> Self {
        let pages = CONTENTS.iter().flat_map(|&(chapter, _, _, author)| {
            author(&subject)
                .into_iter()
                .map(move |page| (chapter, page))
        });
        Self {
            pages: pages.collect(),
            subject,
        }
    }

    pub fn start_of(&self, chapter: Chapter) -> usize {
        self.pages.partition_point(|(of, _)| *of < chapter)
    }
}
