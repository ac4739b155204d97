//! Asking a missed kind of question once more.

use std::mem::discriminant;

use super::question::{Question, Topic};
use super::round::Round;
use crate::engine::{Op, Trace};

impl Round {
    /// A question of the same kind that has not been asked; or the same one, where the walk has no other.
    pub fn another_like(&self, missed: Question) -> Question {
        let trace = &self.walk_of(missed).trace;
        let others = (0..trace.len())
            .filter_map(|at| moved(missed, at, trace))
            .filter(|other| !self.questions.contains(other));
        // At j = 0 the root is 1, which leaves least to get wrong.
        let best = others.min_by_key(|other| (other.j == 0, other.at.abs_diff(missed.at)));
        best.unwrap_or(missed)
    }
}

/// The question at another step, if that step does the same kind of work.
fn moved(question: Question, at: usize, trace: &Trace) -> Option<Question> {
    let op = trace.op(at);
    let j = if let Op::Butterfly(_, j) | Op::DifButterfly(_, j) | Op::Pointwise(j) = op {
        usize::from(j)
    } else {
        0
    };
    let other = Question { at, j, ..question };
    let is_same_work = discriminant(&op) == discriminant(&trace.op(question.at));
    let depth = |question: Question| trace.op(question.at).path().map(|path| path.depth());
    let twiddle = |question: Question| {
        let transform = trace.transform(trace.phase(question.at));
        trace
            .op(question.at)
            .path()
            .map(|path| transform.power(path, question.j))
    };
    let fits = is_same_work
        && match question.topic {
            Topic::Split | Topic::Butterfly | Topic::Pointwise => depth(other) == depth(question),
            Topic::Twiddle => {
                trace.phase(at) == trace.phase(question.at) && twiddle(other) != twiddle(question)
            }
            Topic::Points | Topic::Root | Topic::Scale | Topic::Order | Topic::Wrap => false,
        };
    fits.then_some(other)
}
