//! Lists that write one half as `0,5`.

use super::list_checks::{could_group_digits, grouped_or_not};
use super::notes::note;
use super::token::{Gap, Token, TokenKind, Tokens};
use crate::error::Error;

/// Where semicolons, tabs or quotes part the entries, a comma between digits is a decimal mark.
pub(super) fn join(body: Tokens, notes: &mut Vec<String>) -> Result<Option<Vec<Token>>, Error> {
    let commas = candidates(body);
    let Some(&first) = commas.first() else {
        return Ok(None);
    };
    let example = body.slice(first - 1..=first + 1);
    // No number has two decimal marks, so those of `1,2,3` part entries.
    if commas.windows(2).any(|pair| pair[1] - pair[0] == 2) {
        return Ok(None);
    }
    if commas
        .iter()
        .all(|&k| could_group_digits(body, k - 1, k + 1))
    {
        return Err(grouped_or_not(example));
    }
    if let Some(k) = (0..body.len()).find(|&k| body.has_point_at(k)) {
        return Err(body.slice(k..=k).error(
            "this list has both decimal commas and points",
            "write all decimals one way, without thousands separators",
        ));
    }
    note(notes, || {
        format!("read the comma in {} as a decimal point", example.quoted())
    });
    Ok(Some(merged(body, &commas)))
}

/// The indices of the commas that may be decimal marks.
fn candidates(body: Tokens) -> Vec<usize> {
    let parts_entries = |t: &Token| t.kind == TokenKind::Semicolon || t.gap == Gap::Tab;
    let parted_otherwise = body.iter().skip(1).any(parts_entries);
    let mut in_quotes = false;
    let mut commas = Vec::new();
    for k in body.outermost() {
        in_quotes ^= body[k].kind == TokenKind::Quote;
        if (in_quotes || parted_otherwise) && is_comma_between_digits(body, k) {
            commas.push(k);
        }
    }
    commas
}

fn is_comma_between_digits(body: Tokens, k: usize) -> bool {
    let is_whole = |k: usize| body.kind(k) == Some(TokenKind::Number) && !body.has_point_at(k);
    body[k].kind == TokenKind::Comma
        && k > 0
        && is_whole(k - 1)
        && is_whole(k + 1)
        && !body[k].is_spaced()
        && !body[k + 1].is_spaced()
}

/// The tokens, with each of the commas and its two neighbours made into one number.
fn merged(body: Tokens, commas: &[usize]) -> Vec<Token> {
    let mut list = Vec::with_capacity(body.len());
    let mut next = 0;
    for &comma in commas {
        list.extend_from_slice(&body[next..comma - 1]);
        list.push(Token {
            end: body[comma + 1].end,
            ..body[comma - 1]
        });
        next = comma + 2;
    }
    list.extend_from_slice(&body[next..]);
    list
}
