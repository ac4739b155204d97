//! The transform as V(ω) times the coefficients.
//!
//! The matrix is always the top call's. A deeper call works on some of its columns, and each of
//! its butterflies goes into some of the rows: those are lit.

use crate::draw::canvas::Canvas;
use crate::engine::{Path, Phase};
use crate::explain::scene::Scene;
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, Tone};
use crate::notation::{bracketed, counted, point, root};

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let most = scene
        .points()
        .min(16)
        .min(1 << (canvas.rows - 3).max(1).ilog2());
    // An estimate rules out a large grid before the work of making it.
    let entry = canvas.width(&scene.coefficient_name(Path::TOP, scene.points() - 1)) + 1;
    let sizes = std::iter::successors(Some(most), |&size| (size > 1).then_some(size / 2))
        .filter(|&size| size <= 8 || size * entry + 24 <= canvas.columns);
    let grids = sizes
        .flat_map(|size| [true, false].map(|with_vector| (size, with_vector)))
        .map(|(size, with_vector)| grid(scene, size, with_vector));
    let widths = |grid: &Vec<Vec<Line>>| {
        (0..grid[0].len())
            .map(|k| {
                grid.iter()
                    .map(|row| canvas.line_width(&row[k]) + 1)
                    .max()
                    .unwrap_or(0)
            })
            .collect::<Vec<_>>()
    };
    let fitting = grids
        .map(|grid| (widths(&grid), grid))
        .find(|(widths, _)| widths.iter().sum::<usize>() <= canvas.columns + 1);
    let Some((widths, grid)) = fitting else {
        return;
    };
    let size = grid.len() - 1;
    let spacing = if canvas.rows >= 2 * size + 4 { 2 } else { 1 };
    let (left, top) = (
        (canvas.columns + 1 - widths.iter().sum::<usize>()) / 2,
        (canvas.rows - 2 - spacing * size).saturating_sub(1) / 2,
    );
    for (k, row) in grid.iter().enumerate() {
        let y = top + 1 + (k * spacing).saturating_sub(spacing - 1);
        row.iter().zip(&widths).fold(left, |x, (cell, width)| {
            canvas.line(x, y, cell);
            if spacing == 2 && (1..size).contains(&k) && cell.text() == "│" {
                canvas.line(x, y + 1, cell);
            }
            x + width
        });
    }
    let part = if size < scene.points() {
        format!("   … {size} of {} rows and columns", scene.points())
    } else {
        String::new()
    };
    canvas.centred(top, &Line::of(equation(scene), STRONG).and(part, FAINT));
    canvas.centred(
        top + 3 + spacing * (size - 1),
        &Line::of(caption(scene), FAINT),
    );
}

fn divides(scene: &Scene) -> bool {
    scene.transform_phase() == Phase::Interpolate && scene.problem().scales()
}

fn equation(scene: &Scene) -> String {
    let matrix = format!(
        "V({})",
        root(scene.problem().direction(scene.transform_phase()))
    );
    match scene.transform_phase() {
        Phase::Interpolate if divides(scene) => {
            format!("{matrix}/{} × values = coefficients", scene.points())
        }
        Phase::Interpolate => format!("{matrix} × values"),
        _ => format!("{matrix} × coefficients = values"),
    }
}

fn caption(scene: &Scene) -> String {
    let (path, name) = (scene.path(), scene.name(scene.path()));
    match scene.pair() {
        Some(_) if path == Path::TOP => {
            "The lit rows agree in even columns, and differ only by sign in odd ones.".into()
        }
        Some(_) => format!(
            "In {name}'s columns, these two sums serve all {} lit rows.",
            2 * path.stride()
        ),
        None if path == Path::TOP => "Each row holds the powers of one point.".into(),
        None => format!(
            "{name} covers the {} in colour.",
            counted(scene.size(path), "column")
        ),
    }
}

