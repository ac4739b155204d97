//! All there is to say about one value: how it was made, what it is, and where it goes.
//!
//! Everything here follows from the value's id, through the step that wrote it.

use crate::engine::{Method, Op, Origin, Task, ValueId};
use crate::explain::call::Call;
use crate::explain::names::psi_to;
use crate::explain::scene::Scene;
use crate::explain::stages::{places, reversal, stage_of};
use crate::explain::working::butterfly_names;
use crate::explain::wrapping::weighting;
use crate::notation::numbers::{self, Format};
use crate::notation::{self, Phrase, bracketed};

/// A written-out sum is offered with at most this many terms, and with fewer.
const TERM_COUNTS: [usize; 5] = [8, 6, 4, 2, 1];
/// Only so many entries are searched for those terms.
const MOST_SEARCHED: usize = 64;

pub(crate) struct Fact {
    pub label: &'static str,
    /// From the fullest to the shortest.
    pub texts: Vec<String>,
}

impl Fact {
    fn new(label: &'static str, texts: impl Into<Vec<String>>) -> Self {
        let texts = texts.into();
        Self { label, texts }
    }
}

/// A value, with the scene of the step that wrote it.
pub(crate) struct Account<'a> {
    scene: Scene<'a>,
    value: ValueId,
    /// Its place in the list that its step wrote.
    k: usize,
}

impl<'a> Account<'a> {
    pub fn of(seen_from: &Scene<'a>, value: ValueId) -> Self {
        let trace = seen_from.trace();
        Self {
            scene: seen_from
                .walk
                .scene(trace.written_at(value), seen_from.format),
            value,
            k: trace.rank(value),
        }
    }

    pub fn step(&self) -> usize {
        self.scene.at
    }

    /// For a butterfly's output: 0 for the upper, 1 for the lower. The step wrote one value before them.
    fn side(&self) -> usize {
        self.k.saturating_sub(1)
    }

    pub fn name(&self) -> String {
        let scene = &self.scene;
        let call = scene.call();
        let n = scene.points();
        let name: Phrase = match scene.op() {
            Op::Pad if scene.problem().task == Task::Inverse => {
                scene.top().coefficient_name(self.k)
            }
            Op::Pad => scene.indexed(scene.operand_letters(self.k / n).entry, self.k % n),
            Op::Weight | Op::Unweight => weighting(scene, self.k).new_name,
            Op::Base(_) => call.value_name(0),
            Op::Reorder => reversal(scene, self.k).target,
            Op::Butterfly(_, j) | Op::DifButterfly(_, j) => {
                let name = butterfly_names(scene, j.into()).outputs[self.side()].clone();
                if scene.problem().method != Method::Recursive {
                    return format!("{name} after stage {}", stage_of(scene, call));
                }
                name
            }
            Op::Sum(k) => scene.output_name(k.into()),
            Op::Pointwise(j) => scene.product_name(j.into()),
            Op::Scale => scene.scaled_name(self.k),
            Op::Choose if scene.problem().is_weighted() && self.k % 2 == 1 => psi_to(self.k as i64),
            Op::Choose => scene.point((self.k * n / scene.problem().root_order()) as i64),
            Op::Cut
            | Op::Call(_)
            | Op::Split(_)
            | Op::Return(_)
            | Op::Stage(_)
            | Op::Round
            | Op::Wrap
            | Op::Carry(_)
            | Op::Result => Phrase::default(),
        };
        name.into()
    }

    /// `number` gives a step the number that the screen has for it.
    pub fn facts(&self, number: impl Fn(usize) -> usize) -> Vec<Fact> {
        let mut facts = Vec::new();
        facts.extend(self.making());
        facts.extend(self.definition());
        facts.extend(self.forms());
        facts.extend(self.uses(number));
        facts
    }

    fn operand(&self, value: ValueId) -> String {
        self.scene.write(value).operand()
    }

    /// One operation, in names and in numbers.
    fn operation(
        &self,
        label: &'static str,
        names: &str,
        numbers: &str,
        inputs: &[ValueId],
    ) -> Fact {
        let is_rounded = inputs.iter().any(|&input| self.scene.write(input).rounded);
        let relation = if is_rounded { '≈' } else { '=' };
        let modulo = self.scene.modulo();
        let both = format!("{names} {relation} {numbers}{modulo}");
        Fact::new(
            label,
            [both, format!("{numbers}{modulo}"), names.to_owned()],
        )
    }

