//! `steps --format text`: every step with its numbers and its narration.

use std::io::{self, Write};

use crate::engine::{Kind, Path, Task, Value};
use crate::explain::narration::narrate;
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::explain::walk::Walk;
use crate::explain::working::{equation, twiddled};
use crate::figure::pictures;
use crate::notation::ascii::Charset;
use crate::notation::numbers::{self, Format};
use crate::notation::text::{Line, wrap};
use crate::notation::{self, lowered, phase_name};

const COLUMNS: usize = 79;

pub(crate) fn write(
    out: &mut dyn Write,
    walk: &Walk,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let digits = walk.timeline.len().to_string().len();
    for at in 0..=walk.last() {
        let scene = walk.scene(at, format);
        if at == scene.timeline.start_of(scene.phase()) {
            writeln!(
                out,
                "{}== {} ==",
                if at == 0 { "" } else { "\n" },
                phase_name(scene.phase(), scene.problem().task)
            )?;
        }
        let indent = " ".repeat(2 * scene.op().path().map_or(0, Path::depth));
        let words = wrap(
            &Line::from(narrate(&scene).text),
            COLUMNS - digits - indent.len() - 4,
            |text| charset.width(text),
        );
        let lines = working(&scene)
            .into_iter()
            .chain(words.iter().map(|row| format!("│ {}", row.text())));
        for (k, line) in lines.enumerate() {
            let number = if k == 0 {
                (at + 1).to_string()
            } else {
                String::new()
            };
            writeln!(out, "{number:>digits$}  {indent}{}", charset.spell(&line))?;
        }
    }
    Ok(())
}

fn list(scene: &Scene, name: &str, values: &[Value]) -> String {
    let written: Vec<_> = values.iter().map(|value| scene.write(value)).collect();
    let relation = if written.iter().any(|value| value.rounded) {
        '≈'
    } else {
        '='
    };
    format!(
        "{name} {relation} [{}]",
        written
            .iter()
            .map(|value| value.text())
            .collect::<Vec<_>>()
            .join(", ")
    )
}

fn working(scene: &Scene) -> Vec<String> {
    let (problem, path) = (scene.problem(), scene.path());
    let list = |name: &str, values: &[Value]| list(scene, name, values);
    match scene.timeline.step(scene.at).kind {
        Kind::Choose { .. } => {
            let operands = notation::operands(problem, usize::MAX)
                .into_iter()
                .map(|(name, text)| format!("{name} = {text}"));
            let broken =
                verdict::sabotage(problem).map(|what| format!("BROKEN ON PURPOSE: {what}"));
            let choice = pictures::choice(scene).replace(". ", ".\n");
            let sentences = choice
                .lines()
                .map(str::to_owned)
                .chain([notation::omega(problem)]);
            operands
                .chain(pictures::remarks(scene))
                .chain(broken)
                .chain(sentences)
                .collect()
        }
        Kind::Pad { operands } => {
            let names = if problem.task == Task::Inverse {
                ["values"; 2]
            } else {
                ["A", "B"]
            };
            names
                .iter()
                .zip(operands)
                .map(|(name, values)| list(name, &values))
                .collect()
        }
        Kind::Call { input, .. } => {
            vec![format!(
                "call {}: {}",
                scene.call(path),
                list(&scene.name(path), &input)
            )]
        }
        Kind::Split { even, odd, .. } => {
            let [even_name, odd_name] = path.halves().map(|half| scene.name(half));
            vec![format!(
                "split: {}, {}",
                list(&even_name, &even),
                list(&odd_name, &odd)
            )]
        }
        Kind::Base { value, .. } => vec![format!(
            "base case: {}",
            equation(&format!("{}(1)", scene.name(path)), &scene.write(&value))
        )],
        Kind::Butterfly {
            j,
            even,
            plus,
            minus,
            ..
        } => {
            let even = scene.write(&even);
            let output = |k: usize, sign: char, value: &Value| {
                equation(
                    &format!(
                        "{} {} {} {sign} t",
                        scene.value_name(path, k),
                        even.relation(),
                        even.text()
                    ),
                    &scene.write(value),
                )
            };
            let [product, factors, t] = twiddled(scene, path, j);
            vec![
                format!("butterfly: t = {product} {factors} {t}"),
                output(j, '+', &plus),
                output(j + scene.size(path) / 2, '−', &minus),
            ]
        }
        Kind::Return { output, .. } => vec![format!("return {}", list(&scene.call(path), &output))],
        Kind::Pointwise { j, .. } => vec![pictures::pointwise_sum(scene, j).text()],
        Kind::Scale { values } => vec![list(&format!("divided by {}", problem.points), &values)],
        Kind::Round { .. } => {
            let floats = &scene.walk.timeline;
            let rounded = floats.values().iter().zip(floats.reached()).enumerate();
            rounded
                .map(|(k, (value, c))| {
                    format!(
                        "c{}: {} → {}",
                        lowered(k),
                        numbers::raw(value),
                        notation::number(c)
                    )
                })
                .collect()
        }
        Kind::Result { values, .. } if problem.task != Task::Product => values
            .iter()
            .enumerate()
            .map(|(k, value)| equation(&scene.result_name(k), &scene.write(value)))
            .collect(),
        Kind::Result { .. } => verdict::outcome(scene)
            .into_iter()
            .map(|(words, formula)| format!("{words}{formula}"))
            .collect(),
    }
}
