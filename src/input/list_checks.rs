//! Refuses the lists that could be read in two ways.

use super::notes::note;
use super::token::{Bracket, Gap, TokenKind, Tokens};
use crate::error::Error;

/// Where an entry stands among the tokens, and what parts it from the one before.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub start: usize,
    pub end: usize,
    /// The comma or semicolon before it.
    pub mark: Option<TokenKind>,
    /// The white space before it, on either side of the mark.
    pub gap: Gap,
}

pub(super) fn check(
    body: Tokens,
    slots: &[Slot],
    bracketed: bool,
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    check_shape(body, slots, bracketed)?;
    check_entries(body, slots, bracketed)?;
    check_blanks(body, slots, notes)?;
    check_digit_groups(body, slots, notes)?;
    Ok(())
}

/// A list is one row or one column, with one kind of separator.
fn check_shape(body: Tokens, slots: &[Slot], bracketed: bool) -> Result<(), Error> {
    let entry = |slot: &Slot| body.slice(slot.start..slot.end);
    let later = slots.get(1..).unwrap_or_default();
    let mut in_row = later.iter().filter(|slot| slot.gap < Gap::Line);
    let Some(first) = in_row.next() else {
        return Ok(());
    };
    if let Some(other) = in_row.find(|slot| slot.mark != first.mark) {
        return Err(entry(other).error(
            "the separator changes before this entry",
            "give one row or one column, with the same separator throughout and a point in decimals",
        ));
    }
    if let Some(row) = later.iter().find(|slot| {
        slot.gap == Gap::Line && slot.mark != first.mark
            || !bracketed && slot.gap == Gap::Line && slot.mark.is_none()
    }) {
        return Err(entry(row).error(
            "this is a table of several rows and columns, not one list",
            "give one row or one column, with a point in decimals; put [ ] around a list that wraps",
        ));
    }
    if first.mark.is_none() {
        // MATLAB prints `1.0 + 2.0i   3.0`, but `1 - 2 3` is anyone's guess.
        let spaced = |slot: &&Slot| {
            entry(slot).iter().skip(1).any(|t| t.gap > Gap::None) && entry(slot).inside().is_none()
        };
        if let Some(slot) = slots
            .iter()
            .filter(spaced)
            .find(|slot| slot.end - slot.start > 2 && !body[slot.end - 1].is_imaginary_unit())
        {
            return Err(entry(slot).error(
                "spaces stand both between the entries and inside this one",
                "part the entries with commas",
            ));
        }
    }
    Ok(())
}

/// Refuses the ways spreadsheets write a negative or a missing number, which read as something else.
fn check_entries(body: Tokens, slots: &[Slot], bracketed: bool) -> Result<(), Error> {
    let entries = || slots.iter().map(|slot| body.slice(slot.start..slot.end));
    let any_bare = entries().any(|entry| entry.inside().is_none());
    for entry in entries() {
        let fault = match entry[..] {
            [open, number, _]
                if any_bare
                    && slots.len() > 1
                    && (open.kind, number.kind)
                        == (TokenKind::Open(Bracket::Round), TokenKind::Number) =>
            {
                (
                    "a number in brackets may be an accountant's negative",
                    "write it with a minus sign, or without the brackets",
                )
            }
            [first, second]
                if first.kind == TokenKind::Quote && second.kind == TokenKind::Quote =>
            {
                ("an entry is missing here", "write 0 for a zero coefficient")
            }
            _ if !bracketed
                && slots.len() > 1
                && entry.iter().skip(1).any(|t| t.gap == Gap::Line) =>
            {
                (
                    "this entry runs on into the next line",
                    "write one whole number on each line, with its sign in front",
                )
            }
            _ => continue,
        };
        return Err(entry.error(fault.0, fault.1));
    }
    Ok(())
}

