//! The last picture of a single transform: its values, and in a signals course their stems.

use super::ROOM;
use crate::engine::{Notation, Task};
use crate::explain::scene::Scene;
use crate::figure::blocks::{Block, Stems, Table};
use crate::notation::ascii::Charset;
use crate::notation::numbers::{self, Format, Polar};
use crate::notation::text::{FAINT, Line, STRONG};

const MOST_WITH_POLAR: usize = 64;
/// A name and a value.
const EQUATION_CELLS: usize = 2;

pub(super) fn result(scene: Scene) -> Vec<Block> {
    if scene.notation() == Notation::Signals && scene.modulus().is_none() {
        vec![
            Block::Table(in_two_columns(scene)),
            Block::Gap,
            stems(&scene),
        ]
    } else {
        listed(scene)
    }
}

pub(super) fn listed(scene: Scene) -> Vec<Block> {
    vec![Block::Table(with_points(scene))]
}

fn equation(scene: &Scene, k: usize) -> [Line; EQUATION_CELLS] {
    let value = scene.trace().result[k];
    [
        Line::of(scene.result_name(k), FAINT),
        Line::of(scene.write(value).stated(), scene.tone(value, STRONG)),
    ]
}

fn with_points(scene: Scene) -> Table {
    let problem = scene.problem();
    let is_forward = problem.task == Task::Forward;
    let row = move |k: usize| {
        let mut cells = Vec::from(equation(&scene, k));
        if is_forward && scene.notation() == Notation::Algorithms {
            let x = if problem.is_weighted() {
                scene.write(scene.trace().psi(2 * k as i64 + 1))
            } else {
                scene.write_root(k as i64)
            };
            cells.push(Line::of(format!("at x {}", x.stated()), FAINT));
        }
        cells
    };
    let entry = scene.pick("coefficient", "sample");
    Table::new(
        ["", if is_forward { "value" } else { entry }],
        scene.points(),
        row,
    )
    .showing(move |k| vec![Some(scene.trace().result[k]); EQUATION_CELLS])
}

/// With each value in polar form too, if that fits.
fn in_two_columns(scene: Scene) -> Table {
    let rows = scene.points().div_ceil(2);
    let cells = move |k: usize, with_polar: bool| {
        let mut cells = Vec::from(equation(&scene, k));
        if with_polar {
            let polar = scene.walk.scene(scene.at, Format::Polar);
            cells.push(polar.write(scene.trace().result[k]).text().into());
        }
        cells
    };
    let mut widths = [0; 3];
    for k in 0..scene.points().min(MOST_WITH_POLAR) {
        for (width, cell) in widths.iter_mut().zip(cells(k, true)) {
            *width = (*width).max(Charset::Ascii.width(&cell.text()) + 1);
        }
    }
    let fits = scene.points() <= MOST_WITH_POLAR && 2 * widths.iter().sum::<usize>() <= ROOM;
    let with_polar = fits && scene.format != Format::Polar;
    let row = move |first: usize| {
        let places = (first..scene.points()).step_by(rows);
        places.flat_map(|k| cells(k, with_polar)).collect()
    };
    let values = move |first: usize| {
        let cells = EQUATION_CELLS + usize::from(with_polar);
        let places = (first..scene.points()).step_by(rows);
        places
            .flat_map(|k| vec![Some(scene.trace().result[k]); cells])
            .collect()
    };
    Table::new::<Line>([], rows, row).showing(values)
}

fn stems<'a>(scene: &Scene) -> Block<'a> {
    let walk = scene.walk;
    let polar = |&value| numbers::to_polar(&walk.values.get(value));
    let values: Vec<Polar> = walk.trace.result.iter().map(polar).collect();
    let is_forward = scene.problem().task == Task::Forward;
    Block::Stems(Stems {
        name: if is_forward { "X[k]" } else { "x[n]" },
        values,
    })
}
