//! Which steps of a walk are asked about.

use std::sync::Arc;

use super::question::{Question, Topic};
use crate::engine::{Method, Phase, Problem, Task};
use crate::error::Error;
use crate::explain::call::Call;
use crate::explain::walk::Walk;
use crate::notation::numbers::Format;

/// A walk, and the questions at which it stops.
#[derive(Clone)]
pub(crate) struct Round {
    pub walk: Arc<Walk>,
    pub questions: Vec<Question>,
}

impl Round {
    /// The questions are about the recursion, on a plain product or transform.
    pub fn can_ask_about(problem: &Problem) -> Result<(), Error> {
        let predict = "to test yourself on this one, press b in its walk, or give --predict";
        let refuse = |cause: String, change: &str| {
            Err(Error::new(
                format!("practice has no questions on {cause}"),
                format!("{change}; {predict}"),
            ))
        };
        if problem.settings.base.is_some() {
            return refuse("whole numbers".into(), "give their digits as two lists");
        }
        if let Some(wrap) = problem.settings.wrap {
            return refuse(
                format!("{} problems", wrap.name()),
                "ask for the plain product or transform",
            );
        }
        if !problem.points.is_power_of_two() {
            let cause = format!(
                "N = {}, which the recursion cannot halve down to 1",
                problem.points
            );
            return refuse(cause, "take a power of two for N");
        }
        if problem.method != Method::Recursive {
            return refuse(
                format!("the {} method", problem.method.name()),
                "take the recursive method",
            );
        }
        Ok(())
    }

    /// One or two questions of each kind, at the steps where there is most to get wrong.
    pub fn on(walk: Arc<Walk>) -> Self {
        let mut setter = Setter {
            walk: &walk,
            points: walk.problem().points,
            task: walk.problem().task,
            questions: Vec::new(),
        };
        setter.on_the_way_there();
        setter.on_the_product();
        setter.on_the_way_back();
        let mut questions = setter.questions;
        questions.sort_by_key(|question| question.at);
        Self { walk, questions }
    }
}

struct Setter<'a> {
    walk: &'a Walk,
    points: usize,
    task: Task,
    questions: Vec<Question>,
}

impl<'a> Setter<'a> {
    fn on_the_way_there(&mut self) {
        let n = self.points;
        let phase = self.walk.problem().first_transform();
        if n >= 2 {
            let call = self.call(phase, n.min(8), 0);
            self.ask(Topic::Split, call.split_step(), 0);
        }
        let is_small_transform = n == 4 && self.task != Task::Product;
        if n == 2 || is_small_transform {
            for place in 0..n / 2 {
                self.ask_at_butterfly(Topic::Butterfly, self.call(phase, 2, place), 0);
            }
        }
        // With real coefficients a call's later values mirror its earlier ones, so the outputs are
        // asked for early; its later twiddles are the less obvious ones.
        for size in [4, 8] {
            if size > n {
                break;
            }
            let call = self.call(phase, size, 0);
            // Modulo P the header shows ω itself, and with it this twiddle.
            let is_twiddle_shown = self.walk.problem().settings.modulus.is_some() && n == 4;
            if !is_twiddle_shown {
                let last = size / 2 - 1;
                self.ask_at_butterfly(Topic::Twiddle, call, last);
            }
            self.ask_at_butterfly(Topic::Butterfly, call, 1);
        }
        if is_small_transform {
            self.ask_at_butterfly(Topic::Butterfly, self.call(phase, 4, 0), 0);
        }
    }

    fn on_the_product(&mut self) {
        if self.task != Task::Product {
            return;
        }
        self.ask(Topic::Points, 0, 0);
        if self.points == 4 {
            self.ask_at_butterfly(Topic::Butterfly, self.call(Phase::EvaluateB, 4, 0), 1);
        }
        let quarter_turn = self.points / 4;
        let at = self.start_of(Phase::Multiply) + quarter_turn;
        self.ask(Topic::Pointwise, at, quarter_turn);
    }

    fn on_the_way_back(&mut self) {
        if self.task != Task::Forward && self.points >= 4 {
            self.ask(Topic::Root, self.start_of(Phase::Interpolate), 0);
        }
        if self.task == Task::Product && self.points >= 4 {
            self.ask_at_butterfly(Topic::Butterfly, self.call(Phase::Interpolate, 4, 0), 1);
        }
        if self.walk.problem().scales() && self.points >= 2 {
            self.ask(Topic::Scale, self.start_of(Phase::Check) - 1, 0);
        }
    }

    /// One of the calls that have `size` points, counted from the left.
    fn call(&self, phase: Phase, size: usize, place: usize) -> Call<'a> {
        let top = self.walk.scene(self.start_of(phase), Format::Decimal).top();
        let depth = (self.points / size).ilog2();
        top.at_column(depth as usize, place * size)
    }

    fn start_of(&self, phase: Phase) -> usize {
        self.walk.trace.start_of(phase)
    }

    fn ask_at_butterfly(&mut self, topic: Topic, call: Call, j: usize) {
        self.ask(topic, call.step_of(j), j);
    }

    fn ask(&mut self, topic: Topic, at: usize, j: usize) {
        self.questions.push(Question { at, topic, j });
    }
}
