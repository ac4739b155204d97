//! Simulated students, who work from the steps' values and share no code with `outcomes` or `judge`.

mod other_ways;

use num_complex::Complex64;

use super::{Question, Slip, Topic};
use crate::engine::{Kind, Method, Op, Phase, Step, Value};
use crate::explain::walk::Walk;

/// A number as the student holds it: modulo 17, a whole number that is reduced only by the tutor.
type Number = Complex64;

/// What a student types, and the numbers meant by it.
pub(super) struct Answer {
    pub text: String,
    numbers: Vec<Number>,
}

impl Answer {
    fn of(numbers: &[Number]) -> Self {
        let texts: Vec<String> = numbers
            .iter()
            .map(|z| format!("{}{:+}i", z.re, z.im))
            .collect();
        Self {
            text: texts.join(", ").replace("+0i", "").replace("-0i", ""),
            numbers: numbers.to_vec(),
        }
    }

    fn spelt(text: impl Into<String>, number: Number) -> Self {
        Self {
            text: text.into(),
            numbers: vec![number],
        }
    }

    fn count(n: usize) -> Self {
        Self::of(&[Number::from(n as f64)])
    }

    fn plus_minus(a: Number, b: Number) -> Self {
        Self::of(&[a + b, a - b])
    }
}

/// A student who gets it right, and one with each misconception.
pub(super) struct Class {
    pub right: Answer,
    pub wrong: Vec<(Slip, Answer)>,
    modulus: Option<u64>,
}

impl Class {
    pub fn answering(walk: &Walk, question: Question) -> Self {
        let desk = Desk {
            walk,
            modulus: walk.problem().settings.modulus.map(|p| p.get()),
            direction: if walk.trace.phase(question.at) == Phase::Interpolate {
                -1
            } else {
                1
            },
        };
        match (question.topic, walk.trace.op(question.at)) {
            (Topic::Order, Op::Reorder) => return desk.order(),
            (Topic::Wrap, Op::Wrap) => return desk.wrap(),
            (Topic::Root, _) => return desk.root(),
            (Topic::Twiddle, Op::DifButterfly(block, j)) => {
                return desk.twiddle(block.depth(), j.into());
            }
            (Topic::Butterfly, Op::DifButterfly(block, j)) => {
                let values =
                    walk.trace
                        .dif_butterfly(walk.trace.phase(question.at), block, j.into());
                let [a, b] =
                    [values.upper, values.lower].map(|value| walk.values.get(value).to_complex());
                return desk.dif_butterfly(block.depth(), j.into(), a, b);
            }
            _ => {}
        }
        let step = Step::at(&walk.trace, &walk.values, question.at).unwrap();
        match (question.topic, step.kind) {
            (Topic::Points, _) => desk.points(),
            (Topic::Split, Kind::Split { even, odd, .. }) => {
                desk.split(&numbers(&even), &numbers(&odd))
            }
            (Topic::Twiddle, Kind::Butterfly { path, j, .. }) => {
                desk.twiddle(path.depth(), j as i64)
            }
            (
                Topic::Butterfly,
                Kind::Butterfly {
                    path, j, even, odd, ..
                },
            ) => desk.butterfly(path.depth(), j as i64, even.to_complex(), odd.to_complex()),
            (Topic::Pointwise, Kind::Pointwise { a, b, .. }) => {
                desk.pointwise(a.to_complex(), b.to_complex())
            }
            (Topic::Scale, _) => desk.scale(),
            (topic, kind) => panic!("{topic:?} is asked at {kind:?}"),
        }
    }

    /// Whether an answer comes to the right numbers, however it was reached.
    pub fn is_right(&self, answer: &Answer) -> bool {
        assert_eq!(answer.numbers.len(), self.right.numbers.len());
        let mut gaps = answer
            .numbers
            .iter()
            .zip(&self.right.numbers)
            .map(|(x, y)| x - y);
        match self.modulus {
            Some(p) => gaps.all(|gap| gap.re % p as f64 == 0.0),
            None => gaps.all(|gap| gap.norm() < 1e-9),
        }
    }
}

struct Desk<'a> {
    walk: &'a Walk,
    modulus: Option<u64>,
    /// −1 on the way back.
    direction: i64,
}

