//! What a step did. The values that it read and wrote are in the trace.

use super::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Choose,
    Pad,
    Call(Path),
    Split(Path),
    Base(Path),
    /// A call's butterfly j.
    Butterfly(Path, u16),
    Return(Path),
    /// The product at ωʲ.
    Pointwise(u16),
    Scale,
    Round,
    Result,
}

impl Op {
    /// The call that is running, for a step inside a transform.
    pub fn path(self) -> Option<Path> {
        match self {
            Self::Call(path)
            | Self::Split(path)
            | Self::Base(path)
            | Self::Butterfly(path, _)
            | Self::Return(path) => Some(path),
            Self::Choose
            | Self::Pad
            | Self::Pointwise(_)
            | Self::Scale
            | Self::Round
            | Self::Result => None,
        }
    }
}
