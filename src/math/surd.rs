//! Exact numbers p + q·√2 or p + q·√3, which hold the eighth or the twelfth roots of unity.

use std::ops::{Add, Mul, Sub};

use num_complex::Complex64;

use super::Coefficient;

/// `plain` + `irrational`·√`radicand`, with complex rational parts. Numbers that meet share a radicand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Surd {
    pub plain: Coefficient,
    pub irrational: Coefficient,
    pub radicand: u8,
}

impl Surd {
    /// The powers of e^(2πi/`order`), from the power 0, if they have this form.
    pub fn roots_of_unity(order: usize) -> Option<Vec<Self>> {
        let half = Coefficient::one_over(2);
        let half_i = &half * &Coefficient::i();
        if 8_usize.is_multiple_of(order) {
            let eighth = Self {
                plain: Coefficient::ZERO,
                irrational: &half + &half_i,
                radicand: 2,
            };
            return Some(eighth.powers(8).step_by(8 / order).collect());
        }
        if 12_usize.is_multiple_of(order) {
            let twelfth = Self {
                plain: half_i,
                irrational: half,
                radicand: 3,
            };
            return Some(twelfth.powers(12).step_by(12 / order).collect());
        }
        None
    }

    fn powers(self, count: usize) -> impl Iterator<Item = Self> {
        let one = self.rational(Coefficient::ONE);
        std::iter::successors(Some(one), move |power| Some(power * &self)).take(count)
    }

    /// A number without a root, that can meet this one.
    pub fn rational(&self, plain: Coefficient) -> Self {
        Self {
            plain,
            irrational: Coefficient::ZERO,
            radicand: self.radicand,
        }
    }

    pub fn to_complex(&self) -> Complex64 {
        self.plain.to_complex() + f64::from(self.radicand).sqrt() * self.irrational.to_complex()
    }
}

impl Add for &Surd {
    type Output = Surd;

    fn add(self, other: Self) -> Surd {
        Surd {
            plain: &self.plain + &other.plain,
            irrational: &self.irrational + &other.irrational,
            radicand: self.radicand,
        }
    }
}

impl Sub for &Surd {
    type Output = Surd;

    fn sub(self, other: Self) -> Surd {
        Surd {
            plain: &self.plain - &other.plain,
            irrational: &self.irrational - &other.irrational,
            radicand: self.radicand,
        }
    }
}

impl Mul for &Surd {
    type Output = Surd;

    fn mul(self, other: Self) -> Surd {
        let radicand = Coefficient::integer(self.radicand.into());
        let of_roots = &(&self.irrational * &other.irrational) * &radicand;
        Surd {
            plain: &(&self.plain * &other.plain) + &of_roots,
            irrational: &(&self.plain * &other.irrational) + &(&self.irrational * &other.plain),
            radicand: self.radicand,
        }
    }
}
