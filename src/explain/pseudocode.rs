//! The procedure that is running, and the lines that it has reached.

use crate::engine::{Method, Op, Phase, Task};
use crate::explain::scene::Scene;
use crate::explain::stages::stage_of;

pub(crate) struct Pseudocode {
    pub title: &'static str,
    pub lines: Vec<CodeLine>,
}

pub(crate) struct CodeLine {
    pub text: String,
    pub is_current: bool,
}

impl Pseudocode {
    pub fn of(scene: &Scene) -> Self {
        // The top call is a line of the whole algorithm.
        let is_top_call = matches!(scene.op(), Op::Call(_)) && scene.call().is_top();
        if !scene.op().is_of_transform() || is_top_call {
            return whole_algorithm(scene);
        }
        match scene.problem().method {
            Method::Recursive => recursion(scene),
            Method::Iterative => iterative(scene),
            Method::Dif => dif(scene),
            Method::Direct => direct(scene),
        }
    }

    fn titled(title: &'static str) -> Self {
        let lines = Vec::new();
        Self { title, lines }
    }

    fn add(&mut self, text: impl Into<String>, is_current: bool) {
        let text = text.into();
        self.lines.push(CodeLine { text, is_current });
    }
}

/// What the loops' variables are now, in a method that has no calls to stack.
pub(crate) fn loop_variables(scene: &Scene) -> Vec<String> {
    let block = scene.call();
    let mut lines = Vec::new();
    if let Some(pair) = scene.pair() {
        let stage = stage_of(scene, block);
        lines.push(format!("stage {stage}: m = {}", block.size()));
        lines.push(format!("s = {}, k = {}", block.columns().start, pair.j));
        lines.push(format!("w = {}", block.point(pair.j)));
    } else if let Op::Stage(stage) = scene.op() {
        lines.push(format!("stage {stage} is done"));
    } else if let Op::Sum(k) = scene.op() {
        lines.push(format!("k = {k}"));
    }
    lines
}

fn recursion(scene: &Scene) -> Pseudocode {
    let op = scene.op();
    let is_call = matches!(op, Op::Call(_));
    let is_odd = scene.call().is_odd();
    let is_butterfly = matches!(op, Op::Butterfly(..));
    let mut code =
        Pseudocode::titled(scene.pick("FFT(A, ω), for any list A", "FFT(x, W), for any list x"));
    let mut add = |algorithms: &str, signals, is_current| {
        code.add(scene.pick(algorithms, signals), is_current)
    };
    add(
        "if ω = 1: return [a₀]",
        "if N = 1: return [x[0]]",
        matches!(op, Op::Base(_)),
    );
    add(
        "Aₑ, Aₒ = split A",
        "xₑ, xₒ = split x",
        matches!(op, Op::Split(_)),
    );
    add("E = FFT(Aₑ, ω²)", "E = FFT(xₑ, W²)", is_call && !is_odd);
    add("O = FFT(Aₒ, ω²)", "O = FFT(xₒ, W²)", is_call && is_odd);
    add(
        "for j < N/2: t = ωʲ·O[j]",
        "for k < N/2: t = Wᵏ·O[k]",
        is_butterfly,
    );
    add(
        "  y[j]     = E[j] + t",
        "  X[k]     = E[k] + t",
        is_butterfly,
    );
    add(
        "  y[j+N/2] = E[j] − t",
        "  X[k+N/2] = E[k] − t",
        is_butterfly,
    );
    add("return y", "return X", matches!(op, Op::Return(_)));
    code
}

fn iterative(scene: &Scene) -> Pseudocode {
    let op = scene.op();
    let is_butterfly = scene.pair().is_some();
    let mut code = Pseudocode::titled("The iterative FFT");
    code.add("v = bit_reverse(input)", op == Op::Reorder);
    code.add("for m = 2, 4, …, N:", matches!(op, Op::Stage(_)));
    add_block_loops(&mut code, scene);
    code.add("   t = w·v[s+k+h]", is_butterfly);
    code.add("   v[s+k+h] = v[s+k] − t", is_butterfly);
    code.add("   v[s+k]   = v[s+k] + t", is_butterfly);
    code
}