/// An empty cell of a spreadsheet leaves only an extra tab or line, and would shift the powers.
fn check_blanks(body: Tokens, slots: &[Slot], notes: &mut Vec<String>) -> Result<(), Error> {
    let count = |pair: &[Slot], blank: char| {
        let between =
            &body.source[body[pair[0].end - 1].end as usize..body[pair[1].start].start as usize];
        between.matches(blank).count()
    };
    let uneven = |gap: Gap, blank: char| {
        let pairs = || slots.windows(2).filter(move |pair| pair[1].gap == gap);
        let least = pairs().map(|pair| count(pair, blank)).min()?;
        // Even spacing is only layout, but it takes two gaps to be even.
        let usual = if pairs().nth(1).is_some() { least } else { 1 };
        pairs()
            .find(|pair| count(pair, blank) > usual)
            .map(|pair| body.slice(pair[1].start..pair[1].end))
    };
    if let Some(entry) =
        uneven(Gap::Tab, '\t').filter(|_| slots.iter().all(|slot| slot.mark.is_none()))
    {
        return Err(entry.error(
            "an entry is missing before this",
            "write 0 in the empty cell, or remove the extra tab",
        ));
    }
    let indented = body[0].gap == Gap::Tab && slots.get(1).is_some_and(|slot| slot.gap == Gap::Tab);
    if let Some(entry) = uneven(Gap::Line, '\n').or(indented.then(|| body.slice(..slots[0].end))) {
        note(notes, || {
            format!(
                "skipped a blank before {}; write 0 there if it is a coefficient",
                entry.quoted()
            )
        });
    }
    Ok(())
}

/// Looks out for `1,000` and `1 000`, which a list would otherwise take for two entries.
fn check_digit_groups(body: Tokens, slots: &[Slot], notes: &mut Vec<String>) -> Result<(), Error> {
    let later = slots.get(1..).unwrap_or_default();
    let tight = |slot: &&Slot| slot.mark == Some(TokenKind::Comma) && slot.gap == Gap::None;
    let before = |slot: &Slot| slot.start - 1 - usize::from(slot.mark.is_some());
    let pair = |slot: &Slot| body.slice(before(slot)..=slot.start);
    let grouped = |slot: &Slot| could_group_digits(body, before(slot), slot.start);
    for slot in later
        .iter()
        .filter(|slot| tight(slot) || slot.mark.is_none() && slot.gap < Gap::Tab)
    {
        let leading_zero = matches!(body.text_at(slot.start).as_bytes(), [b'0', b'0'..=b'9', ..]);
        if leading_zero && (tight(&slot) || grouped(slot)) || slot.gap == Gap::Thin && grouped(slot)
        {
            return Err(grouped_or_not(pair(slot)));
        }
    }
    let Some(first) = later.iter().find(tight) else {
        return Ok(());
    };
    let mixed = later
        .iter()
        .any(|slot| !tight(&slot) && slot.gap < Gap::Line);
    if mixed && later.iter().filter(tight).all(grouped) {
        return Err(grouped_or_not(pair(first)));
    }
    let in_pairs = !later
        .windows(2)
        .any(|two| two.iter().all(|slot| tight(&slot)));
    let european = || {
        body.text_at(before(first))
            .split_once('.')
            .is_some_and(|(_, group)| group.len() == 3)
    };
    if mixed && in_pairs || later.len() == 1 && (grouped(first) || european()) {
        note(notes, || {
            format!("read {} as two entries", pair(first).quoted())
        });
    }
    Ok(())
}

pub(super) fn could_group_digits(body: Tokens, high: usize, low: usize) -> bool {
    let (high, low) = (body.text_at(high), body.text_at(low));
    let digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let low = low.split('.').next().unwrap_or(low);
    (1..=3).contains(&high.len())
        && digits(high)
        && !high.starts_with('0')
        && low.len() == 3
        && digits(low)
}

pub(super) fn grouped_or_not(place: Tokens) -> Error {
    place.error(
        format!("{} could be one number or two", place.quoted()),
        "leave out thousands separators, write decimals with a point, and part the entries with a comma and a space",
    )
}
