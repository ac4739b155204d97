//! The fast number-theoretic transform: in place, without recursion, and apart from the walk's.
//!
//! A level takes each block, a polynomial modulo x^(2h) − w², to its remainders modulo x^h − w
//! and x^h + w. One twiddle w serves the whole block, so the inner loop vectorises. Values come
//! out in a shuffled order, which a pointwise product does not mind.

use std::ops::Range;

use pulp::{Scalar, Simd, WithSimd};

use super::montgomery::{Lanes, Montgomery, vectorised};
use crate::math::Work;

/// Blocks up to this length go through all their remaining levels while they are in the cache.
const CACHED: usize = 1 << 12;
/// Shorter transforms are over before a second core could start.
pub(super) const SHARED: usize = 1 << 15;
/// The most values in a vector.
const LANES: usize = 8;
const TILE: usize = LANES * LANES;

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
            for (next, &w) in new.iter_mut().zip(&*old) {
                *next = field.mul(w, turn);
            }
        }
        Self { field, twiddles }
    }

    /// The product of two nonempty lists of residues.
    pub fn multiply(&self, mut a: Vec<u32>, mut b: Vec<u32>) -> Vec<u32> {
        let terms = a.len() + b.len() - 1;
        let points = terms.next_power_of_two();
        a.resize(points, 0);
        b.resize(points, 0);
        self.multiply_block(&mut a, &mut b, 0, points);
        mirror(&mut a);
        a.truncate(terms);
        a
    }

    /// Replaces `a` by the product modulo x^N − 1, and spoils `b`. Both have N values.
    pub fn multiply_in_place(&self, a: &mut [u32], b: &mut [u32], work: Work) {
        let points = a.len();
        if points < SHARED {
            self.multiply_block(a, b, 0, points);
            work.finish();
        } else {
            // Between the first level and the last, the two halves have nothing to do with each other.
            let half = points / 2;
            work.part(0.1)
                .each([&mut *a, &mut *b], |list| self.top_level(list));
            let halves = a.chunks_mut(half).zip(b.chunks_mut(half)).zip([0, half]);
            work.part(0.9).each(halves, |((a, b), start)| {
                self.multiply_block(a, b, start, points)
            });
            self.top_level(a);
        }
        mirror(a);
    }

    /// Its twiddle is 1, so it is the same in both directions.
    fn top_level(&self, values: &mut [u32]) {
        let field = self.field;
        let (low, high) = values.split_at_mut(values.len() / 2);
        vectorised(
            #[inline(always)]
            || {
                for (x, y) in low.iter_mut().zip(high) {
                    let difference = field.sub(*x, *y);
                    *x = field.add(*x, *y);
                    *y = difference;
                }
            },
        );
    }

    /// Evaluates, multiplies and interpolates the block at `start` of a transform on `points` points.
    fn multiply_block(&self, a: &mut [u32], b: &mut [u32], start: usize, points: usize) {
        let field = self.field;
        self.transform::<true>(a, start);
        self.transform::<true>(b, start);
        // P − (P−1)/N is 1/N. Two lifts make up for the two `mul`s.
        let one_over_points = field.modulus.get() - (field.modulus.get() - 1) / points as u64;
        let scale = field.lift(field.lift(one_over_points).into());
        vectorised(
            #[inline(always)]
            || {
                for (x, &y) in a.iter_mut().zip(&*b) {
                    *x = field.mul(field.mul(*x, y), scale);
                }
            },
        );
        self.transform::<false>(a, start);
    }

    fn transform<const FORWARD: bool>(&self, values: &mut [u32], start: usize) {
        pulp::Arch::new().dispatch(Transform::<FORWARD> {
            ntt: self,
            values,
            start,
        });
    }
}

/// Going back with ω in place of ω⁻¹ spares a second table, but mirrors the indices.
fn mirror(values: &mut [u32]) {
    values[1..].reverse();
}

/// One transform, waiting to learn which vectors the processor has.
struct Transform<'a, const FORWARD: bool> {
    ntt: &'a Ntt,
    values: &'a mut [u32],
    /// Where the values begin in the whole list. They are one block of some level.
    start: usize,
}

