//! How tightly a tree must be set to fit. Only the finished values count, so it stays still.

use std::cmp::Reverse;

use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;
use crate::figure::tree::{Extent, Level, Tree};

/// No column is narrower than this, with its marks.
const NARROWEST: usize = 4;
/// Spare width makes a column no wider than this.
const ROOMY: usize = 16;

/// A gap, branches, names, points and values. The top and the leaves have fewer, which leaves some for stacked values.
const FULLEST_LEVEL_ROWS: usize = 5;

/// The rows of the fullest tree that could fit the canvas's columns.
pub(super) fn most_rows(canvas: &Canvas, scene: &Scene) -> usize {
    let leaves = scene.points().min(canvas.columns / NARROWEST);
    FULLEST_LEVEL_ROWS * (leaves.ilog2() as usize + 1)
}

pub(super) struct Measure<'a> {
    pub tree: Tree<'a>,
    pub columns: Vec<Column>,
    /// For each level, whether its values may take two rows.
    pub tall: Vec<bool>,
    pub marks: Marks,
    pub extras: Extras,
}

#[derive(Clone, Copy)]
pub(super) struct Column {
    pub x: usize,
    pub width: usize,
}

/// The sides of a value on which its read or write mark is sure of room.
#[derive(Clone, Copy)]
pub(super) enum Marks {
    Both,
    Left,
}

/// What the spare rows are spent on.
pub(super) struct Extras {
    /// Without rows of their own, branches run between the names.
    pub branches: bool,
    pub points: Points,
    pub gaps: bool,
    pub left_over: usize,
}

/// The levels that have a row of points over their values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Points {
    None,
    Top,
    All,
}

/// The width of a value on one row, and on two.
#[derive(Clone, Copy)]
struct Size {
    flat: usize,
    stacked: usize,
}

impl Marks {
    pub fn width(self) -> usize {
        match self {
            Self::Both => 2,
            Self::Left => 1,
        }
    }
}

impl<'a> Measure<'a> {
    /// The fullest tree that fits.
    pub fn choose(canvas: &Canvas, scene: &Scene<'a>) -> Option<Self> {
        Tree::candidates(scene, canvas.columns / NARROWEST)
            .find_map(|tree| Self::fit(canvas, scene, tree))
    }

    /// Stacks as few levels as it can, and gives up the right-hand marks only if none will do.
    fn fit(canvas: &Canvas, scene: &Scene, tree: Tree<'a>) -> Option<Self> {
        let root_width = |level: &Level| canvas.width(&level.first().root());
        let gutter = 1 + tree.levels.iter().map(root_width).max().unwrap_or(0);
        // A fold mark may stand at the left, in the middle and at the right.
        let fold = if tree.skips_columns() {
            canvas.width("…") + 1
        } else {
            0
        };
        let room = canvas.columns.checked_sub(gutter + 3 * fold)?;
        let sizes = sizes(canvas, scene, &tree);
        let stacking_order = by_saving(&sizes);
        for marks in [Marks::Both, Marks::Left] {
            for count in 0..=sizes.len() {
                let stacked = &stacking_order[..count];
                let tall: Vec<bool> = (0..sizes.len()).map(|k| stacked.contains(&k)).collect();
                let mut widths = column_widths(&sizes, &tall, marks);
                if let Some(spare_columns) = room.checked_sub(widths.iter().sum())
                    && let Some(spare_rows) = canvas.rows.checked_sub(least_rows(&tree, count))
                {
                    let margin = widen(&mut widths, spare_columns) / 2;
                    return Some(Self {
                        columns: side_by_side(&widths, gutter + fold + margin, fold),
                        extras: Extras::within(spare_rows, &tree),
                        tree,
                        tall,
                        marks,
                    });
                }
            }
        }
        None
    }
}

/// By level, then by column.
fn sizes(canvas: &Canvas, scene: &Scene, tree: &Tree) -> Vec<Vec<Size>> {
    let mut sizes = Vec::new();
    for level in &tree.levels {
        let mut row = Vec::new();
        for node in &level.nodes {
            for entry in &node.entries {
                let value = scene.write(entry.slot.value);
                let head = canvas.width(&value.head);
                let tail = canvas.width(&value.tail);
                // In a window, only its point says which value this is.
                let least = match tree.extent {
                    Extent::Whole | Extent::Folded => 1,
                    Extent::Window => canvas.width(&node.call.point(entry.k)),
                };
                row.push(Size {
                    flat: least.max(head + tail),
                    stacked: least.max(head).max(tail),
                });
            }
        }
        sizes.push(row);
    }
    sizes
}

/// The levels, from the one that stacking narrows most.
fn by_saving(sizes: &[Vec<Size>]) -> Vec<usize> {
    let saving = |row: &[Size]| -> usize { row.iter().map(|size| size.flat - size.stacked).sum() };
    let mut levels: Vec<usize> = (0..sizes.len()).collect();
    levels.sort_by_key(|&level| Reverse(saving(&sizes[level])));
    levels
}

fn column_widths(sizes: &[Vec<Size>], tall: &[bool], marks: Marks) -> Vec<usize> {
    let mut widths = vec![0; sizes[0].len()];
    for (row, &is_tall) in sizes.iter().zip(tall) {
        for (width, size) in widths.iter_mut().zip(row) {
            let value = if is_tall { size.stacked } else { size.flat };
            *width = (*width).max(value + marks.width());
        }
    }
    widths
}

/// Gives spare cells to the narrowest columns, and returns those that none wants.
fn widen(widths: &mut [usize], mut spare: usize) -> usize {
    while spare > 0
        && let Some(narrowest) = widths.iter_mut().min()
        && *narrowest < ROOMY
    {
        *narrowest += 1;
        spare -= 1;
    }
    spare
}

fn side_by_side(widths: &[usize], mut x: usize, middle_gap: usize) -> Vec<Column> {
    let mut columns = Vec::new();
    for &width in widths {
        if 2 * columns.len() == widths.len() {
            x += middle_gap;
        }
        columns.push(Column { x, width });
        x += width;
    }
    columns
}

/// A name and values on each level, and a row for each notice that something is folded away.
fn least_rows(tree: &Tree, tall_levels: usize) -> usize {
    let above = usize::from(!tree.top.is_top());
    let below = usize::from(tree.extent == Extent::Window);
    above + 2 * tree.levels.len() + tall_levels + below
}

impl Extras {
    /// Takes each extra that there are rows for, the most useful first.
    fn within(mut spare: usize, tree: &Tree) -> Self {
        let named = tree.levels.iter().filter(|level| level.is_named()).count();
        let mut afford = |rows: usize| {
            let can = spare >= rows;
            if can {
                spare -= rows;
            }
            can
        };
        let mut points = Points::None;
        if tree.extent == Extent::Window && afford(named) {
            points = Points::All;
        }
        let branches = afford(named - 1);
        if points == Points::None && afford(1) {
            points = Points::Top;
        }
        if points == Points::Top && afford(named - 1) {
            points = Points::All;
        }
        let gaps = afford(tree.levels.len() - 1);
        Self {
            branches,
            points,
            gaps,
            left_over: spare,
        }
    }
}
