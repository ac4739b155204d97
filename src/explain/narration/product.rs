//! The words for the steps around the transforms.

use super::{Narration, brief, fresh};
use crate::engine::Task;
use crate::explain::scene::Scene;
use crate::notation::{Phrase, abridged, counted, point, prose};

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
    if n == 1 {
        return prose!("One point is enough, and it is ω = 1. There is nothing to pad.");
    }
    let zeros = if problem.operands.iter().all(|list| list.len() == n) {
        prose!("No padding is needed.")
    } else if problem.task == Task::Inverse {
        prose!("Zeros stand in for the missing values, up to {n}.", n)
    } else {
        prose!("Zeros fill each list up to {n} and change nothing.", n)
    };
    match scene.modulus() {
        Some(p) => prose!(
            "{zeros} The points are the powers of ω, a root of unity: modulo {p} they come back to \
             1 after {n} steps, and pair up as x and −x.",
            zeros,
            p,
            n
        ),
        None => prose!(
            "{zeros} The points are the powers of the complex number ω. These roots of unity lie \
             evenly round a circle, so they pair up as x and −x.",
            zeros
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
    if j == 0 {
        fresh(prose!(
            "This is what the values were for. C(x) = A(x)·B(x) at every point, so each value of C \
             takes just one multiplication{reduced}.",
            reduced
        ))
    } else if j + 1 < n {
        brief(prose!(
            "The same at {x}: A's value times B's value is C's value{reduced}.",
            x = point(j as i64),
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
            "C is now known at {n} points, enough to pin down its {coefficients}. What remains is \
             to find them.",
            n,
            coefficients = counted(problem.terms, "coefficient")
        ))
    }
}

pub(super) fn scale(scene: &Scene) -> Phrase {
    let n = scene.points();
    match scene.modulus().zip(scene.inverse_of_points()) {
        Some((p, inverse)) => prose!(
            "There and back multiplies every coefficient by N = {n}. Modulo {p}, dividing by {n} \
             means multiplying by N⁻¹ = {inverse}, since {n}·{inverse} leaves remainder 1. Nothing \
             needs rounding.",
            n,
            p,
            inverse
        ),
        None => prose!(
            "There and back multiplies every coefficient by N, so divide once by N = {n}. That is \
             the number of points, not the degree.",
            n
        ),
    }
}

pub(super) fn round(scene: &Scene) -> Phrase {
    let noise = "The computer keeps about 16 digits of each number, so tiny errors can creep in.";
    let denominator = &scene.problem().denominator;
    if denominator.is_one() {
        return prose!(
            "{noise} A and B have whole coefficients, so C has too: round each to the nearest \
             whole number.",
            noise
        );
    }
    prose!(
        "{noise} The fractions in A and B make each coefficient of C a multiple of 1/{unit}: take \
         the nearest one.",
        noise,
        unit = abridged(&denominator.to_string(), 16)
    )
}
