//! The ways to compute one transform, each a generator in a file of its own.

mod dif;
mod direct;
mod iterative;
mod recursive;

use self::dif::Dif;
use self::direct::Direct;
use self::iterative::Iterative;
use self::recursive::Recursive;
use super::{Method, Op, Trace, ValueId};

/// A transform under way.
pub(super) trait Generator: Send + Sync {
    /// Does one step's work, writing its values to the trace. `None` once the transform is done.
    fn next(&mut self, trace: &mut Trace) -> Option<Op>;
}

pub(super) fn start(method: Method, input: Vec<ValueId>) -> Box<dyn Generator> {
    match method {
        Method::Recursive => Box::new(Recursive::new(input)),
        Method::Iterative => Box::new(Iterative::new(input)),
        Method::Dif => Box::new(Dif::new(input)),
        Method::Direct => Box::new(Direct::new(input)),
    }
}
