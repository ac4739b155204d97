//! One transform on paper, set out as its method is marked.

use super::Part;
use super::tables::{self, cell};
use crate::engine::{Method, Task};
use crate::explain::scene::Scene;
use crate::explain::stages::{reversal, rule, written_sum};
use crate::explain::working::{equation, listed};
use crate::notation::{Phrase, formula, prose};

/// With more terms than this, a direct sum is given without its terms' values.
const MOST_TERMS_TWICE: usize = 16;

/// How to read the working that follows.
pub(super) fn legend(scene: &Scene) -> Phrase {
    match scene.problem().method {
        Method::Recursive => scene.pick(
            prose!(
                "Split each list into its even and odd positions, down to single coefficients. Then \
                 work back up: each row below is one butterfly of a part $P$ of the list, with \
                 $t = x·Pₒ(x²)$, $P(x) = Pₑ(x²) + t$ and $P(−x) = Pₑ(x²) − t$."
            ),
            prose!(
                "Split each list into its even and odd positions, down to single entries. Then work \
                 back up: each row below is one butterfly of the DFT $P$ of a part of size $m$, with \
                 the twiddle $w$, $t = w·Pₒ[k]$, $P[k] = Pₑ[k] + t$ and $P[k+m/2] = Pₑ[k] − t$."
            ),
        ),
        Method::Iterative => prose!(
            "Decimation in time: put the list into an array $v$ in bit-reversed order. Each stage \
             then works on the array that the one before it left."
        ),
        Method::Dif => prose!(
            "Decimation in frequency: the list goes into an array $v$ in its natural order. Each \
             stage works on the array that the one before it left, and the bit reversal comes last."
        ),
        Method::Direct => {
            let root = scene.pick("ω", "W");
            let mut rule = prose!(
                "By the definition, output $k$ is the sum of each entry $n$ times ${root}ⁿᵏ$, with the \
                 power taken modulo ${n}$.",
                root,
                n = scene.points()
            );
            if scene.problem().task != Task::Forward {
                rule.append(&prose!(
                    " The inverse takes ${root}⁻ⁿᵏ$ in its place, and divides each sum by $N$.",
                    root
                ));
            }
            rule
        }
    }
}

/// The root's powers with their values, where the working gives them only by name.
pub(super) fn powers(scene: &Scene) -> Option<Part> {
    if scene.problem().method == Method::Recursive || scene.points() > MOST_TERMS_TWICE {
        return None;
    }
    let power = |k: i64| equation(&scene.point(k), &scene.write_root(k));
    let powers = Phrase::joined((0..scene.points() as i64).map(power), &"; ".into());
    Some(Part::Paragraph(prose!("They are {powers}.", powers)))
}

pub(super) fn working(scene: &Scene) -> Vec<Part> {
    let levels = scene.problem().levels();
    let stages = || (1..=levels).flat_map(|k| stage(scene, k));
    match scene.problem().method {
        Method::Recursive if levels == 0 => Vec::new(),
        Method::Recursive => {
            let tables = (0..levels).rev().flat_map(|depth| level(scene, depth));
            [splitting(scene)].into_iter().chain(tables).collect()
        }
        Method::Iterative => reordering(scene).into_iter().chain(stages()).collect(),
        Method::Dif => stages().chain(reordering(scene)).collect(),
        Method::Direct => (0..scene.points()).map(|k| sum(scene, k)).collect(),
    }
}

fn reordering(scene: &Scene) -> Vec<Part> {
    let head = ["Index", "Bits", "Reversed", "Bit reversal", "Value"];
    let mut rows = vec![head.map(Phrase::from).into()];
    for index in 0..scene.points() {
        let row = reversal(scene, index);
        rows.push(vec![
            formula!("{index}", index),
            Phrase::symbols(row.bits),
            Phrase::symbols(row.reversed),
            formula!(
                "{target} = {source}",
                target = row.target,
                source = row.source
            ),
            cell(scene, row.value),
        ]);
    }
    tables::to_fit(&rows, &[1, 2, 2])
}

fn stage(scene: &Scene, stage: usize) -> Vec<Part> {
    let transform = scene.transform();
    let title = prose!("Stage {stage}", stage);
    let mut rows = vec![vec![
        title,
        "Before".into(),
        "Butterfly".into(),
        "After".into(),
    ]];
    for place in 0..scene.points() {
        rows.push(vec![
            scene.place_name(place),
            cell(scene, transform.array(stage - 1)[place]),
            rule(scene, stage, place),
            cell(scene, transform.array(stage)[place]),
        ]);
    }
    tables::to_fit(&rows, &[1, 1, 2])
}

fn sum(scene: &Scene, k: usize) -> Part {
    let sum = written_sum(scene, k);
    let mut terms = sum.products.stated();
    if (2..=MOST_TERMS_TWICE).contains(&scene.points()) {
        terms = format!("{terms} {}", sum.values.stated());
    }
    Part::Paragraph(formula!(
        "{name} {terms} {value}{modulo}",
        name = scene.output_name(k),
        terms,
        value = scene.write(scene.transform().output()[k]).stated(),
        modulo = scene.modulo()
    ))
}

fn splitting(scene: &Scene) -> Part {
    let [even, odd] = scene.top().halves().map(|half| {
        let list = listed(scene, half.coefficients());
        formula!("{name} = [{list}]", name = half.name(), list)
    });
    let leaves = scene.top().level(scene.problem().levels());
    let names = leaves.map(|leaf| leaf.coefficient_name(0));
    Part::Paragraph(prose!(
        "The halves are {even} and {odd}. Splitting to the end leaves the order {order}.",
        even,
        odd,
        order = Phrase::joined(names, &formula!(", "))
    ))
}

/// One level's butterflies.
fn level(scene: &Scene, depth: usize) -> Vec<Part> {
    let mut rows = vec![vec![prose!(
        "$P$, size {size}",
        size = scene.points() >> depth
    )]];
    let heads = scene.pick(
        ["x", "−x", "Pₑ(x²)", "Pₒ(x²)", "t", "P(x)", "P(−x)"],
        ["k", "w", "Pₑ[k]", "Pₒ[k]", "t", "P[k]", "P[k+m/2]"],
    );
    rows[0].extend(heads.map(Phrase::symbols));
    for call in scene.top().level(depth) {
        for j in 0..call.size() / 2 {
            let values = call.butterfly(j);
            rows.push(vec![
                call.values_name(),
                scene.pick(call.point(j), formula!("{j}", j)),
                call.point(scene.pick(call.pair(j).opposite, j)),
                cell(scene, values.even),
                cell(scene, values.odd),
                cell(scene, values.t),
                cell(scene, values.plus),
                cell(scene, values.minus),
            ]);
        }
    }
    // A row is known by its call and its points. Its inputs and t stay together if they can.
    tables::to_fit(&rows, &[3, 3, 2])
}
