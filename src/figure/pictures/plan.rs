//! The first two pictures: the route that the walk will take, and the padded lists with the points.

use crate::engine::{Method, Task};
use crate::explain::scene::Scene;
use crate::explain::working::{choice, remarks};
use crate::figure::blocks::{Arrow, Block, Route, Table};
use crate::figure::circle;
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG};
use crate::notation::{self, Operand, abridged};

pub(super) fn plan(scene: Scene) -> Vec<Block> {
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
    let entries = scene.pick("coefficients of A", "samples x[n]");
    let values = scene.pick("values of A", "spectrum X[k]");
    let route = match scene.problem().task {
        Task::Product => round_trip(&scene),
        Task::Forward => one_way(&scene, entries, values),
        Task::Inverse => one_way(&scene, values, entries),
    };
    blocks.extend([Block::Gap, route, Block::Gap]);
    if !scene.is_veiled() {
        blocks.push(Block::text(choice(&scene).join(" ")));
    }
    blocks
}

fn transform_name(scene: &Scene) -> &'static str {
    match scene.problem().method {
        Method::Recursive | Method::Iterative | Method::Dif => "FFT",
        Method::Direct => "DFT",
    }
}

fn round_trip<'a>(scene: &Scene) -> Block<'a> {
    let there = transform_name(scene);
    let back = format!("inverse {there}");
    let signals = [
        "samples of x, h",
        "samples of y",
        "spectra X, H",
        "spectrum Y",
    ];
    Block::Route(Route {
        corners: scene.pick(Route::OF_POLYNOMIALS, signals),
        arrows: vec![
            Arrow::new(
                scene.pick("schoolbook", "convolve"),
                "every term × every term",
            ),
            Arrow::new(scene.pick("1. evaluate", "1. transform"), there),
            Arrow::new("2. multiply", "point by point"),
            Arrow::new(scene.pick("3. interpolate", "3. go back"), &back),
        ],
        lit: None,
    })
}

fn one_way<'a>(scene: &Scene, from: &str, to: &str) -> Block<'a> {
    let arrow = format!("  ─────── {} ──────▶  ", transform_name(scene));
    Block::Text(Line::of(from, STRONG).and(arrow, ACCENT).and(to, STRONG))
}

pub(super) fn pad(scene: Scene) -> Vec<Block> {
    let problem = scene.problem();
    let head = match problem.task {
        Task::Product => scene.pick(vec!["term", " A", " B"], vec!["n", " x[n]", " h[n]"]),
        Task::Forward => scene.pick(vec!["term", " A"], vec!["n", " x[n]"]),
        Task::Inverse => scene.pick(vec!["point", " value"], vec!["k", " X[k]"]),
    };
    let row = move |k: usize| {
        let name = match problem.task {
            Task::Product | Task::Forward => scene.entry_label(k),
            Task::Inverse => scene.value_label(k),
        };
        let mut cells = vec![Line::of(name, FAINT)];
        for (given, padded) in problem.operands.iter().zip(&scene.trace().operands) {
            let is_padding = k >= given.len();
            let tone = if is_padding { ACCENT.strong() } else { PLAIN };
            let tone = scene.tone(padded[k], tone);
            cells.push(Line::marked(&scene.write(padded[k]).text(), tone));
        }
        cells
    };
    let values = move |k: usize| {
        let padded = scene.trace().operands.iter().map(|list| Some(list[k]));
        [None].into_iter().chain(padded).collect()
    };
    let table = Table::new(head, problem.points, row).showing(values);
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
        return format!("{omega}, and {} = 1.", scene.point(n as i64));
    }
    let value = scene.write_root(1).stated();
    let root = scene.root_name(1);
    format!("{omega} {value}. Each power of {root} is 1/{n} of a turn further.")
}
