//! Seeded problems with room to work, and their solutions.

use super::Part;
use super::solution::{operands, worked};
use crate::engine::{Path, Phase, Task};
use crate::notation;
use crate::notation::numbers::Format;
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
    let levels = MIX
        .into_iter()
        .cycle()
        .take(count)
        .map(|mixed| level.unwrap_or(mixed));
    let problems: Vec<_> = levels
        .map(|level| (level, level.round(random.u64(..))))
        .collect();
    let mut parts = vec![
        Part::Heading(1, "Multiplying polynomials with the FFT".into()),
        Part::Paragraph(format!(
            "Sheet {seed}. Show every split and every butterfly. Unless a problem says otherwise, $ω = e^(+2πi/N)$."
        )),
    ];
    for (k, (level, round)) in problems.iter().enumerate() {
        let room = [6, 12, 17, 34, 34][*level as usize];
        parts.extend([
            Part::Heading(2, format!("Problem {}", k + 1)),
            Part::Paragraph(statement(*level, round)),
            Part::Room(room),
        ]);
    }
    if answers {
        parts.extend([Part::NewPage, Part::Heading(1, "Solutions".into())]);
        for (k, (level, round)) in problems.iter().enumerate() {
            parts.extend([
                Part::Heading(2, format!("Solution {}", k + 1)),
                Part::Paragraph(statement(*level, round)),
            ]);
            match round
                .questions
                .last()
                .filter(|_| *level == Level::Butterfly)
            {
                Some(question) => {
                    let hints = question.hints(&round.walk);
                    parts.push(Part::Paragraph(format!(
                        "{} {}",
                        hints.method, hints.worked
                    )))
                }
                None => parts.extend(worked(&round.walk, Format::Exact, 3)),
            }
        }
    }
    parts
}

fn statement(level: Level, round: &Round) -> String {
    let (walk, problem) = (&round.walk, round.walk.problem());
    if level == Level::Butterfly {
        let scene = walk.scene(walk.timeline.start_of(Phase::EvaluateA), Format::Exact);
        let values = scene.timeline.butterfly(Phase::EvaluateA, Path::TOP, 1);
        let [even, odd] = [values.even, values.odd].map(|value| scene.write(value).text());
        return format!(
            "With $N = 4$, the halves of $A$ have $Aₑ(ω²) = {even}$ and $Aₒ(ω²) = {odd}$. Use one butterfly to find $A(ω¹)$ and $A(ω³)$."
        );
    }
    match (problem.task, problem.settings.modulus) {
        (Task::Product, Some(p)) => format!(
            "Multiply {} modulo {p} by the FFT, with $N = {}$ and ${}$.",
            operands(walk),
            problem.points,
            notation::omega(problem)
        ),
        (Task::Product, None) => {
            format!(
                "Multiply {} by the FFT: choose $N$, evaluate, multiply and interpolate.",
                operands(walk)
            )
        }
        _ => format!(
            "Use the FFT to evaluate {} at the {} powers of $ω$, with $N = {}$.",
            operands(walk),
            problem.points,
            problem.points
        ),
    }
}
