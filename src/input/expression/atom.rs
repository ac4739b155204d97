//! The grammar's smallest parts: numbers, letters, brackets, fractions and constructors.

use super::{Meaning, Parser};
use crate::error::Error;
use crate::input::number;
use crate::input::token::{Bracket, Gap, TokenKind};
use crate::input::unexpected::unexpected;
use crate::math::Coefficient;

impl<M: Meaning> Parser<'_, M> {
    pub(super) fn atom(&mut self) -> Result<M::Value, Error> {
        let start = self.at;
        let Some(kind) = self.next_kind() else {
            let last = self.since(start.saturating_sub(1));
            return Err(last.error(
                format!("nothing follows {}", last.quoted()),
                "finish the term, or remove this",
            ));
        };
        self.at += 1;
        match kind {
            TokenKind::Number | TokenKind::Vulgar => {
                let value = self
                    .number(start)
                    .map_err(|error| error.at(self.since(start).span()))?;
                self.apply(start, |m| m.number(value))
            }
            TokenKind::Letter(letter) => self.apply(start, |m| m.letter(letter)),
            TokenKind::Open(bracket) => {
                let value = self.sum()?;
                self.close(start, bracket).map(|()| value)
            }
            TokenKind::Sqrt => {
                let square = self.nested(Self::atom)?;
                self.apply(start, |m| m.sqrt(square))
            }
            TokenKind::Frac => {
                let (top, bottom) = self.frac_arguments(start)?;
                self.apply(start, |m| {
                    m.reciprocal(bottom)
                        .and_then(|inverse| m.multiply(top, inverse))
                })
            }
            TokenKind::Word if self.next_kind() == Some(TokenKind::Open(Bracket::Round)) => {
                self.constructor(start)
            }
            _ => Err(unexpected(self.tokens, start)),
        }
    }

    fn number(&mut self, start: usize) -> Result<Coefficient, Error> {
        let text = self.tokens.text_at(start);
        if let Some(fraction) = (self.tokens[start].kind == TokenKind::Vulgar)
            .then(|| number::vulgar(text))
            .flatten()
        {
            return Ok(fraction);
        }
        let whole = number::decimal(text)?;
        let attached = self
            .tokens
            .get(self.at)
            .is_some_and(|next| next.kind == TokenKind::Vulgar && next.gap == Gap::None);
        let fraction = attached
            .then(|| number::vulgar(self.tokens.text_at(self.at)))
            .flatten();
        self.at += usize::from(fraction.is_some());
        Ok(fraction.map_or(whole.clone(), |fraction| &whole + &fraction))
    }

    fn close(&mut self, open: usize, bracket: Bracket) -> Result<(), Error> {
        match self.next_kind() {
            _ if self.eat(TokenKind::Close(bracket)) => Ok(()),
            None | Some(TokenKind::Close(_)) => Err(self.tokens.slice(open..=open).error(
                "this bracket is never closed",
                "close it with a bracket of the same shape",
            )),
            Some(_) => Err(unexpected(self.tokens, self.at)),
        }
    }

    /// LaTeX lets `\frac12` stand for `\frac{1}{2}`.
    fn frac_arguments(&mut self, start: usize) -> Result<(M::Value, M::Value), Error> {
        if let [top @ b'0'..=b'9', bottom @ b'0'..=b'9'] = *self.tokens.text_at(self.at).as_bytes()
        {
            self.at += 1;
            let mut digit = |byte: u8| {
                self.apply(start, |m| {
                    m.number(Coefficient::integer((byte - b'0').into()))
                })
            };
            return Ok((digit(top)?, digit(bottom)?));
        }
        Ok((self.nested(Self::atom)?, self.nested(Self::atom)?))
    }

    /// The calls that Python, numpy and sympy print around a number.
    fn constructor(&mut self, start: usize) -> Result<M::Value, Error> {
        let name = self
            .tokens
            .name_at(start)
            .trim_end_matches(|c: char| c.is_ascii_digit());
        let fraction = matches!(name, "Fraction" | "Rational");
        if !fraction
            && !matches!(
                name,
                "complex" | "int" | "uint" | "float" | "Integer" | "Float" | "expand" | "mpz"
            )
        {
            return Err(unexpected(self.tokens, start));
        }
        self.at += 1;
        let mut value = self.sum()?;
        if name.ends_with("int") && self.since(start + 1).text().contains(['.', '/']) {
            return Err(self.since(start).error(
                "this would round a fraction",
                "write the whole number itself",
            ));
        }
        if (fraction || name == "complex") && self.eat(TokenKind::Comma) {
            let second = self.sum()?;
            value = if fraction {
                self.apply(start, |m| {
                    m.reciprocal(second)
                        .and_then(|inverse| m.multiply(value, inverse))
                })?
            } else {
                let imaginary = self.times(start, Coefficient::i(), second)?;
                self.apply(start, |m| m.add(value, imaginary))?
            };
        }
        self.close(start + 1, Bracket::Round).map(|()| value)
    }
}
