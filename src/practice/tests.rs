//! Simulated students, who work from the steps' values and share no code with `slips`.

use std::collections::BTreeSet;

use num_complex::Complex64;

use super::*;
use crate::engine::{Kind, Settings, Value};
use crate::notation::numbers::Format;
use crate::testing::lists;

/// A number as the student holds it: modulo 17, a whole number that is reduced only by the tutor.
type Number = Complex64;

fn typed(numbers: &[Number]) -> String {
    numbers
        .iter()
        .map(|z| {
            format!("{}{:+}i", z.re, z.im)
                .replace("+0i", "")
                .replace("-0i", "")
        })
        .collect::<Vec<_>>()
        .join(", ")
}

fn numbers(values: &[Value]) -> Vec<Number> {
    values.iter().map(Value::to_complex).collect()
}

/// The right answer, and what a student with each misconception would type.
fn students(round: &Round, question: Question) -> (String, Vec<(Slip, String)>) {
    let (timeline, problem) = (&round.walk.timeline, round.walk.problem());
    let (n, step) = (problem.points, timeline.step(question.at));
    let direction: i64 = if step.phase == Phase::Interpolate {
        -1
    } else {
        1
    };
    let w = |power: i64| timeline.root(direction * power).to_complex();
    match (question.topic, step.kind) {
        (Topic::Points, _) => (
            n.to_string(),
            vec![
                (Slip::TooFewPoints, problem.operands[0].len().to_string()),
                (Slip::SparePoints, (2 * n).to_string()),
                (Slip::NotPowerOfTwo, (n + 1).to_string()),
            ],
        ),
        (Topic::Split, Kind::Split { even, odd, .. }) => {
            let whole: Vec<_> = numbers(&even)
                .into_iter()
                .zip(numbers(&odd))
                .flat_map(<[_; 2]>::from)
                .collect();
            (
                typed(&numbers(&even)),
                vec![
                    (Slip::Halves, typed(&whole[..even.len()])),
                    (Slip::EvenOddSwapped, typed(&numbers(&odd))),
                ],
            )
        }
        (Topic::Twiddle, Kind::Butterfly { path, j, .. }) => {
            let power = j << path.depth();
            let level = if path.depth() > 0 { j } else { 2 * j };
            (
                format!("w^{power}"),
                vec![
                    (Slip::NoTwiddle, "1".into()),
                    (Slip::OtherSign, format!("w^-{power}")),
                    (Slip::WrongLevel, format!("ω^{level}")),
                ],
            )
        }
        (
            Topic::Butterfly,
            Kind::Butterfly {
                path, j, even, odd, ..
            },
        ) => {
            let (e, o, power) = (
                even.to_complex(),
                odd.to_complex(),
                (j << path.depth()) as i64,
            );
            let (x, pair) = (w(power), |a: Number, b: Number| typed(&[a + b, a - b]));
            let wrong = vec![
                (Slip::NoTwiddle, pair(e, o)),
                (Slip::PlusMinusSwapped, typed(&[e - x * o, e + x * o])),
                (Slip::TwiddleOnEven, pair(x * e, o)),
                (Slip::EvenOddSwapped, pair(o, x * e)),
                (Slip::OtherSign, pair(e, w(-power) * o)),
                (
                    Slip::WrongLevel,
                    pair(
                        e,
                        w(if path.depth() > 0 {
                            j as i64
                        } else {
                            2 * power
                        }) * o,
                    ),
                ),
                (
                    Slip::ISquared,
                    pair(
                        e,
                        Number::new(x.re * o.re + x.im * o.im, x.re * o.im + x.im * o.re),
                    ),
                ),
            ];
            (pair(e, x * o), wrong)
        }
        (Topic::Pointwise, Kind::Pointwise { a, b, .. }) => {
            let (a, b) = (a.to_complex(), b.to_complex());
            (
                typed(&[a * b]),
                [
                    (
                        Slip::ISquared,
                        typed(&[Number::new(
                            a.re * b.re + a.im * b.im,
                            a.re * b.im + a.im * b.re,
                        )]),
                    ),
                    (
                        Slip::PartByPart,
                        typed(&[Number::new(a.re * b.re, a.im * b.im)]),
                    ),
                ]
                .into(),
            )
        }
        (Topic::Root, _) => (
            "1/w".into(),
            vec![
                (Slip::SameRoot, "w".into()),
                (Slip::NegatedRoot, "-w".into()),
                (Slip::ScaleInRoot, format!("w^-1/{n}")),
            ],
        ),
        _ => {
            let product: Vec<_> = problem
                .product
                .as_ref()
                .unwrap()
                .coefficients()
                .iter()
                .map(|c| c.to_i64().unwrap())
                .collect();
            let times = |factor: String| {
                product
                    .iter()
                    .map(|c| format!("{c}{factor}"))
                    .collect::<Vec<_>>()
            };
            let backwards: Vec<_> = times(String::new()).into_iter().rev().collect();
            let factors = [
                (Slip::NoScale, format!("*{n}")),
                (Slip::ScaledTwice, format!("/{n}")),
                (Slip::DividedByDegree, format!("*{n}/{}", problem.terms - 1)),
            ];
            let wrong = factors.map(|(slip, factor)| (slip, times(factor).join(", ")));
            (
                times(String::new()).join(" "),
                wrong
                    .into_iter()
                    .chain([(Slip::Reversed, backwards.join(", "))])
                    .collect(),
            )
        }
    }
}

