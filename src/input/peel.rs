//! Takes off what surrounds a polynomial: a title line, a name, quotes, a constructor, a full stop.

use super::Order;
use super::title::{counts_down, is_title};
use super::token::{Bracket, Gap, Token, TokenKind, Tokens};
use crate::error::Error;

/// The mathematics of an operand, and what its surroundings said about it.
#[derive(Clone)]
pub(super) struct Peeled<'a> {
    pub body: Tokens<'a>,
    /// The variable that a name such as `A(z) =` declared.
    pub letter: Option<char>,
    pub order: Order,
    /// Whether brackets held the body, so that a line break in it is only a wrap.
    pub bracketed: bool,
    pub notes: Vec<String>,
}

/// More title lines or wrappers than this are not peeled, which keeps reading linear.
const MOST_LAYERS: usize = 12;

impl<'a> Peeled<'a> {
    pub fn new(body: Tokens<'a>, order: Order) -> Result<Self, Error> {
        let mut peeled = Self {
            body,
            letter: None,
            order,
            bracketed: false,
            notes: Vec::new(),
        };
        for _ in 0..MOST_LAYERS {
            if !peeled.drop_title()? {
                break;
            }
        }
        peeled.drop_name();
        peeled.unwrap()?;
        if peeled.body.is_empty() {
            return Err(Error::new(
                "there is no polynomial here",
                "write one like 1+2x+3x^2, or a list like 1,2,3",
            ));
        }
        Ok(peeled)
    }

