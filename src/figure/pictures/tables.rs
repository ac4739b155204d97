//! The tables of the pointwise products, the division by N and the rounding.

use std::cmp::Ordering;

use crate::engine::Method;
use crate::explain::scene::Scene;
use crate::explain::working::pointwise_sum;
use crate::figure::blocks::{Block, Table};
use crate::notation::numbers::{self, WIDEST};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG};
use crate::notation::{abridged, entry};

pub(super) fn pointwise(scene: Scene, j: usize) -> Vec<Block> {
    let row = move |k: usize| {
        let values = scene.trace().pointwise(k);
        let is_now = scene.when_made(values.product) == Ordering::Equal;
        let factor = |value| {
            let usual = if is_now { PLAIN.read() } else { PLAIN };
            Line::marked(&scene.write(value).text(), scene.tone(value, usual))
        };
        let product = match scene.show(scene.slot(values.product, PLAIN)) {
            Some((value, tone)) => Line::marked(&value.text(), tone),
            None => Line::marked("∙", FAINT),
        };
        let label = Line::of(scene.value_label(k), if is_now { STRONG } else { FAINT });
        vec![label, factor(values.a), factor(values.b), product]
    };
    let [point, a, b, c] = scene.pointwise_heads();
    // Each value has a mark before it.
    let head = [
        point.to_string(),
        format!(" {a}"),
        format!(" {b}"),
        format!(" {c}"),
    ];
    let values = move |k: usize| {
        let values = scene.trace().pointwise(k);
        vec![None, Some(values.a), Some(values.b), Some(values.product)]
    };
    let mut table = Table::new(head, scene.points(), row).showing(values);
    if scene.batch.is_some() {
        return vec![Block::Table(table)];
    }
    table.focus = j;
    vec![
        Block::Table(table),
        Block::Gap,
        Block::Text(pointwise_sum(&scene, j)),
    ]
}

pub(super) fn scale(scene: Scene) -> Vec<Block> {
    let n = scene.points();
    let operation = match scene.inverse_of_points() {
        _ if scene.is_veiled() => "→".to_owned(),
        Some(inverse) => format!("× {}", abridged(&inverse.to_string(), 12)),
        None => format!("÷ {n}"),
    };
    let row = move |k: usize| {
        let before = scene.transform().output()[k];
        let after = scene.trace().scaled[k];
        vec![
            Line::of(scene.scaled_name(k), FAINT),
            Line::of(scene.write(before).text(), scene.tone(before, PLAIN)),
            operation.clone().into(),
            Line::of(
                scene.result(after).text(),
                scene.tone(after, ACCENT.strong()),
            ),
        ]
    };
    let source = if scene.problem().method == Method::Direct {
        "from the sums"
    } else {
        "from the FFT"
    };
    let head = ["", source, "", scene.pick("coefficient", "sample")];
    let values = move |k: usize| {
        let before = scene.transform().output()[k];
        vec![None, Some(before), None, Some(scene.trace().scaled[k])]
    };
    vec![Block::Table(Table::new(head, n, row).showing(values))]
}

pub(super) fn round(scene: Scene) -> Vec<Block> {
    let walk = scene.walk;
    let row = move |k: usize| {
        // The noise is the point here, so these are always the floats.
        let held = numbers::raw(&walk.values.get(walk.trace.result[k]), scene.notation());
        let rounded = abridged(&entry(&walk.reached()[k], walk.problem()), WIDEST - 4);
        vec![
            Line::of(scene.result_name(k), FAINT),
            abridged(&held, 44).into(),
            Line::of(format!("→ {rounded}"), ACCENT.strong()),
        ]
    };
    let head = ["", "as the computer holds it", "  rounded"];
    let values = move |k: usize| {
        let value = Some(walk.trace.result[k]);
        vec![None, value, value]
    };
    vec![Block::Table(
        Table::new(head, scene.points(), row).showing(values),
    )]
}
