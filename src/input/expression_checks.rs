//! Refuses the expressions that the grammar would accept in a sense their writer did not mean.

use super::delays;
use super::printouts::two_dimensional;
use super::token::{Bracket, Gap, Token, TokenKind, Tokens};
use super::unexpected::unexpected;
use crate::error::Error;

pub(super) fn check(body: Tokens) -> Result<(), Error> {
    if let Some(k) = body.iter().position(Token::is_equals_or_colon) {
        return Err(unexpected(body, k));
    }
    if ends_in_equation_number(body) {
        return Err(body.slice(body.len() - 3..).error(
            "this could be a factor or the equation's number",
            "remove it, or put * before it",
        ));
    }
    if starts_with_exercise_number(body) {
        return Err(body.slice(..1).error(
            "this could be a coefficient or the exercise's number",
            "remove it if it is the exercise's number, and only its point if it is a coefficient",
        ));
    }
    if starts_with_size(body) {
        return Err(body.slice(..3).error(
            "this looks like the size of the entries below it",
            "remove it, and whatever stands above it",
        ));
    }
    delays::check_not_flattened(body)?;
    if two_dimensional::has_exponent_line(body.text()) {
        return Err(two_dimensional::out_of_line());
    }
    if is_in_another_base(body.text()) {
        return Err(body.error(
            "this looks like a number in another base",
            "write it in decimal",
        ));
    }
    if let Some(number) = ambiguous_e(body) {
        return Err(number.error(
            "this e could be the variable or a power of ten",
            "use another letter, such as x",
        ));
    }
    Ok(())
}

/// As in `3x1` above a column, which MATLAB prints.
fn starts_with_size(body: Tokens) -> bool {
    body.kind(0) == Some(TokenKind::Number)
        && body.slice(1..3).text() == "x1"
        && body.get(3).is_some_and(|next| next.gap == Gap::Line)
}

/// As in `3. x^2 + 1`. Mathematica's `3. x + 2. x^2` has more such points.
fn starts_with_exercise_number(body: Tokens) -> bool {
    let ends_in_point = |k| body.has_point_at(k) && body.text_at(k).ends_with('.');
    let [_, next, ..] = body[..] else {
        return false;
    };
    let is_operator = matches!(
        next.kind,
        TokenKind::Plus | TokenKind::Times | TokenKind::Slash
    ) || (next.kind == TokenKind::Minus
        && body.get(2).is_some_and(Token::is_spaced));
    ends_in_point(0) && next.is_spaced() && !is_operator && !(1..body.len() - 1).any(ends_in_point)
}

/// As in `x^2 + 1 (2.3)`.
fn ends_in_equation_number(body: Tokens) -> bool {
    let [.., before, open, number, _] = body[..] else {
        return false;
    };
    before.ends_value()
        && open.kind == TokenKind::Open(Bracket::Round)
        && open.is_spaced()
        && number.kind == TokenKind::Number
}

fn is_in_another_base(text: &str) -> bool {
    let Some(("0x" | "0b" | "0o", digits)) = text.split_at_checked(2) else {
        return false;
    };
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// A number such as `2e+1`, where e is also used as a letter.
fn ambiguous_e(body: Tokens<'_>) -> Option<Tokens<'_>> {
    if !body.has(TokenKind::Letter('e')) && !body.has(TokenKind::Letter('E')) {
        return None;
    }
    (0..body.len())
        .map(|k| body.slice(k..=k))
        .find(|token| token.has(TokenKind::Number) && token.text().contains(['e', 'E']))
}
