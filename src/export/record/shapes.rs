//! The characters that are drawn as geometry, so that lines join whatever the font.

/// A cell's size, in the units of the shapes: pixels at scale 1.
pub(super) const CELL: [usize; 2] = [10, 20];
/// The font's size in those units, and the height of its baseline from the cell's top.
pub(super) const FONT_SIZE: f32 = 16.5;
pub(super) const BASELINE: usize = 15;
pub(super) const UNDERLINE: Shape = Shape::Box([0, 18, 10, 1]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// Left, top, width and height.
    Box([usize; 4]),
    /// From corner to corner.
    Diagonal { rising: bool },
}

/// `None` for a character that comes from the font.
pub(super) fn shapes(c: char) -> Option<Vec<Shape>> {
    let [left, right, up, down] =
        [[0, 9, 5, 1], [4, 9, 6, 1], [4, 0, 1, 10], [4, 9, 1, 11]].map(Shape::Box);
    let [falling, rising] = [false, true].map(|rising| Shape::Diagonal { rising });
    Some(match c {
        '─' => vec![Shape::Box([0, 9, 10, 1])],
        '━' => vec![Shape::Box([0, 8, 10, 3])],
        '│' => vec![up, down],
        '┌' => vec![right, down],
        '┐' => vec![left, down],
        '└' => vec![right, up],
        '┘' => vec![left, up],
        '┴' => vec![left, right, up],
        '┬' => vec![left, right, down],
        '╲' => vec![falling],
        '╱' => vec![rising],
        '╳' => vec![falling, rising],
        '\u{2800}'..='\u{28ff}' => {
            let places = [
                (0, 0),
                (0, 1),
                (0, 2),
                (1, 0),
                (1, 1),
                (1, 2),
                (0, 3),
                (1, 3),
            ]
            .into_iter()
            .enumerate();
            places
                .filter(|(bit, _)| c as u32 >> bit & 1 == 1)
                .map(|(_, (x, y))| Shape::Box([1 + 5 * x, 1 + 5 * y, 2, 2]))
                .collect()
        }
        _ => return None,
    })
}
