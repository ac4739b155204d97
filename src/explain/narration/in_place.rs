//! The words for the two methods that work in place: decimation in time, and in frequency.

use super::{Narration, brief, fresh, next_transform, outcome};
use crate::explain::scene::Scene;
use crate::explain::stages::{places, stage_of};
use crate::math::rivals::butterflies;
use crate::notation::{Phrase, counted, prose};

pub(super) fn reorder(scene: &Scene) -> Phrase {
    if let Some(opening) = next_transform(scene) {
        return prose!("{opening} First the bit reversal.", opening);
    }
    if scene.points() == 1 {
        return prose!("A list of one entry is in order, and is its own transform.");
    }
    prose!(
        "The FFT splits even from odd by an index's last bit, then by the next, so its single \
         entries end up in bit-reversed order. Start in that order, and no splitting is needed: \
         only butterflies, in one array v."
    )
}

pub(super) fn butterfly(scene: &Scene, j: usize) -> Narration {
    let block = scene.call();
    let stage = stage_of(scene, block);
    let name = block.name();
    let [upper, lower] = places(block, j).map(|place| scene.place_name(place));
    let opens_stage = block.place() == 0 && j == 0;
    if opens_stage && stage == 1 && scene.is_in_first_transform() {
        fresh(prose!(
            "Stage 1 pairs neighbours. A butterfly multiplies the lower one by the twiddle to get \
             t, and writes upper + t and upper − t back into the same two places. It is the \
             recursion's own butterfly for {name}.",
            name
        ))
    } else if opens_stage {
        let text = prose!(
            "Stage {stage} pairs places {span} apart, in blocks of {size}. Each block is one call \
             of the recursion, here {name}, and its twiddles are the powers of {root}.",
            stage,
            span = block.size() / 2,
            size = block.size(),
            name,
            root = block.root()
        );
        Narration {
            text,
            fresh: scene.is_in_first_transform(),
        }
    } else if j == 0 {
        brief(prose!(
            "The next block is the recursion's {name}. The twiddles start again from 1, for {upper} \
             and {lower}.",
            name,
            upper,
            lower
        ))
    } else {
        brief(prose!(
            "{upper} and {lower}, with the twiddle {twiddle}. The recursion makes the same two \
             values, and calls them {plus} and {minus}.",
            upper,
            lower,
            twiddle = block.point(j),
            plus = block.value_name(j),
            minus = block.value_name(block.pair(j).opposite)
        ))
    }
}

pub(super) fn stage(scene: &Scene, stage: usize) -> Narration {
    let n = scene.points();
    if stage == scene.problem().levels() {
        return fresh(prose!(
            "The array now holds {outcome}. That took {work}: the recursion's own, done a level at \
             a time and not a branch at a time.",
            outcome = outcome(scene),
            work = counted(butterflies(n), "butterfly")
        ));
    }
    let text = prose!(
        "After stage {stage}, each block of {size} places holds the transform of {size} {entry}s. \
         That is one whole row of the recursion's tree, and it has overwritten the row below.",
        stage,
        size = 1_usize << stage,
        entry = scene.entry_word()
    );
    Narration {
        text,
        fresh: stage == 1 && scene.is_in_first_transform(),
    }
}

pub(super) fn dif_start(scene: &Scene) -> Phrase {
    next_transform(scene).unwrap_or_else(|| {
        prose!(
            "Decimation in frequency splits the outputs into even and odd, not the inputs. So the \
             list goes into the array v in its natural order, and the network is the usual one \
             seen in a mirror."
        )
    })
}

pub(super) fn dif_butterfly(scene: &Scene, j: usize) -> Narration {
    let block = scene.call();
    let stage = stage_of(scene, block);
    let span = block.size() / 2;
    let [upper, lower] = places(block, j).map(|place| scene.place_name(place));
    let twiddle = block.point(j);
    let is_new = block.is_top() && scene.is_in_first_transform();
    if is_new && j == 0 {
        fresh(prose!(
            "Pair each entry with the one half the list further on. As {half_turn} = −1, the even outputs \
             see only the sum of the two, and the odd outputs only their difference. Both go back \
             into the same two places.",
            half_turn = block.point(span)
        ))
    } else if is_new && j == 1 {
        fresh(prose!(
            "In an odd output, entry n has a spare factor of {root}ⁿ. So difference n is multiplied \
             by that twiddle, here {twiddle}, and it comes after the subtraction.",
            root = block.base_of_power(),
            twiddle
        ))
    } else if j == 0 && block.place() == 0 {
        brief(prose!(
            "Stage {stage} pairs places {span} apart, in blocks of {size}. Each block is a \
             transform of its own, with the powers of {root} for twiddles.",
            stage,
            span,
            size = block.size(),
            root = block.root()
        ))
    } else {
        brief(prose!(
            "The sum goes to {upper}. The difference, times {twiddle}, goes to {lower}.",
            upper,
            twiddle,
            lower
        ))
    }
}

pub(super) fn dif_stage(scene: &Scene, stage: usize) -> Narration {
    let size = scene.points() >> stage;
    let text = if size == 1 {
        prose!(
            "Each block is now one entry, which is its own transform. So the array holds every \
             output, but not yet in order."
        )
    } else if stage == 1 {
        prose!(
            "The transform of the first {size} places will be the even outputs, and that of the \
             last {size} the odd ones. It is the same problem twice, at half the size.",
            size
        )
    } else {
        prose!(
            "Each block has split again, into sums and turned differences. That leaves {count} \
             transforms of {size} entries each.",
            count = 1_usize << stage,
            size
        )
    };
    Narration {
        text,
        fresh: scene.is_in_first_transform(),
    }
}

pub(super) fn dif_reorder(scene: &Scene) -> Phrase {
    if scene.points() <= 2 {
        return prose!(
            "So short an index reads the same backwards, and nothing moves. The array holds {outcome}.",
            outcome = outcome(scene)
        );
    }
    prose!(
        "Stage 1 sorted the outputs by their index's last bit, the next stage by the next bit. So \
         output k lies at k's bits read backwards. In order, they are {outcome}.",
        outcome = outcome(scene)
    )
}
