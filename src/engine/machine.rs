//! The whole product as a generator: one step's work for each `next()`.

use std::mem::take;

use super::methods::{self, Generator};
use super::{Op, Origin, Phase, Problem, Task, Trace, ValueId};

pub(super) struct Machine {
    pub trace: Trace,
    next: Resume,
    /// What the next part works on: C's values, then its coefficients.
    list: Vec<ValueId>,
}

/// The part of the algorithm at which the machine goes on.
enum Resume {
    Choose,
    Pad,
    Transform(Phase, Box<dyn Generator>),
    Pointwise(usize),
    Scale,
    Round,
    Result,
    Done,
}

impl Trace {
    /// Runs the machine to its end.
    pub fn of(problem: Problem) -> Self {
        let mut machine = Machine::new(problem);
        while machine.next().is_some() {}
        machine.trace
    }
}

impl Iterator for Machine {
    type Item = Op;

    fn next(&mut self) -> Option<Op> {
        let (phase, op) = match &mut self.next {
            Resume::Choose => {
                self.next = Resume::Pad;
                (Phase::Pad, Op::Choose)
            }
            Resume::Pad => {
                self.pad();
                (Phase::Pad, Op::Pad)
            }
            &mut Resume::Transform(phase, ref mut method) => match method.next(&mut self.trace) {
                Some(op) => (phase, op),
                None => {
                    self.next = self.after_transform(phase);
                    return self.next();
                }
            },
            &mut Resume::Pointwise(j) => {
                self.multiply_at(j);
                (Phase::Multiply, Op::Pointwise(j as u16))
            }
            Resume::Scale => {
                self.scale();
                (Phase::Interpolate, Op::Scale)
            }
            Resume::Round => {
                self.next = Resume::Result;
                (Phase::Check, Op::Round)
            }
            Resume::Result => {
                self.next = Resume::Done;
                (Phase::Check, Op::Result)
            }
            Resume::Done => return None,
        };
        self.trace.end_step(phase, op);
        Some(op)
    }
}

impl Machine {
    pub fn new(problem: Problem) -> Self {
        Self {
            trace: Trace::new(problem),
            next: Resume::Choose,
            list: Vec::new(),
        }
    }

    fn problem(&self) -> &Problem {
        &self.trace.problem
    }

    fn pad(&mut self) {
        for operand in 0..self.problem().operands.len() as u8 {
            let mut padded = Vec::new();
            for index in 0..self.problem().points as u16 {
                padded.push(self.trace.write(Origin::Given { operand, index }));
            }
            self.trace.operands.push(padded);
        }
        let first = self.trace.operands[0].clone();
        self.next = self.transform(self.problem().first_transform(), first);
    }

    fn transform(&mut self, phase: Phase, input: Vec<ValueId>) -> Resume {
        self.trace.begin_transform(phase, input.clone());
        Resume::Transform(phase, methods::start(input))
    }

    fn after_transform(&mut self, phase: Phase) -> Resume {
        if phase == Phase::EvaluateA && self.problem().task == Task::Product {
            return self.transform(Phase::EvaluateB, self.trace.operands[1].clone());
        }
        if phase == Phase::EvaluateB {
            return Resume::Pointwise(0);
        }
        self.list = self.trace.transform(phase).output().to_vec();
        if self.problem().scales() {
            Resume::Scale
        } else {
            self.ending()
        }
    }

    fn multiply_at(&mut self, j: usize) {
        let a = self.trace.transform(Phase::EvaluateA).output()[j];
        let b = self.trace.transform(Phase::EvaluateB).output()[j];
        self.list.push(self.trace.write(Origin::Product(a, b)));
        self.next = if j + 1 < self.problem().points {
            Resume::Pointwise(j + 1)
        } else {
            let products = take(&mut self.list);
            self.transform(Phase::Interpolate, products)
        };
    }

    fn scale(&mut self) {
        for value in &mut self.list {
            *value = self.trace.write(Origin::Scaled(*value));
        }
        self.next = self.ending();
    }

    fn ending(&mut self) -> Resume {
        self.trace.result = take(&mut self.list);
        if self.problem().rounds() {
            Resume::Round
        } else {
            Resume::Result
        }
    }
}
