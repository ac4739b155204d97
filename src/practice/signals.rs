//! Answers as a signals course writes them: `X[1] = 1+j3`, `W₈³`.

use crate::error::{Error, excerpt};
use crate::math::Modulus;
use crate::notation::unlowered;

/// The same answer in the forms that any answer may take.
pub(super) fn in_plain_form(text: &str, points: usize) -> Result<String, Error> {
    let mut text = with_one_root(&without_names(text), points)?;
    for digit in '0'..='9' {
        text = text.replace(&format!("j{digit}"), &format!("j*{digit}"));
    }
    Ok(text)
}

pub(super) fn how_to_write(modulus: Option<Modulus>) -> &'static str {
    match modulus {
        Some(_) => "write whole numbers, or powers like W^3",
        None => "write numbers like 3, 1+3j, 1-sqrt(2), 0.707 or W^3",
    }
}

/// Drops each `X[1] =` and `x(n) =`.
fn without_names(text: &str) -> String {
    let mut entries = Vec::new();
    for entry in text.split(',') {
        entries.push(match entry.split_once('=') {
            Some((name, value)) if name.trim().starts_with(['x', 'X', 'h', 'H', 'y', 'Y', 'z']) => {
                value
            }
            Some(_) | None => entry,
        });
    }
    entries.join(",")
}

/// Writes W with any subscript as a power of the walk's own root: at N = 8, `W_4` is `(W^2)`.
fn with_one_root(text: &str, points: usize) -> Result<String, Error> {
    let mut pieces = text.split(['W', 'w']);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let Subscripted { subscript, rest } = Subscripted::of(piece);
        if subscript.is_empty() || subscript == "N" {
            plain += "W";
        } else if let Ok(order) = subscript.parse::<usize>()
            && points.is_multiple_of(order)
        {
            plain += &format!("(W^{})", points / order);
        } else {
            return Err(Error::new(
                format!(
                    "W_{} is not among the roots of this transform",
                    excerpt(&subscript)
                ),
                format!("give a power of W_{points}"),
            ));
        }
        plain += rest;
    }
    Ok(plain)
}

/// What follows a W.
struct Subscripted<'a> {
    subscript: String,
    rest: &'a str,
}

impl<'a> Subscripted<'a> {
    fn of(text: &'a str) -> Self {
        if let Some((subscript, rest)) = text
            .strip_prefix("_{")
            .and_then(|text| text.split_once('}'))
        {
            let subscript = subscript.to_owned();
            return Self { subscript, rest };
        }
        let text = text.strip_prefix('_').unwrap_or(text);
        let upright = |c: char| unlowered(c).unwrap_or(c);
        let rest = text.trim_start_matches(|c| matches!(upright(c), '0'..='9' | 'N'));
        let subscript = text[..text.len() - rest.len()]
            .chars()
            .map(upright)
            .collect();
        Self { subscript, rest }
    }
}
