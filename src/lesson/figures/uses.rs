//! What else is a polynomial product: whole numbers, a filtered signal, and the same modulo a prime.

use dashu_int::UBig;
use num_complex::Complex64;

use super::{Blocks, defined, integer, list, table, written};
use crate::error::Error;
use crate::figure::blocks::{Block, Mark, Wheel};
use crate::lesson::call::Call;
use crate::lesson::page::Figure;
use crate::lesson::subject::Subject;
use crate::math::{Base, Coefficient, Modulus, Polynomial, root_of_unity};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, WRITTEN};
use crate::notation::{bracketed, lowered, point};

/// Enough points for any subject's product.
const N: usize = 8;
const BASES: [(&str, u64); 3] = [("10", 10), ("100", 100), ("1000", 1000)];
/// The first primes with roots of order N.
const PRIMES: [(&str, u64); 5] = [("17", 17), ("41", 41), ("73", 73), ("89", 89), ("97", 97)];

/// The figure, if the call names one of this file's.
pub(super) fn named(call: &mut Call, subject: &Subject) -> Result<Option<Figure>, Error> {
    let blocks = match call.name {
        "digits" => digits(
            subject,
            Base::new(call.word("base", &BASES)?).unwrap_or(Base::TEN),
        ),
        "carrying" => {
            let mut sums = digit_sums(subject, Base::TEN);
            // What the last coefficient passes on needs places too.
            let places = Base::TEN.number(&sums).to_string().len();
            sums.resize(places, Coefficient::ZERO);
            carrying(subject, &sums, call.number("place", 0..=sums.len() - 1)?)
        }
        "echoes" => echoes(subject, call.number("copies", 1..=subject.b.len())?),
        "gains" => gains(subject),
        "remainders" => remainders(subject, prime(call)?),
        "residue-wheel" => residue_wheel(prime(call)?),
        "residue-product" => residue_product(subject, prime(call)?),
        _ => return Ok(None),
    };
    Ok(Some(Figure::Blocks(blocks)))
}

/// The placeholders whose names begin with `uses.`. They are all modulo 17.
pub(in crate::lesson) fn placeholder(call: &mut Call) -> Result<String, Error> {
    let p = Modulus::SEVENTEEN;
    let root = p.default_root(N);
    Ok(match call.name {
        "uses.N" => N.to_string(),
        "uses.root" => root.to_string(),
        "uses.root-squared" => p.mul(root, root).to_string(),
        "uses.cycle" => {
            let first = call.number("from", 1..=p.get() as usize - 1)? as u64;
            let member = |k| p.mul(first, p.pow(root, k)).to_string();
            (0..N as u64).map(member).collect::<Vec<_>>().join(", ")
        }
        _ => return Err(call.unknown("placeholder")),
    })
}

fn prime(call: &mut Call) -> Result<Modulus, Error> {
    Ok(Modulus::new(call.word("p", &PRIMES)?).unwrap_or(Modulus::SEVENTEEN))
}

/// A subject's coefficients are small whole numbers.
fn integers(polynomial: &Polynomial) -> Vec<i64> {
    polynomial
        .coefficients()
        .iter()
        .filter_map(Coefficient::to_i64)
        .collect()
}

/// The value at 10, without the minus signs.
fn whole_number(polynomial: &Polynomial) -> u64 {
    let highest_first = integers(polynomial).into_iter().rev();
    highest_first.fold(0, |number, c| Base::TEN.get() * number + c.unsigned_abs())
}

fn digit_polynomial(polynomial: &Polynomial, base: Base) -> Polynomial {
    Polynomial::new(base.digits(&UBig::from(whole_number(polynomial))))
}

/// The coefficients of the product of the two numbers' polynomials.
fn digit_sums(subject: &Subject, base: Base) -> Vec<Coefficient> {
    let a = integers(&digit_polynomial(&subject.a, base));
    let b = integers(&digit_polynomial(&subject.b, base));
    let mut sums = vec![0; a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        for (j, y) in b.iter().enumerate() {
            sums[i + j] += x * y;
        }
    }
    sums.into_iter().map(Coefficient::integer).collect()
}

