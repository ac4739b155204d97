//! The procedure that is running, and the lines that it has reached.

use crate::engine::{Op, Phase, Task};
use crate::explain::scene::Scene;

pub(crate) struct Pseudocode {
    pub title: &'static str,
    pub lines: Vec<CodeLine>,
}

pub(crate) struct CodeLine {
    pub text: &'static str,
    pub is_current: bool,
}

impl Pseudocode {
    pub fn of(scene: &Scene) -> Self {
        // The top call is a line of the whole algorithm.
        let is_top_call = matches!(scene.op(), Op::Call(_)) && scene.call().is_top();
        if scene.is_in_transform() && !is_top_call {
            recursion(scene)
        } else {
            whole_algorithm(scene)
        }
    }

    fn titled(title: &'static str) -> Self {
        let lines = Vec::new();
        Self { title, lines }
    }

    fn add(&mut self, text: &'static str, is_current: bool) {
        self.lines.push(CodeLine { text, is_current });
    }
}

fn recursion(scene: &Scene) -> Pseudocode {
    let op = scene.op();
    let is_call = matches!(op, Op::Call(_));
    let is_odd = scene.call().is_odd();
    let is_butterfly = matches!(op, Op::Butterfly(..));
    let mut code = Pseudocode::titled("FFT(A, ω), for any list A");
    code.add("if ω = 1: return [a₀]", matches!(op, Op::Base(_)));
    code.add("Aₑ, Aₒ = split A", matches!(op, Op::Split(_)));
    code.add("E = FFT(Aₑ, ω²)", is_call && !is_odd);
    code.add("O = FFT(Aₒ, ω²)", is_call && is_odd);
    code.add("for j < N/2: t = ωʲ·O[j]", is_butterfly);
    code.add("  y[j]     = E[j] + t", is_butterfly);
    code.add("  y[j+N/2] = E[j] − t", is_butterfly);
    code.add("return y", matches!(op, Op::Return(_)));
    code
}

fn whole_algorithm(scene: &Scene) -> Pseudocode {
    let problem = scene.problem();
    let op = scene.op();
    let during = |phase| scene.phase() == phase && op != Op::Scale;
    let mut code = Pseudocode::titled("The whole algorithm");
    code.add("choose N", op == Op::Choose);
    code.add("pad with zeros", op == Op::Pad);
    if problem.task != Task::Inverse {
        code.add("FFT(A, ω)", during(Phase::EvaluateA));
    }
    if problem.task == Task::Product {
        code.add("FFT(B, ω)", during(Phase::EvaluateB));
        code.add("multiply the values", during(Phase::Multiply));
    }
    if problem.task != Task::Forward {
        if problem.direction(Phase::Interpolate) < 0 {
            code.add("FFT(values, ω⁻¹)", during(Phase::Interpolate));
        } else {
            code.add("FFT(values, ω)", during(Phase::Interpolate));
        }
    }
    if problem.scales() {
        code.add("divide by N", op == Op::Scale);
    }
    if problem.rounds() {
        code.add("round, and return", during(Phase::Check));
    } else {
        code.add("return", during(Phase::Check));
    }
    code
}
