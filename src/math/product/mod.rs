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
use super::{Coefficient, Modulus, NoResidue, Polynomial};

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

/// The product modulo any modulus. It takes the operands, to free them before the transforms.
pub(crate) fn modulo(
    a: Polynomial,
    b: Polynomial,
    modulus: Modulus,
) -> Result<Polynomial, NoProduct> {
    let points = product_terms(a.len(), b.len())?.next_power_of_two();
    let reduced = |polynomial: Polynomial| {
        let mut list = polynomial.into_coefficients();
        modulus
            .reduce(&mut list)
            .map_err(NoProduct::NoResidue)
            .map(|()| Polynomial::new(list))
    };
    let (a, b) = (reduced(a)?, reduced(b)?);
    let Some(field) = Montgomery::new(modulus.get()).filter(|_| modulus.has_roots(points)) else {
        return reduced(exact(&a, &b)?);
    };
    let words = |polynomial: Polynomial| {
        let mut list = Vec::with_capacity(points);
        list.extend(
            polynomial
                .coefficients()
                .iter()
                .filter_map(Coefficient::to_i64)
                .map(|c| c as u32),
        );
        list
    };
    let (a, b) = (words(a), words(b));
    let product = Ntt::new(field, points).multiply(a, b);
    Ok(Polynomial::new(
        product
            .iter()
            .map(|&c| Coefficient::integer(c.into()))
            .collect(),
    ))
}

/// The product of any number of factors, taken in pairs so that the operands stay balanced.
pub(crate) fn of_all(
    mut factors: VecDeque<Polynomial>,
    modulus: Option<Modulus>,
) -> Result<Polynomial, NoProduct> {
    factors
        .iter()
        .try_fold(1, |terms, factor| product_terms(terms, factor.len()))?;
    loop {
        // Multiplying a lone factor by 1 still reduces it.
        let [a, b] = [(); 2].map(|()| {
            factors
                .pop_front()
                .unwrap_or_else(|| Polynomial::of_integers(&[1]))
        });
        let product = match modulus {
            Some(modulus) => modulo(a, b, modulus)?,
            None => exact(&a, &b)?,
        };
        if factors.is_empty() {
            return Ok(product);
        }
        factors.push_back(product);
    }
}
