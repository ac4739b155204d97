//! Products of integer polynomials: transforms modulo up to four primes, joined by the Chinese
//! remainder theorem. Long coefficients are cut into limbs, which become further terms.

use dashu_base::Sign;
use dashu_int::{IBig, UBig};

use super::montgomery::{Montgomery, vectorised};
use super::ntt::Ntt;
use crate::math::Coefficient;

/// Each is above 2^30.6, and has roots of unity of order 2²⁵.
const PRIMES: [u64; 4] = [2_113_929_217, 2_013_265_921, 1_811_939_329, 1_711_276_033];
/// The product of the first k primes exceeds 2 to the k-th of these powers.
const CAPACITY: [usize; 4] = [30, 61, 92, 123];
/// The longest transform that all the primes allow.
pub(super) const MAX_POINTS: usize = 1 << 25;
/// A sum of 2²⁵ products of two limbs, with its sign, fits the four primes.
const LIMB_BITS: usize = 48;
const LIMB_BYTES: usize = LIMB_BITS / 8;

/// How long an operand is, and how many bits its coefficients have at most.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub terms: usize,
    pub bits: usize,
}

impl Extent {
    fn limbs(self) -> usize {
        self.bits.div_ceil(LIMB_BITS).max(1)
    }
}

/// How one product is packed into transforms.
#[derive(Clone, Copy)]
pub(super) struct Packing {
    /// Places between two coefficients: room for the product of their limbs. 1 leaves them whole.
    stride: usize,
    pub primes: usize,
    pub places: usize,
}

impl Packing {
    pub fn new(a: Extent, b: Extent) -> Self {
        let terms = a.terms + b.terms - 1;
        if let Some(primes) = primes_without_limbs(a, b) {
            return Self {
                stride: 1,
                primes,
                places: terms,
            };
        }
        let stride = a.limbs() + b.limbs() - 1;
        Self {
            stride,
            primes: PRIMES.len(),
            places: terms.saturating_mul(stride),
        }
    }

    /// The product of two lists of integers, which have at most the extents this was made for.
    pub fn multiply(self, a: &[Coefficient], b: &[Coefficient]) -> Vec<Coefficient> {
        let a = self.spread(a);
        let b = self.spread(b);
        let fields: Vec<_> = PRIMES[..self.primes]
            .iter()
            .filter_map(|&p| Montgomery::new(p))
            .collect();
        let points = self.places.next_power_of_two();
        let mut digits = Vec::with_capacity(fields.len());
        for &field in &fields {
            let ntt = Ntt::new(field, points);
            let mut product =
                ntt.multiply(residues(field, &a, points), residues(field, &b, points));
            product.resize(self.places, 0);
            digits.push(product);
        }
        drop(a);
        drop(b);
        to_mixed_radix(&fields, &mut digits);
        let range: i128 = PRIMES[..self.primes]
            .iter()
            .map(|&p| i128::from(p))
            .product();
        let place = |k: usize| signed_value(&digits, k, range);
        let starts = (0..self.places).step_by(self.stride);
        if self.stride == 1 {
            return starts.map(place).map(narrow).collect();
        }
        starts
            .map(|start| carry((start..start + self.stride).map(place)))
            .collect()
    }

    /// Each coefficient's limbs, all with its sign, `stride` apart.
    fn spread(self, coefficients: &[Coefficient]) -> Vec<i64> {
        if self.stride == 1 {
            return coefficients
                .iter()
                .filter_map(Coefficient::to_i64)
                .collect();
        }
        let mut places = vec![0; coefficients.len() * self.stride];
        for (c, limbs) in coefficients.iter().zip(places.chunks_mut(self.stride)) {
            let (sign, size) = c.parts()[0].numerator().clone().into_parts();
            for (limb, bytes) in limbs.iter_mut().zip(size.to_le_bytes().chunks(LIMB_BYTES)) {
                let mut value = 0;
                for &byte in bytes.iter().rev() {
                    value = value << 8 | i64::from(byte);
                }
                *limb = if sign == Sign::Negative {
                    -value
                } else {
                    value
                };
            }
        }
        // The room after the last coefficient would lengthen the product beyond `places`.
        let used = places.iter().rposition(|&limb| limb != 0);
        places.truncate(used.unwrap_or(0) + 1);
        places
    }
}

