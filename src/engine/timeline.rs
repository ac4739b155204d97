//! Random access to a walk.
//!
//! The algorithm writes each value once. So the timeline keeps each value once, with the step
//! that wrote it, and the state at any step is whatever had been written by then.

use std::ops::Range;
use std::sync::Arc;

use super::{Kind, Path, Phase, Problem, Step, Steps, Value};
use crate::math::Coefficient;
use crate::math::rivals::butterflies;

/// What a step did, without its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Choose,
    Pad,
    Call(Path),
    Split(Path),
    Base(Path),
    Butterfly(Path, u16),
    Return(Path),
    Pointwise(u16),
    Scale,
    Round,
    Result,
}

impl Op {
    /// The call that is running, for a step inside a transform.
    pub fn path(self) -> Option<Path> {
        match self {
            Self::Call(path)
            | Self::Split(path)
            | Self::Base(path)
            | Self::Butterfly(path, _)
            | Self::Return(path) => Some(path),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
struct Mark {
    phase: Phase,
    op: Op,
    multiplications: u32,
}

/// The values of one butterfly.
pub(crate) struct Butterfly<'a> {
    pub even: &'a Value,
    pub odd: &'a Value,
    pub twiddle: &'a Value,
    pub t: &'a Value,
    pub plus: &'a Value,
    pub minus: &'a Value,
}

/// Everything that one transform computed.
#[derive(Default)]
pub(crate) struct Transform {
    input: Vec<Value>,
    /// For each depth, its calls' values side by side.
    outputs: Vec<Vec<Value>>,
    /// For each depth, t of each butterfly.
    turned: Vec<Vec<Value>>,
    /// Each call's first and last step, by `Path::id`.
    spans: Vec<[u32; 2]>,
}

impl Transform {
    fn new(problem: &Problem) -> Self {
        let table = |length: usize| (0..=problem.levels()).map(|_| Vec::with_capacity(length)).collect();
        let points = problem.points;
        Self {
            input: Vec::new(),
            outputs: table(points),
            turned: table(points / 2),
            spans: vec![[0; 2]; 2 * points],
        }
    }

    /// How many coefficients and values a call has.
    pub fn size(&self, path: Path) -> usize {
        self.input.len() >> path.depth()
    }

    /// Where a call's values lie on its level.
    pub fn columns(&self, path: Path) -> Range<usize> {
        path.place() * self.size(path)..(path.place() + 1) * self.size(path)
    }

    /// The call at `depth` that holds this column.
    pub fn call_at(&self, depth: usize, column: usize) -> Path {
        Path::new(depth, column / (self.input.len() >> depth))
    }

    pub fn input(&self, path: Path) -> impl ExactSizeIterator<Item = &Value> + Clone {
        self.input[path.offset()..].iter().step_by(path.stride())
    }

    pub fn output(&self, path: Path) -> &[Value] {
        &self.outputs[path.depth()][self.columns(path)]
    }

    /// The values of all calls at one depth.
    pub fn level(&self, depth: usize) -> &[Value] {
        &self.outputs[depth]
    }

    pub fn first_step(&self, path: Path) -> usize {
        self.spans[path.id()][0] as usize
    }

    pub fn last_step(&self, path: Path) -> usize {
        self.spans[path.id()][1] as usize
    }

    /// The step that computes a call's value `k`.
    pub fn written_at(&self, path: Path, k: usize) -> usize {
        let half = self.size(path) / 2;
        self.last_step(path) - half + k.checked_rem(half).unwrap_or(0)
    }
}

/// A finished run of the machine, in which any step is found at once. Steps count from 0.
pub(crate) struct Timeline {
    pub problem: Arc<Problem>,
    marks: Vec<Mark>,
    roots: Vec<Value>,
    transforms: [Transform; 3],
    /// The last values computed: a transform's output, divided by N where that is done.
    pub values: Vec<Value>,
    /// The N coefficients that a product's walk arrived at.
    pub reached: Vec<Coefficient>,
    pub agrees: Option<bool>,
}

fn slot(phase: Phase) -> usize {
    match phase {
        Phase::Pad | Phase::EvaluateA => 0,
        Phase::EvaluateB => 1,
        Phase::Multiply | Phase::Interpolate | Phase::Check => 2,
    }
}

impl Timeline {
    pub fn record(problem: Arc<Problem>, steps: Steps) -> Self {
        let mut transforms: [Transform; 3] = Default::default();
        problem.phases().iter().for_each(|&phase| transforms[slot(phase)] = Transform::new(&problem));
        // Room for three transforms, each under 4N steps besides its butterflies, and the rest.
        let marks = Vec::with_capacity(3 * (5 * problem.points + butterflies(problem.points)));
        let (values, reached) = (Vec::new(), Vec::new());
        let mut timeline =
            Self { problem, marks, roots: steps.roots(), transforms, values, reached, agrees: None };
        let mut multiplications = 0;
        for Step { phase, kind } in steps {
            let op = timeline.store(phase, kind);
            multiplications += u32::from(matches!(op, Op::Butterfly(..) | Op::Pointwise(_)));
            timeline.marks.push(Mark { phase, op, multiplications });
        }
        timeline
    }

    /// Keeps what is new in a step. Calls finish from left to right, so each level only grows.
    fn store(&mut self, phase: Phase, kind: Kind) -> Op {
        let (now, transform) = (self.marks.len() as u32, &mut self.transforms[slot(phase)]);
        match kind {
            Kind::Choose { .. } => Op::Choose,
            Kind::Pad { operands } => {
                let phases = &self.problem.phases()[1..];
                operands
                    .into_iter()
                    .zip(phases)
                    .for_each(|(list, &phase)| self.transforms[slot(phase)].input = list);
                Op::Pad
            }
            Kind::Call { path, .. } => {
                transform.spans[path.id()][0] = now;
                Op::Call(path)
            }
            Kind::Split { path, .. } => Op::Split(path),
            Kind::Base { path, value } => {
                transform.spans[path.id()] = [now; 2];
                transform.outputs[path.depth()].push(value);
                Op::Base(path)
            }
            Kind::Butterfly { path, j, t, .. } => {
                transform.turned[path.depth()].push(t);
                Op::Butterfly(path, j as u16)
            }
            Kind::Return { path, output } => {
                transform.spans[path.id()][1] = now;
                transform.outputs[path.depth()].extend(output);
                Op::Return(path)
            }
            Kind::Pointwise { j, product, .. } => {
                transform.input.push(product);
                Op::Pointwise(j as u16)
            }
            Kind::Scale { .. } => Op::Scale,
            Kind::Round { coefficients } => {
                self.reached = coefficients;
                Op::Round
            }
            Kind::Result { values, agrees } => {
                self.reached
                    .extend(values.iter().filter_map(Value::residue).map(|r| Coefficient::integer(r as i64)));
                (self.values, self.agrees) = (values, agrees);
                Op::Result
            }
        }
    }

    pub fn len(&self) -> usize {
        self.marks.len()
    }

    pub fn phase(&self, at: usize) -> Phase {
        self.marks[at].phase
    }

    pub fn op(&self, at: usize) -> Op {
        self.marks[at].op
    }

    /// Twiddles applied and pointwise products taken, up to and including this step.
    pub fn multiplications(&self, at: usize) -> u64 {
        self.marks[at].multiplications.into()
    }

    pub fn start_of(&self, phase: Phase) -> usize {
        self.marks.partition_point(|mark| mark.phase < phase)
    }

    pub fn transform(&self, phase: Phase) -> &Transform {
        &self.transforms[slot(phase)]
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
        let ([even, odd], half) =
            (path.halves().map(|half| &transform.output(half)[j]), transform.size(path) / 2);
        let (twiddle, output) = (self.root(self.power(phase, path, j)), transform.output(path));
        let t = &transform.turned[path.depth()][path.place() * half + j];
        Butterfly { even, odd, twiddle, t, plus: &output[j], minus: &output[j + half] }
    }

    /// A's, B's and C's values at ωʲ.
    pub fn pointwise(&self, j: usize) -> [&Value; 3] {
        let [a, b, c] = &self.transforms;
        [&a.level(0)[j], &b.level(0)[j], &c.input[j]]
    }

    /// The step that the machine emitted at this place.
    pub fn step(&self, at: usize) -> Step {
        let (phase, transform) = (self.phase(at), self.transform(self.phase(at)));
        let input = |path| transform.input(path).cloned().collect();
        let kind = match self.op(at) {
            Op::Choose => Kind::Choose { points: self.problem.points },
            Op::Pad => {
                let phases = &self.problem.phases()[1..=self.problem.operands.len()];
                Kind::Pad {
                    operands: phases.iter().map(|&phase| self.transform(phase).input.clone()).collect(),
                }
            }
            Op::Call(path) => Kind::Call { path, input: input(path) },
            Op::Split(path) => {
                Kind::Split { path, even: input(path.halves()[0]), odd: input(path.halves()[1]) }
            }
            Op::Base(path) => Kind::Base { path, value: transform.output(path)[0].clone() },
            Op::Butterfly(path, j) => {
                let Butterfly { even, odd, twiddle, t, plus, minus } = self.butterfly(phase, path, j.into());
                let [even, odd, twiddle, t, plus, minus] =
                    [even, odd, twiddle, t, plus, minus].map(Value::clone);
                Kind::Butterfly { path, j: j.into(), even, odd, twiddle, t, plus, minus }
            }
            Op::Return(path) => Kind::Return { path, output: transform.output(path).to_vec() },
            Op::Pointwise(j) => {
                let [a, b, product] = self.pointwise(j.into()).map(Value::clone);
                Kind::Pointwise { j: j.into(), a, b, product }
            }
            Op::Scale => Kind::Scale { values: self.values.clone() },
            Op::Round => Kind::Round { coefficients: self.reached.clone() },
            Op::Result => Kind::Result { values: self.values.clone(), agrees: self.agrees },
        };
        Step { phase, kind }
    }

    /// The end of the call that is about to run or running here; otherwise the next step.
    pub fn over(&self, at: usize) -> usize {
        let next = (at + 1).min(self.len() - 1);
        match (self.op(at), self.op(next)) {
            (Op::Call(path) | Op::Split(path) | Op::Butterfly(path, _), _) | (_, Op::Call(path)) => {
                self.transform(self.phase(next)).last_step(path)
            }
            _ => next,
        }
    }

    /// The first step after the running call; outside a call, the next phase.
    pub fn out(&self, at: usize) -> usize {
        let Some(path) = self.op(at).path() else { return self.next_phase(at) };
        let transform = self.transform(self.phase(at));
        match path.parent() {
            Some(parent) if transform.last_step(path) == at => transform.last_step(parent),
            _ => transform.last_step(path) + 1,
        }
    }

    pub fn next_phase(&self, at: usize) -> usize {
        self.marks.partition_point(|mark| mark.phase <= self.phase(at)).min(self.len() - 1)
    }

    /// The start of this phase or, from there, of the one before.
    pub fn previous_phase(&self, at: usize) -> usize {
        self.start_of(self.phase(at.saturating_sub(1)))
    }
}
