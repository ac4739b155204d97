//! The pictures of the steps outside a transform: the plan, padding, products, scaling and check.

use std::cmp::Ordering;

use crate::engine::{Op, Task};
use crate::explain::scene::Scene;
use crate::explain::working::{choice, pointwise_sum, remarks};
use crate::figure::blocks::{Arrow, Block, Route, Table};
use crate::figure::circle;
use crate::figure::scoreboard::scoreboard;
use crate::notation::numbers::{self, WIDEST};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, WRITTEN};
use crate::notation::{self, Operand, abridged, monomial, number, point, raised};

pub(crate) struct Picture<'a> {
    pub title: &'static str,
    pub blocks: Vec<Block<'a>>,
}

/// `None` inside a transform, where the chosen view is the picture.
pub(crate) fn picture(scene: Scene) -> Option<Picture> {
    let titled = |title, blocks| Some(Picture { title, blocks });
    let is_product = scene.problem().task == Task::Product;
    if let Some(percent) = scene.awaited() {
        let progress = Line::from("Finding the exact product: ").and(format!("{percent}%"), STRONG);
        return titled("One moment", vec![Block::Text(progress)]);
    }
    match scene.op() {
        Op::Choose => titled("The plan", plan(scene)),
        Op::Pad => titled("Pad the lists, and meet the points", pad(scene)),
        Op::Pointwise(j) => titled("Multiply the values", pointwise(scene, j.into())),
        Op::Scale if scene.is_veiled() => titled("The last step", scale(scene)),
        Op::Scale => titled("Divide by N", scale(scene)),
        Op::Round => titled("Round", round(scene)),
        Op::Result if is_product => titled("The product", scoreboard(scene)),
        Op::Result => titled("The result", transformed(scene)),
        Op::Call(_) | Op::Split(_) | Op::Base(_) | Op::Butterfly(..) | Op::Return(_) => None,
    }
}

fn plan(scene: Scene) -> Vec<Block> {
    let mut blocks = Vec::new();
    for Operand { name, written } in notation::operands(scene.problem(), 52) {
        let line = Line::from(format!("{name} = ")).and(written, STRONG);
        blocks.push(Block::Text(line));
    }
    for note in scene.walk.notes.iter().take(2) {
        let note = format!("Note: {}", abridged(note, 90));
        blocks.push(Block::Text(Line::of(note, ACCENT)));
    }
    for remark in remarks(&scene) {
        blocks.push(Block::Text(Line::of(remark, FAINT)));
    }
    let route = match scene.problem().task {
        Task::Product => round_trip(),
        Task::Forward => one_way("coefficients", "values"),
        Task::Inverse => one_way("values", "coefficients"),
    };
    blocks.extend([Block::Gap, route, Block::Gap]);
    if !scene.is_veiled() {
        blocks.push(Block::text(choice(&scene).join(" ")));
    }
    blocks
}

fn round_trip<'a>() -> Block<'a> {
    let arrow = |name: &str, how: &str| Arrow {
        name: name.into(),
        how: how.into(),
    };
    let arrows = vec![
        arrow("schoolbook", "every term × every term"),
        arrow("1. evaluate", "FFT"),
        arrow("2. multiply", "point by point"),
        arrow("3. interpolate", "inverse FFT"),
    ];
    Block::Route(Route { arrows, lit: None })
}

fn one_way<'a>(from: &str, to: &str) -> Block<'a> {
    let line = Line::of(format!("{from} of A"), STRONG)
        .and("  ─────── FFT ──────▶  ", ACCENT)
        .and(format!("{to} of A"), STRONG);
    Block::Text(line)
}

