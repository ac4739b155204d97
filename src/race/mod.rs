//! The race: three ways to multiply, timed on this computer, and what the times show.

mod running;

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

pub(crate) use self::running::{Clock, heats};
use crate::math::rivals::{PRIME, Rival};
use crate::notation::grouped;

/// The operands have 2^k terms for each of these k.
pub(crate) const SIZES: RangeInclusive<u32> = 2..=18;
/// Slopes are fitted to this many of the largest sizes, where overheads no longer matter.
const FITTED: usize = 7;

/// The rivals at one size.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Heat {
    pub terms: usize,
    /// A rival that has retired has none.
    times: Vec<Time>,
    pub agree: bool,
}

/// How long one product took.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Time {
    rival: Rival,
    seconds: f64,
}

impl Heat {
    fn seconds(&self, rival: Rival) -> Option<f64> {
        let time = self.times.iter().find(|time| time.rival == rival)?;
        Some(time.seconds)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Measure {
    #[default]
    Time,
    Multiplications,
}

pub(crate) fn name(rival: Rival) -> &'static str {
    match rival {
        Rival::Schoolbook => "schoolbook",
        Rival::Karatsuba => "Karatsuba",
        Rival::Fft => "FFT",
    }
}

/// The slope that theory expects on a log-log chart.
pub(crate) fn theory(rival: Rival) -> String {
    match rival {
        Rival::Schoolbook => "2".into(),
        Rival::Karatsuba => format!("{:.3}", 3f64.log2()),
        Rival::Fft => "just over 1".into(),
    }
}

/// The rivals that theory expects this one to overtake.
fn slower_than(rival: Rival) -> &'static [Rival] {
    match rival {
        Rival::Schoolbook => &[],
        Rival::Karatsuba => &[Rival::Schoolbook],
        Rival::Fft => &[Rival::Schoolbook, Rival::Karatsuba],
    }
}

impl Measure {
    pub fn of(self, heat: &Heat, rival: Rival) -> Option<f64> {
        match self {
            Self::Time => heat.seconds(rival),
            Self::Multiplications => Some(rival.multiplications(heat.terms) as f64),
        }
    }

    /// (log₂ terms, log₁₀ measure) of each heat that the rival ran.
    pub fn series(self, heats: &[Heat], rival: Rival) -> Vec<(f64, f64)> {
        let mut points = Vec::new();
        for heat in heats {
            if let Some(amount) = self.of(heat, rival) {
                points.push(((heat.terms as f64).log2(), amount.log10()));
            }
        }
        points
    }

    /// The least-squares slope of log measure against log terms.
    pub fn slope(self, heats: &[Heat], rival: Rival) -> Option<f64> {
        let series = self.series(heats, rival);
        let points = series.last_chunk::<FITTED>()?;
        let mean = points.iter().map(|(x, _)| x).sum::<f64>() / FITTED as f64;
        let rise: f64 = points.iter().map(|(x, y)| (x - mean) * y).sum();
        let run: f64 = points.iter().map(|(x, _)| (x - mean).powi(2)).sum();
        Some(rise / run / 2f64.log10())
    }

    /// The size from which `fast` beat `slow` in every heat that both ran.
    fn crossover(self, heats: &[Heat], fast: Rival, slow: Rival) -> Option<usize> {
        let mut crossover = None;
        for heat in heats {
            if let Some(by_fast) = self.of(heat, fast)
                && let Some(by_slow) = self.of(heat, slow)
            {
                // At small sizes Karatsuba is the schoolbook, and a win there is only noise.
                let differ = fast.multiplications(heat.terms) != slow.multiplications(heat.terms);
                if differ && by_fast < by_slow {
                    crossover.get_or_insert(heat.terms);
                } else {
                    crossover = None;
                }
            }
        }
        crossover
    }

    /// A rival's wins over the slower ones, in words.
    pub fn overtakes(self, heats: &[Heat], fast: Rival) -> String {
        let mut wins = Vec::new();
        for &slow in slower_than(fast) {
            if let Some(terms) = self.crossover(heats, fast, slow) {
                wins.push(format!("{} from {}", name(slow), grouped(terms)));
            }
        }
        wins.join(", ")
    }
}

/// `1.25 ms`: three digits, in the largest unit in which they round to 1 or more.
pub(crate) fn duration(seconds: f64) -> String {
    for (unit, per_second) in [("s", 1.0), ("ms", 1e3), ("µs", 1e6)] {
        if seconds * per_second >= 0.9995 {
            return format!("{} {unit}", three_digits(seconds * per_second));
        }
    }
    format!("{} ns", three_digits(seconds * 1e9))
}

fn three_digits(value: f64) -> String {
    let decimals = match value {
        ..9.995 => 2,
        ..99.95 => 1,
        _ => return format!("{value:.0}"),
    };
    let text = format!("{value:.decimals$}");
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

pub(crate) fn comparison(heats: &[Heat]) -> String {
    match heats.iter().find(|heat| !heat.agree) {
        Some(heat) => format!("✗ The products differed at {} terms.", grouped(heat.terms)),
        None => format!("✓ Same input, same arithmetic modulo {PRIME}, and the products agree."),
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    /// Heats whose times are exactly proportional to the multiplications.
    pub fn model_heats() -> Vec<Heat> {
        SIZES.map(|size| model_heat(1 << size)).collect()
    }

    fn model_heat(terms: usize) -> Heat {
        let mut times = Vec::new();
        for rival in Rival::ALL {
            let seconds = rival.multiplications(terms) as f64 * 1e-9;
            if seconds < 2.0 {
                times.push(Time { rival, seconds });
            }
        }
        Heat {
            terms,
            times,
            agree: true,
        }
    }

    #[test]
    fn slopes_and_crossovers_are_read_off_the_heats() {
        let heats = model_heats();
        let slope = |rival| Measure::Time.slope(&heats, rival).unwrap();
        assert!((slope(Rival::Schoolbook) - 2.0).abs() < 1e-9);
        assert!((slope(Rival::Karatsuba) - 3f64.log2()).abs() < 1e-9);
        assert!((1.0..1.1).contains(&slope(Rival::Fft)));
        let beats_schoolbook = |rival| Measure::Time.crossover(&heats, rival, Rival::Schoolbook);
        // 640 multiplications against 1,024 at 32 terms; 272 against 256 at 16.
        assert_eq!(beats_schoolbook(Rival::Fft), Some(32));
        assert_eq!(beats_schoolbook(Rival::Karatsuba), Some(64));
    }

    #[test]
    fn durations_have_three_digits_and_no_trailing_zeros() {
        let written = [1.25e-3, 0.9996e-3, 10e-6, 0.1, 12.34, 1e-8].map(duration);
        assert_eq!(
            written,
            ["1.25 ms", "1 ms", "10 µs", "100 ms", "12.3 s", "10 ns"]
        );
    }
}
