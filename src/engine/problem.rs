//! What is to be walked through, checked once so that no step can fail.

use dashu_int::UBig;

use super::Phase;
use crate::math::product::{self, NoProduct};
use crate::math::rivals::butterflies;
use crate::math::{Coefficient, Modulus, Polynomial};

/// The largest N that is walked.
pub(crate) const MAX_POINTS: usize = 4096;

/// The sign of the exponent in the forward transform.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Sign {
    #[default]
    Plus,
    Minus,
}

impl Sign {
    pub fn unit(self) -> i64 {
        if self == Self::Plus { 1 } else { -1 }
    }
}

/// A way to break the algorithm on purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mistake {
    NoScale,
    SameRoot,
}

/// The choices besides the operands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub inverse: bool,
    pub sign: Sign,
    pub modulus: Option<Modulus>,
    pub root: Option<i64>,
    pub points: Option<usize>,
    pub mistake: Option<Mistake>,
}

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
    pub settings: Settings,
    pub task: Task,
    pub ring: Ring,
    /// N.
    pub points: usize,
    /// How many numbers the answer has, and so how many points are enough.
    pub terms: usize,
    /// The exact product, found without the walk.
    pub product: Option<Polynomial>,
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
            settings,
            task,
            ring,
            points,
            terms,
            product: None,
            denominator: UBig::ONE,
        };
        if task == Task::Product {
            let [a, b] = [0, 1].map(|k| problem.polynomial(k));
            let denominator = |of: &Polynomial| {
                of.denominator(1 << 16)
                    .ok_or(Refusal::Product(NoProduct::TooManyDigits))
            };
            problem.denominator = denominator(&a)? * denominator(&b)?;
            let product = match settings.modulus {
                Some(modulus) => product::modulo(a, b, modulus),
                None => product::exact(&a, &b),
            };
            problem.product = Some(product.map_err(Refusal::Product)?);
        }
        Ok(problem)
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

    /// How many steps the machine will emit.
    pub fn steps(&self) -> usize {
        // Each of the N − 1 inner calls is entered, split and left; each of the N leaves is one step.
        let transform = 3 * (self.points - 1) + self.points + butterflies(self.points);
        let work = if self.task == Task::Product {
            3 * transform + self.points
        } else {
            transform
        };
        let choose_pad_and_result = 3;
        choose_pad_and_result + work + usize::from(self.scales()) + usize::from(self.rounds())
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
    let root = match settings
        .root
        .map(|root| i128::from(root).rem_euclid(modulus.get().into()) as u64)
    {
        Some(root) if root == 0 || modulus.order(root) != points as u64 => {
            return Err(Refusal::WrongOrder {
                modulus,
                points,
                root,
            });
        }
        Some(root) => root,
        None => modulus.default_root(points),
    };
    Ok(modulus.pow(root, settings.sign.unit().rem_euclid(points as i64) as u64))
}

/// Whether no value can overflow, and no coefficient or product of two can vanish.
fn fits_floats(operands: &[Vec<Coefficient>], points: usize) -> bool {
    let (mut largest, mut smallest) = (2.0 * points as f64, 1.0);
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
