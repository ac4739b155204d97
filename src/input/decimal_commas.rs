//! Lists that write one half as `0,5`.

use super::list_checks::{could_group_digits, grouped_or_not};
use super::notes::note;
use super::token::{Gap, Token, TokenKind, Tokens};
use crate::error::Error;

/// Where semicolons, tabs or quotes part the entries, a comma between digits is a decimal mark.
pub(super) fn join_decimal_commas(
    body: Tokens,
    notes: &mut Vec<String>,
) -> Result<Option<Vec<Token>>, Error> {
    let between_digits = |k: usize| {
        let number =
            |k: usize| body.kind(k) == Some(TokenKind::Number) && !body.text_at(k).contains('.');
        k > 0
            && number(k - 1)
            && number(k + 1)
            && body[k].gap == Gap::None
            && body[k + 1].gap == Gap::None
    };
    let parted_otherwise = body
        .iter()
        .skip(1)
        .any(|t| t.kind == TokenKind::Semicolon || t.gap == Gap::Tab);
    let mut in_quotes = false;
    let mut commas = Vec::new();
    for k in body.outermost() {
        in_quotes ^= body[k].kind == TokenKind::Quote;
        if body[k].kind == TokenKind::Comma && (in_quotes || parted_otherwise) && between_digits(k)
        {
            commas.push(k);
        }
    }
    let Some(&first) = commas.first() else {
        return Ok(None);
    };
    let example = body.slice(first - 1..=first + 1);
    if commas.windows(2).any(|pair| pair[1] - pair[0] == 2) {
        return Ok(None);
    }
    if commas
        .iter()
        .all(|&k| could_group_digits(body, k - 1, k + 1))
    {
        return Err(grouped_or_not(example));
    }
    if let Some(k) = (0..body.len())
        .find(|&k| body[k].kind == TokenKind::Number && body.text_at(k).contains('.'))
    {
        return Err(body.slice(k..=k).error(
            "this list has both decimal commas and points",
            "write all decimals one way, without thousands separators",
        ));
    }
    note(notes, || {
        format!("read the comma in {} as a decimal point", example.quoted())
    });
    let mut list: Vec<Token> = Vec::with_capacity(body.len());
    let mut commas = commas.into_iter().peekable();
    for (k, token) in body.iter().enumerate() {
        match (list.last_mut(), commas.peek()) {
            (Some(number), Some(&comma)) if k >= comma => {
                number.end = token.end;
                commas.next_if(|_| k > comma);
            }
            _ => list.push(*token),
        }
    }
    Ok(Some(list))
}
