//! What is to be walked through, checked once so that no step can fail.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{Method, Mistake, Phase, Settings};
use crate::math::product::{self, NoProduct};
use crate::math::{Coefficient, Crew, Modulus, Polynomial};

/// The largest N that is walked.
pub(crate) const MAX_POINTS: usize = 4096;
const MAX_DENOMINATOR_BITS: usize = 1 << 16;
/// A product that costs no more, with a denominator that is no longer, takes a few frames at most.
const QUICK_COST: u64 = 30_000_000;
const QUICK_BITS: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    Product,
    Forward,
    Inverse,
}

/// The numbers that a walk computes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ring {
    Complex,
    Residues { modulus: Modulus, omega: u64 },
}

/// Why there is no walk for some operands and settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    TooManyPoints(usize),
    PointsNotPowerOfTwo(usize),
    FewerPointsThanTerms {
        points: usize,
        terms: usize,
    },
    InverseOfTwo,
    MistakeWithoutInverse,
    RootWithoutModulus,
    BeyondFloats,
    NotPrime {
        modulus: Modulus,
        points: usize,
    },
    NoRoots {
        modulus: Modulus,
        points: usize,
    },
    WrongOrder {
        modulus: Modulus,
        points: usize,
        root: u64,
    },
    Product(NoProduct),
}

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    /// One or two lists as they were given, before any reduction modulo P.
    pub given: Vec<Vec<Coefficient>>,
    /// The lists that are walked. A product's have no trailing zeros.
    pub operands: Vec<Vec<Coefficient>>,
    /// Whether they only come close to the irrational values that were written.
    pub approximate: bool,
    pub settings: Settings,
    pub task: Task,
    pub method: Method,
    pub ring: Ring,
    /// N.
    pub points: usize,
    /// How many numbers the answer has, and so how many points are enough.
    pub terms: usize,
    /// Whether the exact product and the rounding would keep a key waiting.
    pub is_slow_to_check: bool,
    /// Every coefficient of the product is a multiple of one over this.
    pub denominator: UBig,
}

impl Problem {
    /// `given` holds one list for a single transform and two for a product.
    pub fn new(given: Vec<Vec<Coefficient>>, settings: Settings) -> Result<Self, Refusal> {
        let task = match (given.len(), settings.inverse) {
            (1, false) if settings.mistake.is_some() => return Err(Refusal::MistakeWithoutInverse),
            (1, false) => Task::Forward,
            (1, true) => Task::Inverse,
            (_, false) => Task::Product,
            (_, true) => return Err(Refusal::InverseOfTwo),
        };
        let mut operands = given.clone();
        for list in &mut operands {
            if let Some(modulus) = settings.modulus {
                modulus
                    .reduce(list)
                    .map_err(|none| Refusal::Product(NoProduct::NoResidue(none)))?;
            }
            if task == Task::Product {
                *list = Polynomial::new(std::mem::take(list)).into_coefficients();
            }
        }
        let terms = 1 + operands.iter().map(|list| list.len() - 1).sum::<usize>();
        let points = choose_points(&operands, terms, settings.points)?;
        let ring = match (settings.modulus, settings.root) {
            (Some(modulus), _) => Ring::Residues {
                modulus,
                omega: choose_root(modulus, points, settings)?,
            },
            (None, Some(_)) => return Err(Refusal::RootWithoutModulus),
            (None, None) if fits_floats(&operands, points) => Ring::Complex,
            (None, None) => return Err(Refusal::BeyondFloats),
        };
        let mut problem = Self {
            given,
            operands,
            approximate: false,
            settings,
            task,
            method: Method::Recursive,
            ring,
            points,
            terms,
            is_slow_to_check: false,
            denominator: UBig::ONE,
        };
        if task == Task::Product {
            problem.price_product().map_err(Refusal::Product)?;
        }
        Ok(problem)
    }

    fn price_product(&mut self) -> Result<(), NoProduct> {
        let a = self.polynomial(0);
        let b = self.polynomial(1);
        for factor in [&a, &b] {
            let denominator = factor.denominator(MAX_DENOMINATOR_BITS);
            self.denominator *= denominator.ok_or(NoProduct::TooManyDigits)?;
        }
        let cost = product::cost(&a, &b, self.settings.modulus)?;
        self.is_slow_to_check = cost > QUICK_COST || self.denominator.bit_len() > QUICK_BITS;
        Ok(())
    }

