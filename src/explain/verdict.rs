//! The end of a walk: whether it reached the product, why not, and what it cost.

use crate::engine::{Mistake, Problem, Task};
use crate::explain::scene::Scene;
use crate::math::{Coefficient, Modulus};
use crate::notation::{self, counted, grouped, monomial};

/// The multiplications of the walk and of the schoolbook.
pub(crate) fn counts(scene: &Scene) -> [u64; 2] {
    let schoolbook = scene
        .problem()
        .operands
        .iter()
        .map(|list| list.len() as u64)
        .product();
    [
        scene.timeline.multiplications(scene.walk.last()),
        schoolbook,
    ]
}

/// What was broken on purpose, in a few words.
pub(crate) fn sabotage(problem: &Problem) -> Option<String> {
    let wrap = problem.wraps().then(|| {
        format!(
            "{} for {} coefficients",
            counted(problem.points, "point"),
            problem.terms
        )
    });
    let mistake = problem.settings.mistake.map(|mistake| match mistake {
        Mistake::NoScale => "no division by N".to_owned(),
        Mistake::SameRoot => "ω in place of ω⁻¹".to_owned(),
    });
    problem.is_broken().then(|| {
        wrap.into_iter()
            .chain(mistake)
            .collect::<Vec<_>>()
            .join(", and ")
    })
}

/// The end of a product in full, for text and paper: words, each followed by a formula.
pub(crate) fn outcome(scene: &Scene) -> Vec<(String, String)> {
    let (floats, [fft, schoolbook]) = (&scene.walk.timeline, counts(scene));
    let Some(exact) = &scene.problem().product else {
        return Vec::new();
    };
    let product = format!(
        "C(x) = {}{}",
        notation::polynomial(exact.coefficients()),
        scene.modulo()
    );
    let mut lines = if floats.agrees() == Some(true) {
        vec![
            (String::new(), product),
            ("This agrees with the exact product.".into(), String::new()),
        ]
    } else {
        vec![
            (
                "The walk arrived at ".into(),
                notation::polynomial(floats.reached()),
            ),
            ("but the true product is ".into(), product),
        ]
    };
    lines.push((
        format!(
            "Multiplications: FFT {}, schoolbook {}.",
            grouped(fft),
            grouped(schoolbook)
        ),
        String::new(),
    ));
    lines
}

pub(crate) fn explanation(scene: &Scene) -> String {
    let (problem, n) = (scene.problem(), scene.points());
    let [fft, schoolbook] = counts(scene);
    match (problem.task, scene.walk.timeline.agrees()) {
        (_, Some(true)) if problem.is_broken() => "For these polynomials the mistake happens to change nothing. Try longer or less symmetric ones.".into(),
        _ if problem.is_broken() => damage(problem),
        (Task::Forward, _) => format!("These values are the discrete Fourier transform of A's coefficients. The FFT found them with {}; term by term it takes {}.", counted(fft as usize, "multiplication"), n * n),
        (Task::Inverse, _) => "These are the coefficients of the one polynomial of degree below N that has the given values. The forward transform would give those values back.".into(),
        (_, Some(false)) => {
            let residues = large_prime(problem).map_or(String::new(), |p| format!(", and --mod {p} walks without rounding"));
            format!("Floating point keeps about 16 digits, and this product needs more, so rounding went wrong. `fft-tutor multiply` is always exact{residues}.")
        },
        _ if fft > schoolbook => "At this size the FFT loses: the schoolbook needs fewer multiplications. But doubling the length makes the schoolbook's work 4 times as much, and the FFT's only a little over twice.".into(),
        _ if fft == schoolbook => "With so little to multiply, the two ways tie. The FFT pulls ahead only on long polynomials.".into(),
        _ => "At this size the FFT needs fewer multiplications than the schoolbook, though each is more work. Its lead grows with every doubling.".into(),
    }
}

/// A prime modulo which the product is itself, if there is one that the walk can use.
fn large_prime(problem: &Problem) -> Option<Modulus> {
    let natural = |c: &Coefficient| u64::try_from(c.to_i64()?).ok();
    let largest = problem
        .product
        .as_ref()?
        .coefficients()
        .iter()
        .try_fold(1, |most, c| Some(natural(c)?.max(most)))?;
    let whole = problem
        .operands
        .iter()
        .flatten()
        .all(|c| c.is_whole() && c.is_real());
    Some(Modulus::new(largest + 1)?.prime_with_roots(problem.points))
        .filter(|p| whole && p.get() > largest)
}

fn damage(problem: &Problem) -> String {
    let n = problem.points;
    let wrap = problem.wraps().then(|| {
        format!("At these points {0} = 1, so high powers wrap round: {0} is added to the constant term, and so on.", monomial(n))
    });
    let mistake = problem.settings.mistake.map(|mistake| match mistake {
        Mistake::NoScale => format!("Without the division by N, every coefficient is {n} times what it should be."),
        Mistake::SameRoot => format!("With ω in place of ω⁻¹, places k and {n} − k trade coefficients: all but the first come out reversed."),
    });
    let remedy = (problem.wraps() && mistake.is_none()).then(|| {
        format!(
            "C's {} coefficients need N = {}.",
            problem.terms,
            problem.terms.next_power_of_two()
        )
    });
    wrap.into_iter()
        .chain(mistake)
        .chain(remedy)
        .collect::<Vec<_>>()
        .join(" ")
}
