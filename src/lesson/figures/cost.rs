//! The schoolbook product, and Karatsuba's improvement.

use super::{Blocks, defined, table, written};
use crate::figure::blocks::{Bar, Block};
use crate::lesson::Subject;
use crate::math::{Coefficient, Polynomial};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, Tone, WRITTEN};
use crate::notation::{self, bracketed, grouped, lowered, monomial, number, raised};

/// How often the bars' polynomials can be halved.
pub(crate) const HALVINGS: u32 = 10;

pub(super) fn operands(subject: &Subject) -> Blocks {
    vec![
        defined("A(x)", &subject.a),
        listed("A", &subject.a),
        Block::Gap,
        defined("B(x)", &subject.b),
        listed("B", &subject.b),
        Block::Gap,
        Block::text("C(x) = A(x)·B(x) = ?"),
    ]
}

fn listed(name: &str, polynomial: &Polynomial) -> Block<'static> {
    let numbers: Vec<_> = polynomial.coefficients().iter().map(number).collect();
    let list = format!("[{}]", numbers.join(", "));
    Block::Text(Line::of(format!("coefficients of {name}: "), FAINT).and(list, ACCENT))
}

pub(super) fn grid(subject: &Subject) -> Blocks {
    vec![products(subject, None)]
}

/// The cells that add up to the coefficient of xᵏ.
pub(super) fn diagonal(subject: &Subject, k: usize) -> Blocks {
    let Subject { a, b, c, .. } = subject;
    let mut names = Vec::new();
    let mut addends = Vec::new();
    for i in k.saturating_sub(b.degree())..=k.min(a.degree()) {
        let product = &a.coefficient(i) * &b.coefficient(k - i);
        names.push(format!("a{}b{}", lowered(i), lowered(k - i)));
        addends.push(bracketed(&number(&product)));
    }
    let mut sides = vec![format!("c{}", lowered(k)), names.join(" + ")];
    if addends.len() > 1 {
        sides.push(addends.join(" + "));
    }
    let sum = Line::from(sides.join(" = ") + " = ").and(number(&c.coefficient(k)), WRITTEN);
    vec![
        products(subject, Some(k)),
        Block::Gap,
        Block::Text(sum),
        Block::Gap,
        defined("C(x)", c),
    ]
}

/// Every term of A times every term of B.
fn products(subject: &Subject, lit_power: Option<usize>) -> Block<'static> {
    let Subject { a, b, .. } = subject;
    let mut head = vec![Line::from("A × B"), Line::from("│")];
    for j in 0..b.len() {
        head.push(Line::marked(&edge_term(b, j), STRONG));
    }
    let mut rows = Vec::new();
    for i in 0..a.len() {
        let mut row = vec![Line::of(edge_term(a, i), STRONG), Line::of("│", FAINT)];
        for j in 0..b.len() {
            let product = &a.coefficient(i) * &b.coefficient(j);
            let tone = if lit_power == Some(i + j) {
                WRITTEN
            } else {
                PLAIN
            };
            row.push(Line::marked(&term(product, i + j), tone));
        }
        rows.push(row);
    }
    table(head, rows)
}

/// On the grid's edge even a zero term shows its power.
fn edge_term(polynomial: &Polynomial, power: usize) -> String {
    let coefficient = polynomial.coefficient(power);
    if coefficient.is_zero() && power > 0 {
        format!("0{}", monomial(power))
    } else {
        term(coefficient, power)
    }
}

fn term(coefficient: Coefficient, power: usize) -> String {
    let mut coefficients = vec![Coefficient::ZERO; power];
    coefficients.push(coefficient);
    notation::polynomial(&coefficients)
}

/// A = P + xʰ·Q and B = R + xʰ·S.
struct Cut {
    h: usize,
    p: Polynomial,
    q: Polynomial,
    r: Polynomial,
    s: Polynomial,
}

