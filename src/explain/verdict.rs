//! The end of a walk: whether it reached the product, why not, and what it cost.

use std::cmp::Ordering;

use crate::engine::{Mistake, Problem, Task};
use crate::explain::scene::Scene;
use crate::explain::walk::Walk;
use crate::math::Modulus;
use crate::notation::{self, Phrase, counted, formula, grouped, monomial, prose};

/// In multiplications.
pub(crate) struct Costs {
    pub fft: u64,
    pub schoolbook: u64,
}

impl Costs {
    pub fn of(walk: &Walk) -> Self {
        let operands = walk.problem().operands.iter();
        Self {
            fft: walk.trace.multiplications(walk.last()),
            schoolbook: operands.map(|list| list.len() as u64).product(),
        }
    }
}

/// What was broken on purpose, in a few words.
pub(crate) fn sabotage(problem: &Problem) -> Option<String> {
    let mut faults = Vec::new();
    if problem.wraps() {
        let points = counted(problem.points, "point");
        faults.push(format!("{points} for {} coefficients", problem.terms));
    }
    match problem.settings.mistake {
        Some(Mistake::NoScale) => faults.push("no division by N".into()),
        Some(Mistake::SameRoot) => faults.push("ω in place of ω⁻¹".into()),
        None => {}
    }
    (!faults.is_empty()).then(|| faults.join(", and "))
}

/// The end of a product in full, for text and paper: a phrase for each line.
pub(crate) fn outcome(scene: &Scene) -> Vec<Phrase> {
    let Some(check) = scene.walk.check() else {
        return Vec::new();
    };
    let exact = notation::polynomial(check.exact.coefficients());
    let product = formula!("C(x) = {exact}{modulo}", exact, modulo = scene.modulo());
    let mut lines = if scene.walk.agrees() {
        vec![product, prose!("This agrees with the exact product.")]
    } else {
        let reached = notation::polynomial(scene.walk.reached());
        vec![
            prose!("The walk arrived at ${reached}$", reached),
            prose!("but the true product is {product}", product),
        ]
    };
    let costs = Costs::of(scene.walk);
    lines.push(prose!(
        "Multiplications: FFT {fft}, schoolbook {schoolbook}.",
        fft = grouped(costs.fft),
        schoolbook = grouped(costs.schoolbook)
    ));
    lines
}

pub(crate) fn explanation(scene: &Scene) -> Phrase {
    let problem = scene.problem();
    let costs = Costs::of(scene.walk);
    if problem.is_broken() {
        return damage(scene.walk);
    }
    match problem.task {
        Task::Forward => prose!(
            "These values are the discrete Fourier transform of A's coefficients. The FFT found \
             them with {fft}; term by term it takes {direct}.",
            fft = counted(costs.fft as usize, "multiplication"),
            direct = problem.points * problem.points
        ),
        Task::Inverse => prose!(
            "These are the coefficients of the one polynomial of degree below N that has the \
             given values. The forward transform would give those values back."
        ),
        Task::Product if scene.walk.agrees() => comparison(&costs),
        Task::Product => lost_digits(scene.walk),
    }
}

fn comparison(costs: &Costs) -> Phrase {
    match costs.fft.cmp(&costs.schoolbook) {
        Ordering::Greater => prose!(
            "At this size the FFT loses: the schoolbook needs fewer multiplications. But doubling \
             the length makes the schoolbook's work 4 times as much, and the FFT's only a little \
             over twice."
        ),
        Ordering::Equal => prose!(
            "With so little to multiply, the two ways tie. The FFT pulls ahead only on long \
             polynomials."
        ),
        Ordering::Less => prose!(
            "At this size the FFT needs fewer multiplications than the schoolbook, though each is \
             more work. Its lead grows with every doubling."
        ),
    }
}

fn lost_digits(walk: &Walk) -> Phrase {
    let residues = match large_prime(walk) {
        Some(p) => format!(", and --mod {p} walks without rounding"),
        None => String::new(),
    };
    prose!(
        "Floating point keeps about 16 digits, and this product needs more, so rounding went \
         wrong. `fft-tutor multiply` is always exact{residues}.",
        residues
    )
}

/// A prime modulo which the product is itself, if there is one that the walk can use.
fn large_prime(walk: &Walk) -> Option<Modulus> {
    let problem = walk.problem();
    let mut given = problem.operands.iter().flatten();
    if !given.all(|c| c.is_whole() && c.is_real()) {
        return None;
    }
    let mut largest = 1;
    for c in walk.check()?.exact.coefficients() {
        largest = u64::try_from(c.to_i64()?).ok()?.max(largest);
    }
    let prime = Modulus::new(largest + 1)?.prime_with_roots(problem.points);
    (prime.get() > largest).then_some(prime)
}

/// What a deliberate breakage did.
fn damage(walk: &Walk) -> Phrase {
    if walk.agrees() {
        return prose!(
            "For these polynomials the mistake happens to change nothing. Try longer or less \
             symmetric ones."
        );
    }
    let problem = walk.problem();
    let n = problem.points;
    let mut sentences = Vec::new();
    if problem.wraps() {
        sentences.push(prose!(
            "At these points {power} = 1, so high powers wrap round: {power} is added to the \
             constant term, and so on.",
            power = monomial(n).to_string()
        ));
    }
    sentences.push(match problem.settings.mistake {
        Some(Mistake::NoScale) => prose!(
            "Without the division by N, every coefficient is {n} times what it should be.",
            n
        ),
        Some(Mistake::SameRoot) => prose!(
            "With ω in place of ω⁻¹, places k and {n} − k trade coefficients: all but the first \
             come out reversed.",
            n
        ),
        None => prose!(
            "C's {terms} coefficients need N = {enough}.",
            terms = problem.terms,
            enough = problem.terms.next_power_of_two()
        ),
    });
    Phrase::joined(sentences, &" ".into())
}
