//! The operation of a step inside a transform, written out with its real numbers.

use crate::engine::{Op, Path};
use crate::explain::scene::{Scene, Veil, tone_of};
use crate::figure::blocks::{Cross, Mark, Wheel};
use crate::notation::numbers::Written;
use crate::notation::text::{ACCENT, EVEN, Line, ODD, PLAIN, Tone, WRITTEN};
use crate::notation::{self, counted};

/// More entries than this never fit a panel.
const MOST_SHOWN: usize = 32;

pub(crate) struct Working {
    /// From the fullest to the shortest; the first that fits is used.
    pub titles: Vec<String>,
    pub body: Body,
}

pub(crate) enum Body {
    /// The first few of `total` equations, each a name and then a value.
    Equations { shown: Vec<Line>, total: usize },
    /// The names of a call and its halves, and the first few of its `total` coefficients.
    Parting {
        names: [String; 3],
        shown: Vec<String>,
        total: usize,
        veiled: bool,
    },
    /// From the fullest to the shortest.
    Cross(Vec<Cross>),
}

pub(crate) fn equation(name: &str, value: &Written) -> String {
    format!("{name} {} {}", value.relation(), value.text())
}

pub(crate) fn working(scene: &Scene) -> Working {
    let path = scene.path();
    let (name, size, transform) = (scene.name(path), scene.size(path), scene.transform());
    let inputs = || {
        transform
            .input(path)
            .take(MOST_SHOWN)
            .map(|value| scene.write(value))
    };
    let titled = |short: String, more: String, body| Working {
        titles: vec![format!("{short}: {more}"), short],
        body,
    };
    let named = |name: String, value: Written| {
        Line::of(format!("{name} {} ", value.relation()), tone_of(path))
            .and(value.text(), tone_of(path).strong())
    };
    match scene.op() {
        Op::Butterfly(_, j) => butterfly(scene, path, j.into()),
        Op::Split(_) => {
            let [even, odd] = path.halves().map(|half| scene.name(half));
            let rule = format!("{name}(x) = {even}(x²) + x·{odd}(x²)");
            let shown = inputs().map(|value| value.text()).collect();
            titled(
                "Split".into(),
                rule,
                Body::Parting {
                    names: [name, even, odd],
                    shown,
                    total: size,
                    veiled: scene.is_veiled(),
                },
            )
        }
        Op::Base(_) => {
            let value = scene.write(&transform.output(path)[0]);
            let line = Line::of(
                format!("{name}(x) = {}", scene.coefficient_name(path, 0)),
                tone_of(path),
            )
            .and(
                format!(" for every x, so {name}(1) {} ", value.relation()),
                PLAIN,
            )
            .and(value.text(), WRITTEN);
            titled(
                "Base case".into(),
                scene.call(path),
                Body::Equations {
                    shown: vec![line],
                    total: 1,
                },
            )
        }
        Op::Return(_) => {
            let values = transform.output(path).iter().take(MOST_SHOWN).enumerate();
            let shown =
                values.map(|(k, value)| named(scene.value_name(path, k), scene.write(value)));
            titled(
                "Return".into(),
                format!("{} gives {size} values", scene.call(path)),
                Body::Equations {
                    shown: shown.collect(),
                    total: size,
                },
            )
        }
        _ => {
            let shown = inputs()
                .enumerate()
                .map(|(k, value)| named(scene.coefficient_name(path, k), value));
            let body = Body::Equations {
                shown: shown.collect(),
                total: size,
            };
            titled(
                "Call".into(),
                format!("{} on {}", scene.call(path), counted(size, "coefficient")),
                body,
            )
        }
    }
}

fn twiddle(scene: &Scene, path: Path, j: usize) -> Written {
    if scene.veil == Veil::Roots {
        Written::exactly("?")
    } else {
        scene.write(scene.timeline.root(scene.power(path, j)))
    }
}

/// The three sides of t: `ω¹·Aₒ(ω²)`, `= i·(2+4i)` and `= −4+2i`.
pub(crate) fn twiddled(scene: &Scene, path: Path, j: usize) -> [String; 3] {
    let values = scene.timeline.butterfly(scene.phase(), path, j);
    let (twiddle, odd, t) = (
        twiddle(scene, path, j),
        scene.write(values.odd),
        scene.result(values.t),
    );
    let relation = if twiddle.rounded || odd.rounded {
        "≈"
    } else {
        "="
    };
    [
        format!(
            "{}·{}",
            scene.point(path, j),
            scene.value_name(path.halves()[1], j)
        ),
        format!("{relation} {}·{}", twiddle.operand(), odd.operand()),
        format!("{} {}{}", t.relation(), t.text(), scene.modulo()),
    ]
}

