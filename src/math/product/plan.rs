//! Prices the two routes to an exact product, and takes the cheaper.

use std::borrow::Cow;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::integers::{Extent, MAX_POINTS, Packing};
use super::{NoProduct, product_terms};
use crate::math::{Coefficient, Fraction, Polynomial};

/// The longest common denominator, in bits: above that of 1, 1/2, …, 1/40000 and of 1/6000!.
const MAX_DENOMINATOR_BITS: usize = 1 << 16;
/// The most `Plan::cost` that is attempted term by term.
const MAX_DIRECT_COST: u64 = 20_000_000_000;

/// The most bits, summed over all pairs of terms, that are multiplied term by term.
const MAX_DIRECT_BITS: u64 = 1 << 33;

/// A product that is known to be within the limits, with the route chosen for it.
pub(crate) struct Plan<'a> {
    operands: [&'a Polynomial; 2],
    route: Route,
    /// A rough count of nanoseconds, good for comparing routes and refusing the absurd.
    pub cost: u64,
}

enum Route {
    /// Each nonzero term with each: best when an operand has only a few.
    Direct,
    Transforms {
        packing: Packing,
        denominators: [UBig; 2],
    },
}

/// What `Plan::cost` counts for one multiplication of two exact numbers.
pub(crate) fn multiplication_cost(x: &Coefficient, y: &Coefficient) -> u64 {
    // A complex product is four real ones and two sums.
    let parts = if x.is_real() && y.is_real() { 1 } else { 6 };
    let whole = x.is_whole() && y.is_whole();
    parts * cost_of_words(x.bits() as u64 / 64, y.bits() as u64 / 64, whole)
}

fn cost_of_words(x: u64, y: u64, whole: bool) -> u64 {
    // Reducing a fraction takes a gcd, which is quadratic.
    if whole {
        40 + 4 * (x + y) + (x * y).min(300 * (x + y))
    } else {
        200 + 20 * (x + y) + 4 * x * y
    }
}

impl<'a> Plan<'a> {
    pub fn new(a: &'a Polynomial, b: &'a Polynomial) -> Result<Self, NoProduct> {
        let terms = product_terms(a.len(), b.len())?;
        let a = Survey::of(a);
        let b = Survey::of(b);
        let candidates = [
            Self::direct(&a, &b, terms),
            Self::by_transforms(&a, &b, terms),
        ];
        let cheapest = candidates
            .into_iter()
            .flatten()
            .min_by_key(|plan| plan.cost);
        cheapest.ok_or(NoProduct::TooManyDigits)
    }

    fn direct(a: &Survey<'a>, b: &Survey<'a>, terms: usize) -> Option<Self> {
        let pairs = a.nonzero * b.nonzero;
        let each = cost_of_words(a.mean_words, b.mean_words, a.whole && b.whole);
        let cost = pairs.saturating_mul(each).saturating_add(10 * terms as u64);
        let bits = pairs.saturating_mul(64 * (a.mean_words + b.mean_words));
        if cost > MAX_DIRECT_COST || bits >= MAX_DIRECT_BITS {
            return None;
        }
        Some(Self {
            operands: [a.polynomial, b.polynomial],
            route: Route::Direct,
            cost,
        })
    }

    fn by_transforms(a: &Survey<'a>, b: &Survey<'a>, terms: usize) -> Option<Self> {
        let denominators = [
            a.polynomial.denominator(MAX_DENOMINATOR_BITS)?,
            b.polynomial.denominator(MAX_DENOMINATOR_BITS)?,
        ];
        let [a_growth, b_growth] = denominators.each_ref().map(|d| (d - 1u8).bit_len());
        let packing = Packing::new(a.extent(a_growth), b.extent(b_growth));
        if packing.places > MAX_POINTS {
            return None;
        }
        let passes = a.parts() * b.parts() * packing.primes as u64;
        let mut cost = passes * (20_000 + 70 * packing.places as u64);
        let denominator_bits = a_growth + b_growth;
        if denominator_bits > 0 {
            // Each term of the product is a fraction to reduce.
            let words = denominator_bits as u64 / 64;
            cost += terms as u64 * cost_of_words(words, words, false);
        }
        Some(Self {
            operands: [a.polynomial, b.polynomial],
            route: Route::Transforms {
                packing,
                denominators,
            },
            cost,
        })
    }

