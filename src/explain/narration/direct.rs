//! The words for the transform by its definition.

use super::{Narration, brief, fresh, next_transform, outcome};
use crate::engine::Task;
use crate::explain::scene::Scene;
use crate::notation::{Phrase, prose};

pub(super) fn plan(scene: &Scene) -> Phrase {
    let idea = match scene.problem().task {
        Task::Product => scene.pick(
            "Multiplying values is easy: C(x) is just A(x) times B(x). The discrete Fourier \
             transform (DFT) goes from coefficients to values, and back.",
            "Convolving two sequences multiplies their spectra. The discrete Fourier transform \
             (DFT) goes from samples to spectrum, and back.",
        ),
        Task::Forward => scene.pick(
            "The discrete Fourier transform (DFT) turns a polynomial's coefficients into its \
             values at N special points.",
            "The discrete Fourier transform (DFT) turns N samples into their spectrum: N numbers, \
             one for each frequency.",
        ),
        Task::Inverse => scene.pick(
            "The inverse transform goes from a polynomial's values at N special points back to its \
             coefficients.",
            "The inverse DFT goes from a spectrum back to its N samples.",
        ),
    };
    prose!(
        "{idea} Here each output is a sum, straight from the definition.",
        idea
    )
}

pub(super) fn start(scene: &Scene) -> Phrase {
    next_transform(scene).unwrap_or_else(|| {
        prose!(
            "Output k is the sum of each {entry} n times {root}ⁿᵏ: row k of this matrix times the \
             list. As {whole_turn} = 1, a power counts only by its remainder on division by {n}.",
            entry = scene.entry_word(),
            root = scene.root_name(1),
            whole_turn = scene.point(scene.points() as i64),
            n = scene.points()
        )
    })
}

pub(super) fn sum(scene: &Scene, k: usize) -> Narration {
    let n = scene.points();
    let entry = scene.entry_word();
    let step = scene.top().point(k);
    let text = if k == 0 {
        prose!(
            "Row 0 is all ones, so the first output is just the sum of the {entry}s.",
            entry
        )
    } else if k + 1 == n {
        return fresh(prose!(
            "The last row steps by {step}. Together the sums are {outcome}. That took {n} sums of \
             {n} terms, and no work was shared.",
            step,
            outcome = outcome(scene),
            n
        ));
    } else if 2 * k == n {
        prose!(
            "{step} = −1, so this row adds and subtracts the {entry}s in turn.",
            step,
            entry
        )
    } else {
        prose!(
            "In row {k}, each {entry} gets one more factor of {step} than the one before it.",
            k,
            entry,
            step
        )
    };
    if k <= 1 && scene.is_in_first_transform() {
        fresh(text)
    } else {
        brief(text)
    }
}
