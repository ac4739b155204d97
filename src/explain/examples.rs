//! Named problems, each chosen to show one thing.

use crate::engine::Settings;
use crate::error::Error;
use crate::explain::walk::Walk;
use crate::input::{self, Order, Reading};
use crate::math::Modulus;

pub(crate) struct Example {
    pub name: &'static str,
    pub shows: &'static str,
    pub operands: &'static [&'static str],
    pub modulus: Option<Modulus>,
}

const fn example(
    name: &'static str,
    shows: &'static str,
    operands: &'static [&'static str],
) -> Example {
    Example {
        name,
        shows,
        operands,
        modulus: None,
    }
}

/// The first is the one that the tutor opens with.
pub(crate) static EXAMPLES: [Example; 9] = [
    example(
        "classic",
        "two cubics, where √2 appears at N = 8",
        &["1+2x+3x^2+4x^3", "2-x+3x^3"],
    ),
    example(
        "small",
        "whole numbers throughout, at N = 4",
        &["3+x", "2+2x^2"],
    ),
    example(
        "transform",
        "one transform alone, with no product",
        &["0,1,2,3"],
    ),
    example(
        "deep",
        "a deeper tree, at N = 16",
        &["3,1,4,1,5,9,2,6", "2,7,1,8,2,8,1,8"],
    ),
    Example {
        modulus: Some(Modulus::SEVENTEEN),
        ..example(
            "mod17",
            "residues modulo 17, with no rounding",
            &["1,2,3,4", "5,6,7,8"],
        )
    },
    example(
        "fractions",
        "fractions that stay fractions",
        &["1/2+x/3", "1/4+x/2-x^2"],
    ),
    example(
        "complex",
        "complex coefficients",
        &["1+i,2+i,3+i", "1+i,2+i"],
    ),
    example(
        "floats",
        "floating point falling short",
        &["314159265", "314159265"],
    ),
    example(
        "large",
        "32 terms each, where the FFT wins",
        &[
            "3,1,4,1,5,9,2,6,5,3,5,8,9,7,9,3,2,3,8,4,6,2,6,4,3,3,8,3,2,7,9,5",
            "2,7,1,8,2,8,1,8,2,8,4,5,9,0,4,5,2,3,5,3,6,0,2,8,7,4,7,1,3,5,2,7",
        ],
    ),
];

impl Example {
    pub fn settings(&self, settings: Settings) -> Settings {
        Settings {
            modulus: settings.modulus.or(self.modulus),
            ..settings
        }
    }

    pub fn readings(&self) -> Result<Vec<Reading>, Error> {
        self.operands
            .iter()
            .map(|text| input::read(text, Order::Ascending))
            .collect()
    }

    pub fn walk(&self, settings: Settings) -> Result<Walk, Error> {
        Walk::read(self.readings()?, self.settings(settings))
    }
}
