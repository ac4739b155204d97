//! The arithmetic of cyclic and negacyclic products, and of carrying.

use crate::engine::{Phase, ValueId};
use crate::explain::names::psi_to;
use crate::explain::scene::Scene;
use crate::math::{Base, Carry, Coefficient};
use crate::notation::{Phrase, formula, monomial, raised};

/// One entry times its power of ψ.
pub(crate) struct Weighting {
    pub name: Phrase,
    pub before: ValueId,
    pub power: Phrase,
    pub weight: ValueId,
    pub new_name: Phrase,
    pub after: ValueId,
}

/// Entry `k` on the way into this phase's transform, or in the inverse on the way out of it.
pub(crate) fn weighting(scene: &Scene, k: usize) -> Weighting {
    let trace = scene.trace();
    let phase = scene.phase();
    if phase == Phase::Interpolate {
        let after = trace.result[k];
        return Weighting {
            name: scene.scaled_name(k),
            before: trace.last_source(after),
            power: psi_to(-(k as i64)),
            weight: trace.psi(-(k as i64)),
            new_name: scene.result_name(k),
            after,
        };
    }
    let after = scene.transform().input[k];
    let before = trace.last_source(after);
    let operand = usize::from(phase == Phase::EvaluateB);
    Weighting {
        name: scene.indexed(scene.operand_letters(operand).entry, k),
        before,
        power: psi_to(k as i64),
        weight: trace.psi(k as i64),
        new_name: scene.top().coefficient_name(k),
        after,
    }
}

/// One coefficient of a wrapped product, from the two of the plain product that land on it.
pub(crate) struct Folding {
    pub stays: Coefficient,
    /// The one N places higher, if the plain product is that long.
    pub wraps: Option<Coefficient>,
    pub result: Coefficient,
}

pub(crate) fn folding(scene: &Scene, k: usize) -> Option<Folding> {
    let check = scene.walk.check()?;
    let plain = check.unwrapped.as_ref()?;
    let high = k + scene.points();
    Some(Folding {
        stays: plain.coefficient(k),
        wraps: (high < scene.problem().terms).then(|| plain.coefficient(high)),
        result: check.exact.coefficient(k),
    })
}

/// The sign with which a high coefficient joins a low one.
pub(crate) fn wrapping_sign(scene: &Scene) -> char {
    if scene.problem().is_weighted() {
        '−'
    } else {
        '+'
    }
}

/// What a wrapped product is taken modulo: `x⁴ − 1` or `x⁴ + 1`.
pub(crate) fn divisor(scene: &Scene) -> Phrase {
    let sign = if scene.problem().is_weighted() {
        '+'
    } else {
        '−'
    };
    formula!("{power} {sign} 1", power = monomial(scene.points()), sign)
}

/// The worth of a digit in this place: `10³`.
pub(crate) fn place_value(base: Base, place: usize) -> Phrase {
    const LONGEST: u64 = 99_999;
    if base.get() > LONGEST {
        return formula!("x{place}", place = raised(place));
    }
    Phrase::symbols(format!("{base}{}", raised(place)))
}

/// The digits that carrying has settled in these places, highest first. At the end, the last carry leads.
pub(crate) fn settled_digits(base: Base, places: &[Carry], is_last: bool) -> String {
    let mut digits: Vec<String> = places.iter().map(|place| place.digit.to_string()).collect();
    if let Some(top) = places.last()
        && is_last
        && !top.carried_on.is_zero()
    {
        digits.push(top.carried_on.to_string());
    }
    digits.reverse();
    digits.join(if base.get() <= 10 { "" } else { " " })
}
