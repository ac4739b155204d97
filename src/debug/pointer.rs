//! The command that opens the walk at the first step that differs.

use super::convention::Convention;
use super::model::{Model, Run, Shape, mirrored};
use super::trial::{Tolerance, Trial};
use super::{Brief, Job, Number};
use crate::engine::{Method, Phase, Settings, Sign, Trace};
use crate::explain::walk::Walk;
use crate::math::Coefficient;

/// `run` is how a program that behaves alike would go; without one, it is the step of the first wrong output.
pub(super) fn to_transform(
    trial: &Trial,
    convention: Convention,
    brief: Brief,
    run: Option<&Run>,
    first_wrong: Option<usize>,
) -> Option<String> {
    let points = trial.size();
    let root = convention.root(points, brief);
    let mut settings = Settings {
        inverse: brief.job == Job::Ifft,
        modulus: brief.modulus,
        points: (!points.is_power_of_two()).then_some(points),
        ..Settings::default()
    };
    let forward = if settings.inverse {
        root.inverse()
    } else {
        root
    };
    match forward {
        Number::Complex(_) => settings.sign = convention.forward_sign(brief.job),
        Number::Residue(..) if forward == Number::root(points, brief.modulus) => {}
        Number::Residue(value, _) => settings.root = Some(value as i64),
    }
    let differing = run
        .map(|run| differing_places(run, trial, root))
        .unwrap_or_default();
    let is_misordered = differing.first().is_some_and(|places| !places.is_empty());
    settings.method = match run.map(|run| run.shape) {
        Some(Shape::InFrequency) => Some(Method::Dif),
        Some(Shape::InTime) if is_misordered => Some(Method::Iterative),
        Some(Shape::InTime) | None => None,
    };
    let walk = Walk::new(trial.given.clone(), settings).ok()?;
    let trace = &walk.trace;
    let transform = trace.transforms().first()?;
    let mut steps = Vec::new();
    for (stage, places) in differing.iter().enumerate().skip(1) {
        steps.extend(
            places
                .iter()
                .map(|&place| trace.written_at(transform.array(stage)[place])),
        );
    }
    let place = first_wrong.filter(|&place| place < points).unwrap_or(0);
    let place = if convention.is_bit_reversed {
        mirrored(place, points)
    } else {
        place
    };
    let step = if is_misordered {
        transform.steps.start
    } else {
        steps
            .into_iter()
            .min()
            .unwrap_or_else(|| last_word(trace, place))
    };
    Some(command(&trial.given, settings, step))
}

fn last_word(trace: &Trace, place: usize) -> usize {
    trace
        .written_at(trace.result[place])
        .max(trace.transforms()[0].steps.start)
}

/// For the array before the first level and after each, where it is not what it should be.
fn differing_places(run: &Run, trial: &Trial, root: Number) -> Vec<Vec<usize>> {
    let right = Model::of(run.shape).run(trial.input(), root);
    let stages = right.arrays.iter().zip(&run.arrays);
    stages
        .map(|(right, own)| Tolerance::Unrounded.differences(right, own))
        .collect()
}

/// The part of a product in which a fault lies.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Choosing,
    Padding,
    Transforms,
    Pointwise,
    WayBack,
    Scaling,
    Rounding,
    Unknown,
}

pub(super) fn to_product(trial: &Trial, brief: Brief, part: Part) -> Option<String> {
    let settings = Settings {
        modulus: brief.modulus,
        ..Settings::default()
    };
    let Ok(walk) = Walk::new(trial.given.clone(), settings) else {
        // This modulus has no roots to walk with.
        return Some(format!(
            "fft-tutor multiply {} --mod {}",
            operands(&trial.given),
            brief.modulus?
        ));
    };
    let trace = &walk.trace;
    let step = match part {
        Part::Choosing => 0,
        Part::Padding => 1,
        Part::Transforms => trace.start_of(Phase::EvaluateA),
        Part::Pointwise => trace.start_of(Phase::Multiply),
        Part::WayBack => trace.start_of(Phase::Interpolate),
        Part::Scaling => trace.start_of(Phase::Check) - 1,
        Part::Rounding => trace.start_of(Phase::Check),
        Part::Unknown => trace.last(),
    };
    Some(command(&trial.given, settings, step))
}

fn operands(given: &[Vec<Coefficient>]) -> String {
    let list = |list: &Vec<Coefficient>| {
        let entries: Vec<_> = list.iter().map(Coefficient::to_string).collect();
        entries.join(",")
    };
    given.iter().map(list).collect::<Vec<_>>().join(" ")
}

fn command(given: &[Vec<Coefficient>], settings: Settings, step: usize) -> String {
    let words = [
        Some(format!("fft-tutor {}", operands(given))),
        settings.inverse.then(|| "--inverse".into()),
        (settings.sign == Sign::Minus).then(|| "--sign -".into()),
        settings.modulus.map(|p| format!("--mod {p}")),
        settings.root.map(|root| format!("--root {root}")),
        settings.points.map(|points| format!("--points {points}")),
        settings
            .method
            .map(|method| format!("--method {}", method.name())),
        Some(format!("--step {}", step + 1)),
    ];
    words.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
