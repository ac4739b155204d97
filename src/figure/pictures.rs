//! The pictures of the steps outside a transform: the plan, padding, products, scaling and check.

use crate::engine::{Op, Path, Task};
use crate::explain::scene::Scene;
use crate::explain::working;
use crate::figure::blocks::{Arrow, Block, Route, Table};
use crate::figure::scoreboard::scoreboard;
use crate::input::Order;
use crate::notation::numbers::{self, WIDEST};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, WRITTEN};
use crate::notation::{self, abridged, counted, monomial, number, point};

pub(crate) struct Picture<'a> {
    pub title: &'static str,
    pub blocks: Vec<Block<'a>>,
}

/// `None` inside a transform, where the chosen view is the picture.
pub(crate) fn picture<'a>(scene: Scene<'a>) -> Option<Picture<'a>> {
    let (title, blocks) = match scene.op() {
        Op::Choose => ("The plan", plan(scene)),
        Op::Pad => ("Pad the lists, and meet the points", pad(scene)),
        Op::Pointwise(j) => ("Multiply the values", pointwise(scene, j.into())),
        Op::Scale => (
            if scene.is_veiled() {
                "The last step"
            } else {
                "Divide by N"
            },
            scale(scene),
        ),
        Op::Round => ("Round", round(scene)),
        Op::Result if scene.problem().task == Task::Product => ("The product", scoreboard(scene)),
        Op::Result => ("The result", transformed(scene)),
        _ => return None,
    };
    Some(Picture { title, blocks })
}

/// Why N is what it is.
pub(crate) fn choice(scene: &Scene) -> String {
    let (problem, n) = (scene.problem(), scene.points());
    let need = match &problem.operands[..] {
        [a, b] => format!(
            "The product C has degree up to {} + {}, so it takes {} to pin it down.",
            a.len() - 1,
            b.len() - 1,
            counted(problem.terms, "value")
        ),
        _ => format!("The list has {}.", counted(problem.terms, "entry")),
    };
    match n.cmp(&problem.terms.next_power_of_two()) {
        std::cmp::Ordering::Less => format!("{need} N = {n} is too few, on purpose."),
        std::cmp::Ordering::Equal => {
            format!(
                "{need} Halving needs a power of two, so take N = {}.",
                counted(n, "point")
            )
        }
        std::cmp::Ordering::Greater => {
            format!("{need} N = {n} is more than enough, which does no harm.")
        }
    }
}

/// How the operands were understood, where that could be a surprise.
pub(crate) fn remarks(scene: &Scene) -> Vec<String> {
    let problem = scene.problem();
    let order = scene
        .walk
        .order
        .filter(|_| problem.task != Task::Inverse)
        .map(|order| match order {
            Order::Ascending => {
                "Lists start at the constant term; --descending reads them the other way."
            }
            Order::Descending => "Lists were read highest power first.",
        });
    let reduced = scene
        .modulus()
        .map(|p| format!("Every number is replaced by its remainder modulo {p}."));
    order.map(String::from).into_iter().chain(reduced).collect()
}

fn plan(scene: Scene) -> Vec<Block> {
    let problem = scene.problem();
    let operand =
        |(name, text)| Block::Text(Line::of(format!("{name} = "), PLAIN).and(text, STRONG));
    let mut blocks: Vec<_> = notation::operands(problem, 52)
        .into_iter()
        .map(operand)
        .collect();
    blocks.extend(
        scene
            .walk
            .notes
            .iter()
            .take(2)
            .map(|note| Block::Text(Line::of(format!("Note: {}", abridged(note, 90)), ACCENT))),
    );
    blocks.extend(
        remarks(&scene)
            .into_iter()
            .map(|remark| Block::Text(Line::of(remark, FAINT))),
    );
    blocks.push(Block::Gap);
    if problem.task == Task::Product {
        let arrows = vec![
            Arrow::new("schoolbook", "every term × every term"),
            Arrow::new("1. evaluate", "FFT"),
            Arrow::new("2. multiply", "point by point"),
            Arrow::new("3. interpolate", "inverse FFT"),
        ];
        blocks.extend([Block::Route(Route { arrows, lit: None }), Block::Gap]);
    } else {
        let [from, to] = if problem.task == Task::Forward {
            ["coefficients", "values"]
        } else {
            ["values", "coefficients"]
        };
        blocks.extend([
            Block::Text(
                Line::of(format!("{from} of A"), STRONG)
                    .and("  ─────── FFT ──────▶  ", ACCENT)
                    .and(format!("{to} of A"), STRONG),
            ),
            Block::Gap,
        ]);
    }
    blocks.extend((!scene.is_veiled()).then(|| Block::text(choice(&scene))));
    blocks
}