fn digits(subject: &Subject, base: Base) -> Blocks {
    let mut rows = Vec::new();
    for factor in [&subject.a, &subject.b] {
        rows.push(vec![
            Line::of(whole_number(factor).to_string(), STRONG),
            Line::of(written(&digit_polynomial(factor, base)), ACCENT),
        ]);
    }
    vec![
        table(
            [
                "number".to_owned(),
                format!("is this polynomial at x = {base}"),
            ],
            rows,
        ),
        Block::Gap,
        defined("Their product", &Polynomial::new(digit_sums(subject, base))),
    ]
}

fn carrying(subject: &Subject, sums: &[Coefficient], lit: usize) -> Blocks {
    let mut rows = Vec::new();
    for (k, place) in Base::TEN.carry(sums).iter().enumerate() {
        let tone = if k == lit { WRITTEN } else { PLAIN };
        let total = &place.sum + &place.carried_in;
        let mut row = vec![
            Line::of(k.to_string(), FAINT),
            Line::from(place.sum.to_string()),
        ];
        row.extend([
            Line::from(format!("{} + {} = {total}", place.sum, place.carried_in)),
            Line::marked(&place.digit.to_string(), tone),
            Line::marked(&place.carried_on.to_string(), tone),
        ]);
        rows.push(row);
    }
    let factors = format!(
        "{} × {} = ",
        whole_number(&subject.a),
        whole_number(&subject.b)
    );
    vec![
        table(
            [
                "place",
                "coefficient",
                "with what was passed",
                " digit",
                " passed on",
            ],
            rows,
        ),
        Block::Gap,
        Block::Text(
            Line::from(format!("Read from the last place back, {factors}"))
                .and(Base::TEN.number(sums).to_string(), STRONG),
        ),
    ]
}

/// The first delayed copies of the signal, and their sum.
fn echoes(subject: &Subject, copies: usize) -> Blocks {
    let signal = integers(&subject.a);
    let mut heard = vec![0; subject.c.len()];
    let mut rows = Vec::new();
    for (delay, strength) in integers(&subject.b).into_iter().enumerate().take(copies) {
        let mut row = vec![Line::default(); 1 + heard.len()];
        row[0] = Line::from(format!("delay {delay}, times {}", integer(strength)));
        for (time, sample) in (delay..).zip(&signal) {
            heard[time] += strength * sample;
            row[1 + time] = Line::from(integer(strength * sample));
        }
        rows.push(row);
    }
    let mut total = vec![Line::of("the sum, y", STRONG)];
    total.extend(
        heard
            .iter()
            .map(|&sample| Line::of(integer(sample), ACCENT.strong())),
    );
    rows.extend([Vec::new(), total]);
    let times = (0..heard.len()).map(|time| time.to_string());
    vec![
        Block::text(format!("The signal x = {}", list(subject.a.coefficients()))),
        Block::text(format!(
            "The strengths h = {}",
            list(subject.b.coefficients())
        )),
        Block::Gap,
        table(["time n".to_owned()].into_iter().chain(times), rows),
    ]
}

/// The tones above N/2 mirror those below it.
fn gains(subject: &Subject) -> Blocks {
    let mut rows = Vec::new();
    for k in 0..=N / 2 {
        let strength = |polynomial: &Polynomial| {
            let terms = (0..).zip(polynomial.coefficients());
            let value: Complex64 = terms
                .map(|(j, c)| c.to_complex() * root_of_unity(j * k as i64, N))
                .sum();
            format!("{:.2}", value.norm())
        };
        rows.push(vec![
            Line::of(k.to_string(), FAINT),
            Line::from(strength(&subject.a)),
            Line::from(strength(&subject.b)),
            Line::of(strength(&subject.c), ACCENT),
        ]);
    }
    vec![
        Block::text(format!(
            "Strengths at N = {N}, to two decimals. The other tones mirror these."
        )),
        Block::Gap,
        table(
            [
                "tone k",
                "in the signal",
                "times the filter's",
                "in the result",
            ],
            rows,
        ),
    ]
}