impl<const FORWARD: bool> WithSimd for Transform<'_, FORWARD> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Ntt { field, twiddles } = self.ntt;
        let values = self.values;
        let start = self.start;
        // Another crate in the same build may have switched on pulp's wider vectors.
        if values.len() < TILE || size_of::<S::u32s>() > size_of::<[u32; LANES]>() {
            let scalar = Levels::<_, FORWARD> {
                lanes: field.on(Scalar),
                twiddles,
            };
            let all = 0..values.len().ilog2();
            return scalar.run(values, start, all);
        }
        let levels = Levels::<S, FORWARD> {
            lanes: field.on(simd),
            twiddles,
        };
        let cached = values.len().min(CACHED);
        let outer = cached.ilog2()..values.len().ilog2();
        let inner = LANES.ilog2()..cached.ilog2();
        if FORWARD {
            levels.run(values, start, outer.clone());
        }
        for (k, block) in values.chunks_exact_mut(cached).enumerate() {
            if FORWARD {
                levels.run(block, start + k * cached, inner.clone());
            }
            for (j, tile) in block.as_chunks_mut().0.iter_mut().enumerate() {
                levels.tile(tile, (start + k * cached + j * TILE) / LANES);
            }
            if !FORWARD {
                levels.run(block, start + k * cached, inner.clone());
            }
        }
        if !FORWARD {
            levels.run(values, start, outer);
        }
    }
}

struct Levels<'a, S: Simd, const FORWARD: bool> {
    lanes: Lanes<S>,
    twiddles: &'a [u32],
}

impl<S: Simd, const FORWARD: bool> Levels<'_, S, FORWARD> {
    /// The levels whose half-blocks have these log₂ lengths, on values that begin at `start`.
    #[inline(always)]
    fn run(&self, values: &mut [u32], start: usize, logs: Range<u32>) {
        for k in 0..logs.len() as u32 {
            let log = if FORWARD {
                logs.end - 1 - k
            } else {
                logs.start + k
            };
            let half = 1 << log;
            let blocks = values.chunks_exact_mut(2 * half);
            let twiddles = &self.twiddles[start / (2 * half)..];
            for (block, &twiddle) in blocks.zip(twiddles) {
                self.butterflies(block, &[self.lanes.simd.splat_u32s(twiddle)]);
            }
        }
    }

    /// The last levels of `LANES` blocks, of which the first is block `first` of that length.
    /// Their halves are shorter than a vector, so the tile is transposed: each lane takes a block.
    #[inline(always)]
    fn tile(&self, tile: &mut [u32; TILE], first: usize) {
        if FORWARD {
            transpose(tile);
        }
        for k in 0..LANES.ilog2() {
            let parts = if FORWARD { 1 << k } else { LANES >> (k + 1) };
            let twiddles = &self.twiddles[first * parts..][..LANES * parts];
            for (part, block) in tile.chunks_exact_mut(TILE / parts).enumerate() {
                let row: [u32; LANES] = std::array::from_fn(|lane| twiddles[lane * parts + part]);
                self.butterflies(block, S::as_simd_u32s(&row).0);
            }
        }
        if !FORWARD {
            transpose(tile);
        }
    }

    /// Joins a block's two halves, going round and round the twiddles.
    #[inline(always)]
    fn butterflies(&self, block: &mut [u32], twiddles: &[S::u32s]) {
        let lanes = self.lanes;
        let (low, high) = block.split_at_mut(block.len() / 2);
        let low = S::as_mut_simd_u32s(low).0;
        let high = S::as_mut_simd_u32s(high).0;
        for (k, (x, y)) in low.iter_mut().zip(high).enumerate() {
            let twiddle = twiddles[k % twiddles.len()];
            if FORWARD {
                let t = lanes.mul(*y, twiddle);
                *y = lanes.sub(*x, t);
                *x = lanes.add(*x, t);
            } else {
                let difference = lanes.sub(*x, *y);
                *x = lanes.add(*x, *y);
                *y = lanes.mul(difference, twiddle);
            }
        }
    }
}

#[inline(always)]
fn transpose(tile: &mut [u32; TILE]) {
    let before = *tile;
    for (k, value) in tile.iter_mut().enumerate() {
        *value = before[k % LANES * LANES + k / LANES];
    }
}
