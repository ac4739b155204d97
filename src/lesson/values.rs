//! Chapter 2: enough values fix a polynomial, and values multiply one by one.

use super::{Page, Subject, page, quiz, value_at, written};
use crate::figure::blocks::{Block, Curve, Dot, Plot, Table};
use crate::math::{Coefficient, Float, Polynomial};
use crate::notation::numbers::decimal;
use crate::notation::text::{ACCENT, FAINT, GOOD, Line, PLAIN, STRONG, Tone, WRITTEN};
use crate::notation::{bracketed, counted, number};

pub(super) fn pages(subject: &Subject) -> Vec<Page> {
    let Subject { a, b, c, .. } = subject;
    let (degree, xs) = (a.degree(), [1, -1, 0].map(Coefficient::integer));
    let known = &xs[..degree];
    let fitting =
        |others: Option<Tone>, extra: bool| {
            let mut plot = plot(&format!("A(x) = {}", written(a)), a, known, STRONG);
            plot.dots
                .iter_mut()
                .for_each(|dot| dot.label = format!("A({}) = {}", real(dot.x), dot.label));
            plot.curves.extend(others.into_iter().flat_map(|tone| {
                impostors(a, known).map(|coefficients| Curve { coefficients, tone })
            }));
            let half = dot(a, &-&Coefficient::one_over(2), WRITTEN);
            plot.dots.extend(extra.then(|| Dot {
                label: format!("A({}) = {}", real(half.x), half.label),
                ..half
            }));
            [Block::Plots(vec![plot])]
        };
    let three = |with_c: bool| {
        let factors = [plot("A", a, &xs, STRONG), plot("B", b, &xs, STRONG)];
        let sums = [-1, 0, 1].map(|x| {
            let product = Line::of(
                if with_c { value_at(c, x) } else { "?".into() },
                ACCENT.strong(),
            );
            let factors = format!("= {} × {} =", value_at(a, x), bracketed(&value_at(b, x)));
            vec![
                format!("C({})", number(&Coefficient::integer(x))).into(),
                factors.into(),
                product,
            ]
        });
        let sums = Table::of([""; 0], sums.into());
        [
            Block::Plots(
                factors
                    .into_iter()
                    .chain(with_c.then(|| plot("C = A·B", c, &xs, WRITTEN)))
                    .collect(),
            ),
            Block::Table(sums),
        ]
    };
    vec![
        page(
            fitting(None, false),
            format!(
                "A polynomial is also a curve. To evaluate it is to put in a number for x, called a point, and get a value out. Here A is marked at {}.",
                counted(degree, "point")
            ),
        ),
        page(
            fitting(Some(GOOD), false),
            format!(
                "Would those values alone tell you A? No. All these curves have degree {degree} or less, and all of them pass through the marks."
            ),
        ),
        page(
            fitting(None, true),
            format!(
                "Add one more point, and only A is left. Two points pin down a line, three a parabola, and {} points a polynomial of degree {degree}. So a list of values describes A as fully as its coefficients do.",
                degree + 1
            ),
        ),
        page(
            three(false),
            "Why describe polynomials by values? Take A and B at the same points, and ask what the product C is there.",
        ),
        page(
            three(true),
            "At each point, C's value is A's value times B's value. No grid and no diagonals: one multiplication for each point.",
        ),
        page(
            [enough(subject)],
            format!(
                "But C has degree {} + {} = {}, so it takes {} points to pin it down. A and B must be evaluated at that many, although fewer would do for each of them.",
                a.degree(),
                b.degree(),
                c.degree(),
                c.len()
            ),
        ),
        quiz(
            "A has degree 3 and B has degree 2. How many points does it take to pin down their product?",
            2,
            [
                (
                    3 + 1,
                    "That pins down A, but the product has a higher degree.",
                ),
                (
                    3 + 2,
                    "That is the product's degree. It takes one point more.",
                ),
                (
                    3 + 2 + 1,
                    "The degrees add, and it takes one point more than the degree.",
                ),
            ],
        ),
    ]
}

fn real(x: f64) -> String {
    decimal(Float::new(x.into())).text()
}

fn reals(polynomial: &Polynomial) -> Vec<f64> {
    polynomial
        .coefficients()
        .iter()
        .map(|c| c.to_complex().re)
        .collect()
}

fn dot(polynomial: &Polynomial, x: &Coefficient, tone: Tone) -> Dot {
    let y = polynomial.at(x).to_complex().re;
    Dot {
        x: x.to_complex().re,
        y,
        label: real(y),
        tone,
    }
}

fn plot(title: &str, polynomial: &Polynomial, xs: &[Coefficient], tone: Tone) -> Plot {
    Plot {
        title: Line::of(title, STRONG),
        curves: vec![Curve {
            coefficients: reals(polynomial),
            tone: ACCENT,
        }],
        dots: xs.iter().map(|x| dot(polynomial, x, tone)).collect(),
    }
}

/// Two other polynomials of A's degree that agree with it at `xs`: A plus multiples of ∏(x − xᵢ).
fn impostors(a: &Polynomial, xs: &[Coefficient]) -> [Vec<f64>; 2] {
    let vanishing = xs.iter().fold(vec![1.0], |product: Vec<f64>, x| {
        let at = |k: usize| product.get(k).copied().unwrap_or(0.0);
        (0..=product.len())
            .map(|k| at(k.wrapping_sub(1)) - x.to_complex().re * at(k))
            .collect()
    });
    let size = reals(a)[1..].iter().map(|c| c.abs()).sum::<f64>() * 0.6 * xs.len() as f64;
    [size, -size].map(|factor| {
        reals(a)
            .iter()
            .zip(&vanishing)
            .map(|(c, v)| c + factor * v)
            .collect()
    })
}

fn enough(Subject { a, b, c, .. }: &Subject) -> Block<'static> {
    let row = |k: usize| {
        let x = k as i64 - c.degree() as i64 / 2;
        vec![
            Line::of(number(&Coefficient::integer(x)), FAINT),
            value_at(a, x).into(),
            Line::of("×", FAINT),
            value_at(b, x).into(),
            Line::of("=", PLAIN),
            Line::of(value_at(c, x), ACCENT),
        ]
    };
    Block::Table(Table::of(
        ["x", "A(x)", "", "B(x)", "", "C(x)"],
        (0..c.len()).map(row).collect(),
    ))
}
