//! The words of a signals course, where its reasons differ from those about polynomials.

use super::{Narration, backwards, brief, fresh, next_transform};
use crate::engine::{Phase, Task};
use crate::explain::scene::Scene;
use crate::notation::{Phrase, counted, prose};

pub(super) fn plan(scene: &Scene) -> Phrase {
    match scene.problem().task {
        Task::Product => prose!(
            "Convolving two sequences multiplies their spectra: Y[k] is just X[k] times H[k]. The \
             fast Fourier transform (FFT) makes the trip from samples to spectrum, and back, cheap \
             too."
        ),
        Task::Forward => prose!(
            "The fast Fourier transform (FFT) turns N samples into their spectrum, the DFT, with \
             far less work than adding up N terms for each of the N frequencies."
        ),
        Task::Inverse => prose!(
            "The inverse DFT goes from a spectrum back to its N samples. It is the FFT again, \
             turning the other way."
        ),
    }
}

pub(super) fn call(scene: &Scene) -> Narration {
    let call = scene.call();
    let name = call.name();
    let size = call.size();
    if call.is_top() {
        fresh(next_transform(scene).unwrap_or_else(|| {
            prose!(
                "The goal: {spectrum}[k], the sum of {name}[n]·{root}ⁿᵏ, for all {size} \
                 frequencies k. One by one, that is {size} terms each. The FFT shares the work \
                 between them, by halving the problem.",
                spectrum = call.values_name(),
                name,
                root = call.root(),
                size
            )
        }))
    } else if call.is_odd() {
        brief(prose!(
            "The even half is done. Now the odd half: the {size}-point DFT of {name}.",
            size,
            name
        ))
    } else if call.depth() == 1 && scene.is_in_first_transform() {
        fresh(prose!(
            "The terms of {name} step by {root}, which comes back to 1 after {size} steps. So their \
             sum is a {size}-point DFT, and repeats with period {size}. It is the same problem, \
             half the size.",
            name,
            root = call.root(),
            size
        ))
    } else {
        brief(prose!(
            "The even half first: the {size}-point DFT of {name}, with {root}.",
            size,
            name,
            root = call.root()
        ))
    }
}

pub(super) fn split(scene: &Scene) -> Narration {
    let call = scene.call();
    let entry = scene.entry_word();
    let [even, odd] = call.halves().map(|half| half.name());
    if call.is_top() && scene.is_in_first_transform() {
        fresh(prose!(
            "Decimation in time: deal the {entry}s out in turn, positions 0, 2, … to {even} and 1, \
             3, … to {odd}. Each half gets a DFT of its own. The odd ones lie one step later, \
             which costs a factor of {root}ᵏ.",
            entry,
            even,
            odd,
            root = call.base_of_power()
        ))
    } else if call.size() == 2 {
        brief(prose!(
            "{name} has two {entry}s, so each half gets one.",
            name = call.name(),
            entry
        ))
    } else {
        brief(prose!(
            "Positions are counted from 0 within {name}'s own list: the even ones go to {even}, \
             the odd ones to {odd}.",
            name = call.name(),
            even,
            odd
        ))
    }
}

pub(super) fn butterfly(scene: &Scene, j: usize) -> Narration {
    let call = scene.call();
    let opposite = call.pair(j).opposite;
    let plus = call.value_name(j);
    let minus = call.value_name(opposite);
    let twiddle = call.point(j);
    let is_new = scene.is_in_first_transform() && call.place() == 0;
    match j {
        0 if call.size() == 2 && is_new => fresh(prose!(
            "A butterfly joins one value from each half. Multiply the odd one by the twiddle \
             factor, here {twiddle} = 1, to get t. Then even + t is {plus}, and even − t is {minus}.",
            twiddle,
            plus,
            minus
        )),
        0 if call.size() == 2 => brief(prose!(
            "The twiddle is 1, so a 2-point DFT is a sum and a difference."
        )),
        0 => brief(prose!(
            "Both halves are known, so {name} takes {count} butterflies. The first has the twiddle \
             1, and gives {plus} and {minus}.",
            name = call.values_name(),
            count = call.size() / 2,
            plus,
            minus
        )),
        1 if is_new => fresh(prose!(
            "The halves repeat with period {half}, and {turned} = −{twiddle}. So {plus} and {minus} \
             use the same two values and one multiplication, and differ only in a sign.",
            half = call.size() / 2,
            turned = call.point(opposite),
            twiddle,
            plus,
            minus
        )),
        1 if call.place() == 0 && call.power(1) < 0 => fresh(backwards(scene)),
        _ => brief(prose!(
            "The next twiddle is {twiddle}. Add t for {plus}, and subtract it for {minus}.",
            twiddle,
            plus,
            minus
        )),
    }
}

pub(super) fn pointwise(scene: &Scene, k: usize) -> Narration {
    let problem = scene.problem();
    let n = problem.points;
    let reduced = match scene.modulus() {
        Some(p) => format!(", modulo {p}"),
        None => String::new(),
    };
    if k == 0 {
        fresh(prose!(
            "This is what the spectra were for. Convolution in time is multiplication in \
             frequency, so each value of {y} takes just one multiplication{reduced}.",
            y = scene.recovered_spectrum(),
            reduced
        ))
    } else if k + 1 < n {
        brief(prose!(
            "The same at k = {k}: {x}[{k}] times {h}[{k}]{reduced}.",
            k,
            x = scene.letters(Phase::EvaluateA).value,
            h = scene.letters(Phase::EvaluateB).value,
            reduced
        ))
    } else if problem.wraps() {
        fresh(prose!(
            "The spectrum has {n} values, but y has {terms} samples. That is too few to tell them \
             all apart.",
            n,
            terms = problem.terms
        ))
    } else {
        fresh(prose!(
            "All {values} of the spectrum are known. What remains is to turn them back into samples.",
            values = counted(n, "value")
        ))
    }
}
