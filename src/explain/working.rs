//! The arithmetic of a step, written out with its real numbers.

use std::cmp::Ordering;

use crate::engine::{Task, ValueId};
use crate::explain::scene::{Scene, Veil};
use crate::input::Order;
use crate::notation::numbers::Written;
use crate::notation::text::{Line, PLAIN, WRITTEN};
use crate::notation::{Phrase, counted, formula, point};

/// `A(ω¹) ≈ 1.41`.
pub(crate) fn equation(name: &Phrase, value: &Written) -> Phrase {
    formula!("{name} {value}", name, value = value.stated())
}

/// `1, −2+2i, 3`.
pub(crate) fn listed(scene: &Scene, values: impl IntoIterator<Item = ValueId>) -> String {
    let text = |value| scene.write(value).text();
    values.into_iter().map(text).collect::<Vec<_>>().join(", ")
}

/// `= i·(2+4i)`.
fn factors(x: &Written, y: &Written) -> String {
    let relation = if x.rounded || y.rounded { '≈' } else { '=' };
    format!("{relation} {}·{}", x.operand(), y.operand())
}

/// How a butterfly's t is found: `t = ω¹·Aₒ(ω²) = i·(2+4i) = −4+2i`.
pub(crate) struct Twiddled {
    pub twiddle: Written,
    /// `ω¹·Aₒ(ω²)`.
    pub names: String,
    /// `= i·(2+4i)`.
    pub factors: String,
    /// `= −4+2i`.
    pub result: String,
}

/// For butterfly `j` of the running call.
pub(crate) fn twiddled(scene: &Scene, j: usize) -> Twiddled {
    let call = scene.call();
    let [_, odd_half] = call.halves();
    let butterfly = call.butterfly(j);
    let twiddle = match scene.veil {
        Veil::None | Veil::Result => scene.write(butterfly.twiddle),
        Veil::Roots => Written::exactly("?"),
    };
    Twiddled {
        names: format!("{}·{}", call.point(j), odd_half.value_name(j)),
        factors: factors(&twiddle, &scene.write(butterfly.odd)),
        result: scene.result(butterfly.t).stated() + &scene.modulo(),
        twiddle,
    }
}

/// `C(ω¹) = 3·4 = 12`.
pub(crate) fn pointwise_sum(scene: &Scene, j: usize) -> Line {
    let values = scene.trace().pointwise(j);
    let factors = factors(&scene.write(values.a), &scene.write(values.b));
    let product = scene.result(values.product);
    let x = point(j as i64);
    Line::from(format!("C({x}) {factors} {} ", product.relation()))
        .and(product.text(), WRITTEN)
        .and(scene.modulo(), PLAIN)
}

/// Why N is what it is, in two sentences.
pub(crate) fn choice(scene: &Scene) -> [String; 2] {
    let problem = scene.problem();
    let n = problem.points;
    let need = match &problem.operands[..] {
        [a, b] => format!(
            "The product C has degree up to {} + {}, so it takes {} to pin it down.",
            a.len() - 1,
            b.len() - 1,
            counted(problem.terms, "value")
        ),
        _ => format!("The list has {}.", counted(problem.terms, "entry")),
    };
    let chosen = match n.cmp(&problem.terms.next_power_of_two()) {
        Ordering::Less => format!("N = {n} is too few, on purpose."),
        Ordering::Equal => format!(
            "Halving needs a power of two, so take N = {}.",
            counted(n, "point")
        ),
        Ordering::Greater => format!("N = {n} is more than enough, which does no harm."),
    };
    [need, chosen]
}

/// How the operands were understood, where that could be a surprise.
pub(crate) fn remarks(scene: &Scene) -> Vec<String> {
    let mut remarks = Vec::new();
    if let Some(order) = scene.walk.order
        && scene.problem().task != Task::Inverse
    {
        remarks.push(String::from(match order {
            Order::Ascending => {
                "Lists start at the constant term; --descending reads them the other way."
            }
            Order::Descending => "Lists were read highest power first.",
        }));
    }
    if let Some(p) = scene.modulus() {
        remarks.push(format!(
            "Every number is replaced by its remainder modulo {p}."
        ));
    }
    remarks
}
