//! An operand as machine words: its fractions cleared, and its long coefficients cut into limbs.

use dashu_int::{IBig, UBig};

use super::integers::Extent;
use super::montgomery::{Montgomery, vectorised};
use crate::math::{Fraction, Polynomial};

/// A sum of 2²⁵ products of two complex limbs, with its sign, fits the four primes.
pub(super) const LIMB_BITS: usize = 48;
pub(super) const LIMB_BYTES: usize = LIMB_BITS / 8;

/// Each coefficient's limbs, lowest first, and all with its sign.
pub(super) struct Limbs {
    re: Vec<i64>,
    /// Empty for a real operand.
    im: Vec<i64>,
    /// Limbs in a coefficient. A lone limb may fill its word.
    width: usize,
    /// Places between two coefficients in a transform.
    stride: usize,
}

impl Limbs {
    /// Room for an operand.
    pub fn new(extent: Extent, stride: usize) -> Self {
        let width = extent.limbs().min(stride);
        let words = extent.terms * width;
        Self {
            re: vec![0; words],
            im: vec![0; if extent.real { 0 } else { words }],
            width,
            stride,
        }
    }

    /// Fills the room with the operand times its `denominator`.
    pub fn cut(&mut self, operand: &Polynomial, denominator: &UBig) {
        let stays_whole = self.width == 1 && denominator.is_one();
        let cleared = |part: &Fraction| part.numerator() * (denominator / part.denominator());
        for (c, limbs) in operand
            .coefficients()
            .iter()
            .zip(self.re.chunks_mut(self.width))
        {
            match c.to_i64() {
                Some(word) if stays_whole => limbs[0] = word,
                _ => split(cleared(&c.parts()[0]), limbs),
            }
        }
        for (c, limbs) in operand
            .coefficients()
            .iter()
            .zip(self.im.chunks_mut(self.width))
        {
            split(cleared(&c.parts()[1]), limbs);
        }
    }

    /// Adds the limbs to their `places`, modulo a prime in which `i` stands for the imaginary unit.
    pub fn spread(&self, field: Montgomery, i: u64, places: &mut [u32]) {
        // Without gaps, one long run vectorises.
        let run = if self.width == self.stride {
            self.re.len()
        } else {
            self.width
        };
        for (part, unit) in [(&self.re, 1), (&self.im, i)] {
            let low = field.lift(unit);
            let high = field.lift(low.into());
            vectorised(
                #[inline(always)]
                || {
                    for (limbs, places) in part
                        .chunks(run)
                        .zip(places.chunks_mut(run.max(self.stride)))
                    {
                        for (place, &limb) in places.iter_mut().zip(limbs) {
                            let size = limb.unsigned_abs();
                            let residue = field.add(
                                field.mul(size as u32, low),
                                field.mul((size >> 32) as u32, high),
                            );
                            *place = if limb < 0 {
                                field.sub(*place, residue)
                            } else {
                                field.add(*place, residue)
                            };
                        }
                    }
                },
            );
        }
    }
}

fn split(value: IBig, limbs: &mut [i64]) {
    if let [only] = limbs
        && let Ok(word) = i64::try_from(&value)
    {
        *only = word;
        return;
    }
    let (sign, size) = value.into_parts();
    for (limb, bytes) in limbs.iter_mut().zip(size.to_le_bytes().chunks(LIMB_BYTES)) {
        let mut value = 0;
        for &byte in bytes.iter().rev() {
            value = value << 8 | i64::from(byte);
        }
        *limb = sign * value;
    }
}
