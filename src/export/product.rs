//! What `multiply` prints.

use std::io::{self, Write};

use crate::input::Order;
use crate::math::{Coefficient, Polynomial};
use crate::notation::{self, Typed, latex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    List,
    Latex,
    Json,
}

/// A list comes out in the `order` that lists are read in, so that it can be read back.
pub(crate) fn write(
    out: &mut impl Write,
    product: &Polynomial,
    letter: char,
    format: Format,
    order: Order,
) -> io::Result<()> {
    let list = product.coefficients();
    match format {
        Format::Text => write!(out, "{}", Typed(list, letter))?,
        Format::List if order == Order::Ascending => joined(out, list.iter(), b",")?,
        Format::List => joined(out, list.iter().rev(), b",")?,
        Format::Latex => {
            let letter = if letter.is_ascii() { letter } else { 'x' };
            for (_, term) in notation::terms(list, letter) {
                out.write_all(latex::symbols(&term).as_bytes())?;
            }
        }
        // A coefficient's text holds nothing that JSON would escape.
        Format::Json => {
            out.write_all(b"{\"coefficients\": [\"")?;
            joined(out, list.iter(), b"\", \"")?;
            out.write_all(b"\"]}")?;
        }
    }
    out.write_all(b"\n")
}

fn joined<'a, const N: usize>(
    out: &mut impl Write,
    list: impl Iterator<Item = &'a Coefficient>,
    separator: &[u8; N],
) -> io::Result<()> {
    let mut digits = itoa::Buffer::new();
    for (k, c) in list.enumerate() {
        if k > 0 {
            out.write_all(separator)?;
        }
        match c.to_i64() {
            Some(word) => out.write_all(digits.format(word).as_bytes())?,
            None => write!(out, "{c}")?,
        }
    }
    Ok(())
}
