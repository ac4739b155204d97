//! How a number, a name or a sentence is written: as typed spans, in Unicode, ASCII or LaTeX.

pub(crate) mod ascii;
mod counts;
pub(crate) mod latex;
mod names;
pub(crate) mod numbers;
mod phrase;
mod polynomials;
mod scripts;
pub(crate) mod template;
pub(crate) mod text;

pub(crate) use counts::{abridged, counted, grouped};
pub(crate) use names::{exponential, modulo, monomial, omega, phase_name, point, root};
pub(crate) use phrase::{Phrase, Role};
pub(crate) use polynomials::{
    Operand, Typed, bracketed, number, operands, polynomial, polynomial_within, term, terms,
    typed_entry, typed_term,
};
pub(crate) use scripts::{lowered, raised, unlowered, unraised};
pub(crate) use template::{formula, prose};
