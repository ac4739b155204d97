//! `steps --format json`: JSON Lines, one line a step.

use std::io::{self, Write};

use serde_json::{Value as Json, json};

use crate::engine::{Kind, Phase, Step, Value};
use crate::explain::narration::narrate;
use crate::explain::walk::Walk;
use crate::math::Coefficient;
use crate::notation::ascii::Charset;
use crate::notation::numbers::Format;

const VERSION: u32 = 1;

pub(crate) fn write(
    out: &mut dyn Write,
    walk: &Walk,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    for at in 0..=walk.last() {
        let Step { phase, kind } = walk.timeline.step(at);
        let (kind, mut fields) = fields(kind, walk);
        let mut line = json!({"step": at + 1, "kind": kind, "phase": phase_name(phase)});
        if let (Some(line), Some(fields)) = (line.as_object_mut(), fields.as_object_mut()) {
            line.extend((at == 0).then(|| ("version".to_owned(), VERSION.into())));
            line.append(fields);
            line.insert(
                "text".into(),
                charset.spell(&narrate(&walk.scene(at, format)).text).into(),
            );
        }
        serde_json::to_writer(&mut *out, &line)?;
        out.write_all(b"\n")?;
    }
    Ok(())
}

fn phase_name(phase: Phase) -> &'static str {
    match phase {
        Phase::Pad => "pad",
        Phase::EvaluateA => "evaluate_a",
        Phase::EvaluateB => "evaluate_b",
        Phase::Multiply => "multiply",
        Phase::Interpolate => "interpolate",
        Phase::Check => "check",
    }
}

fn one(value: &Value) -> Json {
    // Adding zero turns −0 into 0.
    value
        .residue()
        .map_or_else(|| json!([value.re() + 0.0, value.im() + 0.0]), Json::from)
}

fn many(values: &[Value]) -> Json {
    values.iter().map(one).collect()
}

fn exact(coefficients: &[Coefficient]) -> Json {
    coefficients.iter().map(Coefficient::to_string).collect()
}

fn fields(kind: Kind, walk: &Walk) -> (&'static str, Json) {
    match kind {
        Kind::Choose { points } => {
            let operands: Json = walk
                .problem()
                .given
                .iter()
                .map(|list| exact(list))
                .collect();
            let modulus = walk.problem().settings.modulus.map(|p| p.get());
            (
                "choose",
                json!({"points": points, "omega": one(walk.timeline.root(1)), "modulus": modulus, "operands": operands}),
            )
        }
        Kind::Pad { operands } => (
            "pad",
            json!({"operands": operands.iter().map(|list| many(list)).collect::<Json>()}),
        ),
        Kind::Call { path, input } => (
            "call",
            json!({"path": path.to_string(), "input": many(&input)}),
        ),
        Kind::Split { path, even, odd } => (
            "split",
            json!({"path": path.to_string(), "even": many(&even), "odd": many(&odd)}),
        ),
        Kind::Base { path, value } => (
            "base",
            json!({"path": path.to_string(), "value": one(&value)}),
        ),
        Kind::Butterfly {
            path,
            j,
            even,
            odd,
            twiddle,
            plus,
            minus,
            ..
        } => {
            let [even, odd, twiddle, plus, minus] =
                [even, odd, twiddle, plus, minus].each_ref().map(one);
            (
                "butterfly",
                json!({"path": path.to_string(), "j": j, "even": even, "odd": odd, "twiddle": twiddle, "plus": plus, "minus": minus}),
            )
        }
        Kind::Return { path, output } => (
            "return",
            json!({"path": path.to_string(), "output": many(&output)}),
        ),
        Kind::Pointwise { j, a, b, product } => (
            "pointwise",
            json!({"j": j, "a": one(&a), "b": one(&b), "product": one(&product)}),
        ),
        Kind::Scale { values } => ("scale", json!({"values": many(&values)})),
        Kind::Round { coefficients } => ("round", json!({"rounded": exact(&coefficients)})),
        Kind::Result { values, agrees } => match &walk.problem().product {
            Some(product) => (
                "result",
                json!({"values": many(&values), "coefficients": exact(product.coefficients()), "agrees": agrees}),
            ),
            None => ("result", json!({"values": many(&values)})),
        },
    }
}