/// How many primes hold the product, if the coefficients are short enough to stay whole.
fn primes_without_limbs(a: Extent, b: Extent) -> Option<usize> {
    if a.bits.max(b.bits) >= 64 {
        return None;
    }
    let summands = a.terms.min(b.terms);
    let carry_bits = summands.next_power_of_two().ilog2() as usize;
    let sign_bit = 1;
    let needed = a.bits + b.bits + carry_bits + sign_bit;
    let last = CAPACITY.iter().position(|&capacity| capacity >= needed)?;
    Some(last + 1)
}

/// The value nearest to zero, modulo `range`, that has these mixed-radix digits at `place`.
#[inline]
fn signed_value(digits: &[Vec<u32>], place: usize, range: i128) -> i128 {
    let mut value = 0;
    for (digit, p) in digits.iter().zip(PRIMES).rev() {
        value = value * i128::from(p) + i128::from(digit[place]);
    }
    if 2 * value > range {
        value - range
    } else {
        value
    }
}

/// The same as `Coefficient::real`, without a detour through a fraction for a word.
#[inline]
fn narrow(value: i128) -> Coefficient {
    match i64::try_from(value) {
        Ok(word) => Coefficient::integer(word),
        Err(_) => Coefficient::real(value),
    }
}

fn residues(field: Montgomery, values: &[i64], points: usize) -> Vec<u32> {
    let one = field.lift(1);
    let two_to_32 = field.lift(1 << 32);
    let mut list = Vec::with_capacity(points);
    list.resize(values.len(), 0);
    vectorised(
        #[inline(always)]
        || {
            for (slot, value) in list.iter_mut().zip(values) {
                let size = value.unsigned_abs();
                let residue = field.add(
                    field.mul(size as u32, one),
                    field.mul((size >> 32) as u32, two_to_32),
                );
                *slot = if *value < 0 {
                    field.sub(0, residue)
                } else {
                    residue
                };
            }
        },
    );
    list
}

/// Garner's algorithm: turns residues into digits d with value = d₀ + p₀(d₁ + p₁(d₂ + …)).
fn to_mixed_radix(fields: &[Montgomery], digits: &mut [Vec<u32>]) {
    for (k, &field) in fields.iter().enumerate() {
        let (lower, rest) = digits.split_at_mut(k);
        for (digit, p) in lower.iter().zip(PRIMES) {
            let inverse = field.lift(field.modulus.pow(p, field.modulus.get() - 2));
            vectorised(
                #[inline(always)]
                || {
                    for (x, &d) in rest[0].iter_mut().zip(digit) {
                        *x = field.sub(field.mul(*x, inverse), field.mul(d, inverse));
                    }
                },
            );
        }
    }
}

/// The integer whose limbs, lowest first, are these oversized signed values.
fn carry(limbs: impl Iterator<Item = i128>) -> Coefficient {
    let mut bytes = Vec::new();
    let mut carried = 0i128;
    for limb in limbs {
        carried += limb;
        bytes.extend_from_slice(&carried.to_le_bytes()[..LIMB_BYTES]);
        carried >>= LIMB_BITS;
    }
    Coefficient::real((IBig::from(carried) << (8 * bytes.len())) + UBig::from_le_bytes(&bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_hold_what_the_packing_counts_on() {
        let mut range = 1u128;
        for (p, capacity) in PRIMES.into_iter().zip(CAPACITY) {
            range *= u128::from(p);
            assert!(range > 1 << capacity);
            assert!(Montgomery::new(p).is_some_and(|field| field.modulus.has_roots(MAX_POINTS)));
        }
        assert!(2 * LIMB_BITS + (MAX_POINTS.ilog2() as usize) < CAPACITY[3]);
    }
}
