//! The words for a screen that holds a whole level. Together they tell the whole story.

use super::{Narration, brief, fresh, next_transform, outcome};
use crate::engine::{Method, Op, Phase};
use crate::explain::levels::Batch;
use crate::explain::scene::Scene;
use crate::explain::stages::stage_of;
use crate::math::rivals::butterflies;
use crate::notation::{Phrase, counted, prose};

pub(super) fn narrate(scene: &Scene, batch: Batch) -> Narration {
    if scene.is_veiled() {
        return brief(invitation(scene, batch));
    }
    let text = match (batch, scene.op()) {
        (Batch::Splits, _) => splits(scene),
        (Batch::Butterflies, Op::DifButterfly(..)) => dif_stage(scene),
        (Batch::Butterflies, _) => combining(scene),
        (Batch::Run { .. }, Op::Pointwise(_)) => return fresh(products(scene)),
        (Batch::Run { .. }, Op::Carry(_)) => return fresh(carries(scene)),
        (Batch::Run { .. }, _) => sums(scene),
    };
    if scene.is_in_first_transform() || scene.call().is_top() {
        fresh(text)
    } else {
        brief(text)
    }
}

fn invitation(scene: &Scene, batch: Batch) -> Phrase {
    match (batch, scene.op()) {
        (Batch::Splits, _) => prose!("Predict: what does each half get?"),
        (Batch::Butterflies, _) => prose!("Predict: what are each butterfly's two outputs?"),
        (Batch::Run { .. }, Op::Pointwise(_)) => prose!("Predict: what is each product?"),
        (Batch::Run { .. }, Op::Carry(_)) => prose!("Predict: what are the digits, once carried?"),
        (Batch::Run { .. }, _) => prose!("Predict: what does each row add up to?"),
    }
}

fn splits(scene: &Scene) -> Phrase {
    let call = scene.call();
    let [even, odd] = call.halves();
    let entry = scene.entry_word();
    let lists = 2_usize << call.depth();
    let size = even.size();
    if call.is_top() {
        let first = scene.pick(
            prose!(
                "To find {name} at {n} points, deal its coefficients out: even positions to {even}, \
                 odd ones to {odd}. Both halves take x², which is the same for x and −x, so each is \
                 needed at only half as many points.",
                name = call.name(), n = call.size(), even = even.name(), odd = odd.name()
            ),
            prose!(
                "To find the {n}-point DFT, deal the {entry}s out: even positions to {even}, odd \
                 ones to {odd}. Each half needs only a {size}-point DFT, whose values repeat and so \
                 serve twice.",
                n = call.size(), entry, even = even.name(), odd = odd.name(), size
            ),
        );
        return next_transform(scene).unwrap_or(first);
    }
    match (scene.is_in_first_transform(), size) {
        (true, 1) => prose!(
            "The last split leaves {lists} single {entry}s, and each is its own transform. Every \
             split read one more bit of the index, from the last bit up, so they lie in \
             bit-reversed order.",
            lists,
            entry
        ),
        (true, _) => prose!(
            "Each half is the same problem again, so split it in the same way. That leaves {lists} \
             lists of {size}, each needed at {size} points: the powers of {root}.",
            lists,
            size,
            root = even.root()
        ),
        (false, 1) => prose!(
            "The last split, down to single {entry}s in bit-reversed order.",
            entry
        ),
        (false, _) => prose!(
            "Split again, just as before: {lists} lists of {size}.",
            lists,
            size
        ),
    }
}

/// A level of the recursion's butterflies, or a stage of the iterative method.
fn combining(scene: &Scene) -> Phrase {
    let call = scene.call();
    let n = scene.points();
    let size = call.size();
    let root = call.root();
    let is_first = scene.is_in_first_transform();
    if call.is_top() && is_first {
        prose!(
            "The last level gives {outcome}. Each level took {each}: {total} in all, where term by \
             term it takes {direct}.",
            outcome = outcome(scene),
            each = counted(n / 2, "multiplication"),
            total = butterflies(n),
            direct = n * n
        )
    } else if call.is_top() {
        prose!("The last level gives {outcome}.", outcome = outcome(scene))
    } else if size == 2 && is_first {
        let opening = match scene.problem().method {
            Method::Recursive => "Now work back up",
            Method::Iterative | Method::Dif | Method::Direct => "Stage 1 pairs neighbours",
        };
        prose!(
            "{opening}. A butterfly multiplies its second value by a twiddle, then adds and \
             subtracts: two results for one multiplication. Here the twiddle is 1.",
            opening
        )
    } else if size == 2 {
        prose!("Sums and differences first, just as before: these twiddles are all 1.")
    } else if scene.phase() == Phase::Interpolate && !is_first && call.power(1) < 0 {
        prose!(
            "Here is what is new: the twiddles are the powers of {root}, so each turns the other \
             way. They give {lists} lists of {size} values.",
            root,
            lists = n / size,
            size
        )
    } else {
        prose!(
            "Neighbours join into {lists} lists of {size} values. The twiddles are the first {half} \
             powers of {root}; the other {half} are their negatives, hence the ±.",
            lists = n / size,
            size,
            half = size / 2,
            root
        )
    }
}

fn dif_stage(scene: &Scene) -> Phrase {
    let block = scene.call();
    let span = block.size() / 2;
    if span == 1 {
        prose!(
            "The last stage takes sums and differences of neighbours. Those are the outputs, not yet in order."
        )
    } else if block.is_top() && scene.is_in_first_transform() {
        prose!(
            "Pair each entry with the one {span} further on. The sums lead to the even outputs; the \
             differences, each times a twiddle, lead to the odd ones.",
            span
        )
    } else {
        prose!(
            "Stage {stage} pairs places {span} apart: sums above, and differences times the powers \
             of {root} below. That leaves {lists} transforms of {span} entries.",
            stage = stage_of(scene, block),
            span,
            root = block.root(),
            lists = scene.points() / span
        )
    }
}

fn sums(scene: &Scene) -> Phrase {
    prose!(
        "Each output is one row of the matrix times the list, and no work is shared. The sums are {outcome}.",
        outcome = outcome(scene)
    )
}

fn products(scene: &Scene) -> Phrase {
    let [_, _, _, rule] = scene.pointwise_heads();
    prose!(
        "This is what the {values} were for: {rule}, so the whole {word} now takes just {work}.",
        values = scene.pick("values", "spectra"),
        rule,
        word = scene.pick("product", "convolution"),
        work = counted(scene.points(), "multiplication")
    )
}

fn carries(scene: &Scene) -> Phrase {
    prose!(
        "A digit sum may be too large for a digit. From the lowest place up, add what was carried \
         in and divide by {base}: the remainder is the digit, and the rest is carried on.",
        base = super::digits::base(scene)
    )
}
