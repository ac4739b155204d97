//! The words for whole numbers: cutting them into digits, and carrying.

use super::{Narration, brief, fresh};
use crate::explain::scene::Scene;
use crate::math::Base;
use crate::notation::{Phrase, abridged, prose};

pub(super) fn plan() -> Phrase {
    prose!(
        "A whole number is a polynomial in its base, with the digits for coefficients. So multiply \
         the two polynomials, put the base back in for x, and carry."
    )
}

pub(super) fn base(scene: &Scene) -> String {
    scene
        .problem()
        .settings
        .base
        .unwrap_or(Base::TEN)
        .to_string()
}

pub(super) fn cut(scene: &Scene) -> Phrase {
    prose!(
        "Read each number from its last digit, and write x for {base}. Each coefficient of A·B will \
         be a digit sum: what one column of a long multiplication adds up to, before carrying.",
        base = base(scene)
    )
}

pub(super) fn carry(scene: &Scene, place: usize) -> Narration {
    let carries = scene.walk.carries();
    let here = &carries[place];
    let short = |number: String| abridged(&number, 22);
    let total = short((&here.sum + &here.carried_in).to_string());
    let digit = here.digit.to_string();
    let carry = short(here.carried_on.to_string());
    if place == 0 {
        return fresh(prose!(
            "A digit sum may be too large for a digit. So divide it by {base}: the remainder \
             stays, and the rest is carried to the next place. Here {total} leaves {digit}, and \
             carries {carry}.",
            base = base(scene),
            total,
            digit,
            carry
        ));
    }
    let ending = match (place + 1 == carries.len(), here.carried_on.is_zero()) {
        (true, true) => prose!("Nothing is left to carry, so the product is complete."),
        (true, false) => prose!(
            "No sums are left, so the carry {carry} leads the product.",
            carry
        ),
        (false, true) => prose!("Nothing is carried."),
        (false, false) => prose!("Carry {carry}.", carry),
    };
    brief(prose!(
        "With the carry, this place holds {total}, which leaves the digit {digit}. {ending}",
        total,
        digit,
        ending
    ))
}
