//! Prices the two routes to an exact product, and takes the cheaper.

use std::borrow::Cow;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::integers::{Extent, MAX_POINTS, Packing};
use super::{NoProduct, product_terms};
use crate::math::{Coefficient, Polynomial};

/// The longest common denominator, in bits: above that of 1, 1/2, …, 1/40000 and of 1/6000!.
const MAX_DENOMINATOR_BITS: usize = 1 << 16;
/// The most `Plan::cost` that is attempted term by term.
const MAX_DIRECT_COST: u64 = 20_000_000_000;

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
    parts
        * cost_of_words(
            x.bits() as u64 / 64,
            y.bits() as u64 / 64,
            x.is_whole() && y.is_whole(),
        )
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
        let (operands, terms) = ([a, b], product_terms(a.len(), b.len())?);
        let [x, y] = operands.map(Survey::of);
        let each = cost_of_words(x.mean_words, y.mean_words, x.whole && y.whole);
        let direct = (x.nonzero * y.nonzero)
            .saturating_mul(each)
            .saturating_add(10 * terms as u64);
        let bits = (x.nonzero * y.nonzero).saturating_mul(64 * (x.mean_words + y.mean_words));
        let direct =
            (direct <= MAX_DIRECT_COST && bits < 1 << 33).then_some((Route::Direct, direct));
        let transforms = || {
            let denominators = [
                a.denominator(MAX_DENOMINATOR_BITS)?,
                b.denominator(MAX_DENOMINATOR_BITS)?,
            ];
            let [p, q] = denominators.each_ref().map(|d| (d - 1u8).bit_len());
            let extent = |of: &Polynomial, bits| Extent {
                terms: of.len(),
                bits,
            };
            let packing = Packing::new(extent(a, x.bits + p), extent(b, y.bits + q));
            let passes = [x.real, y.real]
                .map(|real| if real { 1 } else { 2 })
                .iter()
                .product::<u64>();
            let words = (p + q) as u64 / 64;
            let reducing = if p + q == 0 {
                0
            } else {
                terms as u64 * cost_of_words(words, words, false)
            };
            (packing.places <= MAX_POINTS).then(|| {
                let cost = passes * packing.primes as u64 * (20_000 + 70 * packing.places as u64);
                (
                    Route::Transforms {
                        packing,
                        denominators,
                    },
                    cost + reducing,
                )
            })
        };
        let cheapest = direct
            .into_iter()
            .chain(transforms())
            .min_by_key(|(_, cost)| *cost);
        let (route, cost) = cheapest.ok_or(NoProduct::TooManyDigits)?;
        Ok(Self {
            operands,
            route,
            cost,
        })
    }

    pub fn run(self) -> Polynomial {
        let [a, b] = self.operands;
        let Route::Transforms {
            packing,
            denominators: [p, q],
        } = self.route
        else {
            return direct(a, b);
        };
        let (a, b) = (integer_parts(a, &p), integer_parts(b, &q));
        let unit = Coefficient::real(RBig::from_parts(IBig::ONE, p * q));
        let mut product: Vec<Coefficient> = Vec::new();
        for ((x, x_unit), (y, y_unit)) in a.iter().flat_map(|x| b.iter().map(move |y| (x, y))) {
            let (mut part, factor) = (packing.multiply(x, y), &(x_unit * y_unit) * &unit);
            if factor != Coefficient::ONE {
                part.iter_mut().for_each(|c| *c = &*c * &factor);
            }
            part.iter_mut()
                .zip(&product)
                .for_each(|(c, sum)| *c = &*c + sum);
            product = part;
        }
        Polynomial::new(product)
    }
}

/// What choosing a route needs to know of an operand.
struct Survey {
    nonzero: u64,
    bits: usize,
    mean_words: u64,
    whole: bool,
    real: bool,
}

impl Survey {
    fn of(polynomial: &Polynomial) -> Self {
        let mut survey = Self {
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
        Self {
            mean_words: total_bits / 64 / survey.nonzero.max(1),
            ..survey
        }
    }
}

fn direct(a: &Polynomial, b: &Polynomial) -> Polynomial {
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

/// The polynomial times `denominator` as lists of integers, each with its unit, 1 or i.
fn integer_parts<'a>(
    of: &'a Polynomial,
    denominator: &UBig,
) -> Vec<(Cow<'a, [Coefficient]>, Coefficient)> {
    let (list, real) = (
        of.coefficients(),
        of.coefficients().iter().all(Coefficient::is_real),
    );
    if real && denominator.is_one() {
        return vec![(Cow::Borrowed(list), Coefficient::ONE)];
    }
    let cleared =
        |part: &RBig| Coefficient::real(part.numerator() * (denominator / part.denominator()));
    let units = [Coefficient::ONE, Coefficient::i()]
        .into_iter()
        .take(if real { 1 } else { 2 });
    units
        .enumerate()
        .map(|(k, unit)| (list.iter().map(|c| cleared(&c.parts()[k])).collect(), unit))
        .collect()
}