    /// The two factors of `(1+x)(2-x)` or `[1,2]*[3,4]`.
    pub fn two_factors(&self) -> Option<[Self; 2]> {
        let end = self.body.closing()? + 1;
        let second = self
            .body
            .slice(end + usize::from(self.body.kind(end) == Some(TokenKind::Times))..);
        let factor = |body: Tokens<'a>, notes| {
            let body = body.inside().filter(|inside| !inside.is_empty())?;
            Some(Self {
                body,
                notes,
                bracketed: true,
                ..*self
            })
        };
        // In `[[1] [2]]` the inner brackets are the rows of a column.
        let column = self.bracketed
            && second.first()?.gap > Gap::None
            && second[0].kind == TokenKind::Open(Bracket::Square);
        Some([
            factor(self.body.slice(..end), self.notes.clone())?,
            factor(second, Vec::new())?,
        ])
        .filter(|_| !column)
    }

    fn drop_title(&mut self) -> Result<bool, Error> {
        let Some(end) = (1..self.body.len()).find(|&k| self.body[k].gap == Gap::Line) else {
            return Ok(false);
        };
        let (line, rest) = (self.body.slice(..end), self.body.slice(end..));
        // An empty row is dropped above a title; above the data it may be a missing coefficient.
        let empty =
            line.iter().all(|t| t.kind == TokenKind::Quote) && rest[0].kind == TokenKind::Word;
        let silent =
            empty || line.text().starts_with("sep=") || line.iter().all(Token::is_separator);
        if !silent {
            // Under a heading, `about 5` or `n/a` is a spoilt first entry.
            let spoilt = !self.notes.is_empty()
                && line.len() <= 3
                && line.iter().any(|t| {
                    t.kind == TokenKind::Slash || (t.kind == TokenKind::Number && t.gap > Gap::None)
                });
            if spoilt || !is_title(line, rest) {
                return Ok(false);
            }
            if self.order == Order::Ascending && counts_down(line) {
                return Err(line.error(
                    "this header counts down from the highest power",
                    "add --descending",
                ));
            }
            self.notes
                .push(format!("skipped the heading {}", line.quoted()));
        }
        self.body = rest;
        Ok(true)
    }

    /// `A(x) =`, `p_1 :=`, `Let f(z) =`, `Out[3]:`.
    fn drop_name(&mut self) {
        let Some(end) = self
            .body
            .iter()
            .take(24)
            .position(|t| matches!(t.kind, TokenKind::Equals | TokenKind::Colon))
        else {
            return;
        };
        let name = self.body.slice(..end);
        let fits = |t: &Token| {
            t.is_name()
                || matches!(
                    t.kind,
                    TokenKind::Number
                        | TokenKind::Subscript
                        | TokenKind::Open(_)
                        | TokenKind::Close(_)
                )
        };
        let closed = self.body.outermost().take_while(|&k| k <= end).last() == Some(end);
        if !closed || !name.first().is_some_and(Token::is_name) || !name.iter().all(fits) {
            return;
        }
        if let [.., open, variable, _] = &name[..]
            && let (TokenKind::Open(Bracket::Round), TokenKind::Letter(letter)) =
                (open.kind, variable.kind)
        {
            self.letter = Some(letter);
        }
        self.body = self.body.slice(end + 1..);
    }

    fn unwrap(&mut self) -> Result<(), Error> {
        for _ in 0..MOST_LAYERS {
            let mut body = self.body;
            let closing = |t: &&Token| t.is_separator() || t.kind == TokenKind::Period;
            body = body.slice(..body.len() - body.iter().rev().take_while(closing).count());
            let last = body.len().saturating_sub(1);
            let quotes = body.iter().filter(|t| t.kind == TokenKind::Quote).count();
            let transposed =
                body.kind(last.wrapping_sub(1)) == Some(TokenKind::Close(Bracket::Square));
            self.body = match (body.kind(0), body.kind(last)) {
                (Some(TokenKind::Quote), Some(TokenKind::Quote)) if quotes == 2 => {
                    body.slice(1..last)
                }
                (_, Some(TokenKind::Quote)) if quotes == 1 && transposed => body.slice(..last),
                _ => match body.inside().map(Ok).or_else(|| self.constructor(body)) {
                    Some(inside) => {
                        self.bracketed = true;
                        inside?
                    }
                    None => {
                        self.body = body;
                        break;
                    }
                },
            };
        }
        Ok(())
    }

    /// The data in `np.array([1, 2], dtype=int)` and its kin, some of which fix the order.
    fn constructor(&mut self, body: Tokens<'a>) -> Option<Result<Tokens<'a>, Error>> {
        let (name, arguments) = (body.name_at(0), body.slice(1..).inside()?);
        match name {
            "c" if arguments.iter().any(|t| t.kind == TokenKind::Comma) => {
                return Some(Ok(arguments));
            }
            "vec!" => return Some(Ok(arguments)),
            "array" | "asarray" | "list" | "tuple" | "tensor" | "Matrix" | "matrix" | "vector" => {}
            "poly1d" | "poly2sym" | "Poly" => self.order = Order::Descending,
            "Polynomial" => self.order = Order::Ascending,
            _ => return None,
        }
        let mut cuts: Vec<_> = arguments
            .outermost()
            .filter(|&k| arguments[k].kind == TokenKind::Comma)
            .collect();
        cuts.push(arguments.len());
        let options = cuts
            .windows(2)
            .map(|pair| arguments.slice(pair[0] + 1..pair[1]));
        Some(check_options(options).map(|()| arguments.slice(..cuts[0])))
    }
}

/// Refuses the options that would change the polynomial, such as `r=True` or `modulus=7`.
fn check_options<'a>(options: impl Iterator<Item = Tokens<'a>>) -> Result<(), Error> {
    for option in options {
        let value: String = option
            .slice(2..)
            .text()
            .chars()
            .filter(|c| !" .[]'\"".contains(*c))
            .collect();
        let harmless = match option.text_at(0) {
            "dtype" | "symbol" | "variable" => true,
            "domain" | "window" => {
                value == "-1,1"
                    || ["ZZ", "QQ", "RR", "CC"]
                        .iter()
                        .any(|ring| value.starts_with(ring))
            }
            _ => {
                option.is_empty()
                    || (option.len() == 1 && matches!(option[0].kind, TokenKind::Letter(_)))
            }
        };
        if !harmless {
            return Err(option.error(
                format!("{} may change what the list means", option.quoted()),
                "give the coefficients alone, in one list",
            ));
        }
    }
    Ok(())
}