fn pad(scene: Scene) -> Vec<Block> {
    let problem = scene.problem();
    let head = match problem.task {
        Task::Product => vec!["term", " A", " B"],
        Task::Forward => vec!["term", " A"],
        Task::Inverse => vec!["point", " value"],
    };
    let row = move |k: usize| {
        let name = match problem.task {
            Task::Product | Task::Forward => monomial(k),
            Task::Inverse => point(k as i64),
        };
        let mut cells = vec![Line::of(name, FAINT)];
        for (given, padded) in problem.operands.iter().zip(&scene.trace().operands) {
            let is_padding = k >= given.len();
            let tone = if is_padding { ACCENT.strong() } else { PLAIN };
            cells.push(Line::marked(&scene.write(padded[k]).text(), tone));
        }
        cells
    };
    let table = Table::new(head, problem.points, row);
    vec![
        Block::TableAndWheel(table, circle::all_points(&scene)),
        Block::Gap,
        Block::text(meaning_of_omega(&scene)),
    ]
}

fn meaning_of_omega(scene: &Scene) -> String {
    let omega = notation::omega(scene.problem());
    let n = scene.points();
    if scene.modulus().is_some() {
        return format!("{omega}, and ω{} = 1.", raised(n));
    }
    let value = scene.write_root(1).stated();
    format!("{omega} {value}. Each power of ω is 1/{n} of a turn further.")
}

fn pointwise(scene: Scene, j: usize) -> Vec<Block> {
    let row = move |k: usize| {
        let values = scene.trace().pointwise(k);
        let factor_tone = if k == j { PLAIN.read() } else { PLAIN };
        let product = match k.cmp(&j) {
            Ordering::Less => Line::marked(&scene.write(values.product).text(), PLAIN),
            Ordering::Equal => Line::marked(&scene.result(values.product).text(), WRITTEN),
            Ordering::Greater => Line::marked("∙", FAINT),
        };
        vec![
            Line::of(point(k as i64), if k == j { STRONG } else { FAINT }),
            Line::marked(&scene.write(values.a).text(), factor_tone),
            Line::marked(&scene.write(values.b).text(), factor_tone),
            product,
        ]
    };
    let head = ["x", " A(x)", " B(x)", " C(x) = A(x)·B(x)"];
    let mut table = Table::new(head, scene.points(), row);
    table.focus = j;
    vec![
        Block::Table(table),
        Block::Gap,
        Block::Text(pointwise_sum(&scene, j)),
    ]
}

fn scale(scene: Scene) -> Vec<Block> {
    let n = scene.points();
    let operation = match scene.inverse_of_points() {
        _ if scene.is_veiled() => "→".to_owned(),
        Some(inverse) => format!("× {}", abridged(&inverse.to_string(), 12)),
        None => format!("÷ {n}"),
    };
    let row = move |k: usize| {
        let before = scene.write(scene.transform().output()[k]);
        let after = scene.result(scene.trace().result[k]);
        vec![
            Line::of(scene.result_name(k), FAINT),
            before.text().into(),
            operation.clone().into(),
            Line::of(after.text(), ACCENT.strong()),
        ]
    };
    let head = ["", "from the FFT", "", "coefficient"];
    vec![Block::Table(Table::new(head, n, row))]
}

fn round(scene: Scene) -> Vec<Block> {
    let walk = scene.walk;
    let row = move |k: usize| {
        // The noise is the point here, so these are always the floats.
        let held = numbers::raw(&walk.values.get(walk.trace.result[k]));
        let rounded = abridged(&number(&walk.reached()[k]), WIDEST - 4);
        vec![
            Line::of(scene.result_name(k), FAINT),
            abridged(&held, 44).into(),
            Line::of(format!("→ {rounded}"), ACCENT.strong()),
        ]
    };
    let head = ["", "as the computer holds it", "  rounded"];
    vec![Block::Table(Table::new(head, scene.points(), row))]
}

fn transformed(scene: Scene) -> Vec<Block> {
    let is_forward = scene.problem().task == Task::Forward;
    let row = move |k: usize| {
        let mut cells = vec![
            Line::of(scene.result_name(k), FAINT),
            Line::of(scene.write(scene.trace().result[k]).stated(), STRONG),
        ];
        if is_forward {
            let x = scene.write_root(k as i64).stated();
            cells.push(Line::of(format!("at x {x}"), FAINT));
        }
        cells
    };
    let head = ["", if is_forward { "value" } else { "coefficient" }];
    vec![Block::Table(Table::new(head, scene.points(), row))]
}
