//! A question's words: its prompt and its hints.

use super::question::{MOST_ASKED, Question, Topic};
use crate::engine::ValueId;
use crate::explain::scene::Scene;
use crate::explain::walk::Walk;
use crate::explain::working::{choice, equation, listed};
use crate::notation::Phrase;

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
                let which = if scene.points() > MOST_ASKED {
                    format!("first {MOST_ASKED} ")
                } else {
                    String::new()
                };
                let entries = scene.pick("coefficients", "samples");
                format!("The inverse FFT gave these. List {letter}'s {which}{entries}{modulo}.")
            }
        }
    }

    pub fn hints(self, walk: &Walk) -> Hints {
        let scene = self.scene(walk, true);
        match self.topic {
            Topic::Points => points_hints(&scene),
            Topic::Split => split_hints(&scene),
            Topic::Twiddle => twiddle_hints(&scene, self.j),
            Topic::Butterfly => butterfly_hints(&scene, self.j),
            Topic::Pointwise => pointwise_hints(&scene, self.j),
            Topic::Root => root_hints(&scene),
            Topic::Scale => scale_hints(&scene),
        }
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
    Hints {
        nudge: "A call's butterflies take the powers of its own root in turn, from the power 0.",
        method: format!(
            "This call has {size} of the {n} points, so its root is {root}. Raise that to the power {j}."
        ),
        worked: format!("The twiddle is {twiddle}."),
    }
}

fn butterfly_hints(scene: &Scene, j: usize) -> Hints {
    let values = scene.call().butterfly(j);
    let t = scene.write(values.t).stated();
    let outputs = list(scene, [values.plus, values.minus]);
    Hints {
        nudge: "First find t, the twiddle times the odd half's value.",
        method: format!("t {t}. The outputs are even + t and even − t."),
        worked: format!("The outputs are {outputs}."),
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
