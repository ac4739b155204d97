//! The arithmetic of a whole level, an entry for each split, butterfly or sum.

use crate::engine::{Method, Op, ValueId};
use crate::explain::call::Call;
use crate::explain::levels::Batch;
use crate::explain::scene::Scene;
use crate::explain::stages::{stage_of, written_sum};
use crate::explain::working::{butterfly_names_in, equation, split_rule};
use crate::figure::panel::{Body, Equation, Equations, Panel};
use crate::notation::text::{ACCENT, Line, PLAIN};
use crate::notation::{bracketed, counted};

/// Two entries a row read as pairs; more would be a wall of numbers.
const MOST_ACROSS: usize = 2;
/// A twiddle is given by its value if that is no longer than this.
const SHORT_TWIDDLE: usize = 3;
/// With more twiddles than this, the title names only their root.
const MOST_TWIDDLES: usize = 4;

/// One more than ever fit a panel.
const MOST_SHOWN: usize = 9;

/// `None` where the picture is a table that holds the arithmetic itself.
pub(super) fn panel(scene: &Scene, batch: Batch) -> Option<Panel> {
    match (batch, scene.op()) {
        (Batch::Splits, _) => Some(splits(scene)),
        (Batch::Butterflies, _) => Some(butterflies(scene)),
        (Batch::Run { .. }, Op::Sum(_)) => Some(sums(scene)),
        (Batch::Run { .. }, _) => None,
    }
}

fn listing(titles: Vec<String>, entries: impl Iterator<Item = Equation>, total: usize) -> Panel {
    let body = Body::Equations(Equations {
        shown: entries.take(MOST_SHOWN).collect(),
        total,
        most_across: MOST_ACROSS,
    });
    Panel { titles, body }
}

fn splits(scene: &Scene) -> Panel {
    let depth = scene.call().depth();
    let title = format!("Split, level {} of {}", depth + 1, scene.problem().levels());
    let entry = |call: Call| {
        let rule = split_rule(scene, call).line();
        Equation {
            full: rule.clone(),
            short: rule,
        }
    };
    listing(vec![title], scene.top().level(depth).map(entry), 1 << depth)
}

fn butterflies(scene: &Scene) -> Panel {
    let call = scene.call();
    let half = call.size() / 2;
    let word = match scene.problem().method {
        Method::Recursive => "Combine, level",
        Method::Iterative | Method::Dif | Method::Direct => "Stage",
    };
    let level = format!(
        "{word} {} of {}",
        stage_of(scene, call),
        scene.problem().levels()
    );
    let count = format!("{level}: {}", counted(scene.points() / 2, "butterfly"));
    let root = equation(&call.point(1), &scene.write_root(call.power(1)));
    let mut titles = Vec::new();
    if half <= MOST_TWIDDLES {
        let names: Vec<String> = (0..half).map(|j| twiddle(scene, call, j)).collect();
        let noun = if half == 1 { "twiddle" } else { "twiddles" };
        let with = format!("{noun} {}", names.join(", "));
        if half > 1 && twiddle(scene, call, 1) == *call.point(1) {
            titles.extend([
                format!("{count}, {with}; {root}"),
                format!("{level}: {with}; {root}"),
            ]);
        }
        titles.push(format!("{count}, with {with}"));
    }
    titles.extend([format!("{count}, with the powers of {root}"), count]);
    let all = scene
        .top()
        .level(call.depth())
        .flat_map(|call| (0..half).map(move |j| (call, j)));
    listing(
        titles,
        all.map(|(call, j)| butterfly(scene, call, j)),
        scene.points() / 2,
    )
}

/// `i`, or `ω¹` for one whose value is long.
fn twiddle(scene: &Scene, call: Call, j: usize) -> String {
    let value = scene.write_root(call.power(j));
    if value.text().chars().count() <= SHORT_TWIDDLE {
        value.text()
    } else {
        call.point(j).into()
    }
}

/// `= 4, −2`, after the working that gives them from the values it `shows`.
fn results(scene: &Scene, working: Line, shows: &[ValueId], values: &[ValueId]) -> Line {
    let written: Vec<_> = values.iter().map(|&value| scene.result(value)).collect();
    let is_rounded = written.iter().any(|value| value.rounded)
        || shows.iter().any(|&value| scene.write(value).rounded);
    let relation = if is_rounded { " ≈ " } else { " = " };
    let texts: Vec<String> = written.iter().map(|value| value.text()).collect();
    working
        .and(relation, PLAIN)
        .and(texts.join(", "), ACCENT.strong())
}

fn butterfly(scene: &Scene, call: Call, j: usize) -> Equation {
    let w = bracketed(&twiddle(scene, call, j));
    let names = butterfly_names_in(scene, call, j).outputs;
    let names = Line::of(format!("{}, {}", names[0], names[1]), call.tone());
    if scene.problem().method == Method::Dif {
        let values = call.dif_butterfly(j);
        let working = format!(
            "{} ± {}",
            scene.write(values.upper).text(),
            scene.write(values.lower).operand()
        );
        let mut full = results(
            scene,
            working.into(),
            &[values.upper, values.lower],
            &[values.sum, values.difference],
        );
        if j > 0 {
            full = results(
                scene,
                full.and(format!("; the second ×{w}"), PLAIN),
                &[values.difference],
                &[values.turned],
            );
        }
        let short = results(scene, names, &[], &[values.sum, values.turned]);
        return Equation { full, short };
    }
    let values = call.butterfly(j);
    let mut working = Line::default();
    if scene.problem().method == Method::Recursive && !call.is_top() {
        working = Line::of(format!("{}: ", call.values_name()), call.tone());
    }
    let sum = format!(
        "{} ± {w}·{}",
        scene.write(values.even).text(),
        scene.write(values.odd).operand()
    );
    Equation {
        full: results(
            scene,
            working.and(sum, PLAIN),
            &[values.even, values.odd],
            &[values.plus, values.minus],
        ),
        short: results(scene, names, &[], &[values.plus, values.minus]),
    }
}

fn sums(scene: &Scene) -> Panel {
    let n = scene.points();
    let entry = |k: usize| {
        let name = scene.output_name(k);
        let value = &scene.transform().output()[k..=k];
        let working = format!("{name} {}", written_sum(scene, k).products.stated());
        Equation {
            full: results(scene, working.into(), &scene.transform().input, value),
            short: results(scene, name.into(), &[], value),
        }
    };
    let title = format!(
        "{}: {}",
        counted(n, "sum"),
        counted(n * n, "multiplication")
    );
    listing(vec![title], (0..n).map(entry), n)
}