fn dif(scene: &Scene) -> Pseudocode {
    let op = scene.op();
    let is_butterfly = scene.pair().is_some();
    let mut code = Pseudocode::titled("Decimation in frequency");
    code.add("for m = N, …, 4, 2:", matches!(op, Op::Stage(_)));
    add_block_loops(&mut code, scene);
    code.add("   d = v[s+k] − v[s+k+h]", is_butterfly);
    code.add("   v[s+k] += v[s+k+h]", is_butterfly);
    code.add("   v[s+k+h] = d·w", is_butterfly);
    code.add("return bit_reverse(v)", op == Op::Reorder);
    code
}

fn add_block_loops(code: &mut Pseudocode, scene: &Scene) {
    code.add(" for s = 0, m, …, N−m:", false);
    code.add("  for k < h = m/2:", false);
    let twiddle = scene.pick("   w = ω^(k·N/m)", "   w = W^(k·N/m)");
    code.add(twiddle, scene.pair().is_some());
}

fn direct(scene: &Scene) -> Pseudocode {
    let mut code = Pseudocode::titled("The DFT, by its definition");
    code.add("for k < N:", false);
    code.add(scene.pick("  y[k] = 0", "  X[k] = 0"), true);
    code.add("  for n < N:", true);
    code.add(
        scene.pick("    y[k] += a[n]·ωⁿᵏ", "    X[k] += x[n]·Wⁿᵏ"),
        true,
    );
    code.add(scene.pick("return y", "return X"), false);
    code
}

fn whole_algorithm(scene: &Scene) -> Pseudocode {
    let problem = scene.problem();
    let op = scene.op();
    let during = |phase| scene.phase() == phase && !matches!(op, Op::Scale | Op::Unweight);
    let mut code = Pseudocode::titled("The whole algorithm");
    code.add("choose N", op == Op::Choose);
    match problem.settings.base {
        Some(_) => code.add("cut into digits, and pad", matches!(op, Op::Cut | Op::Pad)),
        None => code.add("pad with zeros", op == Op::Pad),
    }
    let [first, second, back] = transform_lines(scene);
    if problem.task != Task::Inverse {
        code.add(first, during(Phase::EvaluateA));
    }
    if problem.task == Task::Product {
        code.add(second, during(Phase::EvaluateB));
        code.add(
            scene.pick("multiply the values", "multiply the spectra"),
            during(Phase::Multiply),
        );
    }
    if problem.task != Task::Forward {
        code.add(back, during(Phase::Interpolate));
    }
    match (problem.scales(), problem.unweights()) {
        (true, true) => code.add(
            "divide by N, and by ψᵏ",
            matches!(op, Op::Scale | Op::Unweight),
        ),
        (true, false) => code.add("divide by N", op == Op::Scale),
        (false, true) => code.add("divide by ψᵏ", op == Op::Unweight),
        (false, false) => {}
    }
    let last = match (problem.rounds(), problem.settings.base) {
        (true, Some(_)) => "round, and carry",
        (false, Some(_)) => "carry",
        (true, None) => "round, and return",
        (false, None) => "return",
    };
    code.add(last, during(Phase::Check));
    code
}

/// The lines for the first operand's transform, the second's, and the way back.
fn transform_lines(scene: &Scene) -> [String; 3] {
    let problem = scene.problem();
    let operator = if problem.method == Method::Direct {
        "DFT"
    } else {
        "FFT"
    };
    let root = scene.pick("ω", "W");
    let [first, second] = [0, 1].map(|operand| {
        let list = scene.operand_letters(operand).list;
        let weights = if problem.is_weighted() {
            " times ψᵏ"
        } else {
            ""
        };
        format!("{operator}({list}{weights}, {root})")
    });
    let inverted = if problem.direction(Phase::Interpolate) < 0 {
        "⁻¹"
    } else {
        ""
    };
    let values = scene.pick("values", "spectrum");
    [
        first,
        second,
        format!("{operator}({values}, {root}{inverted})"),
    ]
}