    /// The product, found without the walk. `None` for a single transform.
    pub fn exact_product(&self, crew: &dyn Crew) -> Option<Polynomial> {
        if self.task != Task::Product {
            return None;
        }
        let [a, b] = [0, 1].map(|operand| self.polynomial(operand));
        product::of_two(a, b, self.settings.modulus, crew).ok()
    }

    pub fn polynomial(&self, operand: usize) -> Polynomial {
        Polynomial::new(self.operands[operand].clone())
    }

    /// log₂N: the number of levels of butterflies.
    pub fn levels(&self) -> usize {
        self.points.ilog2() as usize
    }

    pub fn phases(&self) -> &'static [Phase] {
        use Phase::{Check, EvaluateA, EvaluateB, Interpolate, Multiply, Pad};
        match self.task {
            Task::Product => &[Pad, EvaluateA, EvaluateB, Multiply, Interpolate, Check],
            Task::Forward => &[Pad, EvaluateA, Check],
            Task::Inverse => &[Pad, Interpolate, Check],
        }
    }

    pub fn first_transform(&self) -> Phase {
        match self.task {
            Task::Product | Task::Forward => Phase::EvaluateA,
            Task::Inverse => Phase::Interpolate,
        }
    }

    /// The transform in this phase runs with ω to this power: 1 or −1.
    pub fn direction(&self, phase: Phase) -> i64 {
        if phase == Phase::Interpolate && self.settings.mistake != Some(Mistake::SameRoot) {
            -1
        } else {
            1
        }
    }

    pub fn scales(&self) -> bool {
        self.task != Task::Forward && self.settings.mistake != Some(Mistake::NoScale)
    }

    pub fn rounds(&self) -> bool {
        self.task == Task::Product && self.ring == Ring::Complex
    }

    /// Whether there are too few points, so that high powers land on low ones.
    pub fn wraps(&self) -> bool {
        self.points < self.terms
    }

    pub fn is_broken(&self) -> bool {
        self.wraps() || self.settings.mistake.is_some()
    }
}

fn choose_points(
    operands: &[Vec<Coefficient>],
    terms: usize,
    asked: Option<usize>,
) -> Result<usize, Refusal> {
    let longest = operands.iter().map(Vec::len).max().unwrap_or(1);
    match asked.unwrap_or(terms.next_power_of_two()) {
        points if !points.is_power_of_two() => Err(Refusal::PointsNotPowerOfTwo(points)),
        points if points < longest => Err(Refusal::FewerPointsThanTerms {
            points,
            terms: longest,
        }),
        points if points > MAX_POINTS => Err(Refusal::TooManyPoints(points)),
        points => Ok(points),
    }
}

fn choose_root(modulus: Modulus, points: usize, settings: Settings) -> Result<u64, Refusal> {
    if !modulus.is_prime() {
        return Err(Refusal::NotPrime { modulus, points });
    }
    if !modulus.has_roots(points) {
        return Err(Refusal::NoRoots { modulus, points });
    }
    let root = match settings.root {
        Some(given) => i128::from(given).rem_euclid(modulus.get().into()) as u64,
        None => modulus.default_root(points),
    };
    if root == 0 || modulus.order(root) != points as u64 {
        return Err(Refusal::WrongOrder {
            modulus,
            points,
            root,
        });
    }
    Ok(modulus.pow(root, settings.sign.unit().rem_euclid(points as i64) as u64))
}

/// Whether no value can overflow, and no coefficient or product of two can vanish.
fn fits_floats(operands: &[Vec<Coefficient>], points: usize) -> bool {
    let mut largest = 2.0 * points as f64;
    let mut smallest = 1.0;
    for list in operands {
        let parts = list
            .iter()
            .flat_map(|c| [c.re(), c.im()])
            .filter(|part| !part.is_zero());
        let sizes: Vec<f64> = parts.map(|part| part.to_complex().re.abs()).collect();
        let least = sizes.iter().copied().reduce(f64::min).unwrap_or(1.0);
        let total = sizes.iter().sum::<f64>();
        if !least.is_normal() || !(2.0 * total).is_finite() {
            return false;
        }
        largest *= total;
        smallest *= least;
    }
    largest.is_finite() && smallest >= f64::MIN_POSITIVE
}
