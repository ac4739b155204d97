//! The words for the steps around the transforms.

use super::{Narration, brief, fresh};
use crate::engine::{Method, Phase, Task};
use crate::explain::scene::Scene;
use crate::notation::{Phrase, abridged, counted, prose};

pub(super) fn plan(scene: &Scene) -> Phrase {
    match scene.problem().task {
        Task::Product => prose!(
            "Multiplying values is easy: at any point x, C(x) is just A(x) times B(x). The fast \
             Fourier transform (FFT) makes the trip from coefficients to values, and back, cheap \
             too."
        ),
        Task::Forward => prose!(
            "The fast Fourier transform (FFT) turns a polynomial's coefficients into its values at \
             N special points, with far less work than plugging in each point."
        ),
        Task::Inverse => prose!(
            "The inverse transform goes from a polynomial's values at N special points back to its \
             coefficients. It is the FFT again, turning the other way."
        ),
    }
}

pub(super) fn pad(scene: &Scene) -> Phrase {
    let problem = scene.problem();
    let n = problem.points;
    let root = scene.root_name(1);
    if n == 1 {
        return prose!("One point is enough, and it is 1. There is nothing to pad.");
    }
    let zeros = if problem.operands.iter().all(|list| list.len() == n) {
        prose!("No padding is needed.")
    } else if problem.task != Task::Product {
        prose!(
            "Zeros fill the list up to {n}, which makes this the {n}-point transform.",
            n
        )
    } else if problem.settings.wrap.is_some() {
        prose!("Zeros fill each list up to {n}.", n)
    } else {
        prose!(
            "Zeros fill each list up to {n}, and leave the {word} as it is.",
            n,
            word = scene.product_word()
        )
    };
    // Only the fast methods use the pairs, and an odd N has none.
    let pairs = match problem.method {
        Method::Recursive | Method::Iterative | Method::Dif => {
            scene.pick(", and pair up as x and −x", ", in opposite pairs")
        }
        Method::Direct => "",
    };
    match scene.modulus() {
        Some(p) => prose!(
            "{zeros} The points are the powers of {root}, a root of unity: modulo {p} they come \
             back to 1 after {n} steps{pairs}.",
            zeros,
            root,
            p,
            n,
            pairs
        ),
        None => prose!(
            "{zeros} The points are the powers of the complex number {root}. These roots of unity \
             lie evenly round a circle{pairs}.",
            zeros,
            root,
            pairs
        ),
    }
}

pub(super) fn pointwise(scene: &Scene, j: usize) -> Narration {
    let problem = scene.problem();
    let n = problem.points;
    let reduced = match scene.modulus() {
        Some(p) => format!(", modulo {p}"),
        None => String::new(),
    };
    let a = scene.letters(Phase::EvaluateA).value;
    let b = scene.letters(Phase::EvaluateB).value;
    let c = scene.recovered_spectrum();
    if j == 0 {
        fresh(prose!(
            "This is what the values were for. {c}(x) = {a}(x)·{b}(x) at every point, so each value \
             of {c} takes just one multiplication{reduced}.",
            c,
            a,
            b,
            reduced
        ))
    } else if j + 1 < n {
        brief(prose!(
            "The same at {x}: {a}'s value times {b}'s value is {c}'s value{reduced}.",
            a,
            b,
            c,
            x = scene.point(j as i64),
            reduced
        ))
    } else if problem.wraps() {
        fresh(prose!(
            "C is now known at {n} points, but it has {terms} coefficients. That is too few values \
             to pin it down.",
            n,
            terms = problem.terms
        ))
    } else {
        fresh(prose!(
            "{c} is now known at {n} points, enough to pin down its {coefficients}. What remains is \
             to find them.",
            c,
            n,
            coefficients = counted(problem.terms.min(n), "coefficient")
        ))
    }
}

pub(super) fn scale(scene: &Scene) -> Phrase {
    let n = scene.points();
    let entry = scene.pick("coefficient", "sample");
    match scene.modulus().zip(scene.inverse_of_points()) {
        Some((p, inverse)) => prose!(
            "There and back multiplies every {entry} by N = {n}. Modulo {p}, dividing by {n} \
             means multiplying by N⁻¹ = {inverse}, since {n}·{inverse} leaves remainder 1. Nothing \
             needs rounding.",
            entry,
            n,
            p,
            inverse
        ),
        None => prose!(
            "There and back multiplies every {entry} by N, so divide once by N = {n}.{not_degree}",
            entry,
            not_degree = scene.pick(" That is the number of points, not the degree.", ""),
            n
        ),
    }
}

pub(super) fn round(scene: &Scene) -> Phrase {
    let noise = "The computer keeps about 16 digits of each number, so tiny errors can creep in.";
    let denominator = &scene.problem().denominator;
    let operands = scene.pick("A and B", "x and h");
    let entry = scene.pick("coefficient", "sample");
    let c = scene.recovered();
    if denominator.is_one() {
        return prose!(
            "{noise} {operands} have whole {entry}s, so {c} has too: round each to the nearest \
             whole number.",
            noise,
            operands = scene.pick("A and B", "Both x and h"),
            entry,
            c
        );
    }
    prose!(
        "{noise} The fractions in {operands} make each {entry} of {c} a multiple of 1/{unit}: take \
         the nearest one.",
        noise,
        operands,
        entry,
        c,
        unit = abridged(&denominator.to_string(), 16)
    )
}
