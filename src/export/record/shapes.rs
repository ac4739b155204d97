//! The characters that are drawn as geometry, so that lines join whatever the font.

/// A cell's size, in the units of the shapes: pixels at scale 1.
pub(super) const CELL_WIDTH: usize = 10;
pub(super) const CELL_HEIGHT: usize = 20;
/// The font's size in those units, and the height of its baseline from the cell's top.
pub(super) const FONT_SIZE: f32 = 16.5;
pub(super) const BASELINE: usize = 15;
pub(super) const UNDERLINE: Shape = rectangle(0, 18, CELL_WIDTH, 1);

/// The arms of a box-drawing character, from the middle of the cell.
const LEFT: Shape = rectangle(0, 9, 5, 1);
const RIGHT: Shape = rectangle(4, 9, 6, 1);
const UP: Shape = rectangle(4, 0, 1, 10);
const DOWN: Shape = rectangle(4, 9, 1, 11);

/// The column and row of the dot that each bit of a Braille character stands for.
const BRAILLE_DOTS: [(usize, usize); 8] = [
    (0, 0),
    (0, 1),
    (0, 2),
    (1, 0),
    (1, 1),
    (1, 2),
    (0, 3),
    (1, 3),
];
const DOT_PITCH: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Box {
        left: usize,
        top: usize,
        width: usize,
        height: usize,
    },
    /// From the top left corner to the bottom right one.
    Falling,
    Rising,
}

const fn rectangle(left: usize, top: usize, width: usize, height: usize) -> Shape {
    Shape::Box {
        left,
        top,
        width,
        height,
    }
}

/// `None` for a character that comes from the font.
pub(super) fn shapes(c: char) -> Option<Vec<Shape>> {
    Some(match c {
        '─' => vec![rectangle(0, 9, CELL_WIDTH, 1)],
        '━' => vec![rectangle(0, 8, CELL_WIDTH, 3)],
        '│' => vec![UP, DOWN],
        '┌' => vec![RIGHT, DOWN],
        '┐' => vec![LEFT, DOWN],
        '└' => vec![RIGHT, UP],
        '┘' => vec![LEFT, UP],
        '┴' => vec![LEFT, RIGHT, UP],
        '┬' => vec![LEFT, RIGHT, DOWN],
        '╲' => vec![Shape::Falling],
        '╱' => vec![Shape::Rising],
        '╳' => vec![Shape::Falling, Shape::Rising],
        '\u{2800}'..='\u{28ff}' => braille(c),
        _ => return None,
    })
}

fn braille(c: char) -> Vec<Shape> {
    let mut dots = Vec::new();
    for (bit, (column, row)) in BRAILLE_DOTS.into_iter().enumerate() {
        if u32::from(c) & (1 << bit) != 0 {
            dots.push(rectangle(1 + DOT_PITCH * column, 1 + DOT_PITCH * row, 2, 2));
        }
    }
    dots
}
