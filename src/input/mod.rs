//! Text and files to polynomials. Knows nothing of steps.
//!
//! Text goes through `lexer`, then `peel` takes off what surrounds the mathematics, and the rest
//! is a `list` or one `expression`, which `expand` multiplies out.

mod answer;
mod characters;
mod decimal_commas;
mod encoding;
mod expand;
mod expression;
mod expression_checks;
mod latex;
mod lexer;
mod list;
mod list_checks;
mod notes;
mod number;
mod peel;
mod plain;
#[cfg(test)]
mod tests;
mod title;
mod token;
mod unexpected;

use std::str::FromStr;

pub(crate) use self::answer::{complex_answers, residue_answers};
pub(crate) use self::encoding::decode;
use self::expand::Expansion;
use self::peel::Peeled;
use self::token::Tokens;
use crate::error::{Error, excerpt};
use crate::math::{Coefficient, Modulus, Polynomial};

/// Which power a bare list starts at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Order {
    #[default]
    Ascending,
    Descending,
}

/// One operand as it was understood.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    /// Constant term first. A list keeps its trailing zeros, which set a single transform's N.
    pub coefficients: Vec<Coefficient>,
    pub letter: Option<char>,
    /// How a list was read; `None` for an expression.
    pub order: Option<Order>,
    /// The guesses that were made.
    pub notes: Vec<String>,
}

impl Reading {
    fn of_list(mut coefficients: Vec<Coefficient>, order: Order, notes: Vec<String>) -> Self {
        if order == Order::Descending {
            coefficients.reverse();
        }
        Self {
            order: (coefficients.len() > 1).then_some(order),
            coefficients,
            letter: None,
            notes,
        }
    }
}

/// Reads one polynomial.
pub(crate) fn read(text: &str, order: Order) -> Result<Reading, Error> {
    read_one(text, order).map_err(|error| error.quoting(text))
}

fn read_one(text: &str, order: Order) -> Result<Reading, Error> {
    if let Some(list) = plain::integers(text)? {
        return Ok(Reading::of_list(list, order, Vec::new()));
    }
    let tokens = lexer::tokens(text)?;
    read_peeled(Peeled::new(Tokens::new(text, &tokens), order)?)
}

/// Reads a lone operand: two polynomials if it is exactly two bracketed factors, else one.
pub(crate) fn read_factors(text: &str, order: Order) -> Result<Vec<Reading>, Error> {
    read_one_or_two(text, order).map_err(|error| error.quoting(text))
}

fn read_one_or_two(text: &str, order: Order) -> Result<Vec<Reading>, Error> {
    if let Some(list) = plain::integers(text)? {
        return Ok(vec![Reading::of_list(list, order, Vec::new())]);
    }
    let tokens = lexer::tokens(text)?;
    let peeled = Peeled::new(Tokens::new(text, &tokens), order)?;
    match peeled.two_factors() {
        Some(factors) => factors.into_iter().map(read_peeled).collect(),
        None => Ok(vec![read_peeled(peeled)?]),
    }
}

/// The letter that the operands share, if any of them has one.
pub(crate) fn common_letter(readings: &[Reading]) -> Result<Option<char>, Error> {
    let mut letters = readings.iter().filter_map(|reading| reading.letter);
    let Some(first) = letters.next() else {
        return Ok(None);
    };
    match letters.find(|&other| other != first) {
        Some(other) => Err(expand::two_variables(first, other)),
        None => Ok(Some(first)),
    }
}

fn read_peeled(peeled: Peeled) -> Result<Reading, Error> {
    let Peeled {
        body,
        letter,
        order,
        mut notes,
        bracketed,
    } = peeled;
    let mut expansion = Expansion::new(letter, body.len());
    if !expression::has_variable(body, &expansion) {
        let mut coefficients = Vec::new();
        list::for_each_entry(body, bracketed, &mut notes, |entry, notes| {
            let terms = expression::parse(entry, &mut expansion, notes)?;
            let value = expansion.constant(terms);
            coefficients.push(value.map_err(|error| error.at(entry.span()))?);
            Ok(())
        })?;
        return Ok(Reading::of_list(coefficients, order, notes));
    }
    expression_checks::check(body)?;
    let terms = expression::parse(body, &mut expansion, &mut notes)?;
    let coefficients = expansion
        .dense(terms)
        .map_err(|error| error.at(body.span()))?
        .into_coefficients();
    Ok(Reading {
        coefficients,
        letter: expansion.letter,
        order: None,
        notes,
    })
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self::new(read(text, Order::Ascending)?.coefficients))
    }
}

/// Reads a modulus, which may be written like `10^9+7`.
pub(crate) fn modulus(text: &str) -> Result<Modulus, Error> {
    if let Ok(reading) = read(text, Order::Ascending)
        && let [value] = &reading.coefficients[..]
        && let Ok(value) = value.to_string().parse()
        && let Some(modulus) = Modulus::new(value)
    {
        return Ok(modulus);
    }
    Err(Error::new(
        format!("`{}` is not a modulus", excerpt(text)),
        "give a whole number from 2 to 2^63, such as 17",
    ))
}
