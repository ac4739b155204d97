//! The recursion tree: each call's name and coefficients, with its values under them.
//!
//! ```text
//! ω          ▶ A [1 2 3 4]          the level's root at the left
//!       ω⁰    ω¹    ω²    ω³        points, where there is room
//!      »10«   ∙    »−2«   ∙
//!          ┌─────┴─────┐            where there is none, this joins the next row
//! ω²  ✓ Aₑ [1 3]  ✓ Aₒ [2 4]
//! ```

use super::tree_layout::{Column, Layout};
use crate::draw::canvas::Canvas;
use crate::engine::{Op, Path};
use crate::explain::scene::{Scene, Status, Veil, tone_of};
use crate::notation::counted;
use crate::notation::numbers::Written;
use crate::notation::text::{FAINT, Line, PLAIN, Stress, Tone, marks};

/// A call that is in view, and the columns it has there.
type Node<'a> = (Path, &'a [Column]);

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let Some(layout) = Layout::choose(canvas, scene) else {
        canvas.centred(0, &Line::of("These values need a larger window.", FAINT));
        return;
    };
    let (levels, first) = (scene.problem().levels(), *layout.depths.start());
    let named = layout
        .depths
        .clone()
        .filter(|&depth| depth < levels || depth == 0)
        .count();
    let mut spare = canvas.rows - layout.least_rows();
    let mut afford = |rows: usize| (spare >= rows).then(|| spare -= rows).is_some();
    let all_points = layout.windowed && afford(named);
    let branches = afford(named - 1);
    let top_points = all_points || afford(1);
    let all_points = all_points || (top_points && afford(named - 1));
    let gaps = afford(layout.tall.len() - 1);

    if layout.top != Path::TOP {
        breadcrumbs(canvas, scene, layout.top);
    }
    let mut y = usize::from(layout.top != Path::TOP) + spare / 2;
    for (depth, &tall) in layout.depths.clone().zip(&layout.tall) {
        let call_of = |column: &Column| scene.transform().call_at(depth, column.index);
        let nodes: Vec<Node> = layout
            .columns
            .chunk_by(|a, b| call_of(a) == call_of(b))
            .map(|columns| (call_of(&columns[0]), columns))
            .collect();
        let is_leaf = depth == levels && depth > 0;
        if depth > first && (branches || is_leaf) {
            nodes
                .chunks(2)
                .for_each(|pair| branch(canvas, scene, y, pair));
            y += 1;
        }
        if scene.veil != Veil::Roots {
            canvas.put(0, y, &scene.root(nodes[0].0), FAINT);
        }
        if !is_leaf {
            names(canvas, scene, y, &nodes, depth > first && !branches);
            y += 1;
        }
        let with_points = !is_leaf && (all_points || (top_points && depth == first));
        for &(path, columns) in &nodes {
            values(
                canvas,
                scene,
                &layout,
                y,
                (path, columns),
                with_points,
                tall,
            );
        }
        y += usize::from(with_points)
            + 1
            + usize::from(tall)
            + usize::from(gaps && depth < *layout.depths.end());
    }
    if layout.windowed {
        let below = counted(levels - layout.depths.end(), "more level");
        canvas.centred(y, &Line::of(format!("… {below} folded below"), FAINT));
    }
}

/// The path from the top, with its middle left out if it is long.
fn breadcrumbs(canvas: &mut Canvas, scene: &Scene, top: Path) {
    let trail = |skipped: usize| {
        let names = top
            .lineage()
            .filter(|path| path.depth() == 0 || path.depth() > skipped);
        let trail = names.fold(Line::of("in ", FAINT), |line, path| {
            let joint = if path.depth() == 0 {
                ""
            } else if skipped > 0 && path.depth() == skipped + 1 {
                " ▸ … ▸ "
            } else {
                " ▸ "
            };
            line.and(joint, FAINT).and(scene.name(path), tone_of(path))
        });
        trail.and("   … the rest is folded", FAINT)
    };
    if let Some(line) = (0..top.depth())
        .map(trail)
        .find(|line| canvas.line_width(line) <= canvas.columns)
    {
        canvas.line(0, 0, &line);
    }
}

fn span(columns: &[Column]) -> (usize, usize) {
    let (first, last) = (&columns[0], &columns[columns.len() - 1]);
    (first.x, last.x + last.width - first.x)
}

/// A call stands midway between its halves.
fn middle(columns: &[Column]) -> usize {
    match columns.split_at(columns.len() / 2) {
        ([], _) => columns[0].x + (columns[0].width - 1) / 2,
        (even, odd) => (middle(even) + middle(odd)) / 2,
    }
}

/// Where the line from two halves meets their caller.
fn fork(pair: &[Node]) -> usize {
    (middle(pair[0].1) + middle(pair[1].1)) / 2
}

fn branch_tone(scene: &Scene, path: Path) -> Tone {
    if scene.status(path) == Status::Unborn {
        FAINT
    } else {
        tone_of(path)
    }
}

fn branch(canvas: &mut Canvas, scene: &Scene, y: usize, pair: &[Node]) {
    let (left, right) = (middle(pair[0].1), middle(pair[1].1));
    let (fork, [even, odd]) = (fork(pair), [0, 1].map(|k| branch_tone(scene, pair[k].0)));
    canvas.put(left, y, &format!("┌{}", "─".repeat(fork - left - 1)), even);
    canvas.put(fork, y, "┴", FAINT);
    canvas.put(
        fork + 1,
        y,
        &format!("{}┐", "─".repeat(right - fork - 1)),
        odd,
    );
}

