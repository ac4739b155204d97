//! Chapter 4: x and −x share the even and odd halves, but real points pair up only once.

use super::{Page, Subject, page, quiz, value_at, written};
use crate::figure::blocks::{Block, Cross, Table};
use crate::math::{Coefficient, Polynomial};
use crate::notation::text::{ACCENT, BAD, EVEN, GOOD, Line, ODD, PLAIN, Tone, WRITTEN};
use crate::notation::{self, bracketed, number};

pub(super) fn pages(Subject { a, .. }: &Subject) -> Vec<Page> {
    let [even, odd] = a.halves();
    let mirrored = Polynomial::new(
        a.coefficients()
            .iter()
            .enumerate()
            .map(|(k, c)| if k % 2 == 0 { c.clone() } else { -c })
            .collect(),
    );
    let coloured = |name: &str, p: &Polynomial| {
        Block::Text(
            notation::terms(p.coefficients(), 'x').fold(Line::from(name), |line, (power, term)| {
                line.and(term, Tone::parity(power).strong())
            }),
        )
    };
    let squared = |half: &Polynomial| format!("({})", written(half).replace('x', "x²"));
    let halves = || {
        vec![
            coloured("A(x)  = ", a),
            Block::Text(
                Line::from("      = ")
                    .and(squared(&even), EVEN)
                    .and(" + x·", PLAIN)
                    .and(squared(&odd), ODD),
            ),
            Block::Gap,
            Block::Text(Line::of(
                format!("Aₑ(y) = {}", written(&even).replace('x', "y")),
                EVEN,
            )),
            Block::Text(Line::of(
                format!("Aₒ(y) = {}", written(&odd).replace('x', "y")),
                ODD,
            )),
            Block::Gap,
            Block::Text(
                Line::from("A(x)  = ")
                    .and("Aₑ(x²)", EVEN)
                    .and(" + x·", PLAIN)
                    .and("Aₒ(x²)", ODD),
            ),
            Block::Text(
                Line::from("A(−x) = ")
                    .and("Aₑ(x²)", EVEN)
                    .and(" − x·", PLAIN)
                    .and("Aₒ(x²)", ODD),
            ),
        ]
    };
    let x = 2;
    let (e, o) = (value_at(&even, x * x), value_at(&odd, x * x));
    let output = |point: i64, sign: char| {
        Line::from(format!(
            "A({}) = {e} {sign} {x}·{} = ",
            number(&Coefficient::integer(point)),
            bracketed(&o)
        ))
        .and(value_at(a, point), WRITTEN)
    };
    let inputs = [
        Line::of(format!("Aₑ({}) = {e}", x * x), EVEN),
        Line::of(format!("Aₒ({}) = {o}", x * x), ODD),
    ];
    let mut shared = halves();
    shared.extend([
        Block::Gap,
        Block::Cross(Cross {
            inputs,
            twiddle: x.to_string(),
            outputs: [output(x, '+'), output(-x, '−')],
        }),
    ]);
    let real = [1, -1, 2, -2].map(Coefficient::integer);
    let with_i = [
        Coefficient::ONE,
        Coefficient::integer(-1),
        Coefficient::i(),
        -&Coefficient::i(),
    ];
    let (e, o) = (5, 3);
    vec![
        page(
            [coloured("A(x)  = ", a), coloured("A(−x) = ", &mirrored)],
            "Compare A at a point x and at its opposite, −x. The terms with even powers stay the same. The terms with odd powers only change sign. It is nearly the same sum twice.",
        ),
        page(
            halves(),
            "So gather the even powers, and take an x out of the odd ones. Both brackets then hold only x². Write y for x², and they are two half-size polynomials: Aₑ from the even powers, and Aₒ from the odd.",
        ),
        page(
            shared,
            format!(
                "Try x = {x}. Evaluate each half once, at x² = {}, and multiply Aₒ's value by x. Adding gives one value of A and subtracting gives another. The crossing lines give this step its name: a butterfly.",
                x * x
            ),
        ),
        page(
            [squarings(&real, 2)],
            "So A at four paired points needs Aₑ and Aₒ at only two. Now we would like to use the trick again on each half, but the squares are not opposites. Squares of real numbers are never negative.",
        ),
        page(
            [squarings(&with_i, 3)],
            "We need a number whose square is −1. There is one among the complex numbers: it is called i. With the points 1, −1, i and −i, the squares pair up again, all the way down.",
        ),
        quiz(
            format!("Aₑ({0}) = {e} and Aₒ({0}) = {o}. What is A(−{x})?", x * x),
            0,
            [
                (e - x * o, "The even half, minus x times the odd half."),
                (e - o, "The odd half must first be multiplied by x."),
                (
                    e + x * o,
                    "That is A at the positive point. At its opposite, subtract.",
                ),
            ]
            .map(|(value, reply)| (number(&Coefficient::integer(value)), reply)),
        ),
    ]
}

/// Points, their squares and so on, each row marked by whether it pairs up.
fn squarings(points: &[Coefficient], levels: usize) -> Block<'static> {
    let (mut points, mut rows) = (points.to_vec(), Vec::new());
    for name in ["points for A", "their squares", "squared again"]
        .into_iter()
        .take(levels)
    {
        let verdict = match points.len() {
            1 => Line::of("one point: done", GOOD),
            _ if points.iter().all(|x| points.contains(&-x)) => {
                Line::of("✓ in opposite pairs", GOOD)
            }
            _ => Line::of("✗ no opposite pairs", BAD),
        };
        let width = 24 / points.len();
        let spread: String = points
            .iter()
            .map(|x| format!("{:^width$}", number(x)))
            .collect();
        rows.push(vec![
            name.into(),
            Line::of(spread, ACCENT.strong()),
            verdict,
        ]);
        let joins = format!(
            "{:^1$}",
            format!("└{0}┬{0}┘", "─".repeat(width / 2 - 1)),
            2 * width
        )
        .repeat(points.len() / 2);
        rows.push(vec![Line::default(), joins.into()]);
        points = points.iter().step_by(2).map(|x| x * x).collect();
    }
    rows.pop();
    Block::Table(Table::of([""; 0], rows))
}
