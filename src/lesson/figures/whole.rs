//! The whole product: three transforms and N multiplications.

use super::{Blocks, defined, table};
use crate::figure::blocks::Block;
use crate::lesson::Subject;
use crate::math::Coefficient;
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

/// What some number of points makes of the product.
pub(super) fn wrapped(subject: &Subject, points: usize) -> Blocks {
    let c = &subject.c;
    let mut rows = Vec::new();
    for k in 0..points {
        let mut terms = Vec::new();
        let mut addends = Vec::new();
        let mut sum = Coefficient::ZERO;
        for power in (k..c.len().max(points)).step_by(points) {
            terms.push(String::from(monomial(power)));
            addends.push(bracketed(&number(&c.coefficient(power))));
            sum = &sum + &c.coefficient(power);
        }
        let tone = if sum == c.coefficient(k) {
            PLAIN
        } else {
            BAD.strong()
        };
        rows.push(vec![
            Line::of(terms.join(", "), FAINT),
            Line::from(addends.join(" + ")),
            Line::of(number(&sum), tone),
        ]);
    }
    let verdict = if points >= c.len() {
        Line::of(format!("N = {points} is enough: nothing wraps."), GOOD)
    } else {
        let cause = format!(
            "At these points {} = 1, so it lands on the constant term.",
            monomial(points)
        );
        Line::of(cause, BAD)
    };
    let result = format!("what N = {points} gives");
    vec![
        defined("C(x)", c),
        Block::Text(verdict),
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
