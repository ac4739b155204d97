//! The words for the engine's and the multiplier's refusals.

use crate::engine::{MAX_POINTS, Refusal};
use crate::error::Error;
use crate::math::product::{MAX_TERMS, NoProduct};
use crate::math::{Modulus, NoResidue};
use crate::notation::{abridged, grouped};

pub(crate) fn of_product(refusal: NoProduct) -> Error {
    match refusal {
        NoProduct::TooManyTerms(terms) => Error::new(
            format!(
                "the product would have {} terms, and the limit is {}",
                grouped(terms),
                grouped(MAX_TERMS)
            ),
            "multiply shorter polynomials",
        ),
        NoProduct::TooManyDigits => Error::new(
            "the product would have too many digits in all, or too long a common denominator",
            "use fewer terms or shorter numbers, or work modulo a number with --mod",
        ),
        NoProduct::NoResidue(no_residue) => without_residue(&no_residue),
    }
}

fn without_residue(NoResidue(c, modulus): &NoResidue) -> Error {
    let number = abridged(&c.to_string(), 40);
    let cause = format!("{number} has no value modulo {modulus}");
    if c.is_real() {
        Error::new(
            format!("{cause}: its denominator has no inverse"),
            "clear the fractions, or use a prime that divides no denominator",
        )
    } else {
        Error::new(
            format!("{cause}: it is not real"),
            "use whole numbers, or leave out --mod",
        )
    }
}

pub(crate) fn of_walk(refusal: Refusal) -> Error {
    let other_prime = |modulus: Modulus, points| {
        format!(
            "--mod {} works for N = {points}; `fft-tutor multiply` takes any modulus",
            modulus.prime_with_roots(points)
        )
    };
    match refusal {
        Refusal::TooManyPoints(points) => Error::new(
            format!("this needs N = {points} points, and a walk has at most {MAX_POINTS}"),
            "`fft-tutor multiply` gives the exact product at this size",
        ),
        Refusal::PointsNotPowerOfTwo(points) => Error::new(
            format!(
                "--points {points} is not a power of two, so the list cannot be halved down to one"
            ),
            format!(
                "try --points {}",
                points.min(MAX_POINTS).next_power_of_two()
            ),
        ),
        Refusal::FewerPointsThanTerms { points, terms } => Error::new(
            format!("N = {points} leaves no room for an operand with {terms} coefficients"),
            format!("use --points {} or more", terms.next_power_of_two()),
        ),
        Refusal::InverseOfTwo => Error::new(
            "--inverse undoes one transform, but there are two operands",
            "give one list of values",
        ),
        Refusal::MistakeWithoutInverse => Error::new(
            "the mistakes lie in the inverse transform, and this walk has none",
            "give two polynomials, or add --inverse",
        ),
        Refusal::RootWithoutModulus => Error::new(
            "--root needs a modulus",
            "add --mod P; for complex roots, use --sign",
        ),
        Refusal::BeyondFloats => Error::new(
            "the walk computes in floating point, and these values would leave its range of about 1e-308 to 1e308",
            "`fft-tutor multiply` is exact at any size, and --mod P walks in residues",
        ),
        Refusal::NotPrime { modulus, points } => Error::new(
            format!("{modulus} is not prime, and the walk needs a prime modulus"),
            other_prime(modulus, points),
        ),
        Refusal::NoRoots { modulus, points } => Error::new(
            format!(
                "N = {points} does not divide P-1 = {}, so no root of unity modulo {modulus} has order {points}",
                modulus.get() - 1
            ),
            other_prime(modulus, points),
        ),
        Refusal::WrongOrder {
            modulus,
            points,
            root,
        } => wrong_order(modulus, points, root),
        Refusal::Product(refusal) => of_product(refusal),
    }
}

fn wrong_order(modulus: Modulus, points: usize, root: u64) -> Error {
    let default = format!(
        "use --root {}, or leave out --root",
        modulus.default_root(points)
    );
    if root == 0 {
        return Error::new(
            format!("this root is 0 modulo {modulus}, and no power of 0 is 1"),
            default,
        );
    }
    let order = modulus.order(root);
    let generator = if order == modulus.get() - 1 {
        "it is a generator, not the root: "
    } else {
        ""
    };
    let cause = format!(
        "{root} has order {order} modulo {modulus}: {generator}N = {points} needs a root of order {points}"
    );
    if !order.is_multiple_of(points as u64) {
        return Error::new(cause, default);
    }
    let power = order / points as u64;
    Error::new(
        cause,
        format!(
            "use --root {}, which is {root}^{power} modulo {modulus}",
            modulus.pow(root, power)
        ),
    )
}