fn residues(polynomial: &Polynomial, p: Modulus) -> Vec<u64> {
    let residue = |c: i64| c.rem_euclid(p.get() as i64) as u64;
    integers(polynomial).into_iter().map(residue).collect()
}

/// A(x)·B(x) at a few points, with the remainders taken last and taken first.
fn remainders(subject: &Subject, p: Modulus) -> Blocks {
    let remainder = |value: i64| value.rem_euclid(p.get() as i64);
    let mut rows = Vec::new();
    for x in 1..=5 {
        let a = value_at(&subject.a, x);
        let b = value_at(&subject.b, x);
        let small = remainder(a) * remainder(b);
        rows.push(vec![
            Line::of(x.to_string(), FAINT),
            Line::from(format!(
                "{} × {} = {}",
                integer(a),
                bracketed(&integer(b)),
                integer(a * b)
            )),
            Line::of(remainder(a * b).to_string(), ACCENT.strong()),
            Line::from(format!("{} × {} = {small}", remainder(a), remainder(b))),
            Line::of(remainder(small).to_string(), ACCENT.strong()),
        ]);
    }
    vec![
        Block::text(format!("Remainders after dividing by {p}:")),
        Block::Gap,
        table(
            ["x", "A(x) × B(x)", "leaves", "remainders first", "leaves"],
            rows,
        ),
    ]
}

fn value_at(polynomial: &Polynomial, x: i64) -> i64 {
    integers(polynomial)
        .iter()
        .rev()
        .fold(0, |value, c| value * x + c)
}

fn residue_wheel(p: Modulus) -> Blocks {
    let root = p.default_root(N);
    let mut marks = Vec::new();
    for index in 0..N {
        let is_omega_or_opposite = index % (N / 2) == 1;
        marks.push(Mark {
            index,
            value: None,
            label: format!("{} = {}", point(index as i64), p.pow(root, index as u64)),
            tone: if is_omega_or_opposite { WRITTEN } else { PLAIN },
        });
    }
    vec![Block::Wheels(vec![Wheel {
        caption: Line::from(format!("the powers of ω = {root}, modulo {p}")),
        points: N,
        turn: 1,
        marks,
    }])]
}

/// A list's values at the N powers of `root`.
fn transform(entries: &[u64], root: u64, p: Modulus) -> Vec<u64> {
    let at = |x: u64| {
        entries
            .iter()
            .rev()
            .fold(0, |value, &c| p.add(p.mul(value, x), c))
    };
    (0..N as u64).map(|k| at(p.pow(root, k))).collect()
}

fn residue_product(subject: &Subject, p: Modulus) -> Blocks {
    let root = p.default_root(N);
    // x^(p−1) is 1, so one power fewer is 1/x.
    let reciprocal = |x: u64| p.pow(x, p.get() - 2);
    let a = transform(&residues(&subject.a, p), root, p);
    let b = transform(&residues(&subject.b, p), root, p);
    let c: Vec<u64> = a.iter().zip(&b).map(|(&x, &y)| p.mul(x, y)).collect();
    let unscaled = transform(&c, reciprocal(root), p);
    let scale = reciprocal(N as u64);

    let mut rows = Vec::new();
    for k in 0..N {
        rows.push(vec![
            Line::of(p.pow(root, k as u64).to_string(), FAINT),
            Line::from(a[k].to_string()),
            Line::from(b[k].to_string()),
            Line::of(c[k].to_string(), ACCENT),
            Line::from(unscaled[k].to_string()),
            Line::of(
                format!("c{} = {}", lowered(k), p.mul(unscaled[k], scale)),
                STRONG,
            ),
        ]);
    }
    vec![
        Block::text(format!(
            "Modulo {p}, with ω = {root}. Here {N}·{scale} = {}, which leaves 1.",
            N as u64 * scale
        )),
        Block::Gap,
        table(
            [
                "x",
                "A(x)",
                "B(x)",
                "C(x)",
                "→ FFT with ω⁻¹",
                &format!("→ times {scale}"),
            ],
            rows,
        ),
    ]
}
