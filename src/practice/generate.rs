//! Problems that are fair to do by hand, and on which different mistakes give different answers.

use std::sync::Arc;

use fastrand::Rng;

use super::judge::Marker;
use super::outcomes::{Outcomes, Precision};
use super::question::Topic;
use super::round::Round;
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
        match self {
            Self::Butterfly => "One butterfly",
            Self::Transform => "One transform at N = 4",
            Self::Product => "A whole product at N = 4",
            Self::Eight => "A whole product at N = 8",
            Self::Modular => "A whole product modulo 17",
        }
    }

    /// The same seed always gives the same round.
    pub fn round(self, seed: u64) -> Round {
        let mut random = Rng::with_seed(seed);
        let rounds = std::iter::repeat_with(|| self.draw(&mut random)).flatten();
        rounds
            .take(DRAWS)
            .min_by_key(coincidences)
            .expect("small whole numbers can always be walked")
    }

    fn draw(self, random: &mut Rng) -> Option<Round> {
        let mut operands = Vec::new();
        for &length in self.operand_lengths() {
            operands.push((0..length).map(|_| self.coefficient(random)).collect());
        }
        let settings = Settings {
            modulus: self.modulus(),
            ..Settings::default()
        };
        let walk = Walk::new(operands, settings).ok()?;
        let mut round = Round::on(Arc::new(walk));
        if self == Self::Butterfly {
            let twiddle = *round
                .questions
                .iter()
                .find(|question| question.topic == Topic::Twiddle)?;
            round.questions.retain(|question| question.at == twiddle.at);
        }
        Some(round)
    }

    fn operand_lengths(self) -> &'static [usize] {
        match self {
            Self::Butterfly | Self::Transform => &[4],
            Self::Product => &[3, 2],
            Self::Eight | Self::Modular => &[4, 4],
        }
    }

    fn modulus(self) -> Option<Modulus> {
        match self {
            Self::Butterfly | Self::Transform | Self::Product | Self::Eight => None,
            Self::Modular => Some(Modulus::SEVENTEEN),
        }
    }

    fn coefficient(self, random: &mut Rng) -> Coefficient {
        let choices: &[i64] = match self.modulus() {
            Some(_) => &[1, 2, 3, 4, 5, 6, 7],
            None => &[-3, -2, -1, 1, 2, 3, 4, 5],
        };
        // The seeds depend on this being drawn as a `u8`.
        let choice = random.u8(..choices.len() as u8);
        Coefficient::integer(choices[usize::from(choice)])
    }
}

/// How often a mistake cannot be told from its answer. The first field counts for most.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Coincidences {
    with_the_right_answer: usize,
    among_mistakes: usize,
}

fn coincidences(round: &Round) -> Coincidences {
    let mut count = Coincidences::default();
    for &question in &round.questions {
        let scene = question.marking_scene(&round.walk);
        let marker = Marker::new(question.topic, &scene);
        let outcomes = Outcomes::of(question, &scene, Precision::Full);
        count.with_the_right_answer += marker.slips_giving(&outcomes.right, &outcomes).len();
        for wrong in &outcomes.wrong {
            count.among_mistakes += marker.slips_giving(&wrong.amounts, &outcomes).len();
        }
    }
    count
}
