//! What to say about a token that the grammar has no place for.

use super::token::{Bracket, TokenKind, Tokens};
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
    if text.starts_with("..") || text.ends_with("dots") || text == "…" || text == "⋯" {
        return token.error("terms are left out here", "write out every term");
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
