//! Seeded problems with room to work, and their solutions.

use super::Part;
use super::solution::{operands, worked};
use crate::engine::{Phase, Task};
use crate::notation::numbers::Format;
use crate::notation::{self, Phrase, exponential, prose};
use crate::practice::{Level, Round};

/// Without a level, the problems get harder in this order, and then start over.
const MIX: [Level; 5] = [
    Level::Transform,
    Level::Product,
    Level::Product,
    Level::Eight,
    Level::Modular,
];

pub(crate) fn worksheet(seed: u64, count: usize, level: Option<Level>, answers: bool) -> Vec<Part> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut problems = Vec::new();
    for mixed in MIX.into_iter().cycle().take(count) {
        let level = level.unwrap_or(mixed);
        problems.push((level, level.round(random.u64(..))));
    }
    let mut parts = vec![
        Part::Heading(1, "Multiplying polynomials with the FFT".into()),
        Part::Paragraph(prose!(
            "Sheet {seed}. Show every split and every butterfly. Unless a problem says otherwise, \
             $ω = {omega}$.",
            seed,
            omega = exponential("+2πi/N")
        )),
    ];
    for (number, (level, round)) in (1..).zip(&problems) {
        parts.push(Part::Heading(2, format!("Problem {number}").into()));
        parts.push(Part::Paragraph(statement(*level, round)));
        parts.push(Part::Room(lines_to_work_in(*level)));
    }
    if answers {
        parts.extend([Part::NewPage, Part::Heading(1, "Solutions".into())]);
        for (number, (level, round)) in (1..).zip(&problems) {
            parts.push(Part::Heading(2, format!("Solution {number}").into()));
            parts.push(Part::Paragraph(statement(*level, round)));
            parts.extend(solution(*level, round));
        }
    }
    parts
}

fn lines_to_work_in(level: Level) -> usize {
    match level {
        Level::Butterfly => 6,
        Level::Transform => 12,
        Level::Product => 17,
        Level::Eight | Level::Modular => 34,
    }
}

fn solution(level: Level, round: &Round) -> Vec<Part> {
    match round.questions.last() {
        Some(question) if level == Level::Butterfly => {
            let hints = question.hints(&round.walk);
            let working = format!("{} {}", hints.method, hints.worked);
            vec![Part::Paragraph(working.into())]
        }
        _ => worked(&round.walk, Format::Exact, 3),
    }
}

fn statement(level: Level, round: &Round) -> Phrase {
    let walk = &round.walk;
    let problem = walk.problem();
    if level == Level::Butterfly {
        let scene = walk.scene(walk.trace.start_of(Phase::EvaluateA), Format::Exact);
        let values = scene.top().butterfly(1);
        return prose!(
            "With $N = 4$, the halves of $A$ have $Aₑ(ω²) = {even}$ and $Aₒ(ω²) = {odd}$. Use one \
             butterfly to find $A(ω¹)$ and $A(ω³)$.",
            even = scene.write(values.even),
            odd = scene.write(values.odd)
        );
    }
    let operands = operands(walk);
    let n = problem.points;
    match (problem.task, problem.settings.modulus) {
        (Task::Product, Some(p)) => prose!(
            "Multiply {operands} modulo {p} by the FFT, with $N = {n}$ and {omega}.",
            operands,
            p,
            n,
            omega = notation::omega(problem)
        ),
        (Task::Product, None) => prose!(
            "Multiply {operands} by the FFT: choose $N$, evaluate, multiply and interpolate.",
            operands
        ),
        (Task::Forward | Task::Inverse, _) => prose!(
            "Use the FFT to evaluate {operands} at the {n} powers of $ω$, with $N = {n}$.",
            operands,
            n
        ),
    }
}
