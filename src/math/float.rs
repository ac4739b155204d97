//! Complex floating point that knows how far off it may be.

use std::cmp::Ordering;
use std::f64::consts::{FRAC_1_SQRT_2, TAU};
use std::ops::{Add, Mul, Sub};

use num_complex::Complex64;

/// A plain `f64` result with a running bound on its rounding error.
///
/// The bound never changes the result. It lets the screen tell noise from a small true value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Float {
    pub z: Complex64,
    pub error: f64,
}

impl Float {
    /// A value that has been rounded once.
    pub fn new(z: Complex64) -> Self {
        Self::after(z, 0.0)
    }

    fn after(z: Complex64, inherited: f64) -> Self {
        Self {
            z,
            error: inherited + f64::EPSILON * size(z),
        }
    }
}

/// At least |z|, at most 9% more, and much cheaper.
fn size(z: Complex64) -> f64 {
    let x = z.re.abs();
    let y = z.im.abs();
    x.max(y) + 0.415 * x.min(y)
}

impl Add for Float {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::after(self.z + other.z, self.error + other.error)
    }
}

impl Sub for Float {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::after(self.z - other.z, self.error + other.error)
    }
}

impl Mul for Float {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let inherited = size(self.z) * other.error + (size(other.z) + other.error) * self.error;
        Self::after(self.z * other.z, inherited)
    }
}

/// e^(2πi·power/order), from its index. Symmetry makes 1, i, −1 and −i exact.
pub(crate) fn root_of_unity(power: i64, order: usize) -> Complex64 {
    let order = order as i64;
    let quarters = 4 * power.rem_euclid(order);
    let z = first_quadrant(quarters % order, order);
    let turned = match quarters / order {
        0 => z,
        1 => Complex64::new(-z.im, z.re),
        2 => -z,
        _ => Complex64::new(z.im, -z.re),
    };
    // Adding zero turns −0 into 0.
    Complex64::new(turned.re + 0.0, turned.im + 0.0)
}

/// The point `part`/`whole` of a quarter turn round the circle, measured from the nearer axis.
fn first_quadrant(part: i64, whole: i64) -> Complex64 {
    let point = |part: i64| Complex64::cis(TAU * part as f64 / (4 * whole) as f64);
    match (2 * part).cmp(&whole) {
        Ordering::Less => point(part),
        Ordering::Equal => Complex64::new(FRAC_1_SQRT_2, FRAC_1_SQRT_2),
        Ordering::Greater => {
            let mirrored = point(whole - part);
            Complex64::new(mirrored.im, mirrored.re)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quarter_turns_are_exact_and_the_rest_match_the_exponential() {
        for order in [4, 8, 64, 4096] {
            let quarters = [0, 1, 2, 3].map(|q| root_of_unity(q * order as i64 / 4, order));
            assert_eq!(
                quarters,
                [Complex64::ONE, Complex64::I, -Complex64::ONE, -Complex64::I]
            );
            for power in -(order as i64)..order as i64 {
                let expected = Complex64::cis(TAU * power as f64 / order as f64);
                assert!((root_of_unity(power, order) - expected).norm() < 2e-15);
            }
        }
    }
}
