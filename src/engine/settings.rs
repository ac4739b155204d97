//! The choices that make a problem, besides its operands.

use crate::math::Modulus;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub inverse: bool,
    pub sign: Sign,
    pub modulus: Option<Modulus>,
    pub root: Option<i64>,
    pub points: Option<usize>,
    pub mistake: Option<Mistake>,
}

/// The sign of the exponent in the forward transform.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Sign {
    #[default]
    Plus,
    Minus,
}

impl Sign {
    pub fn unit(self) -> i64 {
        match self {
            Self::Plus => 1,
            Self::Minus => -1,
        }
    }
}

/// A way to break the algorithm on purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mistake {
    NoScale,
    SameRoot,
}
