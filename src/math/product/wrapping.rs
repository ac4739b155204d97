//! Products modulo x^N − 1 and x^N + 1.

use super::plan::MAX_DENOMINATOR_BITS;
use super::{NoProduct, reduced};
use crate::math::{Modulus, Polynomial, Wrap};

/// How high powers wrap round, and where.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wrapping {
    pub wrap: Wrap,
    /// N, which is at least 1.
    pub points: usize,
}

impl Wrapping {
    /// The same factor with at most N terms, so that a product wraps only once.
    pub(super) fn fold(
        self,
        factor: Polynomial,
        modulus: Option<Modulus>,
    ) -> Result<Polynomial, NoProduct> {
        if factor.len() <= self.points {
            return Ok(factor);
        }
        let factor = match modulus {
            Some(modulus) => reduced(factor, modulus)?,
            None => factor,
        };
        // Sums of ever longer fractions would take quadratic time.
        if factor.denominator(MAX_DENOMINATOR_BITS).is_none() {
            return Err(NoProduct::TooManyDigits);
        }
        let mut list = self
            .wrap
            .fold(factor.into_coefficients(), self.points, modulus);
        list.shrink_to_fit();
        Ok(Polynomial::new(list))
    }
}