fn pad(scene: Scene) -> Vec<Block> {
    let (problem, n) = (scene.problem(), scene.points());
    let inverse = problem.task == Task::Inverse;
    let head = if inverse {
        &["point", " value"][..]
    } else {
        &["term", " A", " B"][..=problem.operands.len()]
    };
    let row = move |k: usize| {
        let cells = problem
            .operands
            .iter()
            .zip(&problem.phases()[1..])
            .map(|(list, &phase)| {
                let value = scene
                    .timeline
                    .transform(phase)
                    .input(Path::TOP)
                    .nth(k)
                    .map(|value| scene.write(value).text());
                Line::marked(
                    &value.unwrap_or_default(),
                    if k < list.len() {
                        PLAIN
                    } else {
                        ACCENT.strong()
                    },
                )
            });
        [Line::of(
            if inverse {
                point(k as i64)
            } else {
                monomial(k)
            },
            FAINT,
        )]
        .into_iter()
        .chain(cells)
        .collect()
    };
    let omega = scene.write(scene.timeline.root(1));
    let meaning = match scene.modulus() {
        Some(_) => format!(
            "{}, and ω{} = 1.",
            notation::omega(problem),
            notation::raised(n)
        ),
        None => format!(
            "{} {} {}. Each power of ω is 1/{n} of a turn further.",
            notation::omega(problem),
            omega.relation(),
            omega.text()
        ),
    };
    vec![
        Block::TableAndWheel(
            Table::new(head.iter().copied(), n, row),
            working::all_points(&scene),
        ),
        Block::Gap,
        Block::text(meaning),
    ]
}

fn pointwise(scene: Scene, j: usize) -> Vec<Block> {
    let row = move |k: usize| {
        let [a, b, c] = scene.timeline.pointwise(k);
        let factor = |value| {
            Line::marked(
                &scene.write(value).text(),
                if k == j { PLAIN.read() } else { PLAIN },
            )
        };
        let product = match k.cmp(&j) {
            std::cmp::Ordering::Less => Line::marked(&scene.write(c).text(), PLAIN),
            std::cmp::Ordering::Equal => Line::marked(&scene.result(c).text(), WRITTEN),
            std::cmp::Ordering::Greater => Line::marked("∙", FAINT),
        };
        vec![
            Line::of(point(k as i64), if k == j { STRONG } else { FAINT }),
            factor(a),
            factor(b),
            product,
        ]
    };
    let table = Table {
        focus: j,
        ..Table::new(
            ["x", " A(x)", " B(x)", " C(x) = A(x)·B(x)"],
            scene.points(),
            row,
        )
    };
    vec![
        Block::Table(table),
        Block::Gap,
        Block::Text(pointwise_sum(&scene, j)),
    ]
}

/// `C(ω¹) = 3·4 = 12`.
pub(crate) fn pointwise_sum(scene: &Scene, j: usize) -> Line {
    let [a, b, c] = scene.timeline.pointwise(j);
    let (a, b, c) = (scene.write(a), scene.write(b), scene.result(c));
    let relation = if a.rounded || b.rounded { "≈" } else { "=" };
    Line::from(format!(
        "C({}) {relation} {}·{} {} ",
        point(j as i64),
        a.operand(),
        b.operand(),
        c.relation()
    ))
    .and(c.text(), WRITTEN)
    .and(scene.modulo(), PLAIN)
}

fn row_name(scene: &Scene, k: usize) -> Line {
    Line::of(scene.result_name(k), FAINT)
}

fn scale(scene: Scene) -> Vec<Block> {
    let n = scene.points();
    let operation = match scene.inverse_of_points() {
        _ if scene.is_veiled() => "→".to_owned(),
        Some(inverse) => format!("× {}", abridged(&inverse.to_string(), 12)),
        None => format!("÷ {n}"),
    };
    let row = move |k: usize| {
        let (before, after) = (
            scene.write(&scene.transform().output(Path::TOP)[k]),
            scene.result(&scene.timeline.values()[k]),
        );
        vec![
            row_name(&scene, k),
            before.text().into(),
            operation.clone().into(),
            Line::of(after.text(), ACCENT.strong()),
        ]
    };
    vec![Block::Table(Table::new(
        ["", "from the FFT", "", "coefficient"],
        n,
        row,
    ))]
}

fn round(scene: Scene) -> Vec<Block> {
    // The noise is the point here, so this is always the run in floats.
    let floats = &scene.walk.timeline;
    let row = move |k: usize| {
        let rounded = abridged(&number(&floats.reached()[k]), WIDEST - 4);
        vec![
            row_name(&scene, k),
            abridged(&numbers::raw(&floats.values()[k]), 44).into(),
            Line::of(format!("→ {rounded}"), ACCENT.strong()),
        ]
    };
    vec![Block::Table(Table::new(
        ["", "as the computer holds it", "  rounded"],
        scene.points(),
        row,
    ))]
}

fn transformed(scene: Scene) -> Vec<Block> {
    let forward = scene.problem().task == Task::Forward;
    let row = move |k: usize| {
        let value = scene.write(&scene.timeline.values()[k]);
        let name = row_name(&scene, k);
        let at = forward.then(|| {
            Line::of(
                format!(
                    "at {}",
                    working::equation("x", &scene.write(scene.timeline.root(k as i64)))
                ),
                FAINT,
            )
        });
        [
            name,
            Line::of(format!("{} {}", value.relation(), value.text()), STRONG),
        ]
        .into_iter()
        .chain(at)
        .collect()
    };
    vec![Block::Table(Table::new(
        ["", if forward { "value" } else { "coefficient" }],
        scene.points(),
        row,
    ))]
}