    fn making(&self) -> Option<Fact> {
        let scene = &self.scene;
        let call = scene.call();
        let sign = ['+', '−'][self.side().min(1)];
        Some(match scene.op() {
            Op::Choose => Fact::new(
                "a root of unity",
                [format!("a power of {}", notation::omega(scene.problem()))],
            ),
            Op::Pad => {
                let given = scene.problem().operands[self.k / scene.points()].len();
                let is_padding = self.k % scene.points() >= given;
                let text = if is_padding {
                    "a zero that pads the list"
                } else {
                    "part of the problem"
                };
                Fact::new("given", [text.into()])
            }
            Op::Weight | Op::Unweight => {
                let row = weighting(scene, self.k);
                let numbers = format!("{}·{}", self.operand(row.before), self.operand(row.weight));
                self.operation(
                    "by its weight",
                    &format!("{}·{}", row.name, row.power),
                    &numbers,
                    &[row.before, row.weight],
                )
            }
            Op::Base(_) => Fact::new(
                "by the base case",
                [format!("{} itself", call.coefficient_name(0))],
            ),
            Op::Reorder => {
                let row = reversal(scene, self.k);
                Fact::new(
                    "by bit reversal",
                    [format!(
                        "{}, as {} backwards is {}",
                        row.source, row.bits, row.reversed
                    )],
                )
            }
            Op::Butterfly(_, j) => {
                let values = call.butterfly(j.into());
                let [even, odd] = butterfly_names(scene, j.into()).inputs;
                let inputs = [values.even, values.twiddle, values.odd];
                let [e, w, o] = inputs.map(|value| self.operand(value));
                let names = format!("{even} {sign} {}·{odd}", call.point(j.into()));
                self.operation(
                    "by the butterfly",
                    &names,
                    &format!("{e} {sign} {w}·{o}"),
                    &inputs,
                )
            }
            Op::DifButterfly(_, j) => self.dif_butterfly(j.into()),
            Op::Pointwise(j) => {
                let values = scene.trace().pointwise(j.into());
                let [a, b] =
                    [values.a, values.b].map(|value| Account::of(scene, value).short_name());
                let numbers = format!("{}·{}", self.operand(values.a), self.operand(values.b));
                self.operation(
                    "by the product",
                    &format!("{a}·{b}"),
                    &numbers,
                    &[values.a, values.b],
                )
            }
            Op::Scale => {
                let before = scene.transform().output()[self.k];
                let numbers = format!("{}/{}", self.operand(before), scene.points());
                self.operation(
                    "by the division",
                    &format!("{}/N", scene.output_name(self.k)),
                    &numbers,
                    &[before],
                )
            }
            // A direct sum is its own definition, and the other steps write nothing.
            Op::Sum(_)
            | Op::Cut
            | Op::Call(_)
            | Op::Split(_)
            | Op::Return(_)
            | Op::Stage(_)
            | Op::Round
            | Op::Wrap
            | Op::Carry(_)
            | Op::Result => return None,
        })
    }

    fn dif_butterfly(&self, j: usize) -> Fact {
        let block = self.scene.call();
        let values = block.dif_butterfly(j);
        let [upper, lower] = places(block, j).map(|place| self.scene.place_name(place));
        let inputs = [values.upper, values.lower, values.twiddle];
        let [a, b, w] = inputs.map(|value| self.operand(value));
        if self.side() == 0 {
            return self.operation(
                "by the butterfly",
                &format!("{upper} + {lower}"),
                &format!("{a} + {b}"),
                &inputs[..2],
            );
        }
        let names = format!("({upper} − {lower})·{}", block.point(j));
        self.operation(
            "by the butterfly",
            &names,
            &format!("({a} − {b})·{w}"),
            &inputs,
        )
    }

    /// The call whose value this is, and its place there.
    fn as_value_of_call(&self) -> Option<(Call<'a>, usize)> {
        let scene = &self.scene;
        let call = scene.call();
        match scene.op() {
            Op::Base(_) => Some((call, 0)),
            Op::Butterfly(_, j) => Some((call, usize::from(j) + self.side() * call.size() / 2)),
            Op::DifButterfly(..) if call.size() == 2 => {
                Some((scene.top(), call.halves()[self.side()].index(0)))
            }
            Op::Reorder if scene.problem().method == Method::Dif => Some((scene.top(), self.k)),
            Op::Sum(k) => Some((call, k.into())),
            _ => None,
        }
    }

    /// What it is called as a value of its call, if it is one.
    fn short_name(&self) -> String {
        match self.as_value_of_call() {
            Some((call, k)) => call.value_name(k).into(),
            None => self.name(),
        }
    }

    fn definition(&self) -> Option<Fact> {
        let scene = &self.scene;
        let texts = if let Some((call, k)) = self.as_value_of_call() {
            self.evaluation(call, k)
        } else if let Op::DifButterfly(_, j) = scene.op() {
            let half = scene.call().halves()[self.side()];
            let [first, second] = [0, 1].map(|k| half.index(k));
            let more = if half.size() > 2 { ", …" } else { "" };
            vec![format!(
                "entry {j} of the list that gives outputs {first}, {second}{more}"
            )]
        } else if scene.problem().task == Task::Product
            && scene.trace().result.get(self.k) == Some(&self.value)
        {
            self.convolution()?
        } else {
            return None;
        };
        Some(Fact::new("by definition", texts))
    }

