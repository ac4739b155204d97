//! Chapter 9: three transforms and N multiplications.

use super::plan::route;
use super::{Page, Subject, defined, page, quiz};
use crate::math::rivals::fft_multiplications;
use crate::teach::figure::{Block, Table};
use crate::teach::notation::{grouped, lowered, number, point};
use crate::teach::numbers::{self, Format};
use crate::teach::text::{ACCENT, FAINT, GOOD, Line, PLAIN, STRONG};

pub(super) fn pages(Subject { a, b, c, product, .. }: &Subject) -> Vec<Page> {
    let (timeline, n) = (&product.timeline, product.problem().points);
    let table = |with_coefficients: bool| {
        let row = |k: usize| {
            let [a, b, c] = timeline.pointwise(k).map(|value| numbers::write(value, Format::Decimal).text());
            let coefficient = Line::of(format!("c{} = {}", lowered(k), number(&timeline.reached[k])), STRONG);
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
                Line::of(grouped(count) + " ✓", GOOD)
            } else {
                Line::of(grouped(count), PLAIN)
            }
        };
        vec![grouped(terms).into(), cell(schoolbook), cell(fft)]
    });
    vec![
        page(
            [defined("A(x)", a), defined("B(x)", b), Block::Gap, table(false)],
            format!(
                "Now the whole product. C has {} coefficients, so take the power of two N = {n}, and fill both lists up with zeros. Two FFTs give the values of A and B, and {n} multiplications give those of C.",
                c.len()
            ),
        ),
        page(
            [table(true), Block::Gap, defined("C(x)", c)],
            "A third FFT and a division by N turn C's values into its coefficients. The complex parts have all cancelled, and this is the product that the schoolbook grid gave.",
        ),
        page(
            [route(3, None, "about n log n")],
            "The detour is now the short way: three transforms and N multiplications, about n log n in all.",
        ),
        page(
            [
                Block::text("Multiplications:"),
                Block::Gap,
                Block::Table(Table::of(["coefficients each", "schoolbook", "FFT"], counts.into())),
            ],
            "For short polynomials the schoolbook still wins; for long ones it is not close. Press m for the menu: walk through every step, practise them yourself, or race the methods on this computer.",
        ),
        quiz(
            "A and B have 4 coefficients each, and someone uses only N = 4 points. What goes wrong?",
            1,
            [
                ("nothing", "The product has 7 coefficients, and 4 values cannot fix them."),
                (
                    "high powers are added onto low ones",
                    "At those points x⁴ = 1, so x⁴ lands on the constant term, and so on. That is the end of the lesson: press m to go on.",
                ),
                ("the result is 4 times too large", "That comes from leaving out the division by N."),
            ],
        ),
    ]
}
