//! One question: its words, its hints, and the judging of an answer.

use std::convert::identity;

use super::amount::Amount;
use super::slips::{self, MOST_ASKED, Outcomes, Slip};
use crate::engine::{Op, Path};
use crate::error::Error;
use crate::explain::scene::{Scene, Veil};
use crate::explain::walk::Walk;
use crate::explain::working::equation;
use crate::figure::pictures;
use crate::input::{self, Order};
use crate::notation::numbers::Format;
use crate::notation::{self, counted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    Points,
    Split,
    Twiddle,
    Butterfly,
    Pointwise,
    Root,
    Scale,
}

impl Topic {
    pub fn name(self) -> &'static str {
        [
            "choosing N",
            "the split",
            "the twiddle",
            "a butterfly",
            "a pointwise product",
            "the inverse's root",
            "the final scaling",
        ][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub at: usize,
    pub topic: Topic,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Judgement {
    Right,
    /// With every known mistake that gives this answer.
    Explained(Vec<Slip>),
    /// With the place, from 0, of the first wrong entry if some others are right.
    Wrong(Option<usize>),
    /// Not an answer yet, and not counted as a wrong one.
    Unreadable(Error),
}

impl Question {
    /// The step as it is shown, before or after it is answered.
    pub fn scene(self, walk: &Walk, answered: bool) -> Scene<'_> {
        let veil = match (self.topic, answered) {
            (Topic::Twiddle | Topic::Root, false) => Veil::Roots,
            // The outputs are the next question.
            (_, false) | (Topic::Twiddle, true) => Veil::Result,
            (_, true) => Veil::None,
        };
        Scene {
            veil,
            ..walk.scene(self.at, Format::Exact)
        }
    }

    pub fn prompt(self, walk: &Walk) -> String {
        let scene = self.scene(walk, false);
        let (path, modulo) = (
            scene.path(),
            scene
                .modulus()
                .map_or(String::new(), |p| format!(" modulo {p}")),
        );
        match (self.topic, scene.op()) {
            (Topic::Split, _) => format!(
                "Split {}. What are the coefficients of {}, in order?",
                scene.name(path),
                scene.name(path.halves()[0])
            ),
            (Topic::Twiddle, _) => {
                "The points are hidden. What is the twiddle? Type a number or a power like w^k."
                    .into()
            }
            (Topic::Butterfly, _) => {
                format!(
                    "What are the two outputs{modulo}? Type the upper, a comma, then the lower."
                )
            }
            (Topic::Pointwise, Op::Pointwise(j)) => {
                format!("What is C({}){modulo}?", notation::point(j.into()))
            }
            (Topic::Root, _) => {
                "Which root does the inverse transform run with? A number, or a power like w^k."
                    .into()
            }
            (Topic::Scale, _) => {
                let which = if scene.points() > MOST_ASKED {
                    format!("first {MOST_ASKED} ")
                } else {
                    String::new()
                };
                format!(
                    "The inverse FFT gave these. List {}'s {which}coefficients{modulo}.",
                    scene.recovered()
                )
            }
            _ => "How many points N should the FFT use for this product?".into(),
        }
    }

    /// A nudge, the method, and the worked step.
    pub fn hints(self, walk: &Walk) -> [String; 3] {
        let scene = self.scene(walk, true);
        let (path, n) = (scene.path(), scene.points());
        let list = |values: &mut dyn Iterator<Item = _>| {
            values
                .take(MOST_ASKED)
                .map(|value| scene.write(value).text())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let root = |power| {
            equation(
                &notation::point(power),
                &scene.write(scene.timeline.root(power)),
            )
        };
        let (nudge, method, worked) = match (self.topic, scene.op()) {
            (Topic::Split, _) => {
                let even = path.halves()[0];
                (
                    "The small e stands for even.",
                    "Count positions from 0, and take 0, 2, 4 and so on.".into(),
                    format!(
                        "{} = [{}].",
                        scene.name(even),
                        list(&mut scene.transform().input(even))
                    ),
                )
            }
            (Topic::Twiddle, Op::Butterfly(_, j)) => (
                "A call's butterflies take the powers of its own root in turn, from the power 0.",
                format!(
                    "This call has {} of the {n} points, so its root is {}. Raise that to the power {j}.",
                    scene.size(path),
                    scene.root(path)
                ),
                format!("The twiddle is {}.", root(scene.power(path, j.into()))),
            ),
            (Topic::Butterfly, Op::Butterfly(_, j)) => {
                let values = scene.timeline.butterfly(scene.phase(), path, j.into());
                let outputs = list(&mut [values.plus, values.minus].into_iter());
                (
                    "First find t, the twiddle times the odd half's value.",
                    format!(
                        "{}. The outputs are even + t and even − t.",
                        equation("t", &scene.write(values.t))
                    ),
                    format!("The outputs are {outputs}."),
                )
            }
            (Topic::Pointwise, Op::Pointwise(j)) => (
                "C = A·B holds at every point, so multiply the two marked values.",
                scene.modulus().map_or(
                    "(a+bi)(c+di) = (ac − bd) + (ad + bc)i, because i·i = −1.".into(),
                    |p| format!("Multiply, then take the remainder on division by {p}."),
                ),
                equation(
                    &format!("C({})", notation::point(j.into())),
                    &scene.write(scene.timeline.pointwise(j.into())[2]),
                ) + ".",
            ),
            (Topic::Root, _) => (
                "The way back must undo each turn of the way there.",
                "Which power of ω, multiplied by ω, gives 1?".into(),
                format!("The root is {}.", root(-1)),
            ),
            (Topic::Scale, _) => (
                "There and back makes every coefficient too large, by one and the same factor.",
                match scene.inverse_of_points() {
                    Some(inverse) => {
                        format!(
                            "Divide by N = {n}: multiply by N⁻¹ = {inverse}, and take remainders."
                        )
                    }
                    None => format!("Divide each by the number of points, N = {n}."),
                },
                format!(
                    "The coefficients are {}.",
                    list(&mut scene.timeline.values().iter())
                ),
            ),
            _ => (
                "What degree will the product have?",
                "Degree d takes d + 1 points. Then go up to a power of two.".into(),
                pictures::choice(&scene),
            ),
        };
        [nudge.into(), method, worked]
    }

    pub(super) fn outcomes(self, walk: &Walk) -> Outcomes {
        slips::outcomes(&walk.scene(self.at, Format::Decimal), self.topic, identity)
    }

    pub fn judge(self, walk: &Walk, text: &str) -> Judgement {
        let scene = walk.scene(self.at, Format::Decimal);
        let ways =
            [identity, Amount::to_two_places].map(|seen| slips::outcomes(&scene, self.topic, seen));
        let answer = match self.read(&scene, text, &ways[0].right) {
            Ok(answer) => answer,
            Err(error) => return Judgement::Unreadable(error),
        };
        if ways
            .iter()
            .any(|way| self.matches(&answer, &way.right, walk))
        {
            return Judgement::Right;
        }
        let explains = ways
            .iter()
            .flat_map(|way| &way.wrong)
            .filter(|(_, outcome)| self.matches(&answer, outcome, walk));
        let mut found: Vec<_> = explains.map(|(slip, _)| *slip).collect();
        if let (Topic::Points, [Amount::Complex(points)]) = (self.topic, &answer[..]) {
            found.extend(slips::of_points(&scene, points.re));
        }
        found.sort();
        found.dedup();
        if !found.is_empty() {
            return Judgement::Explained(found);
        }
        let right = &ways[0].right;
        if answer
            .iter()
            .zip(right)
            .all(|(x, y)| x.is_near(*y, (0.1 * y.size()).min(0.0501)))
            && self.topic != Topic::Points
        {
            return Judgement::Unreadable(Error::new(
                "that is close",
                "give two decimal places, or the exact value",
            ));
        }
        let fits: Vec<_> = answer
            .iter()
            .zip(right)
            .map(|(x, y)| self.matches(&[*x], &[*y], walk))
            .collect();
        Judgement::Wrong(
            fits.iter()
                .position(|fits| !fits)
                .filter(|_| fits.contains(&true)),
        )
    }

    /// Two decimal places are close enough, unless the numbers are too small for that to tell.
    pub(super) fn matches(self, answer: &[Amount], expected: &[Amount], walk: &Walk) -> bool {
        let largest = expected
            .iter()
            .map(|amount| amount.size())
            .fold(0.0, f64::max);
        let inputs = || {
            walk.timeline
                .transform(walk.timeline.phase(self.at))
                .input(Path::TOP)
                .map(|value| value.to_complex().norm())
                .fold(0.0, f64::max)
        };
        let tolerance = match self.topic {
            Topic::Points => 0.0,
            _ => (0.051 * largest)
                .min(0.0101)
                .max(1e-12 * inputs().max(largest)),
        };
        answer
            .iter()
            .zip(expected)
            .all(|(x, y)| x.is_near(*y, tolerance))
    }

    fn read(self, scene: &Scene, text: &str, right: &[Amount]) -> Result<Vec<Amount>, Error> {
        let values = |text: &str| -> Result<Vec<Amount>, Error> {
            Ok(
                match (
                    Amount::of(scene.timeline.root(1), scene.modulus()),
                    self.topic,
                ) {
                    (Amount::Residue(omega, p), topic) if topic != Topic::Points => {
                        input::residue_answers(text, p, omega)?
                            .into_iter()
                            .map(|x| Amount::Residue(x, p))
                            .collect()
                    }
                    _ => input::complex_answers(text, scene.timeline.root(1).to_complex())?
                        .into_iter()
                        .map(Amount::Complex)
                        .collect(),
                },
            )
        };
        let is_list = matches!(self.topic, Topic::Split | Topic::Scale);
        let mut answer = if is_list && text.contains(['x', 'y']) {
            values(
                &input::read(text, Order::Ascending)?
                    .coefficients
                    .iter()
                    .take(4 * MOST_ASKED)
                    .map(|c| format!("({c}), "))
                    .collect::<String>(),
            )?
        } else {
            values(text)?
        };
        if right.len() == 1 && answer.len() > 1 && !text.contains([',', ';']) {
            // `1 -3i` is one number where one is asked for.
            answer = values(&format!("1*({text})")).unwrap_or(answer);
        }
        // A list may leave out its trailing zeros.
        let zero = scene
            .modulus()
            .map_or(Amount::count(0), |p| Amount::Residue(0, p));
        if is_list
            && right
                .iter()
                .skip(answer.len())
                .all(|amount| amount.is_near(zero, 1e-9))
        {
            answer.resize(answer.len().max(right.len()), zero);
        }
        if answer.len() != right.len() {
            let remedy = if right.len() == 1 {
                "give just the one"
            } else {
                "part them with commas"
            };
            return Err(Error::new(
                format!(
                    "this asks for {}, not {}",
                    counted(right.len(), "number"),
                    answer.len()
                ),
                remedy,
            ));
        }
        Ok(answer)
    }
}
