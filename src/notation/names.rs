//! The names of points, powers and phases.

use super::{Phrase, Role, formula, raised};
use crate::engine::{Phase, Problem, Ring, Sign, Task};
use crate::math::Modulus;

/// A point: `ω⁰`, `ω¹`, `ω⁻³`.
pub(crate) fn point(power: i64) -> Phrase {
    Phrase::symbols(["ω", &raised(power)].concat())
}

/// A call's root: `ω`, `ω²`, `ω⁻¹`, or `1` at the leaves.
pub(crate) fn root(power: i64) -> Phrase {
    power_of('ω', power)
}

/// `1`, `x`, `x²`.
pub(crate) fn monomial(power: usize) -> Phrase {
    power_of('x', power as i64)
}

fn power_of(letter: char, power: i64) -> Phrase {
    Phrase::symbols(match power {
        0 => "1".to_owned(),
        1 => letter.to_string(),
        _ => format!("{letter}{}", raised(power)),
    })
}

/// `e^(+2πi/8)`.
pub(crate) fn exponential(exponent: &str) -> Phrase {
    let exponent = Phrase::of(format!("^({exponent})"), Role::Exponent);
    formula!("e{exponent}", exponent)
}

/// What follows a sum that holds only modulo P: ` mod 17`.
pub(crate) fn modulo(p: Modulus) -> Phrase {
    formula!(" {word} {p}", word = Phrase::of("mod", Role::Modulo), p)
}

/// What ω is in this problem: `ω = e^(+2πi/8)` or `ω = 9 mod 17`.
pub(crate) fn omega(problem: &Problem) -> Phrase {
    let value = match problem.ring {
        Ring::Residues { modulus, omega } => {
            formula!("{omega}{modulo}", omega, modulo = modulo(modulus))
        }
        Ring::Complex => {
            let sign = match problem.settings.sign {
                Sign::Plus => '+',
                Sign::Minus => '−',
            };
            exponential(&format!("{sign}2πi/{}", problem.points))
        }
    };
    formula!("ω = {value}", value)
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
