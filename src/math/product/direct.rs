//! Each nonzero term with each: the best route when an operand has only a few.

use std::borrow::Cow;
use std::ops::Range;

use crate::math::{Coefficient, Polynomial};

/// Two operands, whose product is worked out a stretch at a time.
pub(super) struct Direct<'a> {
    sparser: Sparse<'a>,
    denser: Sparse<'a>,
}

struct Sparse<'a> {
    polynomial: Cow<'a, Polynomial>,
    /// Those whose coefficient is not zero, rising.
    powers: Vec<usize>,
}

impl<'a> Sparse<'a> {
    fn new(polynomial: Cow<'a, Polynomial>) -> Self {
        let list = polynomial.coefficients();
        let powers = (0..list.len())
            .filter(|&power| !list[power].is_zero())
            .collect();
        Self { polynomial, powers }
    }
}

impl<'a> Direct<'a> {
    pub fn new(operands: [Cow<'a, Polynomial>; 2]) -> Self {
        let mut operands = operands.map(Sparse::new);
        operands.sort_by_key(|operand| operand.powers.len());
        let [sparser, denser] = operands;
        Self { sparser, denser }
    }

    /// How many searches `coefficients` makes, however few it is asked for.
    pub fn searches(&self) -> usize {
        self.sparser.powers.len()
    }

    pub fn coefficients(&self, powers: Range<usize>) -> Vec<Coefficient> {
        let a = self.sparser.polynomial.coefficients();
        let b = self.denser.polynomial.coefficients();
        let mut sums = vec![Coefficient::ZERO; powers.len()];
        for &i in &self.sparser.powers {
            let first = self.denser.powers.partition_point(|j| i + j < powers.start);
            for &j in self.denser.powers[first..]
                .iter()
                .take_while(|&j| i + j < powers.end)
            {
                let sum = &mut sums[i + j - powers.start];
                *sum = &*sum + &(&a[i] * &b[j]);
            }
        }
        sums
    }
}
