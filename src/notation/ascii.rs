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
    ("π", "pi*"),
    ("Ĉ", "C'"),
    ("ĉ", "c'"),
    ("Â", "A'"),
    ("â", "a'"),
    ("µ", "u"),
    ("√", "sqrt"),
    ("−─", "-"),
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
    ("‹", "<"),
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
        let (mut plain, mut in_power) = (String::with_capacity(text.len()), false);
        for c in text.chars() {
            let raised = (!c.is_ascii()).then(|| unraised(c)).flatten();
            plain.extend((raised.is_some() && !in_power).then_some('^'));
            in_power = raised.is_some();
            match c
                .is_ascii()
                .then_some(c)
                .or(raised)
                .or_else(|| unlowered(c))
            {
                Some(simple) => plain.push(simple),
                None => {
                    plain += SYMBOLS
                        .iter()
                        .find(|(symbols, _)| symbols.contains(c))
                        .map_or("?", |(_, spelled)| spelled)
                }
            }
        }
        Cow::Owned(plain)
    }

    /// The columns that text takes. Every character we write is one column wide.
    pub fn width(self, text: &str) -> usize {
        self.spell(text).chars().count()
    }
}
