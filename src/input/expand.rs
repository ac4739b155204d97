//! Multiplies an expression out into a polynomial, pricing each operation before doing it.

use super::expression::Meaning;
use super::number::{MAX_DIGITS, too_many_digits};
use super::token::is_imaginary_unit;
use super::unexpected::{division_by_zero, not_rational};
use crate::error::Error;
use crate::math::product::{MAX_TERMS, Plan, multiplication_cost};
use crate::math::{Coefficient, Polynomial};

/// The work, in `Plan::cost`, that any text may ask for: enough for (x+1)^5000.
const BUDGET: u64 = 600_000_000;
/// What each token adds to it, so that a long sum is never refused for its length.
const BUDGET_PER_TOKEN: u64 = 1_000;
const MAX_BITS: usize = MAX_DIGITS * 3322 / 1000 + 2;

/// Powers and their coefficients, in any order and perhaps repeated: adding is appending.
type Terms = Vec<(usize, Coefficient)>;

pub(super) struct Expansion {
    pub letter: Option<char>,
    budget: u64,
}

pub(super) fn two_variables(first: char, second: char) -> Error {
    Error::new(
        format!("there are two variables, {first} and {second}"),
        "use one letter throughout",
    )
}

fn too_much_work() -> Error {
    Error::new(
        "this is too large to multiply out",
        "use smaller powers, or give the factors to `multiply` as separate operands",
    )
}

fn checked_degree(degree: Option<usize>) -> Result<usize, Error> {
    let too_high = || {
        Error::new(
            format!("the degree here is above the limit of {}", MAX_TERMS - 1),
            "use a smaller power",
        )
    };
    degree
        .filter(|&degree| degree < MAX_TERMS)
        .ok_or_else(too_high)
}

fn degree(terms: &Terms) -> usize {
    terms.iter().map(|(power, _)| *power).max().unwrap_or(0)
}

impl Expansion {
    pub fn new(letter: Option<char>, tokens: usize) -> Self {
        Self {
            letter,
            budget: BUDGET + BUDGET_PER_TOKEN * tokens as u64,
        }
    }

    fn spend(&mut self, cost: u64) -> Result<(), Error> {
        self.budget = self.budget.checked_sub(cost).ok_or_else(too_much_work)?;
        Ok(())
    }

    /// Each power once, in order, without zeros.
    fn collect(&mut self, mut terms: Terms) -> Result<Terms, Error> {
        if terms.len() > 1 {
            terms.sort_by_key(|(power, _)| *power);
            for (power, c) in std::mem::take(&mut terms) {
                match terms.last_mut() {
                    Some((last, sum)) if *last == power => {
                        self.spend(if sum.is_whole() && c.is_whole() {
                            sum.bits() as u64 / 16
                        } else {
                            multiplication_cost(sum, &c)
                        })?;
                        *sum = &*sum + &c;
                    }
                    _ => terms.push((power, c)),
                }
            }
        }
        terms.retain(|(_, c)| !c.is_zero());
        Ok(terms)
    }

    pub fn dense(&mut self, terms: Terms) -> Result<Polynomial, Error> {
        let mut list = vec![Coefficient::ZERO; degree(&terms) + 1];
        for (power, c) in self.collect(terms)? {
            list[power] = c;
        }
        Ok(Polynomial::new(list))
    }

    pub fn constant(&mut self, terms: Terms) -> Result<Coefficient, Error> {
        match self.collect(terms)?.pop() {
            None => Ok(Coefficient::ZERO),
            Some((0, c)) => Ok(c),
            Some(_) => Err(Error::new(
                "the variable cannot be in a divisor or an exponent of a polynomial",
                "divide by numbers only, and use whole numbers as powers",
            )),
        }
    }
}

impl Meaning for Expansion {
    type Value = Terms;

    fn number(&mut self, value: Coefficient) -> Result<Terms, Error> {
        // A few characters such as 1e999999 stand for a long computation.
        self.spend(value.bits().saturating_sub(4096) as u64 * 4)?;
        Ok(vec![(0, value)])
    }

