//! The arithmetic of a student's working: complex numbers or residues, compared as people round.

use std::ops::{Add, Mul, Neg, Sub};

use num_complex::Complex64;

use crate::engine::Value;
use crate::math::Modulus;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Amount {
    Complex(Complex64),
    Residue(u64, Modulus),
}

impl Amount {
    pub fn of(value: &Value, modulus: Option<Modulus>) -> Self {
        match (value.residue(), modulus) {
            (Some(residue), Some(p)) => Self::Residue(residue, p),
            (None, _) | (_, None) => Self::Complex(value.to_complex()),
        }
    }

    pub fn count(n: usize) -> Self {
        Self::Complex((n as f64).into())
    }

    /// Zero, as the same kind of number.
    pub fn zero_alike(self) -> Self {
        match self {
            Self::Complex(_) => Self::count(0),
            Self::Residue(_, p) => Self::Residue(0, p),
        }
    }

    pub fn without_modulus(self) -> Self {
        match self {
            Self::Complex(_) => self,
            Self::Residue(x, _) => Self::Complex((x as f64).into()),
        }
    }

    /// This number divided by a count, where that is possible.
    pub fn over(self, n: usize) -> Option<Self> {
        match self {
            Self::Complex(_) if n == 0 => None,
            Self::Complex(z) => Some(Self::Complex(z / n as f64)),
            Self::Residue(x, p) => {
                let inverse = p.inverse(n as u64 % p.get())?;
                Some(Self::Residue(p.mul(x, inverse), p))
            }
        }
    }

    /// The product that taking i² as +1 gives.
    pub fn times_with_wrong_i(self, other: Self) -> Option<Self> {
        let (Self::Complex(x), Self::Complex(y)) = (self, other) else {
            return None;
        };
        Some(Self::Complex(x * y + 2.0 * x.im * y.im))
    }

    /// Real part times real part, and imaginary times imaginary.
    pub fn times_part_by_part(self, other: Self) -> Option<Self> {
        let (Self::Complex(x), Self::Complex(y)) = (self, other) else {
            return None;
        };
        Some(Self::Complex(Complex64::new(x.re * y.re, x.im * y.im)))
    }

    /// The number as it is read off a screen with this many decimals.
    pub fn to_places(self, places: i32) -> Self {
        let scale = 10f64.powi(places);
        let round = |x: f64| {
            if x.abs() < 0.1 {
                x
            } else {
                (x * scale).round() / scale
            }
        };
        match self {
            Self::Complex(z) => Self::Complex(Complex64::new(round(z.re), round(z.im))),
            Self::Residue(..) => self,
        }
    }

    pub fn size(self) -> f64 {
        match self {
            Self::Complex(z) => z.norm(),
            Self::Residue(..) => 1.0,
        }
    }

    pub fn is_near(self, other: Self, tolerance: f64) -> bool {
        match self - other {
            Self::Complex(gap) => gap.re.abs().max(gap.im.abs()) <= tolerance,
            Self::Residue(gap, _) => gap == 0,
        }
    }

    fn combine(
        self,
        other: Self,
        complex: fn(Complex64, Complex64) -> Complex64,
        residue: fn(Modulus, u64, u64) -> u64,
    ) -> Self {
        match (self, other) {
            (Self::Complex(x), Self::Complex(y)) => Self::Complex(complex(x, y)),
            (Self::Residue(x, p), Self::Residue(y, _)) => Self::Residue(residue(p, x, y), p),
            (Self::Complex(_), Self::Residue(..)) | (Self::Residue(..), Self::Complex(_)) => {
                Self::Complex(f64::NAN.into())
            }
        }
    }
}

impl Add for Amount {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.combine(other, Add::add, Modulus::add)
    }
}

impl Sub for Amount {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.combine(other, Sub::sub, Modulus::sub)
    }
}

impl Mul for Amount {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.combine(other, Mul::mul, Modulus::mul)
    }
}

impl Neg for Amount {
    type Output = Self;

    fn neg(self) -> Self {
        self.combine(self, |z, _| -z, |p, x, _| p.sub(0, x))
    }
}
