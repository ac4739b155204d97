//! A column that sympy's `pprint` draws in tall brackets. Its polynomials are two-dimensional.

use super::{Printout, Recognised, check_count, lines, named, push_vector};
use crate::input::entries::Entries;

pub(super) fn column(printout: Printout) -> Recognised {
    let inside = |line| str::strip_prefix(line, ['⎡', '⎢', '⎣'])?.strip_suffix(['⎤', '⎥', '⎦']);
    let rows = lines(printout.text);
    let text = printout.text.trim();
    // Entries that take one line each have a blank one between them.
    let is_spaced =
        |(k, line)| inside(line).is_some_and(|row| row.trim().is_empty() == (k % 2 == 1));
    if !text.starts_with('⎡') || !text.ends_with('⎦') || !rows.clone().enumerate().all(is_spaced)
    {
        return Ok(None);
    }
    let mut entries = Entries::new(printout.source);
    push_vector(&mut entries, rows.clone().step_by(2).filter_map(inside))?;
    check_count(&entries, text, rows.count().div_ceil(2))?;
    named(entries.into_reading(printout.order), "a column from sympy")
}