/// A heading row and `size` rows of cells: the matrix, perhaps the vector, and the results.
fn grid(scene: &Scene, size: usize, with_vector: bool) -> Vec<Vec<Line>> {
    let (path, n, top) = (scene.path(), scene.points(), Path::TOP);
    let mut columns: Vec<_> = (path.offset()..n)
        .step_by(path.stride())
        .take(size)
        .collect();
    columns.extend(
        (0..n)
            .filter(|k| k % path.stride() != path.offset())
            .take(size - columns.len()),
    );
    columns.sort_unstable();
    let rows: Vec<usize> = match scene.pair() {
        Some(pair) if pair[1] >= size && size > 1 => pair
            .iter()
            .flat_map(|k| (0..size / 2).map(move |i| k - k % (size / 2) + i))
            .collect(),
        _ => (0..size).collect(),
    };
    let hue = |k: usize| {
        (k % path.stride() == path.offset()).then(|| {
            Tone::parity(if scene.size(path) > 1 {
                k / path.stride()
            } else {
                path.place()
            })
        })
    };
    let is_lit = |j: usize| {
        scene
            .pair()
            .is_some_and(|pair| pair.contains(&(j % scene.size(path))))
    };
    let (bar, blank) = (|| Line::of("│", FAINT), Line::default);
    let heads = columns
        .iter()
        .map(|&k| Line::of(scene.coefficient_name(top, k), hue(k).unwrap_or(FAINT)));
    let mut grid = vec![
        [blank(), blank()]
            .into_iter()
            .chain(heads)
            .collect::<Vec<_>>(),
    ];
    for (place, &j) in rows.iter().enumerate() {
        let sign = |text: &str| Line::from(if place == (size - 1) / 2 { text } else { "" });
        let mut cells = vec![Line::of(if is_lit(j) { "▶" } else { " " }, ACCENT), bar()];
        cells.extend(columns.iter().map(|&k| {
            let power = scene.power(top, j * k);
            let residue = scene
                .timeline
                .root(power)
                .residue()
                .filter(|_| scene.modulus().is_some_and(|p| p.get() < 10_000));
            let text = residue.map_or_else(
                || if power == 0 { "1".into() } else { point(power) },
                |residue| residue.to_string(),
            );
            Line::of(
                format!("{text:2}"),
                hue(k).map_or(FAINT, |hue| if is_lit(j) { hue.lit() } else { hue }),
            )
        }));
        cells.push(bar());
        if with_vector {
            let input = scene
                .transform()
                .input(top)
                .nth(columns[place])
                .map(|value| scene.write(value).text());
            cells.extend([
                sign("×"),
                bar(),
                Line::of(
                    input.unwrap_or_default(),
                    hue(columns[place]).unwrap_or(FAINT),
                ),
                bar(),
            ]);
        }
        cells.extend([
            sign(if with_vector { "=" } else { "→" }),
            bar(),
            result(scene, j),
            bar(),
        ]);
        let name = if divides(scene) {
            scene.result_name(j)
        } else {
            scene.value_name(top, j)
        };
        cells.push(Line::of(name, if is_lit(j) { PLAIN } else { FAINT }));
        grid.push(cells);
    }
    let width = grid[1].len();
    grid[0].resize(width, blank());
    grid
}

/// Row `j`'s result, padded to the width it will have so that the picture stays still.
fn result(scene: &Scene, j: usize) -> Line {
    let divided = |text: String| {
        if divides(scene) {
            format!(
                "{}/{}",
                if text.contains(['i', '√', '/', '∠']) {
                    bracketed(&text)
                } else {
                    text
                },
                scene.points()
            )
        } else {
            text
        }
    };
    let width = divided(scene.write(&scene.transform().output(Path::TOP)[j]).text())
        .chars()
        .count();
    let (text, tone) = scene
        .cell(Path::TOP, j)
        .map_or(("∙".into(), FAINT), |(value, tone)| {
            (divided(value.text()), tone)
        });
    let padding = " ".repeat(width.saturating_sub(text.chars().count()));
    Line::of(text, tone).and(padding, PLAIN)
}
