//! The fast number-theoretic transform: in place, without recursion, and apart from the walk's.
//!
//! A level takes each block, a polynomial modulo x^(2h) − w², to its remainders modulo x^h − w
//! and x^h + w. One twiddle w serves the whole block, so the inner loop vectorises. Values come
//! out in bit-reversed order, which a pointwise product does not mind.

use super::montgomery::{Montgomery, vectorised};

/// Blocks up to this length go through all their remaining levels while they are in the cache.
const CACHED: usize = 1 << 12;

/// Transforms of up to a given length modulo one prime.
pub(crate) struct Ntt {
    field: Montgomery,
    /// The twiddle of block k, on any level.
    twiddles: Vec<u32>,
}

impl Ntt {
    /// `points` is a power of two that divides P − 1.
    pub fn new(field: Montgomery, points: usize) -> Self {
        let root = field.modulus.default_root(points);
        let mut twiddles = vec![field.lift(1); (points / 2).max(1)];
        for known in (0..twiddles.len().ilog2()).map(|level| 1 << level) {
            let turn = field.lift(field.modulus.pow(root, (points / 4 / known) as u64));
            let (old, new) = twiddles.split_at_mut(known);
            new.iter_mut().zip(&*old).for_each(|(next, &w)| *next = field.mul(w, turn));
        }
        Self { field, twiddles }
    }

    /// The product of two nonempty lists of residues.
    pub fn multiply(&self, mut a: Vec<u32>, mut b: Vec<u32>) -> Vec<u32> {
        let (field, terms) = (self.field, a.len() + b.len() - 1);
        let points = terms.next_power_of_two();
        for list in [&mut a, &mut b] {
            list.resize(points, 0);
            self.transform::<true>(list);
        }
        // P − (P−1)/N is 1/N. Two lifts make up for the two `mul`s.
        let one_over_points = field.modulus.get() - (field.modulus.get() - 1) / points as u64;
        let scale = field.lift(field.lift(one_over_points).into());
        vectorised(
            #[inline(always)]
            || {
                for (x, &y) in a.iter_mut().zip(&b) {
                    *x = field.mul(field.mul(*x, y), scale);
                }
            },
        );
        self.transform::<false>(&mut a);
        // Going back with ω in place of ω⁻¹ spares a second table, and mirrors the indices.
        a[1..].reverse();
        a.truncate(terms);
        a
    }

    fn transform<const FORWARD: bool>(&self, values: &mut [u32]) {
        let (points, cached) = (values.len(), values.len().min(CACHED));
        if FORWARD {
            self.levels::<FORWARD>(values, 0, cached.ilog2()..points.ilog2());
        }
        for (k, block) in values.chunks_exact_mut(cached).enumerate() {
            self.levels::<FORWARD>(block, k * cached, 0..cached.ilog2());
        }
        if !FORWARD {
            self.levels::<FORWARD>(values, 0, cached.ilog2()..points.ilog2());
        }
    }

    /// Runs the levels whose half-blocks have these log₂ lengths, on values that begin at `start`.
    fn levels<const FORWARD: bool>(&self, values: &mut [u32], start: usize, logs: std::ops::Range<u32>) {
        for k in 0..logs.len() as u32 {
            let log = if FORWARD { logs.end - 1 - k } else { logs.start + k };
            let (field, twiddles) = (self.field, &self.twiddles[start >> (log + 1)..]);
            vectorised(
                #[inline(always)]
                || match log {
                    // Constant lengths let the compiler vectorise across short blocks.
                    0 => level::<FORWARD>(field, values, twiddles, 1),
                    1 => level::<FORWARD>(field, values, twiddles, 2),
                    2 => level::<FORWARD>(field, values, twiddles, 4),
                    3 => level::<FORWARD>(field, values, twiddles, 8),
                    4 => level::<FORWARD>(field, values, twiddles, 16),
                    _ => level::<FORWARD>(field, values, twiddles, 1 << log),
                },
            );
        }
    }
}

#[inline(always)]
fn level<const FORWARD: bool>(field: Montgomery, values: &mut [u32], twiddles: &[u32], half: usize) {
    for (block, &twiddle) in values.chunks_exact_mut(2 * half).zip(twiddles) {
        let (low, high) = block.split_at_mut(half);
        butterflies::<FORWARD>(field, low, high, twiddle);
    }
}

#[inline(always)]
fn butterflies<const FORWARD: bool>(field: Montgomery, low: &mut [u32], high: &mut [u32], twiddle: u32) {
    for (x, y) in low.iter_mut().zip(high) {
        (*x, *y) = if FORWARD {
            let t = field.mul(*y, twiddle);
            (field.add(*x, t), field.sub(*x, t))
        } else {
            (field.add(*x, *y), field.mul(field.sub(*x, *y), twiddle))
        };
    }
}
