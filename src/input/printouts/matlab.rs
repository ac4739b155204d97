//! MATLAB and Octave: a name, a size, a common factor, and rows that wrap under `Columns 1 through 8`.

use super::{
    Printout, Recognised, check_count, lines, named, natural, push_vector, rewritten, size,
};
use crate::error::Error;
use crate::input::characters::is_raised;
use crate::input::entries::Entries;
use crate::input::unexpected::left_out;

/// Text with more characters than this could have been wrapped by numpy.
const NUMPY_LINE: usize = 70;
/// How many entries numpy prints on each side of its `...`.
const NUMPY_EDGE: usize = 3;

pub(super) fn display(printout: Printout) -> Recognised {
    let mut rows = lines(printout.text).filter(|&line| line != ">>").peekable();
    let after_name = rows.peek().copied().and_then(after_name);
    if after_name.is_some() {
        rows.next();
    }
    let size_line = match after_name {
        Some("") | None => rows.next_if(|line| announced(line).is_some()),
        Some(rest) => Some(rest),
    };
    let factor = rows.peek().copied().and_then(common_factor);
    if factor.is_some() {
        rows.next();
    }
    let Some(&first) = rows.peek() else {
        return Ok(None);
    };
    let wraps = columns(first).is_some();
    let is_plain = (after_name.is_some() || size_line.is_some()) && is_numbers(first);
    let continues_sum = first.starts_with('+') || first.starts_with("- ");
    let is_own = wraps || (is_numbers(first) && factor.is_some()) || is_plain;
    if !is_own || continues_sum {
        return Ok(None);
    }
    let mut entries = Entries::new(printout.source);
    if wraps {
        push_wrapped(&mut entries, rows)?;
    } else {
        push_vector(&mut entries, rows)?;
    }
    if let Some(line) = size_line {
        check_count(&entries, line, announced(line).unwrap_or(0))?;
    }
    if let Some(written) = factor {
        let factor = entries.value(written)?;
        for entry in &mut entries.list {
            *entry = &*entry * &factor;
        }
        let note = format!("multiplied every entry by the common factor {written}");
        entries.notes.push(note);
    }
    let reading = entries.into_reading(printout.order);
    named(reading, "a vector from MATLAB or Octave")
}

/// What follows `ans =`, if that is nothing or a size.
fn after_name(line: &str) -> Option<&str> {
    let (name, rest) = line.split_once('=')?;
    let name = name.trim_end();
    let rest = rest.trim_start();
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    (is_name && (rest.is_empty() || announced(rest).is_some())).then_some(rest)
}

/// The count in `3×1`, `1×4 complex` or `1x4 int32 row vector`.
fn announced(line: &str) -> Option<usize> {
    let mut words = line.split_whitespace();
    let count = size(words.next()?)?;
    let is_word = |word: &str| word.len() > 2 && word.starts_with(char::is_alphabetic);
    words.all(is_word).then_some(count)
}

/// `1.0e+03 *`, `10³ ×` or `Common scale factor is 1000`. A short one, so that scaling stays cheap.
fn common_factor(line: &str) -> Option<&str> {
    let factor = line.strip_suffix(['*', '×']);
    let factor = factor
        .or(line.strip_prefix("Common scale factor is"))?
        .trim();
    let is_float = factor.len() < 12 && factor.parse().is_ok_and(f64::is_normal);
    let raised = factor
        .strip_prefix("10")
        .filter(|power| (1..=3).contains(&power.chars().count()) && power.chars().all(is_raised));
    (is_float || raised.is_some()).then_some(factor)
}

fn is_numbers(line: &str) -> bool {
    let fits = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".+-/ei⋯".contains(c);
    line.chars().all(fits) && !line.ends_with(['+', '-'])
}

struct Columns {
    first: usize,
    last: usize,
}

/// `Columns 1 through 8:`, `Columns 9 and 10` or `Column 9`.
fn columns(line: &str) -> Option<Columns> {
    let words: Vec<&str> = line
        .trim_end_matches(':')
        .split_whitespace()
        .take(5)
        .collect();
    let [first, last] = match words[..] {
        ["Columns", first, "through" | "and", last] => [first, last],
        ["Column", only] => [only, only],
        _ => return None,
    };
    Some(Columns {
        first: natural(first)?,
        last: natural(last)?,
    })
}

fn push_wrapped<'a>(
    entries: &mut Entries,
    mut rows: impl Iterator<Item = &'a str>,
) -> Result<(), Error> {
    while let Some(heading) = rows.next() {
        let next = entries.list.len() + 1;
        let Some(columns) = columns(heading).filter(|columns| columns.first == next) else {
            return Err(entries.blame(
                heading,
                format!("the heading of column {next} should stand here"),
                "copy the whole printout of one row, with nothing left out",
            ));
        };
        // A spreadsheet's header `Column 1` stands above a whole column.
        if columns.last == 1 {
            let column: Vec<&str> = rows.collect();
            return push_first_column(entries, heading, &column);
        }
        if let Some(row) = rows.next() {
            entries.push_row(row)?;
        }
        check_count(entries, heading, columns.last)?;
    }
    Ok(())
}

/// Under `Column 1` comes a column, or one entry and then `Column 2`.
fn push_first_column(entries: &mut Entries, heading: &str, rows: &[&str]) -> Result<(), Error> {
    if let [first, next, ..] = rows
        && columns(next).is_some()
    {
        entries.push_row(first)?;
        check_count(entries, heading, 1)?;
        return push_wrapped(entries, rows[1..].iter().copied());
    }
    push_vector(entries, rows.iter().copied())?;
    check_count(entries, heading, entries.list.len().max(1))
}

/// A bracketed list whose every line but the last ends in `...`.
pub(super) fn continued(printout: Printout) -> Recognised {
    let mut rows = lines(printout.text);
    let Some(first) = rows.next().filter(|first| first.ends_with("...")) else {
        return Ok(None);
    };
    let mut joined = first.to_owned();
    for row in rows {
        if !joined.ends_with("...") || row.starts_with("...") {
            return Ok(None);
        }
        joined.truncate(joined.len() - "...".len());
        joined.push(' ');
        joined += row;
    }
    if !first.contains('[') || !joined.contains(']') {
        return Ok(None);
    }
    let found = rewritten(
        &joined,
        printout.order,
        "a MATLAB list, continued with `...`",
    )?;
    let count = found.as_ref().map_or(0, |list| list.coefficients.len());
    if count == 2 * NUMPY_EDGE && joined.len() > NUMPY_LINE {
        return Err(left_out());
    }
    Ok(found)
}
