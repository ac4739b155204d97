//! Random access to a walk.

use std::sync::{Arc, LazyLock};

use super::run::{Mark, Run, Transform};
use super::{Kind, Op, Path, Phase, Problem, Step, Steps, Value};
use crate::math::Coefficient;

/// The values of one butterfly.
pub(crate) struct Butterfly<'a> {
    pub even: &'a Value,
    pub odd: &'a Value,
    pub twiddle: &'a Value,
    pub t: &'a Value,
    pub plus: &'a Value,
    pub minus: &'a Value,
}

/// A walk in which any step is found at once. Steps count from 0.
pub(crate) struct Timeline {
    pub problem: Arc<Problem>,
    roots: Vec<Value>,
    /// Made when first needed, so that the opening screen does not wait for it.
    run: LazyLock<Run, Box<dyn FnOnce() -> Run + Send>>,
}

impl Timeline {
    pub fn record(problem: Arc<Problem>, steps: Steps) -> Self {
        Self {
            problem: problem.clone(),
            roots: steps.roots(),
            run: LazyLock::new(Box::new(move || Run::record(&problem, steps))),
        }
    }

    /// Runs the machine now, unless it has run.
    pub fn prepare(&self) {
        LazyLock::force(&self.run);
    }

    fn mark(&self, at: usize) -> Mark {
        match at {
            0 => Mark {
                phase: Phase::Pad,
                op: Op::Choose,
                multiplications: 0,
            },
            _ => self.run.marks[at],
        }
    }

    /// The last values computed: a transform's output, divided by N where that is done.
    pub fn values(&self) -> &[Value] {
        &self.run.values
    }

    /// The N coefficients that a product's walk arrived at.
    pub fn reached(&self) -> &[Coefficient] {
        &self.run.reached
    }

    pub fn agrees(&self) -> Option<bool> {
        self.run.agrees
    }

    pub fn len(&self) -> usize {
        self.run.marks.len()
    }

    pub fn phase(&self, at: usize) -> Phase {
        self.mark(at).phase
    }

    pub fn op(&self, at: usize) -> Op {
        self.mark(at).op
    }

    /// Twiddles applied and pointwise products taken, up to and including this step.
    pub fn multiplications(&self, at: usize) -> u64 {
        self.mark(at).multiplications.into()
    }

    pub fn start_of(&self, phase: Phase) -> usize {
        self.run.marks.partition_point(|mark| mark.phase < phase)
    }

    pub fn transform(&self, phase: Phase) -> &Transform {
        self.run.transform(phase)
    }

    /// ω to any power.
    pub fn root(&self, power: i64) -> &Value {
        &self.roots[power.rem_euclid(self.roots.len() as i64) as usize]
    }

    /// The power of ω at which a call's value `k` is taken.
    pub fn power(&self, phase: Phase, path: Path, k: usize) -> i64 {
        self.problem.direction(phase) * ((k * path.stride()) % self.problem.points) as i64
    }

    pub fn butterfly(&self, phase: Phase, path: Path, j: usize) -> Butterfly<'_> {
        let transform = self.transform(phase);
        let ([even, odd], half) = (
            path.halves().map(|half| &transform.output(half)[j]),
            transform.size(path) / 2,
        );
        let (twiddle, output) = (
            self.root(self.power(phase, path, j)),
            transform.output(path),
        );
        let t = &transform.turned[path.depth()][path.place() * half + j];
        Butterfly {
            even,
            odd,
            twiddle,
            t,
            plus: &output[j],
            minus: &output[j + half],
        }
    }

    /// A's, B's and C's values at ωʲ.
    pub fn pointwise(&self, j: usize) -> [&Value; 3] {
        let [a, b, c] = &self.run.transforms;
        [&a.level(0)[j], &b.level(0)[j], &c.input[j]]
    }

    /// The step that the machine emitted at this place.
    pub fn step(&self, at: usize) -> Step {
        let (phase, transform) = (self.phase(at), self.transform(self.phase(at)));
        let input = |path| transform.input(path).cloned().collect();
        let kind = match self.op(at) {
            Op::Choose => Kind::Choose {
                points: self.problem.points,
            },
            Op::Pad => {
                let phases = &self.problem.phases()[1..=self.problem.operands.len()];
                Kind::Pad {
                    operands: phases
                        .iter()
                        .map(|&phase| self.transform(phase).input.clone())
                        .collect(),
                }
            }
            Op::Call(path) => Kind::Call {
                path,
                input: input(path),
            },
            Op::Split(path) => Kind::Split {
                path,
                even: input(path.halves()[0]),
                odd: input(path.halves()[1]),
            },
            Op::Base(path) => Kind::Base {
                path,
                value: transform.output(path)[0].clone(),
            },
            Op::Butterfly(path, j) => {
                let Butterfly {
                    even,
                    odd,
                    twiddle,
                    t,
                    plus,
                    minus,
                } = self.butterfly(phase, path, j.into());
                let [even, odd, twiddle, t, plus, minus] =
                    [even, odd, twiddle, t, plus, minus].map(Value::clone);
                Kind::Butterfly {
                    path,
                    j: j.into(),
                    even,
                    odd,
                    twiddle,
                    t,
                    plus,
                    minus,
                }
            }
            Op::Return(path) => Kind::Return {
                path,
                output: transform.output(path).to_vec(),
            },
            Op::Pointwise(j) => {
                let [a, b, product] = self.pointwise(j.into()).map(Value::clone);
                Kind::Pointwise {
                    j: j.into(),
                    a,
                    b,
                    product,
                }
            }
            Op::Scale => Kind::Scale {
                values: self.run.values.clone(),
            },
            Op::Round => Kind::Round {
                coefficients: self.run.reached.clone(),
            },
            Op::Result => Kind::Result {
                values: self.run.values.clone(),
                agrees: self.run.agrees,
            },
        };
        Step { phase, kind }
    }

    /// The end of the call that is about to run or running here; otherwise the next step.
    pub fn over(&self, at: usize) -> usize {
        let next = (at + 1).min(self.len() - 1);
        match (self.op(at), self.op(next)) {
            (Op::Call(path) | Op::Split(path) | Op::Butterfly(path, _), _)
            | (_, Op::Call(path)) => self.transform(self.phase(next)).last_step(path),
            _ => next,
        }
    }

    /// The first step after the running call; outside a call, the next phase.
    pub fn out(&self, at: usize) -> usize {
        let Some(path) = self.op(at).path() else {
            return self.next_phase(at);
        };
        let transform = self.transform(self.phase(at));
        match path.parent() {
            Some(parent) if transform.last_step(path) == at => transform.last_step(parent),
            _ => transform.last_step(path) + 1,
        }
    }

    pub fn next_phase(&self, at: usize) -> usize {
        self.run
            .marks
            .partition_point(|mark| mark.phase <= self.phase(at))
            .min(self.len() - 1)
    }

    /// The start of this phase or, from there, of the one before.
    pub fn previous_phase(&self, at: usize) -> usize {
        self.start_of(self.phase(at.saturating_sub(1)))
    }
}
