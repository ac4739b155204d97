//! Judges one result that is already at hand.

use super::printed::{self, Digits};
use super::report::{Conventions, Report, Verdict};
use super::trial::{Tolerance, Trial};
use super::{Brief, Job, patterns, product, remarks, transform};
use crate::engine::MAX_POINTS;
use crate::error::Error;
use crate::math::Coefficient;

/// With fewer points, too many slips give the same answer for any to be named.
const LEAST_TELLING: usize = 4;
/// Modulo P every primitive root is tried, by sums.
const MOST_RESIDUES: usize = 256;

/// `given` holds one list for a transform, and two for a product.
pub(crate) fn judge(
    mut given: Vec<Vec<Coefficient>>,
    text: &str,
    brief: Brief,
) -> Result<Report, Error> {
    let count = given.iter().map(Vec::len).sum::<usize>() + 1 - given.len();
    let (answer, part) =
        printed::read(text, brief, count).map_err(|error| error.within("the answer"))?;
    let most = if brief.modulus.is_some() {
        MOST_RESIDUES
    } else {
        MAX_POINTS
    };
    if count.max(answer.len()) > most {
        return Err(Error::new(
            format!("an answer is judged up to {most} values"),
            "try a shorter problem, where a fault is easier to see",
        ));
    }
    // An answer at the next power of two is that of the padded list.
    if brief.job == Job::Fft && answer.len() > count && answer.len().is_power_of_two() {
        given[0].resize(answer.len(), Coefficient::ZERO);
    }
    let mut digits = Digits::default();
    digits.note(&part);
    let trial = Trial::new(given, answer, brief.modulus);
    if trial
        .inputs
        .concat()
        .iter()
        .any(|value| value.modulus() != brief.modulus)
    {
        return Err(Error::new(
            "an operand has no remainder under this modulus",
            "give whole numbers",
        ));
    }
    let trials = [trial];
    match brief.job {
        Job::Fft | Job::Ifft => of_transform(&trials, brief, digits),
        Job::Multiply if product::is_right(&trials[0], digits) => {
            Ok(product::acquit("is right.".into(), &trials, brief))
        }
        Job::Multiply => Ok(Report {
            summary: "is wrong.".into(),
            ..product::convict(&trials, brief, digits)
        }),
    }
}

fn of_transform(trials: &[Trial; 1], brief: Brief, digits: Digits) -> Result<Report, Error> {
    let [trial] = trials;
    let points = trial.size();
    if let Some(p) = brief.modulus.filter(|p| !p.has_roots(points)) {
        let remedy = format!("take a prime such as {}", p.prime_with_roots(points));
        return Err(Error::new(
            format!("there is no root of unity for N = {points} modulo {p}"),
            remedy,
        ));
    }
    // Whoever writes no decimals means exact values.
    let tolerance = if digits.decimals > 0 {
        Tolerance::Printed(digits)
    } else {
        Tolerance::Unrounded
    };
    let convention = transform::best_convention(trials, brief, tolerance);
    if convention.fits(trial, brief, tolerance) {
        let mut report = Report::new(Verdict::Right, "is right.");
        report.conventions = Conventions::of_transform(convention, brief, points);
        return Ok(report);
    }
    let expected = convention.expected(trial.input(), brief);
    // One wrong value is a slip of the pen, whatever else it resembles.
    let is_one_slip = tolerance.differences(&expected, &trial.got).len() == 1;
    let is_telling = points >= LEAST_TELLING && points.is_power_of_two() && !is_one_slip;
    let likeness = if is_telling {
        transform::likeness(trials, brief, tolerance)
    } else {
        None
    };
    let (convention, causes, run) = match (patterns::of_all(trials, brief, tolerance), likeness) {
        (Some((convention, cause)), _) => (convention, vec![cause], None),
        (None, Some(found)) => {
            let run = found
                .model
                .run(trial.input(), found.convention.root(points, brief));
            (found.convention, found.causes, Some(run))
        }
        (None, None) => (
            convention,
            patterns::of_one_answer(&expected, &trial.got, tolerance),
            None,
        ),
    };
    Ok(Report {
        causes,
        remarks: remarks::of_a_wrong_inverse(trials, brief, tolerance),
        ..transform::wrong(
            "is wrong.".into(),
            trial,
            convention,
            brief,
            tolerance,
            run.as_ref(),
        )
    })
}
