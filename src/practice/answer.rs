//! Reads what a student typed as the numbers that a question asks for.

use super::amount::Amount;
use super::question::{MOST_ASKED, Topic};
use super::signals;
use crate::engine::Notation;
use crate::error::Error;
use crate::explain::scene::Scene;
use crate::input::{self, Order};
use crate::notation::counted;

/// As many numbers as `right` has.
pub(super) fn read(
    text: &str,
    topic: Topic,
    scene: &Scene,
    right: &[Amount],
) -> Result<Vec<Amount>, Error> {
    let omega = Amount::of(&scene.root(1), scene.modulus());
    let text = match scene.notation() {
        Notation::Algorithms => text.to_owned(),
        Notation::Signals => signals::in_plain_form(text, scene.points())?,
    };
    let answer = numbers(&text, topic, omega, right).map_err(|error| match scene.notation() {
        Notation::Algorithms => error,
        Notation::Signals => Error::new(error.cause(), signals::how_to_write(scene.modulus())),
    })?;
    if answer.len() != right.len() {
        return Err(wrong_count(answer.len(), right.len()));
    }
    Ok(answer)
}

/// `omega` is what `w` stands for, and says whether the numbers are residues.
fn numbers(
    text: &str,
    topic: Topic,
    omega: Amount,
    right: &[Amount],
) -> Result<Vec<Amount>, Error> {
    // A number of points is never a residue.
    let omega = if topic == Topic::Points {
        omega.without_modulus()
    } else {
        omega
    };
    let is_polynomial = topic.asks_for_coefficients() && text.contains(['x', 'y']);
    let mut answer = if is_polynomial {
        amounts(&coefficient_list(text)?, omega)?
    } else {
        amounts(text, omega)?
    };
    if right.len() == 1 && answer.len() > 1 && !text.contains([',', ';']) {
        // `1 -3i` is one number where one is asked for.
        answer = amounts(&format!("1*({text})"), omega).unwrap_or(answer);
    }
    if topic.asks_for_coefficients() {
        restore_trailing_zeros(&mut answer, right, omega.zero_alike());
    }
    Ok(answer)
}

fn amounts(text: &str, omega: Amount) -> Result<Vec<Amount>, Error> {
    match omega {
        Amount::Complex(omega) => {
            let numbers = input::complex_answers(text, omega)?;
            Ok(numbers.into_iter().map(Amount::Complex).collect())
        }
        Amount::Residue(omega, p) => {
            let residues = input::residue_answers(text, p, omega)?;
            Ok(residues
                .into_iter()
                .map(|x| Amount::Residue(x, p))
                .collect())
        }
    }
}

/// `1+3y` as `(1), (3), `.
fn coefficient_list(polynomial: &str) -> Result<String, Error> {
    let reading = input::read(polynomial, Order::Ascending)?;
    let coefficients = reading.coefficients.iter().take(4 * MOST_ASKED);
    Ok(coefficients.map(|c| format!("({c}), ")).collect())
}

fn restore_trailing_zeros(answer: &mut Vec<Amount>, right: &[Amount], zero: Amount) {
    if let Some(left_out) = right.get(answer.len()..)
        && left_out.iter().all(|amount| amount.is_near(zero, 1e-9))
    {
        answer.resize(right.len(), zero);
    }
}

fn wrong_count(given: usize, asked: usize) -> Error {
    let cause = format!("this asks for {}, not {given}", counted(asked, "number"));
    let remedy = if asked == 1 {
        "give just the one"
    } else {
        "part them with commas"
    };
    Error::new(cause, remedy)
}
