//! Each nonzero term with each: the best route when an operand has only a few.

use std::borrow::Cow;
use std::ops::Range;

use crate::math::{Coefficient, Polynomial};

/// This many terms of the sparser operand are always added one after another.
const RUN: usize = 16;

/// Two operands, whose product is worked out a stretch at a time.
pub(super) struct Direct<'a> {
    sparser: Sparse<'a>,
    denser: Sparse<'a>,
    /// Whether sums are added in halves, which keeps most additions of unlike fractions short.
    in_halves: bool,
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
        let has_fractions = |operand: &Sparse| {
            !operand
                .polynomial
                .coefficients()
                .iter()
                .all(Coefficient::is_whole)
        };
        // Halves that are mostly zeros would cost more to add than they save.
        let is_dense =
            denser.powers.len() * RUN >= denser.polynomial.len() + sparser.polynomial.len();
        let in_halves = is_dense && (has_fractions(&sparser) || has_fractions(&denser));
        Self {
            sparser,
            denser,
            in_halves,
        }
    }

    /// How many searches `coefficients` makes, however few it is asked for.
    pub fn searches(&self) -> usize {
        self.sparser.powers.len()
    }

    pub fn coefficients(&self, powers: Range<usize>) -> Vec<Coefficient> {
        self.sums(&self.sparser.powers, &powers)
    }

    /// What the sparser operand's terms at `rows` contribute to these powers.
    fn sums(&self, rows: &[usize], powers: &Range<usize>) -> Vec<Coefficient> {
        if self.in_halves && rows.len() > RUN {
            let (low, high) = rows.split_at(rows.len() / 2);
            let low = self.sums(low, powers);
            let high = self.sums(high, powers);
            return low.iter().zip(&high).map(|(x, y)| x + y).collect();
        }
        let a = self.sparser.polynomial.coefficients();
        let b = self.denser.polynomial.coefficients();
        let mut sums = vec![Coefficient::ZERO; powers.len()];
        for &i in rows {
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
