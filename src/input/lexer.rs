//! Characters to tokens.

use super::characters::{
    is_letter, is_lowered, is_minus, is_raised, symbol, unstyled, white_space,
};
use super::latex::{self, Lexeme};
use super::number::{MAX_DIGITS, too_many_digits};
use super::token::{Bracket, Gap, Token, TokenKind, is_imaginary_unit};
use crate::error::Error;

/// Room for a written-out sum of two million terms.
const MAX_TOKENS: usize = 1 << 24;
/// In bytes: room for the longest number in full-width digits.
const LONGEST_TOKEN: usize = 4 * MAX_DIGITS;
/// How deep brackets, signs and powers may nest.
pub(super) const MAX_DEPTH: usize = 200;
/// Taken for comments, these cells would vanish from a column and shift the rest.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];

pub(super) fn tokens(text: &str) -> Result<Vec<Token>, Error> {
    let mut list: Vec<Token> = Vec::new();
    let (mut at, mut gap, mut depth) = (0, Gap::None, 0usize);
    while let Some(c) = text[at..].chars().next() {
        let (lexeme, length) = lexeme(c, &text[at..], list.last().map(|token| token.kind), gap);
        match lexeme {
            Lexeme::Gap(more) => gap = gap.max(more),
            Lexeme::Token(kind) if length > LONGEST_TOKEN => {
                let word = || {
                    Error::new(
                        "this word is millions of letters long",
                        "check that this is the right file",
                    )
                };
                return Err(if kind == TokenKind::Number {
                    too_many_digits()
                } else {
                    word()
                }
                .at(at..at + length));
            }
            Lexeme::Token(kind) => {
                list.push(Token {
                    kind,
                    gap,
                    start: at as u32,
                    end: (at + length) as u32,
                });
                gap = Gap::None;
                depth = match kind {
                    TokenKind::Open(_) => depth + 1,
                    TokenKind::Close(_) => depth.saturating_sub(1),
                    _ => depth,
                };
            }
        }
        if depth > MAX_DEPTH {
            return Err(too_deep().at(at..at + length));
        }
        at += length;
        if list.len() > MAX_TOKENS || at > u32::MAX as usize {
            let cause = format!("the text has more than {MAX_TOKENS} numbers and symbols");
            return Err(Error::new(
                cause,
                "give a long polynomial as a list of integers",
            ));
        }
    }
    Ok(list)
}

pub(super) fn too_deep() -> Error {
    Error::new(
        format!("brackets or powers nest more than {MAX_DEPTH} deep"),
        "write the polynomial as a sum of terms",
    )
}

/// The length in bytes of the longest start of `text` whose characters all pass.
fn run(text: &str, passes: impl Fn(char) -> bool) -> usize {
    text.find(|c| !passes(c)).unwrap_or(text.len())
}

fn lexeme(c: char, rest: &str, previous: Option<TokenKind>, gap: Gap) -> (Lexeme, usize) {
    let token = |kind, length| (Lexeme::Token(kind), length);
    let (one, after) = (c.len_utf8(), &rest[c.len_utf8()..]);
    if let Some(gap) = white_space(c) {
        return (Lexeme::Gap(gap), one);
    }
    // A number or a word that fills this is refused, and need not be scanned to its end.
    let start = &rest[..rest.ceil_char_boundary(LONGEST_TOKEN + 1)];
    match unstyled(c) {
        '0'..='9' => token(TokenKind::Number, number(start)),
        '.' if after.starts_with(|c: char| c.is_ascii_digit()) => {
            token(TokenKind::Number, number(start))
        }
        '.' if after.starts_with(['*', '^', '/', '\'']) => (Lexeme::Gap(Gap::None), one),
        '.' if after.starts_with('.') => token(TokenKind::Other, one + run(after, |c| c == '.')),
        '*' if after.starts_with('*') => token(TokenKind::Caret, one + 1),
        ':' if after.starts_with('=') => token(TokenKind::Equals, one + 1),
        '>' if gap == Gap::Line || previous.is_none() => (Lexeme::Gap(Gap::None), one),
        '#' | '%' | '/' if is_comment(rest, previous, gap) => (
            Lexeme::Gap(Gap::Space),
            run(rest, |c| !matches!(c, '\n' | '\r')),
        ),
        '\\' if c == '\\' => latex::command(rest),
        _ if is_raised(c) => token(TokenKind::Superscript, run(rest, is_raised)),
        _ if is_lowered(c) => token(TokenKind::Subscript, run(rest, is_lowered)),
        _ if is_letter(c) => name(c, start),
        other => token(symbol(other), one),
    }
}

/// `#` always starts a comment. `%` and `//` are also operators, so they must stand apart and
/// have no operand after them.
fn is_comment(rest: &str, previous: Option<TokenKind>, gap: Gap) -> bool {
    let Some(remark) = rest.strip_prefix('%').or_else(|| rest.strip_prefix("//")) else {
        return rest.starts_with('#')
            && !SPREADSHEET_ERRORS.iter().any(|cell| rest.starts_with(cell));
    };
    let ended = gap == Gap::Line
        || matches!(
            previous,
            None | Some(TokenKind::Semicolon | TokenKind::Close(Bracket::Square))
        );
    let operand = remark
        .trim_start_matches(' ')
        .chars()
        .next()
        .is_none_or(|c| c.is_ascii_digit() || "(,;\r\n".contains(c));
    ended || (gap > Gap::None && !operand)
}

/// The length of the number at the start of `text`: `12`, `1_000`, `3.`, `.5`, `1.0e-01`.
fn number(text: &str) -> usize {
    let digits = |from: usize| from + run(&text[from..], |c| unstyled(c).is_ascii_digit());
    let mut end = digits(0);
    while text[end..].starts_with('_') && digits(end + 1) > end + 1 {
        end = digits(end + 1);
    }
    if let Some(places) = text[end..]
        .strip_prefix(['.', '．'])
        .filter(|places| !places.starts_with('.'))
    {
        end = digits(text.len() - places.len());
    }
    if let Some(exponent) = text[end..].strip_prefix(['e', 'E']) {
        let from = text.len()
            - exponent
                .strip_prefix(|c| c == '+' || is_minus(c))
                .unwrap_or(exponent)
                .len();
        if digits(from) > from {
            end = digits(from);
        }
    }
    end
}

/// A letter or a word. `ix` is two letters, and `x2` a letter and a number.
fn name(first: char, rest: &str) -> (Lexeme, usize) {
    let letters = &rest[..run(rest, is_letter)];
    let mut others = letters
        .chars()
        .map(unstyled)
        .filter(|&c| !is_imaginary_unit(c));
    let short = letters.chars().nth(2).is_none()
        && others.nth(1).is_none()
        && !matches!(letters, "pi" | "Pi" | "PI" | "is");
    if short {
        return (
            Lexeme::Token(TokenKind::Letter(unstyled(first))),
            first.len_utf8(),
        );
    }
    if letters == "sqrt" {
        return (Lexeme::Token(TokenKind::Sqrt), letters.len());
    }
    let length = run(rest, |c| {
        is_letter(c) || c.is_ascii_digit() || matches!(c, '_' | '.' | '!')
    });
    let word = rest[..length].trim_end_matches('.');
    (
        Lexeme::Token(if word.ends_with(".sqrt") {
            TokenKind::Sqrt
        } else {
            TokenKind::Word
        }),
        word.len(),
    )
}