/// Each call's mark, name and coefficients: the values if they fit, else their names, else a few.
fn names(canvas: &mut Canvas, scene: &Scene, y: usize, nodes: &[Node], joined: bool) {
    let label = |path: Path, detail: usize| {
        let (size, name) = (scene.size(path), scene.name(path));
        let values = |count: usize| {
            let list: Vec<_> = scene
                .transform()
                .input(path)
                .take(count)
                .map(|value| scene.write(value))
                .collect();
            // Spaces alone would not show where one complex number ends.
            let separator = if list.iter().all(|value| value.tail.is_empty()) {
                " "
            } else {
                ", "
            };
            list.iter()
                .map(Written::text)
                .collect::<Vec<_>>()
                .join(separator)
        };
        let names = |count: usize| {
            (0..count)
                .map(|k| scene.coefficient_name(path, k))
                .collect::<Vec<_>>()
                .join(" ")
        };
        match detail {
            0 if size <= 32 => Some(format!("{name} [{}]", values(size))),
            1 if size <= 16 => Some(format!("{name} [{}]", names(size))),
            2 if size > 4 => Some(format!("{name} [{} …]", values(4))),
            3 if size > 2 => Some(format!("{name} [{} …]", names(2))),
            4 => Some(name),
            5 => Some(String::new()),
            _ => None,
        }
    };
    let fitting = |detail| {
        nodes
            .iter()
            .map(|&(path, columns)| {
                label(path, detail).filter(|text| canvas.width(text) + 3 <= span(columns).1)
            })
            .collect::<Option<Vec<_>>>()
    };
    let labels = (0..6).find_map(fitting).unwrap_or_default();
    let mut ends = Vec::new();
    for (&(path, columns), full) in nodes.iter().zip(labels) {
        let (hue, just_split) = (
            tone_of(path),
            path.parent()
                .is_some_and(|parent| scene.op() == Op::Split(parent)),
        );
        let (mark, tone) = match scene.status(path) {
            Status::Unborn => (" ", FAINT),
            Status::Waiting => ("○", if just_split { hue.strong() } else { hue }),
            Status::Open => ("●", hue),
            Status::Active => ("▶", hue.lit()),
            Status::Finished => ("✓", hue),
        };
        let text = if tone == FAINT {
            full.split(' ').next().unwrap_or_default().to_owned()
        } else {
            format!("{mark} {full}")
        };
        let x = (middle(columns) + 1).saturating_sub(canvas.width(&text).div_ceil(2));
        let x = x
            .min(span(columns).0 + span(columns).1 - 1 - canvas.width(&text))
            .max(span(columns).0);
        ends.push((x, canvas.put(x, y, text.trim_end(), tone)));
    }
    for (pair, ends) in nodes.chunks(2).zip(ends.chunks(2)).filter(|_| joined) {
        let between = ends[0].1 + 1..ends[1].0.saturating_sub(1);
        canvas.wire(between.start, between.end, y, FAINT);
        if between.contains(&fork(pair)) {
            canvas.over(fork(pair), y, "┴", FAINT);
        }
    }
}

fn values(
    canvas: &mut Canvas,
    scene: &Scene,
    layout: &Layout,
    y: usize,
    (path, columns): Node,
    with_points: bool,
    tall: bool,
) {
    let (size, row) = (scene.size(path), y + usize::from(with_points));
    for (place, column) in columns.iter().enumerate() {
        let k = column.index % size;
        let (value, tone, sides) = match scene.cell(path, k) {
            Some((value, tone)) => (value, tone, marks(tone)),
            // A leaf that waits shows its one coefficient as a list.
            None if size == 1 && scene.status(path) == Status::Waiting => (
                scene.write(&scene.transform().output(path)[0]),
                tone_of(path),
                ["[", "]"],
            ),
            None => (Written::exactly("∙"), FAINT, [" "; 2]),
        };
        let mut cell = canvas.part(column.x, y, column.width, 3);
        if with_points
            && scene.veil != Veil::Roots
            && cell.width(&scene.point(path, k)) < column.width
        {
            let x = (column.width - cell.width(&scene.point(path, k))) / 2;
            cell.put(
                x,
                0,
                &scene.point(path, k),
                if tone.1 == Stress::Lit { PLAIN } else { FAINT },
            );
        }
        let text = value.text();
        let parts = if tall && cell.width(&text) + layout.marks > column.width {
            vec![value.head, value.tail]
        } else {
            vec![text]
        };
        for (line, part) in parts.iter().enumerate() {
            let width = cell.width(part);
            let x = ((column.width + 1).saturating_sub(width) / 2)
                .min(column.width - width - (layout.marks - 1))
                .max(1);
            let (y, edge) = (row - y + line, Tone(tone.0, Stress::None));
            cell.put(x - 1, y, sides[0], edge);
            cell.put(x, y, part, tone);
            if x + width < column.width {
                cell.put(x + width, y, sides[1], edge);
            }
        }
        // A fold mark stands wherever this call has values that are not shown.
        let next = columns
            .get(place + 1)
            .map_or(size, |next| next.index % size);
        let marks = [
            (k + 1 < next).then_some(column.x + column.width),
            (column.x == layout.columns[0].x && k > 0).then(|| column.x - canvas.width("…")),
        ];
        marks
            .into_iter()
            .flatten()
            .for_each(|x| _ = canvas.over(x, row, "…", FAINT));
    }
}
