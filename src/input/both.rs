//! One text that holds both operands, a line each.

use super::entries::span_of;
use super::printouts::{contest, lines};
use super::{Order, Reading, read_part};
use crate::error::Error;

const NOTE: &str = "read the two lines as A and B";

/// Two lines of bare numbers, perhaps under their lengths.
pub(super) fn bare_lists(text: &str, order: Order) -> Result<Option<Vec<Reading>>, Error> {
    let Some(mut readings) = contest::read_both(text, order)? else {
        return Ok(None);
    };
    readings[0].notes.insert(0, NOTE.into());
    Ok(Some(readings))
}

/// Two lines that make no sense together, if each is an operand and they are not two numbers.
pub(super) fn separate_lines(text: &str, order: Order) -> Option<Vec<Reading>> {
    let [first, second] = two_lines(text)?;
    let is_named = |line: &str| line.contains(['=', ':']);
    let runs_on = first.ends_with([',', ';']) && !is_named(first);
    if contest::is_bare(first) || runs_on || is_named(first) != is_named(second) {
        return None;
    }
    let mut a = read_part(text, span_of(first, text), order).ok()?;
    let b = read_part(text, span_of(second, text), order).ok()?;
    // A lone letter is a heading.
    let is_heading = first.chars().all(char::is_alphabetic);
    if is_heading || (a.coefficients.len() == 1 && b.coefficients.len() == 1) {
        return None;
    }
    a.notes.insert(0, NOTE.into());
    Some(vec![a, b])
}

/// Whether the second line starts afresh, although a PDF's `x`, `2 + 1` also breaks before a digit.
pub(super) fn are_two_sums(text: &str) -> bool {
    two_lines(text).is_some_and(|[first, second]| {
        let is_sum = |line: &str| line.chars().skip(1).any(|c| matches!(c, '+' | '-' | '−'));
        is_sum(first)
            && first.ends_with(|c: char| c.is_alphabetic() || c == ')')
            && second.starts_with(|c: char| c.is_ascii_digit())
            && second.contains(|c: char| c.is_alphabetic() && !"ijIeE".contains(c))
    })
}

fn two_lines(text: &str) -> Option<[&str; 2]> {
    lines(text).take(3).collect::<Vec<_>>().try_into().ok()
}
