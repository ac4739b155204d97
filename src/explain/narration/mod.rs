//! What is said about each step. The first of a kind gets the reason; later ones say what is new.

mod digits;
mod direct;
mod in_place;
mod levels;
mod product;
mod recursive;
mod signals;
mod wrapping;

use crate::engine::{Method, Mistake, Notation, Op, Phase};
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::notation::{Phrase, counted, prose};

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
    if scene.awaited().is_some() {
        return brief(prose!(
            "These numbers are long, so their exact product takes a moment. This step appears when \
             it is ready, and the earlier steps can be walked meanwhile."
        ));
    }
    if scene.inspection.is_some() {
        return brief(Phrase::default());
    }
    if let Some(batch) = scene.batch {
        return levels::narrate(scene, batch);
    }
    if scene.is_veiled() {
        return brief(invitation(scene));
    }
    let method = scene.problem().method;
    let is_signals = scene.notation() == Notation::Signals;
    match scene.op() {
        Op::Choose => fresh(plan(scene)),
        Op::Cut => fresh(digits::cut(scene)),
        Op::Pad => fresh(product::pad(scene)),
        Op::Weight => wrapping::weight(scene),
        Op::Call(_) if method == Method::Direct => fresh(direct::start(scene)),
        Op::Call(_) if method == Method::Dif => fresh(in_place::dif_start(scene)),
        Op::Call(_) if is_signals => signals::call(scene),
        Op::Call(_) => recursive::call(scene),
        Op::Split(_) if is_signals => signals::split(scene),
        Op::Split(_) => recursive::split(scene),
        Op::Base(_) => recursive::base(scene),
        Op::Butterfly(_, j) if method == Method::Iterative => in_place::butterfly(scene, j.into()),
        Op::Butterfly(_, j) if is_signals => signals::butterfly(scene, j.into()),
        Op::Butterfly(_, j) => recursive::butterfly(scene, j.into()),
        Op::Return(_) => recursive::hand_back(scene),
        Op::Reorder if method == Method::Dif => fresh(in_place::dif_reorder(scene)),
        Op::Reorder => fresh(in_place::reorder(scene)),
        Op::DifButterfly(_, j) => in_place::dif_butterfly(scene, j.into()),
        Op::Stage(stage) if method == Method::Dif => in_place::dif_stage(scene, stage.into()),
        Op::Stage(stage) => in_place::stage(scene, stage.into()),
        Op::Sum(k) => direct::sum(scene, k.into()),
        Op::Pointwise(j) if is_signals => signals::pointwise(scene, j.into()),
        Op::Pointwise(j) => product::pointwise(scene, j.into()),
        Op::Scale => fresh(product::scale(scene)),
        Op::Unweight => fresh(wrapping::unweight(scene)),
        Op::Round => fresh(product::round(scene)),
        Op::Wrap => fresh(wrapping::wrap(scene)),
        Op::Carry(place) => digits::carry(scene, place.into()),
        Op::Result => fresh(verdict::explanation(scene)),
    }
}

fn plan(scene: &Scene) -> Phrase {
    let problem = scene.problem();
    if problem.settings.base.is_some() {
        digits::plan()
    } else if problem.settings.wrap.is_some() {
        wrapping::plan(scene)
    } else if problem.method == Method::Direct {
        direct::plan(scene)
    } else {
        scene.pick(product::plan(scene), signals::plan(scene))
    }
}

