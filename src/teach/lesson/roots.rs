//! Chapter 5: roots of unity pair up, and squaring folds them onto half as many.

use super::{Page, Subject, page, quiz};
use crate::math::{Float, root_of_unity};
use crate::teach::figure::{Block, Wheel};
use crate::teach::notation::point;
use crate::teach::numbers::decimal;
use crate::teach::text::{Line, PLAIN, WRITTEN};

const N: usize = 8;

/// ω to this power, as a number.
pub(super) fn root_value(power: i64, order: usize) -> String {
    decimal(Float::new(root_of_unity(power, order))).text()
}

/// The `points` roots, named as powers of the N-th root ω.
fn wheel(points: usize, caption: &str, lit: &[usize], label: fn(i64) -> String) -> Wheel {
    let mark = |k: usize| {
        (k, label((k * N / points) as i64), if lit.contains(&(k * N / points)) { WRITTEN } else { PLAIN })
    };
    Wheel { caption: Line::from(caption), points, turn: 1, marks: (0..points).map(mark).collect() }
}

pub(super) fn pages(_: &Subject) -> Vec<Page> {
    let with_value = |power| {
        format!("{} {} {}", point(power), if power % 2 == 0 { '=' } else { '≈' }, root_value(power, N))
    };
    let one = |wheel| [Block::Wheels(vec![wheel])];
    let folding = |levels: usize| {
        let wheel = |level: usize| {
            wheel(N >> level, &format!("{} points", N >> level), &[(1 << level) % N, (5 << level) % N], point)
        };
        [Block::Wheels((0..levels).map(wheel).collect())]
    };
    vec![
        page(
            one(wheel(4, "the complex plane", &[2], |power| root_value(power, N))),
            "A complex number a + bi is a spot in a plane: a across and b up. Our four points lie on a circle round 0. Multiplying by i is a quarter turn: 1 goes to i, i goes to −1, and so on round.",
        ),
        page(
            one(wheel(N, "the powers of ω", &[1], with_value)),
            format!(
                "For N points, take the number that makes 1/N of a turn, and call it ω (omega). Books write it e^(2πi/N). Here N = {N}. Its powers step round the circle until ω⁸ = 1, so they are called roots of unity: roots of 1."
            ),
        ),
        page(
            one(wheel(N, "opposite points", &[1, 5], point)),
            "Half a turn changes a number's sign. So every point has its opposite among the others, N/2 steps on: ω⁵ = −ω¹. These are the pairs we wanted. It is the number of points that must be even, not the degree.",
        ),
        page(
            folding(2),
            "Squaring doubles the angle. ω¹ goes to ω², and ω⁵ goes to ω¹⁰, which is a full turn and ω² again. The squares are half as many points, and once more evenly spaced.",
        ),
        page(
            folding(3),
            "So the squares pair up too, and so do their squares, until only the point 1 is left. For this to work at every level, N must be a power of two: 2, 4, 8, 16 and so on.",
        ),
        quiz(
            format!("With N = {N} points, which one is the opposite of ω³?"),
            2,
            [
                (point(N as i64 - 3), "That is its mirror image. The opposite is half a turn away."),
                (point(2 * 3), "That is its square. The opposite is half a turn away."),
                (point(3 + N as i64 / 2), "Half a turn is N/2 steps on."),
            ],
        ),
    ]
}
