//! Exact numbers of the form p + q·√2, which hold every value of a transform on up to 8 points.

use std::f64::consts::SQRT_2;
use std::ops::{Add, Mul, Sub};

use num_complex::Complex64;

use super::Coefficient;

/// `plain` + `root_two`·√2, with complex rational parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Surd {
    pub plain: Coefficient,
    pub root_two: Coefficient,
}

impl Surd {
    /// The largest N whose roots of unity have this form.
    pub const MAX_POINTS: usize = 8;

    /// e^(2πi·eighths/8).
    pub fn root_of_unity(eighths: i64) -> Self {
        let eighths = eighths.rem_euclid(8);
        let mut quarters = Coefficient::ONE;
        for _ in 0..eighths / 2 {
            quarters = &quarters * &Coefficient::i();
        }
        if eighths % 2 == 0 {
            return Self::from(quarters);
        }
        let diagonal = &(&Coefficient::ONE + &Coefficient::i()) * &Coefficient::one_over(2);
        Self {
            plain: Coefficient::ZERO,
            root_two: &quarters * &diagonal,
        }
    }

    pub fn to_complex(&self) -> Complex64 {
        self.plain.to_complex() + SQRT_2 * self.root_two.to_complex()
    }
}

impl From<Coefficient> for Surd {
    fn from(plain: Coefficient) -> Self {
        Self {
            plain,
            root_two: Coefficient::ZERO,
        }
    }
}

impl Add for &Surd {
    type Output = Surd;

    fn add(self, other: Self) -> Surd {
        Surd {
            plain: &self.plain + &other.plain,
            root_two: &self.root_two + &other.root_two,
        }
    }
}

impl Sub for &Surd {
    type Output = Surd;

    fn sub(self, other: Self) -> Surd {
        Surd {
            plain: &self.plain - &other.plain,
            root_two: &self.root_two - &other.root_two,
        }
    }
}

impl Mul for &Surd {
    type Output = Surd;

    fn mul(self, other: Self) -> Surd {
        let roots = &self.root_two * &other.root_two;
        Surd {
            plain: &(&self.plain * &other.plain) + &(&roots + &roots),
            root_two: &(&self.plain * &other.root_two) + &(&self.root_two * &other.plain),
        }
    }
}
