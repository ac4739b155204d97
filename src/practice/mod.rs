//! Exercises: which steps of a walk to ask about, and what to make of the answers.

mod amount;
mod generate;
mod question;
mod slips;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub(crate) use self::generate::Level;
pub(crate) use self::question::{Judgement, Question, Topic};
pub(crate) use self::slips::Slip;
use crate::engine::{Path, Phase, Task};
use crate::explain::walk::Walk;

/// A walk, and the questions at which it stops.
#[derive(Clone)]
pub(crate) struct Round {
    pub walk: Rc<Walk>,
    pub questions: Vec<Question>,
}

impl Round {
    /// One or two questions of each kind, at the steps where there is most to get wrong.
    pub fn on(walk: Rc<Walk>) -> Self {
        let (timeline, problem) = (&walk.timeline, walk.problem());
        let (n, first) = (problem.points, problem.phases()[1]);
        let call = |size: usize, place| Path::new((n / size).ilog2() as usize, place);
        let butterfly = |phase, path, j| timeline.transform(phase).written_at(path, j);
        let mut asked = Vec::new();
        if problem.task == Task::Product {
            asked.push((0, Topic::Points));
        }
        if n >= 2 {
            asked.push((
                timeline.transform(first).first_step(call(n.min(8), 0)) + 1,
                Topic::Split,
            ));
        }
        let single = problem.task != Task::Product;
        if n == 2 || (n == 4 && single) {
            asked.extend(
                (0..n / 2).map(|place| (butterfly(first, call(2, place), 0), Topic::Butterfly)),
            );
        }
        // With real coefficients a call's later values mirror its earlier ones, so the outputs are
        // asked for early; its later twiddles are the less obvious ones.
        for (size, j) in [(4, 1), (8, 3)].into_iter().filter(|&(size, _)| size <= n) {
            // Modulo P the header shows ω itself, and with it this twiddle.
            let shown = problem.settings.modulus.is_some() && n == 4;
            asked.extend((!shown).then_some((butterfly(first, call(size, 0), j), Topic::Twiddle)));
            asked.push((butterfly(first, call(size, 0), 1), Topic::Butterfly));
        }
        if n == 4 {
            asked.push((
                if single {
                    butterfly(first, Path::TOP, 0)
                } else {
                    butterfly(Phase::EvaluateB, Path::TOP, 1)
                },
                Topic::Butterfly,
            ));
        }
        if !single {
            asked.push((timeline.start_of(Phase::Multiply) + n / 4, Topic::Pointwise));
        }
        if problem.task != Task::Forward && n >= 4 {
            asked.push((timeline.start_of(Phase::Interpolate), Topic::Root));
            asked.extend((!single).then(|| {
                (
                    butterfly(Phase::Interpolate, call(4, 0), 1),
                    Topic::Butterfly,
                )
            }));
        }
        if problem.scales() && n >= 2 {
            asked.push((timeline.start_of(Phase::Check) - 1, Topic::Scale));
        }
        asked.sort_by_key(|&(at, _)| at);
        Self {
            questions: asked
                .into_iter()
                .map(|(at, topic)| Question { at, topic })
                .collect(),
            walk,
        }
    }
}
