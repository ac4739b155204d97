//! A question's words: its prompt and its hints.

use super::outcomes::bit_reversed;
use super::question::{MOST_ASKED, Question, Topic};
use crate::engine::{Method, ValueId};
use crate::explain::scene::Scene;
use crate::explain::walk::Walk;
use crate::explain::working::{choice, equation, listed};
use crate::explain::wrapping::folding;
use crate::notation::{Phrase, entry};

/// Each gives away more than the one before.
pub(crate) struct Hints {
    pub nudge: &'static str,
    pub method: String,
    pub worked: String,
}

impl Question {
    pub fn prompt(self, walk: &Walk) -> String {
        let scene = self.scene(walk, false);
        let modulo = match scene.modulus() {
            Some(p) => format!(" modulo {p}"),
            None => String::new(),
        };
        let power = scene.pick("w^k", "W^k");
        let which = if scene.points() > MOST_ASKED {
            format!("first {MOST_ASKED} ")
        } else {
            String::new()
        };
        let entries = scene.pick("coefficients", "samples");
        match self.topic {
            Topic::Points => format!(
                "How many points N should the FFT use for this {}?",
                scene.product_word()
            ),
            Topic::Split => {
                let whole = scene.call().name();
                let even = scene.call().halves()[0].name();
                let entry = scene.entry_word();
                format!("Split {whole}. What are the {entry}s of {even}, in order?")
            }
            Topic::Twiddle => {
                let hidden = scene.pick("points", "roots");
                format!(
                    "The {hidden} are hidden. What is the twiddle? Type a number or a power like {power}."
                )
            }
            Topic::Butterfly => format!(
                "What are the two outputs{modulo}? Type the upper, a comma, then the lower."
            ),
            Topic::Pointwise => format!("What is {}{modulo}?", scene.product_name(self.j)),
            Topic::Root => {
                format!(
                    "Which root does the inverse transform run with? A number, or a power like {power}."
                )
            }
            Topic::Scale => {
                let letter = scene.recovered();
                format!("The inverse FFT gave these. List {letter}'s {which}{entries}{modulo}.")
            }
            Topic::Order if is_dif(&scene) => format!(
                "At which places of v do the {which}outputs stand? List the indices, {}'s first.",
                scene.output_name(0)
            ),
            Topic::Order => format!(
                "Which {}s go to the {which}places of v? List their indices, v[0]'s first.",
                scene.entry_word()
            ),
            Topic::Wrap => format!(
                "From the {}, list the {}'s {which}{entries}{modulo}.",
                scene.pick("plain product", "linear one"),
                scene.product_word()
            ),
        }
    }

    pub fn hints(self, walk: &Walk) -> Hints {
        let scene = self.scene(walk, true);
        match self.topic {
            Topic::Points if scene.problem().settings.wrap.is_some() => cyclic_points_hints(&scene),
            Topic::Points => points_hints(&scene),
            Topic::Split => split_hints(&scene),
            Topic::Twiddle => twiddle_hints(&scene, self.j),
            Topic::Butterfly if is_dif(&scene) => dif_butterfly_hints(&scene, self.j),
            Topic::Butterfly => butterfly_hints(&scene, self.j),
            Topic::Pointwise => pointwise_hints(&scene, self.j),
            Topic::Root => root_hints(&scene),
            Topic::Scale => scale_hints(&scene),
            Topic::Order => order_hints(&scene),
            Topic::Wrap => wrap_hints(&scene),
        }
    }
}

fn is_dif(scene: &Scene) -> bool {
    scene.problem().method == Method::Dif
}

fn is_recursion(scene: &Scene) -> bool {
    scene.problem().method == Method::Recursive
}

fn cyclic_points_hints(scene: &Scene) -> Hints {
    Hints {
        nudge: "The answer is meant to wrap round. How long is it then?",
        method: "A transform at N points wraps round after N entries, so nothing is padded.".into(),
        worked: choice(scene).join(" "),
    }
}

fn points_hints(scene: &Scene) -> Hints {
    Hints {
        nudge: scene.pick(
            "What degree will the product have?",
            "How many samples will the convolution have?",
        ),
        method: scene
            .pick(
                "Degree d takes d + 1 points. Then go up to a power of two.",
                "Lengths L and M give L + M − 1 samples. Then go up to a power of two.",
            )
            .into(),
        worked: choice(scene).join(" "),
    }
}

fn split_hints(scene: &Scene) -> Hints {
    let [even, _] = scene.call().halves();
    let coefficients = list(scene, even.coefficients());
    Hints {
        nudge: "The small e stands for even.",
        method: "Count positions from 0, and take 0, 2, 4 and so on.".into(),
        worked: format!("{} = [{coefficients}].", even.name()),
    }
}

