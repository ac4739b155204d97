//! A worked solution as a textbook sets it: a table for each level of butterflies.

use super::{Part, tables};
use crate::engine::{Phase, Task, ValueId};
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::explain::walk::Walk;
use crate::explain::working::{choice, equation, listed};
use crate::notation::numbers::Format;
use crate::notation::{self, Operand, Phrase, counted, formula, phase_name, point, prose};

pub(crate) fn solution(walk: &Walk, format: Format) -> Vec<Part> {
    let title = match walk.problem().task {
        Task::Product => "A product of polynomials, by the FFT",
        Task::Forward => "A transform, by the FFT",
        Task::Inverse => "An inverse transform, by the FFT",
    };
    let mut parts = vec![
        Part::Heading(1, title.into()),
        Part::Paragraph(prose!("{operands}.", operands = operands(walk))),
    ];
    parts.extend(worked(walk, format, 2));
    parts
}

pub(super) fn operands(walk: &Walk) -> Phrase {
    let mut phrases = Vec::new();
    for Operand { name, written } in notation::operands(walk.problem(), usize::MAX) {
        phrases.push(match walk.problem().task {
            Task::Product | Task::Forward => formula!("{name} = {written}", name, written),
            Task::Inverse => prose!("The values are ${written}$", written),
        });
    }
    Phrase::joined(phrases, &" and ".into())
}

/// The working, under headings of this level.
pub(super) fn worked(walk: &Walk, format: Format, level: usize) -> Vec<Part> {
    let problem = walk.problem();
    let mut parts = Vec::new();
    if let Some(what) = verdict::sabotage(problem) {
        parts.push(Part::Paragraph(prose!("Broken on purpose: {what}.", what)));
    }
    for &phase in problem.phases() {
        let scene = walk.scene(walk.trace.start_of(phase), format);
        let heading = if phase == Phase::Pad {
            "The points"
        } else {
            phase_name(phase, problem.task)
        };
        parts.push(Part::Heading(level, heading.into()));
        parts.extend(match phase {
            Phase::Pad => points(&scene),
            Phase::EvaluateA | Phase::EvaluateB | Phase::Interpolate => transform(&scene),
            Phase::Multiply => products(&scene),
            Phase::Check => ending(&scene),
        });
    }
    parts
}

fn cell(scene: &Scene, value: ValueId) -> Phrase {
    let value = scene.write(value);
    if value.rounded {
        formula!("≈ {value}", value)
    } else {
        formula!("{value}", value)
    }
}

fn points(scene: &Scene) -> Vec<Part> {
    let mut omega = notation::omega(scene.problem());
    if scene.modulus().is_none() {
        omega = equation(&omega, &scene.write_root(1));
    }
    let rounded = match scene.walk.fallback(scene.format) {
        Some(_) => " Values are rounded decimals.",
        None => "",
    };
    vec![
        Part::Paragraph(prose!(
            "{choice} The points are the powers of {omega}.{rounded}",
            choice = choice(scene).join(" "),
            omega,
            rounded
        )),
        Part::Paragraph(prose!(
            "Split each list into its even and odd positions, down to single coefficients. Then \
             work back up: each row below is one butterfly of a part $P$ of the list, with \
             $t = x·Pₒ(x²)$, $P(x) = Pₑ(x²) + t$ and $P(−x) = Pₑ(x²) − t$."
        )),
    ]
}

fn transform(scene: &Scene) -> Vec<Part> {
    let levels = scene.problem().levels();
    let top = scene.top();
    let is_inverse = scene.phase() == Phase::Interpolate;
    let mut parts = vec![Part::Paragraph(if is_inverse {
        prose!(
            "Take the values as the coefficients of {name}, and run {call}.",
            name = top.name(),
            call = top.title()
        )
    } else {
        let list = listed(scene, top.coefficients());
        prose!("Run {call} on $[{list}]$.", call = top.title(), list)
    })];
    if levels > 0 {
        parts.push(splitting(scene));
    }
    for depth in (0..levels).rev() {
        parts.extend(level(scene, depth));
    }
    if is_inverse && scene.problem().scales() {
        parts.push(division(scene));
    }
    parts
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

fn division(scene: &Scene) -> Part {
    let that_is = match scene.inverse_of_points() {
        Some(inverse) => prose!(", that is, multiply by $N⁻¹ = {inverse}$", inverse),
        None => Phrase::default(),
    };
    Part::Paragraph(prose!(
        "Divide by $N = {n}${that_is}: $[{list}]$.",
        n = scene.points(),
        that_is,
        list = listed(scene, scene.trace().result.iter().copied())
    ))
}

/// One level's butterflies.
fn level(scene: &Scene, depth: usize) -> Vec<Part> {
    let mut rows = vec![vec![
        prose!("$P$, size {size}", size = scene.points() >> depth),
        formula!("x"),
        formula!("−x"),
        formula!("Pₑ(x²)"),
        formula!("Pₒ(x²)"),
        formula!("t"),
        formula!("P(x)"),
        formula!("P(−x)"),
    ]];
    for call in scene.top().level(depth) {
        for j in 0..call.size() / 2 {
            let values = call.butterfly(j);
            rows.push(vec![
                call.name(),
                call.point(j),
                call.point(call.pair(j).opposite),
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

fn products(scene: &Scene) -> Vec<Part> {
    let head = ["x", "A(x)", "B(x)", "C(x) = A(x)·B(x)"];
    let mut rows = vec![head.map(Phrase::symbols).into()];
    for j in 0..scene.points() {
        let values = scene.trace().pointwise(j);
        rows.push(vec![
            point(j as i64),
            cell(scene, values.a),
            cell(scene, values.b),
            cell(scene, values.product),
        ]);
    }
    tables::to_fit(&rows, &[1, 2, 1])
}

fn ending(scene: &Scene) -> Vec<Part> {
    if scene.problem().task == Task::Product {
        let mut lines = verdict::outcome(scene);
        if !scene.walk.agrees() {
            lines.push(verdict::explanation(scene));
        }
        return lines.into_iter().map(Part::Paragraph).collect();
    }
    let mut equations = Vec::new();
    for (k, &value) in scene.trace().result.iter().enumerate() {
        equations.push(equation(&scene.result_name(k), &scene.write(value)));
    }
    vec![Part::Paragraph(prose!(
        "The {results}: {equations}.",
        results = counted(scene.points(), "result"),
        equations = Phrase::joined(equations, &"; ".into())
    ))]
}
