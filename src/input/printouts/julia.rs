//! Julia's arrays: under a line such as `4-element Vector{ComplexF64}:`, or as `ComplexF64[…]`.

use super::{Printout, Recognised, check_count, lines, named, natural, push_vector, size};
use crate::input::entries::Entries;

const TYPES: [&str; 8] = [
    "Complex", "Float", "Int", "UInt", "Big", "Rational", "Any", "Real",
];

pub(super) fn array(printout: Printout) -> Recognised {
    let mut rows = lines(printout.text).filter(|&line| line != "julia>");
    let Some(first) = rows.next() else {
        return Ok(None);
    };
    let mut entries = Entries::new(printout.source);
    if let Some(count) = announced(first) {
        push_vector(&mut entries, rows)?;
        check_count(&entries, first, count)?;
    } else if let Some(list) = typed_list(printout.text.trim()) {
        let count = entries.push_row(list)?;
        check_count(&entries, first, count.max(1))?;
    } else {
        return Ok(None);
    }
    named(entries.into_reading(printout.order), "an array from Julia")
}

fn announced(heading: &str) -> Option<usize> {
    let (shape, kind) = heading.strip_suffix(':')?.split_once(' ')?;
    let count = shape.strip_suffix("-element").and_then(natural);
    count.or(size(shape)).filter(|_| kind.contains('{'))
}

fn typed_list(text: &str) -> Option<&str> {
    let (kind, list) = text.strip_suffix(']')?.split_once('[')?;
    let is_type = TYPES.iter().any(|name| kind.starts_with(name))
        && kind
            .chars()
            .all(|c| c.is_alphanumeric() || "{}".contains(c));
    is_type.then_some(list)
}
