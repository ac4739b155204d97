//! A phrase as runs of type: upright or italic, on the line, raised or lowered.

use crate::notation::{Phrase, Role, raised, unlowered, unraised};

/// The size of a sub- or superscript, in ems.
pub(super) const SCRIPT: f64 = 0.7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Line,
    Raised,
    Lowered,
}

pub(super) struct Run {
    pub text: String,
    pub level: Level,
    pub is_italic: bool,
}

pub(super) fn of(phrase: &Phrase) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (text, role) in phrase.spans() {
        let is_exponent = role == Role::Exponent;
        let has_variables = !matches!(role, Role::Words | Role::Operator | Role::Modulo);
        let text = if is_exponent {
            text.trim_matches(['^', '(', ')']).to_owned()
        } else {
            with_powers_of_ten(text)
        };
        for character in text.chars() {
            let plain = unraised(character).or(unlowered(character));
            let plain = plain.unwrap_or(character);
            let level = if is_exponent || unraised(character).is_some() {
                Level::Raised
            } else if unlowered(character).is_some() {
                Level::Lowered
            } else {
                Level::Line
            };
            let is_italic = has_variables && plain.is_alphabetic();
            let glyph = if plain == '-' { '−' } else { plain };
            match runs.last_mut() {
                Some(run) if run.level == level && run.is_italic == is_italic => {
                    run.text.push(glyph)
                }
                _ => runs.push(Run {
                    text: glyph.into(),
                    level,
                    is_italic,
                }),
            }
        }
    }
    runs
}

/// `3e20` as `3×10²⁰`, which is how LaTeX sets it too.
fn with_powers_of_ten(text: &str) -> String {
    let mut pieces = text.split('e');
    let mut written = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece
            .trim_start_matches('-')
            .trim_start_matches(|c: char| c.is_ascii_digit());
        match piece[..piece.len() - rest.len()].parse::<i64>() {
            Ok(power) if written.ends_with(|c: char| c.is_ascii_digit()) => {
                written += &format!("×10{}{rest}", raised(power))
            }
            Ok(_) | Err(_) => written += &format!("e{piece}"),
        }
    }
    written
}

/// In ems. The reader's font is not known, so this allows for a wide one, and for TeX's spaces round signs.
pub(super) fn width(phrase: &Phrase) -> f64 {
    let mut width = 0.0;
    let mut is_first = true;
    for run in of(phrase) {
        let scale = match run.level {
            Level::Line => 1.0,
            Level::Raised | Level::Lowered => SCRIPT,
        };
        for glyph in run.text.chars() {
            width += scale * advance(glyph, is_first);
            is_first = false;
        }
    }
    width
}

fn advance(glyph: char, is_first: bool) -> f64 {
    match glyph {
        '−' if is_first => 0.84,
        '+' | '−' | '×' => 1.1,
        '=' | '≈' | '√' | '∠' => 0.9,
        'W' | 'm' => 1.05,
        ' ' | '.' | ',' | '′' => 0.33,
        '(' | ')' | '[' | ']' | 'i' | 'j' => 0.4,
        _ if glyph.is_uppercase() => 0.8,
        _ => 0.63,
    }
}
