//! What stands under a view: the operation of the step, with its real numbers.

use crate::engine::{Op, ValueId};
use crate::explain::scene::Scene;
use crate::explain::working::{Twiddled, equation, twiddled};
use crate::figure::blocks::Cross;
use crate::notation::numbers::Written;
use crate::notation::text::{EVEN, Line, ODD, PLAIN, Tone, WRITTEN};
use crate::notation::{Phrase, counted};

/// More entries than this never fit a panel.
const MOST_SHOWN: usize = 32;

pub(crate) struct Panel {
    /// From the fullest to the shortest; the first that fits is used.
    pub titles: Vec<String>,
    pub body: Body,
}

pub(crate) enum Body {
    Sentence(Line),
    Equations(Equations),
    Parting(Parting),
    /// From the fullest to the shortest.
    Cross(Vec<Cross>),
}

/// The first few of `total` values.
pub(crate) struct Equations {
    pub shown: Vec<Equation>,
    pub total: usize,
}

pub(crate) struct Equation {
    /// With the sign that follows it.
    pub name: Line,
    pub value: Line,
}

/// The first few of a call's `total` coefficients, on the way to its halves.
pub(crate) struct Parting {
    pub name: Phrase,
    pub halves: [Phrase; 2],
    pub shown: Vec<String>,
    pub total: usize,
    pub is_veiled: bool,
}

impl Panel {
    /// `None` outside a transform.
    pub fn of(scene: &Scene) -> Option<Self> {
        match scene.op() {
            Op::Call(_) => Some(call(scene)),
            Op::Split(_) => Some(split(scene)),
            Op::Base(_) => Some(base(scene)),
            Op::Butterfly(_, j) => Some(butterfly(scene, j.into())),
            Op::Return(_) => Some(hand_back(scene)),
            Op::Choose | Op::Pad | Op::Pointwise(_) | Op::Scale | Op::Round | Op::Result => None,
        }
    }

    fn titled(word: &str, more: &str, body: Body) -> Self {
        let titles = vec![format!("{word}: {more}"), word.to_owned()];
        Self { titles, body }
    }
}

fn equations(
    scene: &Scene,
    values: impl ExactSizeIterator<Item = ValueId>,
    name: impl Fn(usize) -> Phrase,
) -> Body {
    let tone = scene.call().tone();
    let total = values.len();
    let mut shown = Vec::new();
    for (k, value) in values.take(MOST_SHOWN).enumerate() {
        let value = scene.write(value);
        shown.push(Equation {
            name: Line::of(format!("{} {} ", name(k), value.relation()), tone),
            value: Line::of(value.text(), tone.strong()),
        });
    }
    Body::Equations(Equations { shown, total })
}

fn call(scene: &Scene) -> Panel {
    let call = scene.call();
    let coefficients = counted(call.size(), "coefficient");
    let body = equations(scene, call.coefficients(), |k| call.coefficient_name(k));
    Panel::titled("Call", &format!("{} on {coefficients}", call.title()), body)
}

fn split(scene: &Scene) -> Panel {
    let call = scene.call();
    let name = call.name();
    let halves = call.halves().map(|half| half.name());
    let rule = format!("{name}(x) = {}(x²) + x·{}(x²)", halves[0], halves[1]);
    let shown = call.coefficients().take(MOST_SHOWN);
    let parting = Parting {
        name,
        halves,
        shown: shown.map(|value| scene.write(value).text()).collect(),
        total: call.size(),
        is_veiled: scene.is_veiled(),
    };
    Panel::titled("Split", &rule, Body::Parting(parting))
}

fn base(scene: &Scene) -> Panel {
    let leaf = scene.call();
    let name = leaf.name();
    let value = scene.write(leaf.values()[0]);
    let constant = format!("{name}(x) = {}", leaf.coefficient_name(0));
    let consequence = format!(" for every x, so {name}(1) {} ", value.relation());
    let sentence = Line::of(constant, leaf.tone())
        .and(consequence, PLAIN)
        .and(value.text(), WRITTEN);
    Panel::titled("Base case", &leaf.title(), Body::Sentence(sentence))
}

fn hand_back(scene: &Scene) -> Panel {
    let call = scene.call();
    let gives = format!("{} gives {} values", call.title(), call.size());
    let body = equations(scene, call.values().iter().copied(), |k| call.value_name(k));
    Panel::titled("Return", &gives, body)
}

fn butterfly(scene: &Scene, j: usize) -> Panel {
    let call = scene.call();
    let count = format!("Butterfly {} of {}", j + 1, call.size() / 2);
    let Twiddled {
        twiddle,
        names,
        factors,
        result,
    } = twiddled(scene, j);
    let twiddle = equation(&call.point(j), &twiddle);
    let titles = vec![
        format!("{count}: t = {names} {factors} {result}"),
        format!("{count}: t {factors} {result}"),
        format!("t {factors} {result}"),
        format!("{count}: {twiddle}, t {result}"),
        format!("{twiddle}, t {result}"),
        format!("t {result}"),
    ];
    let crosses = Detail::ALL.map(|detail| cross(scene, j, detail));
    let body = Body::Cross(crosses.into());
    Panel { titles, body }
}

/// How much a butterfly says besides its four values. Each adds to the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    Values,
    OutputNames,
    InputNames,
    Sums,
}

impl Detail {
    const ALL: [Self; 4] = [
        Self::Sums,
        Self::InputNames,
        Self::OutputNames,
        Self::Values,
    ];

    fn input(self, name: &str, value: &Written, tone: Tone) -> Line {
        let mut lead = String::new();
        if self >= Self::InputNames {
            lead = format!("{name} {} ", value.relation());
        }
        Line::of(lead, tone).and(value.text(), tone.strong())
    }

    fn output(self, name: &str, sum: &str, value: &Written) -> Line {
        let relation = value.relation();
        let lead = match self {
            Self::Sums => format!("{name} {sum} {relation} "),
            Self::InputNames | Self::OutputNames => format!("{name} {relation} "),
            Self::Values if value.rounded => format!("{relation} "),
            Self::Values => String::new(),
        };
        Line::from(lead).and(value.text(), WRITTEN)
    }
}

fn cross(scene: &Scene, j: usize, detail: Detail) -> Cross {
    let call = scene.call();
    let values = call.butterfly(j);
    let [even_half, odd_half] = call.halves();
    let even = scene.write(values.even);
    let odd = scene.write(values.odd);
    let output = |k: usize, sign: char, value: ValueId| {
        let sum = format!("{} {sign} t", even.stated());
        detail.output(&call.value_name(k), &sum, &scene.result(value))
    };
    Cross {
        inputs: [
            detail.input(&even_half.value_name(j), &even, EVEN),
            detail.input(&odd_half.value_name(j), &odd, ODD),
        ],
        twiddle: call.point(j).into(),
        outputs: [
            output(j, '+', values.plus),
            output(call.pair(j).opposite, '−', values.minus),
        ],
    }
}
