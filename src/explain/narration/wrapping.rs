//! The words for cyclic and negacyclic products.

use super::{Narration, brief, fresh};
use crate::engine::Task;
use crate::explain::scene::Scene;
use crate::explain::wrapping::divisor;
use crate::notation::{Phrase, monomial, prose, raised};

pub(super) fn plan(scene: &Scene) -> Phrase {
    let problem = scene.problem();
    let word = scene.product_word();
    let power = monomial(problem.points);
    match problem.task {
        Task::Forward | Task::Inverse => prose!(
            "The negacyclic transform works at the odd powers of ψ, a root of order 2N. It is the \
             ordinary transform with one step more: entry k is weighted by ψᵏ."
        ),
        Task::Product if problem.is_weighted() => scene.pick(
            prose!(
                "The {word} is A·B with {power} replaced by −1: high powers wrap round with their \
                 sign changed. Weighting the lists first turns it into a cyclic product, which \
                 needs no extra points.",
                word,
                power
            ),
            prose!(
                "In the {word}, whatever runs past the end wraps round with its sign changed. \
                 Weighting the samples first turns it into a circular convolution, which needs no \
                 extra points.",
                word
            ),
        ),
        Task::Product => scene.pick(
            prose!(
                "The {word} is A·B with {power} replaced by 1: high powers wrap round. At the N \
                 points {power} really is 1, so the usual route gives it, with no extra points.",
                word,
                power
            ),
            prose!(
                "In the {word}, whatever runs past the end wraps round to the start. Multiplying \
                 two N-point spectra does exactly that, so no extra points are needed.",
                word
            ),
        ),
    }
}

pub(super) fn weight(scene: &Scene) -> Narration {
    let n = raised(scene.points());
    let name = scene.top().name();
    if !scene.is_in_first_transform() {
        return brief(prose!("The same weights again give {name}.", name));
    }
    fresh(match scene.problem().task {
        Task::Product => prose!(
            "ψ is a square root of {root}, so ψ{n} = −1. Multiply entry k by ψᵏ, to get {name}. \
             Whatever later wraps round by N places then carries a spare ψ{n}, and that is the \
             minus sign we want.",
            root = scene.root_name(1),
            n,
            name
        ),
        Task::Forward | Task::Inverse => prose!(
            "ψ is a square root of {root}. Multiply entry k by ψᵏ, to get {name}. That moves each \
             point on by ψ, so the usual transform of {name} is the original's at ψ, ψ³, ψ⁵ and so on.",
            root = scene.root_name(1),
            name
        ),
    })
}

pub(super) fn unweight(scene: &Scene) -> Phrase {
    let left = match scene.problem().task {
        Task::Product => " Only the minus sign of the terms that wrapped round stays behind.",
        Task::Forward | Task::Inverse => "",
    };
    prose!(
        "Entry k still carries its weight ψᵏ, so multiply it by ψ⁻ᵏ to take that off.{left}",
        left
    )
}

pub(super) fn wrap(scene: &Scene) -> Phrase {
    let problem = scene.problem();
    let n = problem.points;
    let word = scene.product_word();
    if problem.terms <= n {
        return prose!(
            "The plain result fits into {n} places, so nothing wraps round: it is the {word} too.",
            n,
            word
        );
    }
    let joined = if problem.is_weighted() {
        "subtracted from"
    } else {
        "added to"
    };
    scene.pick(
        prose!(
            "Here is what the walk has found, seen another way. Modulo {divisor}, each coefficient \
             from {power} up is {joined} the one {n} places lower.",
            divisor = divisor(scene),
            power = monomial(n),
            joined,
            n
        ),
        prose!(
            "Here is what the walk has found, seen another way. Each sample of the linear \
             convolution from n = {n} up is {joined} the one {n} places earlier.",
            n,
            joined
        ),
    )
}
