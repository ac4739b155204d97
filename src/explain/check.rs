//! A product's walk beside the exact product, which is found only when it is wanted.

use std::mem::replace;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering};

use crate::engine::{Trace, Values};
use crate::math::{Carry, Coefficient, Crew, Polynomial};

pub(crate) struct Check {
    /// The product that was asked for.
    pub exact: Polynomial,
    /// The plain product, where a wrapped one was asked for.
    pub unwrapped: Option<Polynomial>,
    /// The N coefficients that the walk arrived at.
    pub reached: Vec<Coefficient>,
    pub agrees: bool,
    /// For whole numbers, what carrying does to those coefficients.
    pub carries: Vec<Carry>,
}

impl Check {
    fn of(trace: &Trace, values: &Values, crew: &dyn Crew) -> Option<Self> {
        let problem = &trace.problem;
        let settings = problem.settings;
        let mut exact = problem.exact_product(crew)?;
        let mut unwrapped = None;
        if let Some(wrap) = settings.wrap {
            let plain = exact.coefficients().to_vec();
            let folded = Polynomial::new(wrap.fold(plain, problem.points, settings.modulus));
            unwrapped = Some(replace(&mut exact, folded));
        }
        let reached = values.reached(trace);
        let sums = &reached[..problem.places_to_carry()];
        Some(Self {
            agrees: exact == Polynomial::new(reached.clone()),
            carries: settings.base.map_or(Vec::new(), |base| base.carry(sums)),
            exact,
            unwrapped,
            reached,
        })
    }
}

/// A check that is made once, perhaps on another thread while the screen goes on.
#[derive(Default)]
pub(crate) struct LazyCheck {
    made: OnceLock<Option<Check>>,
    is_handed_over: AtomicBool,
    percent: AtomicU8,
}

impl LazyCheck {
    pub(super) fn get(&self, trace: &Trace, values: &Values, crew: &dyn Crew) -> Option<&Check> {
        self.made
            .get_or_init(|| Check::of(trace, values, crew))
            .as_ref()
    }

    /// Promises that someone else will make it. Says `true` only to the first who asks.
    pub fn hand_over(&self) -> bool {
        !self.is_handed_over.swap(true, Ordering::Relaxed)
    }

    /// Notes the fraction that is done, and says whether the percentage has grown.
    pub fn advance(&self, done: f64) -> bool {
        let percent = (100.0 * done).min(99.0) as u8;
        self.percent.fetch_max(percent, Ordering::Relaxed) < percent
    }

    /// How far it has got, while someone else is making it.
    pub fn awaited(&self) -> Option<u8> {
        let is_awaited = self.is_handed_over.load(Ordering::Relaxed) && self.made.get().is_none();
        is_awaited.then(|| self.percent.load(Ordering::Relaxed))
    }
}
