//! A step as the library shows it. `Step::at` makes one from the trace.

use super::{Path, Value};
use crate::math::Coefficient;

/// One step of the algorithm, with the values it worked on.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The part of the product that the step belongs to.
    pub phase: Phase,
    /// What happened.
    pub kind: Kind,
}

/// The parts of a product, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Phase {
    /// Choosing N and padding the coefficient lists.
    Pad,
    /// The transform of A.
    EvaluateA,
    /// The transform of B.
    EvaluateB,
    /// The pointwise products.
    Multiply,
    /// The inverse transform and the division by N.
    Interpolate,
    /// Rounding, and the result.
    Check,
}

/// What one step did.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// The number of points was chosen.
    #[non_exhaustive]
    Choose {
        /// N.
        points: usize,
    },
    /// The operands were padded with zeros to N coefficients.
    #[non_exhaustive]
    Pad {
        /// Each operand's coefficients.
        operands: Vec<Vec<Value>>,
    },
    /// A call on two or more coefficients began.
    #[non_exhaustive]
    Call {
        /// The call.
        path: Path,
        /// Its coefficients.
        input: Vec<Value>,
    },
    /// A call parted its coefficients.
    #[non_exhaustive]
    Split {
        /// The call.
        path: Path,
        /// Those at even positions.
        even: Vec<Value>,
        /// Those at odd positions.
        odd: Vec<Value>,
    },
    /// A call on one coefficient returned it.
    #[non_exhaustive]
    Base {
        /// The call.
        path: Path,
        /// The coefficient.
        value: Value,
    },
    /// One value from each half gave two of the call's values.
    #[non_exhaustive]
    Butterfly {
        /// The call.
        path: Path,
        /// Which of its butterflies this is, from 0.
        j: usize,
        /// The even half's value j.
        even: Value,
        /// The odd half's value j.
        odd: Value,
        /// The call's root to the power j.
        twiddle: Value,
        /// `twiddle · odd`.
        t: Value,
        /// `even + t`.
        plus: Value,
        /// `even − t`.
        minus: Value,
    },
    /// A call returned.
    #[non_exhaustive]
    Return {
        /// The call.
        path: Path,
        /// Its values.
        output: Vec<Value>,
    },
    /// The values of A and B at one point were multiplied.
    #[non_exhaustive]
    Pointwise {
        /// The point is ω to this power.
        j: usize,
        /// A's value.
        a: Value,
        /// B's value.
        b: Value,
        /// C's value.
        product: Value,
    },
    /// The inverse transform's output was divided by N.
    #[non_exhaustive]
    Scale {
        /// The quotients.
        values: Vec<Value>,
    },
    /// Floating-point noise was rounded away.
    #[non_exhaustive]
    Round {
        /// The N coefficients that the walk arrived at.
        coefficients: Vec<Coefficient>,
    },
    /// The walk ended.
    #[non_exhaustive]
    Result {
        /// All N values, as computed and before rounding.
        values: Vec<Value>,
        /// For a product, whether the walk reached the exact coefficients.
        agrees: Option<bool>,
    },
}
