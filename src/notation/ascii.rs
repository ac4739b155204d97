//! The one table from our symbols to 7-bit text.

use std::borrow::Cow;

use crate::notation::{unlowered, unraised};

/// Which characters the output may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Charset {
    #[default]
    Unicode,
    Ascii,
}

/// Every symbol the program writes, apart from raised and lowered ones and braille dots.
/// Those that pictures are built from stay one character wide.
pub(crate) const SYMBOLS: &[(&str, &str)] = &[
    ("ω", "w"),
    ("ψ", "psi"),
    ("′", "'"),
    ("Σ", "sum"),
    ("Θ", "Theta"),
    ("θ", "t"),
    ("≠", "!="),
    ("π", "pi*"),
    ("Ĉ", "C'"),
    ("ĉ", "c'"),
    ("Â", "A'"),
    ("â", "a'"),
    ("µ", "u"),
    ("√", "sqrt"),
    ("−–─", "-"),
    ("×·", "*"),
    ("÷", "/"),
    ("≈", "~"),
    ("±", "+-"),
    ("∠", "@"),
    ("°", ""),
    ("…", "..."),
    ("∙", "."),
    ("│", "|"),
    ("━", "="),
    ("┌┐└┘┴┬├┤┼", "+"),
    ("╲", "\\"),
    ("╱", "/"),
    ("╳", "X"),
    ("▶▸›", ">"),
    ("◀‹", "<"),
    ("»«", "*"),
    ("▲", "^"),
    ("▼", "v"),
    ("●", "@"),
    ("○", "o"),
    ("◆", "*"),
    ("■█", "#"),
    ("✓", "+"),
    ("✗", "x"),
    ("→", "->"),
    ("←", "<-"),
    ("↑", "^"),
    ("↓", "v"),
    ("⊕", "+"),
    ("⊖", "-"),
    ("↵", "$"),
    ("�", "?"),
];

impl Charset {
    pub fn spell(self, text: &str) -> Cow<'_, str> {
        if self == Self::Unicode || text.is_ascii() {
            return Cow::Borrowed(text);
        }
        let mut plain = String::with_capacity(text.len());
        let mut in_power = false;
        let mut in_index = false;
        for c in text.chars() {
            // `a3` is clear, but `bk-i` is not.
            let is_index = matches!(c, '₋' | 'ᵢ' | 'ⱼ' | 'ₖ' | 'ₙ');
            if is_index != in_index {
                plain.push(if is_index { '[' } else { ']' });
                in_index = is_index;
            }
            let raised = if c.is_ascii() { None } else { unraised(c) };
            if raised.is_some() && !in_power {
                plain.push('^');
            }
            in_power = raised.is_some();
            if c.is_ascii() {
                plain.push(c);
            } else if let Some(simple) = raised.or_else(|| unlowered(c)) {
                plain.push(simple);
            } else {
                let entry = SYMBOLS.iter().find(|(symbols, _)| symbols.contains(c));
                plain += entry.map_or("?", |(_, spelled)| spelled);
            }
        }
        if in_index {
            plain.push(']');
        }
        // The sign after π is for 2πi, and j2π/8 has no factor there.
        if text.contains("π/") {
            plain = plain.replace("pi*/", "pi/");
        }
        Cow::Owned(plain)
    }

    /// The columns that text takes. Every character we write is one column wide.
    pub fn width(self, text: &str) -> usize {
        self.spell(text).chars().count()
    }
}