impl Desk<'_> {
    fn class(&self, right: Answer, wrong: Vec<(Slip, Answer)>) -> Class {
        Class {
            right,
            wrong,
            modulus: self.modulus,
        }
    }

    fn omega_to(&self, power: i64) -> Number {
        self.walk
            .values
            .get(self.walk.trace.root(power))
            .to_complex()
    }

    fn reciprocal(&self, n: usize) -> f64 {
        match self.modulus {
            Some(p) => (1..p).find(|x| x * n as u64 % p == 1).unwrap() as f64,
            None => 1.0 / n as f64,
        }
    }

    fn points(&self) -> Class {
        let problem = self.walk.problem();
        let mut wrong = vec![
            (Slip::TooFewPoints, Answer::count(problem.operands[0].len())),
            (Slip::SparePoints, Answer::count(2 * problem.points)),
            (Slip::NotPowerOfTwo, Answer::count(problem.points + 1)),
        ];
        if problem.settings.wrap.is_some() {
            wrong = vec![(Slip::PaddedCyclic, Answer::count(2 * problem.points))];
        }
        Class {
            right: Answer::count(problem.points),
            wrong,
            modulus: None,
        }
    }

    fn split(&self, even: &[Number], odd: &[Number]) -> Class {
        let whole: Vec<Number> = even.iter().zip(odd).flat_map(|(e, o)| [*e, *o]).collect();
        let terms: Vec<String> = (0..)
            .step_by(2)
            .zip(even)
            .map(|(power, c)| format!("({})x^{power}", c.re))
            .collect();
        let unhalved = Answer {
            text: terms.join(" + "),
            numbers: even
                .iter()
                .flat_map(|&c| [c, Number::ZERO])
                .take(even.len())
                .collect(),
        };
        let wrong = vec![
            (Slip::PowersNotHalved, unhalved),
            (Slip::Halves, Answer::of(&whole[..even.len()])),
            (Slip::EvenOddSwapped, Answer::of(odd)),
        ];
        self.class(Answer::of(even), wrong)
    }

    fn twiddle(&self, depth: usize, j: i64) -> Class {
        let power = j << depth;
        let written = |letter: char, power: i64| {
            Answer::spelt(format!("{letter}^{power}"), self.omega_to(power))
        };
        let is_dif = self.walk.problem().method == Method::Dif;
        let left_out = if is_dif {
            Slip::DifferenceNotTurned
        } else {
            Slip::NoTwiddle
        };
        let wrong = vec![
            (left_out, Answer::count(1)),
            (Slip::OtherSign, written('w', -power)),
            (
                Slip::WrongLevel,
                written('ω', power_at_wrong_level(depth, j)),
            ),
        ];
        self.class(written('w', power), wrong)
    }

    fn butterfly(&self, depth: usize, j: i64, even: Number, odd: Number) -> Class {
        let power = self.direction * (j << depth);
        let x = self.omega_to(power);
        let other_sign = self.omega_to(-power);
        let other_level = self.omega_to(self.direction * power_at_wrong_level(depth, j));
        let mut wrong = vec![
            (Slip::NoTwiddle, Answer::plus_minus(even, odd)),
            (Slip::PlusMinusSwapped, Answer::plus_minus(even, -x * odd)),
            (Slip::TwiddleOnEven, Answer::plus_minus(x * even, odd)),
            (Slip::EvenOddSwapped, Answer::plus_minus(odd, x * even)),
            (Slip::OtherSign, Answer::plus_minus(even, other_sign * odd)),
            (
                Slip::WrongLevel,
                Answer::plus_minus(even, other_level * odd),
            ),
            (
                Slip::ISquared,
                Answer::plus_minus(even, times_with_i_squared_one(x, odd)),
            ),
        ];
        if self.walk.problem().method == Method::Iterative {
            let upper = even + x * odd;
            wrong.push((Slip::Overwritten, Answer::of(&[upper, upper - x * odd])));
        }
        self.class(Answer::plus_minus(even, x * odd), wrong)
    }

    fn pointwise(&self, a: Number, b: Number) -> Class {
        let by_parts = Number::new(a.re * b.re, a.im * b.im);
        let wrong = vec![
            (
                Slip::ISquared,
                Answer::of(&[times_with_i_squared_one(a, b)]),
            ),
            (Slip::PartByPart, Answer::of(&[by_parts])),
        ];
        self.class(Answer::of(&[a * b]), wrong)
    }

    fn root(&self) -> Class {
        let n = self.walk.problem().points;
        let scaled = self.omega_to(-1) * self.reciprocal(n);
        let wrong = vec![
            (Slip::SameRoot, Answer::spelt("w", self.omega_to(1))),
            (Slip::NegatedRoot, Answer::spelt("-w", -self.omega_to(1))),
            (
                Slip::ScaleInRoot,
                Answer::spelt(format!("w^-1/{n}"), scaled),
            ),
        ];
        self.class(Answer::spelt("1/w", self.omega_to(-1)), wrong)
    }

    fn scale(&self) -> Class {
        let problem = self.walk.problem();
        let n = problem.points;
        let degree = problem.terms - 1;
        let coefficients = self.walk.check().unwrap().exact.coefficients();
        let product: Vec<Number> = coefficients
            .iter()
            .map(|c| Number::from(c.to_i64().unwrap() as f64))
            .collect();
        let times = |suffix: String, factor: f64| {
            let texts: Vec<String> = product
                .iter()
                .map(|c| format!("{}{suffix}", c.re))
                .collect();
            Answer {
                text: texts.join(", "),
                numbers: product.iter().map(|c| c * factor).collect(),
            }
        };
        let backwards: Vec<Number> = product.iter().rev().copied().collect();
        let n_over_degree = n as f64 * self.reciprocal(degree);
        let wrong = vec![
            (Slip::NoScale, times(format!("*{n}"), n as f64)),
            (
                Slip::ScaledTwice,
                times(format!("/{n}"), self.reciprocal(n)),
            ),
            (
                Slip::DividedByDegree,
                times(format!("*{n}/{degree}"), n_over_degree),
            ),
            (Slip::Reversed, Answer::of(&backwards)),
        ];
        let mut right = Answer::of(&product);
        right.text = right.text.replace(',', "");
        self.class(right, wrong)
    }
}

fn numbers(values: &[Value]) -> Vec<Number> {
    values.iter().map(Value::to_complex).collect()
}

/// The top call's power for any other call, and the next level's for the top one.
fn power_at_wrong_level(depth: usize, j: i64) -> i64 {
    if depth > 0 { j } else { 2 * j }
}

fn times_with_i_squared_one(a: Number, b: Number) -> Number {
    Number::new(a.re * b.re + a.im * b.im, a.re * b.im + a.im * b.re)
}
