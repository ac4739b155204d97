//! Branch-free arithmetic modulo an odd prime below 2³¹, written so that loops over it vectorise.

use pulp::{Scalar, Simd};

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
        let modulus = Modulus::new(prime)?;
        if !(3..1 << 31).contains(&prime) || !modulus.is_prime() {
            return None;
        }
        let inverse = Modulus::new(1 << 32)?.inverse(prime)? as u32;
        Some(Self {
            modulus,
            p: prime as u32,
            inverse,
        })
    }

    /// x·2³² modulo P.
    pub fn lift(self, x: u64) -> u32 {
        self.modulus.mul(x, 1 << 32) as u32
    }

    /// The same arithmetic on vectors of residues.
    #[inline(always)]
    pub fn on<S: Simd>(self, simd: S) -> Lanes<S> {
        Lanes {
            simd,
            p: simd.splat_u32s(self.p),
            inverse: simd.splat_u32s(self.inverse),
        }
    }

    #[inline(always)]
    pub fn add(self, x: u32, y: u32) -> u32 {
        self.on(Scalar).add(x, y)
    }

    #[inline(always)]
    pub fn sub(self, x: u32, y: u32) -> u32 {
        self.on(Scalar).sub(x, y)
    }

    #[inline(always)]
    pub fn mul(self, x: u32, y: u32) -> u32 {
        self.on(Scalar).mul(x, y)
    }
}

/// Sums wrap, so of two candidates the smaller is the one in range.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Simd> {
    pub simd: S,
    p: S::u32s,
    inverse: S::u32s,
}

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub fn add(self, x: S::u32s, y: S::u32s) -> S::u32s {
        let sum = self.simd.add_u32s(x, y);
        self.simd.min_u32s(sum, self.simd.sub_u32s(sum, self.p))
    }

    #[inline(always)]
    pub fn sub(self, x: S::u32s, y: S::u32s) -> S::u32s {
        let difference = self.simd.sub_u32s(x, y);
        self.simd
            .min_u32s(difference, self.simd.add_u32s(difference, self.p))
    }

    /// x·y/2³² modulo P, for any x and a y below P.
    #[inline(always)]
    pub fn mul(self, x: S::u32s, y: S::u32s) -> S::u32s {
        let simd = self.simd;
        let quotient = simd.mul_u32s(x, simd.mul_u32s(y, self.inverse));
        let product_high = simd.widening_mul_u32s(x, y).1;
        let multiple_high = simd.widening_mul_u32s(quotient, self.p).1;
        self.sub(product_high, multiple_high)
    }
}

/// Runs `work` compiled for the widest vectors this processor has. It must be `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    struct Work<F>(F);
    impl<T, F: FnOnce() -> T> pulp::WithSimd for Work<F> {
        type Output = T;

        #[inline(always)]
        fn with_simd<S: Simd>(self, _: S) -> T {
            self.0()
        }
    }
    pulp::Arch::new().dispatch(Work(work))
}
