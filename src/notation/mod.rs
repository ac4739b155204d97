//! How symbols, counts and polynomials are written.

pub(crate) mod ascii;
pub(crate) mod numbers;
pub(crate) mod text;

use std::fmt::{self, Write};

use dashu_ratio::RBig;

use crate::engine::{Phase, Problem, Ring, Sign, Task};
use crate::math::{Coefficient, Polynomial};

/// Plain characters, and their raised and lowered forms.
const RAISED: (&[u8; 12], [char; 12]) = (
    b"0123456789-j",
    ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻', 'ʲ'],
);
const LOWERED: (&[u8; 12], [char; 12]) = (
    b"eo0123456789",
    ['ₑ', 'ₒ', '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'],
);

fn scripted(text: &str, (plain, forms): (&[u8; 12], [char; 12])) -> String {
    let mut scripted = String::with_capacity(3 * text.len());
    scripted.extend(
        text.bytes()
            .filter_map(|byte| Some(forms[plain.iter().position(|&known| known == byte)?])),
    );
    scripted
}

fn unscripted(c: char, (plain, forms): (&[u8; 12], [char; 12])) -> Option<char> {
    Some(plain[forms.iter().position(|&form| form == c)?].into())
}

pub(crate) fn raised(power: impl itoa::Integer) -> String {
    scripted(itoa::Buffer::new().format(power), RAISED)
}

pub(crate) fn lowered(text: impl ToString) -> String {
    scripted(&text.to_string(), LOWERED)
}

pub(crate) fn unraised(c: char) -> Option<char> {
    unscripted(c, RAISED)
}

pub(crate) fn unlowered(c: char) -> Option<char> {
    unscripted(c, LOWERED)
}

/// A point: `ω⁰`, `ω¹`, `ω⁻³`.
pub(crate) fn point(power: i64) -> String {
    ["ω", &raised(power)].concat()
}

/// A call's root: `ω`, `ω²`, `ω⁻¹`, or `1` at the leaves.
pub(crate) fn root(power: i64) -> String {
    match power {
        0 => "1".into(),
        1 => "ω".into(),
        _ => point(power),
    }
}

/// `1`, `x`, `x²`.
pub(crate) fn monomial(power: usize) -> String {
    root(power as i64).replace('ω', "x")
}

/// `1,048,576`.
pub(crate) fn grouped(count: impl ToString) -> String {
    let mut digits = count.to_string();
    (1..digits.len().div_ceil(3)).fold(digits.len(), |end, _| {
        digits.insert(end - 3, ',');
        end - 3
    });
    digits
}

/// `1 point`, `8 points`, `2 butterflies`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{count} {stem}ies"),
        _ => format!("{count} {noun}s"),
    }
}

/// An exact number with a proper minus sign.
pub(crate) fn number(c: &Coefficient) -> String {
    let text = c.to_string().replace('-', "−");
    // Brackets keep the i out of the denominator.
    match text.strip_suffix('i').filter(|_| !c.parts()[1].is_int()) {
        Some(parts) => {
            let start = parts
                .char_indices()
                .rfind(|(_, c)| "+−".contains(*c))
                .map_or(0, |(k, c)| k + c.len_utf8());
            format!("{}({})i", &parts[..start], &parts[start..])
        }
        None => text,
    }
}

/// Puts brackets round a value that would be misread after an operator.
pub(crate) fn bracketed(value: &str) -> String {
    if value.contains(['+', '−', '/', '∠']) {
        format!("({value})")
    } else {
        value.to_owned()
    }
}

/// A long number with its middle visibly left out.
pub(crate) fn abridged(text: &str, most: usize) -> String {
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= most {
        return text.to_owned();
    }
    let keep = (most - 3) / 2;
    chars[..keep]
        .iter()
        .chain(&['…'])
        .chain(&chars[chars.len() - keep..])
        .collect()
}

