//! Roots of unity pair up, and squaring folds them onto half as many.

use super::{Blocks, real, root_value};
use crate::figure::blocks::{Block, Mark, Wheel};
use crate::math::{Float, root_of_unity};
use crate::notation::numbers::decimal;
use crate::notation::point;
use crate::notation::text::{ACCENT, Line, PLAIN, WRITTEN};

/// ω is an N-th root throughout.
pub(crate) const N: usize = 8;
/// As many as fit side by side.
pub(super) const MOST_WHEELS: usize = 3;
const QUARTER_TURN: usize = N / 4;
/// The powers of ω and of −ω.
const OPPOSITE_PAIR: [usize; 2] = [1, 1 + N / 2];

pub(super) fn complex_plane() -> Blocks {
    alone(wheel(4, "the complex plane", &[QUARTER_TURN], value))
}

/// An eighth of a turn, times itself.
pub(super) fn turning() -> Blocks {
    let omega = root_of_unity(1, N);
    let eighth = value(1);
    let part = real(omega.re.powi(2));
    let product = decimal(Float::new(omega) * Float::new(omega)).text();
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
            label: value(0),
            tone: PLAIN,
        },
    ];
    let wheel = Wheel {
        caption: Line::default(),
        points: N,
        turn: 1,
        marks,
    };
    let sum = format!("({eighth})·({eighth}) ≈ {part} + {part}i + {part}i + {part}·i·i = ");
    vec![
        Block::Wheels(vec![wheel]),
        Block::Text(Line::from(sum).and(product, WRITTEN)),
    ]
}

pub(super) fn powers() -> Blocks {
    alone(wheel(N, "the powers of ω", &[1], name_and_value))
}

pub(super) fn opposites() -> Blocks {
    alone(wheel(N, "opposite points", &OPPOSITE_PAIR, name))
}

/// The roots, their squares and so on, following one opposite pair.
pub(super) fn folding(count: usize) -> Blocks {
    let mut wheels = Vec::new();
    let mut points = N;
    let mut lit = OPPOSITE_PAIR;
    for _ in 0..count {
        wheels.push(wheel(points, &format!("{points} points"), &lit, name));
        points /= 2;
        lit = lit.map(|power| 2 * power % N);
    }
    vec![Block::Wheels(wheels)]
}

fn alone(wheel: Wheel) -> Blocks {
    vec![Block::Wheels(vec![wheel])]
}

/// Evenly spaced points, which are lit and labelled by their powers of ω.
fn wheel(points: usize, caption: &str, lit: &[usize], label: fn(i64) -> String) -> Wheel {
    let mut marks = Vec::new();
    for index in 0..points {
        let power = index * N / points;
        let tone = if lit.contains(&power) { WRITTEN } else { PLAIN };
        marks.push(Mark {
            index,
            label: label(power as i64),
            tone,
        });
    }
    Wheel {
        caption: Line::from(caption),
        points,
        turn: 1,
        marks,
    }
}

fn name(power: i64) -> String {
    point(power).into()
}

fn value(power: i64) -> String {
    root_value(power, N)
}

fn name_and_value(power: i64) -> String {
    let is_on_an_axis = power % QUARTER_TURN as i64 == 0;
    let sign = if is_on_an_axis { '=' } else { '≈' };
    format!("{} {sign} {}", point(power), value(power))
}
