//! Polynomials as lists of exact coefficients.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::Coefficient;

/// A polynomial in one variable with exact coefficients.
///
/// Read one with [`str::parse`], from an expression or from a list that starts at the constant
/// term. It prints as an expression that reads back as the same polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(Vec<Coefficient>);

impl Polynomial {
    pub(crate) fn new(mut coefficients: Vec<Coefficient>) -> Self {
        let last = coefficients.iter().rposition(|c| !c.is_zero());
        coefficients.resize(last.unwrap_or(0) + 1, Coefficient::ZERO);
        Self(coefficients)
    }

    pub(crate) fn of_integers(coefficients: &[i64]) -> Self {
        Self::new(
            coefficients
                .iter()
                .map(|&c| Coefficient::integer(c))
                .collect(),
        )
    }

    /// The coefficients, constant term first, with no trailing zeros. Zero is one coefficient.
    pub fn coefficients(&self) -> &[Coefficient] {
        &self.0
    }

    pub(crate) fn into_coefficients(self) -> Vec<Coefficient> {
        self.0
    }

    /// The number of coefficients: one more than the degree.
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn degree(&self) -> usize {
        self.len() - 1
    }

    /// The coefficient of x^`power`, which is zero beyond the degree.
    pub(crate) fn coefficient(&self, power: usize) -> Coefficient {
        self.0.get(power).cloned().unwrap_or(Coefficient::ZERO)
    }

    /// The least common denominator, unless it is longer than `most_bits`.
    pub(crate) fn denominator(&self, most_bits: usize) -> Option<UBig> {
        let mut common = UBig::ONE;
        for fraction in self.0.iter().filter(|c| !c.is_whole()) {
            common = fraction.widen(common);
            if common.bit_len() > most_bits {
                return None;
            }
        }
        Some(common)
    }

    pub(crate) fn at(&self, x: &Coefficient) -> Coefficient {
        let mut sum = Coefficient::ZERO;
        for c in self.0.iter().rev() {
            sum = &(&sum * x) + c;
        }
        sum
    }

    /// Aₑ and Aₒ, with A(x) = Aₑ(x²) + x·Aₒ(x²).
    pub(crate) fn halves(&self) -> [Self; 2] {
        [0, 1].map(|first| Self::new(self.0.iter().skip(first).step_by(2).cloned().collect()))
    }
}
