//! Schoolbook, Karatsuba and FFT on one kind of number, for timing against each other.
//!
//! All three use the same residues, the same multiplication and the same vector instructions.

use super::product::montgomery::{Montgomery, vectorised};
use super::product::ntt::Ntt;

/// The contests' prime, 119·2²³ + 1.
pub(crate) const PRIME: u32 = 998_244_353;
/// Karatsuba hands operands up to this length to the schoolbook, as real libraries do.
const CUTOFF: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Rival {
    Schoolbook,
    Karatsuba,
    Fft,
}

impl Rival {
    pub const ALL: [Self; 3] = [Self::Schoolbook, Self::Karatsuba, Self::Fft];

    /// The multiplications made on two operands of `terms` coefficients, a power of two.
    pub fn multiplications(self, terms: usize) -> u64 {
        match self {
            Self::Karatsuba if terms > CUTOFF => 3 * self.multiplications(terms / 2),
            Self::Schoolbook | Self::Karatsuba => (terms as u64).pow(2),
            Self::Fft => fft_multiplications((2 * terms - 1).next_power_of_two()),
        }
    }
}

/// Three transforms of (N/2)·log₂N butterflies, and N pointwise products.
pub(crate) fn fft_multiplications(points: usize) -> u64 {
    (3 * butterflies(points) + points) as u64
}

pub(crate) fn butterflies(points: usize) -> usize {
    points / 2 * points.ilog2() as usize
}

/// What the rivals may prepare before the clock starts: constants, and the roots of unity.
pub(crate) struct Rivals {
    field: Montgomery,
    /// The factor that undoes the 1/2³² in each of `field`'s products.
    unscale: u32,
    ntt: Ntt,
}

impl Rivals {
    pub fn new(most_terms: usize) -> Self {
        let field = Montgomery::new(PRIME.into()).expect("an odd prime below 2³¹");
        Self {
            field,
            unscale: field.lift(1 << 32),
            ntt: Ntt::new(field, 2 * most_terms),
        }
    }

    /// The product of two lists of residues whose common length is a power of two.
    pub fn multiply(&self, rival: Rival, a: &[u32], b: &[u32]) -> Vec<u32> {
        let mut product = match rival {
            Rival::Fft => return self.ntt.multiply(a.to_vec(), b.to_vec()),
            Rival::Karatsuba if a.len() > CUTOFF => {
                let mut product = vec![0; 2 * a.len()];
                let mut scratch = vec![0; 4 * a.len()];
                karatsuba(self.field, a, b, &mut product, &mut scratch);
                product
            }
            Rival::Schoolbook | Rival::Karatsuba => {
                let mut product = vec![0; 2 * a.len()];
                schoolbook(self.field, a, b, &mut product);
                product
            }
        };
        product.pop();
        for c in &mut product {
            *c = self.field.mul(*c, self.unscale);
        }
        product
    }
}

fn schoolbook(field: Montgomery, a: &[u32], b: &[u32], product: &mut [u32]) {
    product.fill(0);
    vectorised(
        #[inline(always)]
        || {
            for (i, &x) in a.iter().enumerate() {
                for (sum, &y) in product[i..].iter_mut().zip(b) {
                    *sum = field.add(*sum, field.mul(y, x));
                }
            }
        },
    );
}

fn karatsuba(field: Montgomery, a: &[u32], b: &[u32], product: &mut [u32], scratch: &mut [u32]) {
    let terms = a.len();
    let half = terms / 2;
    if terms <= CUTOFF {
        return schoolbook(field, a, b, product);
    }
    let (sums, scratch) = scratch.split_at_mut(terms);
    let (middle, scratch) = scratch.split_at_mut(terms);
    for (sum, list) in sums.chunks_mut(half).zip([a, b]) {
        sum.copy_from_slice(&list[..half]);
        combine(sum, &list[half..], |x, y| field.add(x, y));
    }
    karatsuba(field, &sums[..half], &sums[half..], middle, scratch);
    let halves = a.chunks(half).zip(b.chunks(half));
    for (outer, (a, b)) in product.chunks_mut(terms).zip(halves) {
        karatsuba(field, a, b, outer, scratch);
        combine(middle, outer, |x, y| field.sub(x, y));
    }
    combine(&mut product[half..], middle, |x, y| field.add(x, y));
}

fn combine(into: &mut [u32], from: &[u32], op: impl Fn(u32, u32) -> u32) {
    vectorised(
        #[inline(always)]
        || {
            for (x, &y) in into.iter_mut().zip(from) {
                *x = op(*x, y);
            }
        },
    );
}