fn rounds() -> impl Iterator<Item = Round> {
    Level::ALL
        .into_iter()
        .flat_map(|level| (0..40).map(move |seed| level.round(seed)))
}

#[test]
fn a_student_who_makes_a_mistake_is_told_that_mistake() {
    let (mut told, mut told_alone) = (BTreeSet::new(), BTreeSet::new());
    for round in rounds() {
        for &question in &round.questions {
            let (right, wrong) = students(&round, question);
            assert_eq!(
                question.judge(&round.walk, &right),
                Judgement::Right,
                "{question:?}: {right}"
            );
            for (slip, answer) in wrong {
                match question.judge(&round.walk, &answer) {
                    // With a twiddle of 1, say, leaving it out is no mistake.
                    Judgement::Right => {}
                    Judgement::Explained(slips) if slips.contains(&slip) => {
                        told.insert(slip);
                        told_alone.extend((slips.len() == 1).then_some(slip));
                    }
                    other => panic!("{slip:?} on {question:?} with {answer}: {other:?}"),
                }
            }
        }
    }
    assert_eq!(
        (told.len(), told_alone.len()),
        (19, 19),
        "{told:?} {told_alone:?}"
    );
}

#[test]
fn a_right_answer_is_right_in_every_spelling() {
    for round in rounds() {
        for &question in round
            .questions
            .iter()
            .filter(|question| question.topic == Topic::Butterfly)
        {
            let (scene, step) = (
                round.walk.scene(question.at, Format::Exact),
                round.walk.timeline.step(question.at),
            );
            let (
                Kind::Butterfly { plus, minus, .. },
                Kind::Butterfly {
                    plus: exact_plus,
                    minus: exact_minus,
                    ..
                },
            ) = (step.kind, scene.timeline.step(question.at).kind)
            else {
                panic!("a butterfly question stands at a butterfly")
            };
            let each = |spell: &dyn Fn(Number) -> String, between: &str| {
                [spell(plus.to_complex()), spell(minus.to_complex())].join(between)
            };
            let exact = [exact_plus, exact_minus]
                .map(|value| scene.write(&value).text())
                .join(", ");
            let mut spellings = vec![
                exact.replace("√2", "sqrt(2)").replace('−', "-"),
                format!("[{exact}]"),
                exact,
            ];
            if scene.modulus().is_some() {
                spellings.extend([
                    each(&|z| (z.re - 17.0).to_string(), " "),
                    each(&|z| (z.re + 340.0).to_string(), ",") + " (mod 17)",
                ]);
            } else {
                spellings.extend([
                    each(&|z| format!("{:.2}{:+.2}i", z.re, z.im), " "),
                    each(&|z| format!("{:.2}j + {:.2}", z.im, z.re), "; "),
                    each(&|z| format!("y = {:.3} + i*({:.3})", z.re, z.im), " and "),
                ]);
            }
            for text in spellings {
                assert_eq!(
                    question.judge(&round.walk, &text),
                    Judgement::Right,
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn an_answer_that_no_mistake_explains_names_none() {
    let round = Level::Eight.round(3);
    for question in &round.questions[1..] {
        let count = question.outcomes(&round.walk).right.len();
        assert_eq!(
            question.judge(&round.walk, &vec!["1234"; count].join(", ")),
            Judgement::Wrong(None)
        );
        assert!(matches!(
            question.judge(&round.walk, "no idea"),
            Judgement::Unreadable(_)
        ));
    }
}

#[test]
fn handwritten_forms_and_near_misses() {
    let round = Round::on(Rc::new(
        Walk::new(lists(&["1,2,3,4", "2,-1,0,3"]), Settings::default()).unwrap(),
    ));
    let judge = |k: usize, text| round.questions[k].judge(&round.walk, text);
    assert_eq!(
        [judge(1, "1+3y"), judge(3, "1±3i"), judge(3, "1+i3, 1-i3")],
        [const { Judgement::Right }; 3]
    );
    assert_eq!(judge(3, "1+3i, 9"), Judgement::Wrong(Some(1)));
    assert!(
        matches!(judge(4, "-0.4+7.2i, 2.4-1.2i"), Judgement::Unreadable(error) if error.cause().contains("close"))
    );
}

#[test]
fn a_seed_repeats_its_round_and_rounds_are_short() {
    for level in Level::ALL {
        let operands = |seed| level.round(seed).walk.problem().operands.clone();
        assert!(operands(5) == operands(5) && operands(5) != operands(6));
        assert!((2..=10).contains(&level.round(5).questions.len()));
    }
}
