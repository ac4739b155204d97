//! What is said about each step. The first of a kind gets the reason; later ones say what is new.

mod product;
mod recursive;

use crate::engine::Op;
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::notation::{Phrase, point, prose};

pub(crate) struct Narration {
    pub text: Phrase,
    /// Whether this explains something for the first time, and so takes longer to read.
    pub fresh: bool,
}

fn fresh(text: Phrase) -> Narration {
    Narration { text, fresh: true }
}

fn brief(text: Phrase) -> Narration {
    Narration { text, fresh: false }
}

pub(crate) fn narrate(scene: &Scene) -> Narration {
    if scene.is_veiled() {
        return brief(invitation(scene));
    }
    if scene.awaited().is_some() {
        return brief(prose!(
            "These numbers are long, so their exact product takes a moment. This step appears when \
             it is ready, and the earlier steps can be walked meanwhile."
        ));
    }
    match scene.op() {
        Op::Choose => fresh(product::plan(scene)),
        Op::Pad => fresh(product::pad(scene)),
        Op::Call(_) => recursive::call(scene),
        Op::Split(_) => recursive::split(scene),
        Op::Base(_) => recursive::base(scene),
        Op::Butterfly(_, j) => recursive::butterfly(scene, j.into()),
        Op::Return(_) => recursive::hand_back(scene),
        Op::Pointwise(j) => product::pointwise(scene, j.into()),
        Op::Scale => fresh(product::scale(scene)),
        Op::Round => fresh(product::round(scene)),
        Op::Result => fresh(verdict::explanation(scene)),
    }
}

/// The question that stands in for the narration while a result is hidden.
fn invitation(scene: &Scene) -> Phrase {
    match scene.op() {
        Op::Split(_) => {
            let [even, odd] = scene.call().halves().map(|half| half.name());
            prose!(
                "Predict: which coefficients go to {even}, and which to {odd}?",
                even,
                odd
            )
        }
        Op::Butterfly(..) => prose!("Predict: what is t, and what are the two outputs?"),
        Op::Pointwise(j) => prose!("Predict: what is $C({x})$?", x = point(j.into())),
        Op::Choose
        | Op::Pad
        | Op::Call(_)
        | Op::Base(_)
        | Op::Return(_)
        | Op::Scale
        | Op::Round
        | Op::Result => prose!(
            "Predict: what are the coefficients of {letter}?",
            letter = scene.recovered()
        ),
    }
}
