//! R's vectors, whose lines start with an index such as `[1]`, and its one-row or one-column matrices.

use super::{Printout, Recognised, check_count, lines, named, natural, not_a_vector};
use crate::error::Error;
use crate::input::entries::Entries;

/// The lines, without the marks that knitr and reprex put before output, or a last prompt.
fn output(text: &str) -> impl Iterator<Item = &str> {
    lines(text).filter(|&line| line != ">").map(|line| {
        let unmarked = line.strip_prefix("#>").or(line.strip_prefix("##"));
        unmarked.unwrap_or(line).trim_start()
    })
}

struct Row<'a> {
    /// Of the first value, from 1.
    index: usize,
    values: &'a str,
}

fn row<'a>(line: &'a str, closing: &str) -> Option<Row<'a>> {
    let (index, values) = line.strip_prefix('[')?.split_once(closing)?;
    let unsigned = values.strip_prefix([' ', '\u{a0}'])?.trim_start();
    let unsigned = unsigned.trim_start_matches(['-', '"']);
    unsigned.starts_with(char::is_alphanumeric).then_some(Row {
        index: natural(index.trim())?,
        values,
    })
}

fn stray(entries: &Entries, line: &str) -> Error {
    entries.blame(
        line,
        "this line does not continue R's vector",
        "copy the whole printout of one vector; if R left entries out, raise options(max.print)",
    )
}

pub(super) fn vector(printout: Printout) -> Recognised {
    let first = output(printout.text).next();
    if first.and_then(|line| row(line, "]")).is_none() {
        return Ok(None);
    }
    let mut entries = Entries::new(printout.source);
    for line in output(printout.text) {
        match row(line, "]") {
            Some(row) if row.index == entries.list.len() + 1 => entries.push_row(row.values)?,
            _ => return Err(stray(&entries, line)),
        };
    }
    named(entries.into_reading(printout.order), "a vector from R")
}

pub(super) fn matrix(printout: Printout) -> Recognised {
    let Some(first) = output(printout.text).next() else {
        return Ok(None);
    };
    if !first.starts_with("[,1]") {
        return Ok(None);
    }
    let is_column = first == "[,1]";
    let mut entries = Entries::new(printout.source);
    let mut columns = 0;
    for line in output(printout.text) {
        if line.starts_with(&format!("[,{}]", columns + 1)) {
            columns += line.split_whitespace().count();
            continue;
        }
        let row = row(line, ",]").ok_or_else(|| stray(&entries, line))?;
        entries.push_row(row.values)?;
        if row.index > 1 && columns > 1 {
            return Err(not_a_vector(&entries, line));
        }
        check_count(&entries, line, if is_column { row.index } else { columns })?;
    }
    if !is_column || entries.list.is_empty() {
        check_count(&entries, first, columns)?;
    }
    named(entries.into_reading(printout.order), "a matrix from R")
}