fn twiddle_hints(scene: &Scene, j: usize) -> Hints {
    let call = scene.call();
    let size = call.size();
    let n = scene.points();
    let root = call.root();
    let twiddle = root_equation(scene, call.power(j));
    let part = if is_recursion(scene) { "call" } else { "block" };
    let nudge = if is_recursion(scene) {
        "A call's butterflies take the powers of its own root in turn, from the power 0."
    } else {
        "A block's butterflies take the powers of its own root in turn, from the power 0."
    };
    Hints {
        nudge,
        method: format!(
            "This {part} has {size} of the {n} points, so its root is {root}. Raise that to the power {j}."
        ),
        worked: format!("The twiddle is {twiddle}."),
    }
}

fn butterfly_hints(scene: &Scene, j: usize) -> Hints {
    let values = scene.call().butterfly(j);
    let t = scene.write(values.t).stated();
    let outputs = list(scene, [values.plus, values.minus]);
    let worked = format!("The outputs are {outputs}.");
    if is_recursion(scene) {
        return Hints {
            nudge: "First find t, the twiddle times the odd half's value.",
            method: format!("t {t}. The outputs are even + t and even − t."),
            worked,
        };
    }
    Hints {
        nudge: "First find t, the twiddle times the lower value.",
        method: format!("t {t}. The outputs are upper + t and upper − t."),
        worked,
    }
}

fn dif_butterfly_hints(scene: &Scene, j: usize) -> Hints {
    let values = scene.call().dif_butterfly(j);
    let difference = scene.write(values.difference).stated();
    let outputs = list(scene, [values.sum, values.turned]);
    Hints {
        nudge: "Add and subtract first. The twiddle comes last, and only the lower output gets it.",
        method: format!(
            "upper − lower {difference}. The outputs are upper + lower, and that difference times the twiddle."
        ),
        worked: format!("The outputs are {outputs}."),
    }
}

fn order_hints(scene: &Scene) -> Hints {
    let bits = scene.problem().levels();
    let half = scene.points() / 2;
    let indices: Vec<String> = bit_reversed(scene)
        .take(MOST_ASKED)
        .map(|index| index.to_string())
        .collect();
    Hints {
        nudge: "Look at each index in binary.",
        method: format!(
            "Read each index's bits backwards: {:0bits$b} becomes {half:b}, which is {half}.",
            1
        ),
        worked: format!("The indices are {}.", indices.join(", ")),
    }
}

fn wrap_hints(scene: &Scene) -> Hints {
    let n = scene.points();
    let foldings = (0..n.min(MOST_ASKED)).filter_map(|k| folding(scene, k));
    let entries: Vec<String> = foldings
        .map(|folding| entry(&folding.result, scene.problem()))
        .collect();
    Hints {
        nudge: scene.pick(
            "At every one of the N points, x to the power N is 1.",
            "Sample numbers count modulo N.",
        ),
        method: format!("Add entry {n} to entry 0, and so on: each moves down by N = {n} places."),
        worked: format!(
            "The {} are {}.",
            scene.pick("coefficients", "samples"),
            entries.join(", ")
        ),
    }
}

fn pointwise_hints(scene: &Scene, j: usize) -> Hints {
    let product = scene.trace().pointwise(j).product;
    let method = match scene.modulus() {
        Some(p) => format!("Multiply, then take the remainder on division by {p}."),
        None => scene
            .pick(
                "(a+bi)(c+di) = (ac − bd) + (ad + bc)i, because i·i = −1.",
                "(a+bj)(c+dj) = (ac − bd) + (ad + bc)j, because j·j = −1.",
            )
            .into(),
    };
    Hints {
        nudge: scene.pick(
            "C = A·B holds at every point, so multiply the two marked values.",
            "Y[k] = X[k]·H[k] for every k, so multiply the two marked values of the spectra.",
        ),
        method,
        worked: format!(
            "{}.",
            equation(&scene.product_name(j), &scene.write(product))
        ),
    }
}

fn root_hints(scene: &Scene) -> Hints {
    let root = scene.root_name(1);
    Hints {
        nudge: "The way back must undo each turn of the way there.",
        method: format!("Which power of {root}, multiplied by {root}, gives 1?"),
        worked: format!("The root is {}.", root_equation(scene, -1)),
    }
}

fn scale_hints(scene: &Scene) -> Hints {
    let n = scene.points();
    let method = match scene.inverse_of_points() {
        Some(inverse) => {
            format!("Divide by N = {n}: multiply by N⁻¹ = {inverse}, and take remainders.")
        }
        None => format!("Divide each by the number of points, N = {n}."),
    };
    let coefficients = list(scene, scene.trace().result.iter().copied());
    Hints {
        nudge: scene.pick(
            "There and back makes every coefficient too large, by one and the same factor.",
            "There and back makes every sample too large, by one and the same factor.",
        ),
        method,
        worked: format!(
            "The {} are {coefficients}.",
            scene.pick("coefficients", "samples")
        ),
    }
}

/// `ω² = i`.
fn root_equation(scene: &Scene, power: i64) -> Phrase {
    equation(&scene.point(power), &scene.write_root(power))
}

fn list(scene: &Scene, values: impl IntoIterator<Item = ValueId>) -> String {
    listed(scene, values.into_iter().take(MOST_ASKED))
}
