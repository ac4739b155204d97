//! Branch-free arithmetic modulo an odd prime below 2³¹, written so that loops over it vectorise.

use crate::math::Modulus;

/// Arithmetic on residues in 0…P−1. `mul` also divides by 2³², so one factor must be `lift`ed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Montgomery {
    pub modulus: Modulus,
    p: u32,
    /// P⁻¹ modulo 2³².
    inverse: u32,
}

impl Montgomery {
    pub fn new(prime: u64) -> Option<Self> {
        let modulus = Modulus::new(prime).filter(|m| (3..1 << 31).contains(&prime) && m.is_prime())?;
        let inverse = Modulus::new(1 << 32)?.inverse(prime)? as u32;
        Some(Self { modulus, p: prime as u32, inverse })
    }

    /// x·2³² modulo P.
    pub fn lift(self, x: u64) -> u32 {
        self.modulus.mul(x, 1 << 32) as u32
    }

    #[inline(always)]
    pub fn add(self, x: u32, y: u32) -> u32 {
        let sum = x.wrapping_add(y);
        sum.min(sum.wrapping_sub(self.p))
    }

    #[inline(always)]
    pub fn sub(self, x: u32, y: u32) -> u32 {
        let difference = x.wrapping_sub(y);
        difference.min(difference.wrapping_add(self.p))
    }

    /// x·y/2³² modulo P, for any x and a y below P.
    #[inline(always)]
    pub fn mul(self, x: u32, y: u32) -> u32 {
        let high = |a: u32, b: u32| ((u64::from(a) * u64::from(b)) >> 32) as u32;
        let quotient = x.wrapping_mul(y.wrapping_mul(self.inverse));
        self.sub(high(x, y), high(quotient, self.p))
    }
}

/// Runs `work` compiled for the widest vectors this processor has. It must be `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    struct Work<F>(F);
    impl<T, F: FnOnce() -> T> pulp::WithSimd for Work<F> {
        type Output = T;

        #[inline(always)]
        fn with_simd<S: pulp::Simd>(self, _: S) -> T {
            self.0()
        }
    }
    pulp::Arch::new().dispatch(Work(work))
}
