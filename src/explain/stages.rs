//! The arithmetic of the methods without a recursion: reordering, stages in place, and direct sums.

use crate::engine::{Method, ValueId};
use crate::explain::call::Call;
use crate::explain::scene::Scene;
use crate::notation::{Phrase, formula};

/// One row of the bit-reversal table.
pub(crate) struct Reversal {
    pub bits: String,
    pub reversed: String,
    /// What is moved: `a₄`, or `v[4]`.
    pub source: Phrase,
    /// What it is then called: `v[1]`, or `A(ω¹)`.
    pub target: Phrase,
    pub value: ValueId,
}

pub(crate) fn reversal(scene: &Scene, index: usize) -> Reversal {
    let digits = scene.problem().levels();
    let from = scene.top().at_column(digits, index).index(0);
    let mut row = Reversal {
        bits: format!("{index:0digits$b}"),
        reversed: format!("{from:0digits$b}"),
        source: scene.top().coefficient_name(from),
        target: scene.place_name(index),
        value: scene.transform().array(0)[index],
    };
    if scene.problem().method == Method::Dif {
        row.source = scene.place_name(from);
        row.target = scene.output_name(index);
        row.value = scene.transform().output()[index];
    }
    row
}

/// The stage, from 1, in which a block's butterflies are done.
pub(crate) fn stage_of(scene: &Scene, block: Call) -> usize {
    match scene.problem().method {
        Method::Dif => block.depth() + 1,
        Method::Recursive | Method::Iterative | Method::Direct => block.size().ilog2() as usize,
    }
}

/// The places in the array of a block's butterfly `j`.
pub(crate) fn places(block: Call, j: usize) -> [usize; 2] {
    let upper = block.columns().start + j;
    [upper, upper + block.size() / 2]
}

/// `Stage 2, butterfly 3 of 4`, for the running block's butterfly `j`.
pub(crate) fn counted_in_stage(scene: &Scene, j: usize) -> String {
    let block = scene.call();
    let stage = stage_of(scene, block);
    let count = block.columns().start / 2 + j + 1;
    format!("Stage {stage}, butterfly {count} of {}", scene.points() / 2)
}

/// How a stage makes the value at one place: `v[1] − ω²·v[3]`, or `(v[1] − v[3])·ω²`.
pub(crate) fn rule(scene: &Scene, stage: usize, place: usize) -> Phrase {
    let transform = scene.transform();
    let depth = transform
        .depth_after(stage)
        .min(transform.depth_after(stage - 1));
    let block = scene.top().at_column(depth, place);
    let j = place % (block.size() / 2);
    let [upper, lower] = places(block, j);
    let a = scene.place_name(upper);
    let b = scene.place_name(lower);
    let twiddle = block.point(j);
    match (scene.problem().method == Method::Dif, place == upper) {
        (true, true) => formula!("{a} + {b}", a, b),
        (true, false) => formula!("({a} − {b})·{twiddle}", a, b, twiddle),
        (false, true) => formula!("{a} + {twiddle}·{b}", a, twiddle, b),
        (false, false) => formula!("{a} − {twiddle}·{b}", a, twiddle, b),
    }
}

/// One output of the direct method, written out twice.
pub(crate) struct WrittenSum {
    /// `2·ω¹`, `(−3)·ω²`.
    pub products: Terms,
    /// What each of those comes to.
    pub values: Terms,
}

pub(crate) struct Terms {
    pub relation: char,
    pub terms: Vec<String>,
}

impl Terms {
    /// `= 1 + 2 + 3`.
    pub fn stated(&self) -> String {
        format!("{} {}", self.relation, self.terms.join(" + "))
    }
}

pub(crate) fn written_sum(scene: &Scene, k: usize) -> WrittenSum {
    let top = scene.top();
    let [mut products, mut values] = [(); 2].map(|()| Terms {
        relation: '=',
        terms: Vec::new(),
    });
    let terms = scene.trace().terms(scene.transform().phase, k);
    for (n, (entry, term)) in top.coefficients().zip(terms).enumerate() {
        let entry = scene.write(entry);
        let term = scene.result(term);
        products
            .terms
            .push(format!("{}·{}", entry.operand(), top.point(n * k)));
        values.terms.push(term.operand());
        if entry.rounded {
            products.relation = '≈';
        }
        if term.rounded {
            values.relation = '≈';
        }
    }
    WrittenSum { products, values }
}
