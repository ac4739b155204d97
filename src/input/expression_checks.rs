//! Refuses the expressions that the grammar would accept in a sense their writer did not mean.

use super::token::{Bracket, Gap, TokenKind, Tokens};
use super::unexpected::unexpected;
use crate::error::Error;

pub(super) fn check(body: Tokens) -> Result<(), Error> {
    if let Some(k) = body
        .iter()
        .position(|t| matches!(t.kind, TokenKind::Equals | TokenKind::Colon))
    {
        return Err(unexpected(body, k));
    }
    if let [.., before, open, number, _] = body[..]
        && (open.kind, number.kind) == (TokenKind::Open(Bracket::Round), TokenKind::Number)
        && open.gap > Gap::None
        && before.ends_value()
    {
        return Err(body.slice(body.len() - 3..).error(
            "this could be a factor or the equation's number",
            "remove it, or put * before it",
        ));
    }
    let hexadecimal =
        |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    if ["0x", "0b", "0o"]
        .iter()
        .any(|base| body.text().strip_prefix(base).is_some_and(hexadecimal))
    {
        return Err(body.error(
            "this looks like a number in another base",
            "write it in decimal",
        ));
    }
    if body
        .iter()
        .any(|t| matches!(t.kind, TokenKind::Letter('e' | 'E')))
        && let Some(k) = (0..body.len())
            .find(|&k| body[k].kind == TokenKind::Number && body.text_at(k).contains(['e', 'E']))
    {
        return Err(body.slice(k..=k).error(
            "this e could be the variable or a power of ten",
            "use another letter, such as x",
        ));
    }
    Ok(())
}
