//! The whole product: three transforms and N multiplications.

use super::{Blocks, defined, table};
use crate::figure::blocks::Block;
use crate::lesson::Subject;
use crate::math::rivals::fft_multiplications;
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};
use crate::notation::{bracketed, grouped, lowered, monomial, number, point};

pub(super) fn product_values(subject: &Subject) -> Blocks {
    let mut rows = Vec::new();
    for k in 0..subject.product_points() {
        let row = subject.product_row(k);
        rows.push(vec![
            Line::of(point(k as i64), FAINT),
            Line::from(row.a_value),
            Line::from(row.b_value),
            Line::of(row.c_value, ACCENT),
        ]);
    }
    vec![
        defined("A(x)", &subject.a),
        defined("B(x)", &subject.b),
        Block::Gap,
        table(["x", "A(x)", "B(x)", "C(x) = A(x)·B(x)"], rows),
    ]
}

pub(super) fn product_coefficients(subject: &Subject) -> Blocks {
    let mut rows = Vec::new();
    for k in 0..subject.product_points() {
        let row = subject.product_row(k);
        rows.push(vec![
            Line::of(point(k as i64), FAINT),
            Line::of(row.c_value, ACCENT),
            Line::of(format!("c{} = {}", lowered(k), row.coefficient), STRONG),
        ]);
    }
    vec![
        table(["x", "C(x)", "→ FFT with ω⁻¹, divide by N"], rows),
        Block::Gap,
        defined("C(x)", &subject.c),
    ]
}

/// The largest power of two that is too few for the product.
pub(crate) fn wrapping_points(subject: &Subject) -> usize {
    subject.product_points() / 2
}

/// What too few points make of the product.
pub(super) fn wrapped(subject: &Subject) -> Blocks {
    let points = wrapping_points(subject);
    let mut rows = Vec::new();
    for k in 0..points {
        let low = subject.c.coefficient(k);
        let high = subject.c.coefficient(k + points);
        let tone = if high.is_zero() { PLAIN } else { BAD.strong() };
        rows.push(vec![
            Line::of(
                format!("{} and {}", monomial(k), monomial(k + points)),
                FAINT,
            ),
            Line::from(format!("{} + {}", number(&low), bracketed(&number(&high)))),
            Line::of(number(&(&low + &high)), tone),
        ]);
    }
    let result = format!("what N = {points} gives");
    vec![
        defined("C(x)", &subject.c),
        Block::Gap,
        table(["terms", "coefficients", &result], rows),
    ]
}

/// The schoolbook's multiplications beside the FFT's, the fewer marked.
pub(super) fn crossover() -> Blocks {
    let mut rows = Vec::new();
    for terms in [4, 16, 64, 1024, 1 << 16] {
        let schoolbook = (terms as u64).pow(2);
        let fft = fft_multiplications(2 * terms);
        let mut row = vec![Line::from(grouped(terms))];
        for count in [schoolbook, fft] {
            let tone = if count == schoolbook.min(fft) {
                GOOD.strong()
            } else {
                PLAIN
            };
            row.push(Line::of(grouped(count), tone));
        }
        rows.push(row);
    }
    vec![
        Block::text("Multiplications, for the FFT 3 × (N/2)·log₂N + N:"),
        Block::Gap,
        table(["coefficients each", "schoolbook", "FFT"], rows),
    ]
}