    /// `Aₑ(ω²) = 1 + 3·ω²`.
    fn evaluation(&self, call: Call, k: usize) -> Vec<String> {
        let mut terms = Vec::new();
        let mut relation = '=';
        for (n, entry) in call.coefficients().enumerate().take(MOST_SEARCHED) {
            let entry = self.scene.write(entry);
            if entry.rounded {
                relation = '≈';
            }
            match n {
                0 => terms.push(entry.operand()),
                _ if entry.text() == "0" => {}
                _ => terms.push(format!("{}·{}", entry.operand(), call.point(n * k))),
            }
        }
        let lead = format!("{} {relation}", call.value_name(k));
        shortened(&lead, &terms, call.size() > MOST_SEARCHED)
    }

    /// `c₁ = 1·(−1) + 2·2`. A run with a mistake does not reach it.
    fn convolution(&self) -> Option<Vec<String>> {
        let problem = self.scene.problem();
        let [a, b] = &problem.operands[..] else {
            return None;
        };
        if problem.settings.mistake.is_some() {
            return None;
        }
        let written = |c| {
            bracketed(&notation::abridged(
                &notation::entry(c, problem),
                numbers::WIDEST,
            ))
        };
        let mut terms = Vec::new();
        for (i, x) in a.iter().enumerate() {
            let Some(y) = b.get((self.k + problem.points - i) % problem.points) else {
                continue;
            };
            let term = format!("{}·{}", written(x), written(y));
            let flips = i > self.k && problem.is_weighted();
            terms.push(if flips { format!("(−{term})") } else { term });
            if terms.len() > TERM_COUNTS[0] {
                break;
            }
        }
        if terms.is_empty() {
            return Some(vec!["0, as no pair of entries lands here".into()]);
        }
        Some(shortened(&format!("{} =", self.name()), &terms, false))
    }

    /// The value in each number format, and with every digit that is held.
    fn forms(&self) -> Vec<Fact> {
        let scene = &self.scene;
        let walk = scene.walk;
        let value = walk.values.get(self.value);
        let notation = scene.notation();
        let decimal = numbers::write(&value, Format::Decimal, notation);
        if let (Some(residue), Some(p)) = (value.residue(), scene.modulus()) {
            let mut text = residue.to_string();
            if 2 * residue > p.get() {
                text += &format!(", which is also −{}", p.get() - residue);
            }
            return vec![Fact::new("its remainder", [text])];
        }
        let polar = numbers::write(&value, Format::Polar, notation);
        let mut forms = vec![decimal.stated(), polar.stated()];
        forms.dedup();
        let both = forms.join(" ");
        let exact = walk.exact_value(self.value);
        let exact = exact.map(|exact| numbers::write(&exact, Format::Exact, notation));
        let mut facts = Vec::new();
        if exact.as_ref() == Some(&decimal) {
            facts.push(Fact::new("exact, polar", [both]));
        } else {
            facts.push(Fact::new("decimal, polar", [both]));
            facts.extend(exact.map(|exact| Fact::new("exact", [exact.stated()])));
        }
        let raw = numbers::raw(&value, notation);
        if raw.replace(' ', "") != decimal.text() {
            facts.push(Fact::new("in the computer", [raw]));
        }
        facts
    }

    fn uses(&self, number: impl Fn(usize) -> usize) -> Option<Fact> {
        let scene = &self.scene;
        let trace = scene.trace();
        if let Origin::Root(_) = trace.origin(self.value) {
            return None;
        }
        let Some(reader) = trace.first_reader(self.value) else {
            return Some(Fact::new(
                "used",
                ["no further: it is part of the answer".into()],
            ));
        };
        let step = trace.written_at(reader);
        let at = number(step);
        if let Op::Sum(_) = trace.op(step) {
            return Some(Fact::new(
                "used",
                [format!("in every sum, from step {at} on")],
            ));
        }
        if let Op::Butterfly(..) | Op::DifButterfly(..) = trace.op(step) {
            let written: Vec<ValueId> = trace.written(step).collect();
            let last = *written.last()?;
            let [upper, lower] =
                [written[1], last].map(|value| Account::of(scene, value).plain_name());
            let both = format!("{upper} and {lower}, at step {at}");
            return Some(Fact::new(
                "used twice",
                [format!("{both}: this sharing is the saving"), both],
            ));
        }
        let name = Account::of(scene, reader).name();
        Some(Fact::new("used", [format!("for {name}, at step {at}")]))
    }

    /// Its name without the stage.
    fn plain_name(&self) -> String {
        match self.scene.pair() {
            Some(pair) => butterfly_names(&self.scene, pair.j).outputs[self.side()].to_string(),
            None => self.name(),
        }
    }
}

/// A sum with fewer and fewer of its terms.
fn shortened(lead: &str, terms: &[String], has_more: bool) -> Vec<String> {
    let with = |count: usize| {
        let shown = &terms[..count.min(terms.len())];
        let more = if has_more || shown.len() < terms.len() {
            " + …"
        } else {
            ""
        };
        format!("{lead} {}{more}", shown.join(" + "))
    };
    TERM_COUNTS.map(with).into()
}
