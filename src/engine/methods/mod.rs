//! The ways to compute one transform, each a generator in a file of its own.

mod recursive;

use self::recursive::Recursive;
use super::{Op, Trace, ValueId};

/// A transform under way.
pub(super) trait Generator: Send + Sync {
    /// Does one step's work, writing its values to the trace. `None` once the transform is done.
    fn next(&mut self, trace: &mut Trace) -> Option<Op>;
}

pub(super) fn start(input: Vec<ValueId>) -> Box<dyn Generator> {
    Box::new(Recursive::new(input))
}
