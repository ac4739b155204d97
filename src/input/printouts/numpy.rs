//! The LaTeX that a notebook shows for numpy's `Polynomial`. Its arrays are lists, and `poly1d` is two-dimensional.

use super::{Printout, Recognised, rewritten};

/// Zero terms are greyed, in a group that takes in their sign and would read as a factor.
const GREY: &str = "\\color{LightGray}{";

pub(super) fn latex(printout: Printout) -> Recognised {
    if !printout.text.contains("\\mapsto") {
        return Ok(None);
    }
    let mut pieces = printout.text.split(GREY);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let Some(end) = group_end(piece) else {
            return Ok(None);
        };
        plain += &piece[..end];
        plain += &piece[end + 1..];
    }
    rewritten(&plain, printout.order, "a Polynomial from numpy")
}

fn group_end(text: &str) -> Option<usize> {
    let mut depth = 1;
    for (k, brace) in text.match_indices(['{', '}']) {
        depth += if brace == "{" { 1 } else { -1 };
        if depth == 0 {
            return Some(k);
        }
    }
    None
}
