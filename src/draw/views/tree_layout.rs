//! Chooses which part of the recursion tree to show, and how tightly to set it.
//!
//! Value k of a call lies in the same column on every level, so a layout is a list of columns
//! and a range of depths. It depends on the finished transform alone, and so stays still.

use std::ops::RangeInclusive;

use crate::draw::canvas::Canvas;
use crate::engine::Path;
use crate::explain::scene::Scene;

/// The columns left of the tree, for each level's root.
const GUTTER: usize = 1;
/// Spare width makes a column no wider than this.
const ROOMY: usize = 16;

pub(super) struct Column {
    /// Its place in the transform.
    pub index: usize,
    pub x: usize,
    pub width: usize,
}

pub(super) struct Layout {
    pub top: Path,
    pub depths: RangeInclusive<usize>,
    pub columns: Vec<Column>,
    /// Whether some columns of `top`, and the levels under its halves, are left out.
    pub windowed: bool,
    /// For each depth, whether its values take two rows.
    pub tall: Vec<bool>,
    /// Columns for the read and write marks: one on each side, or only the left one.
    pub marks: usize,
}

impl Layout {
    /// The largest whole subtree round the running call that fits; else a window on that call.
    pub fn choose(canvas: &Canvas, scene: &Scene) -> Option<Self> {
        let (path, levels) = (scene.path(), scene.problem().levels());
        let path = path.ancestor(path.depth().min(levels.saturating_sub(1)));
        let mut subtrees = path
            .lineage()
            .filter(|&top| scene.size(top) * 4 <= canvas.columns);
        let whole = subtrees.find_map(|top| {
            Self::fit(
                canvas,
                scene,
                top,
                top.depth()..=levels,
                scene.transform().columns(top).collect(),
            )
        });
        whole.or_else(|| {
            let (half, j) = (scene.size(path) / 2, scene.pair().map_or(0, |[j, _]| j));
            [8, 4, 2, 1]
                .into_iter()
                .filter(|&count| count <= half)
                .find_map(|count| {
                    let first = scene.transform().columns(path).start + j - j % count;
                    let columns = (first..first + count)
                        .chain(first + half..first + half + count)
                        .collect();
                    Self::fit(
                        canvas,
                        scene,
                        path,
                        path.depth()..=path.depth() + 1,
                        columns,
                    )
                })
        })
    }

    fn fit(
        canvas: &Canvas,
        scene: &Scene,
        top: Path,
        depths: RangeInclusive<usize>,
        indices: Vec<usize>,
    ) -> Option<Self> {
        let windowed = *depths.end() < scene.problem().levels();
        let folds = if indices.len() < scene.size(top) {
            canvas.width("…") + 1
        } else {
            0
        };
        let gutter = GUTTER
            + depths
                .clone()
                .map(|depth| canvas.width(&scene.root(Path::new(depth, 0))))
                .max()
                .unwrap_or(0);
        let room = canvas.columns.checked_sub(gutter + 3 * folds)?;
        // For each depth and column: the value's width on one row, and on two.
        let measure = |depth: usize, index: usize| {
            let value = scene.write(&scene.transform().level(depth)[index]);
            let point = if windowed {
                canvas.width(&scene.point(Path::new(depth, 0), index))
            } else {
                1
            };
            let (head, tail) = (canvas.width(&value.head), canvas.width(&value.tail));
            [head + tail, head.max(tail)].map(|width| width.max(point))
        };
        let sizes: Vec<Vec<_>> = depths
            .clone()
            .map(|depth| indices.iter().map(|&index| measure(depth, index)).collect())
            .collect();
        let mut by_width: Vec<_> = (0..sizes.len()).collect();
        by_width.sort_by_key(|&level| {
            std::cmp::Reverse(
                sizes[level]
                    .iter()
                    .map(|[one, two]| one - two)
                    .sum::<usize>(),
            )
        });
        let options = [2, 1]
            .into_iter()
            .flat_map(|marks| (0..=sizes.len()).map(move |split| (marks, split)));
        options.into_iter().find_map(|(marks, split)| {
            let tall: Vec<_> = (0..sizes.len())
                .map(|level| by_width[..split].contains(&level))
                .collect();
            let width = |k: usize| {
                marks
                    + sizes
                        .iter()
                        .zip(&tall)
                        .map(|(level, &tall)| level[k][usize::from(tall)])
                        .max()
                        .unwrap_or(0)
            };
            let mut widths: Vec<_> = (0..indices.len()).map(width).collect();
            let mut spare = room.checked_sub(widths.iter().sum())?;
            while spare > 0
                && let Some(narrowest) = widths.iter_mut().min().filter(|width| **width < ROOMY)
            {
                (*narrowest, spare) = (*narrowest + 1, spare - 1);
            }
            let mut x = gutter + folds + spare / 2;
            let columns = indices
                .iter()
                .zip(widths)
                .enumerate()
                .map(|(k, (&index, width))| {
                    x += width
                        + if k > 0 && 2 * k == indices.len() {
                            folds
                        } else {
                            0
                        };
                    Column {
                        index,
                        x: x - width,
                        width,
                    }
                });
            let layout = Self {
                top,
                depths: depths.clone(),
                columns: columns.collect(),
                windowed,
                tall,
                marks,
            };
            (layout.least_rows() <= canvas.rows).then_some(layout)
        })
    }

    /// A name and values on each level, and a row for each mark that something is folded away.
    pub fn least_rows(&self) -> usize {
        2 * self.tall.len()
            + self.tall.iter().filter(|&&tall| tall).count()
            + usize::from(self.top != Path::TOP)
            + usize::from(self.windowed)
    }
}
