//! The words for the engine's and the multiplier's refusals.

use dashu_int::IBig;

use crate::engine::{Clash, MAX_DIRECT_POINTS, MAX_ODD_POINTS, MAX_POINTS, Refusal};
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
    match refusal {
        Refusal::Clash(clash) => of_clash(clash),
        Refusal::NoPoints => Error::new(
            "a transform needs at least one point",
            "give --points 1 or more",
        ),
        Refusal::TooManyPoints(points) => Error::new(
            format!("this needs N = {points} points, and a walk has at most {MAX_POINTS}"),
            "`fft-tutor multiply` gives the exact product at this size",
        ),
        Refusal::TooManyOddPoints(points) => Error::new(
            format!(
                "N = {points} is not a power of two, and such a walk has at most {MAX_ODD_POINTS} points"
            ),
            format!(
                "--points {} pads with zeros, which changes a transform or a wrapped product; \
                 `fft-tutor multiply` takes any length",
                points.next_power_of_two()
            ),
        ),
        Refusal::TooManySums(points) => Error::new(
            format!(
                "direct sums are walked up to N = {MAX_DIRECT_POINTS}, and this needs N = {points}"
            ),
            "use another --method",
        ),
        Refusal::CannotHalve { method, points } => Error::new(
            format!(
                "N = {points} is not a power of two, so the {} method cannot halve it down to one",
                method.name()
            ),
            format!(
                "use --method direct, or pad to --points {}",
                points.next_power_of_two()
            ),
        ),
        Refusal::FewerPointsThanTerms { points, terms } => Error::new(
            format!("N = {points} leaves no room for an operand with {terms} coefficients"),
            format!("use --points {} or more", terms.next_power_of_two()),
        ),
        Refusal::BeyondFloats => Error::new(
            "the walk computes in floating point, and these values would leave its range of about 1e-308 to 1e308",
            "`fft-tutor multiply` is exact at any size, and --mod P walks in residues",
        ),
        Refusal::NotPrime { modulus, order } => Error::new(
            format!("{modulus} is not prime, and the walk needs a prime modulus"),
            other_prime(modulus, order),
        ),
        Refusal::NoRoots {
            modulus,
            order,
            is_psi,
        } => Error::new(
            format!(
                "{} = {order} does not divide P-1 = {}, so no root of unity modulo {modulus} has order {order}",
                order_name(is_psi),
                modulus.get() - 1
            ),
            other_prime(modulus, order),
        ),
        Refusal::WrongOrder {
            modulus,
            order,
            root,
            is_psi,
        } => wrong_order(modulus, order, root, is_psi),
        Refusal::PsiDoesNotSquareToRoot { psi, square } => Error::new(
            format!("the root must be the square of --psi {psi}, which is {square}"),
            format!("leave out --root, or use --root {square}"),
        ),
        Refusal::ModulusBelowDigitSum {
            modulus,
            points,
            sum,
        } => Error::new(
            format!("a digit sum reaches {sum}, and modulo {modulus} it would be lost"),
            match prime_above(&sum, points) {
                Some(prime) => format!("--mod {prime} works, with its own root"),
                None => "use a smaller --base".into(),
            },
        ),
        Refusal::Product(refusal) => of_product(refusal),
    }
}

fn of_clash(clash: Clash) -> Error {
    match clash {
        Clash::InverseOfTwo => Error::new(
            "--inverse undoes one transform, but there are two operands",
            "give one list of values",
        ),
        Clash::MistakeWithoutInverse => Error::new(
            "the mistakes lie in the inverse transform, and this walk has none",
            "give two polynomials, or add --inverse",
        ),
        Clash::RootWithoutModulus => Error::new(
            "--root needs a modulus",
            "add --mod P; for complex roots, use --sign",
        ),
        Clash::PsiWithoutNegacyclicModulus => Error::new(
            "--psi is the root that a negacyclic walk modulo a prime weights by",
            "add --negacyclic and --mod P, or leave out --psi",
        ),
        Clash::CyclicOfOne => Error::new(
            "--cyclic is a kind of product, and there is one operand",
            "give two; or for one transform at the list's own length, use --points",
        ),
        Clash::WholeNumberAlone => Error::new(
            "--integers multiplies two whole numbers, and there is one",
            "give two, as in `fft-tutor 1234 5678 --integers`",
        ),
        Clash::WholeNumbersWrapped => Error::new(
            "wrapping round would spoil a product of whole numbers",
            "leave out --cyclic and --negacyclic, or --integers",
        ),
        Clash::WholeNumbersAsSignals => Error::new(
            "whole numbers are multiplied as polynomials, which the signals notation lacks",
            "leave out --notation signals, or --integers",
        ),
    }
}

fn other_prime(modulus: Modulus, order: usize) -> String {
    let prime = modulus.prime_with_roots(order);
    format!("--mod {prime} works for this N; `fft-tutor multiply` takes any modulus")
}

/// A prime that holds this digit sum and has roots for N points.
fn prime_above(sum: &IBig, points: usize) -> Option<Modulus> {
    let least = u64::try_from(sum).ok()?.checked_add(1)?;
    let prime = Modulus::new(least)?.prime_with_roots(points);
    (prime.get() >= least).then_some(prime)
}

fn order_name(is_psi: bool) -> &'static str {
    if is_psi { "2N" } else { "N" }
}

fn wrong_order(modulus: Modulus, wanted: usize, root: u64, is_psi: bool) -> Error {
    let option = if is_psi { "--psi" } else { "--root" };
    let default = format!(
        "use {option} {}, or leave out {option}",
        modulus.default_root(wanted)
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
    let name = order_name(is_psi);
    let cause = format!(
        "{root} has order {order} modulo {modulus}: {generator}{name} = {wanted} needs a root of order {wanted}"
    );
    if !order.is_multiple_of(wanted as u64) {
        return Error::new(cause, default);
    }
    let power = order / wanted as u64;
    let right = modulus.pow(root, power);
    Error::new(
        cause,
        format!("use {option} {right}, which is {root}^{power} modulo {modulus}"),
    )
}
