//! The race: three ways to multiply, timed on this computer, and what the times show.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::math::rivals::{PRIME, Rival, Rivals};
use crate::notation::grouped;

/// The operands have 2^k terms for each of these k.
pub(crate) const SIZES: std::ops::RangeInclusive<u32> = 2..=18;
/// A method retires once one product takes it longer than this.
const RETIRE_AFTER: Duration = Duration::from_millis(150);
/// Short products are repeated until a batch takes this long.
const BATCH: Duration = Duration::from_millis(4);
/// Slopes are fitted to this many of the largest sizes, where overheads no longer matter.
const FITTED: usize = 7;

/// The three methods at one size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Heat {
    pub terms: usize,
    /// In the order of `Rival::ALL`; `None` for a method that has retired.
    pub seconds: [Option<f64>; 3],
    pub agree: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Measure {
    #[default]
    Time,
    Multiplications,
}

/// Runs the heats one by one, as they are asked for.
pub(crate) fn heats() -> impl Iterator<Item = Heat> {
    let (rivals, mut random) = (Rivals::new(1 << SIZES.end()), fastrand::Rng::with_seed(1));
    let mut running = [true; 3];
    SIZES.map(move |size| {
        let terms = 1 << size;
        let [a, b] = [(); 2].map(|()| (0..terms).map(|_| random.u32(..PRIME)).collect::<Vec<_>>());
        let mut products = Vec::new();
        let seconds = Rival::ALL.map(|method| {
            let (product, seconds) = running[method as usize]
                .then(|| time(|| rivals.multiply(method, black_box(&a), black_box(&b))))?;
            running[method as usize] = seconds < RETIRE_AFTER.as_secs_f64();
            products.push(product);
            Some(seconds)
        });
        Heat {
            terms,
            seconds,
            agree: products.windows(2).all(|pair| pair[0] == pair[1]),
        }
    })
}

/// The result, and the seconds a run took in the best of up to five batches.
fn time<T>(run: impl Fn() -> T) -> (T, f64) {
    let start = Instant::now();
    let (result, first) = (run(), start.elapsed());
    let repeats = (BATCH.as_nanos() / first.as_nanos().max(1)).clamp(1, 20_000) as u32;
    let batch = |_| {
        let start = Instant::now();
        (0..repeats).for_each(|_| drop(black_box(run())));
        start.elapsed().as_secs_f64() / f64::from(repeats)
    };
    (
        result,
        (0..5)
            .take_while(|_| start.elapsed() < RETIRE_AFTER)
            .map(batch)
            .fold(first.as_secs_f64(), f64::min)
            .max(1e-9),
    )
}

pub(crate) fn name(method: Rival) -> &'static str {
    ["schoolbook", "Karatsuba", "FFT"][method as usize]
}

/// The slope that theory expects on a log-log chart.
pub(crate) fn theory(method: Rival) -> String {
    match method {
        Rival::Schoolbook => "2".into(),
        Rival::Karatsuba => format!("{:.3}", 3f64.log2()),
        Rival::Fft => "just over 1".into(),
    }
}

impl Measure {
    pub fn of(self, heat: &Heat, method: Rival) -> Option<f64> {
        match self {
            Self::Time => heat.seconds[method as usize],
            Self::Multiplications => Some(method.multiplications(heat.terms) as f64),
        }
    }

    /// (log₂ terms, log₁₀ measure) of each heat that the method ran.
    pub fn series(self, heats: &[Heat], method: Rival) -> Vec<(f64, f64)> {
        heats
            .iter()
            .filter_map(|heat| Some(((heat.terms as f64).log2(), self.of(heat, method)?.log10())))
            .collect()
    }

    /// The least-squares slope of log measure against log terms.
    pub fn slope(self, heats: &[Heat], method: Rival) -> Option<f64> {
        let series = self.series(heats, method);
        let last = series.last_chunk::<FITTED>()?;
        let mean = last.iter().map(|(x, _)| x).sum::<f64>() / FITTED as f64;
        let (rise, run) = last.iter().fold((0.0, 0.0), |(rise, run), (x, y)| {
            (rise + (x - mean) * y, run + (x - mean).powi(2))
        });
        Some(rise / run / 2f64.log10())
    }

    /// The size from which `fast` beat `slow` in every heat that both ran.
    pub fn crossover(self, heats: &[Heat], fast: Rival, slow: Rival) -> Option<usize> {
        let shared = heats
            .iter()
            .rev()
            .filter_map(|heat| Some((heat.terms, self.of(heat, fast)? < self.of(heat, slow)?)));
        // At small sizes Karatsuba is the schoolbook, and a win there is only noise.
        let distinct = |terms: usize| fast.multiplications(terms) != slow.multiplications(terms);
        shared
            .take_while(|&(terms, wins)| wins && distinct(terms))
            .last()
            .map(|(terms, _)| terms)
    }

    /// Each method's wins over the slower ones, in words.
    pub fn overtakes(self, heats: &[Heat], fast: Rival) -> String {
        let slower = Rival::ALL.into_iter().take(fast as usize);
        let wins: Vec<_> = slower
            .filter_map(|slow| {
                Some(format!(
                    "{} from {}",
                    name(slow),
                    grouped(self.crossover(heats, fast, slow)?)
                ))
            })
            .collect();
        wins.join(", ")
    }
}

/// `1.25 ms`.
pub(crate) fn duration(seconds: f64) -> String {
    let (unit, scale) = [("s", 1.0), ("ms", 1e3), ("µs", 1e6)]
        .into_iter()
        .find(|(_, scale)| seconds * scale >= 0.9995)
        .unwrap_or(("ns", 1e9));
    let value = seconds * scale;
    let text = format!(
        "{value:.*}",
        [99.95, 9.995]
            .iter()
            .filter(|&&limit| value < limit)
            .count()
    );
    format!(
        "{} {unit}",
        if text.contains('.') {
            text.trim_end_matches('0').trim_end_matches('.')
        } else {
            &text
        }
    )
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
        let seconds = |terms| {
            Rival::ALL.map(|method| {
                Some(method.multiplications(terms) as f64 * 1e-9).filter(|&s| s < 2.0)
            })
        };
        SIZES
            .map(|size| Heat {
                terms: 1 << size,
                seconds: seconds(1 << size),
                agree: true,
            })
            .collect()
    }

    #[test]
    fn slopes_and_crossovers_are_read_off_the_heats() {
        let heats = model_heats();
        let slope = |method| Measure::Time.slope(&heats, method).unwrap();
        assert!((slope(Rival::Schoolbook) - 2.0).abs() < 1e-9);
        assert!((slope(Rival::Karatsuba) - 3f64.log2()).abs() < 1e-9);
        assert!((1.0..1.1).contains(&slope(Rival::Fft)));
        // 640 multiplications against 1,024 at 32 terms; 272 against 256 at 16.
        assert_eq!(
            Measure::Time.crossover(&heats, Rival::Fft, Rival::Schoolbook),
            Some(32)
        );
        assert_eq!(
            Measure::Time.crossover(&heats, Rival::Karatsuba, Rival::Schoolbook),
            Some(64)
        );
    }
}
