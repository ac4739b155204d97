//! Finds the entries of a coefficient list.

use super::decimal_commas::join_decimal_commas;
use super::list_checks::{Slot, check};
use super::notes::note;
use super::plain::too_many_entries;
use super::token::{Gap, TokenKind, Tokens};
use super::unexpected::unexpected;
use crate::error::Error;
use crate::math::product::MAX_TERMS;

/// Calls `read` on each entry in turn. Line breaks only wrap a list that was `bracketed`.
pub(super) fn entries(
    body: Tokens,
    bracketed: bool,
    notes: &mut Vec<String>,
    mut read: impl FnMut(Tokens, &mut Vec<String>) -> Result<(), Error>,
) -> Result<(), Error> {
    if let Some(k) = (0..body.len()).find(|&k| body[k].kind == TokenKind::Other) {
        return Err(unexpected(body, k));
    }
    if let Some(k) =
        (1..body.len()).find(|&k| body[k].gap == Gap::Line && body[k - 1].kind == TokenKind::Times)
    {
        return Err(body.slice(..k).error(
            "this looks like a common factor of the entries below it",
            "multiply it in; in MATLAB, print with `format long g`",
        ));
    }
    let joined = join_decimal_commas(body, notes)?;
    let body = joined
        .as_deref()
        .map_or(body, |list| Tokens::new(body.source, list));
    let slots = slots(body, notes)?;
    if slots.len() > MAX_TERMS {
        return Err(too_many_entries());
    }
    check(body, &slots, bracketed, notes)?;
    slots.iter().try_for_each(|slot| {
        let entry = body.slice(slot.start..slot.end);
        let quoted = entry.len() > 2
            && [0, entry.len() - 1]
                .iter()
                .all(|&k| entry[k].kind == TokenKind::Quote);
        read(
            if quoted {
                entry.slice(1..entry.len() - 1)
            } else {
                entry
            },
            notes,
        )
    })
}

fn slots(body: Tokens, notes: &mut Vec<String>) -> Result<Vec<Slot>, Error> {
    let has_marks = body.outermost().any(|k| body[k].is_separator());
    let mut slots = Vec::new();
    let mut slot = Slot {
        start: 0,
        end: 0,
        mark: None,
        gap: Gap::None,
    };
    for k in body.outermost() {
        let token = body[k];
        if token.is_separator() {
            if k > slot.start {
                slots.push(Slot { end: k, ..slot });
                slot = Slot {
                    start: k + 1,
                    end: 0,
                    mark: Some(token.kind),
                    gap: token.gap,
                };
            } else if k > 0 && ends_row(body, k) {
                slot = Slot {
                    start: k + 1,
                    gap: slot.gap.max(token.gap),
                    ..slot
                };
            } else {
                return Err(body.slice(k..=k).error(
                    "an entry is missing before this",
                    "write 0 for a zero coefficient, or remove the extra separator",
                ));
            }
        } else if k == slot.start {
            slot.gap = slot.gap.max(token.gap);
        } else if starts_entry(body, slot.start, k, has_marks, notes) {
            slots.push(Slot { end: k, ..slot });
            slot = Slot {
                start: k,
                end: 0,
                mark: None,
                gap: token.gap,
            };
        }
    }
    slots.extend((slot.start < body.len()).then_some(Slot {
        end: body.len(),
        ..slot
    }));
    Ok(slots)
}

/// Spreadsheets fill rows up with empty cells.
fn ends_row(body: Tokens, k: usize) -> bool {
    body[k + 1..]
        .iter()
        .take(256)
        .find(|t| t.gap == Gap::Line || !t.is_separator())
        .is_some_and(|t| t.gap == Gap::Line)
}

/// Whether white space alone starts a new entry at `k`: yes in `1 -2`, no in `1 - 2`.
fn starts_entry(
    body: Tokens,
    start: usize,
    k: usize,
    has_marks: bool,
    notes: &mut Vec<String>,
) -> bool {
    let (last, token) = (body[k - 1], body[k]);
    if token.gap == Gap::None || !last.ends_value() {
        return false;
    }
    if !token.is_sign() {
        let begins = matches!(
            token.kind,
            TokenKind::Number
                | TokenKind::Vulgar
                | TokenKind::Letter(_)
                | TokenKind::Word
                | TokenKind::Open(_)
                | TokenKind::Frac
                | TokenKind::Quote
        );
        // In `1, 2 i` and `1 + 2 I` the i is a factor, and so are the brackets in `(1+i) (1-i), 2`.
        let in_sum = || {
            body[start + 1..k]
                .iter()
                .take(8)
                .any(|t| t.is_sign() && t.gap > Gap::None)
        };
        let factor = token.gap < Gap::Tab
            && token.kind != TokenKind::Number
            && (has_marks || (token.is_imaginary_unit() && in_sum()));
        return begins && !factor;
    }
    if token.gap >= Gap::Tab {
        return true;
    }
    let attached = body.get(k + 1).is_some_and(|next| next.gap == Gap::None);
    if has_marks || !attached {
        return false;
    }
    // numpy pads between the two parts of a complex number: `[1. +2.j  2.5-1.j]`.
    let imaginary = last.kind == TokenKind::Number
        && body
            .get(k + 2)
            .is_some_and(|t| t.gap == Gap::None && t.is_imaginary_unit());
    let joined = imaginary
        && (token.kind == TokenKind::Plus
            || body.text_at(k + 1).contains('.') && body.text_at(k + 2) == "j");
    if imaginary && !joined {
        note(notes, || {
            format!("read {} as two entries", body.slice(k - 1..=k + 2).quoted())
        });
    }
    !joined
}
