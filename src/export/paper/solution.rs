//! A worked solution as a textbook sets it: a table for each level of butterflies.

use super::Part;
use crate::engine::{Path, Phase, Task, Value};
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::explain::walk::Walk;
use crate::explain::working::equation;
use crate::figure::pictures;
use crate::notation::numbers::Format;
use crate::notation::{self, counted, phase_name, point};

pub(crate) fn solution(walk: &Walk, format: Format) -> Vec<Part> {
    let title = match walk.problem().task {
        Task::Product => "A product of polynomials, by the FFT",
        Task::Forward => "A transform, by the FFT",
        Task::Inverse => "An inverse transform, by the FFT",
    };
    let mut parts = vec![
        Part::Heading(1, title.into()),
        Part::Paragraph(operands(walk) + "."),
    ];
    parts.extend(worked(walk, format, 2));
    parts
}

pub(super) fn operands(walk: &Walk) -> String {
    let operand = |(name, text): (&str, String)| {
        if name == "values" {
            format!("The values are ${text}$")
        } else {
            format!("${name} = {text}$")
        }
    };
    notation::operands(walk.problem(), usize::MAX)
        .into_iter()
        .map(operand)
        .collect::<Vec<_>>()
        .join(" and ")
}

/// The working, under headings of this level.
pub(super) fn worked(walk: &Walk, format: Format, level: usize) -> Vec<Part> {
    let problem = walk.problem();
    let mut parts: Vec<_> = verdict::sabotage(problem)
        .map(|what| Part::Paragraph(format!("Broken on purpose: {what}.")))
        .into_iter()
        .collect();
    for &phase in problem.phases() {
        let scene = walk.scene(walk.timeline.start_of(phase), format);
        parts.push(Part::Heading(
            level,
            if phase == Phase::Pad {
                "The points"
            } else {
                phase_name(phase, problem.task)
            }
            .into(),
        ));
        match phase {
            Phase::Pad => parts.extend(points(&scene)),
            Phase::Multiply => parts.push(products(&scene)),
            Phase::Check => parts.extend(ending(&scene)),
            _ => parts.extend(transform(&scene)),
        }
    }
    parts
}

fn cell(scene: &Scene, value: &Value) -> String {
    let written = scene.write(value);
    format!(
        "${}{}$",
        if written.rounded { "≈ " } else { "" },
        written.text()
    )
}

fn points(scene: &Scene) -> [Part; 2] {
    let (problem, omega) = (scene.problem(), scene.write(scene.timeline.root(1)));
    let omega = if scene.modulus().is_some() {
        notation::omega(problem)
    } else {
        equation(&notation::omega(problem), &omega)
    };
    let rounded = scene
        .walk
        .fallback(scene.format)
        .map_or("", |_| " Values are rounded decimals.");
    [
        Part::Paragraph(format!("{} The points are the powers of ${omega}$.{rounded}", pictures::choice(scene))),
        Part::Paragraph("Split each list into its even and odd positions, down to single coefficients. Then work back up: each row below is one butterfly of a part $P$ of the list, with $t = x·Pₒ(x²)$, $P(x) = Pₑ(x²) + t$ and $P(−x) = Pₑ(x²) − t$.".into()),
    ]
}

