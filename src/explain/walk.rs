//! A problem with its recorded runs: in floats or residues, and exactly where that is possible.

use std::sync::{Arc, OnceLock};

use crate::engine::{Problem, Ring, Settings, Steps, Timeline};
use crate::error::Error;
use crate::explain::refusals;
use crate::explain::scene::{Scene, Veil};
use crate::input::{self, Order, Reading};
use crate::math::{Coefficient, Surd};
use crate::notation::numbers::{self, Format, WIDEST};

pub(crate) struct Walk {
    pub timeline: Timeline,
    /// The same steps in exact arithmetic, and whether all its values fit a screen.
    exact: OnceLock<Option<(Timeline, bool)>>,
    /// The guesses that were made in reading the operands.
    pub notes: Vec<String>,
    /// How lists among the operands were read.
    pub order: Option<Order>,
}

impl Walk {
    pub fn new(operands: Vec<Vec<Coefficient>>, settings: Settings) -> Result<Self, Error> {
        let problem = Arc::new(Problem::new(operands, settings).map_err(refusals::of_walk)?);
        let timeline = Timeline::record(problem.clone(), Steps::new((*problem).clone()));
        Ok(Self {
            timeline,
            exact: OnceLock::new(),
            notes: Vec::new(),
            order: None,
        })
    }

    pub fn read(readings: Vec<Reading>, settings: Settings) -> Result<Self, Error> {
        let letter = input::common_letter(&readings)?.filter(|&letter| letter != 'x');
        let mut notes: Vec<_> = readings
            .iter()
            .flat_map(|reading| reading.notes.clone())
            .collect();
        notes.extend(letter.map(|letter| format!("the variable {letter} is written x here")));
        let order = readings.iter().find_map(|reading| reading.order);
        Ok(Self {
            notes,
            order,
            ..Self::new(
                readings
                    .into_iter()
                    .map(|reading| reading.coefficients)
                    .collect(),
                settings,
            )?
        })
    }

    pub fn problem(&self) -> &Problem {
        &self.timeline.problem
    }

    pub fn last(&self) -> usize {
        self.timeline.len() - 1
    }

    fn exact(&self) -> Option<&(Timeline, bool)> {
        let record = || {
            let problem = &self.timeline.problem;
            let exact = Timeline::record(problem.clone(), Steps::exact((**problem).clone())?);
            let levels = problem
                .phases()
                .iter()
                .flat_map(|&phase| (0..=problem.levels()).map(move |depth| (phase, depth)));
            let mut values = levels
                .flat_map(|(phase, depth)| exact.transform(phase).level(depth))
                .chain(exact.values());
            let fits = values
                .all(|value| numbers::write(value, Format::Exact).text().chars().count() <= WIDEST);
            Some((exact, fits))
        };
        self.exact.get_or_init(record).as_ref()
    }

    /// Why values are not written in this format, if they are not.
    pub fn fallback(&self, format: Format) -> Option<String> {
        match (self.problem().ring, format) {
            (_, Format::Decimal)
            | (Ring::Complex, Format::Polar)
            | (Ring::Residues { .. }, Format::Exact) => None,
            (Ring::Residues { .. }, Format::Polar) => Some("residues have no polar form".into()),
            (Ring::Complex, Format::Exact) => match self.exact() {
                None => Some(format!(
                    "exact needs N of {} or less: showing decimals",
                    Surd::MAX_POINTS
                )),
                Some((_, false)) => Some("exact values too long: showing decimals".into()),
                Some((_, true)) => None,
            },
        }
    }

    /// One step, counted from 0, with its values to be written in `format`.
    pub fn scene(&self, at: usize, format: Format) -> Scene<'_> {
        let exact = (format == Format::Exact)
            .then(|| self.exact())
            .flatten()
            .filter(|(_, fits)| *fits);
        Scene {
            walk: self,
            timeline: exact.map_or(&self.timeline, |(exact, _)| exact),
            at,
            format,
            veil: Veil::None,
        }
    }
}