/// The nonzero terms, each with its sign before it: `1`, ` − 2x`, ` + (1/2)x²`.
pub(crate) fn terms(
    coefficients: &[Coefficient],
    letter: char,
) -> impl Iterator<Item = (usize, String)> {
    let zero = coefficients.iter().all(Coefficient::is_zero);
    let shown = coefficients
        .iter()
        .enumerate()
        .filter(move |(power, c)| !c.is_zero() || (zero && *power == 0));
    shown.enumerate().map(move |(k, (power, c))| {
        let [re, im] = &*c.parts();
        let negative = if re.is_zero() {
            *im < RBig::ZERO
        } else {
            im.is_zero() && *re < RBig::ZERO
        };
        let size = if negative { number(&-c) } else { number(c) };
        let mut term =
            String::from([["", "−"], [" + ", " − "]][usize::from(k > 0)][usize::from(negative)]);
        match power {
            0 => term += &size,
            _ if size == "1" => {}
            _ if !c.is_real() => term += &format!("({size})"),
            _ => term += &bracketed(&size),
        }
        term.extend((power > 0).then_some(letter));
        term.extend((power > 1).then(|| raised(power)));
        (power, term)
    })
}

pub(crate) fn polynomial(coefficients: &[Coefficient]) -> String {
    terms(coefficients, 'x').map(|(_, term)| term).collect()
}

/// As many whole terms as fit in `room`, and a mark if any are left out.
pub(crate) fn polynomial_within(
    coefficients: &[Coefficient],
    room: usize,
    width: impl Fn(&str) -> usize,
) -> String {
    let (mut text, mut marked_fits) = (String::new(), 0);
    for (_, term) in terms(coefficients, 'x') {
        text += &term;
        if width(&text) > room {
            text.truncate(marked_fits);
            return text + if marked_fits == 0 { "…" } else { " + …" };
        }
        if width(&text) + width(" + …") <= room {
            marked_fits = text.len();
        }
    }
    text
}

/// A polynomial as it would be typed: `1 - 2x + (1/2)x^2`.
pub(crate) struct Typed<'a>(pub &'a [Coefficient], pub char);

impl fmt::Display for Typed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (power, term) in terms(self.0, self.1) {
            let plain = term.trim_end_matches(|c: char| !c.is_ascii() && unraised(c).is_some());
            plain
                .chars()
                .try_for_each(|c| f.write_char(if c == '−' { '-' } else { c }))?;
            if power > 1 {
                write!(f, "^{power}")?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Typed(self.coefficients(), 'x').fmt(f)
    }
}

/// What ω is in this problem: `ω = e^(+2πi/8)` or `ω = 9 mod 17`.
pub(crate) fn omega(problem: &Problem) -> String {
    match problem.ring {
        Ring::Residues { modulus, omega } => format!("ω = {omega} mod {modulus}"),
        Ring::Complex => format!(
            "ω = e^({}2πi/{})",
            sign(problem.settings.sign),
            problem.points
        ),
    }
}

pub(crate) fn sign(sign: Sign) -> char {
    if sign == Sign::Plus { '+' } else { '−' }
}

pub(crate) fn phase_name(phase: Phase, task: Task) -> &'static str {
    match phase {
        Phase::Pad => "Pad",
        Phase::EvaluateA => "Evaluate A",
        Phase::EvaluateB => "Evaluate B",
        Phase::Multiply => "Multiply",
        Phase::Interpolate => "Interpolate",
        Phase::Check if task == Task::Product => "Check",
        Phase::Check => "Result",
    }
}

/// Each operand as it was read: its name, and the polynomial or the list of values.
pub(crate) fn operands(problem: &Problem, room: usize) -> Vec<(&'static str, String)> {
    let width = |text: &str| text.chars().count();
    if problem.task != Task::Inverse {
        return ["A(x)", "B(x)"]
            .into_iter()
            .zip(&problem.given)
            .map(|(name, list)| (name, polynomial_within(list, room, width)))
            .collect();
    }
    let mut text = String::new();
    for c in &problem.given[0] {
        let entry = number(c);
        if text.len() + entry.len() > room {
            text += "…, ";
            break;
        }
        text += &(entry + ", ");
    }
    vec![("values", format!("[{}]", text.trim_end_matches(", ")))]
}