fn transform(scene: &Scene) -> Vec<Part> {
    let (levels, transform, top) = (scene.problem().levels(), scene.transform(), Path::TOP);
    let list = |values: &mut dyn Iterator<Item = &Value>| {
        values
            .map(|value| scene.write(value).text())
            .collect::<Vec<_>>()
            .join(", ")
    };
    let input = match scene.phase() {
        Phase::Interpolate => format!(
            "Take the values as the coefficients of ${}$, and run ${}$.",
            scene.name(top),
            scene.call(top)
        ),
        _ => format!(
            "Run ${}$ on $[{}]$.",
            scene.call(top),
            list(&mut transform.input(top))
        ),
    };
    let order: Vec<_> = (0..scene.points())
        .map(|place| scene.coefficient_name(Path::new(levels, place), 0))
        .collect();
    let mut parts = vec![Part::Paragraph(input)];
    if levels > 0 {
        let [even, odd] = top.halves().map(|half| {
            format!(
                "${} = [{}]$",
                scene.name(half),
                list(&mut transform.input(half))
            )
        });
        parts.push(Part::Paragraph(format!(
            "The halves are {even} and {odd}. Splitting to the end leaves the order ${}$.",
            order.join(", ")
        )));
    }
    parts.extend((0..levels).rev().map(|depth| level(scene, depth)));
    if scene.phase() == Phase::Interpolate && scene.problem().scales() {
        let inverse = scene.inverse_of_points().map_or(String::new(), |inverse| {
            format!(", that is, multiply by $N⁻¹ = {inverse}$")
        });
        parts.push(Part::Paragraph(format!(
            "Divide by $N = {}${inverse}: $[{}]$.",
            scene.points(),
            list(&mut scene.timeline.values().iter())
        )));
    }
    parts
}

/// One level's butterflies.
fn level(scene: &Scene, depth: usize) -> Part {
    /// The characters of a row that fit a page.
    const ROOM: usize = 84;
    let first = format!("$P$, size {}", scene.points() >> depth);
    let head = [
        &first,
        "$x$",
        "$−x$",
        "$Pₑ(x²)$",
        "$Pₒ(x²)$",
        "$t$",
        "$P(x)$",
        "$P(−x)$",
    ]
    .map(str::to_owned);
    let calls = (0..1 << depth).map(|place| Path::new(depth, place));
    let butterflies = calls
        .flat_map(|path| (0..scene.size(path) / 2).map(move |j| (path, j)))
        .map(|(path, j)| {
            let values = scene.timeline.butterfly(scene.phase(), path, j);
            let names = [
                scene.name(path),
                scene.point(path, j),
                scene.point(path, j + scene.size(path) / 2),
            ]
            .map(|name| format!("${name}$"));
            let values = [values.even, values.odd, values.t, values.plus, values.minus];
            names
                .into_iter()
                .chain(values.map(|value| cell(scene, value)))
                .collect()
        });
    let mut rows: Vec<Vec<String>> = [head.to_vec()].into_iter().chain(butterflies).collect();
    // The halves' values stand in the table above too, so they give way first.
    if rows
        .iter()
        .any(|row| row.iter().map(|cell| cell.chars().count()).sum::<usize>() > ROOM)
    {
        rows.iter_mut().for_each(|row| drop(row.drain(3..5)));
    }
    Part::Table(rows)
}

fn products(scene: &Scene) -> Part {
    let head = ["$x$", "$A(x)$", "$B(x)$", "$C(x) = A(x)·B(x)$"]
        .map(str::to_owned)
        .to_vec();
    let row = |j: usize| {
        [format!("${}$", point(j as i64))]
            .into_iter()
            .chain(scene.timeline.pointwise(j).map(|value| cell(scene, value)))
            .collect()
    };
    Part::Table(
        [head]
            .into_iter()
            .chain((0..scene.points()).map(row))
            .collect(),
    )
}

fn ending(scene: &Scene) -> Vec<Part> {
    let problem = scene.problem();
    if problem.task != Task::Product {
        let values = scene
            .timeline
            .values()
            .iter()
            .enumerate()
            .map(|(k, value)| {
                format!("${}$", equation(&scene.result_name(k), &scene.write(value)))
            });
        return vec![Part::Paragraph(format!(
            "The {}: {}.",
            counted(problem.points, "result"),
            values.collect::<Vec<_>>().join("; ")
        ))];
    }
    let line = |(words, formula): (String, String)| {
        Part::Paragraph(if formula.is_empty() {
            words
        } else {
            format!("{words}${formula}$")
        })
    };
    let reason = (scene.walk.timeline.agrees() == Some(false))
        .then(|| Part::Paragraph(verdict::explanation(scene)));
    verdict::outcome(scene)
        .into_iter()
        .map(line)
        .chain(reason)
        .collect()
}
