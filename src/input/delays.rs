//! Polynomials in z⁻¹, as signals textbooks write them.

use super::token::{Token, TokenKind, Tokens};
use crate::error::Error;

const RAISED_MINUS: char = '⁻';

fn is_z(token: &Token) -> bool {
    matches!(token.kind, TokenKind::Letter('z' | 'Z'))
}

/// The tokens without the exponents' minus signs, if every power of z is negative or 0.
pub(super) fn with_positive_powers(body: Tokens) -> Option<Vec<Token>> {
    let mut signs = Vec::new();
    for k in (0..body.len()).filter(|&k| is_z(&body[k])) {
        let exponent = match (body.kind(k + 1)?, body.kind(k + 2)) {
            (TokenKind::Superscript, _) => k + 1,
            (TokenKind::Caret, Some(TokenKind::Open(_))) => {
                // Only the sign of `z^(-2)` can be dropped, not that of `z^(-2+1)`.
                body.slice(k + 2..).closing().filter(|&end| end <= 3)?;
                k + 3
            }
            (TokenKind::Caret, _) => k + 2,
            _ => return None,
        };
        let written = body.text_at(exponent);
        if body.kind(exponent)? == TokenKind::Minus || written.starts_with(RAISED_MINUS) {
            signs.push(exponent);
        } else if !matches!(written, "0" | "⁰") {
            return None;
        }
    }
    if signs.is_empty() {
        return None;
    }
    let mut tokens = Vec::with_capacity(body.len());
    for (k, &token) in body.iter().enumerate() {
        if signs.binary_search(&k).is_err() {
            tokens.push(token);
        } else if token.kind == TokenKind::Superscript {
            let start = token.start + RAISED_MINUS.len_utf8() as u32;
            tokens.push(Token { start, ..token });
        }
    }
    Some(tokens)
}

/// Refuses `1 + 4z-1`, which a page made of 1 + 4z⁻¹. `4z-1` and `z^2+4z-1` mean what they say.
pub(super) fn check_not_flattened(body: Tokens) -> Result<(), Error> {
    let mut places = (0..body.len()).filter(|&k| is_z(&body[k]));
    let several = places.clone().nth(1).is_some();
    let looks_flattened = |k: usize| {
        body.kind(k + 1) == Some(TokenKind::Minus)
            && body.kind(k + 2) == Some(TokenKind::Number)
            && (several || !body[k + 2].is_spaced())
    };
    if !places.clone().all(looks_flattened) {
        return Ok(());
    }
    match places.find(|&k| has_third_term(body, k)) {
        None => Ok(()),
        Some(k) => Err(body.slice(k..=k + 2).error(
            "this could be a negative power that lost its raising",
            "write z^-1 for a power; if it is a difference, collect the like terms",
        )),
    }
}

/// Whether the sum that holds `z-1` at `k` has a term before or after those two.
fn has_third_term(body: Tokens, k: usize) -> bool {
    let follows = body.get(k + 3).is_some_and(Token::is_sign);
    let mut depth = 0;
    for at in (1..k).rev() {
        if let TokenKind::Close(_) = body[at].kind {
            depth += 1;
        } else if let TokenKind::Open(_) = body[at].kind {
            if depth == 0 {
                break;
            }
            depth -= 1;
        } else if depth == 0 && body[at].is_sign() && body[at - 1].ends_value() {
            return true;
        }
        if is_z(&body[at]) {
            break;
        }
    }
    follows
}
