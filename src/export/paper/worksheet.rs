//! Seeded problems with room to work, and their solutions.

use super::Part;
use super::solution::{operands, worked};
use crate::engine::{Notation, Phase};
use crate::explain::walk::Walk;
use crate::math::Modulus;
use crate::notation::numbers::Format;
use crate::notation::{self, Phrase, exponential, formula, prose};
use crate::practice::{Level, Round, Topic};

/// Without a level, the problems get harder in this order, and then start over.
const MIX: [Level; 5] = [
    Level::Transform,
    Level::Product,
    Level::Product,
    Level::Eight,
    Level::Modular,
];

pub(crate) fn worksheet(
    seed: u64,
    count: usize,
    level: Option<Level>,
    notation: Notation,
    answers: bool,
) -> Vec<Part> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut problems = Vec::new();
    for mixed in MIX.into_iter().cycle().take(count) {
        let level = level.unwrap_or(mixed);
        problems.push((level, level.round(random.u64(..), notation)));
    }
    let mut parts = opening(seed, notation);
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

fn opening(seed: u64, notation: Notation) -> Vec<Part> {
    let title = notation.pick(
        "Multiplying polynomials with the FFT",
        "Spectra and convolution with the FFT",
    );
    let root = match notation {
        Notation::Algorithms => formula!("ω = {turn}", turn = exponential("+2πi/N")),
        Notation::Signals => formula!("W = {turn}", turn = exponential("−j2π/N")),
    };
    vec![
        Part::Heading(1, title.into()),
        Part::Paragraph(prose!(
            "Sheet {seed}. Show every split and every butterfly. Unless a problem says otherwise, ${root}$.",
            seed,
            root
        )),
    ]
}

fn lines_to_work_in(level: Level) -> usize {
    match level {
        Level::Butterfly => 6,
        Level::Transform => 12,
        Level::Product | Level::Cyclic => 17,
        Level::Iterative | Level::Dif => 24,
        Level::Eight | Level::Modular => 34,
    }
}

fn solution(level: Level, round: &Round) -> Vec<Part> {
    match round
        .questions
        .iter()
        .find(|question| question.topic == Topic::Butterfly)
    {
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
    let notation = problem.settings.notation;
    let operands = operands(walk);
    let n = problem.points;
    let verb = notation.pick("Multiply", "Convolve");
    let transform = notation.pick(
        prose!(
            "evaluate {operands} at the {n} powers of $ω$, with $N = {n}$",
            operands,
            n
        ),
        prose!(
            "find the spectrum of {operands}, with $N = {n}$",
            operands,
            n
        ),
    );
    match level {
        Level::Butterfly => one_butterfly(walk),
        Level::Transform => prose!("Use the FFT to {transform}.", transform),
        Level::Product | Level::Eight => prose!(
            "{verb} {operands} by the FFT: choose $N$, {stages}.",
            verb,
            operands,
            stages = notation.pick(
                "evaluate, multiply and interpolate",
                "transform, multiply and go back"
            )
        ),
        Level::Modular => prose!(
            "{verb} {operands} modulo {p} by the FFT, with $N = {n}$ and {omega}.",
            verb,
            operands,
            p = Modulus::SEVENTEEN,
            n,
            omega = notation::omega(problem)
        ),
        Level::Iterative => prose!(
            "Use the iterative FFT to {transform}. Write out the array after the bit reversal and after each stage.",
            transform
        ),
        Level::Dif => prose!(
            "Use decimation in frequency to {transform}. Write out the array after each stage, then put it in order.",
            transform
        ),
        Level::Cyclic => prose!(
            "Find the {product} of {operands} by the FFT, with $N = {n}$. Check it by wrapping the {plain} round.",
            product = walk.scene(0, Format::Exact).product_word(),
            operands,
            n,
            plain = notation.pick("plain product", "linear convolution")
        ),
    }
}

fn one_butterfly(walk: &Walk) -> Phrase {
    let scene = walk.scene(walk.trace.start_of(Phase::EvaluateA), Format::Exact);
    let values = scene.top().butterfly(1);
    let even = scene.write(values.even);
    let odd = scene.write(values.odd);
    scene.pick(
        prose!(
            "With $N = 4$, the halves of $A$ have $Aₑ(ω²) = {even}$ and $Aₒ(ω²) = {odd}$. Use one \
             butterfly to find $A(ω¹)$ and $A(ω³)$.",
            even,
            odd
        ),
        prose!(
            "With $N = 4$, the halves of $x$ have $Xₑ[1] = {even}$ and $Xₒ[1] = {odd}$. Use one \
             butterfly to find $X[1]$ and $X[3]$.",
            even,
            odd
        ),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::paper::{Markup, write};
    use crate::notation::ascii::Charset;

    fn sheet(level: Level, notation: Notation) -> String {
        let mut text = Vec::new();
        let parts = worksheet(3, 1, Some(level), notation, true);
        write(&mut text, &parts, Markup::Markdown, Charset::Unicode).unwrap();
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn a_level_is_set_and_solved_by_its_own_method() {
        for (level, asked, worked) in [
            (Level::Iterative, "Use the iterative FFT", "Stage 3"),
            (Level::Dif, "Use decimation in frequency", "Stage 3"),
            (Level::Cyclic, "Find the cyclic product", "wrap"),
        ] {
            let sheet = sheet(level, Notation::Algorithms);
            let (problem, solution) = sheet.split_once("# Solutions").unwrap();
            assert!(
                problem.contains(asked) && solution.contains(worked),
                "{sheet}"
            );
        }
    }

    #[test]
    fn a_sheet_in_the_signals_notation_has_no_word_of_the_other() {
        for level in Level::ALL {
            let sheet = sheet(level, Notation::Signals);
            for foreign in ["ω", "polynomial", "coefficient", "A("] {
                assert!(!sheet.contains(foreign), "{foreign}\n{sheet}");
            }
        }
    }
}
