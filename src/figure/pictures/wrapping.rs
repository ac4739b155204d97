//! The pictures of wrapped products: the weights, and the high end folding onto the low.

use super::ROOM;
use crate::engine::ValueId;
use crate::explain::scene::Scene;
use crate::explain::wrapping::{Folding, folding, weighting, wrapping_sign};
use crate::figure::blocks::{Block, Table};
use crate::math::Coefficient;
use crate::notation::ascii::Charset;
use crate::notation::text::{ACCENT, FAINT, Line, ODD, PLAIN, WRITTEN};
use crate::notation::{self, abridged, bracketed, entry};

const LONGEST_NUMBER: usize = 20;

pub(super) fn weights(scene: Scene) -> Vec<Block> {
    let row = move |k: usize| {
        let row = weighting(&scene, k);
        let after = scene.result(row.after);
        vec![
            Line::from(format!("{} ", row.name)).and(
                scene.write(row.before).stated(),
                scene.tone(row.before, PLAIN),
            ),
            Line::of(
                format!("× {} {}", row.power, scene.write(row.weight).stated()),
                FAINT,
            ),
            Line::from(format!("{} {} ", row.new_name, after.relation()))
                .and(after.text(), scene.tone(row.after, ACCENT.strong())),
        ]
    };
    let values = move |k: usize| {
        let row = weighting(&scene, k);
        vec![Some(row.before), None, Some(row.after)]
    };
    let psi = notation::psi(scene.problem());
    vec![
        Block::text(format!("{psi}, and ψ² = {}.", scene.root_name(1))),
        Block::Gap,
        Block::Table(
            Table::new(["entry", "weight", "result"], scene.points(), row).showing(values),
        ),
    ]
}

pub(super) fn wrap(scene: Scene) -> Vec<Block> {
    vec![Block::Table(across(&scene).unwrap_or_else(|| down(scene)))]
}

fn written(scene: &Scene, c: &Coefficient) -> String {
    abridged(&entry(c, scene.problem()), LONGEST_NUMBER)
}

/// What a coefficient comes to, unless that is being asked.
fn folded(scene: &Scene, folding: &Folding) -> String {
    if scene.is_veiled() {
        "?".into()
    } else {
        written(scene, &folding.result)
    }
}

fn folded_value(scene: &Scene, k: usize) -> Option<ValueId> {
    let value = scene.trace().result.get(k).copied();
    value.filter(|_| !scene.is_veiled())
}

/// `+61`, `−(−3)`.
fn joining(scene: &Scene, high: &Coefficient) -> Line {
    let sign = wrapping_sign(scene);
    Line::of(
        format!("{sign}{}", bracketed(&written(scene, high))),
        ODD.strong(),
    )
}

/// The plain product in a row, with its high end brought round under its low end. `None` if too wide.
fn across<'a>(scene: &Scene<'a>) -> Option<Table<'a>> {
    let n = scene.points();
    if n > ROOM / 4 {
        return None;
    }
    let foldings: Vec<Folding> = (0..n).filter_map(|k| folding(scene, k)).collect();
    let mut head = vec![Line::from(scene.pick("", "n"))];
    let mut plain = vec![Line::of(scene.pick("plain product", "linear"), FAINT)];
    let mut wrapped = vec![Line::of("wraps round", FAINT)];
    let mut result = vec![Line::of(
        format!("{}{}", kind(scene), scene.modulo()),
        FAINT,
    )];
    for (k, folding) in foldings.iter().enumerate() {
        head.push(scene.entry_label(k).into());
        plain.push(written(scene, &folding.stays).into());
        wrapped.push(
            folding
                .wraps
                .as_ref()
                .map_or(Line::default(), |high| joining(scene, high)),
        );
        result.push(Line::of(folded(scene, folding), WRITTEN));
    }
    for (k, high) in foldings
        .iter()
        .flat_map(|folding| &folding.wraps)
        .enumerate()
    {
        head.push(scene.entry_label(n + k).into());
        plain.push(Line::of(written(scene, high), ODD.strong()));
        wrapped.push(Line::of(if k == 0 { "◀┘" } else { "─┘" }, ODD));
    }
    if scene.is_veiled() {
        wrapped.clear();
    }
    let rows = vec![plain, wrapped, Vec::new(), result];
    let width = |column: usize| {
        let cells = rows.iter().chain([&head]).filter_map(|row| row.get(column));
        1 + cells
            .map(|cell| Charset::Ascii.width(&cell.text()))
            .max()
            .unwrap_or(0)
    };
    let fits = (0..head.len()).map(width).sum::<usize>() <= ROOM;
    let scene = *scene;
    let result_row = rows.len() - 1;
    let values = move |row: usize| {
        if row != result_row {
            return Vec::new();
        }
        let results = (0..n).map(|k| folded_value(&scene, k));
        [None].into_iter().chain(results).collect()
    };
    fits.then(|| Table::of(head, rows).showing(values))
}

fn kind(scene: &Scene) -> String {
    let word = scene.product_word();
    word.split(' ').next().unwrap_or_default().to_owned()
}

fn down(scene: Scene) -> Table {
    let row = move |k: usize| {
        let Some(folding) = folding(&scene, k) else {
            return Vec::new();
        };
        let mut arrival = Line::default();
        if let Some(high) = &folding.wraps {
            let from = scene.entry_label(k + scene.points());
            arrival = joining(&scene, high).and(format!(" ◀ {from}"), ODD);
        }
        vec![
            Line::of(scene.entry_label(k), FAINT),
            Line::of(written(&scene, &folding.stays), PLAIN),
            arrival,
            Line::of(folded(&scene, &folding), ACCENT.strong()),
        ]
    };
    let kind = kind(&scene);
    let head = [scene.pick("term", "n"), "stays", "wraps round", &kind];
    Table::new(head, scene.points(), row)
        .showing(move |k| vec![None, None, None, folded_value(&scene, k)])
}
