//! Chapter 8: V(ω)·V(ω⁻¹) = N·I, so the way back is the FFT again.

use num_complex::Complex64;

use super::roots::root_value;
use super::{Page, Subject, page, quiz};
use crate::engine::{Path, Phase, Settings};
use crate::explain::walk::Walk;
use crate::figure::blocks::{Block, Mark, Table, Wheel};
use crate::math::{Coefficient, Float, root_of_unity};
use crate::notation::numbers::{self, Format, decimal};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, WRITTEN};
use crate::notation::{bracketed, lowered, number, point};

const N: usize = 4;

pub(super) fn pages(subject: &Subject) -> Vec<Page> {
    let done = subject
        .small
        .timeline
        .transform(Phase::EvaluateA)
        .last_step(Path::TOP);
    let mut cancelling = identity(1, 0);
    let marks = (0..N)
        .map(|k| Mark {
            index: k,
            label: root_value(k as i64, N),
            tone: WRITTEN,
        })
        .collect();
    cancelling.push(Block::Wheels(vec![Wheel {
        caption: Line::default(),
        points: N,
        turn: 1,
        marks,
    }]));
    vec![
        Page::Matrix(done, worked_row(subject), "The way back is still missing. Write evaluation as a table, or matrix, called V(ω). A row holds the powers of one point; here ω⁴ = 1, so they start over. Multiply a row by the coefficients, entry by entry, and add up: that is A at that point.".into()),
        page(identity(1, 1), "To undo V(ω), try ω⁻¹ = 1/ω, which turns the other way. Doing one and then the other is their product, where each entry is a row times a column. With the second of each, the turns cancel and the sum is N."),
        page(cancelling, "Off the diagonal, the terms spread evenly round the circle and add up to 0. The product is N·I, where I, with ones down its diagonal, changes nothing. So V(ω⁻¹) undoes V(ω), apart from a factor of N."),
        page(round_trip(subject), "Multiplying by such a matrix is just what the FFT does quickly. So to interpolate: treat the values as coefficients, run the FFT with ω⁻¹, and divide once by N. A's coefficients are back."),
        quiz(
            "A product of degree 6 is interpolated from 8 points. What are the outputs divided by?",
            2,
            [("6", "That is the degree, a common slip. The factor counts the points."), ("7", "That is the number of coefficients. The factor counts the points."), ("8", "It is N: one for each term in a row of the matrix.")],
        ),
    ]
}

/// The second row of V(ω) times the coefficients.
fn worked_row(Subject { a, small, .. }: &Subject) -> String {
    let terms: Vec<_> = (0..N)
        .map(|k| {
            format!(
                "{}·{}",
                bracketed(&root_value(k as i64, N)),
                bracketed(&number(&a.coefficient(k)))
            )
        })
        .collect();
    format!(
        "Row 2, with ω = i: {} = {}",
        terms.join(" + "),
        numbers::write(&small.timeline.values()[1], Format::Decimal).text()
    )
}

/// V(ω), V(ω⁻¹) and their product, with one entry worked out.
fn identity(row: usize, column: usize) -> Vec<Block<'static>> {
    let term = |j: usize, k: usize, m: usize| (j * m) as i64 - (m * k) as i64;
    let entry = |j, k| {
        decimal(Float {
            z: (0..N)
                .map(|m| root_of_unity(term(j, k, m), N))
                .sum::<Complex64>(),
            error: 1e-12,
        })
        .text()
    };
    let matrix = |cell: &dyn Fn(usize) -> (String, bool), lit| {
        let cells = (0..N).map(cell).map(|(text, on)| {
            [
                (" ".repeat(3 - text.chars().count()), PLAIN),
                (text, if on { lit } else { PLAIN }),
            ]
        });
        Line::of("│", FAINT)
            .then(Line(cells.flatten().collect()))
            .and(" │", FAINT)
    };
    let line = |j: usize| {
        let between = |sign: &str| Line::from(if j == 1 { sign } else { "" });
        vec![
            matrix(
                &|m| (root_value((j * m) as i64, N), j == row),
                ACCENT.read(),
            ),
            between("×"),
            matrix(
                &|k| (root_value(-((j * k) as i64), N), k == column),
                ACCENT.read(),
            ),
            between("="),
            matrix(&|k| (entry(j, k), (j, k) == (row, column)), WRITTEN),
        ]
    };
    let factor = |power: i64| bracketed(&root_value(power, N));
    let products: Vec<_> = (0..N)
        .map(|m| {
            format!(
                "{}·{}",
                factor((row * m) as i64),
                factor(-((m * column) as i64))
            )
        })
        .collect();
    let terms: Vec<_> = (0..N).map(|m| factor(term(row, column, m))).collect();
    vec![
        Block::Table(Table::of(
            [
                "V(ω), with ω = i",
                "",
                "V(ω⁻¹)",
                "",
                if row == column {
                    "product"
                } else {
                    "product = N·I"
                },
            ],
            (0..N).map(line).collect(),
        )),
        Block::Gap,
        Block::Text(
            Line::from(format!(
                "{} = {} = ",
                products.join(" + "),
                terms.join(" + ")
            ))
            .and(entry(row, column), WRITTEN),
        ),
    ]
}

fn round_trip(subject: &Subject) -> Vec<Block<'static>> {
    let there = &subject.small.timeline;
    let values = there
        .values()
        .iter()
        .map(|value| Coefficient::nearest(value.to_complex(), &there.problem.denominator));
    let Ok(back) = Walk::new(
        vec![values.collect()],
        Settings {
            inverse: true,
            ..Settings::default()
        },
    ) else {
        return Vec::new();
    };
    let text = |value| numbers::write(value, Format::Decimal).text();
    let row = |k: usize| {
        vec![
            format!("A({}) = {}", point(k as i64), text(&there.values()[k])).into(),
            Line::of(
                text(&back.timeline.transform(Phase::Interpolate).level(0)[k]),
                ACCENT,
            ),
            Line::of(
                format!("a{} = {}", lowered(k), text(&back.timeline.values()[k])),
                STRONG,
            ),
        ]
    };
    vec![Block::Table(Table::of(
        [
            "A's values".into(),
            "→ FFT with ω⁻¹".into(),
            format!("→ divide by {N}"),
        ],
        (0..N).map(row).collect(),
    ))]
}
