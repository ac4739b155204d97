//! What to say about a token that the grammar has no place for.

use super::token::{Bracket, Token, TokenKind, Tokens};
use crate::error::Error;

pub(super) fn not_rational(what: &str) -> Error {
    Error::new(
        format!("{what} is not an exact fraction"),
        "write it as a decimal, such as 1.4142",
    )
}

pub(super) fn division_by_zero() -> Error {
    Error::new("division by zero", "check this denominator")
}

pub(super) fn left_out() -> Error {
    Error::new(
        "terms are left out here",
        "write out every term; have the tool print them all, as numpy does with .tolist()",
    )
}

pub(super) fn not_a_number(cell: Tokens) -> Error {
    cell.error(
        format!("{} is not a number", cell.quoted()),
        "a list holds numbers only; write this entry's value, or 0 if it is zero",
    )
}

/// The `n/a` of `4,-1,n/a,2`, whose letters made a list look like an expression.
pub(super) fn spoilt_cell(body: Tokens) -> Option<Error> {
    let is_variable = |t: &Token| matches!(t.kind, TokenKind::Letter(_)) && !t.is_imaginary_unit();
    let letter = body.iter().position(is_variable)?;
    let is_edge =
        |k: usize| body[k].is_spaced() || body[k].is_separator() || body[k - 1].is_separator();
    let start = (1..=letter).rfind(|&k| is_edge(k)).unwrap_or(0);
    let end = (letter + 1..body.len())
        .find(|&k| is_edge(k))
        .unwrap_or(body.len());
    let cell = body.slice(start..end);
    let before = body.slice(..start);
    let after = body.slice(end..);
    let is_entry = |t: &Token| t.is_separator() || t.kind == TokenKind::Number;
    let is_negative_entry =
        after.kind(0) == Some(TokenKind::Minus) && after.get(1).is_some_and(|t| !t.is_spaced());
    let stands_alone = before.last().is_none_or(is_entry)
        && (after.first().is_none_or(is_entry) || is_negative_entry);
    let numbers = before
        .iter()
        .chain(after.iter())
        .filter(|t| t.kind == TokenKind::Number)
        .count();
    let is_parted = body.outermost().any(|k| body[k].is_separator());
    let is_list = numbers > 1 || (numbers == 1 && is_parted);
    let is_formula = body
        .iter()
        .any(|t| t.is_equals_or_colon() || t.kind == TokenKind::Caret);
    (stands_alone && is_list && !is_formula).then(|| not_a_number(cell))
}

/// Why the token at `index` cannot stand where it does.
pub(super) fn unexpected(tokens: Tokens, index: usize) -> Error {
    let token = tokens.slice(index..=index);
    let kind = token[0].kind;
    let shown = token.quoted();
    if matches!(kind, TokenKind::Number | TokenKind::Vulgar) {
        return token.error(
            format!("nothing joins {shown} to what comes before it"),
            "put +, -, * or ^ before it; if exponents stand on the line above, write them as x^2",
        );
    }
    if token[0].is_separator() {
        return token.error(
            format!("{shown} cannot stand inside an expression"),
            "a list holds numbers only; write decimals with a point and no thousands separators, \
             and give each polynomial as its own operand",
        );
    }
    if let TokenKind::Close(_) = kind {
        return stray_bracket(token, tokens.slice(..index));
    }
    if token[0].is_equals_or_colon() {
        return token.error(
            "this is an equation, a range, or more than one polynomial",
            "give one polynomial per operand, as in A(x) = 1+2x",
        );
    }
    if kind == TokenKind::Subscript {
        return token.error(
            "a subscript cannot be read as a number",
            "write each coefficient's value, and powers as x^2",
        );
    }
    stray_text(token, tokens.kind(index + 1))
}

fn stray_bracket(token: Tokens, before: Tokens) -> Error {
    let shown = token.quoted();
    if before.iter().any(|t| matches!(t.kind, TokenKind::Open(_))) {
        token.error(
            format!("{shown} comes too early, or closes nothing"),
            "check the brackets, and that each holds a term",
        )
    } else {
        token.error(
            format!("{shown} closes a bracket that was never opened"),
            "add the opening bracket, or remove this one",
        )
    }
}

/// A word or a symbol, judged by how it is spelled.
fn stray_text(token: Tokens, next: Option<TokenKind>) -> Error {
    let shown = token.quoted();
    let text = token.text().to_lowercase();
    if matches!(text.as_str(), "mod" | "\\pmod" | "\\bmod" | "\\mod" | "%") {
        return token.error(
            format!("{shown} cannot be part of a polynomial"),
            "give a modulus with --mod, as in --mod 17, and a percentage as a decimal",
        );
    }
    if text.starts_with("..") || text.ends_with("dots") || matches!(text.as_str(), "…" | "⋯" | "⋮")
    {
        return left_out().at(token.span());
    }
    let examples = "write a polynomial like 1+2x+3x^2, or a list like 1,2,3";
    if token[0].kind != TokenKind::Word {
        return token.error(format!("{shown} was not expected here"), examples);
    }
    if text == "pi" {
        return not_rational("π").at(token.span());
    }
    if next == Some(TokenKind::Open(Bracket::Round)) {
        return token.error(
            format!("the function {shown} is not a polynomial"),
            "use only numbers, one letter, +, -, * and whole powers",
        );
    }
    let cause = format!("{shown} is not a number or a one-letter variable");
    token.error(cause, examples)
}
