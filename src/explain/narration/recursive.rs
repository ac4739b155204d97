//! The words for the steps of the recursion.

use super::{Narration, backwards, brief, fresh, next_transform};
use crate::engine::{Mistake, Phase};
use crate::explain::scene::Scene;
use crate::math::rivals::butterflies;
use crate::notation::{Phrase, counted, prose};

pub(super) fn call(scene: &Scene) -> Narration {
    let call = scene.call();
    let name = call.name();
    let size = call.size();
    let root = call.root();
    if call.is_top() {
        fresh(top_call(scene))
    } else if call.is_odd() {
        brief(prose!(
            "The even half is done. Now the odd half: {name}, at the same {size} points.",
            name,
            size
        ))
    } else if call.depth() == 1 && scene.is_in_first_transform() {
        fresh(prose!(
            "{name} is needed only at the squares of the points. As x and −x have the same square, \
             there are just {size}: the powers of {root}. It is the same problem, half the size.",
            name,
            size,
            root
        ))
    } else {
        brief(prose!(
            "The even half first: {name} at {size} points, the powers of {root}.",
            name,
            size,
            root
        ))
    }
}

fn top_call(scene: &Scene) -> Phrase {
    let n = scene.points();
    let take = prose!(
        "Take {letter}'s values as the coefficients of a new polynomial {name}",
        letter = scene.recovered_spectrum(),
        name = scene.top().name()
    );
    let keeps_root = scene.problem().settings.mistake == Some(Mistake::SameRoot);
    match scene.phase() {
        Phase::EvaluateB => next_transform(scene).unwrap_or_default(),
        Phase::Interpolate if keeps_root => prose!(
            "{take}. Going back needs the root ω⁻¹, but this run keeps ω on purpose. Watch where \
             the coefficients end up.",
            take
        ),
        Phase::Interpolate => prose!(
            "Now back to coefficients. {take}, and run the same FFT with ω⁻¹ = 1/ω. Turning the \
             other way undoes the transform, apart from a factor of N.",
            take
        ),
        Phase::Pad | Phase::EvaluateA | Phase::Multiply | Phase::Check => prose!(
            "The goal: {name}'s value at all {n} points. One by one, that is {n} terms at each of \
             {n} points. The FFT shares the work between them, by halving the problem.",
            name = scene.top().name(),
            n
        ),
    }
}

pub(super) fn split(scene: &Scene) -> Narration {
    let call = scene.call();
    let name = call.name();
    let [even, odd] = call.halves().map(|half| half.name());
    if call.is_top() && scene.is_in_first_transform() {
        fresh(prose!(
            "Deal the coefficients out in turn: positions 0, 2, … to {even}, and 1, 3, … to {odd}. \
             Both halves take x², which is the same for x and −x. So one value from each half will \
             serve two points.",
            even,
            odd
        ))
    } else if call.size() == 2 {
        brief(prose!(
            "{name} has two coefficients, so each half gets one.",
            name
        ))
    } else if call.is_top() {
        brief(prose!(
            "Split as before: even positions to {even}, odd positions to {odd}.",
            even,
            odd
        ))
    } else {
        brief(prose!(
            "Split again. Positions are counted from 0 within {name}'s own list: the even ones go \
             to {even}, the odd ones to {odd}.",
            name,
            even,
            odd
        ))
    }
}

pub(super) fn base(scene: &Scene) -> Narration {
    let leaf = scene.call();
    let n = scene.points();
    if leaf.place() == 0 && (scene.is_in_first_transform() || n == 1) {
        let reason = scene.pick(
            "A polynomial with one coefficient is a constant: its value at any point is that \
             coefficient.",
            "The DFT of a single number is that number: its sum has just one term.",
        );
        return fresh(prose!(
            "{reason} The splitting stops here, with nothing to compute.",
            reason
        ));
    }
    if leaf.place() == n - 1 && n >= 4 && scene.is_in_first_transform() {
        let leftmost = leaf.level(leaf.depth()).take(4);
        let order: Vec<_> = leftmost.map(|leaf| leaf.index(0).to_string()).collect();
        return fresh(prose!(
            "The last single {entry}. The bottom row holds positions {order}{more}: the first \
             split read each index's last bit, even or odd, and each split after it one more bit. \
             That is why it is called bit-reversed order.",
            entry = scene.entry_word(),
            order = order.join(", "),
            more = if n > 4 { ", …" } else { "" }
        ));
    }
    brief(prose!(
        "One {entry}, {name}: it is its own {value}.",
        entry = scene.entry_word(),
        value = scene.pick("value", "DFT"),
        name = leaf.coefficient_name(0)
    ))
}

