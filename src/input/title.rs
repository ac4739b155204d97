//! Tells a line of words about the data from the data itself.

use super::token::{Bracket, Gap, TokenKind, Tokens};

/// Words that stand for a missing number: a first line of them is data gone wrong, not a title.
const NOT_NUMBERS: [&str; 8] = ["nan", "inf", "infinity", "na", "null", "none", "pi", "oo"];

/// Whether a first line is words about the data and no part of it.
pub(super) fn is_title(line: Tokens, rest: Tokens) -> bool {
    let Some(first) = line
        .iter()
        .position(|t| t.kind != TokenKind::Quote && !t.is_separator())
    else {
        return false;
    };
    let has = |tokens: Tokens, kinds: &[TokenKind]| tokens.iter().any(|t| kinds.contains(&t.kind));
    let unclosed = line
        .outermost()
        .last()
        .is_some_and(|k| matches!(line[k].kind, TokenKind::Open(_)));
    // A line such as `A: 1 2 3` or `nan, 1, 2` holds data.
    let bare_numbers = (first + 1..line.len()).filter(|&k| {
        line[k].kind == TokenKind::Number && (line[k].gap > Gap::None || line[k - 1].is_separator())
    });
    if !line[first].is_name()
        || line[first].is_imaginary_unit()
        || NOT_NUMBERS.contains(&line.name_at(first).to_lowercase().as_str())
        || has(
            line,
            &[
                TokenKind::Plus,
                TokenKind::Caret,
                TokenKind::Superscript,
                TokenKind::Equals,
                TokenKind::Times,
                TokenKind::Open(Bracket::Square),
            ],
        )
        || unclosed
        || (line[first].kind == TokenKind::Word
            && line
                .get(first + 1)
                .is_some_and(|t| t.gap == Gap::None && t.kind == TokenKind::Open(Bracket::Round))
            && has(line, &[TokenKind::Number]))
    {
        return false;
    }
    let words = line.iter().filter(|t| t.kind == TokenKind::Word).count();
    if words > 0 {
        return bare_numbers.count() <= words;
    }
    // Letters alone, like `a0,a1` or `x`, head a plain list but may also begin an expression.
    let joins =
        |k: usize| rest[k].is_sign() && rest.get(k + 1).is_some_and(|next| next.gap > Gap::None);
    let is_list = rest.len() > 2 || rest.len() == 2 && !rest[0].is_sign();
    bare_numbers.count() == 0
        && is_list
        && !has(line, &[TokenKind::Minus, TokenKind::Slash])
        && !rest.iter().any(|t| {
            t.kind == TokenKind::Plus
                || (matches!(t.kind, TokenKind::Letter(_)) && !t.is_imaginary_unit())
        })
        && !(0..rest.len()).any(joins)
}

/// Whether a header reads like `a2,a1,a0`.
pub(super) fn counts_down(line: Tokens) -> bool {
    let indices: Vec<u32> = line
        .text()
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|digits| digits.parse().ok())
        .collect();
    indices.len() > 1 && indices.last() == Some(&0) && indices.is_sorted_by(|high, low| high > low)
}