    pub fn run(self) -> Polynomial {
        let [a, b] = self.operands;
        match self.route {
            Route::Direct => term_by_term(a, b),
            Route::Transforms {
                packing,
                denominators,
            } => transformed(a, b, packing, denominators),
        }
    }
}

/// What choosing a route needs to know of an operand.
struct Survey<'a> {
    polynomial: &'a Polynomial,
    nonzero: u64,
    bits: usize,
    mean_words: u64,
    whole: bool,
    real: bool,
}

impl<'a> Survey<'a> {
    fn of(polynomial: &'a Polynomial) -> Self {
        let mut survey = Self {
            polynomial,
            nonzero: 0,
            bits: 0,
            mean_words: 0,
            whole: true,
            real: true,
        };
        let mut total_bits = 0;
        for c in polynomial.coefficients().iter().filter(|c| !c.is_zero()) {
            let bits = c.bits();
            total_bits += bits as u64;
            survey.nonzero += 1;
            survey.bits = survey.bits.max(bits);
            survey.whole &= c.is_whole();
            survey.real &= c.is_real();
        }
        survey.mean_words = total_bits / 64 / survey.nonzero.max(1);
        survey
    }

    /// The operand's size once clearing its fractions has added `growth` bits.
    fn extent(&self, growth: usize) -> Extent {
        Extent {
            terms: self.polynomial.len(),
            bits: self.bits + growth,
        }
    }

    /// How many lists of integers it takes: a real one, and perhaps an imaginary one.
    fn parts(&self) -> u64 {
        if self.real { 1 } else { 2 }
    }
}

fn term_by_term(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let nonzero = |(_, c): &(usize, &Coefficient)| !c.is_zero();
    let of_b: Vec<_> = b
        .coefficients()
        .iter()
        .enumerate()
        .filter(nonzero)
        .collect();
    let mut product = vec![Coefficient::ZERO; a.len() + b.len() - 1];
    for (i, x) in a.coefficients().iter().enumerate().filter(nonzero) {
        for &(j, y) in &of_b {
            product[i + j] = &product[i + j] + &(x * y);
        }
    }
    Polynomial::new(product)
}

fn transformed(
    a: &Polynomial,
    b: &Polynomial,
    packing: Packing,
    denominators: [UBig; 2],
) -> Polynomial {
    let [a_denominator, b_denominator] = denominators;
    let a_parts = integer_parts(a, &a_denominator);
    let b_parts = integer_parts(b, &b_denominator);
    let scale = Coefficient::real(Fraction::coprime(IBig::ONE, a_denominator * b_denominator));
    let mut product: Vec<Coefficient> = Vec::new();
    for x in &a_parts {
        for y in &b_parts {
            let mut part = packing.multiply(&x.integers, &y.integers);
            let factor = &(&x.unit * &y.unit) * &scale;
            if factor != Coefficient::ONE {
                for c in &mut part {
                    *c = &*c * &factor;
                }
            }
            for (c, sum) in part.iter_mut().zip(&product) {
                *c = &*c + sum;
            }
            product = part;
        }
    }
    Polynomial::new(product)
}

/// The real or the imaginary part of a polynomial that has no fractions.
struct IntegerPart<'a> {
    integers: Cow<'a, [Coefficient]>,
    /// 1 or i.
    unit: Coefficient,
}

/// The parts of the polynomial times `denominator`.
fn integer_parts<'a>(of: &'a Polynomial, denominator: &UBig) -> Vec<IntegerPart<'a>> {
    let list = of.coefficients();
    let real = list.iter().all(Coefficient::is_real);
    if real && denominator.is_one() {
        return vec![IntegerPart {
            integers: Cow::Borrowed(list),
            unit: Coefficient::ONE,
        }];
    }
    let cleared =
        |part: &Fraction| Coefficient::real(part.numerator() * (denominator / part.denominator()));
    let mut parts = vec![IntegerPart {
        integers: list.iter().map(|c| cleared(&c.parts()[0])).collect(),
        unit: Coefficient::ONE,
    }];
    if !real {
        parts.push(IntegerPart {
            integers: list.iter().map(|c| cleared(&c.parts()[1])).collect(),
            unit: Coefficient::i(),
        });
    }
    parts
}