/// How the second transform or the inverse begins, whatever the method. `None` for the first.
fn next_transform(scene: &Scene) -> Option<Phrase> {
    let name = scene.top().name();
    let root = scene.root_name(1);
    let keeps_root = scene.problem().settings.mistake == Some(Mistake::SameRoot);
    match scene.phase() {
        Phase::EvaluateB => Some(prose!(
            "Now the same for {name}, at the same {points}, so that its {values} up with {first}'s. \
             Only the numbers are new.",
            name,
            points = counted(scene.points(), "point"),
            values = scene.pick("values line", "spectrum lines"),
            first = scene.letters(Phase::EvaluateA).list
        )),
        Phase::Interpolate if keeps_root => Some(prose!(
            "Going back needs the root {root}⁻¹, but this run keeps {root} on purpose. Watch where \
             the {entries} end up.",
            root,
            entries = scene.pick("coefficients", "samples")
        )),
        Phase::Interpolate => Some(scene.pick(
            prose!(
                "Now back to coefficients: take the values as a list {name}, and transform it with \
                 ω⁻¹. Turning the other way undoes the transform, apart from a factor of N.",
                name
            ),
            prose!(
                "Now back to samples: transform {name} with {root}⁻¹. Turning the other way undoes \
                 the DFT, apart from a factor of N: the output z is N times {samples}.",
                name,
                root,
                samples = scene.recovered_spectrum().to_lowercase()
            ),
        )),
        Phase::Pad | Phase::EvaluateA | Phase::Multiply | Phase::Check => None,
    }
}

/// For a call's butterfly 1 on the way back, which is where the inverse first differs.
fn backwards(scene: &Scene) -> Phrase {
    let power = scene.call().power(1);
    prose!(
        "Here is all that is new on the way back: the twiddle is {back} {value}, where the way \
         there had {there}. It turns the other way.",
        back = scene.point(power),
        value = scene.write_root(power).stated(),
        there = scene.point(-power)
    )
}

/// What a finished transform has given.
fn outcome(scene: &Scene) -> Phrase {
    let n = scene.points();
    let list = scene.top().name();
    if n == 1 {
        return prose!("the one entry of {list}, unchanged", list);
    }
    if scene.phase() != Phase::Interpolate {
        return scene.pick(
            prose!("{list}'s values at all {n} points", list, n),
            prose!("the spectrum of {list}", list),
        );
    }
    let sound = if scene.problem().is_broken() {
        "in a sound run, "
    } else {
        ""
    };
    let letter = scene.recovered_spectrum();
    scene.pick(
        prose!(
            "{sound}{letter}'s coefficients, each {n} times too large",
            sound,
            letter,
            n
        ),
        prose!(
            "{sound}the samples of {letter}, each {n} times too large",
            sound,
            letter = letter.to_lowercase(),
            n
        ),
    )
}

/// The question that stands in for the narration while a result is hidden.
fn invitation(scene: &Scene) -> Phrase {
    match scene.op() {
        Op::Split(_) => {
            let [even, odd] = scene.call().halves().map(|half| half.name());
            prose!(
                "Predict: which {entry}s go to {even}, and which to {odd}?",
                entry = scene.entry_word(),
                even,
                odd
            )
        }
        Op::Butterfly(..) => prose!("Predict: what is t, and what are the two outputs?"),
        Op::DifButterfly(..) => {
            prose!("Predict: what is the sum, and what is the difference times the twiddle?")
        }
        Op::Reorder => prose!("Predict: read each index's bits backwards. What goes where?"),
        Op::Sum(k) => prose!(
            "Predict: what is {name}?",
            name = scene.output_name(k.into())
        ),
        Op::Pointwise(j) => prose!(
            "Predict: what is {name}?",
            name = scene.product_name(j.into())
        ),
        Op::Weight | Op::Unweight => prose!("Predict: what is each entry times its power of ψ?"),
        Op::Carry(_) => prose!("Predict: which digit stays here, and what is carried on?"),
        Op::Choose
        | Op::Cut
        | Op::Pad
        | Op::Call(_)
        | Op::Base(_)
        | Op::Return(_)
        | Op::Stage(_)
        | Op::Scale
        | Op::Round
        | Op::Wrap
        | Op::Result => prose!(
            "Predict: what are the {entries} of {letter}?",
            entries = scene.pick("coefficients", "samples"),
            letter = scene.recovered()
        ),
    }
}
