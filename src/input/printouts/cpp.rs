//! C++'s `std::complex`, which prints as `(re,im)`.

use super::{Printout, Recognised, named};
use crate::input::entries::Entries;

/// The two parts of `(6,-4)`.
pub(super) fn parts(cell: &str) -> Option<[&str; 2]> {
    let inside = cell.trim().strip_prefix('(')?.strip_suffix(')')?;
    let (re, im) = inside.split_once(',')?;
    let is_float = |part: &str| part.trim().parse::<f64>().is_ok();
    (is_float(re) && is_float(im)).then_some([re, im])
}

/// Whether the text is `(1,2) (3,4)`, which as a lone operand is two factors.
pub(in crate::input) fn could_be_factors(text: &str) -> bool {
    let cells: Vec<&str> = unnamed(text).split_inclusive(')').take(3).collect();
    cells.len() == 2 && cells.iter().all(|cell| parts(cell).is_some())
}

/// Without an `X =` or a `result:` in front.
fn unnamed(text: &str) -> &str {
    match text.split_once([':', '=']) {
        Some((name, values)) if name.chars().all(|c| c.is_alphabetic() || c == ' ') => {
            values.trim()
        }
        _ => text.trim(),
    }
}

pub(super) fn pairs(printout: Printout) -> Recognised {
    if !printout.text.contains(')') {
        return Ok(None);
    }
    let text = unnamed(printout.text);
    let bracketed = text.strip_prefix(['[', '{']);
    let inside = bracketed.and_then(|rest| rest.strip_suffix([']', '}']));
    let is_separator = |c: char| c.is_whitespace() || c == ',' || c == ';';
    let cells = inside.unwrap_or(text).trim_end_matches(is_separator);
    let cells = cells.split_inclusive(')');
    let pair = |cell| parts(str::trim_start_matches(cell, is_separator));
    // Python prints tuples as `[(0, 4), (3, 1)]`, and those could as well be powers and coefficients.
    let are_tuples =
        text.contains("), (") && text.matches(", ").count() >= text.matches('(').count();
    let are_apart = cells.clone().skip(1).all(|cell| !cell.starts_with('('));
    let several = cells.clone().nth(1).is_some();
    if !several || are_tuples || !are_apart || !cells.clone().all(|cell| pair(cell).is_some()) {
        return Ok(None);
    }
    let mut entries = Entries::new(printout.source);
    for [re, im] in cells.filter_map(pair) {
        let value = entries.complex(re, im)?;
        entries.push(value)?;
    }
    let reading = entries.into_reading(printout.order);
    named(reading, "complex numbers from C++, each (re,im)")
}
