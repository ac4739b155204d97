//! What is kept of a run of the machine.
//!
//! The algorithm writes each value once. So each value is kept once, with the step that wrote it,
//! and the state at any step is whatever had been written by then.

use std::ops::Range;

use super::{Kind, Op, Path, Phase, Problem, Step, Steps, Value};
use crate::math::Coefficient;

#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub phase: Phase,
    pub op: Op,
    pub multiplications: u32,
}

/// Everything that one transform computed.
#[derive(Default)]
pub(crate) struct Transform {
    pub(super) input: Vec<Value>,
    /// For each depth, its calls' values side by side.
    outputs: Vec<Vec<Value>>,
    /// For each depth, t of each butterfly.
    pub(super) turned: Vec<Vec<Value>>,
    /// Each call's first and last step, by `Path::id`.
    spans: Vec<[u32; 2]>,
}

impl Transform {
    fn new(problem: &Problem) -> Self {
        let table = |length: usize| {
            (0..=problem.levels())
                .map(|_| Vec::with_capacity(length))
                .collect()
        };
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

pub(super) struct Run {
    pub marks: Vec<Mark>,
    pub transforms: [Transform; 3],
    pub values: Vec<Value>,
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

impl Run {
    pub fn record(problem: &Problem, steps: Steps) -> Self {
        let mut transforms: [Transform; 3] = Default::default();
        problem
            .phases()
            .iter()
            .for_each(|&phase| transforms[slot(phase)] = Transform::new(problem));
        let marks = Vec::new();
        let (values, reached) = (Vec::new(), Vec::new());
        let mut run = Self {
            marks,
            transforms,
            values,
            reached,
            agrees: None,
        };
        let mut multiplications = 0;
        for Step { phase, kind } in steps {
            let op = run.store(problem, phase, kind);
            multiplications += u32::from(matches!(op, Op::Butterfly(..) | Op::Pointwise(_)));
            run.marks.push(Mark {
                phase,
                op,
                multiplications,
            });
        }
        run
    }

    /// Keeps what is new in a step. Calls finish from left to right, so each level only grows.
    fn store(&mut self, problem: &Problem, phase: Phase, kind: Kind) -> Op {
        let (now, transform) = (self.marks.len() as u32, &mut self.transforms[slot(phase)]);
        match kind {
            Kind::Choose { .. } => Op::Choose,
            Kind::Pad { operands } => {
                let phases = &problem.phases()[1..];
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
                self.reached.extend(
                    values
                        .iter()
                        .filter_map(Value::residue)
                        .map(|r| Coefficient::integer(r as i64)),
                );
                (self.values, self.agrees) = (values, agrees);
                Op::Result
            }
        }
    }

    pub fn transform(&self, phase: Phase) -> &Transform {
        &self.transforms[slot(phase)]
    }
}