pub(super) fn butterfly(scene: &Scene, j: usize) -> Narration {
    if j == 0 {
        return first_butterfly(scene);
    }
    let call = scene.call();
    let name = call.name();
    let x = call.point(j);
    let opposite = call.point(call.pair(j).opposite);
    let square = call.point(2 * j);
    let twiddle = scene.write_root(call.power(j));
    let is_new = j == 1 && scene.is_in_first_transform() && call.place() == 0;
    let is_quarter_turn = 4 * j == call.size() && scene.modulus().is_none();
    if j == 1 && call.place() == 0 && !is_new && call.power(1) < 0 {
        return fresh(backwards(scene));
    }
    match (is_new, is_quarter_turn) {
        (true, true) => fresh(prose!(
            "The first twiddle that is not 1: {x} = {twiddle}, a quarter turn. The points {x} and \
             {opposite} = −{x} both square to {square}, so they share the halves' values there.",
            x,
            twiddle,
            opposite,
            square
        )),
        (true, false) => fresh(prose!(
            "{opposite} = −{x}, and both square to {square}. So the halves' values at {square} and \
             one multiplication give {name} at two points.",
            opposite,
            x,
            square,
            name
        )),
        (false, true) => brief(prose!(
            "The twiddle {x} is just {twiddle}. Adding t gives {name} at {x}; subtracting gives it \
             at {opposite} = −{x}.",
            x,
            twiddle,
            name,
            opposite
        )),
        (false, false) => brief(prose!(
            "The next pair, {x} and {opposite} = −{x}, shares the halves' values at {square}. Add \
             t for one, subtract it for the other.",
            x,
            opposite,
            square
        )),
    }
}

/// A call's butterfly 0, whose twiddle is 1.
fn first_butterfly(scene: &Scene) -> Narration {
    let call = scene.call();
    let name = call.name();
    let opposite = call.point(call.pair(0).opposite);
    if call.size() > 2 {
        brief(prose!(
            "Both halves are known, so {name} takes {count} butterflies. The first is for the \
             points 1 and {opposite} = −1, and its twiddle is 1.",
            name,
            count = call.size() / 2,
            opposite
        ))
    } else if scene.is_in_first_transform() && call.place() == 0 {
        fresh(prose!(
            "A butterfly joins one value from each half. Multiply the odd one by the point x, the \
             twiddle, to get t. Then even + t is {name} at x, and even − t is {name} at −x. Here x \
             is {x} = 1, and −x is {opposite}.",
            name,
            x = call.point(0),
            opposite
        ))
    } else {
        brief(prose!(
            "The points are 1 and {opposite} = −1, so this butterfly is a sum and a difference.",
            opposite
        ))
    }
}

pub(super) fn hand_back(scene: &Scene) -> Narration {
    let call = scene.call();
    let Some(parent) = call.parent() else {
        return fresh(transform_done(scene));
    };
    let next = if call.is_odd() {
        "which now has both halves"
    } else {
        "which still needs its odd half"
    };
    brief(prose!(
        "{name} is known at its {size} points, and hands the values up to {parent}, {next}.",
        name = call.values_name(),
        size = call.size(),
        parent = parent.values_name(),
        next
    ))
}

fn transform_done(scene: &Scene) -> Phrase {
    let n = scene.points();
    if scene.phase() != Phase::Interpolate {
        return prose!(
            "{name} is now known at all {n} points. That took {work}, with one multiplication \
             each: N/2 on each of the log₂N levels.",
            name = scene.top().values_name(),
            n,
            work = counted(butterflies(n), "butterfly")
        );
    }
    let letter = scene.recovered_spectrum();
    let list = scene.pick(
        format!("{letter}'s coefficients"),
        format!("the samples of {}", letter.to_lowercase()),
    );
    if scene.problem().is_broken() {
        prose!(
            "The transform is done. A sound run would now hold {list}, each {n} times too large.",
            list,
            n
        )
    } else {
        prose!(
            "The transform is done. These are {list}, in order, but each is {n} times too large.",
            list,
            n
        )
    }
}
