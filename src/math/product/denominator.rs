//! A common denominator, kept as a tree of short factors.
//!
//! Euclid's algorithm on a long numerator and denominator takes quadratic time. Remainders down
//! the tree find the same common factor in the time of a few multiplications.

use dashu_base::{BitTest, DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::math::{Fraction, Polynomial};

/// Neighbouring factors are joined up to this length, where Euclid's algorithm is quick.
const LEAF_BITS: usize = 256;

#[derive(Clone)]
pub(super) struct Denominator {
    value: UBig,
    /// Two numbers whose product is the value. They need not be coprime.
    factors: Option<Box<[Self; 2]>>,
}

impl Denominator {
    pub const ONE: Self = Self::leaf(UBig::ONE);

    const fn leaf(value: UBig) -> Self {
        Self {
            value,
            factors: None,
        }
    }

    /// The least common denominator, unless it is longer than `most_bits`.
    pub fn of(polynomial: &Polynomial, most_bits: usize) -> Option<Self> {
        let mut common = UBig::ONE;
        let mut factors = Vec::new();
        for c in polynomial.coefficients().iter().filter(|c| !c.is_whole()) {
            for part in c.parts().iter().filter(|part| !part.is_int()) {
                let missing = part.denominator() / (&common).gcd(part.denominator());
                if !missing.is_one() {
                    common *= &missing;
                    factors.push(missing);
                }
            }
            if common.bit_len() > most_bits {
                return None;
            }
        }
        Some(Self::product(&factors))
    }

    fn product(factors: &[UBig]) -> Self {
        match factors {
            [] => Self::ONE,
            [only] => Self::leaf(only.clone()),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product(left).times(Self::product(right))
            }
        }
    }

    pub fn times(self, other: Self) -> Self {
        let value = &self.value * &other.value;
        let factors = (value.bit_len() > LEAF_BITS).then(|| Box::new([self, other]));
        Self { value, factors }
    }

    pub fn value(&self) -> &UBig {
        &self.value
    }

    /// How many bits a number gains when it is multiplied by this.
    pub fn growth(&self) -> usize {
        (&self.value - 1u8).bit_len()
    }

    /// `numerator` over this, in lowest terms.
    pub fn under(&self, numerator: IBig) -> Fraction {
        if self.value.is_one() {
            return Fraction::coprime(numerator, UBig::ONE);
        }
        let sign = numerator.sign();
        let mut size = numerator.unsigned_abs();
        let denominator = self.cancel(&mut size);
        Fraction::coprime(IBig::from_parts(sign, size), denominator)
    }

    /// Divides `number` by the greatest factor it shares with this, and returns this without it.
    fn cancel(&self, number: &mut UBig) -> UBig {
        let (quotient, mut remainder) = (&*number).div_rem(&self.value);
        if remainder.is_zero() {
            *number = quotient;
            return UBig::ONE;
        }
        // The remainder shares the same factor, and is shorter.
        let rest = match self.factors.as_deref() {
            Some([left, right]) => left.cancel(&mut remainder) * right.cancel(&mut remainder),
            None => {
                let shared = (&remainder).gcd(&self.value);
                remainder /= &shared;
                &self.value / shared
            }
        };
        *number = quotient * &rest + remainder;
        rest
    }
}
