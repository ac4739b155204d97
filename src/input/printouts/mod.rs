//! What other tools print, recognised by its shape before the grammar can mistake it.
//!
//! A form gives `None` for text that is not its own. Once it knows its tool, it reads every line or refuses.

pub(super) mod contest;
pub(super) mod cpp;
mod indexed;
mod julia;
mod matlab;
mod numpy;
mod prompt;
mod r;
mod sympy;
mod table;
pub(super) mod two_dimensional;

use super::entries::Entries;
use super::token::{TokenKind, Tokens};
use super::{Order, Reading, read_part};
use crate::error::Error;

pub(super) use self::prompt::output_start;

/// The reading, if the text has the form's shape.
type Recognised = Result<Option<Reading>, Error>;

/// Some text that may be a printout.
#[derive(Clone, Copy)]
pub(super) struct Printout<'a> {
    /// The whole text, which errors point into.
    pub source: &'a str,
    /// The slice of it after any command.
    pub text: &'a str,
    pub order: Order,
}

const FORMS: [fn(Printout) -> Recognised; 12] = [
    r::vector,
    r::matrix,
    julia::array,
    two_dimensional::read,
    matlab::display,
    matlab::continued,
    cpp::pairs,
    indexed::read,
    table::read,
    numpy::latex,
    sympy::column,
    contest::counted_list,
];

pub(super) fn read(printout: Printout) -> Recognised {
    for form in FORMS {
        if let Some(reading) = form(printout)? {
            return Ok(Some(reading));
        }
    }
    Ok(None)
}

/// The note for a spelling that the grammar takes from one tool.
pub(super) fn dialect(tokens: Tokens) -> Option<&'static str> {
    (0..tokens.len()).find_map(|k| match (tokens[k].kind, tokens.text_at(k)) {
        (TokenKind::Letter(_), "im") => Some("read `im` as Julia's imaginary unit"),
        (TokenKind::Slash, "//") => Some("read `//` as Julia's fraction bar"),
        (TokenKind::Equals, "<-") => Some("read this as an assignment in R"),
        (TokenKind::Number, number) if number.contains('^') => {
            Some("read `*^` as Mathematica's power of ten")
        }
        _ => None,
    })
}

/// The lines that are neither blank nor the fence of a code block, trimmed.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    // Searching for one character at a time is many times faster on long lines.
    let trimmed = text
        .lines()
        .flat_map(|line| line.split('\r'))
        .map(str::trim);
    trimmed.filter(|line| !line.is_empty() && !is_fence(line))
}

fn is_fence(line: &str) -> bool {
    line.strip_prefix("```")
        .is_some_and(|language| language.chars().all(char::is_alphabetic))
}

fn named(mut reading: Reading, what: &str) -> Recognised {
    reading.notes.insert(0, format!("read this as {what}"));
    Ok(Some(reading))
}

/// Reads a printout that was put into the grammar's own spelling. Its places mean nothing to the user.
fn rewritten(text: &str, order: Order, what: &str) -> Recognised {
    match read_part(text, 0..text.len(), order) {
        Ok(reading) => named(reading, what),
        Err(error) => Err(Error::new(error.cause(), error.remedy()).within(what)),
    }
}

/// Appends one row, or one column.
fn push_vector<'a>(
    entries: &mut Entries,
    rows: impl Iterator<Item = &'a str>,
) -> Result<(), Error> {
    let before = entries.list.len();
    for (k, row) in rows.enumerate() {
        entries.push_row(row)?;
        if k > 0 && entries.list.len() - before != k + 1 {
            return Err(not_a_vector(entries, row));
        }
    }
    Ok(())
}

fn not_a_vector(entries: &Entries, line: &str) -> Error {
    entries.blame(
        line,
        "this is a table of several rows and columns, not one list",
        "print just the row or the column that you mean",
    )
}

/// Checks the number of entries against what a heading announced.
fn check_count(entries: &Entries, heading: &str, announced: usize) -> Result<(), Error> {
    let found = entries.list.len();
    if found == announced && found > 0 {
        return Ok(());
    }
    Err(entries.blame(
        heading,
        format!("by this there should be {announced} entries so far, but there are {found}"),
        "copy the whole printout of one vector, with nothing left out",
    ))
}

/// The number of entries in a size such as `3×1` or `1x4`.
fn size(word: &str) -> Option<usize> {
    let (rows, columns) = word.split_once(['×', 'x'])?;
    natural(rows)?.checked_mul(natural(columns)?)
}

/// Digits alone: `parse` would also take a plus sign.
fn natural(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}
