//! Chapter 5: roots of unity pair up, and squaring folds them onto half as many.

use super::{Page, Subject, page, quiz};
use crate::figure::blocks::{Block, Mark, Wheel};
use crate::math::{Float, root_of_unity};
use crate::notation::numbers::decimal;
use crate::notation::point;
use crate::notation::text::{ACCENT, Line, PLAIN, WRITTEN};

const N: usize = 8;

/// ω to this power, as a number.
pub(super) fn root_value(power: i64, order: usize) -> String {
    decimal(Float::new(root_of_unity(power, order))).text()
}

/// The `points` roots, named as powers of the N-th root ω.
fn wheel(points: usize, caption: &str, lit: &[usize], label: fn(i64) -> String) -> Wheel {
    let mark = |k: usize| Mark {
        index: k,
        label: label((k * N / points) as i64),
        tone: if lit.contains(&(k * N / points)) {
            WRITTEN
        } else {
            PLAIN
        },
    };
    Wheel {
        caption: Line::from(caption),
        points,
        turn: 1,
        marks: (0..points).map(mark).collect(),
    }
}

/// An eighth of a turn, times itself.
fn turning() -> [Block<'static>; 2] {
    let (eighth, part) = (
        root_value(1, N),
        decimal(Float::new(root_of_unity(1, N).re.powi(2).into())).text(),
    );
    let product = decimal(Float::new(root_of_unity(1, N)) * Float::new(root_of_unity(1, N))).text();
    let marks = vec![
        Mark {
            index: 1,
            label: eighth.clone(),
            tone: ACCENT.strong(),
        },
        Mark {
            index: 2,
            label: product.clone(),
            tone: WRITTEN,
        },
        Mark {
            index: 0,
            label: root_value(0, N),
            tone: PLAIN,
        },
    ];
    let sum = format!("({eighth})·({eighth}) ≈ {part} + {part}i + {part}i + {part}·i·i = ");
    [
        Block::Wheels(vec![Wheel {
            caption: Line::default(),
            points: N,
            turn: 1,
            marks,
        }]),
        Block::Text(Line::from(sum).and(product, WRITTEN)),
    ]
}

pub(super) fn pages(_: &Subject) -> Vec<Page> {
    let with_value = |power| {
        format!(
            "{} {} {}",
            point(power),
            if power % 2 == 0 { '=' } else { '≈' },
            root_value(power, N)
        )
    };
    let one = |wheel| [Block::Wheels(vec![wheel])];
    let folding = |levels: usize| {
        let wheel = |level: usize| {
            wheel(
                N >> level,
                &format!("{} points", N >> level),
                &[(1 << level) % N, (5 << level) % N],
                point,
            )
        };
        [Block::Wheels((0..levels).map(wheel).collect())]
    };
    vec![
        page(
            one(wheel(4, "the complex plane", &[2], |power| {
                root_value(power, N)
            })),
            "A complex number such as 2+3i is a spot in a plane: 2 across and 3 up from 0, which is the + here. Our four points lie on a circle. Multiplying by i is a quarter turn: 1 goes to i, i goes to −1, and so on.",
        ),
        page(
            turning(),
            "Complex numbers multiply like any brackets, with i·i = −1. For spots on this circle that has a simple effect: multiplying adds their angles. Two eighths of a turn make a quarter turn.",
        ),
        page(
            one(wheel(N, "the powers of ω", &[1], with_value)),
            format!(
                "For N points, take the spot 1/N of the way round, and call it ω (omega); books write e^(2πi/N). Here N = {N}. From ω⁰ = 1, each power turns one step more, until ω⁸ = 1. So they are roots of 1, or roots of unity."
            ),
        ),
        page(
            one(wheel(N, "opposite points", &[1, 5], point)),
            "Half a turn changes a number's sign. So every point has its opposite among the others, N/2 steps on: ω⁵ = −ω¹. These are the pairs we wanted. They exist whenever the number of points is even, whatever the degree.",
        ),
        page(
            folding(2),
            "Squaring doubles the angle. ω¹ goes to ω², and ω⁵ goes to ω¹⁰, which is a full turn and ω² again. The squares are half as many points, and once more evenly spaced.",
        ),
        page(
            folding(3),
            "So the squares pair up too, and so do their squares, and one more squaring leaves just the point 1. For this to work at every level, N must be a power of two: 2, 4, 8, 16 and so on.",
        ),
        quiz(
            format!("With N = {N} points, which one is the opposite of ω³?"),
            2,
            [
                (
                    point(N as i64 - 3),
                    "That is its mirror image. The opposite is half a turn away.",
                ),
                (
                    point(2 * 3),
                    "That is its square. The opposite is half a turn away.",
                ),
                (point(3 + N as i64 / 2), "Half a turn is N/2 steps on."),
            ],
        ),
    ]
}