fn butterfly(scene: &Scene, path: Path, j: usize) -> Working {
    let (values, half) = (
        scene.timeline.butterfly(scene.phase(), path, j),
        scene.size(path) / 2,
    );
    let [even, odd] = [values.even, values.odd].map(|value| scene.write(value));
    let [plus, minus] = [values.plus, values.minus].map(|value| scene.result(value));
    let [even_name, odd_name] = path.halves().map(|half| scene.value_name(half, j));
    let (point, count) = (
        scene.point(path, j),
        format!("Butterfly {} of {half}", j + 1),
    );
    let ([product, factors, result], twiddle) = (twiddled(scene, path, j), twiddle(scene, path, j));
    let titles = vec![
        format!("{count}: t = {product} {factors} {result}"),
        format!("{count}: t {factors} {result}"),
        format!("t {factors} {result}"),
        format!("{count}: {}, t {result}", equation(&point, &twiddle)),
        format!("{}, t {result}", equation(&point, &twiddle)),
        format!("t {result}"),
    ];
    let cross = |named_inputs: bool, named_outputs: bool, formula: bool| {
        let input = |name: &str, value: &Written, tone: Tone| {
            Line::of(
                if named_inputs {
                    format!("{name} {} ", value.relation())
                } else {
                    String::new()
                },
                tone,
            )
            .and(value.text(), tone.strong())
        };
        let output = |k: usize, sign: char, value: &Written| {
            let name = if named_outputs {
                scene.value_name(path, k) + " "
            } else {
                String::new()
            };
            let sum = if formula {
                format!("{} {} {sign} t ", even.relation(), even.text())
            } else {
                String::new()
            };
            let relation = if named_outputs || value.rounded {
                format!("{} ", value.relation())
            } else {
                String::new()
            };
            Line::from(name + &sum + &relation).and(value.text(), WRITTEN)
        };
        Cross {
            inputs: [input(&even_name, &even, EVEN), input(&odd_name, &odd, ODD)],
            twiddle: point.clone(),
            outputs: [output(j, '+', &plus), output(j + half, '−', &minus)],
        }
    };
    let tiers = [
        (true, true, true),
        (true, true, false),
        (false, true, false),
        (false, false, false),
    ];
    Working {
        titles,
        body: Body::Cross(
            tiers
                .map(|(inputs, outputs, formula)| cross(inputs, outputs, formula))
                .into(),
        ),
    }
}

/// The points of `path`, with the pair that this step works on lit.
pub(crate) fn wheel(scene: &Scene, path: Path) -> Wheel {
    let (size, running) = (scene.size(path), path == scene.path());
    let lit: Vec<usize> = scene
        .pair()
        .iter()
        .flatten()
        .copied()
        .take(if running { 2 } else { 1 })
        .collect();
    let mut wheel = roots(
        scene,
        size,
        scene.power(path, 1),
        &lit,
        if running { WRITTEN } else { ACCENT.read() },
    );
    if let ([j, _], None) = (&lit[..], scene.modulus()) {
        wheel.marks[1].label =
            format!("{} = −{}", scene.point(path, lit[1]), scene.point(path, *j));
    }
    let name = if running {
        Line::of(scene.name(path), tone_of(path).strong())
    } else {
        Line::from("its halves")
    };
    Wheel {
        caption: name.and(format!(" at {}", counted(size, "point")), PLAIN),
        ..wheel
    }
}

/// All N points, with that of a pointwise product lit.
pub(crate) fn all_points(scene: &Scene) -> Wheel {
    let lit = if let Op::Pointwise(j) = scene.op() {
        vec![j.into()]
    } else {
        Vec::new()
    };
    roots(scene, scene.points(), 1, &lit, WRITTEN)
}

/// The `size` powers of ω^`step`, the lit ones first.
fn roots(scene: &Scene, size: usize, step: i64, lit: &[usize], tone: Tone) -> Wheel {
    let others = (0..size)
        .step_by(if size > 16 { size / 4 } else { 1 })
        .filter(|k| !lit.contains(k));
    let mark = |k: usize| {
        let (point, value) = (
            notation::point(step * k as i64),
            scene.write(scene.timeline.root(step * k as i64)).text(),
        );
        let short = if scene.modulus().is_some() {
            value.len() <= 4
        } else {
            value.chars().count() <= 2 && size <= 8
        };
        Mark {
            index: k,
            label: if short {
                format!("{point} = {value}")
            } else {
                point
            },
            tone: if lit.contains(&k) { tone } else { PLAIN },
        }
    };
    let sign = if scene.modulus().is_some() {
        1
    } else {
        scene.problem().settings.sign.unit()
    };
    let marks = lit.iter().copied().chain(others).map(mark).collect();
    Wheel {
        caption: Line::from(format!("the {}", counted(size, "point"))),
        points: size,
        turn: sign * step.signum(),
        marks,
    }
}

/// What the two wheels of the circle view show together.
pub(crate) fn squaring(scene: &Scene) -> String {
    let path = scene.path();
    match scene.pair() {
        Some([j, opposite]) => {
            let square = notation::point(scene.power(path, 2 * j));
            format!(
                "{} and {} are opposite, and both square to {square}",
                scene.point(path, j),
                scene.point(path, opposite)
            )
        }
        None if scene.size(path) == 1 => "one point is left, and it is 1".into(),
        None if scene.modulus().is_some() => {
            format!(
                "the powers of {} come round in a cycle of {}",
                scene.root(path),
                scene.size(path)
            )
        }
        None => "squaring doubles each angle, so opposite points land together".into(),
    }
}
