//! The exact product, in Θ(n log n).

mod integers;
pub(super) mod montgomery;
pub(super) mod ntt;
mod plan;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;

use self::montgomery::Montgomery;
use self::ntt::Ntt;
pub(crate) use self::plan::{Plan, multiplication_cost};
use super::{Alone, Coefficient, Crew, Modulus, NoResidue, Polynomial, Work};

/// The most terms in an operand or a product.
pub(crate) const MAX_TERMS: usize = 1 << 22;
/// Why a product is not attempted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum NoProduct {
    TooManyTerms(usize),
    TooManyDigits,
    NoResidue(NoResidue),
}

/// The length of a product of operands with these lengths, if it is within the limit.
fn product_terms(a: usize, b: usize) -> Result<usize, NoProduct> {
    let terms = a + b - 1;
    if terms <= MAX_TERMS {
        Ok(terms)
    } else {
        Err(NoProduct::TooManyTerms(terms))
    }
}

pub(crate) fn exact(a: &Polynomial, b: &Polynomial) -> Result<Polynomial, NoProduct> {
    Ok(Plan::new(a, b)?.run())
}

/// Roughly how many nanoseconds `of_two` takes, or its refusal. It does none of the multiplying.
#[cfg_attr(not(test), allow(dead_code))]
pub(crate) fn cost(
    a: &Polynomial,
    b: &Polynomial,
    modulus: Option<Modulus>,
) -> Result<u64, NoProduct> {
    let Some(modulus) = modulus else {
        return Ok(Plan::new(a, b)?.cost);
    };
    product_terms(a.len(), b.len())?;
    let a = reduced(a.clone(), modulus)?;
    let b = reduced(b.clone(), modulus)?;
    Ok(Plan::new(&a, &b)?.cost)
}

/// The product, exact or modulo a number. The crew hears how much of it is done.
pub(crate) fn of_two(
    a: Polynomial,
    b: Polynomial,
    modulus: Option<Modulus>,
    crew: &dyn Crew,
) -> Result<Polynomial, NoProduct> {
    let product = match modulus {
        Some(modulus) => modulo(a, b, modulus)?,
        None => exact(&a, &b)?,
    };
    Work::run(crew, |work| work.each([()], drop));
    Ok(product)
}

/// The product modulo any modulus. It takes the operands, to free them before the transforms.
pub(crate) fn modulo(
    a: Polynomial,
    b: Polynomial,
    modulus: Modulus,
) -> Result<Polynomial, NoProduct> {
    let points = product_terms(a.len(), b.len())?.next_power_of_two();
    let a = reduced(a, modulus)?;
    let b = reduced(b, modulus)?;
    let Some(field) = Montgomery::new(modulus.get()).filter(|_| modulus.has_roots(points)) else {
        return reduced(exact(&a, &b)?, modulus);
    };
    let a = into_words(a, points);
    let b = into_words(b, points);
    let product = Ntt::new(field, points).multiply(a, b);
    let coefficients = product.iter().map(|&c| Coefficient::integer(c.into()));
    Ok(Polynomial::new(coefficients.collect()))
}

fn reduced(polynomial: Polynomial, modulus: Modulus) -> Result<Polynomial, NoProduct> {
    let mut list = polynomial.into_coefficients();
    modulus.reduce(&mut list).map_err(NoProduct::NoResidue)?;
    Ok(Polynomial::new(list))
}

/// Residues below 2³¹, with room for a transform on `points` points.
fn into_words(residues: Polynomial, points: usize) -> Vec<u32> {
    let words = residues
        .coefficients()
        .iter()
        .filter_map(Coefficient::to_i64);
    let mut list = Vec::with_capacity(points);
    list.extend(words.map(|word| word as u32));
    list
}

/// The product of any number of factors, taken in pairs so that the operands stay balanced.
pub(crate) fn of_all(
    mut factors: VecDeque<Polynomial>,
    modulus: Option<Modulus>,
) -> Result<Polynomial, NoProduct> {
    let mut terms = 1;
    for factor in &factors {
        terms = product_terms(terms, factor.len())?;
    }
    // Multiplying a lone factor by 1 still reduces it.
    let one = || Polynomial::of_integers(&[1]);
    loop {
        let a = factors.pop_front().unwrap_or_else(one);
        let b = factors.pop_front().unwrap_or_else(one);
        let product = of_two(a, b, modulus, &Alone)?;
        if factors.is_empty() {
            return Ok(product);
        }
        factors.push_back(product);
    }
}
