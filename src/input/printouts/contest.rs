//! The files of programming contests: lines of bare numbers, often under their lengths or degrees.

use super::{Printout, Recognised, lines, named, natural};
use crate::error::Error;
use crate::input::entries::span_of;
use crate::input::{Order, Reading, read_part};

const MOST_LINES: usize = 4;

/// Whether a line is numbers alone, and does not run on into the next.
pub(in crate::input) fn is_bare(line: &str) -> bool {
    let fits = |byte: u8| matches!(byte, b'0'..=b'9' | b' ' | b'\t' | b'+'..=b'/' | b';' | b'e' | b'i' | b'j');
    line.ends_with(|c: char| c.is_ascii_digit() || ".ij".contains(c))
        && line.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c))
        && line.bytes().all(fits)
}

/// The lines, if they are few and all bare.
fn bare_lines(text: &str) -> Option<Vec<&str>> {
    let rows: Vec<&str> = lines(text).take(MOST_LINES + 1).collect();
    let few = (2..=MOST_LINES).contains(&rows.len());
    (few && rows.iter().all(|line| is_bare(line))).then_some(rows)
}

/// What the numbers on a first line are.
fn meaning(counts: &[usize], lists: &[&Reading]) -> Option<&'static str> {
    let all_are = |extra: usize| {
        let mut pairs = counts.iter().cycle().zip(lists);
        pairs.all(|(count, list)| count.checked_add(extra) == Some(list.coefficients.len()))
    };
    if counts.len() > lists.len() {
        None
    } else if all_are(0) {
        Some("length")
    } else {
        all_are(1).then_some("degree")
    }
}

fn counts(line: &str) -> Option<Vec<usize>> {
    let words = line.split([' ', '\t', ',']).filter(|word| !word.is_empty());
    words
        .take(MOST_LINES)
        .map(natural)
        .collect::<Option<Vec<_>>>()
        .filter(|counts| !counts.is_empty())
}

/// One list under its length or its degree.
pub(super) fn counted_list(printout: Printout) -> Recognised {
    let first = lines(printout.text).next().and_then(natural);
    let Some((count, rows)) = first.zip(bare_lines(printout.text)) else {
        return Ok(None);
    };
    let [_, row] = rows[..] else {
        return Ok(None);
    };
    let list = read_part(
        printout.source,
        span_of(row, printout.source),
        printout.order,
    )?;
    match meaning(&[count], &[&list]) {
        Some(meaning) if list.coefficients.len() > 1 => {
            named(list, &format!("a list under its {meaning}"))
        }
        _ => Ok(None),
    }
}

/// Two lists, with their counts on one line above both, on a line above each, or nowhere.
pub(in crate::input) fn read_both(text: &str, order: Order) -> Result<Option<Vec<Reading>>, Error> {
    let Some(rows) = bare_lines(text) else {
        return Ok(None);
    };
    // `1,5` above `2,25` may be a column with decimal commas.
    let is_one_decimal =
        |row: &&str| row.matches(',').count() <= 1 && !row.contains([' ', '\t', ';', '.']);
    if rows.iter().all(is_one_decimal) {
        return Ok(None);
    }
    let mut all = Vec::new();
    for row in &rows {
        all.push(read_part(text, span_of(row, text), order)?);
    }
    if all.iter().all(|row| row.coefficients.len() == 1) {
        return Ok(None);
    }
    let blame = |cause: &str, remedy: &str| Error::new(cause, remedy).at(span_of(rows[0], text));
    let announced = match rows[..] {
        [first, _] => {
            if natural(first).is_some_and(|count| meaning(&[count], &[&all[1]]).is_some()) {
                return Err(blame(
                    "this could be the length or degree of the list below, or the first of two operands",
                    "remove it if it is a count; give it as an operand of its own if it is a factor",
                ));
            }
            return Ok(Some(all));
        }
        [first, _, _] => counts(first),
        [first, _, third, _] => natural(first).zip(natural(third)).map(|(n, m)| vec![n, m]),
        _ => None,
    };
    let Some(announced) = announced else {
        return Ok(None);
    };
    if all.len() == MOST_LINES {
        all.remove(2);
    }
    all.remove(0);
    let Some(meaning) = meaning(&announced, &[&all[0], &all[1]]) else {
        return Err(blame(
            &format!(
                "this is a table, or two lists of {} and {} entries under something other than their lengths or degrees",
                all[0].coefficients.len(),
                all[1].coefficients.len()
            ),
            "give one row, one column, or two rows for A and B; give a modulus with --mod",
        ));
    };
    let note = format!("took the other numbers for each list's {meaning}, as in a contest's file");
    all[0].notes.insert(0, note);
    Ok(Some(all))
}
