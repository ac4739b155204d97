//! Runs the race in slices, on a clock that the caller brings.

use std::collections::VecDeque;
use std::hint::black_box;
use std::iter;
use std::ops::RangeInclusive;
use std::time::Duration;

use super::{Heat, SIZES, Time};
use crate::math::rivals::{PRIME, Rival, Rivals};

/// A rival retires once one product takes it longer than this.
const RETIRE_AFTER: Duration = Duration::from_millis(150);
/// Short products are repeated until a batch takes about this long.
const BATCH: Duration = Duration::from_millis(4);
/// The best of this many batches counts.
const BATCHES: usize = 5;
const MOST_REPEATS: u32 = 20_000;
/// A coarse clock says that a short batch took no time, so the next is at most this much longer.
const MOST_GROWTH: f64 = 16.0;
/// A time of zero has no place on a logarithmic axis.
const LEAST_SECONDS: f64 = 1e-9;

/// Says how long it is since some fixed moment.
pub(crate) trait Clock: Fn() -> Duration {}

impl<F: Fn() -> Duration> Clock for F {}

pub(crate) enum AfterSlice {
    Working,
    Heat(Heat),
    Finished,
}

pub(crate) struct Race {
    rivals: Rivals,
    random: fastrand::Rng,
    sizes_left: RangeInclusive<u32>,
    /// Those that have not retired.
    entrants: Vec<Rival>,
    underway: Option<Underway>,
}

/// The heat that is being run.
struct Underway {
    a: Vec<u32>,
    b: Vec<u32>,
    waiting: VecDeque<Trial>,
    /// The first rival's product, which the others' must equal.
    product: Option<Vec<u32>>,
    heat: Heat,
}

/// The timing of one rival in one heat.
struct Trial {
    rival: Rival,
    repeats: u32,
    batches: usize,
    spent: Duration,
    best_seconds: f64,
}

/// Runs the heats one by one, as they are asked for.
pub(crate) fn heats(clock: impl Clock) -> impl Iterator<Item = Heat> {
    let mut race = Race::new();
    iter::from_fn(move || {
        loop {
            match race.advance(&clock) {
                AfterSlice::Working => {}
                AfterSlice::Heat(heat) => return Some(heat),
                AfterSlice::Finished => return None,
            }
        }
    })
}

impl Race {
    pub fn new() -> Self {
        Self {
            rivals: Rivals::new(1 << SIZES.end()),
            random: fastrand::Rng::with_seed(1),
            sizes_left: SIZES,
            entrants: Rival::ALL.to_vec(),
            underway: None,
        }
    }

    /// Does one slice of work: a batch of a few milliseconds, or one product that takes longer.
    /// The time between slices is not counted.
    pub fn advance(&mut self, clock: &impl Clock) -> AfterSlice {
        let Some(mut underway) = self.underway.take().or_else(|| self.next_heat()) else {
            return AfterSlice::Finished;
        };
        underway.run_batch(&self.rivals, clock);
        if !underway.waiting.is_empty() {
            self.underway = Some(underway);
            return AfterSlice::Working;
        }
        for time in &underway.heat.times {
            if time.seconds >= RETIRE_AFTER.as_secs_f64() {
                self.entrants.retain(|&rival| rival != time.rival);
            }
        }
        AfterSlice::Heat(underway.heat)
    }

    fn next_heat(&mut self) -> Option<Underway> {
        let terms = 1 << self.sizes_left.next()?;
        Some(Underway {
            a: self.operand(terms),
            b: self.operand(terms),
            waiting: self.entrants.iter().copied().map(Trial::new).collect(),
            product: None,
            heat: Heat {
                terms,
                times: Vec::new(),
                agree: true,
            },
        })
    }

    fn operand(&mut self, terms: usize) -> Vec<u32> {
        (0..terms).map(|_| self.random.u32(..PRIME)).collect()
    }
}

impl Underway {
    fn run_batch(&mut self, rivals: &Rivals, clock: &impl Clock) {
        let Some(trial) = self.waiting.front_mut() else {
            return;
        };
        let multiply =
            || black_box(rivals.multiply(trial.rival, black_box(&self.a), black_box(&self.b)));
        let start = clock();
        for _ in 1..trial.repeats {
            multiply();
        }
        let product = multiply();
        trial.record(clock().saturating_sub(start));
        if !trial.is_over() {
            return;
        }
        self.heat.times.push(Time {
            rival: trial.rival,
            seconds: trial.best_seconds.max(LEAST_SECONDS),
        });
        match &self.product {
            Some(first) => self.heat.agree &= *first == product,
            None => self.product = Some(product),
        }
        self.waiting.pop_front();
    }
}

impl Trial {
    fn new(rival: Rival) -> Self {
        Self {
            rival,
            repeats: 1,
            batches: 0,
            spent: Duration::ZERO,
            best_seconds: f64::INFINITY,
        }
    }

    /// A batch that was too short to trust only makes the next one longer.
    fn record(&mut self, elapsed: Duration) {
        self.spent += elapsed;
        let repeats = f64::from(self.repeats);
        if elapsed < BATCH / 2 && self.repeats < MOST_REPEATS {
            let growth = BATCH.div_duration_f64(elapsed).min(MOST_GROWTH);
            self.repeats = MOST_REPEATS.min((repeats * growth) as u32);
            return;
        }
        self.batches += 1;
        self.best_seconds = self.best_seconds.min(elapsed.as_secs_f64() / repeats);
    }

    fn is_over(&self) -> bool {
        self.batches == BATCHES || self.spent >= RETIRE_AFTER
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// A clock that moves on by `tick` each time it is read, so that every batch takes that long.
    fn ticking(tick: Duration) -> impl Clock {
        let now = Cell::new(Duration::ZERO);
        move || now.replace(now.get() + tick)
    }

    #[test]
    fn a_slice_is_one_batch_and_pauses_are_not_counted() {
        let clock = ticking(Duration::from_millis(10));
        let mut race = Race::new();
        for _ in 1..3 * BATCHES {
            assert!(matches!(race.advance(&clock), AfterSlice::Working));
            clock();
        }
        let AfterSlice::Heat(heat) = race.advance(&clock) else {
            panic!("the heat is not over");
        };
        assert!(heat.terms == 4 && heat.agree);
        assert_eq!(Rival::ALL.map(|rival| heat.seconds(rival)), [Some(0.01); 3]);
    }

    #[test]
    fn slow_rivals_retire_and_every_size_is_still_reported() {
        let heats: Vec<Heat> = heats(ticking(Duration::from_secs(1))).collect();
        assert_eq!(heats.len(), SIZES.count());
        assert_eq!(heats[0].times.len(), 3);
        assert!(heats[1..].iter().all(|heat| heat.times.is_empty()));
    }

    #[test]
    fn a_clock_of_whole_milliseconds_still_times_a_short_product() {
        let mut trial = Trial::new(Rival::Fft);
        while !trial.is_over() {
            let micros = 50 * u64::from(trial.repeats);
            assert!(micros <= 20_000, "a slice of {micros} µs");
            trial.record(Duration::from_millis(micros / 1000));
        }
        assert!((40e-6..=50e-6).contains(&trial.best_seconds));
    }
}
