//! The whole product as a generator: one step's work for each `next()`.

use std::fmt;
use std::mem::take;
use std::sync::Arc;

use super::field::{Field, Floats, Residues, Surds};
use super::recursion::{Recursion, values};
use super::{Kind, Phase, Problem, Ring, Step, Task, Value};
use crate::math::{Coefficient, Polynomial, Surd};

/// The steps of an FFT multiplication, computed one at a time. Made by [`steps`](crate::steps).
pub struct Steps(Box<dyn Generator + Send + Sync>);

/// A `Machine` on any kind of number.
trait Generator: Iterator<Item = Step> {
    fn roots(&self) -> Vec<Value>;
}

impl Steps {
    /// The walk in `f64`, or in residues if the problem has a modulus.
    pub(crate) fn new(problem: Arc<Problem>) -> Self {
        let (points, sign) = (problem.points, problem.settings.sign.unit());
        Self(match problem.ring {
            Ring::Complex => Box::new(Machine::new(Floats { points, sign }, problem)),
            Ring::Residues { modulus, omega } => {
                Box::new(Machine::new(Residues { modulus, omega }, problem))
            }
        })
    }

    /// The same walk in exact complex numbers, where its roots of unity allow that.
    pub(crate) fn exact(problem: Arc<Problem>) -> Option<Self> {
        let eighths = problem.settings.sign.unit() * (Surd::MAX_POINTS / problem.points) as i64;
        (problem.ring == Ring::Complex && eighths != 0)
            .then(|| Self(Box::new(Machine::new(Surds { eighths }, problem))))
    }

    /// ω⁰ … ω^(N−1).
    pub(super) fn roots(&self) -> Vec<Value> {
        self.0.roots()
    }
}

impl Iterator for Steps {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.0.next()
    }
}

impl fmt::Debug for Steps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Steps").finish_non_exhaustive()
    }
}

enum Stage<T> {
    Choose,
    Pad,
    Transform(Phase, Recursion<T>),
    Pointwise(usize),
    Scale,
    Round,
    Result,
    Done,
}

struct Machine<F: Field> {
    field: F,
    problem: Arc<Problem>,
    roots: Vec<F::Element>,
    stage: Stage<F::Element>,
    /// A's coefficients, then its values, then C's values, then C's coefficients.
    main: Vec<F::Element>,
    /// B's coefficients, then its values.
    other: Vec<F::Element>,
}

impl<F: Field> Machine<F> {
    fn new(field: F, problem: Arc<Problem>) -> Self {
        let roots = (0..problem.points).map(|power| field.root(power)).collect();
        Self {
            field,
            problem,
            roots,
            stage: Stage::Choose,
            main: Vec::new(),
            other: Vec::new(),
        }
    }

    fn list(&mut self, phase: Phase) -> &mut Vec<F::Element> {
        if phase == Phase::EvaluateB {
            &mut self.other
        } else {
            &mut self.main
        }
    }

    fn transform(&mut self, phase: Phase) -> Stage<F::Element> {
        Stage::Transform(
            phase,
            Recursion::new(take(self.list(phase)), self.problem.direction(phase)),
        )
    }

    fn after_transform(&mut self, phase: Phase) -> Stage<F::Element> {
        match (phase, self.problem.task) {
            (Phase::EvaluateA, Task::Product) => self.transform(Phase::EvaluateB),
            (Phase::EvaluateB, _) => Stage::Pointwise(0),
            _ if self.problem.scales() => Stage::Scale,
            _ => self.ending(),
        }
    }

    fn ending(&self) -> Stage<F::Element> {
        if self.problem.rounds() {
            Stage::Round
        } else {
            Stage::Result
        }
    }

    fn pad(&mut self) -> Kind {
        let mut operands = Vec::new();
        for (k, list) in [&mut self.main, &mut self.other].into_iter().enumerate() {
            let Some(operand) = self.problem.operands.get(k) else {
                break;
            };
            *list = operand.iter().map(|c| self.field.embed(c)).collect();
            list.resize(self.problem.points, self.field.embed(&Coefficient::ZERO));
            operands.push(values::<F>(list));
        }
        self.stage = self.transform(self.problem.phases()[1]);
        Kind::Pad { operands }
    }

    fn pointwise(&mut self, j: usize) -> Kind {
        let (a, b) = (F::value(&self.main[j]), F::value(&self.other[j]));
        self.main[j] = self.field.mul(&self.main[j], &self.other[j]);
        let product = F::value(&self.main[j]);
        self.stage = if j + 1 < self.problem.points {
            Stage::Pointwise(j + 1)
        } else {
            self.transform(Phase::Interpolate)
        };
        Kind::Pointwise { j, a, b, product }
    }

    fn scale(&mut self) -> Kind {
        let factor = self
            .field
            .embed(&Coefficient::one_over(self.problem.points));
        self.main
            .iter_mut()
            .for_each(|x| *x = self.field.mul(x, &factor));
        self.stage = self.ending();
        Kind::Scale {
            values: values::<F>(&self.main),
        }
    }

    fn settled(&self) -> Vec<Coefficient> {
        self.main
            .iter()
            .map(|x| F::settle(x, &self.problem))
            .collect()
    }
}

impl<F: Field> Iterator for Machine<F> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let (phase, kind) = match &mut self.stage {
            Stage::Choose => {
                self.stage = Stage::Pad;
                (
                    Phase::Pad,
                    Kind::Choose {
                        points: self.problem.points,
                    },
                )
            }
            Stage::Pad => (Phase::Pad, self.pad()),
            &mut Stage::Transform(phase, ref mut recursion) => {
                let kind = recursion.step(&self.field, &self.roots)?;
                if !recursion.output.is_empty() {
                    *self.list(phase) = take(&mut recursion.output);
                    self.stage = self.after_transform(phase);
                }
                (phase, kind)
            }
            &mut Stage::Pointwise(j) => (Phase::Multiply, self.pointwise(j)),
            Stage::Scale => (Phase::Interpolate, self.scale()),
            Stage::Round => {
                self.stage = Stage::Result;
                (
                    Phase::Check,
                    Kind::Round {
                        coefficients: self.settled(),
                    },
                )
            }
            Stage::Result => {
                self.stage = Stage::Done;
                let agrees = self
                    .problem
                    .product
                    .as_ref()
                    .map(|exact| *exact == Polynomial::new(self.settled()));
                (
                    Phase::Check,
                    Kind::Result {
                        values: values::<F>(&self.main),
                        agrees,
                    },
                )
            }
            Stage::Done => return None,
        };
        Some(Step { phase, kind })
    }
}

impl<F: Field> Generator for Machine<F> {
    fn roots(&self) -> Vec<Value> {
        values::<F>(&self.roots)
    }
}
