//! Phrases as LaTeX.

use super::{Phrase, Role, unlowered, unraised};

/// Words, with each formula between `$` signs.
pub(crate) fn text(phrase: &Phrase) -> String {
    let mut latex = String::new();
    let mut in_formula = false;
    for (text, role) in phrase.spans() {
        if in_formula != (role != Role::Words) {
            latex.push('$');
            in_formula = !in_formula;
        }
        latex += &breakable(&span(text, role));
    }
    if in_formula {
        latex.push('$');
    }
    latex
}

/// TeX never breaks a number, so a long one would run off the page.
fn breakable(latex: &str) -> String {
    const LONGEST_RUN: usize = 20;
    let mut broken = String::with_capacity(latex.len());
    let mut run = 0;
    for c in latex.chars() {
        run = if c.is_ascii_digit() { run + 1 } else { 0 };
        if run > LONGEST_RUN {
            broken += r"\allowbreak ";
            run = 1;
        }
        broken.push(c);
    }
    broken
}

fn span(text: &str, role: Role) -> String {
    match role {
        Role::Words => quoted(&text.split(' ').map(word).collect::<Vec<_>>().join(" ")),
        Role::Symbols | Role::EvenHalf | Role::OddHalf => symbols(text),
        Role::Operator => format!(r"\mathrm{{{text}}}"),
        Role::Modulo => r"\bmod".to_owned(),
        Role::Exponent => format!("^{{{}}}", symbols(text.trim_matches(['^', '(', ')']))),
    }
}

/// TeX's quotation marks differ at the two ends.
fn quoted(words: &str) -> String {
    let mut pieces = words.split('"');
    let mut latex = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        latex += if piece.starts_with(char::is_alphanumeric) {
            "``"
        } else {
            "''"
        };
        latex += piece;
    }
    latex
}

/// TeX has our symbols only in formulas, so a word that holds one becomes a formula.
fn word(word: &str) -> String {
    if word.chars().all(|c| c.is_ascii() || c == '–') {
        word.replace("--", "-{}-")
            .replace('`', "")
            .replace('–', "--")
    } else {
        format!("${}$", symbols(word))
    }
}

/// The characters of a formula, with those that belong under one `^`, `_` or root in braces.
pub(crate) fn symbols(text: &str) -> String {
    let mut latex = String::new();
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        let is_power_of_ten = c == 'e'
            && latex.ends_with(|c: char| c.is_ascii_digit())
            && chars.peek().copied().and_then(in_exponent).is_some();
        let mut group = |opening: &str, first: Option<char>, read: fn(char) -> Option<char>| {
            latex += opening;
            latex.extend(first);
            while let Some(plain) = chars.peek().copied().and_then(read) {
                latex.push(plain);
                chars.next();
            }
            latex.push('}');
        };
        if let Some(plain) = unraised(c) {
            group("^{", Some(plain), unraised);
        } else if let Some(plain) = unlowered(c) {
            group("_{", Some(plain), unlowered);
        } else if c == '√' {
            group(r"\sqrt{", None, |c| c.is_ascii_digit().then_some(c));
        } else if is_power_of_ten {
            group(r"\times 10^{", None, |c| {
                (c.is_ascii_digit() || c == '-').then_some(c)
            });
        } else if let Some(command) = command(c) {
            latex += command;
        } else {
            latex.push(c);
        }
    }
    latex
}

fn in_exponent(c: char) -> Option<char> {
    (c.is_ascii_digit() || c == '-').then_some(c)
}

fn command(c: char) -> Option<&'static str> {
    Some(match c {
        '−' => "-",
        'ω' => r"{\omega}",
        'ψ' => r"{\psi}",
        '′' => "'",
        '{' => r"\{",
        '}' => r"\}",
        'θ' => r"{\theta}",
        'Θ' => r"{\Theta}",
        '≠' => r"\neq ",
        'Σ' => r"\sum ",
        '±' => r"\pm ",
        'π' => r"{\pi}",
        '·' => r"\cdot ",
        '×' => r"\times ",
        '≈' => r"\approx ",
        '∠' => r"\angle{}",
        '°' => r"{}^\circ{}",
        '…' => r"\dots{}",
        'Ĉ' => r"\hat{C}",
        'ĉ' => r"\hat{c}",
        'Â' => r"\hat{A}",
        'â' => r"\hat{a}",
        ',' => r",\allowbreak ",
        _ => return None,
    })
}
