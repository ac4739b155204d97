//! Problems that are fair to do by hand, and on which different mistakes give different answers.

use std::rc::Rc;

use super::{Round, Topic};
use crate::engine::Settings;
use crate::explain::walk::Walk;
use crate::math::{Coefficient, Modulus};

/// How many problems are drawn to pick the most telling one from.
const DRAWS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Butterfly,
    Transform,
    Product,
    Eight,
    Modular,
}

impl Level {
    pub const ALL: [Self; 5] = [
        Self::Butterfly,
        Self::Transform,
        Self::Product,
        Self::Eight,
        Self::Modular,
    ];

    pub fn title(self) -> &'static str {
        [
            "One butterfly",
            "One transform at N = 4",
            "A whole product at N = 4",
            "A whole product at N = 8",
            "A whole product modulo 17",
        ][self as usize]
    }

    /// The same seed always gives the same round.
    pub fn round(self, seed: u64) -> Round {
        let mut random = fastrand::Rng::with_seed(seed);
        let rounds = std::iter::repeat_with(|| self.draw(&mut random)).flatten();
        rounds
            .take(DRAWS)
            .min_by_key(coincidences)
            .expect("small whole numbers can always be walked")
    }

    fn draw(self, random: &mut fastrand::Rng) -> Option<Round> {
        let lengths: &[usize] = match self {
            Self::Butterfly | Self::Transform => &[4],
            Self::Product => &[3, 2],
            Self::Eight | Self::Modular => &[4, 4],
        };
        let modulus = (self == Self::Modular).then_some(Modulus::SEVENTEEN);
        let choices: &[i64] = if modulus.is_some() {
            &[1, 2, 3, 4, 5, 6, 7]
        } else {
            &[-3, -2, -1, 1, 2, 3, 4, 5]
        };
        let mut coefficient =
            || Coefficient::integer(choices[random.u8(..choices.len() as u8) as usize]);
        let operands = lengths
            .iter()
            .map(|&length| (0..length).map(|_| coefficient()).collect())
            .collect();
        let mut round = Round::on(Rc::new(
            Walk::new(
                operands,
                Settings {
                    modulus,
                    ..Settings::default()
                },
            )
            .ok()?,
        ));
        if self == Self::Butterfly {
            let twiddled = round
                .questions
                .iter()
                .find(|question| question.topic == Topic::Twiddle)?
                .at;
            round.questions.retain(|question| question.at == twiddled);
        }
        Some(round)
    }
}

/// How often a mistake gives the right answer, and then how often it gives another mistake's.
fn coincidences(round: &Round) -> (usize, usize) {
    round
        .questions
        .iter()
        .fold((0, 0), |(with_right, with_wrong), question| {
            let outcomes = question.outcomes(&round.walk);
            let alike = |answer: &[_]| {
                outcomes
                    .wrong
                    .iter()
                    .filter(|(_, other)| question.matches(answer, other, &round.walk))
                    .count()
            };
            (
                with_right + alike(&outcomes.right),
                with_wrong
                    + outcomes
                        .wrong
                        .iter()
                        .map(|(_, answer)| alike(answer))
                        .sum::<usize>(),
            )
        })
}
