//! Chapter 1: the schoolbook product, and Karatsuba's improvement.

use super::{Page, Subject, defined, page, quiz, written};
use crate::figure::blocks::{Bar, Block, Table};
use crate::math::{Coefficient, Polynomial, product};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, WRITTEN};
use crate::notation::{self, bracketed, grouped, lowered, monomial, number, raised};

pub(super) fn pages(subject: &Subject) -> Vec<Page> {
    let Subject { a, b, c, .. } = subject;
    let k = a.degree().max(b.degree());
    let list = |p: &Polynomial| {
        p.coefficients()
            .iter()
            .map(number)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let listed = |name: &str, p| {
        Block::Text(
            Line::of(format!("coefficients of {name}: "), FAINT)
                .and(format!("[{}]", list(p)), ACCENT),
        )
    };
    let addends: Vec<_> = (k.saturating_sub(b.degree())..=k.min(a.degree()))
        .map(|i| bracketed(&number(&(&a.coefficient(i) * &b.coefficient(k - i)))))
        .collect();
    let sum = Line::from(format!("c{} = {} = ", lowered(k), addends.join(" + ")))
        .and(number(&c.coefficient(k)), WRITTEN);
    let mut pages = vec![
        page(
            [
                defined("A(x)", a),
                listed("A", a),
                Block::Gap,
                defined("B(x)", b),
                listed("B", b),
                Block::Gap,
                Block::text("C(x) = A(x)·B(x) = ?"),
            ],
            "A polynomial is stored as its list of coefficients, constant term first. Its degree is its highest power. This lesson finds the product C by a fast and surprising route: the fast Fourier transform, or FFT. Press → to go on.",
        ),
        page(
            [grid(subject, None)],
            format!(
                "The schoolbook way multiplies every term of A by every term of B. Each cell of this grid is one multiplication: {} × {} = {} of them.",
                a.len(),
                b.len(),
                a.len() * b.len()
            ),
        ),
        page(
            [
                grid(subject, Some(k)),
                Block::Gap,
                Block::Text(sum),
                Block::Gap,
                defined("C(x)", c),
            ],
            format!(
                "Cells with the same power of x lie on a diagonal. The marked one adds up to c{}, the coefficient of {} in C. With n coefficients each, the grid has n² cells: that is the cost to beat.",
                lowered(k),
                monomial(k)
            ),
        ),
    ];
    pages.extend(karatsuba(subject));
    pages.push(quiz(
        "A and B both become twice as long. How many times more multiplications does the schoolbook way need?",
        2,
        [("2 times", "Both sides of the grid double, not just one."), ("3 times", "That is Karatsuba's way: three half-size products."), ("4 times", "The grid is twice as wide and twice as tall.")],
    ));
    pages
}

fn term(c: &Coefficient, power: usize) -> String {
    notation::polynomial(&[vec![Coefficient::ZERO; power], vec![c.clone()]].concat())
}

fn grid(Subject { a, b, .. }: &Subject, diagonal: Option<usize>) -> Block<'static> {
    let edge = |p: &Polynomial, k: usize| {
        if p.coefficient(k).is_zero() && k > 0 {
            format!("0{}", monomial(k))
        } else {
            term(&p.coefficient(k), k)
        }
    };
    let head = (0..b.len()).map(|j| Line::marked(&edge(b, j), STRONG));
    let cell = |i: usize, j: usize| {
        Line::marked(
            &term(&(&a.coefficient(i) * &b.coefficient(j)), i + j),
            if diagonal == Some(i + j) {
                WRITTEN
            } else {
                PLAIN
            },
        )
    };
    let row = |i| {
        [Line::of(edge(a, i), STRONG), Line::of("│", FAINT)]
            .into_iter()
            .chain((0..b.len()).map(|j| cell(i, j)))
            .collect()
    };
    Block::Table(Table::of(
        [Line::from("A × B"), Line::from("│")]
            .into_iter()
            .chain(head),
        (0..a.len()).map(row).collect(),
    ))
}

fn karatsuba(Subject { a, b, .. }: &Subject) -> [Page; 3] {
    let half = a.len().max(b.len()).div_ceil(2);
    let [[p, q], [r, s]] = [a, b].map(|of| {
        [0, half]
            .map(|from| Polynomial::new((from..from + half).map(|k| of.coefficient(k)).collect()))
    });
    let times = |x: &Polynomial, y: &Polynomial| product::exact(x, y).unwrap_or_else(|_| x.clone());
    let plus = |x: &Polynomial, y: &Polynomial, sign: i64| {
        Polynomial::new(
            (0..2 * half)
                .map(|k| &x.coefficient(k) + &(&y.coefficient(k) * &Coefficient::integer(sign)))
                .collect(),
        )
    };
    let (low, high, sums) = (
        times(&p, &r),
        times(&q, &s),
        times(&plus(&p, &q, 1), &plus(&r, &s, 1)),
    );
    let (shift, double) = (monomial(half), monomial(2 * half));
    let figure = |products: Vec<(&str, Polynomial)>| {
        let rows = products.iter().enumerate().map(|(k, (name, value))| {
            vec![
                Line::of(format!("{}.", k + 1), FAINT),
                Line::of(*name, ACCENT),
                format!("= {}", written(value)).into(),
            ]
        });
        vec![
            Block::text(format!(
                "A = P + {shift}·Q   with P = {} and Q = {}",
                written(&p),
                written(&q)
            )),
            Block::text(format!(
                "B = R + {shift}·S   with R = {} and S = {}",
                written(&r),
                written(&s)
            )),
            Block::Gap,
            Block::Text(Line::of(
                format!("C = PR + {shift}·(PS + QR) + {double}·QS"),
                STRONG,
            )),
            Block::Gap,
            Block::Table(Table::of(["", "product"], rows.collect())),
        ]
    };
    let middle = plus(&plus(&sums, &low, -1), &high, -1);
    let four = figure(vec![
        ("PR", low.clone()),
        ("QS", high.clone()),
        ("PS", times(&p, &s)),
        ("QR", times(&q, &r)),
    ]);
    let mut three = figure(vec![("PR", low), ("QS", high), ("(P+Q)(R+S)", sums)]);
    three.extend([
        Block::Gap,
        Block::Text(Line::from("PS + QR = (P+Q)(R+S) − PR − QS = ").and(written(&middle), WRITTEN)),
    ]);
    let halvings = 10;
    let bar = |label: &str, products: u64, tone| Bar {
        label: label.into(),
        count: products.pow(halvings),
        tone,
        remark: format!("= {products}{}", raised(halvings)),
    };
    [
        page(
            four,
            "Can we do better? Cut each polynomial into a low half and a high half. C is then made of four half-size products, which is just as much work as before.",
        ),
        page(
            three,
            "Karatsuba's trick: we need only the sum PS + QR, not its two parts. One product of sums holds it, once PR and QS are taken away. Three products do the work of four.",
        ),
        page(
            [
                Block::text(format!(
                    "Multiplications for {} coefficients each:",
                    grouped(1 << halvings)
                )),
                Block::Gap,
                Block::Bars(vec![
                    bar("schoolbook", 4, PLAIN),
                    bar("Karatsuba", 3, ACCENT),
                ]),
            ],
            format!(
                "Use the trick inside each product, and again: {halvings} halvings here. Doubling n now triples the work, which is written n^{:.3}. The FFT also halves, but it needs only two half-size problems.",
                3f64.log2()
            ),
        ),
    ]
}