    fn letter(&mut self, letter: char) -> Result<Terms, Error> {
        match letter {
            'π' => Err(not_rational("π")),
            _ if !self.is_variable(letter) => Ok(vec![(0, Coefficient::i())]),
            _ => match *self.letter.get_or_insert(letter) {
                known if known == letter => Ok(vec![(1, Coefficient::ONE)]),
                known => Err(two_variables(known, letter)),
            },
        }
    }

    fn is_variable(&self, letter: char) -> bool {
        self.letter == Some(letter) || !is_imaginary_unit(letter)
    }

    fn add(&mut self, mut x: Terms, mut y: Terms) -> Result<Terms, Error> {
        x.append(&mut y);
        Ok(x)
    }

    fn multiply(&mut self, x: Terms, y: Terms) -> Result<Terms, Error> {
        let (x, y) = (self.collect(x)?, self.collect(y)?);
        let (short, mut long) = if x.len() <= y.len() { (x, y) } else { (y, x) };
        let top = checked_degree(Some(degree(&short) + degree(&long)))?;
        let bits = |terms: &Terms| terms.iter().map(|(_, c)| c.bits()).max().unwrap_or(0);
        if bits(&short) + bits(&long) > MAX_BITS {
            return Err(too_many_digits());
        }
        match &short[..] {
            [] => Ok(short),
            [(shift, factor)] => {
                self.spend(
                    long.iter()
                        .map(|(_, c)| multiplication_cost(c, factor))
                        .sum(),
                )?;
                long.iter_mut()
                    .for_each(|term| *term = (term.0 + shift, &term.1 * factor));
                Ok(long)
            }
            _ => {
                self.spend(20 * top as u64)?;
                let (a, b) = (self.dense(short)?, self.dense(long)?);
                let plan = Plan::new(&a, &b).map_err(|_| too_much_work())?;
                self.spend(plan.cost)?;
                Ok(plan
                    .run()
                    .into_coefficients()
                    .into_iter()
                    .enumerate()
                    .filter(|(_, c)| !c.is_zero())
                    .collect())
            }
        }
    }

    fn reciprocal(&mut self, x: Terms) -> Result<Terms, Error> {
        let divisor = self.constant(x)?;
        if !divisor.is_real() {
            self.spend((divisor.bits() as u64 / 16).pow(2))?;
        }
        Ok(vec![(
            0,
            divisor.reciprocal().ok_or_else(division_by_zero)?,
        )])
    }

    fn power(&mut self, base: Terms, exponent: Terms) -> Result<Terms, Error> {
        let (mut base, exponent) = (self.collect(base)?, self.constant(exponent)?);
        if !exponent.is_whole() || !exponent.is_real() {
            return Err(Error::new(
                "this power is not a whole number",
                "a polynomial's powers are 0, 1, 2, ...",
            ));
        }
        if exponent.to_complex().re < 0.0 {
            if degree(&base) > 0 {
                return Err(Error::new(
                    "a polynomial has no negative powers",
                    "multiply through by a power of the variable",
                ));
            }
            base = self.reciprocal(base)?;
        }
        let count = exponent
            .to_i64()
            .and_then(|e| usize::try_from(e.unsigned_abs()).ok())
            .unwrap_or(usize::MAX);
        let top = checked_degree(degree(&base).checked_mul(count))?;
        match &base[..] {
            [(_, c)] if *c == Coefficient::ONE => return Ok(vec![(top, Coefficient::ONE)]),
            [(_, c)] if count == usize::MAX || (c.bits() - 1).saturating_mul(count) > MAX_BITS => {
                return Err(too_many_digits());
            }
            // A binomial's power already has `count` terms of about `count` bits.
            [_, _, ..] if (count as u64).pow(2) > self.budget / 8 => return Err(too_much_work()),
            _ => {}
        }
        let mut result = vec![(0, Coefficient::ONE)];
        for bit in (0..usize::BITS - count.leading_zeros()).rev() {
            result = self.multiply(result.clone(), result)?;
            if count >> bit & 1 == 1 {
                result = self.multiply(result, base.clone())?;
            }
        }
        Ok(result)
    }
}
