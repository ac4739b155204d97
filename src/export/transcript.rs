//! `steps --format text`: every step with its numbers and its narration.

use std::io::{self, Write};

use crate::engine::{Op, Task, ValueId};
use crate::explain::narration::narrate;
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::explain::walk::Walk;
use crate::explain::working::{self, equation, pointwise_sum, twiddled};
use crate::notation::ascii::Charset;
use crate::notation::numbers::{self, Format, Written};
use crate::notation::text::{Line, wrap};
use crate::notation::{self, Operand, phase_name};

const COLUMNS: usize = 79;
/// The spaces after a step's number, and the bar before its narration.
const MARGINS: usize = 4;

pub(crate) fn write(
    out: &mut dyn Write,
    walk: &Walk,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let digits = walk.trace.len().to_string().len();
    for at in 0..walk.trace.len() {
        let scene = walk.scene(at, format);
        if at == walk.trace.start_of(scene.phase()) {
            if at > 0 {
                writeln!(out)?;
            }
            let name = phase_name(scene.phase(), walk.problem().task);
            writeln!(out, "== {name} ==")?;
        }
        let indent = "  ".repeat(scene.call().depth());
        let room = COLUMNS - digits - indent.len() - MARGINS;
        let narration = Line::from(narrate(&scene).text);
        let mut lines = working(&scene);
        for row in wrap(&narration, room, |text| charset.width(text)) {
            lines.push(format!("│ {}", row.text()));
        }
        let mut number = (at + 1).to_string();
        for line in lines {
            writeln!(out, "{number:>digits$}  {indent}{}", charset.spell(&line))?;
            number.clear();
        }
    }
    Ok(())
}

fn working(scene: &Scene) -> Vec<String> {
    let call = scene.call();
    match scene.op() {
        Op::Choose => choice(scene),
        Op::Pad => padded(scene),
        Op::Call(_) => {
            let input = list(scene, &call.name(), call.coefficients());
            vec![format!("call {}: {input}", call.title())]
        }
        Op::Split(_) => {
            let [even, odd] = call
                .halves()
                .map(|half| list(scene, &half.name(), half.coefficients()));
            vec![format!("split: {even}, {odd}")]
        }
        Op::Base(_) => {
            let value = scene.write(call.values()[0]).stated();
            vec![format!("base case: {}(1) {value}", call.name())]
        }
        Op::Butterfly(_, j) => butterfly(scene, j.into()),
        Op::Return(_) => {
            let output = list(scene, &call.title(), call.values().iter().copied());
            vec![format!("return {output}")]
        }
        Op::Pointwise(j) => vec![pointwise_sum(scene, j.into()).text()],
        Op::Scale => {
            let name = format!("divided by {}", scene.points());
            vec![list(scene, &name, scene.trace().result.iter().copied())]
        }
        Op::Round => rounding(scene),
        Op::Result => result(scene),
    }
}

/// `A = [1, 2]`.
fn list(scene: &Scene, name: &str, values: impl Iterator<Item = ValueId>) -> String {
    let written: Vec<Written> = values.map(|value| scene.write(value)).collect();
    let is_rounded = written.iter().any(|value| value.rounded);
    let relation = if is_rounded { '≈' } else { '=' };
    let entries: Vec<String> = written.iter().map(Written::text).collect();
    format!("{name} {relation} [{}]", entries.join(", "))
}

fn choice(scene: &Scene) -> Vec<String> {
    let problem = scene.problem();
    let mut lines = Vec::new();
    for Operand { name, written } in notation::operands(problem, usize::MAX) {
        lines.push(format!("{name} = {written}"));
    }
    lines.extend(working::remarks(scene));
    if let Some(what) = verdict::sabotage(problem) {
        lines.push(format!("BROKEN ON PURPOSE: {what}"));
    }
    lines.extend(working::choice(scene));
    lines.push(notation::omega(problem).into());
    lines
}

fn padded(scene: &Scene) -> Vec<String> {
    let names: &[&str] = match scene.problem().task {
        Task::Product | Task::Forward => &["A", "B"],
        Task::Inverse => &["values"],
    };
    let mut lines = Vec::new();
    for (name, values) in names.iter().zip(&scene.trace().operands) {
        lines.push(list(scene, name, values.iter().copied()));
    }
    lines
}

fn butterfly(scene: &Scene, j: usize) -> Vec<String> {
    let call = scene.call();
    let values = call.butterfly(j);
    let even = scene.write(values.even).stated();
    let output = |k: usize, sign: char, value: ValueId| {
        let value = scene.write(value).stated();
        format!("{} {even} {sign} t {value}", call.value_name(k))
    };
    let t = twiddled(scene, j);
    vec![
        format!("butterfly: t = {} {} {}", t.names, t.factors, t.result),
        output(j, '+', values.plus),
        output(call.pair(j).opposite, '−', values.minus),
    ]
}

fn rounding(scene: &Scene) -> Vec<String> {
    let walk = scene.walk;
    let mut lines = Vec::new();
    for (k, &value) in walk.trace.result.iter().enumerate() {
        let held = numbers::raw(&walk.values.get(value));
        let rounded = notation::number(&walk.reached()[k]);
        lines.push(format!("{}: {held} → {rounded}", scene.result_name(k)));
    }
    lines
}

fn result(scene: &Scene) -> Vec<String> {
    if scene.problem().task == Task::Product {
        let lines = verdict::outcome(scene).into_iter();
        return lines.map(String::from).collect();
    }
    let mut lines = Vec::new();
    for (k, &value) in scene.trace().result.iter().enumerate() {
        lines.push(equation(&scene.result_name(k), &scene.write(value)).into());
    }
    lines
}