impl Cut {
    fn of(subject: &Subject) -> Self {
        let Subject { a, b, .. } = subject;
        let h = a.len().max(b.len()).div_ceil(2);
        let half = |whole: &Polynomial, from: usize| tabulate(h, |k| whole.coefficient(from + k));
        Self {
            h,
            p: half(a, 0),
            q: half(a, h),
            r: half(b, 0),
            s: half(b, h),
        }
    }

    /// The cut, and a numbered list of named products.
    fn with_products(&self, products: &[(&str, Polynomial)]) -> Blocks {
        let shift = monomial(self.h);
        let double_shift = monomial(2 * self.h);
        let mut rows = Vec::new();
        for (place, (name, product)) in (1..).zip(products) {
            rows.push(vec![
                Line::of(format!("{place}."), FAINT),
                Line::of(*name, ACCENT),
                Line::from(format!("= {}", written(product))),
            ]);
        }
        vec![
            Block::text(format!(
                "A = P + {shift}·Q   with P = {} and Q = {}",
                written(&self.p),
                written(&self.q)
            )),
            Block::text(format!(
                "B = R + {shift}·S   with R = {} and S = {}",
                written(&self.r),
                written(&self.s)
            )),
            Block::Gap,
            Block::Text(Line::of(
                format!("C = PR + {shift}·(PS + QR) + {double_shift}·QS"),
                STRONG,
            )),
            Block::Gap,
            table(["", "product"], rows),
        ]
    }
}

pub(super) fn four_products(subject: &Subject) -> Blocks {
    let cut = Cut::of(subject);
    cut.with_products(&[
        ("PR", times(&cut.p, &cut.r)),
        ("QS", times(&cut.q, &cut.s)),
        ("PS", times(&cut.p, &cut.s)),
        ("QR", times(&cut.q, &cut.r)),
    ])
}

pub(super) fn three_products(subject: &Subject) -> Blocks {
    let cut = Cut::of(subject);
    let low = times(&cut.p, &cut.r);
    let high = times(&cut.q, &cut.s);
    let sums = times(&plus(&cut.p, &cut.q), &plus(&cut.r, &cut.s));
    let middle = minus(&sums, &plus(&low, &high));
    let trick = Line::from("PS + QR = (P+Q)(R+S) − PR − QS = ").and(written(&middle), WRITTEN);
    let mut blocks = cut.with_products(&[("PR", low), ("QS", high), ("(P+Q)(R+S)", sums)]);
    blocks.extend([Block::Gap, Block::Text(trick)]);
    blocks
}

fn tabulate(terms: usize, coefficient: impl Fn(usize) -> Coefficient) -> Polynomial {
    Polynomial::new((0..terms).map(coefficient).collect())
}

pub(super) fn plus(x: &Polynomial, y: &Polynomial) -> Polynomial {
    tabulate(x.len().max(y.len()), |k| {
        &x.coefficient(k) + &y.coefficient(k)
    })
}

fn minus(x: &Polynomial, y: &Polynomial) -> Polynomial {
    plus(x, &tabulate(y.len(), |k| -&y.coefficient(k)))
}

/// By the definition, which unlike the fast product refuses nothing.
pub(super) fn times(x: &Polynomial, y: &Polynomial) -> Polynomial {
    tabulate(x.len() + y.len(), |k| {
        let mut sum = Coefficient::ZERO;
        for i in 0..=k {
            sum = &sum + &(&x.coefficient(i) * &y.coefficient(k - i));
        }
        sum
    })
}

pub(super) fn karatsuba_bars() -> Blocks {
    let terms = grouped(1 << HALVINGS);
    vec![
        Block::text(format!("Multiplications for {terms} coefficients each:")),
        Block::Gap,
        Block::Bars(vec![
            bar("schoolbook", 4, PLAIN),
            bar("Karatsuba", 3, ACCENT),
        ]),
    ]
}

fn bar(label: &str, products_per_halving: u64, tone: Tone) -> Bar {
    Bar {
        label: label.to_owned(),
        count: products_per_halving.pow(HALVINGS),
        tone,
        remark: format!("= {products_per_halving}{}", raised(HALVINGS)),
    }
}
