//! Chapter 9: three transforms and N multiplications.

use super::plan::route;
use super::{Page, Subject, defined, page, quiz};
use crate::figure::blocks::{Block, Table};
use crate::math::Polynomial;
use crate::math::rivals::fft_multiplications;
use crate::notation::numbers::{self, Format};
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};
use crate::notation::{bracketed, grouped, lowered, monomial, number, point};

pub(super) fn pages(
    Subject {
        a, b, c, product, ..
    }: &Subject,
) -> Vec<Page> {
    let (timeline, n) = (&product.timeline, product.problem().points);
    let table = |with_coefficients: bool| {
        let row = |k: usize| {
            let [a, b, c] = timeline
                .pointwise(k)
                .map(|value| numbers::write(value, Format::Decimal).text());
            let coefficient = Line::of(
                format!("c{} = {}", lowered(k), number(&timeline.reached()[k])),
                STRONG,
            );
            let name = Line::of(point(k as i64), FAINT);
            if with_coefficients {
                vec![name, Line::of(c, ACCENT), coefficient]
            } else {
                vec![name, a.into(), b.into(), Line::of(c, ACCENT)]
            }
        };
        let head: &[&str] = if with_coefficients {
            &["x", "C(x)", "→ FFT with ω⁻¹, divide by N"]
        } else {
            &["x", "A(x)", "B(x)", "C(x) = A(x)·B(x)"]
        };
        Block::Table(Table::of(head.iter().copied(), (0..n).map(row).collect()))
    };

    let counts = [4usize, 16, 64, 1024, 1 << 16].map(|terms| {
        let (schoolbook, fft) = ((terms as u64).pow(2), fft_multiplications(2 * terms));
        let cell = |count: u64| {
            if count == schoolbook.min(fft) {
                Line::of(grouped(count), GOOD.strong())
            } else {
                Line::of(grouped(count), PLAIN)
            }
        };
        vec![grouped(terms).into(), cell(schoolbook), cell(fft)]
    });
    vec![
        page(
            [
                defined("A(x)", a),
                defined("B(x)", b),
                Block::Gap,
                table(false),
            ],
            format!(
                "Now the whole product. C has {} coefficients, so take the power of two N = {n}, and fill both lists up with zeros. Two FFTs give the values of A and B, and {n} multiplications give those of C.",
                c.len()
            ),
        ),
        page(
            [table(true), Block::Gap, defined("C(x)", c)],
            "A third FFT and a division by N turn C's values into its coefficients. Every i has cancelled, and this is the product that the schoolbook grid gave.",
        ),
        page(
            [defined("C(x)", c), Block::Gap, wrapped(c, n / 2)],
            format!(
                "N must be large enough. At {0} points, {1} is always 1, so the FFT cannot tell {1} from 1. The high powers wrap round and are added onto the low ones, with no warning.",
                n / 2,
                monomial(n / 2)
            ),
        ),
        page(
            [route(3, None, "about n log n")],
            "The detour is now the short way: three FFTs and N multiplications. N is only a few times n, so the work grows like n log n, not n².",
        ),
        page(
            [
                Block::text("Multiplications, for the FFT 3 × (N/2)·log₂N + N:"),
                Block::Gap,
                Block::Table(Table::of(
                    ["coefficients each", "schoolbook", "FFT"],
                    counts.into(),
                )),
            ],
            "For short polynomials the schoolbook still wins; for long ones it is not close. This is how computers multiply huge numbers and filter sound, both of which are polynomial products in disguise.",
        ),
        quiz(
            "A and B have 4 coefficients each, and someone uses only N = 4 points. What goes wrong?",
            1,
            [
                (
                    "nothing",
                    "The product has 7 coefficients, and 4 values cannot pin them down.",
                ),
                (
                    "high powers are added onto low ones",
                    "At those points x⁴ = 1, so x⁴ lands on the constant term, and so on.",
                ),
                (
                    "the result is 4 times too large",
                    "That comes from leaving out the division by N.",
                ),
            ],
        ),
    ]
}

/// What `points` points make of a product with up to twice as many coefficients.
fn wrapped(c: &Polynomial, points: usize) -> Block<'static> {
    let row = |k: usize| {
        let (low, high) = (c.coefficient(k), c.coefficient(k + points));
        vec![
            Line::of(
                format!("{} and {}", monomial(k), monomial(k + points)),
                FAINT,
            ),
            format!("{} + {}", number(&low), bracketed(&number(&high))).into(),
            Line::of(
                number(&(&low + &high)),
                if high.is_zero() { PLAIN } else { BAD.strong() },
            ),
        ]
    };
    let head = [
        "terms".into(),
        "coefficients".into(),
        format!("what N = {points} gives"),
    ];
    Block::Table(Table::of(head, (0..points).map(row).collect()))
}
